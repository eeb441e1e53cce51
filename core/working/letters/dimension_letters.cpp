#include "core/working/letters/dimension_letters.h"

#include "core/algebra/algebra.h"
#include "core/sketch/features/measurement.h"
#include "core/working/decomposition/elements.h"
#include "core/working/letters/nearby.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius {
namespace {

constexpr std::size_t mostLetteredDimensions = 80;

std::optional<Expr> distanceOf(const Measurement& m, const Tracing& tracing) {
    if (m.kind == Dimension::Kind::Horizontal || m.kind == Dimension::Kind::Vertical) {
        const Axis axis = m.kind == Dimension::Kind::Horizontal ? Axis::X : Axis::Y;
        const auto placeOf = [&](Point p) { return p == Point{} ? 0 : tracing.coordinateAt(p, axis); };
        const std::optional<Expr> a = placeOf(m.a);
        const std::optional<Expr> b = placeOf(m.b);
        return a && b ? std::optional(magnitude(*b - *a)) : std::nullopt;
    }
    const std::optional<ExactPoint> a = tracing.pointAt(m.a);
    const std::optional<ExactPoint> b = tracing.pointAt(m.b);
    return a && b && m.kind == Dimension::Kind::Aligned ? std::optional(a->runTo(*b).length()) : std::nullopt;
}

}  // namespace

std::vector<std::string> dimensionsInLetters(const Document& document, const Results& results) {
    std::vector<std::string> labels(document.dimensions.size());
    if (document.parameters.empty() || labels.size() > mostLetteredDimensions) return labels;
    Graph graph;
    Inputs inputs(document, results.layout, graph, true);
    Tracing tracing = Division::of(document, results, inputs).tracing;
    for (std::size_t i = 0; i < std::min(document.parts.size(), mostLetteredDimensions); ++i) {
        const Term& term = inputs.termOf(i);
        tracing.addPoint(term.frame.origin);
        if (!document.parts[i].hasArea() && !term.figure.edges.empty()) tracing.add(term);
    }
    constexpr double share = 2e-3;  // Small enough for every formula to keep to its present branch.
    const std::vector<Nearby> states = nearbyOf(document, results, share);
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const std::optional<Measurement> m = measure(document, results.layout, document.dimensions[i]);
        const std::optional<Expr> formula = !m                   ? std::nullopt
                                            : m->formula.empty() ? distanceOf(*m, tracing)
                                                                 : inputs.formulaOf(Value::parse(m->formula));
        const std::optional<Expr> exact = formula ? algebra::simplified(graph.inParameters(*formula)) : std::nullopt;
        const auto holdsIn = [&](const Nearby& state) {
            const std::optional<Measurement> there = measure(document, state.layout, document.dimensions[i]);
            const double value = exact.value_or(0).evaluated(
                [&](const Expr& leaf) { return state.layout.scope.names.at(graph[leaf].name); });
            return there && std::abs(value - there->value) <= tolerances::sameValue * there->value;
        };
        if (exact && hasQuantities(*exact) && std::ranges::all_of(states, holdsIn))
            labels[i] = math::typeset(*exact, graph);
    }
    return labels;
}

}  // namespace gyradius
