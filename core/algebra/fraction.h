#pragma once

#include "core/algebra/workspace.h"

namespace gyradius::algebra {

/// A formula over its common denominator. GiNaC's own way seeks greatest common divisors at every sum, which takes
/// most of the time of a working, though a section's formulas seldom have more than its area as denominator.
struct Fraction {
    ex top{};  ///< Multiplied out.
    Factors bottom{};

    /// Nothing is cancelled. Empty if an exponent holds a letter.
    static std::optional<Fraction> of(const ex& formula);
    /// Divides both by each sum in the denominator that divides the numerator.
    void cancel();
};

/// By GiNaC's greatest common divisors, for a quotient that holds functions or roots of sums.
ex inLowestTerms(const ex& formula);

/// The factors of a quotient of products, such as A·d², that would be long if it were multiplied out. None for any
/// other formula.
std::optional<Factors> factorsOfLongProduct(const ex& formula);
/// Whether a sum in the denominator divides one in the numerator.
bool cancels(const Factors& factors);

}  // namespace gyradius::algebra
