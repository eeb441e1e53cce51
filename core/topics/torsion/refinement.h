#pragma once

#include "core/topics/torsion/warping.h"

namespace gyradius::torsion {

/// What is wanted besides the torsion constant.
struct Wanted {
    bool warping = false;  ///< The shear centre, the warping constant and the shear areas.
    double poisson = 0;    ///< For those areas.
    bool samples = false;  ///< Warping::sampleAt()
    bool stress = false;   ///< The greatest stress must converge.
};

/// The finer of two solutions, and its errors as their difference shows them.
struct Solution {
    std::unique_ptr<Warping> warping{};  ///< Null, with an infinite error, where rounding leaves no figure to trust.
    double error = 0;         ///< Relative, in both constants. A warping constant that is all but zero is left out.
    double warpingError = 0;  ///< Absolute, in the warping constant.
    double centreError = 0;   ///< Absolute, in the shear centre.
    Point shearAreas{};
};

/// Nothing if the outline needs too many panels to start on.
std::optional<Solution> solutionOf(const Body& body, Wanted wanted);

}  // namespace gyradius::torsion
