#pragma once

#include "core/topics/torsion/refinement.h"
#include "core/topics/torsion/torsion.h"

namespace gyradius::torsion {

/// For a twist of `rate` radians in a unit of length, times the reference's shear modulus.
StressMap stressMapOf(const std::vector<Solution>& bodies, const Box& bounds, double area, double rate);

}  // namespace gyradius::torsion
