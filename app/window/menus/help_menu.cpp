#include "app/dialogs/help/help.h"
#include "app/window/menus.h"

#include <QMenuBar>

namespace gyradius {

void addHelpMenu(MainWindow& window) {
    Actions& actions = window.commands();
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&Help"));
    actions
        .add(menu, "search", Tr::tr("&Search Shapes and Commands"),
             [&window] { window.findChild<QWidget*>("commandSearch")->setFocus(); })
        .keys({QKeySequence(Qt::Key_F3), QKeySequence("Ctrl+Shift+F")});
    actions.add(menu, "manual", Tr::tr("&Manual"), [&window] { showManual(&window); }).key(Qt::Key_F1);
    actions
        .add(menu, "reference", Tr::tr("Shapes and &Formulas"),
             [&window] { showReferenceSheet(&window, window.editor().viewing().display); })
        .key(QKeySequence("Shift+F1"));
    actions.add(menu, "derivations", Tr::tr("Derivations"),
                [&window] { showDerivation(&window, window.editor().viewing(), {}); });
    actions.add(menu, "about", Tr::tr("&About Gyradius"), [&window] { showAbout(&window); });
}

}  // namespace gyradius
