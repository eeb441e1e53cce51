#pragma once

#include "core/analysis/rows.h"

namespace gyradius {

/// A hand result.
struct Answer {
    double value = 0;
    double rounding = 0;  ///< Half a unit in its last typed place.
};

/// Reads "80.8", "80,8", "34.25e6" or "34.25 × 10^6", perhaps with a unit such as "cm^4". `typedIn` is the unit where
/// none is given, and the answer is returned in `wanted`.
Answer readAnswer(std::string_view typed, Measure measure, Unit typedIn, Unit wanted);

}  // namespace gyradius
