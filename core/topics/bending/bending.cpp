#include "core/topics/bending/bending.h"

#include "core/formula/reading.h"
#include "core/geometry/slicing.h"
#include "core/support/number_text.h"

namespace gyradius::bending {
namespace {

bool covers(const Outline& outline, Point p, double tolerance) {
    const bool onEdge = std::any_of(outline.begin(), outline.end(), [&](const Curve& curve) {
        return Box::around(curve.start, curve.end).grown(tolerance).contains(p) &&
               nearest(curve, p).distance <= tolerance;
    });
    return onEdge || encloses(outline, p);
}

}  // namespace

ElasticModuli ElasticModuli::of(const Inertia& inertia, const Box& bounds, Point centroid) {
    const Point above = bounds.high - centroid;
    const Point below = centroid - bounds.low;
    return {inertia.ix / above.y, inertia.ix / below.y, inertia.iy / below.x, inertia.iy / above.x};
}

std::optional<Transformed> transformedOf(const Document& document, const Layout& layout, const Region& region,
                                         const AreaProperties& area, std::vector<Diagnostic>& warnings) {
    const auto modulusOf = [&](std::size_t index) {
        return forPart(document, index, [&] {
            const double value = forKey(
                "e", [&] { return document.parts[index].property(modulusKey)->in(layout.scope, units::stress); });
            if (value <= 0) refuseKey("e", Code::MustBePositive);
            return value;
        });
    };
    const auto first = std::find_if(region.partOfLayer.begin(), region.partOfLayer.end(), [&](std::size_t index) {
        return !document.parts[index].hole && document.parts[index].property(modulusKey) != nullptr;
    });
    if (first == region.partOfLayer.end()) return std::nullopt;
    const double reference = modulusOf(*first);
    Transformed result{{}, area, *first};
    Diagnostic missing = Diagnostic::of(words::modulusMissing);
    Moments sum;
    std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        if (outlines[layer].empty()) continue;
        const std::size_t index = region.partOfLayer[layer];
        const bool given = document.parts[index].property(modulusKey) != nullptr;
        if (!given) missing.parts.push_back(document.refTo(index));
        const Moments moments = momentsOf(outlines[layer]);
        result.materials.push_back(
            {index, given ? modulusOf(index) / reference : 1, std::move(outlines[layer]), moments});
        sum += moments * result.materials.back().ratio;
    }
    if (!missing.parts.empty()) warnings.push_back(missing);
    std::array<bool, 2> withAndWithout{};
    for (const Transformed::Material& material : result.materials) {
        if (const Value* modulus = document.parts[material.part].property(modulusKey))
            withAndWithout[carriesUnits(*modulus, layout.scope) ? 0 : 1] = true;
    }
    if (withAndWithout[0] && withAndWithout[1]) warnings.push_back(Diagnostic::of(words::modulusUnits));
    AreaProperties& properties = result.properties;
    properties.area = static_cast<double>(sum.area);
    properties.localCentroid = sum.centroid();
    properties.centroid = region.origin + sum.centroid();
    properties.centroidal = withoutNoise(Inertia::of(sum.central()), area.noise);
    properties.principal = Principal::of(properties.centroidal, area.noise);
    return result;
}

double Stress::neutralAngle() const {
    if (std::abs(gradient.y) <= tolerances::formulaNoise * std::abs(gradient.x)) return 90;
    return std::abs(gradient.x) <= tolerances::formulaNoise * std::abs(gradient.y)
               ? 0
               : toDegrees(std::atan(-gradient.x / gradient.y));
}

Stress::Sample sampleStress(const Stress& stress, const Region& region, const Transformed* transformed, Point at) {
    const Point local = at - region.origin;
    constexpr double typedPlace = 1e3;  // A probe typed with ten figures still lies on the edge.
    const double tolerance = typedPlace * region.overlay.tolerance;
    if (transformed == nullptr) return {at, stress.at(at), covers(region.overlay.boundary, local, tolerance)};
    // On a joint between two materials, the stiffer has the higher stress.
    double ratio = 0;
    for (const Transformed::Material& material : transformed->materials) {
        if (material.ratio > ratio && covers(material.outline, local, tolerance)) ratio = material.ratio;
    }
    return {at, stress.at(at) * (ratio > 0 ? ratio : 1), ratio > 0};
}

