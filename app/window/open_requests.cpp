#include "app/window/open_requests.h"

#include "app/window/main_window.h"
#include "app/window/pictures.h"

#include <QApplication>
#include <QFileOpenEvent>

namespace gyradius {
namespace {

/// A window in use is never given another file.
MainWindow& emptyWindow() {
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        auto* window = dynamic_cast<MainWindow*>(widget);
        if (window != nullptr && window->isVisible() && window->editor().document() == Document{} &&
            !window->editor().isModified())
            return *window;
    }
    return *MainWindow::openNew();
}

}  // namespace

OpenRequests::OpenRequests() {
    qApp->installEventFilter(this);
}

bool OpenRequests::eventFilter(QObject* watched, QEvent* event) {
    if (watched != qApp || event->type() != QEvent::FileOpen) return false;
    // Later, since opening may show a dialog, and the first request can come before the first window.
    QTimer::singleShot(0, this,
                       [path = static_cast<QFileOpenEvent*>(event)->file()] { openAnyFile(emptyWindow(), path); });
    return true;
}

}  // namespace gyradius
