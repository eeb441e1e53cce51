#pragma once

#include "core/formula/branches.h"
#include "core/geometry/curve.h"

namespace gyradius {

/// The curves of a branch within a window, and a little beyond it. Lines, circles and ellipses are true ones. Refuses
/// a graph that has too many bends there.
Outline plotOf(const Branch& branch, const Box& window);

/// The branch's other coordinate at that place. Not a number where the branch does not exist.
double heightOf(const Branch& branch, double place);

}  // namespace gyradius
