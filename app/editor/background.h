#pragma once

#include <QString>
#include <functional>

namespace gyradius {

/// Runs `work` on another thread and waits for it. If that takes more than a moment, the windows go on painting and a
/// dialog shows the progress and offers to cancel. What `work` throws is thrown here, and cancelling throws a Refusal.
/// `work` must not touch a widget.
void runWithProgress(const QString& label, const std::function<void()>& work);

/// Whether runWithProgress is waiting, in which case timers must leave the document alone.
bool isWaiting();

}  // namespace gyradius
