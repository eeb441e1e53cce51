#include "app/canvas/canvas.h"
#include "app/dialogs/common/number_dialog.h"
#include "app/panels/icons.h"
#include "app/panels/unit_question.h"
#include "app/report/exports.h"
#include "app/text/names.h"
#include "app/text/result_table.h"
#include "app/window/clipboard.h"
#include "app/window/menus.h"
#include "core/edits/corner_edits.h"
#include "core/edits/document_edits.h"
#include "core/edits/part_edits.h"
#include "core/sketch/dimensions/dimension_drive.h"
#include "core/sketch/relations/relations.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMenuBar>

namespace gyradius {
namespace {

using PartsEdit = std::function<void(Document&, const Layout&, const PartIds&)>;
using Numbers = std::vector<double>;

class EditMenu {
public:
    explicit EditMenu(MainWindow& window)
        : window_(window), editor_(window.editor()), actions_(window.commands()),
          menu_(window.menuBar()->addMenu(Tr::tr("&Edit"))) {}

    /// The commands outlive this builder, so each takes a copy of it.
    void build() const {
        addHistory();
        menu_->addSeparator();
        addClipboard();
        menu_->addSeparator();
        addPartCommands(menu_->addMenu(Tr::tr("&Part")));
        addTransforms(menu_->addMenu(Tr::tr("Turn and Re&peat")));
        addAlignMenu(window_, menu_->addMenu(Tr::tr("Ali&gn")));
        addCorners(menu_->addMenu(Tr::tr("C&orners")));
        menu_->addSeparator();
        addDocumentCommands();
    }

private:
    std::function<bool()> hasParts() const {
        return [&editor = editor_] { return !editor.selection().parts.empty(); };
    }

    QString letter(char axis) const { return editor_.viewing().display.letter(axis); }

    Actions::Entry addOnParts(QMenu* menu, const QString& name, const QString& text, const PartsEdit& edit) const {
        const auto run = [&editor = editor_, &actions = actions_, name, edit] {
            editor.perform(actions[name]->iconText(),
                           [&, ids = editor.selection().parts](Document& document, const Layout& layout) {
                               edit(document, layout, ids);
                           });
        };
        return actions_.add(menu, name, text, run).enabledWhen(hasParts());
    }

