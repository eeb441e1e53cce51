#include "core/algebra/workspace.h"

#include "core/algebra/fraction.h"
#include "core/support/text.h"

#include "core/algebra/forms.h"
#include <ginac/ginac.h>
#include <sstream>

namespace gyradius::algebra {
namespace {

using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

/// Relative to one of its terms. A sum this small has cancelled, and its sign is only rounding.
constexpr double cancelledSum = 1e-11;

Expr wholeOf(const numeric& number) {
    if (abs(number) < numeric(1'000'000'000)) return number.to_double();
    std::ostringstream digits;
    digits << ex(abs(number));
    return number.is_negative() ? -Expr::whole(digits.str()) : Expr::whole(digits.str());
}

/// The part of a number's denominator that divides a power of ten, and the least such power.
std::pair<numeric, int> decimalPartOf(const numeric& number) {
    numeric part = 1;
    int places = 0;
    for (numeric common; (common = gcd(number.denom() / part, numeric(10))) != 1; ++places) part *= common;
    return {part, places};
}

Factors factorsOfQuotient(const ex& formula) {
    const std::optional<Fraction> quick = Fraction::of(formula);
    const ex parts = quick ? GiNaC::lst{quick->top, quick->bottom.product()} : formula.numer_denom();
    Factors factors;
    for (const int side : {1, -1}) {
        const Factors own = factorsOf(withPythagoras(parts.op(side > 0 ? 0 : 1).expand()), Factoring::IfShorter);
        factors.multiply(own.number, side);
        for (const auto& [base, exponent] : own.powers) factors.multiply(base, side * exponent);
    }
    return factors;
}

class Writer {
public:
    explicit Writer(const Workspace& workspace)
        : workspace_(workspace), inDecimals_(workspace.keepsDecimals && workspace.hasReadDecimal) {}

    Expr whole(const ex& formula) const {
        if (!formula.info(GiNaC::info_flags::real) && is_a<numeric>(formula)) throw Unsolved();
        if (is_a<numeric>(formula)) {
            const numeric& number = ex_to<numeric>(formula);
            // A number that stands alone is a decimal or a fraction, and not both.
            if (decimalPartOf(number).first != number.denom()) return wholeOf(number.numer()) / wholeOf(number.denom());
            const auto [top, bottom] = sidesOf(abs(number));
            return (number.is_negative() ? -top : top) / bottom;
        }
        const std::optional<Factors> kept = factorsOfLongProduct(formula);
        const Factors found = kept ? *kept : factorsOfQuotient(formula);
        Factors factors{found.number};
        for (const auto& [base, exponent] : found.powers) {
            const bool flips =
                is_a<GiNaC::add>(base) && exponent.info(GiNaC::info_flags::integer) && isBetterNegated(base);
            factors.multiply(flips ? -base : base, exponent);
            if (flips) factors.multiply(-1, exponent);
        }
        if (const std::optional<Expr> spread = withConstantSpread(factors)) return *spread;
        return product(inDecimals_ ? withDecimalsSpread(factors) : factors);
    }

private:
    using Rank = std::pair<int, std::string>;

    static bool hasLetters(const ex& formula) {
        return is_a<GiNaC::symbol>(formula) || std::any_of(formula.begin(), formula.end(), hasLetters);
    }

    /// The numerator and the denominator of a positive number.
    std::array<Expr, 2> sidesOf(const numeric& number) const {
        const auto [part, places] = decimalPartOf(number);
        // 5/6 is plainer than 2.5/3.
        if (!inDecimals_ || part == 1 || (part != number.denom() && part < 10))
            return {wholeOf(number.numer()), wholeOf(number.denom())};
        std::ostringstream digits;
        digits << ex(number.numer() * numeric(10).power(places) / part);
        return {Expr::decimal(digits.str(), places), wholeOf(number.denom() / part)};
    }

    /// 16 - 0.000356x², and not 0.000004 (4000000 - 89x²).
    Factors withDecimalsSpread(Factors factors) const {
        const auto isSum = [](const auto& power) { return is_a<GiNaC::add>(power.first) && power.second.is_equal(1); };
        const numeric part = decimalPartOf(factors.number).first;
        if (part == 1 || std::ranges::count_if(factors.powers, isSum) != 1) return factors;
        ex& sum = std::ranges::find_if(factors.powers, isSum)->first;
        if (std::ranges::all_of(sortedTerms(sum), [](const Factors& term) { return abs(term.number) == 1; }))
            return factors;
        const numeric decimal = abs(factors.number.numer()) / part;
        sum = (sum * decimal).expand();
        factors.number /= decimal;
        return factors;
    }

    /// A bracket is written so that its present value is positive. The sign in front of it is then the result's.
    bool isBetterNegated(const ex& sum) const {
        const double value = workspace_.valueOf(sum);
        return std::abs(value) > cancelledSum * std::abs(workspace_.valueOf(sum.op(0)))
                   ? value < 0
                   : sortedTerms(sum)[0].number.is_negative();
    }

    std::string textOf(const Expr& formula) const {
        return formula.written([this](std::size_t id) {
            return workspace_.nameOf ? workspace_.nameOf(id) : std::to_string(1'000'000 + id);
        });
    }

    /// Roots of numbers, π, letters, variables, functions, and then brackets.
    Rank rankOf(const ex& base) const {
        if (!ranks_.contains(base)) ranks_.emplace(base, freshRankOf(base));
        return ranks_.at(base);
    }

    Rank freshRankOf(const ex& base) const {
        if (is_a<GiNaC::constant>(base)) return {1, {}};
        const Expr written = atom(base);
        const std::string text = textOf(written);
        if (is_a<GiNaC::add>(base)) return {hasLetters(base) ? 6 : 5, std::to_string(1000 + text.size()) + text};
        return {is_a<numeric>(base)                                                   ? 0
                : is_a<GiNaC::symbol>(base) && written.kind() != Expr::Kind::Variable ? 2
                : is_a<GiNaC::symbol>(base)                                           ? 3
                : written.is(Op::Sin)                                                 ? 4
                                                                                      : 5,
                lowerCase(text) + " " + text};
    }

    Expr atom(const ex& base) const {
        if (is_a<GiNaC::symbol>(base)) return workspace_.leafOf(base);
        if (is_a<GiNaC::constant>(base)) return Expr::pi();
        if (is_a<GiNaC::function>(base)) return Expr::of(operationOf(base), whole(base.op(0)));
        if (!is_a<GiNaC::add>(base)) return whole(base);
        std::vector<Factors> terms = sortedTerms(base);
        const auto positive =
            std::ranges::find_if(terms, [](const Factors& term) { return term.number.is_positive(); });
        if (positive != terms.end()) std::rotate(terms.begin(), positive, positive + 1);
        Expr sum;
        for (const Factors& term : terms) sum = sum + product(term);
        return sum;
    }

    /// By falling powers of the letters in the order of the alphabet. Roots and functions come last.
    std::vector<Factors> sortedTerms(const ex& sum) const {
        std::vector<std::pair<std::vector<std::pair<Rank, double>>, Factors>> ranked;
        for (const ex& term : termsOf(sum)) {
            auto& [key, factors] = ranked.emplace_back();
            factors.multiply(term);
            for (const auto& [base, exponent] : factors.powers) {
                Rank rank = rankOf(base);
                rank.first = rank.first == 2 ? 0 : rank.first == 3 ? 1 : rank.first + 3;
                key.emplace_back(rank, -workspace_.valueOf(exponent));
            }
            key.emplace_back(Rank{2, {}}, 0);
            std::ranges::sort(key);
            const bool plain = key.back().first.first < 6;
            key.insert(key.begin(), {Rank{plain ? 0 : 1, {}}, 0});
        }
        std::sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        std::vector<Factors> terms;
        for (auto& each : ranked) terms.push_back(std::move(each.second));
        return terms;
    }

    Expr product(const Factors& factors, const Expr& leading = 1) const {
        std::vector<std::pair<Rank, const std::pair<ex, ex>*>> ranked;
        for (const auto& power : factors.powers)
            ranked.emplace_back(factors.powers.size() > 1 ? rankOf(power.first) : Rank{}, &power);
        std::sort(ranked.begin(), ranked.end());
        numeric radicand = 1;
        std::array<Expr, 2> sides{1, 1};
        std::array<Expr, 2> rooted{1, 1};
        std::array<std::vector<Expr>, 2> raisedFactors;
        for (const auto& [rank, power] : ranked) {
            const auto& [base, exponent] = *power;
            const std::size_t side = workspace_.valueOf(exponent) < 0 ? 1 : 0;
            ex size = side == 1 ? -exponent : exponent;
            if ((2 * size).info(GiNaC::info_flags::odd)) {
                if (is_a<numeric>(base) && side == 0) radicand *= ex_to<numeric>(base);
                else rooted[side] = rooted[side] * atom(base);
                size -= numeric(1, 2);
            }
            raisedFactors[side].push_back(raised(atom(base), whole(size)));
        }
        const bool onlyNumber = rooted[0].is(1) && rooted[1].is(1);
        sides = sidesOf(abs(factors.number));
        sides[0] = sides[0] * leading;
        if (onlyNumber && radicand != 1) sides[0] = sides[0] * squareRoot(whole(radicand));
        for (const std::size_t side : {0, 1}) {
            for (const Expr& factor : raisedFactors[side]) sides[side] = sides[side] * factor;
        }
        if (!onlyNumber && rooted[0].is(1) && radicand == 1) sides[1] = sides[1] * squareRoot(rooted[1]);
        else if (!onlyNumber) sides[0] = sides[0] * squareRoot(whole(radicand) * rooted[0] / rooted[1]);
        return factors.number.is_negative() ? -(sides[0] / sides[1]) : sides[0] / sides[1];
    }

    /// 9600 - 400π and (π/8 - 8/(9π)) r⁴, as books print them.
    std::optional<Expr> withConstantSpread(const Factors& factors) const {
        Factors constant{factors.number};
        Factors rest;
        int sums = 0;
        bool overPi = false;
        for (const auto& [base, exponent] : factors.powers) {
            (hasLetters(base) || hasLetters(exponent) ? rest : constant).powers.emplace_back(base, exponent);
            if (is_a<GiNaC::add>(base)) sums += !hasLetters(base) && exponent.is_equal(1) ? 1 : 2;
            overPi |= is_a<GiNaC::constant>(base) && exponent.info(GiNaC::info_flags::negative);
        }
        if (sums != 1 || (!rest.powers.empty() && !overPi)) return std::nullopt;
        return product(rest, atom(constant.product().expand()));
    }

    const Workspace& workspace_;
    bool inDecimals_;
    mutable std::map<ex, Rank, GiNaC::ex_is_less> ranks_;
};

}  // namespace

Expr Workspace::written(const ex& formula) const {
    return Writer(*this).whole(formula);
}

}  // namespace gyradius::algebra
