#pragma once

#include "core/topics/torsion/panels.h"

#include <functional>

namespace gyradius::torsion {

/// Calls `work` for each index, on two cores where `cost`, in steps of about a nanosecond, repays a thread.
void inParallel(std::size_t count, double cost, const std::function<void(std::size_t)>& work);

/// Integrals of u(ζ) dζ/(ζ - z) along the panels, for every node z. On the panel of z itself, u(z) is first taken
/// from u, which leaves a smooth integrand. Near panels are integrated exactly, however thin the wall between them.
class CauchyKernel {
public:
    enum class Part { Real, Imaginary };

    /// The panels must outlive it.
    explicit CauchyKernel(const Panels& panels);

    const Panels& panels() const { return panels_; }
    Lanes integralOf(const Lanes& u, Part part) const;
    /// Of (u(ζ) - u(z)) times the jump in stiffness.
    Lanes jumpIntegralOf(const Lanes& u, Part part) const;
    /// What that takes from each node's own value: the integral of the jump alone.
    const Lanes& ownShares(Part part) const { return ownShares_[static_cast<std::size_t>(part)]; }
    /// The integrals of ln|ζ - z| against each density, whose values carry their steps.
    std::vector<Lanes> potentialsOf(const std::vector<Lanes>& densities) const;
    /// The imaginary part's factors, from each source in turn to one target.
    void forEachBlock(std::size_t target, const std::function<void(std::size_t, const LaneMatrix&)>& use) const;

private:
    struct Near {
        std::size_t source = 0;
        std::array<LaneMatrix, 2> parts{};
    };

    const Panels& panels_;
    std::vector<std::vector<Near>> near_;  ///< For each target, in the order of the sources.
    std::array<Lanes, 2> ownShares_;
};

}  // namespace gyradius::torsion
