#include "app/editor/latest_job.h"

#include "core/support/progress.h"

#include <thread>

namespace gyradius {

struct LatestJob::Run {
    Progress progress;
    std::thread thread;
};

LatestJob::LatestJob() = default;

LatestJob::~LatestJob() {
    cancel();
    for (Run& run : runs_) run.thread.join();
}

void LatestJob::cancel() {
    for (Run& run : runs_) run.progress.cancelled = true;
}

void LatestJob::start(const std::function<Delivery()>& work) {
    cancel();
    const auto run = runs_.emplace(runs_.end());
    run->thread = std::thread([this, run, work] {
        Delivery deliver;
        try {
            const ProgressScope scope(run->progress);
            deliver = work();
        } catch (const std::exception&) {
            deliver = nullptr;
        }
        const auto finish = [this, run, deliver] {
            const bool wanted = deliver && !run->progress.cancelled;
            run->thread.join();
            runs_.erase(run);
            if (wanted) deliver();
        };
        QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
    });
}

}  // namespace gyradius
