#include "core/formula/force_units.h"

#include "core/diagnostics/diagnostic.h"
#include "core/support/number_text.h"

#include <algorithm>

namespace gyradius {
namespace {

constexpr double pound = newtonsIn(ForceUnit::Pound);

/// A name stands before any that it starts with.
constexpr std::array<std::pair<std::string_view, ForceQuantity>, 13> forceUnits{{
    {"kN", {1e3}},
    {"MN", {1e6}},
    {"N", {1}},
    {"kips", {1e3 * pound}},
    {"kip", {1e3 * pound}},
    {"lbf", {pound}},
    {"lb", {pound}},
    {"GPa", {1e3, Unit::Millimetre, -2}},
    {"MPa", {1, Unit::Millimetre, -2}},
    {"kPa", {1e3, Unit::Metre, -2}},
    {"Pa", {1, Unit::Metre, -2}},
    {"ksi", {1e3 * pound, Unit::Inch, -2}},
    {"psi", {pound, Unit::Inch, -2}},
}};

bool skipOneOf(std::string_view& text, std::initializer_list<std::string_view> tokens) {
    const auto found = std::ranges::find_if(tokens, [&](std::string_view token) { return text.starts_with(token); });
    if (found != tokens.end()) text.remove_prefix(found->size());
    return found != tokens.end();
}

void skipSpaces(std::string_view& text) {
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
}

bool endsName(std::string_view rest) {
    return rest.empty() ||
           !(isParameterName("a" + std::string(rest.substr(0, 1))) || isParameterName(rest.substr(0, 2)));
}

/// Reads on from a force to the length that makes it a moment or a stress.
void readLength(ForceQuantity& quantity, std::string_view& text) {
    std::string_view rest = text;
    skipSpaces(rest);
    const bool per = skipOneOf(rest, {"/"});
    if (!per) skipOneOf(rest, {"·", "⋅", "*", ".", "-"});
    skipSpaces(rest);
    for (const Unit unit : allUnits) {
        std::string_view after = rest;
        if (!skipOneOf(after, {nameOf(unit)}) || (per && !skipOneOf(after, {"²", "^2", "2"})) || !endsName(after))
            continue;
        quantity.unit = unit;
        quantity.lengthPower = per ? -2 : 1;
        text = after;
        return;
    }
}

}  // namespace

std::optional<ForceQuantity> forceUnitAt(std::string_view text) {
    for (auto [name, quantity] : forceUnits) {
        std::string_view rest = text;
        skipSpaces(rest);
        if (!skipOneOf(rest, {name})) continue;
        if (quantity.lengthPower == 0) readLength(quantity, rest);
        quantity.length = text.size() - rest.size();
        if (endsName(rest)) return quantity;
    }
    return std::nullopt;
}

double forceValue(const Value& value, Scope scope, ForceUnit force, int lengthPower) {
    if (const Formula* formula = value.formula()) {
        const std::vector<Node>& nodes = formula->nodes();
        const bool combines = std::ranges::any_of(
            nodes, [](const Node& node) { return node.op == Op::Multiply || node.op == Op::Divide; });
        for (const Node& node : nodes) {
            if (!combines && node.newtons != 0 && node.lengthPower != lengthPower)
                refuse(Code::WrongQuantity, {std::string(trimmed(formula->textOf(node)))});
        }
    }
    scope.force = force;
    return value.in(scope);
}

}  // namespace gyradius
