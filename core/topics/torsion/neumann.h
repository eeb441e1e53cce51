#pragma once

#include "core/topics/torsion/kernel.h"

#include <memory>

namespace gyradius::torsion {

/// Finds a function on the borders that is harmonic within each material, from the jump of its flux.
///
/// Cauchy's integral gives an equation of the second kind. GMRES solves it, with a direct solve for the lowest
/// degrees on each panel, which is where a thin wall makes it slow.
class NeumannSolver {
public:
    explicit NeumannSolver(const CauchyKernel& kernel);
    ~NeumannSolver();

    /// `load` is minus the potential of the flux. Improves `solution`, and returns the relative residual.
    double solve(const Lanes& load, Lanes& solution, double tolerance);

private:
    struct Work;
    std::unique_ptr<Work> work_;
};

}  // namespace gyradius::torsion
