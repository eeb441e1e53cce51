#include "app/canvas/tools/equation_list.h"
#include "app/canvas/tools/tools.h"
#include "app/drawing/math/formula_picture.h"
#include "app/text/diagnostics.h"
#include "app/text/names.h"
#include "core/edits/document_edits.h"
#include "core/edits/part_edits.h"
#include "core/edits/region_edits.h"
#include "core/model/typed_curves.h"
#include "core/shapes/plot.h"
#include "core/support/number_text.h"
#include "core/working/letters/inside_point.h"

#include <QPainter>
#include <QPointer>
#include <QTimer>

namespace gyradius {
namespace {

/// The pause in typing after which the view follows the curves, and a row that is being typed shows its fault.
constexpr int typingPauseMilliseconds = 700;
/// In pixels. Closed areas that are smaller than this together are zoomed in on.
constexpr double smallestClickedArea = 110;

/// Whether a row gives a parameter its value, as "a = 8" does.
bool setsParameter(const QString& row) {
    const std::string name = row.section('=', 0, 0).trimmed().toStdString();
    if (!row.contains('=') || !isParameterName(name) || name.find_first_of("xy") != std::string::npos) return false;
    const QString value = row.section('=', 1).remove("exp").remove("max");
    return !value.contains('x') && !value.contains('y');
}

/// What the curves show in a window.
struct RegionPlot {
    Box window{};
    std::vector<Outline> curves{};  ///< For each branch.
    std::optional<Faces> faces{};   ///< Empty if a curve has too many bends there.

    static RegionPlot of(const CurveSet& set, const Box& window) {
        RegionPlot plot{window};
        bool complete = true;
        for (const Branch& branch : set.branches) {
            try {
                plot.curves.push_back(plotOf(branch, window));
            } catch (const Refusal&) {
                plot.curves.emplace_back();
                complete = false;
            }
        }
        if (complete) plot.faces.emplace(plot.curves, window);
        return plot;
    }

    /// The bounds of the closed areas or, as a wave has no end of them, of the few nearest to the origin.
    Box closedBounds() const {
        constexpr std::size_t mostShown = 8;
        std::vector<Box> boxes = faces ? faces->closedBounds() : std::vector<Box>{};
        std::ranges::sort(boxes, {}, [](const Box& box) { return norm(box.centre()); });
        if (boxes.size() > mostShown) boxes.resize(mostShown / 2);
        Box all;
        for (const Box& box : boxes) all.add(box);
        return all;
    }
};

class RegionTool final : public Tool {
public:
    RegionTool(ToolHost& host, PartId edited) : Tool(host), edited_(edited) {
        QStringList texts;
        if (const Part* part = editedPart()) {
            for (const Value& equation : part->equations) texts += editText(equation);
        }
        list_ =
            new EquationList(host.widget(), texts, {[this] { follow(); }, [this](int row) { return confirm(row); }});
        pause_.setSingleShot(true);
        QObject::connect(&pause_, &QTimer::timeout, list_, [this] { settleView(); });
        // An undo or an edit in a panel may change the parameters, the unit or the part.
        QObject::connect(&host.editor(), &Editor::historyChanged, &pause_, [this] { read(); });
        read();
    }
    ~RegionTool() override {
        if (list_ != nullptr) list_->retire();
    }

    void move(const Pointer& pointer) override { pointer_ = pointer.at; }
    void press(const Pointer& pointer) override {
        move(pointer);
        // The point keeps only the digits that it needs to stay in the same area.
        const Point own = frame().inverse()(pointer.at);
        const std::optional<Face> face = faceAt(pointer.at);
        Point inside = own;
        for (const double pixels : {0.3, 3.0, 20.0}) {
            const double step = roundStep(pixels / host_.view().scale);
            const Point round{onGrid(own.x, step), onGrid(own.y, step)};
            const auto isClear = [&](const Curve& curve) { return nearest(curve, round).distance > step / 4; };
            if (face && encloses(face->outline, round) && std::ranges::all_of(face->outline, isClear)) inside = round;
        }
        if (const std::optional<Diagnostic> diagnostic = take(inside)) {
            list_->showNote({}, causeOf(*diagnostic), true);
            list_->focusRow(list_->currentRow());
        }
    }
    void doubleClick(const Pointer& /*pointer*/) override {}

    std::vector<Field> fields() const override { return pointFields(pointer_.value_or(Point{})); }
    std::optional<Diagnostic> enter(const QStringList& typed, bool confirmed) override {
        return diagnosticOf([&] {
            const Point before = pointer_.value_or(Point{});
            const std::vector<double> at = typedNumbers(typed, {before.x, before.y});
            pointer_ = Point{at[0], at[1]};
            return confirmed ? take(frame().inverse()(*pointer_)) : std::nullopt;
        });
    }

