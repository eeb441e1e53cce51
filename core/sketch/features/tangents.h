#pragma once

#include "core/geometry/curve.h"

namespace gyradius {

/// Where the tangents from a point touch an arc. There are none from a point on or within its circle.
std::vector<Point> tangentPointsFrom(const Curve& arc, Point from);
/// Where the lines that touch both arcs touch the first.
std::vector<Point> commonTangentPoints(const Curve& arc, const Curve& other);

}  // namespace gyradius
