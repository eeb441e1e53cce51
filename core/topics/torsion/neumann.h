#pragma once

#include "core/topics/torsion/kernel.h"

#include <memory>

namespace gyradius::torsion {

/// Finds a function on the borders that is harmonic within each material, from the jump of its flux.
/// Cauchy's integral gives a Fredholm equation of the second kind, which preconditioned GMRES solves.
class NeumannSolver {
public:
    explicit NeumannSolver(const CauchyKernel& kernel);
    ~NeumannSolver();

    /// `load`, the right-hand side, is minus the single-layer potential of the flux. `solution` holds the first guess
    /// on entry. Returns the relative residual.
    double solve(const BoundaryValues& load, BoundaryValues& solution, double tolerance);

private:
    struct Work;
    std::unique_ptr<Work> work_;
};

}  // namespace gyradius::torsion
