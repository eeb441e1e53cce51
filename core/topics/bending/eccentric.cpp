#include "core/topics/bending/eccentric.h"

#include "core/geometry/slicing.h"
#include "core/support/number_text.h"

namespace gyradius::bending {
namespace {

/// Counter-clockwise, by Andrew's monotone chain.
std::vector<Point> convexHull(std::vector<Point> points, double slack) {
    std::sort(points.begin(), points.end(), [](Point a, Point b) { return std::pair(a.x, a.y) < std::pair(b.x, b.y); });
    std::vector<Point> hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t base = hull.size();
        for (const Point p : points) {
            while (hull.size() >= base + 2 && cross(hull.back() - hull[hull.size() - 2], p - hull.back()) <= 0)
                hull.pop_back();
            hull.push_back(p);
        }
        hull.pop_back();
        std::reverse(points.begin(), points.end());
    }
    hull.erase(std::unique(hull.begin(), hull.end(), [&](Point a, Point b) { return distance(a, b) <= slack; }),
               hull.end());
    return hull;
}

}  // namespace

std::vector<Point> kernOf(const Region& region, const AreaProperties& area) {
    std::vector<Point> points;
    for (const Curve& curve : region.overlay.boundary) {
        // A curve that bends away from the material is never on the hull.
        const int steps =
            cross(curve.pointAt(0.5) - curve.start, curve.end - curve.start) > 0 && !curve.isLine() ? 32 : 1;
        for (int i = 0; i < steps; ++i)
            points.push_back(curve.pointAt(static_cast<double>(i) / steps) - area.localCentroid);
    }
    constexpr double shortestEdge = 1e-7;  // Of the section's size. A shorter one has no reliable direction.
    const std::vector<Point> hull = convexHull(std::move(points), shortestEdge * area.localBounds.size());
    const Inertia& inertia = area.centroidal;
    std::vector<Point> kern;
    for (std::size_t i = 0; i < hull.size(); ++i) {
        // The force whose neutral axis is this edge of the hull.
        const Point normal = -leftOf(hull[(i + 1) % hull.size()] - hull[i]);
        const Point spread{inertia.iy * normal.x + inertia.ixy * normal.y,
                           inertia.ixy * normal.x + inertia.ix * normal.y};
        if (const Point p = area.centroid - spread / (area.area * dot(normal, hull[i])); isFinite(p)) kern.push_back(p);
    }
    return kern;
}

std::vector<Point> kernOf(const Results& results) {
    const auto* transformed = results.answers.find<Transformed>();
    return kernOf(results.region, transformed != nullptr ? transformed->properties : areaOf(results));
}

KernSide sideOfKern(const Results& results, Point at) {
    const Stress stress = stressOf({.n = 1, .forceAt = ValuePoint::of(at)}, results.layout.scope, results.region,
                                   areaOf(results), results.answers.find<Transformed>());
    const double noise = tolerances::sameValue * stress.highest.value;
    if (std::abs(stress.lowest.value) <= noise) return KernSide::OnEdge;
    return stress.lowest.value > 0 ? KernSide::Inside : KernSide::Outside;
}

void startEccentricForce(Document& document, const Results& results) {
    if (!results.area) return;
    const AreaProperties& area = *results.area;
    Loads& loads = document.questions.get<Loads>();
    // The moment with which bending starts is not the user's, and would add to the force's unnoticed.
    if (loads == startingLoads(results)) loads = {};
    const double stress = convert(10, units::stress, Unit::Millimetre, results.layout.scope.unit);
    if (loads.n.is(0)) loads.n = -readNumber(numberText(stress * area.area, 1)).value_or(1);
    const auto* transformed = results.answers.find<Transformed>();
    const Point centroid = (transformed != nullptr ? transformed->properties : area).centroid;
    loads.forceAt = {tidy(centroid.x, area.bounds.size()), tidy(area.bounds.high.y, area.bounds.size())};
}

}  // namespace gyradius::bending
