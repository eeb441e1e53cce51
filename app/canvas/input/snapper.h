#pragma once

#include "app/editor/editor.h"
#include "core/sketch/relations/gesture.h"

namespace gyradius {

struct Snap {
    /// In order of precedence. Among the points it counts only where they lie in the same place.
    enum class Kind { Closing, Corner, Midpoint, Centre, Tangent, Quadrant, Intersection, Guide, Edge, Grid, Free };
    Point at{};
    Kind kind = Kind::Free;
    std::vector<Point> guides{};  ///< The points that it lines up with.
    SnapTarget target{};

    bool isOnPoint() const { return kind < Kind::Guide; }
    Click click() const { return {at, target}; }
};

struct SnapQuery {
    Point at{};
    double reach = 0;            ///< How near a target must be.
    double pitch = 0;            ///< No grid if zero.
    PartIds ignored{};           ///< Sorted.
    std::vector<Point> drawn{};  ///< Points of the shape being drawn, to line up with.
    bool closes = false;         ///< The first of them closes it.
    bool tangents = false;       ///< It is the end of a straight edge, which may touch an arc.
};

/// Finds what lies under the pointer.
class Snapper {
public:
    struct Body {
        PartId id;
        bool hasArea;
        Outline outline;
        Box box;
        std::vector<Spot> points;
        Box reach{};           ///< Of its key points.
        Outline centreLine{};  ///< Of a thin wall. Where it is near, it is meant rather than the faces.
    };
    using EdgeHit = PartEdge;

    explicit Snapper(State state);

    const State& state() const { return state_; }
    /// The parts that are not hidden, in painting order.
    const std::vector<Body>& bodies() const { return bodies_; }
    /// A snapped point has its target's exact coordinates.
    Snap snap(const SnapQuery& query) const;
    /// Only to the nearest key point, intersection or tangent point.
    std::optional<Snap> pointNear(const SnapQuery& query) const;
    std::optional<EdgeHit> edgeAt(Point at, double reach) const;
    /// The edge, with the other half if it is one of a circle.
    Outline wholeOf(const EdgeHit& hit) const;
    /// The topmost part that holds the point or passes near it.
    PartId partAt(Point at, double reach) const;

private:
    std::vector<EdgeHit> edgesNear(const SnapQuery& query) const;
    std::vector<Point> tangentPointsOn(const Curve& arc, const SnapQuery& query) const;
    Snap linedUp(const SnapQuery& query) const;

    State state_;
    std::vector<Body> bodies_;
    std::vector<EdgeHit> arcs_;  ///< For common tangents. Empty where there are too many.
};

double onGrid(double value, double pitch);
QString snapName(Snap::Kind kind);
/// The glyph, the word and the guides.
void paintSnap(Pen& pen, const View& view, const Snap& snap);

}  // namespace gyradius
