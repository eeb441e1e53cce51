#include "core/working/chapters/chapters.h"

#include "core/formula/reading.h"
#include "core/results/question.h"
#include "core/sizing/conditions.h"

namespace gyradius {
namespace {

std::optional<Expr> sideOfCondition(Worksheet& sheet, const Scope& scope, const std::string& text,
                                    const std::string& other) {
    try {
        const Wanted common = commonUnits(Value::parse(text), Value::parse(other), scope);
        return Expr::of(Reading::of(Formula(text), scope, {}, common).formula, scope, [&](std::string_view name) {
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

}  // namespace

void workSizing(Worksheet& sheet) {
    const Sizing& sizing = sheet.document.questions.get<Sizing>();
    std::vector<std::array<Expr, 2>> conditions;
    for (const std::string& text : sizing.conditions) {
        const std::size_t equals = text.find('=');
        if (equals == text.npos) return;
        const Scope scope = scopeWithResults(sheet.results);
        const std::optional<Expr> left = sideOfCondition(sheet, scope, text.substr(0, equals), text.substr(equals + 1));
        const std::optional<Expr> right =
            sideOfCondition(sheet, scope, text.substr(equals + 1), text.substr(0, equals));
        if (!left || !right) return;
        const double scale = right->is(0)
                                 ? std::pow(sheet.size(), unitsOfSides(sheet.graph, *left, *right).ofFile.length)
                                 : std::abs(right->value());
        constexpr double stillHolds = 1e-8;  // The parameters were saved with twelve figures.
        if (!(std::abs(left->value() - right->value()) <= stillHolds * scale)) return;
        conditions.push_back({*left, *right});
    }
    sheet.heading(words::sizing);
    std::string varied;
    for (const std::string& name : sizing.varied) varied += (varied.empty() ? "" : ", ") + name;
    for (const auto& [left, right] : conditions) {
        const Units units = unitsOfSides(sheet.graph, left, right);
        const Expr first = sheet.graph.define({"~left", units}, left);
        sheet.explain(first, {words::sizingSolved, varied});
        sheet.steps.push_back({Step::Kind::Condition, {first.id(), sheet.graph.define({"~right", units}, right).id()}});
    }
}

}  // namespace gyradius
