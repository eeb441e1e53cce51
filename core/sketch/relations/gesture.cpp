#include "core/sketch/relations/gesture.h"

#include "core/sketch/features/measurement.h"
#include "core/sketch/relations/contacts.h"
#include "core/sketch/relations/relations.h"
#include "core/sketch/solver/equations.h"

namespace gyradius {
namespace {

KeyPoint::Kind kindOfPoint(const Layout& layout, const Anchor& anchor) {
    return anchor.part == noPart ? KeyPoint::Kind::Corner : layout[anchor.part].features().points[anchor.point].kind;
}

/// The centre of an arc and a key point on it, if the part has both.
std::optional<std::array<Anchor, 2>> anchorsOfArc(const PlacedPart& part, const Curve& arc) {
    const std::optional<Picked> picked = arc.isArc() ? pickedCurve(part, arc) : std::nullopt;
    if (!picked || picked->points.size() < 2) return std::nullopt;
    return std::array{picked->points[0], picked->points[1]};
}

class ClickReader {
public:
    ClickReader(const Layout& layout, PartId id)
        : layout_(layout), part_(layout[id]), outline_(part_.worldOutline()), spots_(spotsOf(part_)),
          slack_(slackOf(boundsOf(outline_))) {}

    void read(const Click& click) {
        const SnapTarget& target = click.target;
        const std::optional<Spot> own = spotAt(spots_, click.at, slack_);
        if (!own) {
            if (target.point) passThrough(*target.point, click.at);
            return;
        }
        if (target.point) keep(found.snaps, joining(layout_, *own, *target.point));
        for (const PartEdge& edge : target.edges) lieOn(*own, edge, target.tangent);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const std::optional<Anchor>& guide = target.guides[static_cast<std::size_t>(axis)];
            if (guide && isMeant(*own, *guide, axis))
                keep(found.guides, {Relation::aligned(axis), {own->anchor, *guide}, Relation::Hold::Guessed});
        }
    }

    ClickRelations found;

private:
    /// Shift, a typed size or a mirror line may have taken the point elsewhere since it snapped.
    bool keep(std::vector<Relation>& list, const Relation& relation) const {
        if (!isMet(relation, layout_)) return false;
        list.push_back(relation);
        return true;
    }

    bool endsAt(const Curve& edge, Point p) const {
        return std::min(distance(edge.start, p), distance(edge.end, p)) <= slack_;
    }

    /// An arc that was sized by a click on a point.
    void passThrough(const Anchor& point, Point at) {
        for (const Curve& curve : outline_) {
            const auto arc = nearest(curve, at).distance <= slack_ ? anchorsOfArc(part_, curve) : std::nullopt;
            if (arc &&
                keep(found.snaps, {Relation::Kind::OnArc, {point, arc->front(), arc->back()}, Relation::Hold::Snapped}))
                return;
        }
    }

    void lieOn(const Spot& own, const PartEdge& edge, bool tangent) {
        const PlacedPart& other = layout_[edge.part];
        if (edge.curve.isLine()) keep(found.snaps, pointOnLine(own.anchor, other, edge.curve, slack_));
        const auto arc = anchorsOfArc(other, edge.curve);
        if (!arc || !keep(found.snaps,
                          {Relation::Kind::OnArc, {own.anchor, arc->front(), arc->back()}, Relation::Hold::Snapped}))
            return;
        for (const Curve& side : outline_) {
            if (!tangent || !side.isLine() || !endsAt(side, own.at)) continue;
            const auto [from, to] = endsOf(part_, side);
            if (keep(found.snaps,
                     {Relation::Kind::Tangent, {arc->front(), own.anchor, from, to}, Relation::Hold::Snapped}))
                found.touching.push_back(own.anchor);
        }
    }

    /// Like lines up with like. A side that falls in line with the middle of something mostly does so by chance.
    bool isMeant(const Spot& own, const Anchor& guide, Axis axis) const {
        const KeyPoint::Kind source = kindOfPoint(layout_, guide);
        if (own.kind == KeyPoint::Kind::Quadrant) return source == KeyPoint::Kind::Quadrant;
        const bool endsSide =
            own.kind == KeyPoint::Kind::Corner && std::ranges::any_of(outline_, [&](const Curve& side) {
                return side.isLine() && endsAt(side, own.at) && std::abs(along(side.end - side.start, axis)) <= slack_;
            });
        return !endsSide || source == KeyPoint::Kind::Corner || source == KeyPoint::Kind::Quadrant;
    }

    const Layout& layout_;
    const PlacedPart& part_;
    Outline outline_;
    std::vector<Spot> spots_;
    double slack_;
};

}  // namespace

ClickRelations relationsOfClicks(const Layout& layout, PartId id, const std::vector<Click>& clicks) {
    if (clicks.empty()) return {};
    ClickReader reader(layout, id);
    for (const Click& click : clicks) reader.read(click);
    return reader.found;
}

}  // namespace gyradius
