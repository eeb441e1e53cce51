#pragma once

#include <QObject>
#include <functional>
#include <list>

namespace gyradius {

/// Works on another thread while the window goes on. Only the latest job's result arrives.
class LatestJob : public QObject {
public:
    using Delivery = std::function<void()>;

    LatestJob();
    ~LatestJob() override;

    /// `work` must not touch a widget. What it returns is run on the window's thread, unless it throws.
    void start(const std::function<Delivery()>& work);
    void cancel();

private:
    struct Run;
    std::list<Run> runs_;
};

}  // namespace gyradius
