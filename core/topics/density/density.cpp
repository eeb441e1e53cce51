#include "core/topics/density/density.h"

#include "core/geometry/numeric.h"
#include "core/geometry/slicing.h"

#include <algorithm>

namespace gyradius::density {
namespace {

double metresIn(Unit unit) {
    return convertLength(1, unit, Unit::Metre);
}

double densityAt(const Function& density, Point p) {
    const double value = density(p.x, p.y);
    constexpr double largest = 1e60;  // Its moments stay within the range of a double.
    if (value >= 0 && value < largest) return value;
    Diagnostic diagnostic = Diagnostic::of(words::badDensity, p);
    diagnostic.key = densityKey;
    throw Unanswerable(diagnostic);
}

Function densityOf(const Part& part, const Scope& scope) {
    return forKey("density", [&] {
        return Function::of(*part.property(densityKey), scope, {"x", "y"}, unitsOf(part));
    });
}

/// The line integrals of the density along a wire.
LineMoments denseLine(const Outline& wire, const Function& density) {
    if (density.isConstant()) {
        const LineMoments plain = lineMomentsOf(wire);
        const double value = densityAt(density, wire.front().start);
        return {plain.length * value, plain.first * value};
    }
    LineMoments sum;
    for (const Curve& curve : monotone(wire)) {
        // Along the diagonal, over which a monotone curve has a slope of at most 1.
        const Point chord = curve.end - curve.start;
        const Point run = normalised({std::copysign(1.0, chord.x), std::copysign(1.0, chord.y)});
        const auto estimate = [&](double from, double to) {
            LineMoments part;
            for (const GaussNode& node : gaussRule()) {
                const LevelPoint at = atLevel(curve, run, from + node.at * (to - from));
                const double mass = densityAt(density, at.point) * node.weight * (to - from) / dot(at.tangent, run);
                part = part + LineMoments{mass, at.point * mass};
            }
            return part;
        };
        const LineMoments rough = estimate(dot(run, curve.start), dot(run, curve.end));
        const auto agree = [&](const LineMoments& a, const LineMoments& b) {
            return std::abs(a.length - b.length) <= tolerances::roundingNoise * std::max(rough.length, b.length);
        };
        int budget = 5000;
        sum = sum + refineSum(estimate, agree, dot(run, curve.start), dot(run, curve.end), rough, budget);
        if (budget < 0) refuseKey("density", Code::CurveTooWild);
    }
    return sum;
}

class DensityTopic final : public Topic {
public:
    std::vector<PartKey> partKeys() const override {
        return {{densityKey, {units::density, std::nullopt, {"x", "y"}, true}, true, true, units::massPerLength}};
    }
};

}  // namespace

bool hasDensity(const Part& part) {
    return part.property(densityKey) != nullptr && !part.hidden && !part.hole;
}

Moments denseMoments(const Document& document, const Layout& layout, const Region& region, std::size_t part,
                     const Outline& outline) {
    return forPart(document, part, [&] {
        const Function density = densityOf(document.parts[part], layout.scope);
        const auto weight = [&](Point local) { return densityAt(density, local + region.origin); };
        const std::optional<Moments> moments = density.isConstant() ? momentsOf(outline) * weight(outline.front().start)
                                                                    : weightedMoments(outline, weight);
        if (!moments) refuseKey("density", Code::CurveTooWild);
        return *moments * std::pow(metresIn(document.unit), 3);
    });
}

LineMoments denseWire(const Document& document, const Layout& layout, std::size_t part) {
    return forPart(document, part, [&] {
        return denseLine(layout.parts[part].worldOutline(), densityOf(document.parts[part], layout.scope));
    });
}

std::vector<DenseArea> denseAreasOf(const Document& document, const Layout& layout, const Region& region) {
    std::vector<DenseArea> areas;
    const std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        const std::size_t part = region.partOfLayer[layer];
        if (hasDensity(document.parts[part]) && !outlines[layer].empty())
            areas.push_back({part, denseMoments(document, layout, region, part, outlines[layer])});
    }
    return areas;
}

const Topic& topic() {
    static const DensityTopic topic;
    return topic;
}

}  // namespace gyradius::density