    void addHistory() const {
        actions_
            .add(menu_, "undo", Tr::tr("&Undo"),
                 [*this] {
                     if (!window_.canvas().cancelGesture()) editor_.undo();
                 })
            .key(QKeySequence("Ctrl+Z"))
            .icon(iconNamed("undo"));
        actions_.add(menu_, "redo", Tr::tr("&Redo"), [*this] { editor_.redo(); })
            .keys({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")})
            .icon(iconNamed("redo"));
        actions_.onRefresh([*this, undo = actions_["undo"], redo = actions_["redo"]] {
            const auto show = [](QAction* action, const QString& verb, QString label) {
                action->setEnabled(!label.isEmpty());
                action->setText(label.isEmpty() ? verb : verb + " – " + label.replace('&', "&&"));
                action->setToolTip(action->iconText());
            };
            show(undo, Tr::tr("&Undo"), editor_.undoLabel());
            show(redo, Tr::tr("&Redo"), editor_.redoLabel());
        });
    }

    void deleteSelection() const {
        const Selection selection = editor_.selection();
        std::vector<std::size_t> centring;
        for (const CentreLine& centre : centreLinesOf(editor_.scene(), 0)) {
            if (centre.axis == selection.centreLine) centring = centre.relations;
        }
        const bool done = editor_.perform(Tr::tr("Delete"), [&](Document& document, const Layout& layout) {
            if (selection.dimension) removeDimension(document, layout, *selection.dimension);
            else if (selection.centreLine) releaseCentring(document, layout, centring, *selection.centreLine);
            else if (selection.corner) removeCorner(document, layout, selection.parts[0], *selection.corner);
            else removeParts(document, layout, selection.parts);
        });
        if (done) editor_.select({selection.parts});
    }

    void duplicate() const {
        PartIds copies;
        const Point step = Point{2, -2} * window_.canvas().gridPitch();
        const PartIds ids = editor_.selection().parts;
        if (editor_.perform(Tr::tr("Duplicate"), [&](Document& document, const Layout& layout) {
                copies = repeatInRow(document, layout, ids, 2, step);
            }))
            editor_.select({copies});
    }

    void addClipboard() const {
        const auto hasContent = [*this] { return editor_.results().hasContent(); };
        actions_
            .add(menu_, "cut", Tr::tr("Cu&t"),
                 [*this] {
                     copyParts(editor_);
                     editor_.select({editor_.selection().parts});
                     deleteSelection();
                 })
            .key(QKeySequence::Cut)
            .enabledWhen(hasParts());
        actions_
            .add(menu_, "copy", Tr::tr("&Copy"),
                 [*this] {
                     const bool inResults =
                         window_.focusWidget() != nullptr && window_.focusWidget()->objectName() == "results";
                     if (inResults || editor_.selection().parts.empty()) actions_["copyResults"]->trigger();
                     else copyParts(editor_);
                 })
            .key(QKeySequence::Copy)
            .enabledWhen([*this] { return !editor_.document().parts.empty(); });
        actions_.add(menu_, "paste", Tr::tr("Past&e"), [*this] { paste(window_); })
            .key(QKeySequence::Paste)
            .tip(Tr::tr("Parts, a picture to trace, or a table of corners"));
        actions_.add(menu_, "duplicate", Tr::tr("Dup&licate"), [*this] { duplicate(); })
            .key(QKeySequence("Ctrl+D"))
            .icon(iconNamed("duplicate"))
            .enabledWhen(hasParts());
        actions_.add(menu_, "delete", Tr::tr("&Delete"), [*this] { deleteSelection(); })
            .keys({Qt::Key_Delete, Qt::Key_Backspace})
            .icon(iconNamed("delete"))
            .enabledWhen([*this] { return !editor_.selection().empty(); });
        actions_
            .add(menu_, "selectAll", Tr::tr("Select &All"),
                 [*this] {
                     PartIds ids;
                     for (const Part& part : editor_.document().parts) ids.push_back(part.id);
                     window_.canvas().finishTool();
                     editor_.select({ids});
                 })
            .key(QKeySequence("Ctrl+A"));
        actions_
            .add(menu_, "nextDimension", Tr::tr("Select Next Dimension"),
                 [*this] {
                     const std::optional<std::size_t> current = editor_.selection().dimension;
                     window_.canvas().finishTool();
                     editor_.select({.dimension = current ? (*current + 1) % editor_.document().dimensions.size() : 0});
                 })
            .key(Qt::Key_N)
            .tip(Tr::tr("Then press Enter to change it"))
            .enabledWhen([*this] { return !editor_.document().dimensions.empty(); });
        menu_->addSeparator();
        actions_
            .add(menu_, "copyResults", Tr::tr("Copy Results"),
                 [*this] {
                     QGuiApplication::clipboard()->setText(resultsAsTable(
                         editor_.document(), editor_.results(), editor_.viewing().display, TableStyle::clipboard()));
                 })
            .key(QKeySequence("Ctrl+Shift+C"))
            .tip(Tr::tr("As text that pastes into a spreadsheet"))
            .enabledWhen([=, *this] { return hasContent() && editor_.viewing().overlays.answers; });
        actions_
            .add(menu_, "copyDrawing", Tr::tr("Copy Drawing"),
                 [*this] {
                     QGuiApplication::clipboard()->setImage(
                         drawingImage(editor_.document(), editor_.results(), reportOptionsOf(window_)));
                 })
            .enabledWhen(hasContent);
    }

    void addPartCommands(QMenu* menu) const {
        const auto single = [*this] { return editor_.selectedPart() != nullptr; };
        actions_
            .add(menu, "rename", Tr::tr("Rename"),
                 [*this] {
                     window_.showPanel("parts");
                     if (auto* field = window_.findChild<QLineEdit*>("name")) field->setFocus(Qt::TabFocusReason);
                 })
            .key(Qt::Key_F2)
            .enabledWhen(single);
        addOnParts(menu, "toggleHole", Tr::tr("Solid or Hole"),
                   [](Document& document, const Layout& /*layout*/, const PartIds& ids) {
                       for (const PartId id : ids)
                           document.find(id)->hole = !document.find(id)->hole && document.find(id)->hasArea();
                   })
            .key(QKeySequence("Shift+H"))
            .icon(iconNamed("hole"))
            .tip(Tr::tr("Turns the selected solids into holes, and holes into solids"));
        addOnParts(menu, "hide", Tr::tr("Hide or Show"),
                   [](Document& document, const Layout& /*layout*/, const PartIds& ids) {
                       for (const PartId id : ids) document.find(id)->hidden = !document.find(id)->hidden;
                   })
            .key(QKeySequence("Ctrl+Shift+H"))  // On macOS, Ctrl+H hides the application.
            .tip(Tr::tr("A hidden part is left out of the results"));
        addOnParts(menu, "earlier", Tr::tr("Paint Earlier"),
                   [](Document& document, const Layout& /*layout*/, const PartIds& ids) {
                       reorderPart(document, ids[0], std::max<std::size_t>(document.indexOf(ids[0]), 1) - 1);
                   })
            .key(QKeySequence("Ctrl+Up"))
            .icon(iconNamed("up"))
            .tip(Tr::tr("A hole cuts only what stands before it in the list"))
            .enabledWhen(single);
        addOnParts(menu, "later", Tr::tr("Paint Later"),
                   [](Document& document, const Layout& /*layout*/, const PartIds& ids) {
                       reorderPart(document, ids[0], document.indexOf(ids[0]) + 1);
                   })
            .key(QKeySequence("Ctrl+Down"))
            .icon(iconNamed("down"))
            .tip(Tr::tr("A hole cuts only what stands before it in the list"))
            .enabledWhen(single);
        addOnParts(menu, "release", Tr::tr("Release Attachments"),
                   [](Document& document, const Layout& layout, const PartIds& ids) {
                       releaseDependants(document, layout, ids);
                       releaseFromOthers(document, ids);
                       for (const PartId id : ids) {
                           for (const Axis axis : {Axis::X, Axis::Y}) release(*document.find(id), layout, axis);
                       }
                   })
            .tip(Tr::tr("Parts that were snapped together no longer follow each other"));
    }

    void rotate() const {
        const Point middle = boundsOf(editor_.results().layout, editor_.selection().parts).centre();
        askNumbers(&window_, editor_, Tr::tr("Rotate"),
                   {{Tr::tr("Angle"), 45, angleUnits},
                    {Tr::tr("Centre") + " " + letter('x'), middle.x},
                    {Tr::tr("Centre") + " " + letter('y'), middle.y}},
                   [ids = editor_.selection().parts](Document& document, const Layout& layout, const Numbers& n) {
                       rotateParts(document, layout, ids, {n[1], n[2]}, n[0]);
                   });
    }

    static int countOf(double number) {
        if (number != std::floor(number)) refuse(Code::MustBeWhole);
        if (number < 2 || number > 2000)
            refuse(number < 2 ? Code::MustBeAtLeast : Code::MustBeAtMost, {number < 2 ? "2" : "2000"});
        return static_cast<int>(number);
    }

    void repeatInARow() const {
        const double step = onGrid(1.5 * boundsOf(editor_.results().layout, editor_.selection().parts).width(),
                                   window_.canvas().gridPitch() / 2);
        askNumbers(&window_, editor_, Tr::tr("Row Pattern"),
                   {{Tr::tr("Number"), 3, units::none},
                    {Tr::tr("Step") + " " + letter('x'), step},
                    {Tr::tr("Step") + " " + letter('y'), 0}},
                   [ids = editor_.selection().parts](Document& document, const Layout& layout, const Numbers& n) {
                       repeatInRow(document, layout, ids, countOf(n[0]), {n[1], n[2]});
                   });
    }

    /// About the middle of the first other solid, which for bolt holes is the flange.
    void repeatInACircle() const {
        const PartIds ids = editor_.selection().parts;
        const std::vector<Part>& parts = editor_.document().parts;
        const auto plate = std::find_if(parts.begin(), parts.end(),
                                        [&](const Part& part) { return !part.hole && !holds(ids, part.id); });
        const Point middle = plate == parts.end() ? Point{} : boundsOf(editor_.results().layout, {plate->id}).centre();
        askNumbers(&window_, editor_, Tr::tr("Circular Pattern"),
                   {{Tr::tr("Number"), 6, units::none},
                    {Tr::tr("Centre") + " " + letter('x'), middle.x},
                    {Tr::tr("Centre") + " " + letter('y'), middle.y},
                    {Tr::tr("Sweep"), 360, angleUnits}},
                   [ids](Document& document, const Layout& layout, const Numbers& n) {
                       repeatInCircle(document, layout, ids, countOf(n[0]), {n[1], n[2]}, n[3]);
                   });
    }

    void addTransforms(QMenu* menu) const {
        const auto turnBy = [](double degrees) {
            return [degrees](Document& document, const Layout& layout, const PartIds& ids) {
                rotateParts(document, layout, ids, boundsOf(layout, ids).centre(), degrees);
            };
        };
        const auto mirror = [](Axis axis) {
            return [axis](Document& document, const Layout& layout, const PartIds& ids) {
                mirrorParts(document, layout, ids, boundsOf(layout, ids).centre(), axis);
            };
        };
        addOnParts(menu, "turnLeft", Tr::tr("Quarter Turn Left"), turnBy(90)).key(Qt::Key_L);
        addOnParts(menu, "turnRight", Tr::tr("Quarter Turn Right"), turnBy(-90)).key(QKeySequence("Shift+L"));
        actions_.add(menu, "rotate", Tr::tr("Rotate") + "…", [*this] { rotate(); })
            .key(QKeySequence("Ctrl+R"))
            .enabledWhen(hasParts());
        addOnParts(menu, "mirrorSideways", Tr::tr("Mirror Left to Right"), mirror(Axis::X)).key(Qt::Key_M);
        addOnParts(menu, "mirrorUpright", Tr::tr("Mirror Top to Bottom"), mirror(Axis::Y)).key(QKeySequence("Shift+M"));
        menu->addSeparator();
        actions_.add(menu, "rowPattern", Tr::tr("Row Pattern") + "…", [*this] { repeatInARow(); })
            .enabledWhen(hasParts());
        actions_.add(menu, "circularPattern", Tr::tr("Circular Pattern") + "…", [*this] { repeatInACircle(); })
            .enabledWhen(hasParts());
    }

    void addCorners(QMenu* menu) const {
        const auto hasCorner = [*this] { return editor_.selection().corner.has_value(); };
        const QString how = Tr::tr("First click a corner of a polygon, or its row in the table");
        const auto addCut = [&](const QString& name, const QString& title, const QString& size,
                                void (*cut)(Document&, const Layout&, PartId, std::size_t, double)) {
            actions_
                .add(menu, name, title + "…",
                     [=, *this] {
                         const Selection selection = editor_.selection();
                         askNumbers(&window_, editor_, title, {{size, window_.canvas().gridPitch()}},
                                    [=](Document& document, const Layout& layout, const Numbers& n) {
                                        cut(document, layout, selection.parts[0], selection.corner.value_or(0), n[0]);
                                    });
                         editor_.select({selection.parts});
                     })
                .tip(how)
                .enabledWhen(hasCorner);
        };
        addCut("roundCorner", Tr::tr("Round Corner"), Tr::tr("Radius"), roundCorner);
        addCut("chamferCorner", Tr::tr("Chamfer Corner"), Tr::tr("Length"), chamferCorner);
        addOnParts(menu, "addCorner", Tr::tr("Add Corner"),
                   [*this](Document& document, const Layout& layout, const PartIds& ids) {
                       const std::size_t corner = editor_.selection().corner.value_or(0);
                       insertCorner(document, layout, ids[0], corner,
                                    layout[ids[0]].frame(
                                        layout[ids[0]].keyPoint(3 * static_cast<int>(corner) + 1).value_or(Point{})));
                   })
            .key(Qt::Key_Insert)
            .tip(how)
            .enabledWhen(hasCorner);
        actions_.add(menu, "removeCorner", Tr::tr("Remove Corner"), [*this] { deleteSelection(); })
            .tip(how)
            .enabledWhen(hasCorner);
        addOnParts(menu, "toPolygon", Tr::tr("Convert to Polygon"),
                   [](Document& document, const Layout& layout, const PartIds& ids) {
                       convertToPolygon(document, layout, ids[0]);
                   })
            .tip(Tr::tr("Then each corner can be moved, rounded or chamfered"))
            .enabledWhen([*this] {
                return editor_.selectedPart() != nullptr &&
                       canBecomePolygon(editor_.results().layout[editor_.selectedPart()->id]);
            });
    }

    void shiftOrigin(Point to) const {
        if (editor_.perform(Tr::tr("Move origin"),
                            [to](Document& document, const Layout& /*layout*/) { moveOrigin(document, to); }))
            window_.canvas().fit();
    }

    void addDocumentCommands() const {
        actions_.add(menu_, "originToPoint", Tr::tr("Move Origin to a Point"), [*this] {
            pickPoints(window_, {Tr::tr("Click the new origin, or type its coordinates")},
                       [*this](const std::vector<Point>& points) { shiftOrigin(points[0]); });
        });
        actions_
            .add(menu_, "originToCentroid", Tr::tr("Move Origin to the Centroid"),
                 [*this] { shiftOrigin(editor_.results().area.value_or(AreaProperties{}).centroid); })
            .enabledWhen([*this] { return editor_.results().area && editor_.viewing().overlays.answers; });
        QMenu* units = menu_->addMenu(Tr::tr("Unit of the Drawing"));
        for (const Unit each : allUnits)
            actions_
                .add(units, "unit-" + qs(nameOf(each)), unitName(each), [*this, each] { changeUnit(window_, each); })
                .checkedWhen([*this, each] { return editor_.document().unit == each; });
    }

    MainWindow& window_;
    Editor& editor_;
    Actions& actions_;
    QMenu* menu_;
};

}  // namespace

void changeUnit(MainWindow& window, Unit unit) {
    Editor& editor = window.editor();
    const Unit old = editor.document().unit;
    if (unit == old) return;
    const std::optional<bool> converts =
        editor.document().parts.empty()
            ? false
            : askToConvert(&window,
                           Tr::tr("Convert the numbers, so that the section keeps its size, or keep the numbers?"),
                           unitText(old), unitText(unit), convertLength(1, old, unit));
    if (!converts) return;
    editor.perform(Tr::tr("Change unit"), [&](Document& document, const Layout& /*layout*/) {
        if (*converts) convertUnit(document, unit);
        document.unit = unit;
    });
    window.canvas().fit();
}

void addEditMenu(MainWindow& window) {
    EditMenu(window).build();
}

}  // namespace gyradius