    QString hint() const override {
        return shapeName("region") + ": " + Tr::tr("type the equations, then click the area that you mean");
    }

    void paint(Pen& pen, const View& view) override {
        const QColor& colour = pen.theme().selection;
        if (const std::optional<Face> face = pointer_ ? faceAt(*pointer_) : std::nullopt)
            pen.painter().fillPath(view.path(transformed(face->outline, frame())), withAlpha(colour, 70));
        const RegionPlot& shown = plot();
        for (std::size_t i = 0; i < shown.curves.size(); ++i) {
            const bool current = rowOfEquation_[curves_.equations[i]] == list_->currentRow();
            pen.painter().strokePath(view.path(transformed(shown.curves[i], frame())),
                                     pen.stroke(colour, current ? 2.8 : 1.4));
        }
    }

private:
    const Part* editedPart() const {
        const Part* part = host_.editor().committed().document->find(edited_);
        return part != nullptr && !part->equations.empty() ? part : nullptr;
    }

    Frame frame() const {
        return editedPart() != nullptr ? host_.editor().committed().results->layout[edited_].frame : Frame{};
    }

    static Box boxUnder(const Box& box, const Frame& frame) {
        Box result = Box::around(frame(box.low), frame(box.high));
        result.add(Box::around(frame({box.low.x, box.high.y}), frame({box.high.x, box.low.y})));
        return result;
    }

    /// It covers more than the view, so that an area which runs out of sight is still lit.
    const RegionPlot& plot() {
        const Box visible = boxUnder(host_.view().visible(), frame().inverse());
        if (!plot_ || !plot_->window.contains(visible) || plot_->window.size() > 6 * visible.size())
            plot_ = RegionPlot::of(curves_, visible.grown(visible.size()));
        return *plot_;
    }

    std::optional<Face> faceAt(Point at) {
        const std::optional<Faces>& faces = plot().faces;
        return faces ? faces->around(frame().inverse()(at)) : std::nullopt;
    }

    /// Reads every row: the parameters first, and then the curves.
    void read() {
        rows_ = list_->texts();
        faults_.assign(rows_.size(), std::nullopt);
        terms_ = host_.editor().terms();
        curves_ = {};
        equations_.clear();
        rowOfEquation_.clear();
        plot_.reset();
        for (const bool parameters : {true, false}) {
            for (int row = 0; row < rows_.size(); ++row) {
                if (rows_[row].isEmpty() || setsParameter(rows_[row]) != parameters) continue;
                faults_[row] = diagnosticOf([&] {
                    if (parameters) readParameter(row);
                    else readCurve(row);
                    return std::nullopt;
                });
            }
        }
        showState(false);
    }

    void readParameter(int row) {
        Document terms = terms_;
        enterValue(terms, rows_[row].toStdString());
        scopeOf(terms);  // It refuses a value that cannot be worked out.
        terms_ = std::move(terms);
    }

    void readCurve(int row) {
        const Scope scope = scopeOf(terms_);
        const Value equation = enterCurve(rows_[row].toStdString(), scope);
        addCurve(curves_, equation, scope);
        equations_.push_back(equation);
        rowOfEquation_.push_back(row);
    }

    /// The name that a row needs a value for.
    std::optional<QString> missingNameOf(int row) const {
        const std::optional<Diagnostic>& fault = faults_[row];
        const bool missing = fault && fault->code == Code::UnknownName && isParameterName(fault->args[0]);
        return missing && !meansExponential(row) ? std::optional(qs(fault->args[0])) : std::nullopt;
    }

    bool meansExponential(int row) const {
        const std::optional<Diagnostic>& fault = faults_[row];
        return fault && fault->code == Code::UnknownName && fault->args[0] == "e" && rows_[row].contains("e^");
    }

    /// Half an equation is no fault while it is being typed.
    void showState(bool paused) {
        const int current = list_->currentRow();
        QStringList errors;
        for (int row = 0; row < rows_.size(); ++row) {
            const std::optional<Diagnostic>& fault = faults_[row];
            const std::optional<QString> name = missingNameOf(row);
            errors += !fault || (row == current && (!paused || rows_[row].endsWith('='))) ? QString()
                      : meansExponential(row) ? Tr::tr("Write e^x as exp(x).")
                      : name ? Tr::tr("Give “%1” a value in a row of its own, as in %1 = 5.").arg(*name)
                             : causeOf(*fault);
        }
        list_->showErrors(errors);
        const RegionPlot& shown = plot();
        list_->showNote(formulaPicture(rows_.value(current), scopeOf(terms_), {}, list_->devicePixelRatioF()),
                        !shown.faces                    ? Tr::tr("A curve has too many bends to plot here. Zoom in.")
                        : !shown.closedBounds().empty() ? Tr::tr("Click the area that you mean.")
                        : equations_.empty()            ? Tr::tr("Type an equation of x and y in each row.")
                                             : Tr::tr("No area is closed yet. The axes are y = 0 and x = 0."),
                        false);
        host_.widget().update();
    }

