#pragma once

#include "core/topics/torsion/clusters.h"

namespace gyradius::torsion {

/// What one panel adds to a potential at z: the sum over its nodes ζ of Re q/(ζ - z), with q = towardsX + i towardsY.
struct Dipoles {
    NodeValues x, y, towardsX, towardsY;
};

/// Sums the potential between clusters that lie well apart, to about fourteen digits. The rest is left to the caller.
class FarField {
public:
    /// Both must outlive it.
    FarField(const Panels& panels, const ClusterTree& tree);

    /// The leaves whose effect on this leaf is left out, in the order of their ranges.
    const std::vector<std::size_t>& neighboursOf(std::size_t leaf) const { return neighbours_[leaf]; }
    /// At every node. `dipoles` are in the tree's order, and the result is in the panels'. `charges` is empty, or has
    /// for each panel the factor of ln|end - z|, in the panels' order too.
    BoundaryValues potentialOf(const std::vector<Dipoles>& dipoles, const std::vector<double>& charges) const;

private:
    struct Translation {
        std::size_t source = 0;
        std::size_t terms = 0;
    };

    void pairUp(std::size_t target, std::size_t source);

    const Panels& panels_;
    const ClusterTree& tree_;
    std::vector<std::vector<Translation>> translations_;  ///< For each target cluster.
    std::vector<std::vector<std::size_t>> neighbours_;
    bool empty_ = true;  ///< No two clusters lie well apart.
};

}  // namespace gyradius::torsion
