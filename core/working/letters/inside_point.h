#pragma once

#include "core/model/document.h"

namespace gyradius {

/// A point of a region as formulas of the parameters, so that it stays in the same area when they change. It is the
/// middle of the widest band of strips. Nothing if the equations have no parameters, or no short formula gives it.
std::optional<ValuePoint> insideInLetters(const Document& document, PartId region);

}  // namespace gyradius
