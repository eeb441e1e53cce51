#include "core/sketch/relations/contacts.h"

#include "core/geometry/tolerances.h"
#include "core/sketch/features/measurement.h"
#include "core/sketch/solver/equations.h"

namespace gyradius {
namespace {

using RelationKind = Relation::Kind;
using Hold = Relation::Hold;

struct Body {
    const PlacedPart* part;
    Outline outline;
    Box box;
    std::vector<Spot> spots;

    explicit Body(const PlacedPart& placed)
        : part(&placed), outline(placed.worldOutline()), box(boundsOf(outline)), spots(spotsOf(placed)) {}
    bool isRound() const { return spots.front().kind == KeyPoint::Kind::Centre; }
    bool isSymmetric(Axis axis) const { return !mirrorPairs(spots, axis).empty(); }
    /// Of an edge or of a box, and not the centre of a round part.
    bool isMiddle(const Spot& spot) const {
        return spot.kind == KeyPoint::Kind::Midpoint || (spot.kind == KeyPoint::Kind::Centre && !isRound());
    }
};

bool isSketched(const PlacedPart& part) {
    return part.outline.size() <= 3 * mostSketchedCorners && !spotsOf(part).empty();
}

std::optional<Axis> constantOf(const Curve& line, double slack) {
    if (std::abs(line.start.x - line.end.x) <= slack) return Axis::X;
    return std::abs(line.start.y - line.end.y) <= slack ? std::optional(Axis::Y) : std::nullopt;
}

void addFaces(Relations& relations, const Body& own, const Body& other, double slack) {
    for (const Curve& a : own.outline) {
        for (const Curve& b : other.outline) {
            const Point run = b.tangentAt(0);
            const auto [low, high] = std::minmax({dot(a.start - b.start, run), dot(a.end - b.start, run)});
            if (!a.isLine() || !b.isLine() || std::abs(cross(run, a.start - b.start)) > slack ||
                std::abs(cross(run, a.end - b.start)) > slack ||
                std::min(high, distance(b.start, b.end)) - std::max(low, 0.0) <= slack)
                continue;
            for (const Anchor& end : endsOf(*own.part, a)) {
                relations.push_back(pointOnLine(end, *other.part, b, slack));
                if (constantOf(b, slack)) break;
            }
        }
    }
}

void addMiddles(Relations& relations, const Body& own, const Body& other, double slack) {
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto [a, b] = extremesOf(own.spots, axis);
        const auto [c, d] = extremesOf(other.spots, axis);
        if (std::abs(along(own.box.centre() - other.box.centre(), axis)) <= slack &&
            std::abs(along(a.at + b.at - c.at - d.at, axis)) <= 2 * slack && own.isSymmetric(axis) &&
            other.isSymmetric(axis))
            relations.push_back({Relation::centred(axis), {a.anchor, b.anchor, c.anchor, d.anchor}, Hold::Guessed});
    }
}

/// `middles` gets the guesses for two middles that meet, as a stem's does with that of one edge of a bracket.
void addSharedPoints(Contacts& contacts, Relations& middles, const Layout& layout, const Body& own, const Body& other,
                     double slack) {
    using Kind = KeyPoint::Kind;
    for (const Spot& a : own.spots) {
        for (const Spot& b : other.spots) {
            if (distance(a.at, b.at) > slack) continue;
            if (!own.isMiddle(a) && !other.isMiddle(b)) {
                const bool alike = a.kind == b.kind && a.kind != Kind::Quadrant;
                (alike ? contacts.corners : contacts.points).push_back(joining(layout, a, b.anchor));
            } else if (a.kind == Kind::Corner) {
                contacts.midpoints.push_back(joining(layout, a, b.anchor));
            } else if (a.kind != Kind::Quadrant && b.kind != Kind::Corner && b.kind != Kind::Quadrant) {
                for (const Axis axis : {Axis::X, Axis::Y}) {
                    if (own.isSymmetric(axis))
                        middles.push_back(
                            {Relation::centred(axis), {a.anchor, a.anchor, b.anchor, b.anchor}, Hold::Guessed});
                }
            }
        }
    }
}

void addPointsOnEdges(Relations& relations, const Body& own, const Body& other, double slack) {
    for (const Spot& spot : own.spots) {
        if (own.isMiddle(spot)) continue;
        for (const Curve& edge : other.outline) {
            const Foot foot = edge.isLine() ? nearest(edge, spot.at) : Foot{};
            if (foot.distance <= slack && foot.s > tolerances::endOfRange && foot.s < 1 - tolerances::endOfRange)
                relations.push_back(pointOnLine(spot.anchor, *other.part, edge, slack));
        }
    }
}

}  // namespace

