#pragma once

#include "core/geometry/point.h"

#include <array>

namespace gyradius {

inline bool oppositeSigns(double a, double b) {
    return (a < 0 && b > 0) || (a > 0 && b < 0);
}

/// A root of f between a and b, where fa and fb differ in sign. Chandrupatla's method: inverse quadratic steps where
/// they are safe, and bisection elsewhere.
template <class Function>
double findRoot(const Function& f, double a, double b, double fa, double fb) {
    if (fa == 0 || fb == 0) return fa == 0 ? a : b;
    // Relative to the first bracket. A root at zero has no size of its own to stop the search.
    constexpr double leastBracket = 1e-3 * epsilon;
    // Relative to the bracket. It keeps the first, secant step off the ends.
    constexpr double leastFirstStep = 1e-6;
    // A safety limit. Bisection alone would need about 62.
    constexpr int mostIterations = 200;
    const double floor = leastBracket * std::abs(b - a);
    double step = std::clamp(fa / (fa - fb), leastFirstStep, 1 - leastFirstStep);
    for (int iteration = 0; iteration < mostIterations; ++iteration) {
        const double x = a + (std::isfinite(step) ? step : 0.5) * (b - a);
        const double fx = f(x);
        double c = a;
        double fc = fa;
        if ((fx < 0) != (fa < 0)) {
            c = b;
            fc = fb;
            b = a;
            fb = fa;
        }
        a = x;
        fa = fx;
        const double least = (epsilon * std::abs(a) + floor) / std::abs(b - a);
        if (fx == 0 || least > 0.5) break;
        const double xi = (a - b) / (c - b);
        const double phi = (fa - fb) / (fc - fb);
        step = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
                   ? fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
                   : 0.5;
        step = std::clamp(step, least, 1 - least);
    }
    return std::abs(fa) <= std::abs(fb) ? a : b;
}

struct GaussNode {
    double at;  ///< In (0, 1).
    double weight;
};

/// The 12-point Gauss-Legendre rule on [0, 1], exact to degree 23.
const std::array<GaussNode, 12>& gaussRule();

/// Sums `estimate(from, to)` over a partition of [a, b], halving until `agree(whole, halves)`.
/// `budget` counts the halvings left; it is negative afterwards if the sum did not converge.
template <class Estimate, class Agree, class Sum>
Sum refineSum(const Estimate& estimate, const Agree& agree, double a, double b, const Sum& whole, int& budget) {
    // Absolute. Towards a singular end at zero, the halves would stay distinct for a thousand levels.
    constexpr double shortestInterval = 1e-30;
    const double middle = (a + b) / 2;
    if (middle == a || middle == b || std::abs(b - a) < shortestInterval || --budget < 0) return whole;
    const Sum first = estimate(a, middle);
    const Sum second = estimate(middle, b);
    if (agree(whole, first + second)) return first + second;
    return refineSum(estimate, agree, a, middle, first, budget) + refineSum(estimate, agree, middle, b, second, budget);
}

}  // namespace gyradius
