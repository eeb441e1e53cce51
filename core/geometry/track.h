#pragma once

#include "core/geometry/curve.h"

#include <array>
#include <optional>

namespace gyradius {

/// A line or a circular arc, measured by the distance s from its start. Unlike a Curve it may be a whole circle, and
/// may be followed beyond its ends.
struct Track {
    Point start{};
    Point heading{1, 0};  ///< The unit tangent at the start.
    double length = 0;
    double curvature = 0;  ///< Positive counter-clockwise.

    /// Of a line or an arc.
    static Track of(const Curve& curve);

    bool isStraight() const { return curvature == 0; }
    Point at(double s) const;
    Point headingAt(double s) const;
    Point middle() const { return at(length / 2); }
    Point end() const { return at(length); }
    double sweep() const { return curvature * length; }  ///< Radians.
    double radius() const { return 1 / std::abs(curvature); }
    Point centre() const { return start + leftOf(heading) / curvature; }

    Track part(double from, double to) const { return {at(from), headingAt(from), to - from, curvature}; }
    Track reversed() const { return {end(), -headingAt(length), length, -curvature}; }
    /// The parallel one at that distance to the left. Beyond the centre of an arc, its length is negative.
    Track beside(double left) const;
    /// The s of the foot of the perpendicular from a point. On a circle, within half a turn of the middle.
    double placeOf(Point p) const;
    double distanceTo(Point p) const { return distance(p, at(std::clamp(placeOf(p), 0.0, length))); }
    /// Whether the other goes on from its end, along the same line or circle.
    bool continuesInto(const Track& next) const;
    /// An arc comes in pieces of at most a quarter turn.
    Outline curves() const;
};

/// The s on each at which two cross, by Newton's method from a guess. Nothing if they are parallel there.
std::optional<std::array<double, 2>> crossingOf(const Track& first, const Track& second, std::array<double, 2> guess);

}  // namespace gyradius
