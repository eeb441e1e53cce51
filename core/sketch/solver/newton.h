#pragma once

#include "core/sketch/solver/unknowns.h"

namespace gyradius {

/// Which of the steps that meet the equations is taken.
enum class Stride {
    Fewest,   ///< It changes as few numbers as it can, so that the rest stay as they were typed.
    Shortest  ///< By least squares, which finds its way from farther off.
};

/// Takes the unknowns to where the equations hold, by Newton's method, in stages short enough that no segment turns
/// over. An equation whose rates follow from those before it is passed over, and may not hold afterwards. Returns the
/// size of the coordinates, or nothing if there is no way.
std::optional<double> pursue(Unknowns& unknowns, const Equations& equations, Stride step);

}  // namespace gyradius
