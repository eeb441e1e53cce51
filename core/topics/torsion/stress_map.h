#pragma once

#include "core/topics/torsion/torsion.h"
#include "core/topics/torsion/warping.h"

#include <list>

namespace gyradius::torsion {

/// For a twist of `rate` radians in a unit of length, times the reference's shear modulus.
StressMap stressMapOf(const std::list<Warping>& bodies, const Box& bounds, double area, double rate);

}  // namespace gyradius::torsion
