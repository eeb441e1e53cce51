#pragma once

#include "core/geometry/box_tree.h"
#include "core/geometry/curve.h"

namespace gyradius {

/// Monotone edges, cut wherever they meet.
struct Arrangement {
    using Index = std::uint32_t;

    /// The stretch of an edge between two vertices.
    struct Stretch {
        Index edge = 0;
        Index start = 0;
        Index end = 0;
        Index representative = 0;  ///< The first of the stretches that coincide with this one, which may be itself.
        Index coincident = 0;      ///< The next of them in a circular list; itself if it is alone.
        double from = 0;           ///< The edge's parameter at `start`.
        double to = 1;
    };

    std::vector<Point> vertices;
    std::vector<Stretch> stretches;  ///< In the order of the edges.
    std::vector<Index> degree;       ///< How many stretches end at each vertex.

    Curve curveOf(const Stretch& stretch, const Outline& edges) const {
        return edges[stretch.edge].part(stretch.from, stretch.to, vertices[stretch.start], vertices[stretch.end]);
    }
};

/// Points within the tolerance become one vertex, and an end point is preferred to a computed one.
/// `continuesCurve` marks the edges that start where one smooth curve was split to be monotone.
Arrangement arrange(const Outline& edges, const std::vector<bool>& continuesCurve, double tolerance);

/// A point of a monotone edge about halfway along a stretch, with the edge's tangent there.
LevelPoint middleOf(const Arrangement::Stretch& stretch, const Arrangement& arrangement, const Outline& edges);

}  // namespace gyradius
