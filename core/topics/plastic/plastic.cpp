#include "core/topics/plastic/plastic.h"

#include "core/geometry/numeric.h"
#include "core/geometry/slicing.h"
#include "core/support/progress.h"
#include "core/topics/bending/bending.h"

namespace gyradius::plastic {
namespace {

/// An outline of monotone curves, and the stress at which it yields.
using Yielding = std::pair<const Outline*, double>;

/// The line that halves the force, and the moment of both halves about it. `offset` is the outlines' origin.
Yielded yieldedAcross(const std::vector<Yielding>& outlines, Axis axis, double offset = 0) {
    Moments whole;
    Box box;
    for (const auto& [outline, stress] : outlines) {
        whole += momentsOf(*outline) * stress;
        box.add(boundsOf(*outline));
    }
    const auto beyond = [&](double level) {
        Moments sum;
        for (const auto& [outline, stress] : outlines) sum += momentsBeyond(*outline, axis, level) * stress;
        return sum;
    };
    const auto levelFor = [&](double share) {
        const auto excess = [&](double level) {
            checkCancelled();
            const double value = static_cast<double>(beyond(level).area / whole.area) - share;
            return std::abs(value) < 2 * epsilon ? 0 : value;
        };
        return findRoot(excess, along(box.low, axis), along(box.high, axis), 1 - share, -share);
    };
    // Across a gap between two bodies every line halves the force, and this takes the middle one.
    const double level = (levelFor(0.5 + tolerances::roundingNoise) + levelFor(0.5 - tolerances::roundingNoise)) / 2;
    const double ofBothSides = static_cast<double>(whole.area) * (along(whole.centroid(), axis) - level);
    return {level + offset, 2 * beyond(level).first(axis) - ofBothSides};
}

std::optional<Point> firstYieldOf(const Results& results, double stress) {
    const AreaProperties& area = areaOf(results);
    const auto isOther = [](const bending::Transformed::Material& material) { return material.ratio != 1; };
    if (area.centroidal.ixy != 0 || std::ranges::any_of(results.answers.get<bending::Transformed>().materials, isOther))
        return std::nullopt;
    const auto& elastic = results.answers.get<bending::ElasticModuli>();
    return Point{std::min(elastic.top, elastic.bottom), std::min(elastic.left, elastic.right)} * stress;
}

}  // namespace

Moduli Moduli::of(const Region& region, const AreaProperties& area) {
    const Outline& boundary = region.overlay.boundary;
    Moduli moduli{yieldedAcross({{&boundary, 1}}, Axis::Y, region.origin.y),
                  yieldedAcross({{&boundary, 1}}, Axis::X, region.origin.x)};
    moduli.z1 = moduli.aboutX.moment;
    moduli.z2 = moduli.aboutY.moment;
    const double angle = area.principal.angle;
    if (angle == 90) std::swap(moduli.z1, moduli.z2);
    if (angle == 0 || angle == 90) return moduli;
    const Outline turned = monotone(transformed(boundary, Frame::placed({}, angle).inverse()));
    moduli.z1 = yieldedAcross({{&turned, 1}}, Axis::Y).moment;
    moduli.z2 = yieldedAcross({{&turned, 1}}, Axis::X).moment;
    return moduli;
}

std::optional<Capacity> capacityOf(const Document& document, Results& results) {
    const Region& region = results.region;
    Capacity capacity;
    Diagnostic missing = Diagnostic::of(words::yieldMissing);
    std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        if (outlines[layer].empty()) continue;
        const std::size_t part = region.partOfLayer[layer];
        const Value* given = document.parts[part].property(yieldKey);
        if (given == nullptr) {
            missing.parts.push_back(document.refTo(part));
            continue;
        }
        const double stress = forPart(document, part, [&] {
            const double value = forKey(yieldKey, [&] { return given->in(results.layout.scope, units::stress); });
            if (value <= 0) refuseKey(yieldKey, Code::MustBePositive);
            return value;
        });
        capacity.solids.push_back({part, stress, std::move(outlines[layer])});
    }
    if (!missing.parts.empty()) results.warnings.push_back(missing);
    if (!missing.parts.empty() || capacity.solids.empty()) return std::nullopt;
    const double first = capacity.solids[0].yield;
    std::vector<Yielding> yielding;
    for (const Capacity::Solid& solid : capacity.solids) {
        yielding.emplace_back(&solid.outline, solid.yield);
        capacity.isUniform &= std::abs(solid.yield - first) <= tolerances::formulaNoise * first;
    }
    capacity.aboutX = yieldedAcross(yielding, Axis::Y, region.origin.y);
    capacity.aboutY = yieldedAcross(yielding, Axis::X, region.origin.x);
    if (capacity.isUniform) capacity.firstYield = firstYieldOf(results, first);
    return capacity;
}

bool hasYieldStress(const Document& document) {
    return std::ranges::any_of(document.parts,
                               [](const Part& part) { return !part.hole && part.property(yieldKey) != nullptr; });
}

void setYieldStress(Document& document, const std::optional<Value>& stress) {
    for (Part& part : document.parts) {
        if (stress && part.hasArea() && !part.hole) part.properties[std::string(yieldKey)] = *stress;
        else part.properties.erase(std::string(yieldKey));
    }
}

}  // namespace gyradius::plastic
