#include "app/window/actions.h"

#include "app/editor/background.h"

#include <QApplication>
#include <QLineEdit>
#include <QMenu>

namespace gyradius {
namespace {

void setToolTip(QAction& action) {
    const QString keys = action.shortcut().toString(QKeySequence::NativeText);
    const QString title = action.iconText() + (keys.isEmpty() ? "" : " (" + keys + ")");
    action.setToolTip(action.statusTip().isEmpty() ? title : title + "\n" + action.statusTip());
}

}  // namespace

Actions::Entry& Actions::Entry::keys(const QList<QKeySequence>& sequences) {
    action_->setShortcuts(sequences);
    setToolTip(*action_);
    return *this;
}

Actions::Entry& Actions::Entry::icon(const QIcon& picture) {
    action_->setIcon(picture);
    return *this;
}

Actions::Entry& Actions::Entry::tip(const QString& text) {
    action_->setStatusTip(text);
    setToolTip(*action_);
    return *this;
}

Actions::Entry& Actions::Entry::enabledWhen(const std::function<bool()>& test) {
    owner_.onRefresh([action = action_, test] { action->setEnabled(test()); });
    return *this;
}

Actions::Entry& Actions::Entry::checkedWhen(const std::function<bool()>& test) {
    action_->setCheckable(true);
    owner_.onRefresh([action = action_, test] { action->setChecked(test()); });
    return *this;
}

Actions::Entry Actions::add(QMenu* menu, const QString& name, const QString& text, const std::function<void()>& run) {
    auto* action = new QAction(text, &window_);
    action->setObjectName(name);
    menu->addAction(action);
    // On the window too, so that its keys work while the menu bar is hidden.
    window_.addAction(action);
    QObject::connect(action, &QAction::triggered, &window_, [this, run] {
        if (isWaiting()) return;
        // What is being typed in a field counts before the command does.
        if (auto* field = qobject_cast<QLineEdit*>(window_.focusWidget()); field != nullptr && field->isModified())
            emit field->editingFinished();
        run();
        refresh();
    });
    return {*this, action};
}

QAction* Actions::operator[](const QString& name) const {
    return window_.findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
}

QList<QAction*> Actions::list(const QStringList& names) const {
    QList<QAction*> found;
    for (const QString& name : names) {
        found += name.isEmpty() ? new QAction(&window_) : (*this)[name];
        found.back()->setSeparator(name.isEmpty());
    }
    return found;
}

void Actions::refresh() const {
    for (const auto& rule : rules_) rule();
}

}  // namespace gyradius
