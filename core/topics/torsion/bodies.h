#pragma once

#include "core/geometry/overlay.h"

#include <array>
#include <optional>

namespace gyradius::torsion {

/// A curve across which the shear modulus changes: a free edge, or a joint between two materials.
struct Border {
    Curve curve{};
    double left = 1;  ///< The shear modulus on that side, over the reference's. Zero where there is no material.
    double right = 0;
    /// The exponent of the corner singularity at each end: the warping varies as that power of the distance. On the
    /// outline it is π over the interior angle. Zero marks an end where the outline continues smoothly.
    std::array<double, 2> powers{};
    std::size_t loop = 0;  ///< For a free edge, its index in Body::loops.

    double jump() const { return left - right; }
};

/// A connected piece of the section. Pieces that touch only at a point are separate.
struct Body {
    std::vector<Border> borders{};
    std::optional<Point> sharpCorner{};  ///< A re-entrant corner or a joint at which the stress is singular.
    std::vector<Outline> loops{};        ///< The outer one first.
    /// The least exponent of any singularity, or that of a crack. It is less only where stiff materials touch in a
    /// point amid soft ones, and that is `worstJoint`.
    double leastPower = 0.5;
    std::optional<Point> worstJoint{};
};

/// `ratios` has the modulus of each of the overlay's layers.
std::vector<Body> bodiesOf(const Overlay& overlay, const std::vector<double>& ratios);

}  // namespace gyradius::torsion
