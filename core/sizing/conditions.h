#pragma once

#include "core/results/results.h"

namespace gyradius {

/// The names that a condition may use: the parameters, and the keys of the results with their dimensions.
Scope scopeWithResults(const Results& results);

}  // namespace gyradius
