#pragma once

#include <atomic>
#include <exception>

namespace gyradius {

/// Shared between long work on one thread and whoever watches it from another.
struct Progress {
    std::atomic<bool> cancelled{false};
    std::atomic<double> fraction{-1};  ///< From 0 to 1; negative while unknown.
};

struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

/// While this lives, the work of this thread reports to `progress` and obeys it.
class ProgressScope {
public:
    explicit ProgressScope(Progress& progress);
    ~ProgressScope();
    ProgressScope(const ProgressScope&) = delete;
    ProgressScope& operator=(const ProgressScope&) = delete;

private:
    Progress* outer_;
};

/// Both throw Cancelled once the watcher has asked for that.
void checkCancelled();
void reportProgress(double fraction);

}  // namespace gyradius
