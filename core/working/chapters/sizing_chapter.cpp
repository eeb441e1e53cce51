#include "core/working/chapters/chapters.h"

#include "core/results/question.h"

namespace gyradius {
namespace {

std::optional<Expr> sideOfCondition(Worksheet& sheet, const std::string& text) {
    Scope scope = sheet.results.layout.scope;
    scope.force = sheet.document.forceUnit;
    try {
        return Expr::of(Formula(text), scope, [&](std::string_view name) {
            if (const std::optional<Expr> result = sheet.graph.result(name))
                return sheet.options.notation.signOf(name) * *result;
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
        const std::optional<Expr> left =
            equals == text.npos ? std::nullopt : sideOfCondition(sheet, text.substr(0, equals));
        const std::optional<Expr> right = left ? sideOfCondition(sheet, text.substr(equals + 1)) : std::nullopt;
        if (!left || !right) return;
        const double scale = right->is(0) ? std::pow(sheet.size(), unitsOfSides(sheet.graph, *left, *right).length)
                                          : std::abs(right->value());
        if (!(std::abs(left->value() - right->value()) <= 1e-8 * scale)) return;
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