    void follow() {
        if (list_->texts() == rows_) {
            showState(false);
            return;
        }
        read();
        pause_.start(typingPauseMilliseconds);
    }

    bool confirm(int row) {
        pause_.stop();
        settleView();
        for (int other = 0; other < rows_.size() && (!faults_[row] || missingNameOf(row)); ++other) {
            const std::optional<QString> name = missingNameOf(other);
            if (!name) continue;
            const auto begun = std::ranges::find_if(
                rows_, [&](const QString& text) { return text.section('=', 0, 0).trimmed() == *name; });
            if (begun != rows_.end()) list_->focusRow(static_cast<int>(begun - rows_.begin()));
            else list_->startRow(*name + " = ");
            return false;
        }
        if (row + 1 == rows_.size() && !equations_.empty()) host_.openFields();
        return !faults_[row] && row + 1 < rows_.size();
    }

    /// Brings the closed areas into view, beside the list. Equations have a size of their own, whatever the view's is.
    void settleView() {
        Box box = plot().closedBounds();
        const Box near = plot().window;
        for (const double times : {30.0, 3000.0}) {
            if (box.empty() && plot().faces && plot().faces->edgeCount() < 100)
                box = RegionPlot::of(curves_, near.grown(times * near.size())).closedBounds();
        }
        const View& view = host_.view();
        const double covered = std::min(0.5, (list_->geometry().right() - view.rect.left()) / view.rect.width());
        Box free = view.visible();
        free.low.x += covered * free.width();
        if (!box.empty()) box = boxUnder(box, frame());
        if (!box.empty() && (!free.contains(box) || box.size() * view.scale < smallestClickedArea)) {
            const Point room{view.rect.width() * (1 - covered), view.rect.height()};
            const double scale = 0.6 * std::min(room.x / box.width(), room.y / box.height());
            const Point half = room / (2 * scale);
            host_.zoomTo({box.centre() - half - Point{covered * view.rect.width() / scale, 0}, box.centre() + half});
        }
        showState(true);
    }

    /// Whether a part is that area already. A second one would lie unseen beneath it.
    bool isTaken(Point inside) const {
        const State& state = host_.editor().committed();
        return std::ranges::any_of(state.document->parts, [&](const Part& part) {
            return part.equations == equations_ && part.hole == host_.drawsHoles() &&
                   encloses(state.results->layout[part.id].worldOutline(), inside);
        });
    }

    /// Makes the area round a point of the equations' frame a part, as one step.
    std::optional<Diagnostic> take(Point inside) {
        // Without a row that is at fault, the area might not be the one meant.
        const auto fault = std::ranges::find_if(faults_, [](const auto& each) { return each.has_value(); });
        if (fault != faults_.end()) return *fault;
        const bool editing = editedPart() != nullptr;
        if (!editing && !equations_.empty() && isTaken(inside)) return std::nullopt;
        PartId id = edited_;
        const bool hole = host_.drawsHoles();
        const auto edit = [&](Document& document, const Layout& /*layout*/) {
            document.parameters = terms_.parameters;
            Part part = editing ? *document.find(id) : Part{.shape = findShape("region"), .hole = hole};
            part.equations = equations_;
            part.inside = ValuePoint::of(inside);
            if (editing) *document.find(id) = std::move(part);
            else id = addPart(document, std::move(part));
            if (const std::optional<ValuePoint> lettered = insideInLetters(document, id))
                document.find(id)->inside = *lettered;
        };
        const QString label = editing ? Tr::tr("Change: %1") : hole ? Tr::tr("Cut hole: %1") : Tr::tr("Draw: %1");
        if (std::optional<Diagnostic> diagnostic = host_.editor().apply(label.arg(shapeName("region")), edit))
            return diagnostic;
        host_.editor().select({{id}});
        if (editing) host_.finishTool();
        else list_->showNote({}, Tr::tr("Press Escape to finish, or click another area to add it too."), false);
        return std::nullopt;
    }

    PartId edited_;
    QPointer<EquationList> list_;
    QTimer pause_;
    std::optional<Point> pointer_;
    QStringList rows_;
    std::vector<std::optional<Diagnostic>> faults_;  ///< For each row.
    Document terms_;                                 ///< The unit, and the parameters with those of the rows.
    std::vector<Value> equations_;
    std::vector<int> rowOfEquation_;
    CurveSet curves_;
    std::optional<RegionPlot> plot_;
};

}  // namespace

std::unique_ptr<Tool> regionTool(ToolHost& host, PartId edited) {
    return std::make_unique<RegionTool>(host, edited);
}

}  // namespace gyradius
