#pragma once

#include "core/model/layout.h"

namespace gyradius {

/// Reads what was typed in a field, with either decimal mark. "b = 120" also makes or sets the parameter b.
Value enterValue(Document& document, std::string_view typed);

/// As enterValue(), for a curve. It may be an equation, which makes no parameter, or start with "f(x) =".
Value enterGraph(std::string_view typed);
/// Renames the variable in the part's curves too.
void setVariable(Part& part, Axis variable);

void renameParameter(Document& document, const std::string& name, const std::string& newName);
bool isParameterUsed(Document& document, const std::string& name);
/// Refuses a parameter that is still in use.
void removeParameter(Document& document, const std::string& name);
void removeUnusedParameters(Document& document);

/// Makes `point` the origin. The section keeps its shape, and every question its meaning. Dimensions from the old
/// origin no longer drive.
void moveOrigin(Document& document, Point point);

/// Makes the parts and their dimensions larger about the origin, as for a sketch that was drawn to no scale.
void scaleSketch(Document& document, double factor);

/// Restates the same section in another unit. Formulas keep following their parameters.
void convertUnit(Document& document, Unit unit);
/// Restates the loads in another unit of force, so that the stresses stay.
void convertForceUnit(Document& document, ForceUnit unit);

}  // namespace gyradius
