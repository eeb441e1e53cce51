#pragma once

#include "core/algebra/forms.h"

#include <ginac/numeric.h>
#include <vector>

namespace gyradius::algebra {

/// Bases with their exponents. No base is a rational number, unless its exponent is a fraction.
struct Factors {
    GiNaC::numeric number = 1;
    std::vector<std::pair<ex, ex>> powers{};

    void multiply(const ex& factor, const ex& exponent = 1);
    ex product() const;
};

enum class Factoring { IfShorter, RepeatedOnly, Full };
/// Of an expanded formula. Common factors always come out.
Factors factorsOf(const ex& formula, Factoring factoring);
/// factorsOf() remembers its results until this is called.
void forgetFactors();

}  // namespace gyradius::algebra
