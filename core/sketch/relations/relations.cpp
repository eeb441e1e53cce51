#include "core/sketch/relations/relations.h"

#include "core/geometry/tolerances.h"
#include "core/shapes/polygon.h"
#include "core/sketch/features/measurement.h"
#include "core/sketch/features/tolerances.h"
#include "core/sketch/solver/rank.h"
#include "core/sketch/solver/solver.h"

#include <set>

namespace gyradius {
namespace {

using Ways = std::vector<std::vector<Relation>>;

Point placeOfAnchor(const Layout& layout, const Anchor& anchor) {
    return layout.pointOf(anchor).value_or(Point{});
}

/// The key point of an arc that lies at one of `others`, or else its first.
Anchor rimAt(const Layout& layout, const Picked& arc, std::span<const Anchor> others) {
    const double slack =
        tolerances::samePlace * distance(placeOfAnchor(layout, arc.points[0]), placeOfAnchor(layout, arc.points[1]));
    for (const Anchor& rim : std::span(arc.points).subspan(1)) {
        for (const Anchor& other : others) {
            if (distance(placeOfAnchor(layout, rim), placeOfAnchor(layout, other)) <= slack) return rim;
        }
    }
    return arc.points[1];
}

/// Puts two points, or their edges, equally far from the middle of the solids.
Relation centring(const Document& document, const Layout& layout, const Anchor& a, const Anchor& b, Axis axis) {
    std::vector<Spot> spots;
    for (const Part& part : document.parts) {
        if (!part.hole && !part.hidden) std::ranges::copy(spotsOf(layout[part.id]), std::back_inserter(spots));
    }
    if (spots.empty()) spots.emplace_back();
    const auto [low, high] = extremesOf(spots, axis);
    return {Relation::centred(axis), {a, b, low.anchor, high.anchor}};
}

Ways waysForLines(const Document& document, const Layout& layout, const std::vector<Anchor>& p) {
    using Kind = Relation::Kind;
    Ways ways{{{Kind::Parallel, p}},
              {{Kind::Perpendicular, p}},
              {{Kind::Equal, p}},
              {{Kind::InLine, {p[2], p[0], p[1]}}, {Kind::InLine, {p[3], p[0], p[1]}}}};
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (isMet({Relation::aligned(axis), {p[0], p[1]}}, layout) &&
            isMet({Relation::aligned(axis), {p[2], p[3]}}, layout))
            ways.insert(ways.end(),
                        {{{Relation::centred(across(axis)), p}}, {centring(document, layout, p[0], p[2], axis)}});
    }
    return ways;
}

/// A line that ends on another part's arc is meant to touch it at that end.
std::vector<Relation> tangencyTo(const Layout& layout, const Picked& arc, const std::vector<Anchor>& ends) {
    using Kind = Relation::Kind;
    const Anchor centre = arc.points[0];
    const Anchor rim = rimAt(layout, arc, ends);
    const auto onArc = [&](std::size_t end) { return Relation{Kind::OnArc, {ends[end], centre, arc.points[1]}}; };
    const bool first = isMet(onArc(0), layout);
    if (ends[0].part == centre.part || first == isMet(onArc(1), layout))
        return {{Kind::Tangent, {centre, rim, ends[0], ends[1]}}};
    const std::size_t end = first ? 0 : 1;
    return {{Kind::Tangent, {centre, ends[end], ends[0], ends[1]}}, onArc(end)};
}

Ways waysWithArc(const Layout& layout, const Picked& other, const Picked& arc) {
    using Kind = Relation::Kind;
    const Anchor centre = arc.points[0];
    const std::vector<Anchor>& p = other.points;
    Ways ways;
    if (other.kind == Picked::Kind::Line) {
        if (arc.points.size() > 1) ways.push_back(tangencyTo(layout, arc, p));
        ways.push_back({{Kind::InLine, {centre, p[0], p[1]}}});
        return ways;
    }
    for (const Kind kind : {Kind::Concentric, Kind::Horizontal, Kind::Vertical})
        ways.push_back({{kind, {centre, p[0]}}});
    if (arc.points.size() < 2) return ways;
    if (other.kind == Picked::Kind::Point) ways.push_back({{Kind::OnArc, {p[0], centre, arc.points[1]}}});
    if (p.size() < 2) return ways;
    const std::array rim{rimAt(layout, arc, std::span(p).subspan(1))};
    ways.push_back({{Kind::Equal, {centre, arc.points[1], p[0], p[1]}}});
    ways.push_back({{Kind::TangentArcs, {centre, rim[0], p[0], rimAt(layout, other, rim)}}});
    return ways;
}

/// A side can be both horizontal and vertical, but only by having no length.
void refuseShrunkenSide(const Document& document, const Layout& before, const Relation& relation) {
    const Anchor a = relation.points[0];
    const Anchor b = relation.points[1];
    if (relation.kind < Relation::Kind::Horizontal || relation.kind > Relation::Kind::Perpendicular || a.part != b.part)
        return;
    const Layout after = layOut(document);
    if (distance(placeOfAnchor(after, a), placeOfAnchor(after, b)) >
        sketch_tolerance::collapsed * distance(placeOfAnchor(before, a), placeOfAnchor(before, b)))
        return;
    std::vector<Source> sources;
    for (std::size_t i = 0; i < document.relations.size(); ++i) {
        const std::vector<Anchor>& points = document.relations[i].points;
        if (std::ranges::count(points, a) > 0 && std::ranges::count(points, b) > 0)
            sources.push_back({Source::Kind::Relation, i});
    }
    refuseSources(document, after, Code::RelationsDisagree, sources);
}

/// Calls `link` with each two parts of which the second is placed from the first.
template <class Link>
void forEachLink(const Document& document, const Link& link) {
    const auto among = [&](const std::vector<Anchor>& anchors, bool guessed) {
        for (const Anchor& a : anchors) {
            for (const Anchor& b : anchors) {
                const Part* leader = document.find(a.part);
                const Part* follower = document.find(b.part);
                if (leader != nullptr && follower != nullptr && followingOrder(*leader) < followingOrder(*follower) &&
                    !(guessed && leader->hole))
                    link(a.part, b.part);
            }
        }
    };
    for (const Relation& relation : document.relations) {
        const bool guessed = relation.hold == Relation::Hold::Guessed;
        // A part that is merely in line with another does not go where that goes.
        if (!guessed || !relation.isAlignment()) among(relation.points, guessed);
    }
    for (const Dimension& dimension : document.dimensions) {
        if (dimension.value) among(dimension.anchors(), false);
    }
}

}  // namespace

