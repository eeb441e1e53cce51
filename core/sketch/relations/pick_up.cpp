#include "core/sketch/relations/pick_up.h"

#include "core/sketch/features/measurement.h"
#include "core/sketch/features/tolerances.h"
#include "core/sketch/solver/rank.h"

namespace gyradius {
namespace {

using RelationKind = Relation::Kind;
using Hold = Relation::Hold;

/// A part that touches more is a plate full of holes, or an import.
constexpr std::size_t mostNeighbours = 16;

struct Body {
    const PlacedPart* part;
    Outline outline;
    Box box;
    std::vector<Spot> spots;

    explicit Body(const PlacedPart& placed)
        : part(&placed), outline(placed.worldOutline()), box(boundsOf(outline)), spots(spotsOf(placed)) {}
    bool isRound() const { return spots.front().kind == KeyPoint::Kind::Centre; }
};

std::optional<Axis> constantOf(const Curve& line, double slack) {
    if (std::abs(line.start.x - line.end.x) <= slack) return Axis::X;
    return std::abs(line.start.y - line.end.y) <= slack ? std::optional(Axis::Y) : std::nullopt;
}

Relation onEdge(const Anchor& point, const Body& body, const Curve& edge, double slack) {
    const std::array<Anchor, 2> ends = endsOf(*body.part, edge);
    if (const std::optional<Axis> axis = constantOf(edge, slack))
        return {Relation::aligned(*axis), {point, ends[0]}, Hold::Snapped};
    return {RelationKind::InLine, {point, ends[0], ends[1]}, Hold::Snapped};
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
                relations.push_back(onEdge(end, other, b, slack));
                if (constantOf(b, slack)) break;
            }
        }
    }
}

void addMiddles(Relations& relations, const Body& own, const Body& other, double slack) {
    if (own.isRound() && other.isRound() && distance(own.spots[0].at, other.spots[0].at) <= slack)
        relations.push_back({RelationKind::Concentric, {own.spots[0].anchor, other.spots[0].anchor}, Hold::Loose});
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto [a, b] = extremesOf(own.spots, axis);
        const auto [c, d] = extremesOf(other.spots, axis);
        if (std::abs(along(own.box.centre() - other.box.centre(), axis)) <= slack &&
            std::abs(along(a.at + b.at - c.at - d.at, axis)) <= 2 * slack)
            relations.push_back({Relation::centred(axis), {a.anchor, b.anchor, c.anchor, d.anchor}, Hold::Loose});
    }
}

void addSharedPoints(Relations& relations, const Body& own, const Body& other, double slack) {
    for (const bool corners : {true, false}) {
        for (const Spot& a : own.spots) {
            for (const Spot& b : other.spots) {
                const bool both = a.kind == KeyPoint::Kind::Corner && b.kind == KeyPoint::Kind::Corner;
                // On a grid, a corner often falls on the middle of an edge by chance.
                const bool byChance = a.kind != b.kind && std::max(a.kind, b.kind) == KeyPoint::Kind::Midpoint;
                if (both != corners || byChance || distance(a.at, b.at) > slack) continue;
                for (const Axis axis : {Axis::X, Axis::Y}) {
                    if (corners) relations.push_back({Relation::aligned(axis), {a.anchor, b.anchor}, Hold::Snapped});
                    else
                        relations.push_back(
                            {Relation::centred(axis), {a.anchor, a.anchor, b.anchor, b.anchor}, Hold::Loose});
                }
            }
        }
    }
}

void addPointsOnEdges(Relations& relations, const Body& own, const Body& other, double slack) {
    for (const Spot& spot : own.spots) {
        if (spot.kind == KeyPoint::Kind::Midpoint || (spot.kind == KeyPoint::Kind::Centre && !own.isRound())) continue;
        for (const Curve& edge : other.outline) {
            const Foot foot = edge.isLine() ? nearest(edge, spot.at) : Foot{};
            if (foot.distance <= slack && foot.s > sketch_tolerance::length && foot.s < 1 - sketch_tolerance::length)
                relations.push_back(onEdge(spot.anchor, other, edge, slack));
        }
    }
}

