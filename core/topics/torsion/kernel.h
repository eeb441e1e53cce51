#pragma once

#include "core/topics/torsion/multipole.h"

namespace gyradius::torsion {

/// Integrals of u(ζ) dζ/(ζ - z) along the panels, for every node z. On the panel of z itself, u(z) is first
/// subtracted, which leaves a smooth integrand. Near panels are subdivided, so a thin wall costs no accuracy.
class CauchyKernel {
public:
    enum class Part { Real, Imaginary };

    /// The panels must outlive it.
    explicit CauchyKernel(const Panels& panels);
    CauchyKernel(const CauchyKernel&) = delete;
    CauchyKernel& operator=(const CauchyKernel&) = delete;

    const Panels& panels() const { return panels_; }
    const ClusterTree& tree() const { return tree_; }
    /// The integral of u(ζ) - u(z), times the jump in shear modulus across each panel.
    BoundaryValues jumpIntegralOf(const BoundaryValues& u, Part part) const;
    /// The integral of the jump alone, which multiplies -u(z) in jumpIntegralOf().
    const BoundaryValues& selfTerms(Part part) const { return selfTerms_[static_cast<std::size_t>(part)]; }
    /// Single-layer potentials: the integrals of ln|ζ - z| times each density. The densities include their weights.
    std::vector<BoundaryValues> potentialsOf(const std::vector<BoundaryValues>& densities) const;
    /// One block of the imaginary part's matrix, stored by columns. The panels are given by their places in the tree.
    NodeMatrix columnsOf(std::size_t target, std::size_t source) const;

private:
    /// The panels near one target, in ascending order, and their blocks of each part, stored by columns.
    struct Near {
        std::vector<std::size_t> sources{};
        std::array<std::vector<NodeMatrix>, 2> blocks{};
    };

    const Panel& panelAt(std::size_t place) const { return panels_[tree_.panelAt[place]]; }
    void findNearPanels();
    /// With the far field of `charges` too, as FarField takes them.
    BoundaryValues integralOf(const BoundaryValues& u, Part part, const std::vector<double>& charges = {}) const;

    const Panels& panels_;
    ClusterTree tree_;
    FarField far_;
    // These two go by places in the tree.
    std::vector<std::size_t> leafAt_;
    std::vector<Near> near_;
    std::array<BoundaryValues, 2> selfTerms_;
};

}  // namespace gyradius::torsion
