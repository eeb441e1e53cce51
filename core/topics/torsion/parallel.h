#pragma once

#include <functional>

namespace gyradius::torsion {

/// Calls `work` for each index, on two cores where `cost`, in steps of about a nanosecond, repays a thread.
void inParallel(std::size_t count, double cost, const std::function<void(std::size_t)>& work);

}  // namespace gyradius::torsion