void addGuides(Relations& relations, const Document& document, const Layout& layout, const Body& own) {
    const auto isBore = [&](const Part& part) { return part.hole && !part.hidden && part.shape->id == "circle"; };
    if (!isBore(*document.find(own.part->id))) return;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const PlacedPart* best = nullptr;
        const auto gap = [&](const PlacedPart* part) { return part->frame.origin - own.part->frame.origin; };
        for (std::size_t i = 0; i < document.parts.size(); ++i) {
            const PlacedPart* other = &layout.parts[i];
            if (other != own.part && isBore(document.parts[i]) &&
                std::abs(along(gap(other), axis)) <= slackOf(own.box) &&
                (best == nullptr || norm(gap(other)) < norm(gap(best))))
                best = other;
        }
        if (best != nullptr)
            relations.push_back({Relation::aligned(axis), {{own.part->id, 0}, {best->id, 0}}, Hold::Loose});
    }
}

/// A place that was given as a formula is meant as it stands.
bool isPlacedByFormula(const Part& part, Axis axis) {
    return part.at[axis].formula() != nullptr || std::ranges::any_of(part.corners, [axis](const Corner& corner) {
               return corner.at[axis].formula() != nullptr;
           });
}

/// Whether, of the parts that they join, the one that would follow has its place from a formula.
bool movesAFormula(const Document& document, const Equations& equations) {
    return std::ranges::any_of(equations, [&](const Equation& equation) {
        const std::vector<PartId> ids = equation.parts();
        if (ids.empty()) return false;
        const auto [first, last] =
            std::ranges::minmax(ids, {}, [&](PartId id) { return followingOrder(*document.find(id)); });
        const Part& part = *document.find(last);
        return first != last &&
               (isPlacedByFormula(part, equation.axis) || (!equation.isLinear() && isPlacedByFormula(part, Axis::Y)));
    });
}

void addTangents(Relations& relations, const std::vector<Side>& sides) {
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const Side& in = sides[i];
        const Side& out = sides[(i + 1) % sides.size()];
        if (in.to != out.from || distance(in.curve.tangentAt(1), out.curve.tangentAt(0)) > sketch_tolerance::angle)
            continue;
        if (in.curve.isArc() && out.curve.isArc())
            relations.push_back({RelationKind::TangentArcs, {in.centre(), in.to, out.centre(), in.to}, Hold::Snapped});
        else if (in.curve.isArc())
            relations.push_back({RelationKind::Tangent, {in.centre(), in.to, out.from, out.to}, Hold::Snapped});
        else if (out.curve.isArc())
            relations.push_back({RelationKind::Tangent, {out.centre(), in.to, in.from, in.to}, Hold::Snapped});
    }
}

}  // namespace

Relations ownRelations(const PlacedPart& part) {
    if (!isSketchedPolygon(part)) return {};
    const std::vector<Side> sides = sidesOf(part);
    const double slack = slackOf(boundsOf(part.worldOutline()));
    Relations relations;
    for (const Side& side : sides) {
        if (side.constant)
            relations.push_back({Relation::aligned(*side.constant), {side.from, side.to}, Hold::Snapped});
    }
    addTangents(relations, sides);
    for (auto side = sides.begin(); side != sides.end(); ++side) {
        for (auto other = side + 1; side->constant && other != sides.end(); ++other) {
            if (other->constant != side->constant || other->facing != side->facing ||
                std::abs(along(other->curve.start - side->curve.start, *side->constant)) > slack)
                continue;
            const bool inner =
                distance(side->curve.end, other->curve.start) < distance(side->curve.start, other->curve.end);
            relations.push_back({Relation::aligned(*side->constant),
                                 {inner ? side->to : side->from, inner ? other->from : other->to},
                                 Hold::Snapped});
        }
    }
    return relations;
}

