#pragma once

#include "core/sketch/solver/unknowns.h"

namespace gyradius {

/// Which of the steps that meet the equations is taken.
enum class StepRule {
    Fewest,   ///< A basic solution: it changes as few numbers as it can, so that the rest stay as they were typed.
    Shortest  ///< The minimum-norm solution, which converges from farther off.
};

/// Takes the unknowns to where the equations hold. An equation whose Jacobian row depends on those before it is passed
/// over, and may not hold afterwards. Returns the size of the coordinates, or nothing if no solution was reached.
std::optional<double> solveByContinuation(Unknowns& unknowns, const Equations& equations, StepRule step);

}  // namespace gyradius
