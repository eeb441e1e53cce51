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
        Index leader = 0;  ///< The first of the stretches that lie on this one; itself if it is the first.
        Index twin = 0;    ///< The next of them, round and round; itself if it is alone.
        double from = 0;   ///< On the edge.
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
/// `carriesOn` marks the edges that start at a mere cut in one smooth curve.
Arrangement arrange(const Outline& edges, const std::vector<bool>& carriesOn, double tolerance);

/// A point of a monotone edge about halfway along a stretch, with the edge's tangent there.
LevelPoint middleOf(const Arrangement::Stretch& stretch, const Arrangement& arrangement, const Outline& edges);

}  // namespace gyradius
