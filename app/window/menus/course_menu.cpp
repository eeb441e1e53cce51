#include "app/window/menus.h"

#include "app/dialogs/course/course.h"

#include "app/window/assignment_window.h"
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
    actions
        .add(menu, "problemSet", Tr::tr("Set as a Problem…"),
             [&window, &editor] {
                 AssignmentWindow::addAsProblem(
                     {window.file().name(), *editor.committed().document, editor.viewing().display});
             })
        .tip(Tr::tr("Adds this section to an assignment, in which every student gets a different variant"))
        .enabledWhen([&editor] { return editor.results().hasContent(); });
    actions
        .add(menu, "assignment", Tr::tr("Assignment") + "…",
             [] {
                 const std::vector<AssignmentWindow*> open = AssignmentWindow::all();
                 (open.empty() ? AssignmentWindow::openNew() : open.front())->bringForward();
             })
        .tip(Tr::tr("From the class list to the gradebook: hand out problems, mark the answers and return them"));
    actions
        .add(menu, "mark", Tr::tr("Mark Sheets of This Section…"),
             [&window, &editor] {
                 AssignmentWindow::markLooseSheets(
                     &window, {window.file().name(), *editor.committed().document, editor.viewing().display});
             })
        .tip(Tr::tr("For sheets that were made from this problem alone, without an assignment"))
        .enabledWhen([&editor] { return editor.document().questions.has<Exercise>(); });
}

}  // namespace

void addCourseMenu(MainWindow& window) {
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&Course"));
    addLearning(window, menu);
    menu->addSeparator();
    addCoursework(window, menu);
}

}  // namespace gyradius
