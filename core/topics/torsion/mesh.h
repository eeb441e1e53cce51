#pragma once

#include "core/geometry/box_tree.h"
#include "core/topics/torsion/panels.h"

#include <set>

namespace gyradius::torsion {

/// Relative to the body's size. A shorter panel is not refined. Its first node is then still many roundings from a
/// corner.
inline constexpr double shortestPanel = 2e-7;

/// Where the borders of a body, which is about 1 across, are cut into panels.
///
/// The two faces of a thin wall, a slit or a cusp are always cut at the same places. Their equations differ only by a
/// term as small as the gap, which the error of interpolating between unlike panels would swamp.
class Mesh {
public:
    /// At each corner the panels are about as long as the wall is thick, and on every border they grow with their
    /// distance from it. The borders must outlive the mesh and its panels.
    explicit Mesh(const std::vector<Border>& borders);

    Panels panels() const;
    /// Cuts one of its panels, so that the square of the error there falls by `factor`.
    void refine(const Panel& panel, double factor);
    void halve(const Panel& panel);

private:
    struct Corner {
        Point at{};
        double size = 0;  ///< The longest that a panel need be, however near it lies.
    };

    void followCurve(std::size_t border, double from, double to, int depth);
    std::vector<Corner> corners() const;
    void grade();
    /// Where to cut a panel that is too long for its distance from a corner.
    std::optional<double> gradingCut(std::size_t border, double from, double to, const Corner& corner) const;
    void cutAt(const Panel& panel, const std::vector<double>& shares, double shortest);
    /// Cuts the borders that run beside this point of a panel of that length.
    void cutOpposite(std::size_t border, double s, double length);
    /// Visits each other border that runs beside the point within `reach`, with the foot of the perpendicular.
    template <class Visit>
    void forEachBeside(std::size_t border, const Jet& jet, double reach, const Visit& visit) const;
    Point pointOn(std::size_t border, double s) const { return jetOn((*borders_)[border].curve, s).point; }

    const std::vector<Border>* borders_;
    BoxTree tree_;
    std::vector<std::set<double>> cuts_;  ///< Of each border, from 0 to 1.
};

}  // namespace gyradius::torsion