std::optional<Picked> pickedCurve(const PlacedPart& part, const Curve& worldCurve) {
    if (worldCurve.span) return std::nullopt;
    if (worldCurve.isLine()) {
        const auto [from, to] = endsOf(part, worldCurve);
        return from == to ? std::nullopt : std::optional(Picked{Picked::Kind::Line, {from, to}});
    }
    if (const std::optional<Dimension> radius = radiusDimensionAt(part, worldCurve); radius && radius->key.empty()) {
        const int start = radius->to.point - 1;
        const int end = (start + pointsPerCorner) % (pointsPerCorner * static_cast<int>(part.figure.corners.size()));
        return Picked{Picked::Kind::Arc, {radius->from, radius->to, {part.id, start}, {part.id, end}}};
    }
    const std::vector<Spot> spots = spotsOf(part);
    const double slack = tolerances::samePlace * worldCurve.radius();
    const auto centre =
        std::ranges::find_if(spots, [&](const Spot& spot) { return distance(spot.at, worldCurve.centre()) <= slack; });
    if (centre == spots.end()) return std::nullopt;
    Picked arc{Picked::Kind::Arc, {centre->anchor}};
    for (const Spot& spot : spots) {
        if (centre == spots.begin() && std::abs(distance(spot.at, centre->at) - worldCurve.radius()) <= slack)
            arc.points.push_back(spot.anchor);
    }
    return arc;
}

