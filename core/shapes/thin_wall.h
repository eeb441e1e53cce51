#pragma once

#include "core/geometry/track.h"
#include "core/shapes/shape.h"

namespace gyradius {

/// One segment of a thin wall's centre line.
struct WallSegment {
    Curve curve{};
    double thickness = 0;
    std::size_t corner = 0;  ///< From which it leaves.

    Track track() const { return Track::of(curve); }
};

/// Those of no length are left out.
std::vector<WallSegment> segmentsOf(const Figure& wall);

}  // namespace gyradius
