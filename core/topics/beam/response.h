#pragma once

#include "core/formula/function.h"
#include "core/topics/beam/statics.h"
#include "core/topics/bending/bending.h"

/// How the drawn section takes the beam's moment and shear force.
namespace gyradius::beam {

/// A place along the beam where the normal stresses have to be looked at.
struct CriticalSection {
    Extreme moment{};
    bending::Stress stress{};
};

/// Stress grows steadily with the moment, so its extremes lie where the moment is greatest or least.
struct CriticalSections {
    /// One, or two if the worst tension and the worst compression lie at different ones. The first has the larger
    /// moment, and the drawing shows that.
    std::vector<CriticalSection> sections{};
    Extreme tension{};  ///< The highest stress, and where. Likewise the lowest.
    Extreme compression{};
    std::vector<Interval> atEachPeak{};  ///< The range of the stress, at each extreme of the moment that is not zero.
};

/// The beam bends freely, so a section with a product of inertia also moves sideways.
struct Flexibility {
    double downward = 0;  ///< The curvature in the plane of the loads, for a unit moment: 1/EI if Ixy is zero.
    double sideways = 0;  ///< Without its sign.
};

/// Puts those two among the answers, with bending's Stress and Shear.
void loadSection(const Document& document, const Span& span, const Statics& statics, Results& results);

}  // namespace gyradius::beam
