#pragma once

#include "core/model/layout.h"

namespace gyradius {

/// A polygon with more corners is an import rather than a sketch, and is not searched for any of these.
inline constexpr std::size_t mostSketchedCorners = 64;
bool isSketchedPolygon(const PlacedPart& part);

/// A key point, in the drawing's coordinates.
struct Spot {
    Anchor anchor{};
    Point at{};
    KeyPoint::Kind kind = KeyPoint::Kind::Corner;
};

/// Those that are in use.
std::vector<Spot> spotsOf(const PlacedPart& part);
/// Of those at a place, a corner before any other.
std::optional<Spot> spotAt(const std::vector<Spot>& spots, Point p, double slack);
/// The lowest and highest along an axis. Where several tie, corners come first.
std::array<Spot, 2> extremesOf(const std::vector<Spot>& spots, Axis axis);
/// Distances below this are rounding.
double slackOf(const Box& box);

/// An edge of a polygon, in the drawing's coordinates.
struct Side {
    Anchor from{};
    Anchor to{};
    Curve curve{};
    std::optional<Axis> constant{};  ///< The coordinate that does not change along it: x if it is vertical.
    double facing = 0;               ///< If it has one, the sign of the way out of the part along that axis.

    Anchor middle() const { return {from.part, from.point + 1}; }
    Anchor centre() const { return {from.part, from.point + 2}; }
};

std::vector<Side> sidesOf(const PlacedPart& polygon);
/// With its arcs, and positive if the corners run counter-clockwise in the part's own frame.
double signedArea(const std::vector<Vertex>& corners);

/// A horizontal or vertical distance that a person would give of a polygon.
struct Span {
    Axis axis = Axis::X;
    Anchor low{};
    Anchor high{};
    double length = 0;
};

/// The thicknesses between opposite sides, and the widths and depths of notches, shortest first.
std::vector<Span> spansOf(const PlacedPart& polygon);

/// Each spot with its mirror image, the lower first, if all have one about the middle of their extent along the axis.
std::vector<std::array<Spot, 2>> mirrorPairs(const std::vector<Spot>& spots, Axis axis);

}  // namespace gyradius
