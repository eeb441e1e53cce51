#pragma once

#include "core/topics/torsion/panels.h"

#include <functional>

namespace gyradius::torsion {

/// Calls `work` for each index, on two cores where `cost`, in steps of about a nanosecond, repays a thread.
void inParallel(std::size_t count, double cost, const std::function<void(std::size_t)>& work);

/// Integrals of u(ζ) dζ/(ζ - z) along the panels, for every node z. On the panel of z itself, u(z) is first
/// subtracted, which leaves a smooth integrand. Near panels are subdivided, so a thin wall costs no accuracy.
class CauchyKernel {
public:
    enum class Part { Real, Imaginary };

    /// The panels must outlive it.
    explicit CauchyKernel(const Panels& panels);

    const Panels& panels() const { return panels_; }
    BoundaryValues integralOf(const BoundaryValues& u, Part part) const;
    /// The same integral of u(ζ) - u(z), times the jump in shear modulus across each panel.
    BoundaryValues jumpIntegralOf(const BoundaryValues& u, Part part) const;
    /// The integral of the jump alone, which multiplies -u(z) in jumpIntegralOf().
    const BoundaryValues& selfTerms(Part part) const { return selfTerms_[static_cast<std::size_t>(part)]; }
    /// Single-layer potentials: the integrals of ln|ζ - z| times each density. The densities include their weights.
    std::vector<BoundaryValues> potentialsOf(const std::vector<BoundaryValues>& densities) const;
    /// Visits the blocks of the imaginary part's matrix in the row of one target panel, with each source panel.
    void forEachBlock(std::size_t target, const std::function<void(std::size_t, const NodeMatrix&)>& use) const;

private:
    struct Near {
        std::size_t source = 0;
        std::array<NodeMatrix, 2> parts{};
    };

    const Panels& panels_;
    std::vector<std::vector<Near>> near_;  ///< For each target, in the order of the sources.
    std::array<BoundaryValues, 2> selfTerms_;
};

}  // namespace gyradius::torsion
