
#include "core/working/letters/unknowns.h"

#include "core/results/question.h"
#include <utility>

namespace gyradius {
namespace {

/// Printed values move the root a little from the exact results' one. The secant method then finds where to.
std::optional<Expr> rootNear(const Expr& equation, const Expr& unknown, bool moved) {
    const auto residualAt = [&](double place) {
        return equation.evaluated([&](const Expr& leaf) { return leaf.isIdentical(unknown) ? place : leaf.value(); });
    };
    constexpr int mostSteps = 20;
    constexpr double firstStep = 1e-3;
    double place = unknown.value();
    double before = place * (1 + firstStep);
    for (int i = 0; moved && i < mostSteps && residualAt(place) != residualAt(before); ++i) {
        const double slope = (residualAt(place) - residualAt(before)) / (place - before);
        before = std::exchange(place, place - residualAt(place) / slope);
    }
    if (!std::isfinite(place)) return std::nullopt;
    const Expr root = moved ? Expr::quantity(unknown.id(), place, place) : unknown;
    return algebra::rootOf(equation.replaced([&](const Expr& leaf) { return leaf.isIdentical(unknown) ? root : leaf; }),
                           root);
}

}  // namespace

std::vector<Expr> unknownsOf(const Worksheet& sheet) {
    std::vector<Expr> unknowns;
    for (const std::string& name : sheet.document.questions.get<Sizing>().varied) {
        const auto found = sheet.inputs.parameters().find(name);
        if (found == sheet.inputs.parameters().end()) return {};
        unknowns.push_back(found->second);
    }
    return unknowns;
}

std::set<std::size_t> dependingOn(const Graph& graph, const std::vector<Expr>& unknowns) {
    std::set<std::size_t> open;
    for (const Expr& unknown : unknowns) open.insert(unknown.id());
    for (std::size_t id = 0; id < graph.size(); ++id) {
        // Nothing says what a computed value depends on.
        if (graph[id].kind == Quantity::Kind::Computed && graph[id].label.hasSymbol() && !unknowns.empty())
            open.insert(id);
        graph[id].formula.forEachQuantity([&](std::size_t operand) {
            if (open.contains(operand)) open.insert(id);
        });
    }
    return open;
}

Letters inUnknowns(const Worksheet& sheet, const std::vector<std::size_t>& ends) {
    const Graph& graph = sheet.graph;
    const std::vector<Expr> unknowns = unknownsOf(sheet);
    Letters letters{.open = dependingOn(graph, unknowns)};
    for (const Expr& unknown : unknowns) letters.ofQuantity[unknown.id()] = {unknown};
    const std::vector<bool> needed = graph.leadingTo(ends);
    std::vector<algebra::Definition> definitions;
    for (std::size_t id = 0; id < graph.size(); ++id) {
        const Quantity& quantity = graph[id];
        const bool open = letters.open.contains(id);
        const bool computed = quantity.kind == Quantity::Kind::Computed;
        const bool isLoad = quantity.label.hasSymbol() && quantity.label.units.dimension().force != 0;
        const bool staysLetter =
            !open && (computed || quantity.isParameter || isLoad || std::ranges::count(sheet.stated, id) > 0);
        if (!needed[id] || staysLetter || letters.ofQuantity.contains(id)) continue;
        definitions.push_back(
            {id, computed ? std::nullopt : std::optional(quantity.formula), open || std::ranges::count(ends, id) > 0});
    }
    const std::vector<algebra::Simplified> results =
        algebra::simplifiedInTurn(definitions, [&](std::size_t id) { return graph[id].name; });
    for (std::size_t i = 0; i < definitions.size(); ++i) {
        if (definitions[i].wanted) letters.ofQuantity[definitions[i].id] = results[i];
    }
    letters.sized = solvedSizing(sheet, letters);
    return letters;
}

// Each equation gives one parameter, which is then put into the others.
std::vector<std::pair<Expr, Expr>> solvedSizing(const Worksheet& sheet, const Letters& letters) {
    std::vector<Expr> equations;
    for (const Step& step : sheet.steps) {
        if (step.kind != Step::Kind::Condition) continue;
        const Expr* left = letters.find(step.quantities[0]);
        const Expr* right = letters.find(step.quantities[1]);
        if (left == nullptr || right == nullptr) return {};
        equations.push_back(*left - *right);
    }
    std::vector<std::pair<Expr, Expr>> solved;
    for (const Expr& unknown : unknownsOf(sheet)) {
        std::optional<Expr> root;
        const auto used = std::ranges::find_if(equations, [&](const Expr& equation) {
            return (root = rootNear(equation, unknown, !sheet.unprinted.empty())).has_value();
        });
        if (used == equations.end() || !root) return {};
        equations.erase(used);
        const auto putIn = [&](const Expr& formula) {
            const Expr next =
                formula.replaced([&](const Expr& leaf) { return leaf.isIdentical(unknown) ? *root : leaf; });
            return algebra::simplified(next).value_or(next);
        };
        for (Expr& equation : equations) equation = putIn(equation);
        for (auto& each : solved) each.second = putIn(each.second);
        solved.emplace_back(unknown, *root);
    }
    return solved;
}

}  // namespace gyradius
