#pragma once

#include "core/shapes/shape.h"

namespace gyradius {

/// The edges through the corners, with their arcs and rounded corners. Edges of no length are left out.
Outline polyline(const std::vector<Vertex>& corners, bool closed = true);

/// The arc that rounds the corner `at` between two straight edges.
Curve filletAt(Point before, Point at, Point after, double radius);

/// Each corner has three key points: itself, the middle of the edge that leaves it, and the centre of its arc.
inline constexpr int pointsPerCorner = 3;
std::vector<KeyPoint> polygonPoints(const std::vector<Vertex>& corners, bool closed = true);

}  // namespace gyradius
