#pragma once

#include "app/text/display.h"
#include "core/algebra/algebra.h"
#include "core/working/solution/solution.h"

namespace gyradius {

/// The words of a heading, a remark or an element's title, as plain text.
QString wordsOf(const Block& block, const Solution& solution, const Document& document);
QString elementTitle(const Element& element, const Document& document);
SolutionOptions solutionOptionsOf(const Display& display);
/// Says why the results differ from those of the steps. Empty where they do not.
QString outlineRemark(const Document& document, const Results& results);
QString signConvention(const Display& display);
/// As mathematics.
std::string productDefinition(const Display& display);
/// Why a result has no formula.
QString describe(algebra::Obstacle obstacle);

}  // namespace gyradius
