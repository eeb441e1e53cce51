// Transverse shear by Jourawski's formula, VQ/(I t), for any axes and several materials. The width is smooth between
// the levels of the corners, so each such slab is sampled, and its maxima are found as roots of the stress's slope.

#include "core/topics/bending/shear.h"

#include "core/geometry/numeric.h"

#include "core/topics/bending/slabs.h"
#include <algorithm>

namespace gyradius::bending {
namespace {

/// How many times a curved side may span a slab. It bounds the time to some seconds.
constexpr double mostCurvedSpans = 3e6;
/// Relative to the force over the depth. A smaller shear flow is zero, as at a free edge, where the width may be zero
/// too.
constexpr double negligibleFlow = 1e-9;
/// In overlay tolerances, like the next two. Corners whose levels are this close start one slab.
constexpr double sameLevel = 8;
/// An edge this near to a cut lies along it. It exceeds `sameLevel`, so that it covers every merged corner.
constexpr double edgeOnCut = 10;
/// A narrower width is a point of contact, which carries no flow.
constexpr double leastWidth = 100;

SlabSweep sweepOf(const Shear& shear, const Results& results, Axis axis) {
    const Overlay& overlay = results.region.overlay;
    const auto* transformed = results.answers.find<Transformed>();
    std::vector<Side> sides;
    for (const Curve& curve : overlay.boundary) sides.push_back({&curve, 1, transformed == nullptr ? 1.0 : 0.0});
    if (transformed != nullptr) {
        for (const Transformed::Material& material : transformed->materials) {
            for (const Curve& curve : material.outline) sides.push_back({&curve, 0, material.ratio});
        }
    }
    const Point centroid = (transformed != nullptr ? transformed->properties : areaOf(results)).localCentroid;
    SlabSweep sweep(sides, axis, {shear.rate, centroid}, sameLevel * overlay.tolerance);
    if (sweep.curvedSpans() > mostCurvedSpans) throw Unanswerable(Diagnostic::of(words::shearTooIntricate));
    return sweep;
}

Shear profileAlong(Shear shear, const Results& results, Axis axis) {
    const Region& region = results.region;
    SlabSweep sweep = sweepOf(shear, results, axis);
    const std::vector<double>& levels = sweep.levels();
    const double depth = levels.back() - levels.front();
    const double offset = along(region.origin, axis);
    shear.axis = axis;
    const auto stressAt = [&](const Slab& slab, double level, double width) {
        const double flow = slab.flowAt(level);
        if (std::abs(flow) * depth < negligibleFlow * norm(shear.force)) return 0.0;
        if (width <= leastWidth * region.overlay.tolerance)
            throw Unanswerable(Diagnostic::of(
                words::shearUnjoined,
                areaOf(results).centroid + unitAlong(axis) * (level + offset - along(areaOf(results).centroid, axis))));
        if (std::abs(flow / width) > shear.greatest * (1 + tolerances::roundingNoise))
            std::tie(shear.greatest, shear.level) = std::pair(std::abs(flow / width), level);
        return flow / width;
    };
    sweep.run([&](const Slab& slab, double joining) {
        // At a step, only the width that joins its two sides carries the flow.
        shear.diagram.push_back({stressAt(slab, slab.low, joining), slab.low + offset});
        const double height = slab.high - slab.low;
        const int steps = std::max(levels.size() > 200 ? 2 : 6, static_cast<int>(48 * height / depth));
        Point before;
        for (int k = 0; k <= steps; ++k) {
            const double level = k == steps ? slab.high : slab.low + height * k / steps;
            shear.diagram.push_back({stressAt(slab, level, slab.widthAt(level)), level + offset});
            const double within = std::clamp(level, slab.low + tolerances::endOfRange * height,
                                             slab.high - tolerances::endOfRange * height);
            const Point now{within, slab.slopeAt(within)};
            if (k > 0 && oppositeSigns(before.y, now.y)) {
                const double extremum =
                    findRoot([&](double place) { return slab.slopeAt(place); }, before.x, now.x, before.y, now.y);
                // Where a nearby sample ties with the exact maximum, report the level of the exact one.
                if (std::abs(stressAt(slab, extremum, slab.widthAt(extremum))) >=
                        shear.greatest * (1 - tolerances::roundingNoise) &&
                    std::abs(extremum - shear.level) < height / steps)
                    shear.level = extremum;
            }
            before = now;
        }
    });
    shear.chords =
        chordsAt(region.overlay.boundary, axis, shear.level, edgeOnCut * region.overlay.tolerance, OnEdge::BothSides);
    shear.level = tidy(shear.level + offset, depth);
    return shear;
}

}  // namespace

Shear Shear::of(Point force, const Results& results) {
    const auto* transformed = results.answers.find<Transformed>();
    const Principal& principal = (transformed != nullptr ? transformed->properties : areaOf(results)).principal;
    const Frame axes = Frame::placed({}, principal.angle);
    const Point own = axes.inverse().turn(force);
    const Shear shear{force, axes.turn({own.x / principal.i2, own.y / principal.i1})};
    Shear found = profileAlong(shear, results, force.y != 0 || force.x == 0 ? Axis::Y : Axis::X);
    if (force.x == 0 || force.y == 0) return found;
    Shear other = profileAlong(shear, results, Axis::X);
    return other.greatest > found.greatest * (1 + tolerances::roundingNoise) ? other : found;
}

void answerShear(Point force, Results& results) {
    try {
        if (force != Point{}) results.answers.put(Shear::of(force, results));
    } catch (const Unanswerable& cause) {
        results.warnings.push_back(cause.diagnostic);
    }
}

double Shear::flowAt(const Results& results, Axis across, double place) const {
    const auto* transformed = results.answers.find<Transformed>();
    const Point centroid = (transformed != nullptr ? transformed->properties : areaOf(results)).localCentroid;
    Moments beyond = transformed != nullptr ? Moments{} : momentsBeyond(results.region.overlay.boundary, across, place);
    for (const Transformed::Material& material : results.answers.get<Transformed>().materials)
        beyond += momentsBeyond(material.outline, across, place) * material.ratio;
    const Point moments = Point{beyond.first(Axis::X), beyond.first(Axis::Y)} +
                          (unitAlong(across) * place - centroid) * static_cast<double>(beyond.area);
    return dot(rate, moments);
}

}  // namespace gyradius::bending
