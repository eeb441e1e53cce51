#include "core/support/parallel.h"

#include "core/support/progress.h"

#include <algorithm>
#include <future>
#include <thread>
#include <vector>

namespace gyradius {
namespace {

/// Hands out the indices to the threads that it starts. The first thing that is thrown ends the run.
class Workers {
public:
    Workers(std::size_t count, const std::function<void(std::size_t)>& work) : count_(count), work_(work) {}
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;
    /// The futures then wait for their threads.
    ~Workers() { shared_.cancelled = true; }

    /// Starts no more than there are jobs, or cores beside those that are `busy`.
    void start(std::size_t most, std::size_t busy) {
        const std::size_t cores = std::max<std::size_t>(std::thread::hardware_concurrency(), 1);
        while (threads_.size() < std::min({count_, most, cores - busy}))
            threads_.push_back(std::async(std::launch::async, [this] { run(); }));
    }

    void run() {
        const ProgressScope scope(shared_);
        try {
            for (std::size_t i = next_++; i < count_ && !shared_.cancelled; i = next_++, ++done_) work_(i);
        } catch (...) {
            if (!shared_.cancelled.exchange(true)) throw;
        }
    }

    /// `meanwhile` gets how many jobs are done.
    void finish(const std::function<void(std::size_t)>& meanwhile = {}) {
        constexpr std::chrono::milliseconds glance(50);
        for (std::future<void>& thread : threads_) {
            while (meanwhile && thread.wait_for(glance) != std::future_status::ready) meanwhile(done_);
            thread.get();
        }
        checkCancelled();
    }

private:
    std::size_t count_;
    const std::function<void(std::size_t)>& work_;
    Progress shared_;  ///< The jobs' own fractions end here.
    std::atomic<std::size_t> next_ = 0;
    std::atomic<std::size_t> done_ = 0;
    std::vector<std::future<void>> threads_;
};

}  // namespace

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work, const Counter& counter) {
    constexpr std::size_t mostThreads = 4;
    Workers workers(count, work);
    workers.start(mostThreads, 0);
    workers.finish([&](std::size_t done) {
        reportProgress(static_cast<double>(done) / static_cast<double>(count));
        if (counter) counter(done, count);
    });
}

void forEachInParallel(std::size_t count, double nanoseconds, const std::function<void(std::size_t)>& work) {
    constexpr double worthAThread = 6e5;
    Workers workers(count, work);
    if (nanoseconds > worthAThread) workers.start(1, 1);
    workers.run();
    workers.finish();
}

}  // namespace gyradius
