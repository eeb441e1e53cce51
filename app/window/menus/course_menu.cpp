#include "app/window/menus.h"

#include "app/dialogs/common/file_prompts.h"
#include "app/dialogs/course/course.h"
#include "core/model/exercise.h"

#include <QLineEdit>
#include <QMenuBar>
#include <QPushButton>

namespace gyradius {
namespace {

void addLearning(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    Editor& editor = window.editor();
    actions
        .add(menu, "question", Tr::tr("What Is Asked…"),
             [&window] {
                 window.showPanel("steps");
                 QMetaObject::invokeMethod(window.findChild<QPushButton*>("find"), &QPushButton::showMenu,
                                           Qt::QueuedConnection);
             })
        .key(QKeySequence("Ctrl+F"))
        .tip(Tr::tr("Tick what is asked, and only the working that leads there is shown"))
        .enabledWhen([&window] { return window.editor().results().hasContent() && !window.isPresenting(); });
    actions
        .add(menu, "check", Tr::tr("Check My Answer"),
             [&window] {
                 window.showPanel("check");
                 if (auto* field = window.findChild<QLineEdit*>("answer")) field->setFocus(Qt::TabFocusReason);
             })
        .key(QKeySequence("Ctrl+K"));
    actions
        .add(menu, "practice", Tr::tr("Hide the Results"),
             [&editor] { editor.changeViewing([](Viewing& v) { v.overlays.answers = !v.overlays.answers; }); })
        .checkedWhen([&editor] { return !editor.viewing().overlays.answers; });
}

void addCoursework(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    Editor& editor = window.editor();
    actions.add(menu, "drill", Tr::tr("Practice") + "…", [&window, &editor] { showPractice(&window, editor); })
        .tip(Tr::tr("Fill in the tables of a fresh figure, cell by cell"));
}

}  // namespace

void addCourseMenu(MainWindow& window) {
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&Course"));
    addLearning(window, menu);
    menu->addSeparator();
    addCoursework(window, menu);
}

}  // namespace gyradius
