#pragma once

#include "core/model/layout.h"
#include "core/shapes/enclosure.h"

namespace gyradius {

/// Refuses text that is no equation of x or y, an equation that cannot be solved, and one too many.
void addCurve(CurveSet& curves, const Value& equation, const Scope& scope);

/// Gives the figure of a region its area, and the axis of its strips.
void enclose(Figure& figure, const Part& part, const Scope& scope);

/// An area between curves takes only the upper branch of an equation. This warns of another branch that cuts the area,
/// or that meets the other curve where the range ends. The warning names no part yet.
std::optional<Diagnostic> leftOutBranchOf(const Part& part, const PlacedPart& placed, const Scope& scope);

}  // namespace gyradius
