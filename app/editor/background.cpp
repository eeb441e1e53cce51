#include "app/editor/background.h"

#include "app/text/tr.h"
#include "core/diagnostics/diagnostic.h"
#include "core/support/progress.h"

#include <QApplication>
#include <QEventLoop>
#include <QLabel>
#include <QProgressBar>
#include <QProgressDialog>
#include <QTimer>
#include <future>

namespace gyradius {
namespace {

int waiting = 0;

void waitInDialog(const QString& label, const std::future<void>& result, Progress& progress) {
    QProgressDialog dialog({}, Tr::tr("Cancel"), 0, 0, QApplication::activeWindow());
    auto* text = new QLabel(label);
    text->setTextFormat(Qt::PlainText);
    dialog.setLabel(text);
    // The dialog's own setValue() would run the event loop from within ours.
    auto* bar = new QProgressBar;
    dialog.setBar(bar);
    dialog.setWindowTitle("Gyradius");
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.show();
    QEventLoop loop;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &loop, [&] {
        progress.cancelled = dialog.wasCanceled();
        bar->setRange(0, progress.fraction < 0 ? 0 : 100);
        bar->setValue(static_cast<int>(100 * progress.fraction));
        if (progress.cancelled || result.wait_for(std::chrono::seconds(0)) == std::future_status::ready) loop.quit();
    });
    timer.start(15);
    ++waiting;
    loop.exec();
    --waiting;
}

}  // namespace

bool isWaiting() {
    return waiting > 0;
}

void runWithProgress(const QString& label, const std::function<void()>& work) {
    Progress progress;
    std::future<void> result = std::async(std::launch::async, [&] {
        const ProgressScope scope(progress);
        work();
    });
    if (result.wait_for(std::chrono::milliseconds(200)) != std::future_status::ready)
        waitInDialog(label, result, progress);
    try {
        result.get();
        if (progress.cancelled) throw Cancelled();
    } catch (const Cancelled&) {
        refuse(Code::Interrupted);
    }
}

}  // namespace gyradius
