#include "core/topics/fluid/fluid.h"

#include "core/formula/reading.h"
#include "core/geometry/slicing.h"
#include "core/support/number_text.h"

namespace gyradius::fluid {
namespace {

struct WetArea {
    double area = 0;
    Point centroid{};
    Inertia centroidal{};
};

/// Turned half a turn, the wet part is the one beyond a cut. The whole less the dry part would lose a sliver's digits.
WetArea areaBelow(const Region& region, double level) {
    const double local = level - region.origin.y;
    const Moments turned = momentsBeyond(transformed(region.overlay.boundary, {{-1, 0}, {0, -1}, {}}), Axis::Y, -local);
    if (!(turned.area > 0)) return {};
    return {static_cast<double>(turned.area), region.origin + Point{0, local} - turned.centroid(),
            Inertia::of(turned.central())};
}

}  // namespace

bool isDensityByUnits(const Value& weight, const Document& document) {
    if (weight.formula() == nullptr) return false;
    try {
        return Reading::of(*weight.formula(), scopeOf(document), {}, {}).found.units.dimension() == units::density;
    } catch (const Refusal&) {
        return false;  // It is refused, with its place, when it is used.
    }
}

double weightPerDensity(units::System file) {
    return units::times(units::standardGravity,
                        units::sizeOf(specificWeight, {Unit::Metre}) / units::sizeOf(specificWeight, file));
}

Thrust Thrust::of(const Fluid& fluid, const Results& results) {
    const Scope& scope = results.layout.scope;
    const char* weightKey = fluid.isDensity ? "fluid.density" : "fluid.weight";
    Thrust thrust{forKey("fluid.surface", [&] { return fluid.surface.in(scope); }),
                  forKey(weightKey, [&] { return fluid.weight.in(scope, fluid.weightUnits()); }),
                  forKey("fluid.tilt", [&] { return fluid.tilt.in(scope, angleUnits); })};
    if (!(thrust.weight > 0)) throw Refusal(Diagnostic::of(words::badWeight));
    if (!(thrust.tilt > 0 && thrust.tilt < 180)) throw Refusal(Diagnostic::of(words::badTilt));
    if (fluid.isDensity) thrust.weight *= weightPerDensity(scope.system());
    const AreaProperties& plate = areaOf(results);
    const double tolerance = results.region.overlay.tolerance;
    if (thrust.surface <= plate.bounds.low.y + tolerance) return thrust;
    thrust.isPartlyWet = thrust.surface < plate.bounds.high.y - tolerance;
    const WetArea wet = thrust.isPartlyWet ? areaBelow(results.region, thrust.surface)
                                           : WetArea{plate.area, plate.centroid, plate.centroidal};
    thrust.area = wet.area;
    thrust.centroid = wet.centroid;
    if (!thrust.isWet()) return thrust;
    const Inertia inertia = withoutNoise(wet.centroidal, plate.noise);
    thrust.force = thrust.pressureAt(wet.centroid.y) * wet.area;
    thrust.centre = wet.centroid - Point{inertia.ixy, inertia.ix} / ((thrust.surface - wet.centroid.y) * wet.area);
    return thrust;
}

Fluid startingFluid(const Results& results) {
    const Box box = results.bounds();
    const double height = box.empty() || box.high.y <= box.low.y ? 1 : box.high.y - box.low.y;
    const double step = std::pow(10.0, std::floor(std::log10(height / 2)));
    const double above = box.empty() ? 0 : box.high.y + height / 3;
    return {tidy(step * std::ceil(above / step)) + 0.0,
            Value::parse(isCustomary(results.course.file.length) ? "62.4 lb/ft³" : "9.81 kN/m³")};
}

}  // namespace gyradius::fluid