Stress stressOf(const Loads& loads, const Scope& scope, const Region& region, const AreaProperties& area,
                const Transformed* transformed) {
    const AreaProperties& section = transformed != nullptr ? transformed->properties : area;
    Stress stress{loads.n.in(scope, units::force), loads.mx.in(scope, units::moment), loads.my.in(scope, units::moment),
                  section.centroid};
    if (loads.forceAt) {
        const Point at = forKey("loads.n_at", [&] { return loads.forceAt->in(scope); });
        const Point run = at - region.origin - section.localCentroid;
        // Rounding in the centroid must not tilt the neutral axis of a force on a line of symmetry.
        const auto beyondNoise = [&](double e) { return std::abs(e) > region.overlay.tolerance ? e : 0; };
        const Point offset{beyondNoise(run.x), beyondNoise(run.y)};
        stress.eccentric = {at, offset, Point{offset.y, -offset.x} * stress.n};
        stress.mx += stress.eccentric->couple.x;
        stress.my += stress.eccentric->couple.y;
    }
    stress.uniform = stress.n / section.area;
    // On the principal axes the two bending terms part, and no determinant has to cancel.
    const Frame principal = Frame::placed({}, section.principal.angle);
    const Point moment = principal.inverse().turn({stress.mx, stress.my});
    stress.gradient = principal.turn({-moment.y / section.principal.i2, moment.x / section.principal.i1});

    stress.highest.value = -infinity;
    stress.lowest.value = infinity;
    const auto widen = [&](const Outline& outline, double ratio) {
        for (const double sign : {1.0, -1.0}) {
            const Point local = farthest(outline, stress.gradient * sign);
            const Stress::Sample sample{local + region.origin,
                                        ratio * (stress.uniform + dot(stress.gradient, local - section.localCentroid))};
            if (sample.value > stress.highest.value) stress.highest = sample;
            if (sample.value < stress.lowest.value) stress.lowest = sample;
        }
    };
    if (transformed == nullptr) widen(region.overlay.boundary, 1);
    else
        for (const Transformed::Material& material : transformed->materials) widen(material.outline, material.ratio);
    for (const ValuePoint& probe : loads.probes)
        stress.probes.push_back(sampleStress(stress, region, transformed, probe.in(scope)));
    return stress;
}

std::string centroidalLetter(const Results& results, Axis axis) {
    const auto* transformed = results.answers.find<Transformed>();
    const AreaProperties& area = transformed != nullptr ? transformed->properties : areaOf(results);
    if (norm(area.centroid) <= tolerances::roundingNoise * area.bounds.size()) return axis == Axis::X ? "x" : "y";
    // The user's own axes have the primes already.
    if (results.datum) return axis == Axis::X ? "\\xi " : "\\eta ";
    return axis == Axis::X ? "x'" : "y'";
}

// C is the centroid, and the others that are missing stand for quantities. A beam's supports have A and B.
std::string_view pointNamesOf(const Results& results) {
    return results.answers.has<Supplied>() ? "TSYZRNKJHGF" : "ABDFHKLPUWZ";
}

Loads startingLoads(const Results& results) {
    if (!results.area || results.answers.has<Supplied>()) return {};
    const AreaProperties& area = *results.area;
    const double stress = convert(100, units::stress, Unit::Millimetre, results.layout.scope.unit);
    const double modulus = ElasticModuli::of(area.centroidal, area.localBounds, area.localCentroid).bottom;
    return {.mx = -readNumber(numberText(stress * modulus, 1)).value_or(1)};
}

}  // namespace gyradius::bending
