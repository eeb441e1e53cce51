#pragma once

#include "core/geometry/curve.h"
#include "core/geometry/wide.h"

namespace gyradius {

/// Area integrals, named after their integrands: xy is the integral of x y dA.
///
/// They are summed in extended precision, because the two faces of a thin wall all but cancel.
struct Moments {
    Wide area = 0;
    Wide x = 0;
    Wide y = 0;
    Wide xx = 0;
    Wide yy = 0;
    Wide xy = 0;

    Moments& operator+=(const Moments& other);
    Moments operator+(const Moments& other) const { return Moments(*this) += other; }
    Moments operator*(Wide k) const { return {area * k, x * k, y * k, xx * k, yy * k, xy * k}; }
    Point centroid() const { return {static_cast<double>(x / area), static_cast<double>(y / area)}; }
    /// The integral of that coordinate.
    double first(Axis axis) const { return static_cast<double>(axis == Axis::X ? x : y); }
    /// The integrals of the same area after it is moved. A frame that mirrors changes their sign.
    Moments under(const Frame& frame) const;
    /// The same area, moved so that its centroid is the origin.
    Moments central() const;
};

/// The curve's term in Green's theorem: the area swept by a ray from the origin as it follows the curve.
Moments momentsOf(const Curve& curve);
Moments momentsOf(const Outline& outline);
/// The area between a curve and its chord, positive where the curve turns counter-clockwise.
double areaBesideChord(const Curve& curve);

/// Line integrals: the length, and the integral of (x, y) ds.
struct LineMoments {
    double length = 0;
    Point first{};

    LineMoments operator+(const LineMoments& other) const { return {length + other.length, first + other.first}; }
    Point centroid() const { return first / length; }
};

LineMoments lineMomentsOf(const Curve& curve);
LineMoments lineMomentsOf(const Outline& outline);
double lengthOf(const Curve& curve);

}  // namespace gyradius
