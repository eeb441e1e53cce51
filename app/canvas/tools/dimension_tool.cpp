#include "app/canvas/tools/tools.h"
#include "app/editor/typing_over.h"
#include "app/text/names.h"
#include "core/sketch/dimensions/dimension_drive.h"
#include "core/sketch/relations/relations.h"

namespace gyradius {
namespace {

using Kind = Dimension::Kind;

class DimensionTool final : public Tool {
public:
    DimensionTool(ToolHost& host, std::optional<Kind> kind) : Tool(host), wanted_(kind) {}

    void press(const Pointer& pointer) override {
        move(pointer);
        pressed_ = pointer.at;
        justPlaced_ = false;
        if (const std::optional<Dimension> between = toSecondPick()) {
            draft_ = between;
            fixed_ = between->edge || between->kind != Kind::Aligned ? between->kind : wanted_;
            fromEdge_.reset();
            aim(*draft_);
            return;
        }
        if (draft_) place();
        else if (!anchors_.empty()) pickPoint();
        else if (edge_ && picked_.empty()) pickEdge(*edge_);
        move(pointer);
    }

    void release(const Pointer& pointer) override {
        const bool dragged = pressed_ && hasLeft(*pressed_, pointer.at);
        if (dragged && (draft_ || !picked_.empty())) press(pointer);
        pressed_.reset();
    }

    void doubleClick(const Pointer& pointer) override {
        if (const auto found = draft_ ? std::nullopt : host_.dimensionAt(pointer.at)) host_.editDimension(found->first);
        else press(pointer);
    }

    void move(const Pointer& pointer) override {
        cursor_ = pointer.at;
        const bool radial = wanted_ == Kind::Radius || wanted_ == Kind::Diameter;
        snap_ = draft_ || radial ? std::nullopt : host_.snapper().pointNear({pointer.at, host_.reach()});
        anchors_ = snap_ ? anchorsAt(document(), layout(), snap_->at) : std::vector<Anchor>{};
        edge_ = host_.snapper().edgeAt(pointer.at, (draft_ ? 0.7 : 1.4) * host_.reach());
        // The middle of an edge is where people click to mean the edge.
        const bool meansEdge = snap_ && picked_.empty() && edge_ &&
                               (snap_->kind == Snap::Kind::Midpoint || snap_->kind == Snap::Kind::Quadrant) &&
                               !pointer.shift;
        if (anchors_.empty() || meansEdge) {
            snap_.reset();
            anchors_.clear();
        }
        if (!draft_ && anchors_.empty() && edge_ && !picked_.empty()) aimAtEdge(*edge_);
        if (draft_) aim(*draft_);
    }

    bool cancelGesture() override {
        const bool busy = draft_ || !picked_.empty();
        draft_.reset();
        picked_.clear();
        return busy;
    }

    std::vector<Field> fields() const override {
        const std::optional<Measurement> m =
            lastPlaced() != nullptr && !draft_ ? measure(document(), layout(), *lastPlaced()) : std::nullopt;
        return m ? std::vector<Field>{{m->isStraight() ? Tr::tr("Length") : dimensionName(m->kind), editText(m->value)}}
                 : std::vector<Field>{};
    }

    std::optional<Diagnostic> enter(const QStringList& typed, bool confirmed) override {
        if (!confirmed || lastPlaced() == nullptr || typed.value(0).isEmpty()) return std::nullopt;
        const std::optional<Diagnostic> diagnostic = typeOver(host_.editor(), Dimension(*lastPlaced()), typed[0]);
        justPlaced_ = diagnostic.has_value();
        if (!diagnostic) host_.reveal();
        return diagnostic;
    }

    bool takesLetter(QChar /*letter*/) const override { return justPlaced_ && !fields().empty(); }

    bool isIdle() const override { return !draft_ && picked_.empty(); }

    QString hint() const override {
        if (draft_)
            return !fromEdge_ || wanted_ ? Tr::tr("Dimension: click where it goes")
                   : fromEdge_->curve.isArc()
                       ? Tr::tr("Dimension: click where it goes, or click another arc or an edge for the distance from "
                                "its centre")
                       : Tr::tr("Dimension: click where it goes, or click another edge or a point for an angle or a "
                                "distance");
        if (!picked_.empty())
            return wanted_ == Kind::Angle && picked_.size() == 1
                       ? Tr::tr("Dimension: click the vertex of the angle")
                       : Tr::tr("Dimension: click the next point, or an edge");
        const std::optional<std::size_t> index = host_.editor().selection().dimension;
        if (index && host_.editor().results().freedom.isReference(*index))
            return Tr::tr("Dimension: this one repeats those that are lit, and stands in brackets");
        return fields().empty() ? Tr::tr("Dimension: click an edge, an arc, or the first of two points")
                                : Tr::tr("Dimension: type a value to change it, or click the next edge, arc or point");
    }

