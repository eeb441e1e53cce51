#pragma once

#include "core/results/results.h"

namespace gyradius {

/// The least distance between two edges that face each other, across material or across a slot. Infinite if none do,
/// or if the outline has too many edges for a problem that is worked by hand.
double thinnestWall(const Results& results);

}  // namespace gyradius
