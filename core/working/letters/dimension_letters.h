#pragma once

#include "core/results/results.h"

namespace gyradius {

/// The value of each of the document's dimensions in its plain parameters, as mathematics. Empty where it has none.
std::vector<std::string> dimensionsInLetters(const Document& document, const Results& results);

}  // namespace gyradius
