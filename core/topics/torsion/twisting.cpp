// The loads of torsion, and the shear modulus of each solid.

#include "core/topics/torsion/torsion.h"

#include "core/topics/bending/bending.h"

namespace gyradius::torsion {
namespace {

double positiveIn(const Value& value, const Scope& scope, units::Dimension dimension, std::string_view key) {
    const double number = forKey(key, [&] { return value.in(scope, dimension); });
    if (number <= 0) refuseKey(key, Code::MustBePositive);
    return number;
}

void applyShearModuli(Twisting& twisting, const Document& document, Results& results) {
    const std::vector<std::size_t>& parts = results.region.partOfLayer;
    std::vector<std::optional<double>> given(parts.size());
    std::optional<std::size_t> first;
    for (std::size_t layer = 0; layer < parts.size(); ++layer) {
        const Part& part = document.parts[parts[layer]];
        const Value* modulus = part.hole ? nullptr : part.property(shearModulusKey);
        if (modulus == nullptr) continue;
        given[layer] = forPart(document, parts[layer], [&] {
            return positiveIn(*modulus, results.layout.scope, units::stress, shearModulusKey);
        });
        if (!first) first = layer;
    }
    if (!first) return;
    const double perElastic = given[*first].value_or(0) / twisting.ratios[*first];
    Diagnostic missing = Diagnostic::of(words::shearModulusMissing);
    for (std::size_t layer = 0; layer < parts.size(); ++layer) {
        const auto hasElastic = [&](std::size_t each) {
            return document.parts[parts[each]].property(bending::modulusKey) != nullptr;
        };
        if (document.parts[parts[layer]].hole) continue;
        if (!given[layer] && !(hasElastic(layer) && hasElastic(*first)))
            missing.parts.push_back(document.refTo(parts[layer]));
        const double modulus = given[layer].value_or(perElastic * twisting.ratios[layer]);
        if (!twisting.modulus) twisting.reference = parts[layer];
        twisting.modulus = twisting.modulus.value_or(modulus);
        twisting.ratios[layer] = modulus / *twisting.modulus;
    }
    if (!missing.parts.empty()) results.warnings.push_back(missing);
}

}  // namespace

Twisting Twisting::of(const Twist& twist, const Document& document, Results& results) {
    const Scope& scope = results.layout.scope;
    const std::vector<std::size_t>& parts = results.region.partOfLayer;
    const auto* transformed = results.answers.find<bending::Transformed>();
    Twisting twisting{.ratios = std::vector<double>(parts.size(), 1)};
    if (twist.torque) twisting.torque = twist.torque->in(scope, units::moment);
    if (twist.length) twisting.length = positiveIn(*twist.length, scope, units::length, "torsion.length");
    if (transformed != nullptr) {
        twisting.reference = transformed->reference;
        for (const bending::Transformed::Material& material : transformed->materials)
            twisting.ratios[static_cast<std::size_t>(std::ranges::lower_bound(parts, material.part) - parts.begin())] =
                material.ratio;
    }
    applyShearModuli(twisting, document, results);
    if (twisting.length && !twisting.modulus) results.warnings.push_back(Diagnostic::of(words::twistNeedsModulus));
    return twisting;
}

bool Twisting::isUniform() const {
    return std::ranges::all_of(ratios, [](double ratio) { return std::abs(ratio - 1) <= tolerances::formulaNoise; });
}

std::optional<double> Twisting::twistFor(double constant) const {
    if (!length || !modulus || torque == 0) return std::nullopt;
    return toDegrees(std::abs(torque) * *length / (*modulus * constant));
}

}  // namespace gyradius::torsion
