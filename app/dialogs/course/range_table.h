#pragma once

#include "core/problems/proposals.h"

#include <QTableWidget>

namespace gyradius {

/// A row for each size, load or material that could vary, with a tick and its range.
class RangeTable : public QTableWidget {
public:
    /// Those that the exercise varies are ticked, with its ranges.
    RangeTable(std::vector<Candidate> candidates, const Exercise& exercise, units::System system);

    const std::vector<Candidate>& candidates() const { return candidates_; }
    /// Without a signal.
    void tickAll();
    /// Refuses a range that cannot be used, under the size's name.
    std::vector<Candidate> chosen() const;

private:
    std::vector<Candidate> candidates_;
    units::System system_;
};

}  // namespace gyradius
