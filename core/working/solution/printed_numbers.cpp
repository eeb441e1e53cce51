// Goes through the lines in order, and evaluates each formula with its operands rounded as they are printed. Where that
// strays from the exact value, reverse-mode differentiation tells which earlier rounding is to blame. That number gets
// another figure, and the lines are worked again from there.
#include "core/working/solution/printed_numbers.h"

#include <algorithm>
#include <cmath>

#include "core/support/rounding.h"

namespace gyradius {
namespace {

/// Beyond these, the figures of a double are rounding.
constexpr int mostCarried = 12;
/// Beyond this many extra figures, nobody takes the last for part of the result.
constexpr int guardFigures = 2;
/// A formula with more operands is a sum.
constexpr std::size_t mostDifferentiated = 64;
/// A value that is smaller than its terms by this factor is only what is left of their rounding.
constexpr double lostInNoise = 1e8;
/// A distance that is smaller than its ends by this factor may be printed as nearly nothing.
constexpr double negligibleDistance = 1e3;
/// After this many tries the remaining lines print their exact values.
constexpr int mostRetries = 2000;

bool isSpelledOut(const Quantity& quantity) {
    return quantity.kind == Quantity::Kind::Worked && !quantity.label.hasSymbol() && !quantity.isSum;
}

class HandCalculation {
public:
    HandCalculation(Graph& graph, const std::vector<std::size_t>& ends, const LineWriter& writer, int usual)
        : graph_(graph), writer_(writer), usual_(usual), lines_(graph.size()) {
        std::vector<std::size_t> all = ends;
        for (std::size_t id = 0; id < graph.size(); ++id) {
            if (graph[id].asPrinted) all.push_back(id);
        }
        const std::vector<bool> needed = graph.leadingTo(all);
        for (std::size_t id = 0; id < graph.size(); ++id) {
            if (needed[id]) prepare(id);
        }
        for (const std::size_t id : ends) lines_[id].isResult = true;
    }

    void run() {
        int retries = 0;
        for (std::size_t place = 0; place < order_.size();) {
            const std::size_t id = order_[place];
            Line& line = lines_[id];
            settle(id, line.isWorked ? workedValue(line.formula) : graph_[id].value());
            std::optional<std::size_t> first;
            if (!agreesWithSpelledSide(id)) first = refineOperands(id);
            if (!first && !isTrustworthy(id)) {
                first = ++retries < mostRetries ? refineWorst(id) : std::nullopt;
                if (!first) settle(id, graph_[id].value());
            }
            place =
                first ? static_cast<std::size_t>(std::ranges::lower_bound(order_, *first) - order_.begin()) : place + 1;
        }
        for (const std::size_t id : order_) graph_.setPrinted(id, lines_[id].value, figuresOf(id));
    }

private:
    struct Line {
        double toShown = 1;     ///< From the units in which it is held to those of the working.
        double toResult = 1;    ///< Likewise, to those of the result.
        int figures = 0;        ///< That it needs at least.
        bool isWorked = false;  ///< From printed numbers. Otherwise its line starts from exact ones.
        bool isResult = false;
        bool mayStray = false;
        Expr formula{};
        bool isRight = true;                                  ///< To every figure that is printed.
        double value = 0;                                     ///< What its line works out to.
        double printed = 0;                                   ///< That, rounded.
        std::vector<std::pair<std::size_t, double>> rates{};  ///< How it changes with each operand.
    };

    void prepare(std::size_t id) {
        constexpr int typedFigures = 7;
        const Quantity& quantity = graph_[id];
        Line& line = lines_[id];
        order_.push_back(id);
        line.toShown = writer_.shownValue({.label = quantity.label, .formula = 1});
        line.toResult = writer_.resultFactor(quantity);
        line.isResult = !quantity.key.empty();
        line.figures = std::max(usual_, quantity.carriedFigures);
        // Nobody rounds a given, or a size such as 21.625 − 2.
        const bool isSize = quantity.label.units == units::length;
        const int exactUpTo = writer_.isGiven(quantity) ? typedFigures : isSize ? usual_ + 2 : 0;
        for (int figures = line.figures; figures <= exactUpTo; ++figures) {
            if (!isShortDecimal(quantity.value() * line.toShown, figures)) continue;
            line.figures = figures;
            break;
        }
        if (!writer_.showsNumbers(id)) return;
        line.formula = printedFormula(quantity.formula);
        line.rates = ratesOf(line.formula);
        double terms = 0;
        for (const auto& [operand, rate] : line.rates) terms += std::abs(rate * graph_[operand].value());
        line.isWorked = quantity.value() != 0 && !(terms > lostInNoise * std::abs(quantity.value()));
        line.mayStray = isSize && terms > negligibleDistance * std::abs(quantity.value());
    }

