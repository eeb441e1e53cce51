#pragma once

#include <optional>

#include "core/results/results.h"

namespace gyradius {

/// Whether the area is its own mirror image in a line on which that coordinate is constant.
bool isAreaMirrored(const Results& results, Axis axis);
/// Whether half a turn about its centroid leaves the area as it is, as for a Z.
bool isAreaTurnedOnItself(const Results& results);
/// Whether the origin lies at the middle of such an area. Anyone can see that, so it needs no dimension.
bool isCentredOnOrigin(const Results& results);
/// The coordinate of a line of symmetry of the whole figure, with its wires.
std::optional<double> lineOfSymmetry(const Document& document, const Results& results, Axis axis);

}  // namespace gyradius
