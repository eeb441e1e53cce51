#pragma once

#include "core/geometry/overlay.h"

#include <array>
#include <optional>

namespace gyradius::torsion {

/// A curve across which the stiffness changes.
struct Border {
    Curve curve{};
    double left = 1;  ///< The shear modulus on that side, over the reference's. Zero where there is no material.
    double right = 0;
    /// Near each end, the warping may grow as that power of the distance. Zero where the outline runs smoothly on.
    std::array<double, 2> powers{};
    std::size_t loop = 0;  ///< Of a free edge, among the body's.

    double jump() const { return left - right; }
};

/// A piece that twists by itself. Pieces that touch only at a point are separate.
struct Body {
    std::vector<Border> borders{};
    std::optional<Point> sharpCorner{};  ///< Where the stress has no bound.
    std::vector<Outline> loops{};        ///< The outer one first.
};

/// `ratios` has the modulus of each of the overlay's layers.
std::vector<Body> bodiesOf(const Overlay& overlay, const std::vector<double>& ratios);

}  // namespace gyradius::torsion
