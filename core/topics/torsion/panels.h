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
    /// The border's power at that end, if the panel reaches it.
    double powerAt(std::size_t side) const { return (side == 0 ? from == 0 : to == 1) ? border->powers[side] : 0; }
};

using Panels = std::vector<Panel>;

/// The initial mesh. Panels are about as long as the wall is thick at each corner, and grow away from it.
Panels firstPanels(const std::vector<Border>& borders, double thickness);

/// The panel's length over the width of the slit that it faces, or zero if it faces none.
double slitRatioOf(const Panel& panel, const Panels& panels);

/// Where to cut a panel, from 0 to 1, so that the square of its error falls by `factor`.
std::vector<double> cutsFor(const Panel& panel, double factor);

}  // namespace gyradius::torsion
