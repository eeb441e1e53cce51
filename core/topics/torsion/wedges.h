#pragma once

#include <vector>

namespace gyradius::torsion {

/// One of the materials that meet in a point.
struct Wedge {
    double angle = 0;  ///< In radians.
    double ratio = 0;  ///< Its relative shear modulus, which is zero for a void.
};

/// The least power of the distance with which the warping can vary there, or `limit` if there is none below that. The
/// wedges go once round the point.
double leastPowerAt(std::vector<Wedge> wedges, double limit);

}  // namespace gyradius::torsion
