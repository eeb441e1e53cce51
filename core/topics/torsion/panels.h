#pragma once

#include "core/topics/torsion/bodies.h"
#include "core/topics/torsion/gauss_panel.h"

namespace gyradius::torsion {

/// A stretch of a border, with its nodes on the true curve. At a corner its parameter is the square or cube root of the
/// distance, in which the warping there is nearly a polynomial.
struct Panel {
    const Border* border = nullptr;
    double from = 0;
    double to = 1;
    int clustering = 1;  ///< 2 or 3 for those roots and 1 for none. It is negative if the corner is at the end.
    NodeValues x{};
    NodeValues y{};
    NodeValues dx{};  ///< The velocity at each node, times its quadrature weight.
    NodeValues dy{};
    Point start{};
    Point middle{};
    Point end{};
    double length = 0;
    double speed = 0;  ///< The greatest rate of arc length with the parameter, among the nodes.
    /// Its length over its distance from a border that runs beside it, across the material and across a slit.
    double wallRatio = 0;
    double slitRatio = 0;
    const Border* facing = nullptr;  ///< Across the slit, and the share of it that lies opposite the middle.
    double facingAt = 0;
    bool besideStep = false;  ///< The warping differs greatly on a panel near it, as across a slit of any width.

    static Panel on(const Border& border, double from, double to);
    /// The same panel, with its nodes on the part of its parameter's range from `low` to `high`.
    Panel within(double low, double high) const;
    /// The parameter at a share of the way from its start.
    double parameterAt(double share) const;
    double shareAt(double s) const;
    Point point(std::size_t node) const { return {x[node], y[node]}; }
    Point step(std::size_t node) const { return {dx[node], dy[node]}; }
    /// The point, and its derivative with respect to the panel's own parameter.
    Jet at(double s) const;
    /// Beyond this distance from its middle, its own nodes integrate Cauchy's kernel to about twelve digits. A narrow
    /// slit magnifies that error, and so gets all sixteen.
    double nearRadius() const { return (slitRatio > 3 || besideStep ? 3 : 1.5) * speed; }
    /// The border's power at that end, if the panel reaches it.
    double powerAt(std::size_t side) const { return (side == 0 ? from == 0 : to == 1) ? border->powers[side] : 0; }
};

/// In the order of the borders, and along each.
using Panels = std::vector<Panel>;

/// The point at that share of a curve, and its derivative. An arc runs at an even speed.
Jet jetOn(const Curve& curve, double s);
/// As nearest(), with the parameter that jetOn() takes.
Foot footOn(const Curve& curve, Point p);

/// The values on panels that were cut from `coarse`.
BoundaryValues interpolated(const Panels& coarse, const BoundaryValues& values, const Panels& fine);

}  // namespace gyradius::torsion
