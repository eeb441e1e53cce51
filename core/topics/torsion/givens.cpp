// The torque, the length and the shear moduli, as the working starts from them.

#include "core/topics/torsion/working.h"

#include "core/formula/reading.h"
#include "core/support/number_text.h"
#include "core/topics/bending/working.h"

namespace gyradius::torsion {
namespace {

/// Radians a second. In its usual units, an angular speed is shown in rpm.
constexpr Units radiansPerSecond{units::none / units::time, units::angle};

/// The text as a value, if it is one with that dimension.
std::optional<Value> valueMeasuring(std::string_view text, units::Dimension dimension, const Scope& scope) {
    try {
        Value value = Value::parse(trimmed(text));
        value.resolve(scope, {});
        if (value.formula() == nullptr) return std::nullopt;
        const Reading reading = Reading::of(*value.formula(), scope, {}, {});
        const bool fits = !reading.misfit && reading.found.isFixed() && reading.found.units.dimension() == dimension;
        return fits ? std::optional(value) : std::nullopt;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

/// Of a torque that was typed as the one over the other.
std::optional<std::pair<Value, Value>> powerAndSpeedOf(const Value& torque, const Scope& scope) {
    const std::string text = torque.text();
    for (std::size_t slash = text.find('/'); slash != std::string::npos; slash = text.find('/', slash + 1)) {
        std::string_view divisor = trimmed(std::string_view(text).substr(slash + 1));
        if (divisor.starts_with('(') && divisor.rfind('(') == 0 && divisor.ends_with(')'))
            divisor = divisor.substr(1, divisor.size() - 2);
        const std::optional<Value> power = valueMeasuring(text.substr(0, slash), units::power, scope);
        const std::optional<Value> speed = valueMeasuring(divisor, units::angularSpeed, scope);
        if (power && speed) return std::pair(*power, *speed);
    }
    return std::nullopt;
}

Expr workTorque(Worksheet& sheet, const Value& typed) {
    const Scope& scope = sheet.results.layout.scope;
    const Label label{"T", units::moment};
    const auto drive = powerAndSpeedOf(typed, scope);
    const double toFile = units::times(1, units::sizeOf(Units{units::none, units::moment}, scope.system()) /
                                              units::sizeOf(units::moment, scope.system()));
    const double torque = typed.in(scope, units::moment);
    if (!drive ||
        std::abs(drive->first.in(scope, units::power) / drive->second.in(scope, units::angularSpeed) * toFile -
                 torque) > tolerances::sameValue * std::abs(torque))
        return sheet.state(typed, label);
    sheet.heading(words::torqueOfDrive);
    const Expr power = sheet.state(drive->first, Label{"P_T", units::power}.orPlain("P"));
    const bool inRadians = drive->second.text().find("rad") != std::string::npos;
    Expr speed =
        sheet.state(drive->second, inRadians ? Label{"\\omega ", radiansPerSecond} : Label{"n", units::angularSpeed});
    if (!inRadians) {
        // The speed is held in radians a second, and printed in rpm.
        speed = sheet.show({"\\omega ", radiansPerSecond},
                           2 * Expr::pi() * (speed * Expr::conversion(30 / Expr::pi())) / 60);
        sheet.explain(speed, {words::angularSpeed});
    }
    Expr shown = sheet.show(label, toFile == 1 ? power / speed : power / speed * Expr::conversion(toFile));
    sheet.explain(shown, {words::powerOverSpeed});
    sheet.slips.push_back({speedInRevolutions, 0, {}, {{speed.id(), sheet.graph[speed].formula / (2 * Expr::pi())}}});
    sheet.slips.push_back({speedInRevolutions, 1, {}, {{speed.id(), sheet.graph[speed].formula * 30 / Expr::pi()}}});
    return shown;
}

std::map<std::size_t, Expr> elasticModuliOf(const Worksheet& sheet) {
    std::map<std::size_t, Expr> moduli;
    for (const bending::WorkedMaterial& material : sheet.shared.get<bending::Stiffness>().materials) {
        for (const std::size_t part : material.parts) moduli[part] = material.modulus;
    }
    return moduli;
}

/// Parts with the same G share one quantity. One without G follows the first that has it, in proportion to E.
std::map<std::size_t, Expr> shearModuliOf(Worksheet& sheet, const Twisting& twisting) {
    const std::vector<Part>& parts = sheet.document.parts;
    const std::map<std::size_t, Expr> elastic = elasticModuliOf(sheet);
    std::map<std::size_t, Expr> moduli;
    const auto labelOf = [&](std::size_t part) {
        return Label{"G_{#}", units::stress, twisting.isUniform() ? "" : std::to_string(part + 1)};
    };
    for (const std::size_t part : sheet.results.region.partOfLayer) {
        const Value* own = parts[part].hole ? nullptr : parts[part].property(shearModulusKey);
        if (own == nullptr) continue;
        const auto twin = std::ranges::find_if(
            moduli, [&](const auto& each) { return *parts[each.first].property(shearModulusKey) == *own; });
        moduli[part] = twin != moduli.end() ? twin->second : sheet.state(*own, labelOf(part));
    }
    if (moduli.empty()) return elastic;
    const auto [first, given] = *moduli.begin();
    for (const std::size_t part : sheet.results.region.partOfLayer) {
        if (parts[part].hole || moduli.contains(part)) continue;
        const bool differs =
            elastic.contains(part) && elastic.contains(first) && !elastic.at(part).isIdentical(elastic.at(first));
        moduli[part] = differs ? sheet.show(labelOf(part), given * elastic.at(part) / elastic.at(first)) : given;
        if (differs) sheet.explain(moduli[part], {words::likeElastic});
    }
    return moduli;
}

}  // namespace

TwistGivens TwistGivens::of(Worksheet& sheet) {
    const auto& twist = sheet.document.questions.get<Twist>();
    const auto& twisting = sheet.results.answers.get<Twisting>();
    TwistGivens givens;
    if (twist.torque && !twist.torque->is(0)) givens.torque = workTorque(sheet, *twist.torque);
    if (twist.length) givens.length = sheet.state(*twist.length, {"L", units::length});
    sheet.heading(words::shearModuli);
    givens.moduli = shearModuliOf(sheet, twisting);
    if (givens.moduli.contains(twisting.reference)) givens.reference = givens.moduli[twisting.reference];
    return givens;
}

}  // namespace gyradius::torsion
