#include "core/topics/torsion/parallel.h"

#include "core/support/progress.h"

#include <atomic>
#include <thread>

namespace gyradius::torsion {
namespace {

/// In nanoseconds. Less work than this does not repay starting a thread.
constexpr double leastParallelCost = 6e5;

}  // namespace

void inParallel(std::size_t count, double cost, const std::function<void(std::size_t)>& work) {
    checkCancelled();
    std::atomic<std::size_t> next = 0;
    const auto run = [&] {
        for (std::size_t i = next++; i < count; i = next++) work(i);
    };
    std::thread second =
        cost > leastParallelCost && std::thread::hardware_concurrency() > 1 ? std::thread(run) : std::thread();
    run();
    if (second.joinable()) second.join();
}

}  // namespace gyradius::torsion
