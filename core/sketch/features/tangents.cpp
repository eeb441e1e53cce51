// A line with the unit normal n touches a circle at centre + n r. It touches a second circle, whose centre is d away,
// if n · d is the difference of the radii, or their sum for a line that passes between them. A point is a circle of no
// radius.

#include "core/sketch/features/tangents.h"

#include "core/geometry/tolerances.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

/// Of the lines that touch the arc's circle and another, pointing out of the first. A negative radius gives those that
/// pass between the two.
std::vector<Point> tangentNormals(const Curve& arc, Point centre, double radius) {
    const Point gap = centre - arc.centre();
    const double cosine = (arc.radius() - radius) / norm(gap);
    if (norm(gap) <= tolerances::samePlace * arc.radius() || !(std::abs(cosine) < 1 - tolerances::samePlace)) return {};
    const Point ahead = normalised(gap) * cosine;
    const Point aside = leftOf(normalised(gap)) * std::sqrt(1 - cosine * cosine);
    return {ahead + aside, ahead - aside};
}

/// The point of the arc in that direction from its centre, if it reaches so far round.
std::optional<Point> pointFacing(const Curve& arc, Point normal) {
    const Point p = arc.centre() + normal * arc.radius();
    if (nearest(arc, p).distance > tolerances::samePlace * arc.radius()) return std::nullopt;
    const double scale = norm(arc.centre()) + arc.radius();
    return Point{tidy(p.x, scale), tidy(p.y, scale)};
}

}  // namespace

std::vector<Point> tangentPointsFrom(const Curve& arc, Point from) {
    std::vector<Point> points;
    for (const Point normal : tangentNormals(arc, from, 0)) {
        if (const std::optional<Point> p = pointFacing(arc, normal)) points.push_back(*p);
    }
    return points;
}

std::vector<Point> commonTangentPoints(const Curve& arc, const Curve& other) {
    std::vector<Point> points;
    for (const double side : {1.0, -1.0}) {
        for (const Point normal : tangentNormals(arc, other.centre(), side * other.radius())) {
            const std::optional<Point> p = pointFacing(arc, normal);
            if (p && pointFacing(other, normal * side)) points.push_back(*p);
        }
    }
    return points;
}

}  // namespace gyradius