Contacts contactsOf(const Document& document, const Layout& layout, PartId id) {
    Contacts contacts;
    if (!isSketched(layout[id])) return contacts;
    const Body own(layout[id]);
    const Part& part = *document.find(id);
    std::size_t neighbours = 0;
    Relations middles;
    for (std::size_t i = 0; i < document.parts.size() && neighbours < mostNeighbours; ++i) {
        const Part& next = document.parts[i];
        if (next.id == id || next.hidden || (next.hole && part.hole)) continue;
        Box both = boundsOf(layout.parts[i].worldOutline());
        if (!both.grown(slackOf(both)).meets(own.box) || !isSketched(layout.parts[i])) continue;
        ++neighbours;
        both.add(own.box);
        const double slack = slackOf(both);
        const Body other(layout.parts[i]);
        addSharedPoints(contacts, middles, layout, own, other, slack);
        addFaces(contacts.faces, own, other, slack);
        addPointsOnEdges(contacts.onEdges, own, other, slack);
        addPointsOnEdges(contacts.onEdges, other, own, slack);
        addMiddles(contacts.middles, own, other, slack);
    }
    contacts.middles.insert(contacts.middles.end(), middles.begin(), middles.end());
    for (Relations* list : {&contacts.corners, &contacts.points, &contacts.midpoints, &contacts.faces,
                            &contacts.onEdges, &contacts.middles})
        std::erase_if(*list, [&](const Relation& relation) { return !isMet(relation, layout); });
    return contacts;
}

Relations sharedMiddles(const PlacedPart& own, const PlacedPart& other) {
    Relations relations;
    if (!isSketched(own) || !isSketched(other)) return relations;
    const Body first(own);
    addMiddles(relations, first, Body(other), slackOf(first.box));
    return relations;
}

Relations holesInLine(const Document& document, const Layout& layout, PartId id) {
    const auto isBore = [&](const Part& part) { return part.hole && !part.hidden && part.shape->id == "circle"; };
    Relations relations;
    if (!isBore(*document.find(id))) return relations;
    const PlacedPart& own = layout[id];
    const double slack = slackOf(boundsOf(own.worldOutline()));
    const auto gap = [&](const PlacedPart* part) { return part->frame.origin - own.frame.origin; };
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const PlacedPart* best = nullptr;
        for (std::size_t i = 0; i < document.parts.size(); ++i) {
            const PlacedPart* other = &layout.parts[i];
            if (other != &own && isBore(document.parts[i]) && std::abs(along(gap(other), axis)) <= slack &&
                (best == nullptr || norm(gap(other)) < norm(gap(best))))
                best = other;
        }
        if (best != nullptr) relations.push_back({Relation::aligned(axis), {{id, 0}, {best->id, 0}}, Hold::Guessed});
    }
    return relations;
}

Relation joining(const Layout& layout, const Spot& own, const Anchor& target) {
    Relation relation{RelationKind::Coincident, {own.anchor, target}, Hold::Snapped};
    if (target.part == noPart || !isSketched(layout[target.part])) return relation;
    const Body other(layout[target.part]);
    const auto spot = std::ranges::find(other.spots, target, &Spot::anchor);
    if (spot == other.spots.end()) return relation;
    if (own.kind == KeyPoint::Kind::Centre && spot->kind == KeyPoint::Kind::Centre)
        relation.kind = RelationKind::Concentric;
    if (!other.isMiddle(*spot)) return relation;
    double least = infinity;
    for (auto a = other.spots.begin(); a != other.spots.end(); ++a) {
        for (auto b = a + 1; a->kind == KeyPoint::Kind::Corner && b != other.spots.end(); ++b) {
            if (b->kind != KeyPoint::Kind::Corner || distance(midpoint(a->at, b->at), spot->at) > slackOf(other.box) ||
                distance(a->at, b->at) >= least)
                continue;
            least = distance(a->at, b->at);
            relation = {RelationKind::Midpoint, {own.anchor, a->anchor, b->anchor}, Hold::Snapped};
        }
    }
    return relation;
}

Relation pointOnLine(const Anchor& point, const PlacedPart& part, const Curve& worldEdge, double slack) {
    const std::array<Anchor, 2> ends = endsOf(part, worldEdge);
    if (const std::optional<Axis> axis = constantOf(worldEdge, slack))
        return {Relation::aligned(*axis), {point, ends[0]}, Hold::Snapped};
    return {RelationKind::InLine, {point, ends[0], ends[1]}, Hold::Snapped};
}

}  // namespace gyradius
