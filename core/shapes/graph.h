#pragma once

#include "core/formula/function.h"
#include "core/geometry/curve.h"

namespace gyradius {

/// The curve (t, f(t)) from `from` up to `to`. Refuses a function that is undefined, unbounded or jumps anywhere
/// between them. `variable` names t in that refusal.
Outline graphOf(const Function& function, double from, double to, std::string_view variable);

}  // namespace gyradius
