#include "core/analysis/starting_points.h"

#include "core/analysis/rows.h"
#include "core/formula/number_text.h"

namespace gyradius {
namespace {

/// The lowest point of the material or the wires on one side.
Point footOf(const Results& results, double side) {
    Outline outline = results.region.inWorld(results.region.overlay.boundary);
    if (!results.area) {
        for (const PlacedPart& part : results.layout.parts) {
            for (const Curve& curve : part.worldOutline()) outline.push_back(curve);
        }
    }
    const Point p = farthest(outline, {side, -1});
    return {tidy(p.x, results.bounds().size()), tidy(p.y, results.bounds().size())};
}

}  // namespace

Revolve startingRevolve(const Results& results) {
    const Box box = results.bounds();
    if (box.low.x >= 0 || box.high.x <= 0) return {};
    return {{tidy(box.low.x), 0}};
}

Loads startingLoads(const Results& results) {
    if (!results.area) return {};
    // A sagging moment that gives about 100 MPa, if it is in newtons.
    const double stress = convert(100, Measure::Stress, Unit::Millimetre, results.layout.scope.unit);
    return {.mx = -readNumber(numberText(stress * moduliOf(results.region, *results.area).bottom, 1)).value_or(1)};
}

Cut startingCut(const Results& results) {
    return {Axis::Y, tidy(results.area.value_or(AreaProperties{}).centroid.y)};
}

Supports startingSupports(const Results& results) {
    return {ValuePoint::of(footOf(results, -1)), ValuePoint::of(footOf(results, 1))};
}

}  // namespace gyradius