    void paint(Pen& pen, const View& view) override {
        const QColor& colour = pen.theme().selection;
        const std::optional<Anchor> second = secondPoint();
        if (second) pen.dot(view(pointOf(*second)), colour);
        else if (edge_ && !snap_ && (!draft_ || toSecondPick()))
            pen.painter().strokePath(view.path(host_.snapper().wholeOf(*edge_)), pen.stroke(withAlpha(colour, 150), 4));
        paintCentres(pen, view);
        for (const std::vector<Anchor>& anchors : picked_) pen.dot(view(pointOf(anchors.front())), colour);
        if (const auto m = draft_ ? measure(document(), layout(), *draft_) : std::nullopt)
            paintDimension(pen, view, *m, pen.text(dimensionText(*m)), colour);
    }

private:
    const Document& document() const { return *host_.editor().committed().document; }
    const Layout& layout() const { return host_.editor().committed().results->layout; }
    Point pointOf(const Anchor& anchor) const { return layout().pointOf(anchor).value_or(Point{}); }

    /// The centre of a notch or of a rounded end is otherwise nowhere to be seen.
    void paintCentres(Pen& pen, const View& view) const {
        constexpr std::size_t mostMarked = 40;
        const std::vector<Snapper::Body>& bodies = host_.snapper().bodies();
        for (std::size_t i = 0; i < bodies.size() && bodies.size() <= mostMarked; ++i) {
            for (const Spot& spot : bodies[i].points) {
                const auto isItsArc = [&](const Curve& edge) {
                    return edge.isArc() && distance(edge.centre(), spot.at) <= slackOf(bodies[i].box);
                };
                if (spot.kind != KeyPoint::Kind::Centre || bodies[i].outline.size() > mostMarked ||
                    std::ranges::none_of(bodies[i].outline, isItsArc))
                    continue;
                for (const QPointF arm : {QPointF(0.4 * pen.em(), 0), QPointF(0, 0.4 * pen.em())})
                    pen.line(view(spot.at) - arm, view(spot.at) + arm, pen.stroke(pen.theme().dimension, 0.7));
            }
        }
    }

    const Dimension* lastPlaced() const {
        const std::optional<std::size_t> index = host_.editor().selection().dimension;
        return index ? &document().dimensions[*index] : nullptr;
    }

    std::optional<Anchor> centreOf(const Snapper::EdgeHit& hit) const {
        const std::optional<Picked> arc = hit.curve.isArc() ? pickedCurve(layout()[hit.part], hit.curve) : std::nullopt;
        return arc ? std::optional(arc->points[0]) : std::nullopt;
    }

    /// A distance to an arc is measured to its centre, and one to an edge to the nearer of its ends.
    void aimAtEdge(const Snapper::EdgeHit& hit) {
        if (const std::optional<Anchor> centre = centreOf(hit)) anchors_ = {*centre};
        if (!hit.curve.isLine()) return;
        const std::array<Anchor, 2> ends = endsOf(layout()[hit.part], hit.curve);
        const Point from = pointOf(picked_.front().front());
        anchors_ = {distance(pointOf(ends[0]), from) <= distance(pointOf(ends[1]), from) ? ends[0] : ends[1]};
    }

    void pickPoint() {
        if (!picked_.empty() && pointOf(picked_.back().front()) == pointOf(anchors_.front())) return;
        picked_.push_back(anchors_);
        if (picked_.size() < (wanted_ == Kind::Angle ? 3U : 2U)) return;
        const auto [from, to] = bestAnchors(picked_.front(), picked_.back());
        draft_ = {.kind = Kind::Aligned, .from = from, .to = to};
        if (wanted_ == Kind::Angle) draft_ = {Kind::Angle, {}, from, to, bestAnchors({from}, picked_[1])[1]};
        fixed_ = wanted_;
        if (!wanted_ && !snap_ && edge_ && edge_->curve.isLine()) {
            draft_ = dimensionToEdge(layout(), endsOf(layout()[edge_->part], edge_->curve), from);
            fixed_ = draft_->kind;
        }
        fromEdge_.reset();
        picked_.clear();
    }

    void pickEdge(const Snapper::EdgeHit& hit) {
        const PlacedPart& part = layout()[hit.part];
        fromEdge_.reset();
        fixed_ = wanted_ == Kind::Angle ? std::nullopt : wanted_;
        if (hit.curve.isArc()) {
            draft_ = radiusDimensionAt(part, hit.curve);
            if (draft_ && part.figure.shape->id == "circle" && document().find(part.id)->hole)
                draft_->kind = Kind::Diameter;
            if (draft_ && (wanted_ == Kind::Radius || wanted_ == Kind::Diameter)) draft_->kind = *wanted_;
            else fromEdge_ = hit;
        } else if (wanted_ != Kind::Radius && wanted_ != Kind::Diameter) {
            const auto [from, to] = endsOf(part, hit.curve);
            draft_ = {.kind = Kind::Aligned, .from = from, .to = to};
            if (hit.curve.isLine()) fromEdge_ = hit;
        }
    }

