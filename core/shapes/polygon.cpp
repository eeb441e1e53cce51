#include "core/shapes/polygon.h"

#include "core/geometry/paths.h"

namespace gyradius {

Curve filletAt(Point before, Point at, Point after, double radius) {
    const Point in = normalised(at - before);
    const Point out = normalised(after - at);
    const double halfTurnTangent = cross(in, out) / (1 + dot(in, out));
    const double setback = radius * std::abs(halfTurnTangent);
    return {at - in * setback, at + out * setback,
            halfTurnTangent / (1 + std::sqrt(1 + halfTurnTangent * halfTurnTangent))};
}

Outline polyline(const std::vector<Vertex>& corners, bool closed) {
    const std::size_t count = corners.size();
    const auto turnAt = [&](std::size_t i) {
        const Vertex& corner = corners[i];
        if (corner.radius == 0) return Curve{corner.at, corner.at};
        return filletAt(corners[(i + count - 1) % count].at, corner.at, corners[(i + 1) % count].at, corner.radius);
    };
    Box box;
    for (const Vertex& corner : corners) box.add(corner.at);
    const double noise = 4 * epsilon * box.reach();
    Outline outline;
    outline.reserve(count);
    for (std::size_t i = 0; i + (closed ? 0 : 1) < count; ++i) {
        const Curve turn = turnAt(i);
        if (distance(turn.start, turn.end) > noise) outline.push_back(turn);
        const Point next = turnAt(i + 1 == count ? 0 : i + 1).start;
        if (distance(turn.end, next) > noise) outline.push_back({turn.end, next, corners[i].bulge});
    }
    weld(outline, closed);
    return outline;
}

std::vector<KeyPoint> polygonPoints(const std::vector<Vertex>& corners, bool closed) {
    using Kind = KeyPoint::Kind;
    const std::size_t count = corners.size();
    std::vector<KeyPoint> points;
    points.reserve(pointsPerCorner * count);
    for (std::size_t i = 0; i < count; ++i) {
        const Vertex& corner = corners[i];
        const Curve edge{corner.at, corners[(i + 1) % count].at, corner.bulge};
        const bool hasEdge = (closed || i + 1 < count) && edge.start != edge.end;
        points.push_back({corner.at, Kind::Corner});
        points.push_back({edge.pointAt(0.5), hasEdge ? Kind::Midpoint : Kind::Unused});
        if (corner.radius > 0)
            points.push_back(
                {filletAt(corners[(i + count - 1) % count].at, corner.at, edge.end, corner.radius).centre(),
                 Kind::Centre});
        else if (hasEdge && edge.isArc()) points.push_back({edge.centre(), Kind::Centre});
        else points.push_back({corner.at, Kind::Unused});
    }
    return points;
}

}  // namespace gyradius
