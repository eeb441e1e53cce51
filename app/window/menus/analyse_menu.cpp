#include "app/window/menus.h"

#include "app/canvas/canvas.h"
#include "app/canvas/tools/tools.h"
#include "app/dialogs/sizing/sizing.h"
#include "app/topic_ui/topic_ui.h"

#include <QMenuBar>
#include <QTimer>

namespace gyradius {
namespace {

void carryOut(MainWindow& window, const TopicCommand& command, const std::vector<Point>& points) {
    const State state = window.editor().committed();
    if (!window.editor().perform(command.text, [&](Document& document, const Layout& /*layout*/) {
            command.edit(document, *state.results, points);
        }))
        return;
    window.canvas().finishTool();
    if (hasTopicFields(window.editor().document())) window.showPanel("topics");
    if (command.fitsView) window.canvas().fit();
}

/// The first click turns the topic on, and brings its fields to the front.
void pickSolids(MainWindow& window, TopicCommand command) {
    command.pickPart = [&window, pick = command.pickPart, isOn = command.checked](Document& document,
                                                                                  const Results& results, PartId id) {
        if (!isOn(document))
            QTimer::singleShot(0, &window, [&window] {
                window.showPanel("topics");
                window.canvas().fit();
            });
        pick(document, results, id);
    };
    window.editor().select({});
    window.canvas().setTool(solidsTool(window.canvas(), command), "pick");
}

QMenu* menuFor(QMenu* analyse, const TopicCommand& command) {
    if (command.submenu.isEmpty()) return analyse;
    for (const QAction* action : analyse->actions()) {
        if (QMenu* submenu = QMenu::menuInAction(action); submenu != nullptr && submenu->title() == command.submenu)
            return submenu;
    }
    return analyse->addMenu(command.submenu);
}

void addCommand(MainWindow& window, QMenu* menu, const TopicCommand& command) {
    const Editor& editor = window.editor();
    const auto run = [&window, command] {
        const auto use = [&window, command](const std::vector<Point>& points) { carryOut(window, command, points); };
        if (!command.tool.isEmpty()) window.commands()[command.tool]->trigger();
        else if (command.pickPart && !command.checked(window.editor().document())) pickSolids(window, command);
        else if (command.prompts.isEmpty() || command.pickPart) use({});
        else pickPoints(window, command.prompts, use);
    };
    if (command.startsGroup) menu->addSeparator();
    Actions::Entry entry =
        window.commands().add(menuFor(menu, command), command.name, command.text, run).tip(command.tip);
    if (command.key != Qt::Key_unknown) entry.key(command.key);
    if (command.checked) entry.checkedWhen([&editor, checked = command.checked] { return checked(editor.document()); });
    if (command.checked) window.commands()[command.name]->setProperty("showsPanel", "topics");
    if (!command.tool.isEmpty()) return;
    entry.enabledWhen([&editor, command] {
        if (command.enabled) return command.enabled(editor.document());
        return editor.results().hasContent() || (command.checked && command.checked(editor.document()));
    });
}

}  // namespace

void addAnalyseMenu(MainWindow& window) {
    Actions& actions = window.commands();
    Editor& editor = window.editor();
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&Analyse"));
    for (const TopicUi* topic : topicUis()) {
        for (const TopicCommand& command : topic->commands()) addCommand(window, menu, command);
    }
    menu->addSeparator();
    actions
        .add(menu, "sizing", Tr::tr("Sizing") + "…",
             [&window, &editor] {
                 showSizing(&window, editor);
                 window.canvas().reveal();
             })
        .tip(Tr::tr("Finds the parameters that give the results you want, and charts a result against a parameter"))
        .enabledWhen([&editor] { return editor.results().hasContent(); });
    actions
        .add(menu, "pin", Tr::tr("Pin for Comparison"),
             [&editor] {
                 editor.changeViewing(
                     [&](Viewing& v) { v.ghost = v.ghost ? std::nullopt : std::optional(editor.committed()); });
             })
        .key(Qt::Key_G)
        .tip(Tr::tr("Keeps this section as a ghost, and shows how each result changes"))
        .checkedWhen([&editor] { return editor.viewing().ghost.has_value(); })
        .enabledWhen([&editor] { return editor.viewing().ghost || editor.results().area; });
}

}  // namespace gyradius
