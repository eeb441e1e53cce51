#include "app/canvas/canvas.h"
#include "app/canvas/tools/tools.h"
#include "app/dialogs/sizing/sizing.h"
#include "app/panels/icons.h"
#include "app/text/names.h"
#include "app/window/menus.h"
#include "app/window/pictures.h"
#include "core/edits/rolled_edits.h"
#include "core/files/section/section_file.h"
#include "core/sketch/dimensions/auto_dimensions.h"

#include <QMenuBar>

namespace gyradius {
namespace {

using Family = Shape::Family;

Actions::Entry addTool(MainWindow& window, QMenu* menu, const QString& name, const QString& text,
                       const std::function<std::unique_ptr<Tool>(ToolHost&)>& make) {
    Canvas& canvas = window.canvas();
    return window.commands()
        .add(menu, name, text, [&canvas, name, make] { canvas.setTool(make(canvas), name); })
        .checkedWhen([&canvas, name] { return canvas.toolName() == name; });
}

void addShapes(MainWindow& window, QMenu* menu, Family family) {
    const QHash<QString, Qt::Key> keys{
        {"rectangle", Qt::Key_R},  {"circle", Qt::Key_C},         {"triangle", Qt::Key_T}, {"polygon", Qt::Key_P},
        {"semicircle", Qt::Key_S}, {"quarter-circle", Qt::Key_Q}, {"ellipse", Qt::Key_E},  {"path", Qt::Key_W}};
    for (const Shape& shape : catalogue()) {
        if (shape.family != family) continue;
        Actions::Entry entry = addTool(window, menu, qs(shape.id), shapeName(shape.id), [&shape](ToolHost& host) {
                                   return drawingTool(host, shape);
                               }).icon(iconOf(shape));
        if (keys.contains(qs(shape.id))) entry.key(keys[qs(shape.id)]);
    }
}

void addRolled(MainWindow& window, QMenu* menu) {
    Canvas& canvas = window.canvas();
    Editor& editor = window.editor();
    QObject::connect(&editor, &Editor::sizeListWanted, &window, [&window, &editor](PartId id) {
        if (const std::optional<RolledSize> size = chooseRolledSize(&window, editor.document().find(id)->rolled->name))
            editor.perform(Tr::tr("Change: %1").arg(Tr::tr("Size")), [&](Document& document, const Layout& layout) {
                setRolledSize(document, layout, {id}, *size);
            });
    });
    const auto choose = [&window, &canvas] {
        if (const std::optional<RolledSize> size = chooseRolledSize(&window, {}))
            canvas.setTool(rolledTool(canvas, *size), "rolled");
    };
    window.commands()
        .add(menu, "rolled", Tr::tr("Rolled Section…"), choose)
        .key(Qt::Key_I)
        .icon(iconOf(*findShape("i-section")))
        .tip(Tr::tr("By its name, such as IPE 300 or W14x38"));
}

void addDimensions(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    Editor& editor = window.editor();
    addTool(window, menu, "dimension", Tr::tr("&Dimension"),
            [](ToolHost& host) { return dimensionTool(host, std::nullopt); })
        .key(Qt::Key_D)
        .icon(iconNamed("dimension"))
        .tip(Tr::tr("Click an edge, an arc or two points. Double-click a dimension to change the section."));
    QMenu* kinds = menu->addMenu(Tr::tr("Dimension of a &Kind"));
    for (std::size_t i = 0; i < dimensionKindNames.size(); ++i) {
        const auto kind = static_cast<Dimension::Kind>(i);
        addTool(window, kinds, "dimension-" + qs(dimensionKindNames[i]), dimensionName(kind),
                [kind](ToolHost& host) { return dimensionTool(host, kind); });
    }
    actions
        .add(menu, "dimensionAll", Tr::tr("Dimension &All"),
             [&window, &editor] {
                 if (editor.perform(Tr::tr("Dimension all"), dimensionAll)) window.canvas().fit();
             })
        .key(QKeySequence("Shift+D"))
        .icon(iconNamed("dimension-all"))
        .tip(Tr::tr("Adds the dimensions and relations that the drawing still needs"))
        .enabledWhen([&editor] { return !editor.document().parts.empty(); });
    actions
        .add(menu, "dimensionCentroid", Tr::tr("Dimension the Centroid"),
             [&window, &editor] {
                 editor.perform(Tr::tr("Dimension the Centroid"), [](Document& document, const Layout& /*layout*/) {
                     document.dimensionCentroid = !document.dimensionCentroid;
                 });
                 window.canvas().fit();
             })
        .checkedWhen([&editor] { return editor.document().dimensionCentroid; });
    actions
        .add(menu, "removeDimensions", Tr::tr("Remove All Dimensions"),
             [&editor] {
                 editor.perform(Tr::tr("Remove All Dimensions"),
                                [](Document& document, const Layout& /*layout*/) { document.dimensions.clear(); });
             })
        .enabledWhen([&editor] { return !editor.document().dimensions.empty(); });
}

void addRelating(MainWindow& window, QMenu* menu) {
    Editor& editor = window.editor();
    addTool(window, menu, "relate", Tr::tr("Re&late"), relationTool)
        .key(Qt::Key_K)
        .icon(iconNamed("relate"))
        .tip(Tr::tr("Makes edges, arcs or points parallel, equal, tangent, symmetric and so on"));
    const auto toggle = [&window, &editor] {
        const bool on = editor.viewing().mirrorLine.has_value();
        editor.changeViewing([](Viewing& viewing) { viewing.mirrorLine.reset(); });
        if (on) return;
        pickPoints(
            window,
            {Tr::tr("Click a point on the mirror line"),
             Tr::tr("Click above it for an upright line, or beside it for a level one")},
            [&editor](const std::vector<Point>& points) {
                const Point run = points[1] - points[0];
                const Axis axis = std::abs(run.y) >= std::abs(run.x) ? Axis::X : Axis::Y;
                editor.changeViewing([&](Viewing& viewing) { viewing.mirrorLine = {axis, along(points[0], axis)}; });
            });
    };
    window.commands()
        .add(menu, "mirrorLine", Tr::tr("Mirror Line"), toggle)
        .tip(Tr::tr("Draw half of a symmetric section, and the other half follows"))
        .checkedWhen([&editor] { return editor.viewing().mirrorLine.has_value(); });
}

}  // namespace

void pickPoints(MainWindow& window, const QStringList& prompts,
                const std::function<void(const std::vector<Point>&)>& use, bool snaps) {
    window.canvas().setTool(pickTool(window.canvas(), prompts, snaps, use), "pick");
}

void addDrawMenu(MainWindow& window) {
    Canvas& canvas = window.canvas();
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&Draw"));
    addTool(window, menu, "select", Tr::tr("&Select"), selectTool)
        .key(Qt::Key_V)
        .icon(iconNamed("select"))
        .tip(Tr::tr("Select, move and resize"));
    menu->addSeparator();
    addShapes(window, menu, Family::Basic);
    QObject::connect(&window.editor(), &Editor::regionToolWanted, &canvas,
                     [&canvas](PartId id) { canvas.setTool(regionTool(canvas, id), "region"); });
    addRolled(window, menu);
    for (const Family family : {Family::Curved, Family::Profile, Family::Line})
        addShapes(window, menu->addMenu(familyName(family)), family);
    menu->addSeparator();
    window.commands()
        .add(menu, "hole", Tr::tr("Draw &Holes"), [&canvas] { canvas.setDrawsHoles(!canvas.drawsHoles()); })
        .key(Qt::Key_H)
        .icon(iconNamed("hole"))
        .tip(Tr::tr("New shapes cut material away"))
        .checkedWhen([&canvas] { return canvas.drawsHoles(); });
    menu->addSeparator();
    addDimensions(window, menu);
    menu->addSeparator();
    addRelating(window, menu);
    menu->addSeparator();
    addTracing(window, menu->addMenu(Tr::tr("Trace a Picture")));
}

}  // namespace gyradius
