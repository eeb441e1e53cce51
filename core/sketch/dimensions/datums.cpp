// The points from which automatic dimensions are measured.
#include "core/sketch/dimensions/datums.h"

#include "core/geometry/tolerances.h"
#include "core/sketch/features/tolerances.h"

#include <algorithm>

namespace gyradius {

Dimension dimensionAlong(const Anchor& from, const Anchor& to, Axis axis) {
    return {.kind = axis == Axis::X ? Dimension::Kind::Horizontal : Dimension::Kind::Vertical, .from = from, .to = to};
}

std::vector<Spot> datumsOf(const PlacedPart& part) {
    std::vector<Spot> spots = spotsOf(part);
    if (spots.front().kind == KeyPoint::Kind::Centre) return {spots.front()};
    std::erase_if(spots, [](const Spot& spot) {
        return spot.kind == KeyPoint::Kind::Midpoint || spot.kind == KeyPoint::Kind::Centre;
    });
    return spots;
}

std::vector<Spot> hubsOf(const PlacedPart& part) {
    const std::vector<Side> sides = isSketchedPolygon(part) ? sidesOf(part) : std::vector<Side>{};
    constexpr double leastBulge = 0.42;  // Just over a quarter's.
    std::vector<Spot> hubs;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const Curve& arc = sides[i].curve;
        if (std::abs(arc.bulge) > leastBulge &&
            distance(arc.tangentAt(1), sides[(i + 1) % sides.size()].curve.tangentAt(0)) <= tolerances::parallel)
            hubs.push_back({sides[i].centre(), arc.centre(), KeyPoint::Kind::Centre});
    }
    return hubs;
}

std::vector<Spot> outerSpotsOf(const Layout& layout, const PartIds& ids) {
    std::vector<Spot> spots;
    for (const PartId id : ids) {
        const bool hasArcs =
            std::ranges::any_of(layout[id].figure.corners, [](const Vertex& v) { return v.bulge != 0; });
        for (const Spot& spot : spotsOf(layout[id])) {
            if (spot.kind != KeyPoint::Kind::Centre && (spot.kind != KeyPoint::Kind::Midpoint || hasArcs))
                spots.push_back(spot);
        }
    }
    return spots;
}

Box boxAround(const Layout& layout, const PartIds& ids) {
    Box box;
    for (const PartId id : ids) box.add(boundsOf(layout[id].worldOutline()));
    return box;
}

std::vector<Dimension> overallDimensions(const Layout& layout, const PartIds& ids, bool roughly) {
    const std::vector<Spot> spots = outerSpotsOf(layout, ids);
    const Box box = boxAround(layout, ids);
    std::vector<Dimension> dimensions;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (spots.empty()) break;
        const auto [low, high] = extremesOf(spots, axis);
        if (roughly || std::abs(along((high.at - low.at) - (box.high - box.low), axis)) <=
                           sketch_tolerance::combinedSlack * slackOf(box))
            dimensions.push_back(dimensionAlong(low.anchor, high.anchor, axis));
    }
    return dimensions;
}

}  // namespace gyradius
