#include "app/canvas/canvas.h"
#include "app/dialogs/common/number_dialog.h"
#include "app/panels/icons.h"
#include "app/text/names.h"
#include "app/topic_ui/topic_ui.h"
#include "app/window/menus.h"
#include "app/window/presentation.h"
#include "app/window/style.h"

#include <QMenuBar>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>

namespace gyradius {
namespace {

void addZoom(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    Canvas& canvas = window.canvas();
    actions.add(menu, "fit", Tr::tr("&Fit"), [&canvas] { canvas.fit(); }).key(Qt::Key_F).icon(iconNamed("fit"));
    actions.add(menu, "zoomIn", Tr::tr("Zoom &In"), [&canvas] { canvas.zoom(1.25, canvas.view().rect.center()); })
        .keys({QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")});
    actions.add(menu, "zoomOut", Tr::tr("Zoom &Out"), [&canvas] { canvas.zoom(0.8, canvas.view().rect.center()); })
        .key(QKeySequence("Ctrl+-"));
}

void addShown(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    Editor& editor = window.editor();
    const auto applyBackdrop = [&window] {
        window.canvas().setBackdrop(QSettings().value("grid", true).toBool(),
                                    QSettings().value("rulers", true).toBool());
    };
    const auto addBackdrop = [&](const QString& name, const QString& text) {
        const auto shown = std::make_shared<bool>(QSettings().value(name, true).toBool());
        actions
            .add(menu, name, text,
                 [name, shown, applyBackdrop] {
                     QSettings().setValue(name, *shown = !*shown);
                     applyBackdrop();
                 })
            .checkedWhen([shown] { return *shown; });
    };
    addBackdrop("grid", Tr::tr("Grid"));
    addBackdrop("rulers", Tr::tr("Rulers"));
    applyBackdrop();
    actions.add(menu, "gridPitch", Tr::tr("Grid Pitch") + "…", [&window, &editor] {
        askNumbers(&window, editor, Tr::tr("Grid Pitch"),
                   {{Tr::tr("Pitch, or 0 for automatic"), editor.document().gridPitch}},
                   [](Document& document, const Layout& /*layout*/, const std::vector<double>& numbers) {
                       if (numbers[0] < 0) refuse(Code::MustNotBeNegative);
                       document.gridPitch = numbers[0];
                   });
    });
    menu->addSeparator();
    const auto addOverlay = [&](const QString& name, const QString& text, bool Overlays::*member) {
        return actions
            .add(menu, name, text,
                 [&editor, member] {
                     editor.changeViewing([member](Viewing& v) { v.overlays.*member = !(v.overlays.*member); });
                 })
            .checkedWhen([&editor, member] { return editor.viewing().overlays.*member; });
    };
    addOverlay("showDimensions", Tr::tr("Dimensions"), &Overlays::dimensions);
    addOverlay("showPrincipal", Tr::tr("Principal Axes"), &Overlays::principalAxes);
    addOverlay("showEllipse", Tr::tr("Ellipse of Inertia"), &Overlays::inertiaEllipse);
    addOverlay("showStrip", Tr::tr("Radius of Gyration"), &Overlays::equivalentStrip)
        .tip(Tr::tr("The whole area as a thin strip with the same second moment"));
    for (const TopicUi* topic : topicUis()) {
        for (const TopicOverlay& overlay : topic->overlays()) {
            const QString name = overlay.name;
            actions
                .add(menu, name, overlay.text,
                     [&editor, name] { editor.changeViewing([&](Viewing& v) { v.overlays.toggle(name); }); })
                .tip(overlay.tip)
                .checkedWhen([&editor, name] { return editor.viewing().overlays.ofTopics.contains(name); });
        }
    }
}

void addNumbers(MainWindow& window, QMenu* menu) {
    Editor& editor = window.editor();
    const auto addChoice = [&](QMenu* where, const QString& name, const QString& text,
                               const std::function<void(Display&)>& set) {
        const auto choose = [&editor, set] {
            editor.changeViewing([&](Viewing& viewing) { set(viewing.display); });
            saveDisplay(editor.viewing().display);
        };
        window.commands().add(where, name, text, choose).checkedWhen([&editor, set] {
            Display chosen = editor.viewing().display;
            set(chosen);
            return chosen == editor.viewing().display;
        });
    };
    window.commands()
        .add(menu, "inLetters", Tr::tr("In Letters"),
             [&editor] { editor.changeViewing([](Viewing& v) { v.display.inLetters = !v.display.inLetters; }); })
        .key(QKeySequence("Ctrl+Shift+L"))
        .tip(Tr::tr("Shows every result and step exactly, in the parameters"))
        .checkedWhen([&editor] { return editor.viewing().display.inLetters; });
    QMenu* units = menu->addMenu(Tr::tr("Unit of the Results"));
    addChoice(units, "display-own", Tr::tr("As in the Drawing"), [](Display& display) { display.unit.reset(); });
    for (const Unit unit : allUnits)
        addChoice(units, "display-" + qs(nameOf(unit)), unitName(unit),
                  [unit](Display& display) { display.unit = unit; });
    QMenu* figures = menu->addMenu(Tr::tr("Significant Figures"));
    for (const int count : {3, 4, 5, 6, 8, 10})
        addChoice(figures, "figures-" + QString::number(count), QString::number(count),
                  [count](Display& display) { display.figures = count; });
    QMenu* notation = menu->addMenu(Tr::tr("Notation"));
    for (const bool european : {false, true})
        addChoice(notation, european ? "symbols-european" : "symbols-american",
                  european ? Tr::tr("European: %1").arg("W, S, i, Ip") : Tr::tr("American: %1").arg("S, Q, k, J"),
                  [european](Display& display) { display.european = european; });
    notation->addSeparator();
    QMenu* letters = notation->addMenu(Tr::tr("Axis Letters"));
    for (const bool yz : {false, true})
        addChoice(letters, yz ? "letters-yz" : "letters-xy", yz ? "y, z" : "x, y",
                  [yz](Display& display) { display.lettersYZ = yz; });
    QMenu* signs = notation->addMenu(Tr::tr("Sign of the Product of Inertia"));
    for (const double sign : {1.0, -1.0})
        addChoice(signs, sign > 0 ? "product-plus" : "product-minus", sign > 0 ? "+∫xy dA" : "−∫xy dA",
                  [sign](Display& display) { display.productSign = sign; });
}

void addAppearance(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    QMenu* themes = menu->addMenu(Tr::tr("Theme"));
    for (const auto& choice : {std::pair<QString, QString>{"", Tr::tr("As the System")},
                               {"light", Tr::tr("Light")},
                               {"dark", Tr::tr("Dark")}}) {
        actions.add(themes, "theme-" + choice.first, choice.second, [&window, name = choice.first] {
            chooseTheme(name);
            window.editor().changeViewing([](Viewing& /*viewing*/) {});
        });
    }
    QMenu* languages = menu->addMenu(Tr::tr("Language"));
    for (const auto& choice : {std::pair<QString, QString>{"", Tr::tr("As the System")},
                               {"en", "English"},
                               {"es", "Español"},
                               {"de", "Deutsch"}}) {
        actions.add(languages, "language-" + choice.first, choice.second, [&window, code = choice.first] {
            QSettings().setValue("language", code);
            emit window.editor().refused(Tr::tr("The language changes the next time Gyradius starts."));
        });
    }
    // Read when the menu opens, since another window may have changed them.
    for (QMenu* choices : {themes, languages}) {
        QObject::connect(choices, &QMenu::aboutToShow, choices, [choices] {
            for (QAction* action : choices->actions()) {
                action->setCheckable(true);
                action->setChecked(QSettings().value(action->objectName().section('-', 0, 0)).toString() ==
                                   action->objectName().section('-', 1));
            }
        });
    }
}

void addPanels(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    int number = 0;
    for (const auto& panel : {std::pair<QString, QString>{"parts", Tr::tr("Parts")},
                              {"parameters", Tr::tr("Parameters")},
                              {"results", Tr::tr("Results")},
                              {"steps", Tr::tr("Steps")}})
        actions
            .add(menu, "panel-" + panel.first, panel.second, [&window, name = panel.first] { window.showPanel(name); })
            .key(QKeySequence("Ctrl+" + QString::number(++number)));
    menu->addSeparator();
    const auto addSide = [&](const QString& name, const QString& text, QWidget* side) {
        actions.add(menu, name, text, [side] { side->setHidden(!side->isHidden()); }).checkedWhen([side] {
            return !side->isHidden();
        });
    };
    addSide("leftSide", Tr::tr("Left Side"), &window.leftTabs());
    addSide("rightSide", Tr::tr("Right Side"), &window.rightSide());
    actions.add(menu, "resetLayout", Tr::tr("Reset Layout"), [&window] { window.resetLayout(); });
}

void addLecture(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    const auto presenting = [&window] { return window.isPresenting(); };
    actions.add(menu, "largeChart", Tr::tr("Large Chart"), [&window] { window.enlargeChart(!window.hasLargeChart()); })
        .key(QKeySequence("Ctrl+Shift+M"))
        .tip(Tr::tr("The Mohr circle takes half the window"))
        .checkedWhen([&window] { return window.hasLargeChart(); });
    actions.add(menu, "present", Tr::tr("&Present"), [&window] { window.presentation().turn(!window.isPresenting()); })
        .keys({Qt::Key_F5, Qt::Key_F11})
        .tip(Tr::tr("Full screen with large type. A clicker reveals the steps."))
        .checkedWhen(presenting);
    QMenu* lecture = menu->addMenu(Tr::tr("While Presenting"));
    const auto add = [&](const char* name, const QString& text, const QList<QKeySequence>& keys,
                         const std::function<void(Presentation&)>& run) {
        actions.add(lecture, name, text, [&window, run] { run(window.presentation()); })
            .keys(keys)
            .enabledWhen(presenting);
    };
    add("nextStep", Tr::tr("Next Step"), {Qt::Key_PageDown, Qt::Key_Right, Qt::Key_Down},
        [](Presentation& p) { p.advance(1); });
    add("previousStep", Tr::tr("Previous Step"), {Qt::Key_PageUp, Qt::Key_Left, Qt::Key_Up},
        [](Presentation& p) { p.advance(-1); });
    add("nextChapter", Tr::tr("Next Chapter"), {Qt::Key_End}, [](Presentation& p) { p.skipChapter(true); });
    add("previousChapter", Tr::tr("Previous Chapter"), {Qt::Key_Home}, [](Presentation& p) { p.skipChapter(false); });
    add("nextSection", Tr::tr("Next Section"), {QKeySequence("Ctrl+Right"), QKeySequence("Ctrl+PgDown")},
        [](Presentation& p) { p.skip(1); });
    add("previousSection", Tr::tr("Previous Section"), {QKeySequence("Ctrl+Left"), QKeySequence("Ctrl+PgUp")},
        [](Presentation& p) { p.skip(-1); });
    add("why", Tr::tr("Why?"), {Qt::Key_Y}, [](Presentation& p) { p.explain(); });
    // A tool or a selection takes these keys for its fields.
    const auto addPlain = [&](const char* name, const QString& text, const QList<QKeySequence>& keys,
                              const std::function<void(Presentation&)>& run) {
        actions.add(lecture, name, text, [&window, run] { run(window.presentation()); })
            .keys(keys)
            .enabledWhen([&window] { return window.isPresenting() && window.presentation().takesPlainKeys(); });
    };
    addPlain("askClass", Tr::tr("Ask the Class"), {Qt::Key_A}, [](Presentation& p) { p.askClass(); });
    addPlain("largerType", Tr::tr("Larger Type"), {Qt::Key_Plus, Qt::Key_Equal},
             [](Presentation& p) { p.resizeType(1); });
    addPlain("smallerType", Tr::tr("Smaller Type"), {Qt::Key_Minus}, [](Presentation& p) { p.resizeType(-1); });
}

}  // namespace

void addViewMenu(MainWindow& window) {
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&View"));
    addZoom(window, menu);
    menu->addSeparator();
    addShown(window, menu);
    menu->addSeparator();
    addNumbers(window, menu);
    menu->addSeparator();
    addAppearance(window, menu);
    addPanels(window, menu->addMenu(Tr::tr("Panels")));
    menu->addSeparator();
    addLecture(window, menu);
}

}  // namespace gyradius
