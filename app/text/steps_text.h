#pragma once

#include "app/text/display.h"
#include "core/working/solution/solution.h"

namespace gyradius {

/// With its quantities listed, and without figures.
Solution listedSolution(const Document& document, const Results& results, const Display& display);
/// The working as plain text, with tables for a font of fixed width.
QString stepsAsText(const Document& document, const Results& results, const Display& display);

}  // namespace gyradius
