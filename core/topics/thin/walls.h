#pragma once

#include "core/geometry/track.h"

#include <string>

/// The centre lines of a thin-walled section, as a network.
namespace gyradius::thin {

/// The search for joints takes each wall with each other.
inline constexpr std::size_t mostWalls = 200;

/// A centre line with its thickness, before it is joined to others.
struct Strip {
    Track line{};
    double thickness = 0;     ///< Zero for the step between two centre lines that miss each other.
    bool endsInSlit = false;  ///< Its end is a free edge, though another wall ends at the same place.
};

/// It runs from one node to the next, without a branch or a change of thickness.
struct Wall {
    Track line{};
    double thickness = 0;
    std::size_t from = 0;
    std::size_t to = 0;

    double area() const { return line.length * thickness; }
    /// l/t. A step has no material to strain.
    double flexibility() const { return thickness > 0 ? line.length / thickness : 0; }
    Wall reversed() const { return {line.reversed(), thickness, to, from}; }
};

/// Walls of an open section that go straight on through their joints, as the two halves of a flange do. In a section
/// with cells, each wall is one.
struct Plate {
    Wall whole{};
    std::vector<std::size_t> walls{};
};

struct Cell {
    /// In order, counter-clockwise, each with whether it is followed backwards.
    std::vector<std::pair<std::size_t, bool>> walls{};
    double area = 0;  ///< Within the centre line.

    /// 1 or -1 as the wall runs counter-clockwise round it or not, and 0 if it is no wall of this cell.
    double senseOf(std::size_t wall) const;
};

struct Walls {
    std::vector<Point> nodes{};
    std::vector<Wall> all{};
    std::vector<Plate> plates{};
    std::vector<Cell> cells{};
    std::size_t pieces = 0;  ///< That are not joined to each other.
    double tolerance = 0;
    bool areDrawn = false;  ///< They are the centre lines of thin-wall parts, and were not found from an outline.

    /// Joins the strips wherever they meet or cross.
    static Walls of(const std::vector<Strip>& strips, double tolerance);

    std::vector<std::size_t> wallsAt(std::size_t node) const;
    double length() const;
    double thickest() const;
    /// "w2", or "w2a" for one of several in a plate.
    std::string labelOf(std::size_t wall) const;
    /// The wall onto which the motion takes each. Nothing unless it takes the section onto itself.
    std::optional<std::vector<std::size_t>> imagesUnder(const Frame& motion) const;
};

std::string labelOfPlate(std::size_t plate);
/// The mirror image in the line through a point on which that coordinate is constant.
Frame mirrorIn(Axis constant, Point through);

}  // namespace gyradius::thin
