#include "core/topics/beam/intensity.h"

#include "core/formula/expr.h"
#include "core/formula/function.h"
#include "core/formula/reading.h"
#include "core/geometry/numeric.h"
#include "core/topics/beam/beam.h"

#include <utility>

namespace gyradius::beam {
namespace {

/// Beyond it, the coefficients would cancel to more than rounding, and panels do better.
constexpr std::size_t highestDegree = 10;

/// Nothing if the formula is no polynomial of its variable, which is itself the polynomial `x`.
std::optional<Polynomial> polynomialOf(const Expr& formula, const Expr& variable, const Polynomial& x) {
    if (!formula.holds(variable)) return Polynomial{{formula.value()}};
    if (formula.kind() == Expr::Kind::Variable) return x;
    std::optional<Polynomial> result = polynomialOf(formula.first(), variable, x);
    const std::optional<Polynomial> second = polynomialOf(formula.second(), variable, x);
    if (!result || !second) return std::nullopt;
    const bool constant = second->coefficients.size() == 1;
    const double number = (*second)(0);
    if (formula.is(Op::Negate)) {
        result = *result * -1;
    } else if (formula.is(Op::Add) || formula.is(Op::Subtract)) {
        *result += *second * (formula.is(Op::Add) ? 1 : -1);
    } else if (formula.is(Op::Multiply)) {
        result = *result * *second;
    } else if (formula.is(Op::Divide) && constant) {
        result = *result * (1 / number);
    } else if (formula.is(Op::Power) && constant && number == std::floor(number) && number >= 1 &&
               number <= highestDegree) {
        const Polynomial base = *result;
        for (int power = 1; power < static_cast<int>(number); ++power) result = *result * base;
    } else {
        return std::nullopt;
    }
    return result->coefficients.size() <= highestDegree + 1 ? result : std::nullopt;
}

/// The Legendre polynomials of 2t - 1, one for each node of the Gauss rule.
const std::vector<Polynomial>& legendrePolynomials() {
    static const std::vector<Polynomial> all = [] {
        std::vector<Polynomial> list{{{1}}, {{-1, 2}}};
        for (std::size_t k = 1; k + 1 < gaussRule().size(); ++k) {
            const auto n = static_cast<double>(k);
            Polynomial next = list[1] * list[k] * (2 * n + 1);
            next += list[k - 1] * -n;
            for (double& coefficient : next.coefficients) coefficient /= n + 1;
            list.push_back(next);
        }
        return list;
    }();
    return all;
}

/// Halves a stretch until the Legendre series of the load has died away on each panel.
class LoadPanels {
public:
    LoadPanels(Function load, double length, std::size_t number)
        : load_(std::move(load)), length_(length), number_(number) {}

    void add(double from, double to) {
        constexpr double negligible = 1e-13;  // Of the load's peak times its length, for one panel's share.
        constexpr double narrowest = 1e-14;   // Of its length.
        constexpr int mostPanels = 4000;
        const double width = to - from;
        Interval sampled{infinity, -infinity};
        const Series series = seriesOn(from, to, sampled);
        const double tail = std::abs(series.back()) + std::abs(series[series.size() - 2]);
        const bool settled = tail * width <= negligible * peak_ * length_;
        if (width <= narrowest * length_ && !settled) throw Unanswerable(aboutItem(words::loadUnbounded, number_));
        if (settled &&
            (width <= narrowest * length_ || halvings_ > mostPanels / 2 || !mayHideMore({from, to}, sampled))) {
            area_ += std::max(-sampled.low, sampled.high) * width;
            Polynomial intensity;
            for (std::size_t k = 0; k < series.size(); ++k) {
                if (std::abs(series[k]) > tolerances::arithmeticNoise * peak_)
                    intensity += legendrePolynomials()[k] * series[k];
            }
            pieces.push_back({from, to, std::move(intensity)});
            return;
        }
        if (++halvings_ > mostPanels) throw Unanswerable(aboutItem(words::loadIntricate, number_));
        add(from, from + width / 2);
        add(from + width / 2, to);
    }

    /// Towards a pole the peak grows with each halving, and the tolerance with it, so the panels settle all the same.
    bool hasPole() const {
        constexpr double mostPeakOverMean = 1e6;
        return peak_ * length_ > mostPeakOverMean * area_;
    }

    std::vector<LoadPiece> pieces{};

private:
    using Series = std::array<double, 12>;

    /// A narrow spike or a pole may lie between the nodes, but not outside the bounds. Those are always somewhat wide.
    bool mayHideMore(Interval stretch, Interval sampled) const {
        constexpr double lowestSpike = 2e-3;  // Of the load's peak.
        const Interval bounds = load_.boundsOver(stretch);
        return !(bounds.high - bounds.low <= 4 * (sampled.high - sampled.low) + lowestSpike * peak_);
    }

    /// Widens `sampled` to the values at the nodes.
    Series seriesOn(double from, double to, Interval& sampled) {
        Series series{};
        for (const GaussNode& node : gaussRule()) {
            const double value = load_(from + node.at * (to - from));
            if (!std::isfinite(value)) throw Unanswerable(aboutItem(words::loadUnbounded, number_));
            peak_ = std::max(peak_, std::abs(value));
            sampled = {std::min(sampled.low, value), std::max(sampled.high, value)};
            // By the recurrence, since the powers of t would cancel.
            double before = 0;
            double legendre = 1;
            for (std::size_t k = 0; k < series.size(); ++k) {
                const auto n = static_cast<double>(k);
                series[k] += (2 * n + 1) * node.weight * value * legendre;
                before = std::exchange(legendre, ((2 * n + 1) * (2 * node.at - 1) * legendre - n * before) / (n + 1));
            }
        }
        return series;
    }

    Function load_;
    double length_;
    std::size_t number_;
    double peak_ = 0;  ///< The largest intensity that has been met.
    double area_ = 0;  ///< Under the panels' largest intensities.
    int halvings_ = 0;
};

}  // namespace

std::vector<LoadPiece> piecesOf(const Value& formula, const Scope& scope, double from, double to, std::size_t number) {
    Function load = Function::of(formula, scope, alongBeam, units::forcePerLength);
    const Expr variable = Expr::variable("x", (from + to) / 2);
    const Expr tree = Expr::of(Reading::of(*formula.formula(), scope, alongBeam, units::forcePerLength).formula, scope,
                               [&](std::string_view name) {
                                   return name == alongBeam[0] ? variable : Expr(scope.names.at(std::string(name)));
                               });
    if (const std::optional<Polynomial> exact = polynomialOf(tree, variable, {{from, to - from}});
        exact && std::isfinite(exact->variation() + (*exact)(0)))
        return {{from, to, *exact}};

    LoadPanels panels(std::move(load), to - from, number);
    panels.add(from, to);
    if (panels.hasPole()) throw Unanswerable(aboutItem(words::loadUnbounded, number));
    return std::move(panels.pieces);
}

}  // namespace gyradius::beam
