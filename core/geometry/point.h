#pragma once

#include "core/geometry/tolerances.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace gyradius {

inline constexpr double pi = std::numbers::pi;
inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double epsilon = std::numeric_limits<double>::epsilon();

/// A position or a displacement. x points right and y up.
struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

enum class Axis { X, Y };

constexpr Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
constexpr Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
constexpr Point operator-(Point a) {
    return {-a.x, -a.y};
}
constexpr Point operator*(Point a, double k) {
    return {a.x * k, a.y * k};
}
constexpr Point operator/(Point a, double k) {
    return {a.x / k, a.y / k};
}
constexpr double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
constexpr double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}
constexpr Point leftOf(Point a) {
    return {-a.y, a.x};
}
constexpr Point midpoint(Point a, Point b) {
    return (a + b) * 0.5;
}
constexpr double along(Point a, Axis axis) {
    return axis == Axis::X ? a.x : a.y;
}
constexpr Point unitAlong(Axis axis) {
    return axis == Axis::X ? Point{1, 0} : Point{0, 1};
}
constexpr Axis across(Axis axis) {
    return axis == Axis::X ? Axis::Y : Axis::X;
}
constexpr double toRadians(double degrees) {
    return degrees * pi / 180;
}
constexpr double toDegrees(double radians) {
    return radians * 180 / pi;
}
inline double norm(Point a) {
    return std::sqrt(dot(a, a));
}
inline double distance(Point a, Point b) {
    return norm(a - b);
}
inline bool isFinite(Point a) {
    return std::isfinite(a.x) && std::isfinite(a.y);
}
inline double degreesOf(Point a) {
    return toDegrees(std::atan2(a.y, a.x));
}

/// The zero vector gives +x.
inline Point normalised(Point a) {
    const double length = norm(a);
    return length > 0 ? a / length : Point{1, 0};
}

/// The unit vector at an angle in degrees. Quarter turns are exact, so turned parts still share their edges.
inline Point direction(double degrees) {
    if (degrees == 0) return {1, 0};
    int quarters = 0;
    const double rest = toRadians(std::remquo(degrees, 90.0, &quarters));
    Point result{std::cos(rest), std::sin(rest)};
    for (int turn = 0; turn < (quarters & 3); ++turn) result = leftOf(result);
    return result + Point{};  // Adding zero turns -0 into 0.
}

/// An axis-aligned rectangle, empty until a point is added.
struct Box {
    Point low{infinity, infinity};
    Point high{-infinity, -infinity};

    static Box around(Point a, Point b) {
        return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
    }
    void add(Point p) { add(Box{p, p}); }
    void add(const Box& other) {
        low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
        high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
    }
    bool empty() const { return low.x > high.x; }
    double width() const { return high.x - low.x; }
    double height() const { return high.y - low.y; }
    double size() const { return empty() ? 0 : std::max(width(), height()); }
    Point centre() const { return midpoint(low, high); }
    /// The largest coordinate, by magnitude.
    double reach() const { return empty() ? 0 : std::max({-low.x, -low.y, high.x, high.y}); }
    Box grown(double margin) const { return {low - Point{margin, margin}, high + Point{margin, margin}}; }
    Box moved(Point by) const { return {low + by, high + by}; }
    bool contains(Point p) const { return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y; }
    bool contains(const Box& other) const { return contains(other.low) && contains(other.high); }
    bool meets(const Box& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
    }
};

/// The map p -> u p.x + v p.y + origin.
struct Frame {
    Point u{1, 0};
    Point v{0, 1};
    Point origin{};

    static Frame shift(Point by) { return {{1, 0}, {0, 1}, by}; }
    /// Mirrors (x -> -x), turns, then moves.
    static Frame placed(Point at, double degrees, bool mirror = false) {
        const Point heading = direction(degrees);
        return {mirror ? -heading : heading, leftOf(heading), at};
    }
    Point turn(Point p) const { return u * p.x + v * p.y; }
    Point operator()(Point p) const { return turn(p) + origin; }
    double determinant() const { return cross(u, v); }
    /// Applies `inner` first.
    Frame operator*(const Frame& inner) const { return {turn(inner.u), turn(inner.v), (*this)(inner.origin)}; }
    Frame inverse() const {
        Frame result{Point{v.y, -u.y} / determinant(), Point{-v.x, u.x} / determinant(), {}};
        result.origin = -result.turn(origin);
        return result;
    }
    bool keepsCircles() const {
        const double slack = tolerances::arithmeticNoise * dot(u, u);
        return std::abs(dot(u, v)) <= slack && std::abs(dot(u, u) - dot(v, v)) <= slack;
    }
};

}  // namespace gyradius
