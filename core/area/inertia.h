#pragma once

#include "core/geometry/integrals.h"

namespace gyradius {

/// Second moments about a pair of axes. The product is +∫xy dA.
struct Inertia {
    double ix = 0;
    double iy = 0;
    double ixy = 0;

    /// The one place where raw integrals get their engineering names.
    static Inertia of(const Moments& moments);
    double polar() const { return ix + iy; }
    /// About the same point, for axes turned counter-clockwise.
    Inertia turned(double degrees) const;
    /// From axes through the centroid to parallel ones, from which the centroid lies at `offset`.
    Inertia shifted(double area, Point offset) const;
    Inertia operator+(const Inertia& other) const { return {ix + other.ix, iy + other.iy, ixy + other.ixy}; }
    Inertia operator*(double k) const { return {ix * k, iy * k, ixy * k}; }
};

/// Sets a product that is only rounding to zero. `noise` is relative.
Inertia withoutNoise(const Inertia& inertia, double noise);

struct Principal {
    double i1 = 0;
    double i2 = 0;
    double angle = 0;  ///< Degrees from the x axis to the axis of i1, in (-90, 90].
    bool everyAxis = false;

    /// A product below `noise` times the polar moment counts as zero.
    static Principal of(const Inertia& inertia, double noise);
    double mohrCentre() const { return (i1 + i2) / 2; }
    double mohrRadius() const { return (i1 - i2) / 2; }
};

}  // namespace gyradius
