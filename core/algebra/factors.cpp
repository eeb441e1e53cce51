// Factorisation. Common factors come out first. Roots and functions then become symbols, so that GiNaC can factorise
// what is left as a polynomial.

#include "core/algebra/factors.h"

#include <array>
#include <ginac/ginac.h>

namespace gyradius::algebra {
namespace {

using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

std::array<std::map<ex, Factors, GiNaC::ex_is_less>, 3> factorised;

/// The common powers of those letters that stand under a root. As a polynomial, a √b + b √b would have none.
ex commonRootOf(const ex& sum) {
    std::map<ex, std::vector<numeric>, GiNaC::ex_is_less> exponents;
    for (const ex& term : sum) {
        Factors factors;
        factors.multiply(term);
        for (const auto& [base, exponent] : factors.powers) {
            if (is_a<GiNaC::symbol>(base) && is_a<numeric>(exponent) && exponent.info(GiNaC::info_flags::positive))
                exponents[base].push_back(ex_to<numeric>(exponent));
        }
    }
    ex common = 1;
    for (const auto& [letter, own] : exponents) {
        const auto whole = std::ranges::count_if(own, &numeric::is_integer);
        if (own.size() < sum.nops() || whole == std::ssize(own)) continue;
        const numeric least = *std::min_element(own.begin(), own.end());
        common *= pow(letter, whole == 0 ? least : iquo(least.numer(), least.denom()));
    }
    return common;
}

/// Of a polynomial without a common factor. Factorising is slow, and most sums plainly have no factors.
ex productFor(const ex& sum, Factoring factoring) {
    GiNaC::exset letters;
    anyPart(sum, [&](const ex& part) { return is_a<GiNaC::symbol>(part) && (letters.insert(part), false); });
    const auto isLone = [&](const ex& letter) {
        return sum.degree(letter) == 1 &&
               (!is_a<GiNaC::add>(sum.coeff(letter, 1)) || !is_a<GiNaC::add>(sum.coeff(letter, 0)));
    };
    const std::size_t longest = factoring == Factoring::IfShorter ? 10 : 40;
    if (sum.nops() > longest || letters.size() > 6 || std::ranges::any_of(letters, isLone)) return sum;
    // Books leave R² − r² whole.
    if (factoring == Factoring::IfShorter && sum.nops() == 2) return sum;
    if (factoring == Factoring::RepeatedOnly) return GiNaC::sqrfree(sum);
    const ex product = GiNaC::factor(sum);
    return factoring == Factoring::Full || weightOf(product) <= weightOf(sum) + 2 ? product : sum;
}

}  // namespace

void Factors::multiply(const ex& factor, const ex& exponent) {
    const bool whole = exponent.info(GiNaC::info_flags::integer);
    if (is_a<numeric>(factor) && whole) {
        number *= ex_to<numeric>(factor).power(ex_to<numeric>(exponent));
    } else if (is_a<GiNaC::mul>(factor) && whole) {
        for (const ex& each : factor) multiply(each, exponent);
    } else if (is_a<GiNaC::power>(factor)) {
        multiply(factor.op(0), factor.op(1) * exponent);
    } else {
        const auto like = std::ranges::find_if(powers, [&](const auto& known) { return known.first.is_equal(factor); });
        if (like == powers.end()) powers.emplace_back(factor, exponent);
        else like->second = (like->second + exponent).expand();
    }
}

ex Factors::product() const {
    ex result = number;
    for (const auto& [base, exponent] : powers) result *= pow(base, exponent);
    return result;
}

Factors factorsOf(const ex& formula, Factoring factoring) {
    Factors factors;
    if (!is_a<GiNaC::add>(formula)) {
        factors.multiply(formula);
        return factors;
    }
    auto& known = factorised[static_cast<std::size_t>(factoring)];
    if (known.contains(formula)) return known.at(formula);
    if (const ex root = commonRootOf(formula); !root.is_equal(1)) {
        ex rest;
        for (const ex& term : formula) rest += term / root;
        factors = factorsOf(rest, factoring);
        factors.multiply(root);
        return known[formula] = factors;
    }
    GiNaC::exmap atoms;
    ex rest = formula.to_polynomial(atoms);
    Factors common;
    common.multiply(rest.op(0));
    common.number = rest.integer_content();
    for (auto& [base, exponent] : common.powers) exponent = is_a<GiNaC::symbol>(base) ? rest.ldegree(base) : 0;
    rest = (rest / common.product()).expand();
    factors.multiply(common.product().subs(atoms, GiNaC::subs_options::no_pattern));
    const bool lettered = anyPart(formula, [](const ex& part) { return is_a<GiNaC::symbol>(part); });
    if (lettered || formula.nops() < 4 || factoring != Factoring::IfShorter) rest = productFor(rest, factoring);
    Factors sums;
    sums.multiply(rest);
    factors.number *= sums.number;
    for (const auto& [base, exponent] : sums.powers)
        factors.multiply(base.subs(atoms, GiNaC::subs_options::no_pattern).expand(), exponent);
    return known[formula] = factors;
}

void forgetFactors() {
    for (auto& known : factorised) known.clear();
}

}  // namespace gyradius::algebra
