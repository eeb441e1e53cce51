#pragma once

#include <vector>

namespace gyradius::beam {

/// A polynomial of t, which runs from 0 to 1 over a stretch of the beam. Its coefficients then have the size of its
/// values, however short the stretch is and wherever it lies.
struct Polynomial {
    std::vector<double> coefficients{};  ///< From the constant up. None for zero.

    double operator()(double t) const;
    Polynomial& operator+=(const Polynomial& other);
    Polynomial operator*(const Polynomial& other) const;
    Polynomial operator*(double factor) const;

    /// The same curve, with t running over only that part of the stretch.
    Polynomial between(double from, double to) const;
    /// `start` plus `factor` times the integral from 0 to t.
    Polynomial integral(double factor, double start = 0) const;
    Polynomial derivative() const;
    /// It differs from its value at 0 by no more than this.
    double variation() const;
    /// Where it changes sign within the stretch, in order.
    std::vector<double> roots() const;
};

}  // namespace gyradius::beam
