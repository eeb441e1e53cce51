#pragma once

#include "core/formula/expr.h"
#include "core/shapes/shape.h"

namespace gyradius {

/// Geometry whose numbers remember their formulas, for the working.
struct ExactPoint {
    Expr x{};
    Expr y{};

    Point value() const { return {x.value(), y.value()}; }
    const Expr& operator[](Axis axis) const { return axis == Axis::X ? x : y; }
    Expr& operator[](Axis axis) { return axis == Axis::X ? x : y; }
    ExactPoint operator+(const ExactPoint& other) const { return {x + other.x, y + other.y}; }
    ExactPoint operator-(const ExactPoint& other) const { return {collected(x - other.x), collected(y - other.y)}; }
    ExactPoint operator-() const { return {-x, -y}; }
    ExactPoint operator*(const Expr& k) const { return {x * k, y * k}; }
    ExactPoint operator/(const Expr& k) const { return {x / k, y / k}; }
    Expr dot(const ExactPoint& other) const { return x * other.x + y * other.y; }
    Expr cross(const ExactPoint& other) const { return x * other.y - y * other.x; }
    ExactPoint left() const { return {-y, x}; }
    /// To another point. A coordinate that the two share gives a plain zero.
    ExactPoint runTo(const ExactPoint& other) const;
    Expr length() const;
    ExactPoint unit() const;
};

struct ExactFrame {
    ExactPoint u{1, 0};
    ExactPoint v{0, 1};
    ExactPoint origin{};

    static ExactFrame shift(const ExactPoint& by) { return {{1, 0}, {0, 1}, by}; }
    Frame value() const { return {u.value(), v.value(), origin.value()}; }
    ExactPoint turn(const ExactPoint& p) const { return {p.x * u.x + p.y * v.x, p.x * u.y + p.y * v.y}; }
    ExactPoint operator()(const ExactPoint& p) const { return origin + turn(p); }
    ExactFrame operator*(const ExactFrame& inner) const {
        return {turn(inner.u), turn(inner.v), (*this)(inner.origin)};
    }
    /// Its axes run along the drawing's.
    bool isSquare() const { return u.x.is(0) || u.y.is(0); }
    bool isIdentity() const { return u.x.is(1) && v.y.is(1) && origin.x.is(0) && origin.y.is(0); }
};

struct ExactArc {
    ExactPoint centre{};
    Expr radius{};
    Expr sweep{};  ///< Degrees, counter-clockwise.
};

struct ExactEdge {
    ExactPoint start{};
    ExactPoint end{};
    std::optional<ExactArc> arc{};

    static ExactEdge of(const ExactPoint& start, const ExactPoint& end, const Expr& bulge);
    /// Of an arc of less than a full turn: the unit vector from its centre through its middle.
    ExactPoint outward() const;
    ExactEdge reversed() const;
    ExactEdge under(const ExactFrame& frame) const;
};

struct ExactFigure {
    const Shape* shape = nullptr;
    std::vector<Expr> keys{};  ///< In the shape's order. A graph is a formula of a variable.
    std::vector<ExactEdge> edges{};
    Axis variable = Axis::X;
    std::vector<Expr> equations{};        ///< Of a region. Each is zero on its curve.
    std::vector<ExactPoint> crossings{};  ///< Its corners.
    std::vector<Expr> thicknesses{};      ///< Of a wall: one for each edge.

    const Expr& operator[](std::string_view key) const;
    /// One of the shape's handbook formulas. `alpha` is half of `angle` in radians, unless it is given.
    Expr formula(std::string_view text, const std::optional<Expr>& alpha = {}) const;
    /// From "x, y; x, y".
    std::vector<ExactPoint> points(std::string_view text) const;
    /// Without its graphs.
    Figure value() const;
};

/// One of the simpler figures that a figure is added up from by hand.
struct Term {
    ExactFigure figure;
    ExactFrame frame{};
    bool negative = false;

    static Term of(std::string_view shape, std::vector<Expr> keys, const ExactFrame& frame = {}, bool negative = false);
};

using Terms = std::vector<Term>;

Term rectangleTerm(const ExactPoint& corner, const Expr& b, const Expr& h, bool negative = false);
/// Appends the piece between a square corner and the arc of radius r. It lies in the quadrant that `heading` begins.
void addFillet(Terms& terms, const ExactPoint& corner, const Expr& r, double heading, bool negative = false);
void addRoundedRectangle(Terms& terms, const ExactPoint& corner, const Expr& b, const Expr& h, const Expr& r,
                         bool negative);
/// The straight edges of a loop through the corners.
std::vector<ExactEdge> edgesThrough(const std::vector<ExactPoint>& corners);

}  // namespace gyradius
