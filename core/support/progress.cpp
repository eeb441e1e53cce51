#include "core/support/progress.h"

#include <utility>

namespace gyradius {
namespace {
thread_local Progress* current = nullptr;
}

ProgressScope::ProgressScope(Progress& progress) : outer_(std::exchange(current, &progress)) {}

ProgressScope::~ProgressScope() {
    current = outer_;
}

void checkCancelled() {
    if (current != nullptr && current->cancelled) throw Cancelled();
}

void reportProgress(double fraction) {
    if (current != nullptr) current->fraction = fraction;
    checkCancelled();
}

}  // namespace gyradius
