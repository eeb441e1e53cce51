#pragma once

#include "core/topics/torsion/bodies.h"

namespace gyradius::torsion {

/// Joins borders that continue each other along one line, circle or path, so that nothing depends on where the parts
/// happened to end. A curve is divided again, evenly, into quarter turns or less. The order of the rest is kept.
/// `tolerance` is the overlay's.
std::vector<Border> joined(const std::vector<Border>& borders, double tolerance);

}  // namespace gyradius::torsion
