#pragma once

#include <functional>

namespace gyradius {

/// Gets how many of how many jobs are done. It may throw, to cancel.
using Counter = std::function<void(std::size_t done, std::size_t count)>;

/// Calls `work` for each index, on several cores. This thread waits, reports the progress and obeys a cancel. The first
/// thing that is thrown ends the run, and is thrown here.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work, const Counter& counter = {});
/// For a brief step of a calculation. This thread works too, and a second one helps if the step takes long enough.
void forEachInParallel(std::size_t count, double nanoseconds, const std::function<void(std::size_t)>& work);

}  // namespace gyradius
