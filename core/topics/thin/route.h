#pragma once

#include "core/topics/thin/walls.h"

namespace gyradius::thin {

/// A wall, in the direction in which its shear flow is added up.
struct Leg {
    std::size_t wall = 0;
    bool isBackwards = false;
    Track line{};
    std::vector<std::size_t> inflows{};  ///< The legs that end at its start. None at a free edge or a cut.
    bool startsAtCut = false;

    double sense() const { return isBackwards ? -1 : 1; }
};

/// The order in which the shear flow of a section in one piece is worked: inward from the free edges, and from one
/// cut in each cell.
struct Route {
    std::vector<Leg> legs{};
    std::size_t lastNode = 0;
    /// The only cell is cut on a line of symmetry along the force, where there is no flow.
    enum class Cut { Anywhere, InMiddleOfLeg, AtStartOfLeg };
    Cut cut = Cut::Anywhere;

    static Route of(const Walls& walls, Point centroid, Point force);
};

/// Whether a force along the wall has no moment about the point.
bool passesThrough(const Wall& wall, Point point, double tolerance);
/// The point to take moments about: that which leaves the fewest walls with a lever arm.
Point poleOf(const Walls& walls, const Route& route);

}  // namespace gyradius::thin
