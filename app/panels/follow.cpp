#include "app/panels/panels.h"

#include <QEvent>
#include <QWidget>

namespace gyradius {
namespace {

class ShowWatcher final : public QObject {
public:
    ShowWatcher(QWidget* widget, std::function<void()> shown) : QObject(widget), shown_(std::move(shown)) {
        widget->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Show) shown_();
        return false;
    }

private:
    std::function<void()> shown_;
};

}  // namespace

void follow(QWidget* widget, Editor& editor, const std::function<void()>& update) {
    new ShowWatcher(widget, update);
    for (const auto signal : {&Editor::changed, &Editor::selectionChanged}) {
        QObject::connect(&editor, signal, widget, [widget, update] {
            if (widget->isVisible()) update();
        });
    }
}

}  // namespace gyradius
