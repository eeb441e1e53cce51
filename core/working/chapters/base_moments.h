#pragma once

#include "core/working/chapters/chapters.h"

namespace gyradius {

/// Whether there are few pieces, and the handbook gives the moment of some about an axis through the point.
bool standsOnAxes(const Worksheet& sheet, const ExactPoint& point);
/// A line for each piece, from the handbook or by the parallel-axis theorem, and then their sum.
std::array<Expr, 3> workMomentsPartByPart(Worksheet& sheet, const ExactPoint& point, const Finish& finish);

}  // namespace gyradius
