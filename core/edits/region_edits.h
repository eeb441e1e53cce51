#pragma once

#include "core/model/document.h"

namespace gyradius {

/// What was typed for a curve of a region. A formula of x alone stands for y = that formula.
Value enterCurve(std::string_view typed, const Scope& scope);

/// Replaces the equation at that index, or adds one if the index is beyond the last. Empty text removes it.
void setCurve(Document& document, PartId region, std::size_t index, std::string_view typed);

}  // namespace gyradius
