#include "core/sketch/relations/own_shape.h"

#include "core/geometry/tolerances.h"

namespace gyradius {
namespace {

using RelationKind = Relation::Kind;
using Hold = Relation::Hold;

void addTangents(Relations& relations, const std::vector<Side>& sides) {
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const Side& in = sides[i];
        const Side& out = sides[(i + 1) % sides.size()];
        if (in.to != out.from || distance(in.curve.tangentAt(1), out.curve.tangentAt(0)) > tolerances::parallel)
            continue;
        if (in.curve.isArc() && out.curve.isArc())
            relations.push_back({RelationKind::TangentArcs, {in.centre(), in.to, out.centre(), in.to}, Hold::Snapped});
        else if (in.curve.isArc())
            relations.push_back({RelationKind::Tangent, {in.centre(), in.to, out.from, out.to}, Hold::Snapped});
        else if (out.curve.isArc())
            relations.push_back({RelationKind::Tangent, {out.centre(), in.to, in.from, in.to}, Hold::Snapped});
    }
}

/// None for a part with too many to have been sketched.
std::vector<Spot> sketchedSpotsOf(const PlacedPart& part) {
    return part.figure.corners.size() > mostSketchedCorners ? std::vector<Spot>{} : spotsOf(part);
}

}  // namespace

Relations squareAndTangentSides(const PlacedPart& part) {
    if (!isSketchedPolygon(part)) return {};
    const std::vector<Side> sides = sidesOf(part);
    Relations relations;
    for (const Side& side : sides) {
        if (side.constant)
            relations.push_back({Relation::aligned(*side.constant), {side.from, side.to}, Hold::Snapped});
    }
    addTangents(relations, sides);
    return relations;
}

Relations sidesInLine(const PlacedPart& part) {
    if (!isSketchedPolygon(part)) return {};
    const std::vector<Side> sides = sidesOf(part);
    const double slack = slackOf(boundsOf(part.worldOutline()));
    Relations relations;
    for (auto side = sides.begin(); side != sides.end(); ++side) {
        for (auto other = side + 1; side->constant && other != sides.end(); ++other) {
            if (other->constant != side->constant || other->facing != side->facing ||
                std::abs(along(other->curve.start - side->curve.start, *side->constant)) > slack)
                continue;
            const bool inner =
                distance(side->curve.end, other->curve.start) < distance(side->curve.start, other->curve.end);
            relations.push_back({Relation::aligned(*side->constant),
                                 {inner ? side->to : side->from, inner ? other->from : other->to},
                                 Hold::Guessed});
        }
    }
    return relations;
}

Relations ownRelations(const PlacedPart& part) {
    Relations relations = squareAndTangentSides(part);
    std::ranges::copy(sidesInLine(part), std::back_inserter(relations));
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

Relations ownSymmetry(const PlacedPart& part) {
    std::vector<Spot> corners = sketchedSpotsOf(part);
    std::erase_if(corners, [](const Spot& spot) { return spot.kind != KeyPoint::Kind::Corner; });
    Relations relations;
    // Two corners are always each other's mirror image, and the corners of a graph say nothing of its curves.
    if (corners.size() < 3 || part.figure.shape->hasGraphs()) return relations;
    for (const Axis axis : {Axis::X, Axis::Y})
        std::ranges::copy(symmetryOf(corners, axis, Hold::Guessed), std::back_inserter(relations));
    // The last is released first, so the flanges of an I stay centred when they get different widths.
    std::stable_partition(relations.begin(), relations.end(), std::not_fn(&Relation::isAlignment));
    return relations;
}

Relations placeOnAxes(const PlacedPart& part) {
    const std::vector<Spot> spots = sketchedSpotsOf(part);
    Relations relations;
    if (spots.empty()) return relations;
    const double slack = slackOf(boundsOf(part.worldOutline()));
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto offer = [&](const Spot& spot) {
            if (spot.kind != KeyPoint::Kind::Midpoint && std::abs(along(spot.at, axis)) <= slack)
                relations.push_back({Relation::aligned(axis), {spot.anchor, {}}, Hold::Guessed});
        };
        if (spots.front().kind == KeyPoint::Kind::Centre) offer(spots.front());
        const auto [low, high] = extremesOf(spots, axis);
        if (std::abs(along(low.at + high.at, axis)) <= slack && !mirrorPairs(spots, axis).empty())
            relations.push_back({Relation::centred(axis), {low.anchor, high.anchor, {}, {}}, Hold::Guessed});
        offer(low);
        offer(high);
        for (const Spot& spot : spots) offer(spot);
    }
    return relations;
}

}  // namespace gyradius
