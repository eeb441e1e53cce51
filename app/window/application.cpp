#include "app/window/application.h"

#include "app/text/diagnostics.h"
#include "app/window/main_window.h"

namespace gyradius {
namespace {

/// The window that is in use, or all of them if none is.
void recoverWindows(const QString& cause) {
    const QWidget* active = QApplication::activeWindow();
    while (active != nullptr && active->parentWidget() != nullptr) active = active->parentWidget();
    const bool known = dynamic_cast<const MainWindow*>(active) != nullptr;
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        auto* window = dynamic_cast<MainWindow*>(widget);
        if (window != nullptr && (!known || window == active)) window->recoverFrom(cause);
    }
}

}  // namespace

bool Application::notify(QObject* receiver, QEvent* event) {
    const bool painting = event->type() == QEvent::Paint;
    try {
        return QApplication::notify(receiver, event);
    } catch (const Refusal& refusal) {
        recover(describe(refusal.diagnostic), painting);
    } catch (const std::bad_alloc&) {
        recover(Tr::tr("There is not enough memory."), painting);
    } catch (const std::exception& error) {
        recover(Tr::tr("This is a fault in Gyradius: %1").arg(QString::fromUtf8(error.what())), painting);
    } catch (...) {
        recover(Tr::tr("This is a fault in Gyradius: %1").arg("?"), painting);
    }
    return true;
}

QStringList Application::takeFaults() {
    return std::exchange(static_cast<Application*>(instance())->faults_, {});
}

void Application::recover(const QString& cause, bool painting) {
    // Recovery paints again, and would meet the same fault without end.
    if (painting && faults_.endsWith(cause)) return;
    constexpr qsizetype mostFaults = 100;
    if (faults_.size() == mostFaults) faults_.removeFirst();
    faults_ += cause;
    // The recovery is itself an event, and a fault in it must not ask for another.
    if (std::exchange(recovering_, true)) return;
    // Afterwards, since the widget that failed may be half way through painting.
    QMetaObject::invokeMethod(
        this, [cause] { recoverWindows(cause); }, Qt::QueuedConnection);
    QMetaObject::invokeMethod(
        this, [this] { recovering_ = false; }, Qt::QueuedConnection);
}

}  // namespace gyradius