    std::vector<std::pair<std::size_t, double>> ratesOf(const Expr& formula) const {
        constexpr double step = 1e-7;
        std::set<std::size_t> operands;
        formula.forEachQuantity([&](std::size_t id) { operands.insert(id); });
        std::vector<std::pair<std::size_t, double>> rates;
        for (const std::size_t id : operands) {
            const double change = step * graph_[id].value();
            const auto rateBy = [&](double by) {
                const auto moved = [&](const Expr& leaf) {
                    return leaf.value() + (leaf.isQuantity() && leaf.id() == id ? by : 0);
                };
                return (formula.evaluated(moved) - formula.value()) / by;
            };
            double rate = change == 0 ? 0 : operands.size() > mostDifferentiated ? 1 : rateBy(change);
            if (!std::isfinite(rate)) rate = rateBy(-change);
            rates.emplace_back(id, std::isfinite(rate) ? rate : 1 / step);
        }
        return rates;
    }

    int leastFiguresOf(std::size_t id) const {
        const int supported = graph_[id].figures;
        return supported > 0 ? std::min(lines_[id].figures, supported) : lines_[id].figures;
    }

    int figuresOf(std::size_t id) const {
        return figuresShown(lines_[id].value * lines_[id].toShown, leastFiguresOf(id));
    }

    /// A line that only names a formula prints that formula's own numbers.
    Expr printedFormula(const Expr& formula) const {
        if (formula.is(Op::Negate)) return -printedFormula(formula.first());
        return formula.isQuantity() && isSpelledOut(graph_[formula]) ? printedFormula(graph_[formula].formula)
                                                                     : formula;
    }

    double workedValue(const Expr& formula) const {
        return formula.evaluated(
            [&](const Expr& leaf) { return leaf.isQuantity() ? lines_[leaf.id()].printed : leaf.value(); });
    }

    void settle(std::size_t id, double value) {
        Line& line = lines_[id];
        const double exact = graph_[id].value() * line.toShown;
        // Without the noise of arithmetic, a half stays a half.
        double shown = std::isfinite(value) ? roundedByHand(value * line.toShown, mostCarried + 1) : value;
        const int figures = figuresShown(exact, leastFiguresOf(id));
        line.isRight = roundedByHand(shown, figures) == roundedByHand(exact, figures);
        // A product of rounded numbers that is whole only by chance must not be printed in full.
        constexpr double notWhole = 1 + 1e-10;
        if (figuresShown(shown, figures) > figures) shown *= notWhole;
        line.value = line.isRight ? graph_[id].value() : shown / line.toShown;
        line.printed = roundedByHand(line.value * line.toShown, figuresOf(id)) / line.toShown;
    }

    /// A result rounds as the exact one does, and its last figure is at most one off. Any other number is near its
    /// exact value.
    bool isTrustworthy(std::size_t id) const {
        const Line& line = lines_[id];
        const double exact = graph_[id].value();
        const double error = std::abs(line.value - exact);
        if (!line.isResult)
            return line.isRight || line.mayStray ||
                   (error <= 2 * std::pow(10.0, 1 - usual_) * std::abs(exact) &&
                    !isShortDecimal(exact * line.toShown, figuresOf(id) - 1));
        if (graph_[id].figures > 0) return true;
        const double right = exact * line.toResult;
        const auto rounded = [&](double value) { return roundedByHand(value, figuresShown(right, usual_)); };
        const double shown = std::abs(exact * line.toShown);
        const double lastFigure = std::pow(10.0, std::floor(std::log10(shown)) + 1 - figuresOf(id)) / line.toShown;
        return rounded(line.printed * line.toResult) == rounded(right) &&
               (line.isRight || figuresOf(id) > usual_ + guardFigures ||
                (error <= lastFigure && !isShortDecimal(shown, figuresOf(id))));
    }

