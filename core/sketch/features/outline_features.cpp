#include "core/sketch/features/outline_features.h"

#include "core/geometry/integrals.h"
#include "core/geometry/tolerances.h"
#include "core/shapes/polygon.h"
#include "core/sketch/features/tolerances.h"

#include <tuple>

namespace gyradius {
namespace {

/// The ends of the two that are nearest to each other.
Span spanBetween(const Side& low, const Side& high, Axis axis) {
    Span span{axis, {}, {}, along(high.curve.start - low.curve.start, axis)};
    double least = infinity;
    for (const auto& [a, p] : {std::pair(low.from, low.curve.start), std::pair(low.to, low.curve.end)}) {
        for (const auto& [b, q] : {std::pair(high.from, high.curve.start), std::pair(high.to, high.curve.end)}) {
            if (distance(p, q) < least) span = {axis, a, b, span.length};
            least = std::min(least, distance(p, q));
        }
    }
    return span;
}

Span spanAlong(const Side& side, Axis axis) {
    const double run = along(side.curve.end - side.curve.start, axis);
    return run > 0 ? Span{axis, side.from, side.to, run} : Span{axis, side.to, side.from, -run};
}

}  // namespace

bool isSketchedPolygon(const PlacedPart& part) {
    return part.figure.shape->source == Shape::Source::Corners && part.figure.corners.size() <= mostSketchedCorners;
}

std::vector<Spot> spotsOf(const PlacedPart& part) {
    std::vector<Spot> spots;
    const std::vector<KeyPoint> points = part.features().points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (points[i].kind != KeyPoint::Kind::Unused)
            spots.push_back({{part.id, static_cast<int>(i)}, part.frame(points[i].at), points[i].kind});
    }
    return spots;
}

std::optional<Spot> spotAt(const std::vector<Spot>& spots, Point p, double slack) {
    std::optional<Spot> found;
    for (const Spot& spot : spots) {
        if (distance(spot.at, p) <= slack && (!found || spot.kind < found->kind)) found = spot;
    }
    return found;
}

std::array<Spot, 2> extremesOf(const std::vector<Spot>& spots, Axis axis) {
    const auto farthest = [&](double way) {
        return *std::ranges::min_element(spots, {}, [&](const Spot& spot) {
            return std::tuple(way * along(spot.at, axis), spot.kind, along(spot.at, across(axis)));
        });
    };
    return {farthest(1), farthest(-1)};
}

double slackOf(const Box& box) {
    // The second term is the rounding of the coordinates themselves, for a small part far from the origin.
    return tolerances::roundingNoise * box.size() + 8 * epsilon * box.reach();
}

double signedArea(const std::vector<Vertex>& corners) {
    double area = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Curve edge{corners[i].at - corners[0].at, corners[(i + 1) % corners.size()].at - corners[0].at,
                         corners[i].bulge};
        area += cross(edge.start, edge.end) / 2 + areaBesideChord(edge);
    }
    return area;
}

std::vector<Side> sidesOf(const PlacedPart& polygon) {
    const std::vector<Vertex>& corners = polygon.figure.corners;
    const double handedness = polygon.frame.determinant() < 0 ? -1 : 1;
    const double sense = signedArea(corners) * handedness < 0 ? -1 : 1;
    const double slack = slackOf(boundsOf(polygon.worldOutline()));
    const int count = static_cast<int>(corners.size());
    std::vector<Side> sides;
    for (int i = 0; i < count - (polygon.figure.closed ? 0 : 1); ++i) {
        const int next = (i + 1) % count;
        Side side{{polygon.id, pointsPerCorner * i},
                  {polygon.id, pointsPerCorner * next},
                  {polygon.frame(corners[i].at), polygon.frame(corners[next].at), corners[i].bulge * handedness}};
        const Point run = side.curve.end - side.curve.start;
        if (norm(run) <= slack) continue;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (!side.curve.isLine() || std::abs(along(run, axis)) > slack) continue;
            side.constant = axis;
            side.facing = along(leftOf(run), axis) * sense < 0 ? 1 : -1;
        }
        sides.push_back(side);
    }
    return sides;
}

std::vector<Span> spansOf(const PlacedPart& polygon) {
    const std::vector<Side> sides = sidesOf(polygon);
    std::vector<Span> spans;
    for (const Side& low : sides) {
        if (!low.constant) continue;
        const Axis axis = *low.constant;
        const Axis run = across(axis);
        if (!polygon.figure.closed) spans.push_back(spanAlong(low, run));
        for (const Side& high : sides) {
            const Box a = Box::around(low.curve.start, low.curve.end);
            const Box b = Box::around(high.curve.start, high.curve.end);
            const double overlap =
                std::min(along(a.high, run), along(b.high, run)) - std::max(along(a.low, run), along(b.low, run));
            if (high.constant != axis || high.facing == low.facing || along(b.low - a.low, axis) <= 0 || overlap <= 0)
                continue;
            spans.push_back(spanBetween(low, high, axis));
            if (low.facing > 0) spans.insert(spans.end(), {spanAlong(low, run), spanAlong(high, run)});
        }
    }
    std::stable_sort(spans.begin(), spans.end(), [](const Span& a, const Span& b) { return a.length < b.length; });
    return spans;
}

std::vector<std::array<Spot, 2>> mirrorPairs(const std::vector<Spot>& spots, Axis axis) {
    Box box;
    for (const Spot& spot : spots) box.add(spot.at);
    const double slack = sketch_tolerance::combinedSlack * slackOf(box);
    std::vector<std::array<Spot, 2>> pairs;
    for (const Spot& spot : spots) {
        const double reach = along(box.centre() - spot.at, axis);
        const Point image = spot.at + unitAlong(axis) * (2 * reach);
        // Where parts touch, the image on the same part is the one meant.
        const auto partner = std::ranges::min_element(spots, {}, [&](const Spot& other) {
            return std::tuple(distance(other.at, image) > slack, other.anchor.part != spot.anchor.part,
                              other.anchor != spot.anchor);
        });
        if (distance(partner->at, image) > slack) return {};
        if (reach >= -slack) pairs.push_back({spot, *partner});
    }
    // The outermost pair stands for the centre line.
    std::stable_sort(pairs.begin(), pairs.end(),
                     [&](const auto& a, const auto& b) { return along(a[0].at, axis) < along(b[0].at, axis); });
    return pairs;
}

}  // namespace gyradius
