#pragma once

#include "core/area/inertia.h"
#include "core/topics/torsion/bodies.h"

namespace gyradius::torsion {

/// A body in its own frame: from its centroid, along its principal axes, and over its size. Its area and moments are
/// weighted by the shear modulus.
struct ScaledBody {
    Frame frame{};  ///< To the region's coordinates.
    double size = 1;
    double area = 0;
    Inertia inertia{};
    double thickness = 0;  ///< The mean, of its walls.
    std::size_t loopCount = 0;
    std::vector<Border> borders{};

    static ScaledBody of(const Body& body);
};

}  // namespace gyradius::torsion
