#include "core/algebra/fraction.h"

#include <algorithm>
#include <array>
#include <ginac/ginac.h>
#include <utility>

namespace gyradius::algebra {
namespace {

using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

std::optional<Fraction> fractionOfSum(const ex& sum) {
    std::vector<Fraction> terms;
    Factors common;
    for (const ex& each : sum) {
        const std::optional<Fraction> term = Fraction::of(each);
        if (!term) return std::nullopt;
        terms.push_back(*term);
        common.number = lcm(common.number, abs(term->bottom.number.numer()));
        for (const auto& power : term->bottom.powers) {
            const auto like = std::ranges::find_if(
                common.powers, [&](const auto& known) { return known.first.is_equal(power.first); });
            if (like == common.powers.end()) common.powers.push_back(power);
            else if (ex_to<numeric>(like->second) < ex_to<numeric>(power.second)) like->second = power.second;
        }
    }
    GiNaC::exvector tops;
    for (const Fraction& term : terms) {
        Factors lacking = common;
        lacking.number /= term.bottom.number;
        for (const auto& [base, exponent] : term.bottom.powers) lacking.multiply(base, -exponent);
        tops.push_back(multipliedOut(term.top * lacking.product()));
    }
    return Fraction{GiNaC::dynallocate<GiNaC::add>(tops), common};
}

bool isSquareRootOfLetter(const ex& e) {
    return is_a<GiNaC::power>(e) && is_a<GiNaC::symbol>(e.op(0)) && is_a<numeric>(e.op(1)) &&
           ex_to<numeric>(e.op(1)).denom() == 2;
}

void divideBy(Fraction& fraction, const Factors& factors, const numeric& times) {
    fraction.bottom.number *= factors.number.power(times);
    for (const auto& [base, exponent] : factors.powers) fraction.bottom.multiply(base, exponent * times);
}

std::optional<Fraction> fractionOfPower(const ex& base, const numeric& exponent) {
    Fraction result{1};
    if (!exponent.is_integer() || !is_a<GiNaC::add>(base)) {
        if (exponent.is_negative()) result.bottom.multiply(base, -exponent);
        else result.top = pow(base, exponent);
        return result;
    }
    const std::optional<Fraction> inner = Fraction::of(base);
    if (!inner) return std::nullopt;
    const bool inverts = exponent.is_negative();
    result.top = multipliedOut(pow(inverts ? inner->bottom.product() : inner->top, abs(exponent)));
    divideBy(result, inverts ? factorsOf(inner->top, Factoring::Full) : inner->bottom, abs(exponent));
    return result;
}

/// Among roots, GiNaC finds a common factor only in some orders of the terms.
ex withRootsCancelled(const ex& top, const ex& bottom) {
    const auto isRoot = [](const ex& e) { return is_a<GiNaC::power>(e) && !e.op(1).info(GiNaC::info_flags::integer); };
    if (!anyPart(top, isRoot) && !anyPart(bottom, isRoot)) return top / bottom;
    Fraction fraction{top, factorsOf(multipliedOut(bottom), Factoring::Full)};
    for (const auto& [base, exponent] : fraction.bottom.powers) {
        if (!is_a<numeric>(exponent)) return top / bottom;
    }
    fraction.cancel();
    for (auto& [base, exponent] : fraction.bottom.powers) {
        if (!is_a<GiNaC::add>(base) || !exponent.is_equal(numeric(1, 2))) continue;
        // (a + b)/√(a + b) is √(a + b).
        Fraction overRadicand{fraction.top, {1, {{base, 1}}}};
        overRadicand.cancel();
        if (!overRadicand.top.is_equal(fraction.top))
            fraction.top = multipliedOut(overRadicand.top * pow(base, std::exchange(exponent, 0)));
    }
    return fraction.top / fraction.bottom.product();
}

}  // namespace

ex inLowestTerms(const ex& formula) {
    ex parts = formula.numer_denom();
    const std::array<ex, 2> plain{parts.op(0).expand(), parts.op(1).expand()};
    const std::array<ex, 2> reduced{withPythagoras(multipliedOut(plain[0])), withPythagoras(multipliedOut(plain[1]))};
    if (!reduced[0].is_equal(plain[0]) || !reduced[1].is_equal(plain[1]))
        parts = (reduced[0] / reduced[1]).numer_denom();
    return withRootsCancelled(multipliedOut(parts.op(0)), parts.op(1));
}

std::optional<Fraction> Fraction::of(const ex& formula) {
    if (is_a<numeric>(formula)) return Fraction{ex_to<numeric>(formula).numer(), {ex_to<numeric>(formula).denom()}};
    if (is_a<GiNaC::add>(formula)) return fractionOfSum(formula);
    if (is_a<GiNaC::power>(formula))
        return is_a<numeric>(formula.op(1)) ? fractionOfPower(formula.op(0), ex_to<numeric>(formula.op(1)))
                                            : std::nullopt;
    if (!is_a<GiNaC::mul>(formula)) return Fraction{formula};
    Fraction product{1};
    for (const ex& each : formula) {
        const std::optional<Fraction> factor = of(each);
        if (!factor) return std::nullopt;
        product.top *= factor->top;
        divideBy(product, factor->bottom, 1);
    }
    product.top = multipliedOut(product.top);
    return product;
}

void Fraction::cancel() {
    GiNaC::exmap roots;
    GiNaC::exmap atoms;
    for (const ex& whole : {top, bottom.product()}) {
        for (auto part = whole.preorder_begin(); part != whole.preorder_end(); ++part) {
            if (!isSquareRootOfLetter(*part) || roots.contains(part->op(0))) continue;
            // With a letter for √a, a is its square.
            const GiNaC::possymbol root;
            roots[part->op(0)] = pow(root, 2);
            atoms[root] = sqrt(part->op(0));
        }
    }
    const auto polynomialOf = [&](const ex& e) {
        return (roots.empty() ? e : e.subs(roots, GiNaC::subs_options::no_pattern)).to_polynomial(atoms);
    };
    ex rest = polynomialOf(top);
    bool changed = false;
    for (auto& [base, exponent] : bottom.powers) {
        if (!is_a<GiNaC::add>(base)) continue;
        const ex divisor = polynomialOf(base);
        for (ex quotient; ex_to<numeric>(exponent) >= 1 && !rest.is_zero() && divide(rest, divisor, quotient, false);
             exponent -= 1) {
            rest = quotient.expand();
            changed = true;
        }
    }
    if (changed) top = multipliedOut(rest.subs(atoms, GiNaC::subs_options::no_pattern));
}

std::optional<Factors> factorsOfLongProduct(const ex& formula) {
    constexpr double mostProductsMultipliedOut = 12;
    if (!is_a<GiNaC::mul>(formula)) return std::nullopt;
    Factors raw;
    raw.multiply(formula);
    double terms = 1;
    double brackets = 0;
    bool quotient = false;
    for (const auto& [base, exponent] : raw.powers) {
        if (!is_a<GiNaC::add>(base)) continue;
        if (!exponent.info(GiNaC::info_flags::integer)) return std::nullopt;
        const double times = ex_to<numeric>(exponent).to_double();
        quotient |= times < 0;
        brackets += std::max(times, 0.0);
        terms *= std::pow(static_cast<double>(base.nops()), std::max(times, 0.0));
    }
    if (!quotient || brackets < 2 || terms <= mostProductsMultipliedOut) return std::nullopt;
    Factors factors{raw.number};
    for (const auto& [base, exponent] : raw.powers) {
        const std::optional<Fraction> bracket = is_a<GiNaC::add>(base) ? Fraction::of(base) : Fraction{base};
        if (!bracket) return std::nullopt;
        factors.multiply(factorsOf(bracket->top, Factoring::IfShorter).product(), exponent);
        factors.multiply(bracket->bottom.product(), -exponent);
    }
    std::erase_if(factors.powers, [](const auto& power) { return power.second.is_zero(); });
    return factors;
}

bool cancels(const Factors& factors) {
    Factors below;
    for (const auto& [base, exponent] : factors.powers) {
        if (is_a<GiNaC::add>(base) && exponent.info(GiNaC::info_flags::negative)) below.multiply(base);
    }
    return std::ranges::any_of(factors.powers, [&](const auto& power) {
        if (!is_a<GiNaC::add>(power.first) || power.second.info(GiNaC::info_flags::negative)) return false;
        Fraction fraction{power.first, below};
        fraction.cancel();
        return !fraction.top.is_equal(power.first);
    });
}

}  // namespace gyradius::algebra
