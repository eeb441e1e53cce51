#pragma once

#include "app/editor/editor.h"

namespace gyradius {

struct Snap {
    /// In order of precedence.
    enum class Kind { Closing, Corner, Intersection, Midpoint, Centre, Quadrant, Guide, Edge, Grid, Free };
    Point at{};
    Kind kind = Kind::Free;
    std::vector<Point> guides{};  ///< The points that it lines up with.

    bool isOnPoint() const { return kind <= Kind::Quadrant; }
};

struct SnapQuery {
    Point at{};
    double reach = 0;            ///< How near a target must be.
    double pitch = 0;            ///< No grid if zero.
    PartIds ignored{};           ///< Sorted.
    std::vector<Point> drawn{};  ///< Points of the shape being drawn, to line up with.
    bool closes = false;         ///< The first of them closes it.
};

/// Finds what lies under the pointer.
class Snapper {
public:
    struct Body {
        PartId id;
        bool hasArea;
        Outline outline;
        Box box;
        std::vector<KeyPoint> points;
        Box reach{};  ///< Of its key points.
    };
    struct EdgeHit {
        PartId part;
        Curve curve;
    };

    explicit Snapper(State state);

    const State& state() const { return state_; }
    /// The parts that are not hidden, in painting order.
    const std::vector<Body>& bodies() const { return bodies_; }
    /// A snapped point has its target's exact coordinates.
    Snap snap(const SnapQuery& query) const;
    /// Only to a corner, an intersection, a midpoint, a centre or a quadrant.
    std::optional<Snap> pointNear(const SnapQuery& query) const;
    std::optional<EdgeHit> edgeAt(Point at, double reach) const;
    /// The edge, with the other half if it is one of a circle.
    Outline wholeOf(const EdgeHit& hit) const;
    /// The topmost part that holds the point or passes near it.
    PartId partAt(Point at, double reach) const;

private:
    std::vector<EdgeHit> edgesNear(const SnapQuery& query) const;
    Snap linedUp(const SnapQuery& query) const;

    State state_;
    std::vector<Body> bodies_;
};

double onGrid(double value, double pitch);
QString snapName(Snap::Kind kind);
/// The glyph, the word and the guides.
void paintSnap(Pen& pen, const View& view, const Snap& snap);

}  // namespace gyradius
