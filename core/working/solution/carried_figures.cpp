
// Works back from the last line. Each line measures what the rounding of every operand does to its result, and adds a
// figure to the worst until the errors together are small enough. An operand's own line must then give that many.
#include "core/working/solution/carried_figures.h"

#include <algorithm>
#include <cmath>

#include "core/support/number_text.h"

namespace gyradius {
namespace {

/// Beyond these, the figures of a double are rounding.
constexpr int mostCarried = 12;
/// A line with more operands is a sum, whose errors need no trial.
constexpr std::size_t mostTried = 64;

/// As the side in symbols prints it: what has no symbol is spelt out.
Expr spelledOut(const Expr& formula, const Graph& graph) {
    return formula.replaced([&](const Expr& leaf) {
        const Quantity* quantity = leaf.isQuantity() ? &graph[leaf] : nullptr;
        const bool unnamed = quantity != nullptr && quantity->kind == Quantity::Kind::Worked &&
                             !quantity->label.hasSymbol() && !quantity->isSum;
        return unnamed ? spelledOut(quantity->formula, graph) : leaf;
    });
}

class FigureCarrier {
public:
    FigureCarrier(Graph& graph, const LineWriter& writer, int usual) : graph_(graph), writer_(writer), usual_(usual) {}

    void carryInto(const Expr& formula, std::size_t result) {
        const double value = std::abs(formula.value());
        const double shown = std::abs(writer_.shownValue(graph_[result]));
        if (!(value > 0 && shown > 0)) return;
        // A unit and a half of the last figure, or as much as rounding could do to a number that starts with 1.
        const double lastFigure = std::pow(10.0, std::floor(std::log10(shown)) + 1 - figuresOf(result)) / shown;
        const double allowed = value * std::max(1.5 * lastFigure, std::pow(10.0, 1 - figuresOf(result)));
        std::map<std::size_t, double> errors;
        formula.forEachQuantity([&](std::size_t id) { errors[id] = 0; });
        const auto errorFrom = [&](std::size_t id) {
            const double printed = printedValue(id);
            if (printed == graph_[id].value() || errors.size() > mostTried)
                return std::abs(printed - graph_[id].value());
            const double error = formula.evaluated([&](const Expr& leaf) {
                return leaf.isQuantity() && leaf.id() == id ? printed : leaf.value();
            }) - formula.value();
            return std::isfinite(error) ? std::abs(error) : infinity;
        };
        double sum = 0;
        for (auto& [id, error] : errors) sum += error = errorFrom(id);
        // A result that is only what is left of rounding cannot be reached by any figures.
        if (std::isfinite(sum) && sum * std::pow(10.0, usual_ - mostCarried) > allowed) return;
        while (sum > allowed) {
            auto& [worst, error] = *std::ranges::max_element(errors, {}, [](const auto& each) { return each.second; });
            if (figuresOf(worst) >= mostCarried) return;
            graph_.carry(worst, figuresOf(worst) + 1);
            error = errorFrom(worst);
            sum = 0;
            for (const auto& each : errors) sum += each.second;
        }
    }

private:
    int figuresOf(std::size_t id) const { return std::max(usual_, graph_[id].carriedFigures); }

    /// In the units in which it is held. A short given is printed whole, and so are the digits before the point.
    double printedValue(std::size_t id) const {
        constexpr int givenFigures = 7;
        constexpr double plainBelow = 1e6;
        const Quantity& quantity = graph_[id];
        const double shown = writer_.shownValue(quantity);
        const auto rounded = [&](int figures) { return readNumber(numberText(shown, figures)).value_or(shown); };
        const bool isShort = quantity.kind == Quantity::Kind::Given && rounded(givenFigures) == shown;
        if (shown == 0 || isShort || quantity.figures > 0) return quantity.value();
        const bool whole = std::abs(shown) < plainBelow && std::abs(shown) >= std::pow(10.0, figuresOf(id));
        return quantity.value() * (whole ? std::round(shown) : rounded(figuresOf(id))) / shown;
    }

    Graph& graph_;
    const LineWriter& writer_;
    int usual_;
};

}  // namespace

void carryFigures(Graph& graph, const std::vector<bool>& needed, const LineWriter& writer, int usual) {
    FigureCarrier carrier(graph, writer, usual);
    for (std::size_t id = graph.size(); id-- > 0;) {
        const Quantity& quantity = graph[id];
        if (!needed[id] || quantity.kind != Quantity::Kind::Worked) continue;
        carrier.carryInto(quantity.formula, id);
        if (!quantity.isSum) carrier.carryInto(spelledOut(quantity.formula, graph), id);
    }
}

}  // namespace gyradius
