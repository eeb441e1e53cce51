#include "app/report/output_file.h"

#include "app/text/paths.h"
#include "app/text/tr.h"
#include "core/diagnostics/diagnostic.h"

#include <QSaveFile>
#include <csignal>
#include <optional>

namespace gyradius {
namespace {

/// Remembers the first write that failed, and why. Qt's writers go on after one, and Qt's files forget it.
class CheckedDevice final : public QIODevice {
public:
    /// The file must have no buffer, or a failure would show only later and without its reason.
    explicit CheckedDevice(QFileDevice& file) : file_(file) { QIODevice::open(WriteOnly | Unbuffered); }

    bool isSequential() const override { return true; }

    void finish() {
        drain();
        if (failure_) cannotWrite(*failure_);
    }

protected:
    qint64 readData(char* /*data*/, qint64 /*most*/) override { return -1; }

    qint64 writeData(const char* data, qint64 size) override {
        constexpr qsizetype bufferSize = 1 << 16;
        pending_.append(data, size);
        if (pending_.size() >= bufferSize) drain();
        return size;
    }

private:
    void drain() {
        // A disk that fills up takes a part of the bytes. Only the next write is told why.
        for (qint64 done = 0; done < pending_.size() && !failure_;) {
            const qint64 written = file_.write(pending_.constData() + done, pending_.size() - done);
            if (written <= 0) failure_ = file_.errorString();
            done += written;
        }
        pending_.resize(0);
    }

    QFileDevice& file_;
    QByteArray pending_;
    std::optional<QString> failure_;
};

}  // namespace

void cannotWrite(const QString& reason) {
    refuse(Code::CannotWrite, {reason.toStdString()});
}

void surviveFileSizeLimit() {
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    if (shownPath(path) != path) cannotWrite(Tr::tr("its name is not valid UTF-8"));
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) cannotWrite(file.errorString());
    CheckedDevice device(file);
    write(device);
    device.finish();
    if (!file.commit()) cannotWrite(file.errorString());
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeFile(path, [&](QIODevice& file) { file.write(bytes); });
}

}  // namespace gyradius