Relations symmetryOf(const std::vector<Spot>& spots, Axis axis, Relation::Hold hold) {
    const std::vector<std::array<Spot, 2>> pairs = mirrorPairs(spots, axis);
    Relations relations;
    for (const auto& [low, high] : pairs) {
        relations.push_back(
            {Relation::centred(axis), {low.anchor, high.anchor, pairs[0][0].anchor, pairs[0][1].anchor}, hold});
        relations.push_back({Relation::aligned(across(axis)), {low.anchor, high.anchor}, hold});
    }
    return relations;
}

Contacts contactsOf(const Document& document, const Layout& layout, PartId id) {
    const auto isSketched = [](const PlacedPart& part) {
        return part.outline.size() <= 3 * mostSketchedCorners && !part.features().points.empty();
    };
    Contacts contacts;
    if (!isSketched(layout[id])) return contacts;
    const Body own(layout[id]);
    const Part& part = *document.find(id);
    std::size_t neighbours = 0;
    Relations points;
    for (std::size_t i = 0; i < document.parts.size() && neighbours < mostNeighbours; ++i) {
        const Part& next = document.parts[i];
        if (next.id == id || next.hidden || (next.hole && part.hole)) continue;
        Box both = boundsOf(layout.parts[i].worldOutline());
        if (!both.grown(slackOf(both)).meets(own.box) || !isSketched(layout.parts[i])) continue;
        ++neighbours;
        both.add(own.box);
        const double slack = slackOf(both);
        const Body other(layout.parts[i]);
        addFaces(contacts.faces, own, other, slack);
        addPointsOnEdges(contacts.places, own, other, slack);
        addPointsOnEdges(contacts.places, other, own, slack);
        addMiddles(contacts.places, own, other, slack);
        addSharedPoints(points, own, other, slack);
    }
    contacts.places.insert(contacts.places.end(), points.begin(), points.end());
    addGuides(contacts.guides, document, layout, own);
    for (Relations* list : {&contacts.faces, &contacts.places, &contacts.guides})
        std::erase_if(*list, [&](const Relation& relation) { return !isMet(relation, layout); });
    return contacts;
}

void keepNew(Document& document, const Layout& layout, const Relations& relations, Unknowns::Reach reach) {
    if (relations.empty()) return;
    Rank rank(document, layout, reach, System(document, layout).all());
    for (const Relation& relation : relations) {
        const Equations equations = equationsOf(relation, layout);
        if (!movesAFormula(document, equations) && rank.add(equations)) document.relations.push_back(relation);
    }
}

void pickUpNewSymmetry(Document& document, const Layout& before) {
    const auto isSolid = [&](PartId id) { return !document.find(id)->hole && !document.find(id)->hidden; };
    if (document.parts.size() < 2 || document.parts.size() > 4 * mostNeighbours) return;
    const Layout layout = layOut(document);
    Relations relations;
    for (const PlacedPart& part : layout.parts) {
        for (const Relation& relation : isSolid(part.id) ? contactsOf(document, layout, part.id).places : Relations{}) {
            if (relation.kind >= RelationKind::CentredX && relation.points[0] != relation.points[1] &&
                isSolid(relation.points[2].part) && !isMet(relation, before))
                relations.push_back(relation);
        }
    }
    keepNew(document, layout, relations, Unknowns::Reach::Places);
}

void pickUpRelations(Document& document, PartId id, bool fresh, bool byHand) {
    using Reach = Unknowns::Reach;
    const Layout layout = layOut(document);
    if (fresh) keepNew(document, layout, ownRelations(layout[id]), Reach::Plain);
    const Contacts contacts = contactsOf(document, layout, id);
    keepNew(document, layout, contacts.faces, byHand ? Reach::Plain : Reach::Places);
    keepNew(document, layout, contacts.places, Reach::Places);
    if (byHand) keepNew(document, layout, contacts.guides, Reach::Places);
}

}  // namespace gyradius
