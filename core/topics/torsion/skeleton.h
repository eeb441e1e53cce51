#pragma once

#include "core/topics/torsion/kernel.h"

#include <memory>

namespace gyradius::torsion {

/// A fast direct solver for the lowest Legendre terms of each panel, to about six digits. Those terms hold the modes
/// that thin walls and slits make nearly singular, so it is the preconditioner of the whole system.
class CoarseSolver {
public:
    /// The system takes u to mean·u - scales × the kernel's imaginary jump integral of u.
    CoarseSolver(const CauchyKernel& kernel, const BoundaryValues& scales, const BoundaryValues& mean);
    CoarseSolver(CoarseSolver&&) noexcept;
    ~CoarseSolver();

    /// Replaces the residual's lowest terms by the solution for them. The system is nearly the identity on the rest.
    BoundaryValues corrected(BoundaryValues residual) const;

private:
    struct Factors;
    std::unique_ptr<Factors> factors_;
};

}  // namespace gyradius::torsion
