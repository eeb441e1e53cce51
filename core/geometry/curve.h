#pragma once

#include "core/geometry/point.h"

#include <memory>
#include <span>
#include <vector>

namespace gyradius {

/// A point of a curve with its first and second derivatives with respect to the parameter.
struct Jet {
    Point point{};
    Point velocity{};
    Point acceleration{};
};

/// A parametric curve that is neither a line nor a circle.
class Path {
public:
    virtual ~Path() = default;
    virtual Jet at(double t) const = 0;
};

/// (cos t, sin t). Under a frame it is any ellipse.
const std::shared_ptr<const Path>& unitCircle();

/// A stretch of a path, placed in the plane.
struct PathSpan {
    std::shared_ptr<const Path> path;
    Frame frame{};
    double from = 0;
    double to = 1;

    Jet at(double t) const;
    bool isElliptic() const { return path == unitCircle(); }
};

/// A line, a circular arc or a span of a path, with a parameter s from 0 to 1.
///
/// An arc is kept as its chord and bulge. A centre and radius would lose every digit of a shallow arc.
/// A span of a path bends one way only, by at most a quarter turn.
struct Curve {
    Point start{};
    Point end{};
    double bulge = 0;  ///< tan(sweep / 4), positive counter-clockwise.
    std::shared_ptr<const PathSpan> span{};

    static Curve of(const PathSpan& span);

    bool isLine() const { return !span && bulge == 0; }
    bool isArc() const { return !span && bulge != 0; }
    Point pointAt(double s) const;
    Point tangentAt(double s) const;  ///< A unit vector.
    /// The point, and the unit tangent as its velocity.
    Jet headingAt(double s) const;
    Curve part(double from, double to) const;
    /// As part(), for end points that are known already.
    Curve part(double from, double to, Point first, Point last) const;
    Curve reversed() const;

    // For lines and arcs only.
    double curvature() const;  ///< Positive counter-clockwise.
    double radius() const { return 1 / std::abs(curvature()); }
    Point centre() const;
};

/// Curves end to end. In the outline of an area each loop closes exactly, with the material on its left.
using Outline = std::vector<Curve>;

/// Appends the curve under the frame, in the same direction of travel.
void appendTransformed(Outline& outline, const Curve& curve, const Frame& frame);
/// Keeps the material on the left, also under a frame that mirrors.
Outline transformed(const Outline& outline, const Frame& frame);
Outline reversed(const Outline& outline);

/// Appends the curve in pieces along which x and y are both monotone, so that the ends give the bounding box.
void appendMonotone(Outline& outline, const Curve& curve);
Outline monotone(const Outline& outline);
Box boundsOf(const Outline& outline);

/// Splits an outline where a loop closes or the next curve starts elsewhere.
std::vector<std::span<const Curve>> chainsOf(const Outline& outline);
/// Orders loose curves end to end. Their end points must match exactly.
Outline chained(const Outline& curves);

/// The foot of a perpendicular: its parameter on the curve, and its distance from the point.
struct Foot {
    double s = 0;
    double distance = 0;
};

/// The point of the curve nearest to p.
Foot nearest(const Curve& curve, Point p);

struct LevelPoint {
    double s = 0;
    Point point{};
    Point tangent{};
};

/// Where the curve crosses the line dot(normal, p) = level. That product must be monotone along the curve. If the line
/// misses the curve, the nearer end.
LevelPoint atLevel(const Curve& curve, Point normal, double level);

/// The signed crossing of a monotone curve with the ray from p along +axis: +1 if p is on its left.
int rayCrossing(const Curve& curve, Point p, Axis axis);
bool encloses(const Outline& outline, Point p);

}  // namespace gyradius
