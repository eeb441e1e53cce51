#include "core/algebra/forms.h"

#include <array>
#include <cstdint>
#include <ginac/ginac.h>

namespace gyradius::algebra {
namespace {

using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

/// The hashes of letters and numbers are fixed. Those of all else depend on where GiNaC was loaded.
std::uint64_t fingerprintOf(const ex& formula) {
    if (is_a<GiNaC::symbol>(formula) || is_a<numeric>(formula)) return formula.gethash();
    std::uint64_t sum = 1;
    for (const ex& part : formula) sum += fingerprintOf(part);
    return (sum ^ sum >> 29U) * 0x9E3779B97F4A7C15U;
}

bool isRootOfSumAboveOne(const ex& e) {
    return is_a<GiNaC::power>(e) && is_a<GiNaC::add>(e.op(0)) && is_a<numeric>(e.op(1)) &&
           ex_to<numeric>(e.op(1)).is_rational() && ex_to<numeric>(e.op(1)) > 1;
}

/// Appends the terms of a term.
void spreadOverRoots(const ex& term, GiNaC::exvector& terms) {
    const auto root = is_a<GiNaC::mul>(term) ? std::find_if(term.begin(), term.end(), isRootOfSumAboveOne) : term.end();
    const ex power = root != term.end() ? *root : term;
    if (!isRootOfSumAboveOne(power)) {
        terms.push_back(term);
        return;
    }
    const ex rest = term / power * pow(power.op(0), power.op(1) - 1);
    for (const ex& each : power.op(0)) {
        for (const ex& next : termsOf((rest * each).expand())) spreadOverRoots(next, terms);
    }
}

}  // namespace

std::vector<ex> termsOf(const ex& formula) {
    return is_a<GiNaC::add>(formula) ? std::vector<ex>(formula.begin(), formula.end()) : std::vector{formula};
}

std::size_t weightOf(const ex& formula) {
    if (is_a<numeric>(formula)) {
        const numeric& number = ex_to<numeric>(formula);
        return 1 + static_cast<std::size_t>(abs(number.numer()).int_length() + number.denom().int_length()) / 10;
    }
    const bool negated = is_a<GiNaC::mul>(formula) && formula.op(formula.nops() - 1).is_equal(-1);
    std::size_t weight = 1;
    for (const ex& part : formula) weight += weightOf(part);
    return !negated ? weight : formula.nops() == 2 ? weight - 2 : weight - 1;
}

ex multipliedOut(const ex& formula) {
    const ex expanded = formula.expand();
    if (!anyPart(expanded, isRootOfSumAboveOne)) return expanded;
    GiNaC::exvector terms;
    for (const ex& term : termsOf(expanded)) spreadOverRoots(term, terms);
    return GiNaC::add(terms);
}

ex withPythagoras(ex polynomial) {
    std::map<std::uint64_t, ex> angles;
    anyPart(polynomial, [&](const ex& part) {
        if (is_a<GiNaC::power>(part) &&
            (is_ex_the_function(part.op(0), GiNaC::cos) || is_ex_the_function(part.op(0), GiNaC::sin)))
            angles.emplace(fingerprintOf(part.op(0).op(0)), part.op(0).op(0));
        return false;
    });
    for (const auto& [fingerprint, angle] : angles) {
        const std::array<ex, 2> squares{pow(GiNaC::cos(angle), 2), pow(GiNaC::sin(angle), 2)};
        for (const std::size_t i : {0, 1}) {
            const ex other = polynomial.subs(squares[i] == 1 - squares[1 - i], GiNaC::subs_options::algebraic).expand();
            if (weightOf(other) < weightOf(polynomial)) polynomial = other;
        }
    }
    return polynomial;
}

}  // namespace gyradius::algebra
