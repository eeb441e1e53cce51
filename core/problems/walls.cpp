#include "core/problems/walls.h"

namespace gyradius {

double thinnestWall(const Results& results) {
    constexpr std::size_t mostEdges = 200;
    constexpr int samples = 4;
    /// The cosine of the largest angle between an edge's normal and a line that still runs across the wall.
    constexpr double square = 0.7;
    const Outline& edges = results.region.overlay.boundary;
    double thinnest = infinity;
    if (edges.size() > mostEdges) return thinnest;
    for (const Curve& edge : edges) {
        for (const Curve& other : edges) {
            // Neighbours meet at a corner, and that is no wall.
            if (&edge == &other || edge.start == other.end || edge.end == other.start) continue;
            if (!Box::around(edge.start, edge.end).grown(thinnest).meets(Box::around(other.start, other.end))) continue;
            for (int i = 0; i <= samples; i += edge.isLine() ? samples : 1) {
                const double s = static_cast<double>(i) / samples;
                const Point at = edge.pointAt(s);
                const Foot foot = nearest(other, at);
                if (foot.distance >= thinnest || foot.distance <= results.region.overlay.tolerance) continue;
                const Point across = (other.pointAt(foot.s) - at) / foot.distance;
                const double leaving = cross(edge.tangentAt(s), across);
                const double arriving = cross(other.tangentAt(foot.s), across);
                // The bore of a round hole is no slot.
                if (leaving < 0 && !edge.isLine() && !other.isLine()) continue;
                if (leaving * arriving < 0 && std::abs(arriving) > square) thinnest = foot.distance;
            }
        }
    }
    return thinnest;
}

}  // namespace gyradius
