#include "core/working/chapters/chapters.h"

#include "core/edits/values.h"
#include "core/formula/reading.h"
#include "core/model/exercise.h"
#include "core/results/question.h"
#include "core/sizing/conditions.h"

namespace gyradius {
namespace {

std::optional<Expr> sideOfCondition(Worksheet& sheet, const Scope& scope, const Value& side, const Wanted& common) {
    try {
        if (side.formula() == nullptr) return side.number();
        return Expr::of(Reading::of(*side.formula(), scope, {}, common).formula, scope, [&](std::string_view name) {
            if (const std::optional<Expr> result = sheet.graph.result(name))
                return declarationOf(name)->signIn(sheet.options.notation) * *result;
            const auto parameter = sheet.inputs.parameters().find(
                name.starts_with("parameters.") ? name.substr(name.find('.') + 1) : name);
            if (parameter == sheet.inputs.parameters().end()) refuse(Code::UnknownName, {std::string(name)});
            return parameter->second;
        });
    } catch (const Refusal&) {
        return std::nullopt;  // A parameter has been renamed since, or a topic switched off.
    }
}

/// Those of a side that is one quantity.
Units unitsOfSides(const Graph& graph, const Expr& left, const Expr& right) {
    for (const Expr& side : {left, right}) {
        if (side.isQuantity()) return graph[side].label.units;
    }
    return {};
}

/// Whether an equation holds for the exact results. The working's own differ where it takes printed values.
bool stillHolds(const Worksheet& sheet, const Scope& scope, const Comparison& equation, const Wanted& common,
                Units units) {
    constexpr double saved = 1e-8;  // The parameters were saved with twelve figures.
    const double right = equation.right.in(scope, common);
    const double scale = right == 0 ? std::pow(sheet.size(), units.ofFile.length) : std::abs(right);
    return std::abs(equation.left.in(scope, common) - right) <= saved * scale;
}

/// I_x gives I_{x,req}.
std::string withSuffix(const std::string& symbol, const std::string& suffix) {
    const std::size_t script = symbol.find('_');
    if (script == std::string::npos) return symbol + "_{" + suffix + "}";
    const std::string index = symbol.substr(script + 1);
    return symbol.substr(0, script) + "_{" +
           (index.starts_with('{') && index.ends_with('}') ? index.substr(1, index.size() - 2) : index) + "," + suffix +
           "}";
}

/// The number that a result is held against is a given of the problem.
Expr stateTarget(Worksheet& sheet, const Expr& result, const Value& target, bool alone) {
    const Quantity& quantity = sheet.graph[result];
    const std::string symbol = quantity.symbol();
    const Units units = quantity.label.units;
    return sheet.state(target, {units != units::stress ? withSuffix(symbol, "\\mathrm{req}")
                                                       : withSuffix(alone ? symbol.substr(0, symbol.find('_')) : symbol,
                                                                    "\\mathrm{allow}"),
                                units});
}

/// A limit on a quotient of a load and a property is a least value of that property.
std::optional<Expr> requiredProperty(Worksheet& sheet, const Expr& result, const std::string& sign, const Expr& limit) {
    const auto quotient = result.isQuantity() ? sheet.quotients.find(sheet.graph[result].key) : sheet.quotients.end();
    if (quotient == sheet.quotients.end() || limit.value() * result.value() <= 0 ||
        sign[0] != (limit.value() > 0 ? '<' : '>'))
        return std::nullopt;
    const auto size = [](const Expr& e) {
        const Expr& bare = e.is(Op::Negate) ? e.first() : e;
        return bare.value() < 0 ? Expr::of(Op::Abs, bare) : bare;
    };
    const auto& [load, property] = quotient->second;
    const std::string symbol = symbolOf(property, sheet.options.notation);
    return sheet.graph.define(
        {withSuffix(symbol.substr(0, symbol.find('_')), "\\mathrm{req}"), declarationOf(property)->units},
        size(load) / size(limit));
}

}  // namespace

void workSizing(Worksheet& sheet) {
    const Sizing& sizing = sheet.document.questions.get<Sizing>();
    if (sizing.conditions.empty()) return;
    const Scope scope = scopeWithResults(sheet.results);
    std::vector<std::pair<Comparison, std::array<Expr, 2>>> conditions;
    try {
        for (const std::string& text : sizing.conditions) {
            const Comparison condition = Comparison::parse(text);
            const Wanted common = commonUnits(condition.left, condition.right, scope);
            const std::optional<Expr> left = sideOfCondition(sheet, scope, condition.left, common);
            const std::optional<Expr> right = sideOfCondition(sheet, scope, condition.right, common);
            if (!left || !right) return;
            if (sizing.lightest.empty()
                    ? !stillHolds(sheet, scope, condition, common, unitsOfSides(sheet.graph, *left, *right))
                    : !condition.holds(scope))
                return;
            conditions.push_back({condition, {*left, *right}});
        }
    } catch (const Refusal&) {
        return;  // The file was written by hand, or a unit has changed since.
    }
    for (const auto& [condition, sides] : conditions) {
        const Expr& left = sides[0];
        const Units units = unitsOfSides(sheet.graph, left, sides[1]);
        const bool isTarget = left.isQuantity() && !hasQuantities(sides[1]) && !sides[1].is(0);
        // An allowable stress has no sign, in compression either.
        const bool compresses = isTarget && units == units::stress && sides[1].value() < 0;
        const Expr target = isTarget
                                ? stateTarget(sheet, left, compresses ? opposite(condition.right) : condition.right,
                                              conditions.size() == 1)
                                : sides[1];
        const Expr right = compresses ? -target : target;
        Step step{Step::Kind::Condition,
                  {sheet.graph.define({"~left", units}, left).id(), sheet.graph.define({"~right", units}, right).id()}};
        step.note.argument = condition.sign;
        if (const std::optional<Expr> required = requiredProperty(sheet, left, condition.sign, right))
            step.quantities.push_back(required->id());
        sheet.steps.push_back(std::move(step));
    }
}

}  // namespace gyradius
