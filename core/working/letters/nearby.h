#pragma once

#include "core/results/rows.h"

namespace gyradius {

/// The results at other values of the parameters, at which the parts touch as they do now.
struct Nearby {
    Layout layout{};
    std::vector<Row> rows{};
};

/// Each plain parameter changes by up to about `share` of itself, unless that would change a contact. One that
/// must be whole goes from n to n + 1, and to 2n + 1. Empty if none can change.
std::vector<Nearby> nearbyOf(const Document& document, const Results& results, double share);

}  // namespace gyradius
