#pragma once

#include "core/topics/torsion/panels.h"

namespace gyradius::torsion {

/// Panels that lie together, and the circle around them.
struct Cluster {
    std::size_t first = 0;  ///< Its range in ClusterTree::panelAt.
    std::size_t last = 0;
    Point centre{};
    double radius = 0;
    double nearRadius = 0;   ///< Beyond it, the panels' own nodes serve as quadrature.
    std::size_t halves = 0;  ///< The index of its first half, which the second follows. Zero for a leaf.
    std::size_t height = 0;  ///< Above its deepest leaf.

    std::size_t size() const { return last - first; }
};

/// A binary space partition of the panels. The root comes first, and every cluster before its halves.
struct ClusterTree {
    std::vector<Cluster> clusters;
    std::vector<std::size_t> panelAt;  ///< The indices of the panels, so ordered that each cluster is a range.

    explicit ClusterTree(const Panels& panels);

    /// Visits the place in `panelAt` of every panel whose leaf reaches into the circle.
    template <class Visit>
    void forEachNear(Point centre, double radius, const Visit& visit, std::size_t index = 0) const {
        const Cluster& cluster = clusters[index];
        if (distance(cluster.centre, centre) > cluster.radius + radius) return;
        if (cluster.halves == 0) {
            for (std::size_t place = cluster.first; place < cluster.last; ++place) visit(place);
            return;
        }
        forEachNear(centre, radius, visit, cluster.halves);
        forEachNear(centre, radius, visit, cluster.halves + 1);
    }
};

}  // namespace gyradius::torsion
