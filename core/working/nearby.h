#pragma once

#include "core/analysis/rows.h"

namespace gyradius {

/// The results at other values of the parameters, at which the parts touch as they do now.
struct Nearby {
    Layout layout{};
    std::vector<Row> rows{};
};

/// Each plain parameter changes by up to about `share` of itself, unless that would change a contact. Empty if none
/// can.
std::vector<Nearby> nearbyOf(const Document& document, const Results& results, double share);

}  // namespace gyradius
