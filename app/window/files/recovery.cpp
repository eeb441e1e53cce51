#include "app/window/files/recovery.h"

#include "app/report/exports.h"
#include "app/text/diagnostics.h"

#include "core/files/section/section_file.h"
#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace gyradius {
namespace {

constexpr int delayMilliseconds = 1000;
/// A window that lives writes its copy again this often.
constexpr int pulseSeconds = 60;

QString folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

bool isHeldHere(const QLockFile& lock) {
    QString host;
    return lock.getLockInfo(nullptr, &host, nullptr) && host == QSysInfo::machineHostName();
}

QString baseOfCopy(const QString& file) {
    return file.left(file.lastIndexOf('.'));
}

void removeCopy(const QString& file) {
    QFile::remove(file);
    QFile::remove(baseOfCopy(file) + ".origin");
}

}  // namespace

Recovery::Recovery(Work work, const Origin& origin)
    : work_(std::move(work)), origin_(origin), base_(folder() + "/" + QUuid::createUuid().toString(QUuid::Id128)),
      lock_(base_ + ".lock") {
    lock_.setStaleLockTime(0);
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Recovery::write);
    // Where locks do not reach from one machine to another, another start may have taken the copy away.
    connect(&pulse_, &QTimer::timeout, this, [this] {
        if (work_.isModified()) write();
    });
    pulse_.start(1000 * pulseSeconds);
}

Recovery::Recovery(Editor& editor, const Origin& origin)
    : Recovery({".section", [&editor] { return editor.isModified(); },
                [&editor] { return writeSection(*editor.committed().document); },
                [&editor](const QString& warning) { emit editor.refused(warning); }},
               origin) {
    connect(&editor, &Editor::historyChanged, this, &Recovery::noteChange);
}

void Recovery::noteChange() {
    // Not restarted by each edit, so that steady work is copied too.
    if (!work_.isModified()) discard();
    else if (!timer_.isActive()) timer_.start(delayMilliseconds);
}

bool Recovery::write() {
    try {
        QDir().mkpath(folder());
        if (!QFile::exists(base_ + ".lock")) lock_.unlock();
        if (!lock_.isLocked()) lock_.tryLock();
        writeFile(base_ + ".origin", origin_.fingerprint.toHex() + '\n' + origin_.path.toUtf8());
        writeFile(base_ + work_.extension, QByteArray::fromStdString(work_.bytes()));
        warned_ = false;
    } catch (const Refusal& refusal) {
        if (!std::exchange(warned_, true))
            work_.warn(
                Tr::tr("No recovery copy can be kept, so save your work soon. %1").arg(causeOf(refusal.diagnostic)));
    }
    return !warned_;
}

void Recovery::discard() {
    timer_.stop();
    removeCopy(base_ + work_.extension);
}

void Recovery::Orphan::discard() const {
    removeCopy(file);
}

std::vector<Recovery::Orphan> Recovery::orphans() {
    std::vector<Orphan> found;
    for (const QFileInfo& copy : QDir(folder()).entryInfoList({"*.section", "*.assignment"}, QDir::Files, QDir::Time)) {
        const QString base = baseOfCopy(copy.filePath());
        auto lock = std::make_shared<QLockFile>(base + ".lock");
        lock->setStaleLockTime(0);
        // Qt trusts a lock that is empty or names another machine for ever. But it removes only one that no process
        // holds, and where the file system cannot tell that, the copy's age does.
        const bool free = lock->tryLock() || (lock->removeStaleLockFile() && lock->tryLock());
        if (!free && (isHeldHere(*lock) || copy.lastModified().secsTo(QDateTime::currentDateTime()) < 5 * pulseSeconds))
            continue;
        QFile note(base + ".origin");
        Origin origin;
        if (note.open(QIODevice::ReadOnly)) {
            origin.fingerprint = QByteArray::fromHex(note.readLine());
            origin.path = QString::fromUtf8(note.readAll());
        }
        found.push_back({copy.filePath(), origin, copy.lastModified(), lock});
    }
    return found;
}

}  // namespace gyradius
