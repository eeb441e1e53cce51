#pragma once

#include <optional>

#include "core/results/results.h"

namespace gyradius {

/// Whether the area is its own mirror image in a line on which that coordinate is constant.
bool isAreaMirrored(const Results& results, Axis axis);
/// The coordinate of such a line for the whole figure, with its wires.
std::optional<double> lineOfSymmetry(const Document& document, const Results& results, Axis axis);

}  // namespace gyradius
