#pragma once

#include "core/model/layout.h"

namespace gyradius {

/// The equation of a curved edge, which no dimension can give.
struct CurveLabel {
    std::string equation;  ///< Mathematics.
    Point at{};
    Point outward{};
};

std::vector<CurveLabel> curveLabelsOf(const Part& part, const PlacedPart& placed);

}  // namespace gyradius
