#pragma once

#include "core/algebra/workspace.h"

namespace gyradius::algebra {

/// A formula over its common denominator. GiNaC's own way seeks greatest common divisors at every sum, which takes
/// most of the time of a working, though a section's formulas seldom have more than its area below the line.
struct Fraction {
    ex top{};  ///< Multiplied out.
    Factors bottom{};

    /// Nothing is cancelled. Empty if an exponent holds a letter.
    static std::optional<Fraction> of(const ex& formula);
    /// Divides both by each sum of the bottom that goes into the top.
    void cancel();
};

}  // namespace gyradius::algebra
