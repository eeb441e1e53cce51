#pragma once

#include "core/working/decomposition/tracing.h"

namespace gyradius {

/// The lines, circles and graphs of an equation of x and y that holds in `frame`. Where half an ellipse begins and ends
/// is appended to `ends`.
std::vector<Carrier> carriersOfEquation(const Expr& equation, const ExactFrame& frame, std::vector<ExactPoint>& ends);

}  // namespace gyradius
