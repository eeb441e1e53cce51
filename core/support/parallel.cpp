#include "core/support/parallel.h"

#include "core/support/progress.h"

#include <algorithm>
#include <future>
#include <thread>
#include <vector>

namespace gyradius {

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work, const Counter& counter) {
    constexpr std::size_t mostThreads = 4;
    constexpr std::chrono::milliseconds glance(50);
    Progress shared;  // The jobs' own fractions end here.
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    const auto run = [&] {
        const ProgressScope scope(shared);
        try {
            for (std::size_t i = next++; i < count && !shared.cancelled; i = next++, ++done) work(i);
        } catch (...) {
            if (!shared.cancelled.exchange(true)) throw;
        }
    };
    std::vector<std::future<void>> workers;
    try {
        while (workers.size() <
               std::min({count, mostThreads, std::max<std::size_t>(std::thread::hardware_concurrency(), 1)}))
            workers.push_back(std::async(std::launch::async, run));
        for (std::future<void>& worker : workers) {
            while (worker.wait_for(glance) != std::future_status::ready) {
                reportProgress(static_cast<double>(done) / static_cast<double>(count));
                if (counter) counter(done, count);
            }
            worker.get();
        }
    } catch (...) {
        shared.cancelled = true;
        throw;  // The futures wait for their threads.
    }
    checkCancelled();
}

}  // namespace gyradius
