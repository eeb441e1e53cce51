#pragma once

#include "core/results/results.h"

namespace gyradius {

/// For a given that was typed without a unit: the course's, unless the number would not be short in that. 100 kip·in
/// is not restated as 8.333 kip·ft.
units::NamedUnit unitOfPlainGiven(const units::CourseUnits& course, Units held, double value);

/// A load as the problem gives it: in the unit in which a value or a parameter of that size was typed, if one was.
units::Amount givenAmount(const Document& document, const Results& results, double value, Units held);

}  // namespace gyradius