    /// A centre or a corner under the pointer, to which the edge that was picked could be measured.
    std::optional<Anchor> secondPoint() const {
        if (!draft_ || !fromEdge_ || wanted_ == Kind::Angle ||
            nearest(fromEdge_->curve, cursor_).distance <= host_.reach())
            return std::nullopt;
        // A label is often put down near a point, so that must be clicked more exactly.
        const std::optional<Snap> snap = host_.snapper().pointNear({cursor_, 0.6 * host_.reach()});
        for (const Anchor& anchor : snap ? anchorsAt(document(), layout(), snap->at) : std::vector<Anchor>{}) {
            if (anchor.part == noPart || anchor == centreOf(*fromEdge_)) continue;
            const KeyPoint::Kind kind = layout()[anchor.part].features().points[anchor.point].kind;
            if (kind == KeyPoint::Kind::Centre || kind == KeyPoint::Kind::Corner) return anchor;
        }
        return std::nullopt;
    }

    /// What a click on the point or the edge under the pointer would measure instead. Two straight edges give their
    /// angle or their distance, and an arc is measured to its centre.
    std::optional<Dimension> toSecondPick() const {
        if (const std::optional<Anchor> point = secondPoint()) {
            std::optional<Dimension> between;
            if (fromEdge_->curve.isLine()) between = dimensionToEdge(layout(), {draft_->from, draft_->to}, *point);
            else if (const std::optional<Anchor> centre = centreOf(*fromEdge_))
                between = {.kind = Kind::Aligned, .from = *centre, .to = *point};
            if (between && measure(document(), layout(), *between)) return between;
        }
        if (!draft_ || !fromEdge_ || !edge_ || nearest(fromEdge_->curve, cursor_).distance <= host_.reach())
            return std::nullopt;
        const PlacedPart& part = layout()[edge_->part];
        if (fromEdge_->curve.isLine())
            return dimensionBetween(layout(), {draft_->from, draft_->to}, part, edge_->curve);
        const std::optional<Anchor> centre = centreOf(*fromEdge_);
        const std::optional<Anchor> other = centreOf(*edge_);
        std::optional<Dimension> between;
        if (centre && other) between = {.kind = Kind::Aligned, .from = *centre, .to = *other};
        // The label of a radius is often put down near an edge, so that must be clicked more exactly.
        else if (centre && edge_->curve.isLine() && nearest(edge_->curve, cursor_).distance <= 0.5 * host_.reach())
            between = dimensionToEdge(layout(), endsOf(part, edge_->curve), *centre);
        return between && measure(document(), layout(), *between) ? between : std::nullopt;
    }

    /// Above or below the two points it is horizontal, beside them vertical, and between them aligned.
    void aim(Dimension& d) const {
        const Point a = pointOf(d.from);
        const Point b = pointOf(d.to);
        if (d.kind == Kind::Angle) {
            if (measure(document(), layout(), d).value_or(Measurement{}).value > 180) d.swapLegs();
        } else if (!d.isRadial()) {
            const Box box = Box::around(a, b);
            const Point out{std::max(box.low.x - cursor_.x, cursor_.x - box.high.x),
                            std::max(box.low.y - cursor_.y, cursor_.y - box.high.y)};
            const double slack = slackOf(box);
            d.kind = box.height() <= slack         ? Kind::Horizontal
                     : box.width() <= slack        ? Kind::Vertical
                     : std::max(out.x, out.y) <= 0 ? Kind::Aligned
                     : out.y > out.x               ? Kind::Horizontal
                                                   : Kind::Vertical;
            if (fixed_ && *fixed_ <= Kind::Aligned) d.kind = *fixed_;
        }
        if (const std::optional<Measurement> m = measure(document(), layout(), d)) placeLabel(d, *m, cursor_);
        if (d.kind <= Kind::Aligned && d.slide > 0 && d.slide < 1) d.slide = 0.5;
    }

    void place() {
        const Dimension dimension = draft_.value_or(Dimension{});
        if (!measure(document(), layout(), dimension)) return;
        draft_.reset();
        pressed_.reset();
        justPlaced_ = true;
        if (host_.editor().perform(Tr::tr("Add dimension"), [&](Document& document, const Layout& layout) {
                addDimension(document, layout, dimension);
            }))
            host_.editor().select({.dimension = document().dimensions.size() - 1});
    }

    std::optional<Kind> wanted_;
    std::optional<Kind> fixed_;
    bool justPlaced_ = false;
    Point cursor_;
    std::optional<Point> pressed_;
    std::vector<Anchor> anchors_;  ///< Under the pointer, as is the edge.
    std::optional<Snapper::EdgeHit> edge_;
    std::vector<std::vector<Anchor>> picked_;
    std::optional<Snapper::EdgeHit> fromEdge_;  ///< The one edge that the draft measures, while a second may follow.
    std::optional<Dimension> draft_;
};

}  // namespace

std::unique_ptr<Tool> dimensionTool(ToolHost& host, std::optional<Kind> kind) {
    return std::make_unique<DimensionTool>(host, kind);
}

}  // namespace gyradius