    /// Where the side in symbols has none, a reader can work that out too.
    bool agreesWithSpelledSide(std::size_t id) const {
        if (!lines_[id].isWorked || graph_[id].isSum || !graph_[id].label.hasSymbol()) return true;
        bool allNumbers = true;
        std::function<double(const Expr&)> spelled = [&](const Expr& leaf) {
            if (!leaf.isQuantity()) return leaf.value();
            if (isSpelledOut(graph_[leaf])) return graph_[leaf].formula.evaluated(spelled);
            allNumbers = allNumbers && !graph_[leaf].label.hasSymbol() && !graph_[leaf].isSum;
            return lines_[leaf.id()].printed;
        };
        const Line& line = lines_[id];
        const double value = graph_[id].formula.evaluated(spelled) * line.toShown;
        return !allNumbers ||
               roundedByHand(roundedByHand(value, mostCarried + 1), figuresOf(id)) / line.toShown == line.printed;
    }

    bool addFigure(std::size_t id) {
        const int figures = figuresOf(id);
        if (figures >= (graph_[id].figures > 0 ? graph_[id].figures : mostCarried)) return false;
        lines_[id].figures = figures + 1;
        return true;
    }

    /// Each returns the first quantity that got another figure, if any did.
    std::optional<std::size_t> refineOperands(std::size_t id) {
        constexpr int mostExtra = 3;
        std::optional<std::size_t> first;
        for (const auto& [operand, rate] : lines_[id].rates) {
            const bool rounded = isSpelledOut(graph_[operand]) && lines_[operand].printed != lines_[operand].value;
            if (rounded && figuresOf(operand) < figuresOf(id) + mostExtra && addFigure(operand) && !first)
                first = operand;
        }
        return first;
    }

    std::optional<std::size_t> refineWorst(std::size_t id) {
        const Line& own = lines_[id];
        // An exact half needs its last figure, since rounded operands may fall on either side of it.
        const double right = graph_[id].value() * own.toShown;
        const int figures = figuresOf(id);
        if (own.isResult && figures == usual_ && isShortDecimal(right, figures + 1) &&
            !isShortDecimal(right, figures) &&
            std::abs(own.value / graph_[id].value() - 1) < std::pow(10.0, -usual_ - 1) && addFigure(id))
            return id;
        std::map<std::size_t, double, std::greater<>> influence{{id, 1}};
        std::vector<std::pair<std::size_t, double>> errors;
        double worst = 0;
        for (const auto& [each, weight] : influence) {
            const Line& line = lines_[each];
            for (const auto& [operand, rate] : line.rates) influence[operand] += line.isRight ? 0 : weight * rate;
            const bool counts = each != id || (own.isResult && (figures > usual_ || own.toResult != own.toShown));
            const bool canGrow = figuresOf(each) < (graph_[each].figures > 0 ? graph_[each].figures : mostCarried);
            const double error = counts && canGrow ? std::abs(weight * (line.printed - line.value)) : 0;
            errors.emplace_back(each, error);
            worst = std::max(worst, error);
        }
        if (!(worst > std::abs(graph_[id].value()) * std::pow(10.0, -mostCarried))) return std::nullopt;
        std::optional<std::size_t> first;
        for (const auto& [each, error] : errors) {
            if (error >= worst / 2 && addFigure(each)) first = each;
        }
        return first;
    }

    Graph& graph_;
    const LineWriter& writer_;
    int usual_;
    std::vector<Line> lines_;
    std::vector<std::size_t> order_;  ///< The quantities that are needed.
};

}  // namespace

void workAsPrinted(Graph& graph, const std::vector<std::size_t>& ends, const LineWriter& writer, int usual) {
    HandCalculation(graph, ends, writer, usual).run();
}

}  // namespace gyradius
