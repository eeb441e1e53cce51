#pragma once

#include "core/geometry/paths.h"

#include <variant>

namespace gyradius {

/// A line or an arc.
struct ArcEdge {
    Point start{};
    Point end{};
    double bulge = 0;
    bool operator==(const ArcEdge&) const = default;
};

/// centre + u cos t + v sin t, for t in degrees rising from `from` to `to`.
struct EllipseEdge {
    Point centre{};
    Point u{};
    Point v{};
    double from = 0;
    double to = 360;
    bool operator==(const EllipseEdge&) const = default;
};

/// One span of a spline.
struct BezierEdge {
    std::vector<ControlPoint> points;
    bool operator==(const BezierEdge&) const = default;
};

/// An edge as a drawing gives it. It keeps its kind under any stretch, except that an arc may become elliptic.
using Edge = std::variant<ArcEdge, EllipseEdge, BezierEdge>;

Point startOf(const Edge& edge);
Point endOf(const Edge& edge);
Edge reversed(const Edge& edge);
Edge transformed(const Edge& edge, const Frame& frame);
void appendCurves(Outline& outline, const Edge& edge);
/// The curves of the edges in order, with a straight line over any gap between them.
Outline loopOf(const std::vector<Edge>& edges);

}  // namespace gyradius