Ways relationsFor(const Document& document, const Layout& layout, std::vector<Picked> picks) {
    using Kind = Relation::Kind;
    std::stable_sort(picks.begin(), picks.end(), [](const Picked& a, const Picked& b) { return a.kind < b.kind; });
    std::string kinds;
    std::vector<Anchor> p;
    for (const Picked& pick : picks) {
        kinds += "PLA"[static_cast<std::size_t>(pick.kind)];
        p.insert(p.end(), pick.points.begin(), pick.points.end());
    }
    if (kinds == "L") return {{{Kind::Horizontal, p}}, {{Kind::Vertical, p}}};
    if (kinds == "PL") return {{{Kind::InLine, p}}, {{Kind::Midpoint, p}}};
    if (kinds == "PPL") return {{{Kind::Symmetric, p}}};
    if (kinds == "LL") return waysForLines(document, layout, p);
    if (kinds.size() == 2 && kinds[1] == 'A') return waysWithArc(layout, picks[0], picks[1]);
    if (kinds != "PP") return {};
    const Point gap = placeOfAnchor(layout, p[1]) - placeOfAnchor(layout, p[0]);
    const Axis axis = std::abs(gap.x) >= std::abs(gap.y) ? Axis::X : Axis::Y;
    return {{{Kind::Coincident, p}},
            {{Kind::Horizontal, p}},
            {{Kind::Vertical, p}},
            {centring(document, layout, p[0], p[1], axis), {Relation::aligned(across(axis)), p}}};
}

void addRelations(Document& document, const std::vector<Relation>& relations) {
    bool added = false;
    for (const Relation& relation : relations) {
        const Document before = document;
        const Layout layout = layOut(before);
        Equations equations = equationsOf(relation, layout);
        for (Equation& equation : equations) equation.source = {Source::Kind::Relation, before.relations.size()};
        Rank rank(before, layout, Unknowns::Reach::Plain, withoutGuesses(before, System(before, layout).all()),
                  equations);
        if (!rank.add(equations) && isMet(relation, layout)) continue;
        added = true;
        document.relations.push_back(relation);
        solve(document, {before, layout, Change::Manner::Typed, {Source::Kind::Relation, before.relations.size()}});
        refuseShrunkenSide(document, layout, relation);
    }
    if (!added) refuse(Code::HoldsAlready);
}

bool bearsOn(const Relation& relation, PartId id) {
    return std::ranges::any_of(relation.points, [id](const Anchor& anchor) { return anchor.part == id; });
}

void releaseBroken(Document& document, const PartIds& ids, bool all) {
    if (document.relations.empty()) return;
    releaseUnmet(document, layOut(document), [&](const Relation& relation) {
        return (all || relation.hold != Relation::Hold::Firm) &&
               std::ranges::any_of(relation.points, [&](const Anchor& anchor) { return holds(ids, anchor.part); });
    });
}

void releaseCentring(Document& document, const Layout& layout, const std::vector<std::size_t>& indices, Axis axis) {
    const std::vector<Relation> all = std::exchange(document.relations, {});
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (std::ranges::count(indices, i) == 0) document.relations.push_back(all[i]);
        else if (const std::vector<Relation> halves = halvesOf(all[i], layout); !halves.empty())
            document.relations.push_back(halves[static_cast<std::size_t>(across(axis))]);
    }
}

void releaseFromOthers(Document& document, const PartIds& ids) {
    std::erase_if(document.relations, [&](const Relation& relation) {
        const auto own =
            std::ranges::count_if(relation.points, [&](const Anchor& anchor) { return holds(ids, anchor.part); });
        return own > 0 &&
               own + std::ranges::count(relation.points, noPart, &Anchor::part) < std::ssize(relation.points);
    });
}

PartIds withFollowers(const Document& document, PartIds ids) {
    std::map<std::pair<bool, PartId>, PartIds> leaders;
    forEachLink(document, [&](PartId leader, PartId follower) {
        leaders[followingOrder(*document.find(follower))].push_back(leader);
    });
    std::set<PartId> moving(ids.begin(), ids.end());
    const auto moves = [&](PartId id) { return moving.contains(id); };
    for (const auto& [follower, own] : leaders) {
        if (std::ranges::all_of(own, moves)) moving.insert(follower.second);
    }
    return {moving.begin(), moving.end()};
}

}  // namespace gyradius
