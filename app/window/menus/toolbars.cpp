#include "app/canvas/canvas.h"
#include "app/panels/form.h"
#include "app/panels/icons.h"
#include "app/text/names.h"
#include "app/window/command_search.h"
#include "app/window/menus.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

namespace gyradius {
namespace {

/// Every shape of the catalogue, with its picture.
QWidget* shapePalette(const Actions& actions, QMenu* menu) {
    constexpr int columns = 5;
    auto* palette = new QWidget;
    auto* grid = new QGridLayout(palette);
    grid->setSpacing(2);
    using Family = Shape::Family;
    for (const Family family : {Family::Basic, Family::Curved, Family::Profile, Family::Line}) {
        const int row = grid->rowCount();
        grid->addWidget(plainLabel(familyName(family), "note"), row, 0, 1, columns);
        int count = 0;
        QStringList names;
        for (const Shape& shape : catalogue()) {
            if (shape.family == family) names += qs(shape.id);
        }
        if (family == Family::Profile) names += "rolled";
        for (const QString& name : names) {
            auto* button = new QToolButton;
            button->setDefaultAction(actions[name]);
            button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
            button->setIconSize({38, 38});
            button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            QObject::connect(button, &QToolButton::clicked, menu, &QMenu::close);
            grid->addWidget(button, row + 1 + count / columns, count % columns);
            ++count;
        }
    }
    return palette;
}

QToolButton* paletteButton(MainWindow& window, const QStringList& ownButtons) {
    auto* button = new QToolButton;
    auto* menu = new QMenu(button);
    button->setObjectName("moreShapes");
    button->setIcon(iconNamed("shapes"));
    button->setText(Tr::tr("Shapes"));
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setToolTip(Tr::tr("All shapes: I-beams and other profiles, typed curves, and wires"));
    button->setAccessibleName(button->text());
    button->setPopupMode(QToolButton::InstantPopup);
    button->setCheckable(true);
    button->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &window] {
        if (!menu->isEmpty()) return;
        auto* holder = new QWidgetAction(menu);
        holder->setDefaultWidget(shapePalette(window.commands(), menu));
        menu->addAction(holder);
    });
    window.commands().onRefresh([button, ownButtons, &window] {
        const QString& tool = window.canvas().toolName();
        button->setChecked(findShape(tool.toStdString()) != nullptr && !ownButtons.contains(tool));
    });
    return button;
}

QComboBox* unitBox(MainWindow& window) {
    auto* box = new QComboBox;
    for (const Unit unit : allUnits) box->addItem(unitText(unit));
    box->setToolTip(Tr::tr("Unit of the Drawing"));
    box->setAccessibleName(box->toolTip());
    box->setFocusPolicy(
        Qt::NoFocus);  // An arrow key would ask to convert the drawing. The Edit menu has the units too.
    QObject::connect(box, &QComboBox::activated, &window, [&window](int index) {
        changeUnit(window, allUnits[index]);
        window.commands().refresh();
        window.canvas().setFocus();
    });
    window.commands().onRefresh(
        [box, &window] { box->setCurrentIndex(static_cast<int>(window.editor().document().unit)); });
    return box;
}

QToolBar* addBar(MainWindow& window, Qt::ToolBarArea area, const char* name, const QString& title, int iconSize) {
    auto* bar = new QToolBar(title);
    bar->setObjectName(name);
    bar->setAccessibleName(title);
    bar->setMovable(false);
    bar->setIconSize({iconSize, iconSize});
    window.addToolBar(area, bar);
    return bar;
}

}  // namespace

void addToolBars(MainWindow& window) {
    const Actions& actions = window.commands();
    QToolBar* main = addBar(window, Qt::TopToolBarArea, "mainBar", Tr::tr("Commands"), 20);
    main->addActions(actions.list({"new", "open", "save", "", "undo", "redo", ""}));
    main->addWidget(unitBox(window));
    main->addActions(actions.list({"", "examples", "report"}));
    for (const char* name : {"examples", "report"})
        static_cast<QToolButton*>(main->widgetForAction(actions[name]))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    main->addSeparator();
    main->addWidget(new CommandSearch(window));

    QToolBar* tools = addBar(window, Qt::LeftToolBarArea, "toolBar", Tr::tr("Tools"), 24);
    const QStringList first{"select", "", "rectangle", "triangle", "polygon", "circle", "semicircle", "quarter-circle"};
    tools->addActions(actions.list(first));
    tools->addWidget(paletteButton(window, first));
    tools->addActions(actions.list({"", "hole", "", "dimension", "dimensionAll", "relate", "", "fit"}));
}

}  // namespace gyradius
