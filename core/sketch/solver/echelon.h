#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace gyradius {

/// The rates at which one equation changes with some of the unknowns, of about 1 in size.
using Rates = std::vector<std::pair<int, double>>;

/// Sparse elimination, one row at a time. Unlike a library's factorisation it keeps the order of the rows, so it can
/// say which earlier ones a row repeats, and it solves each row for the unknown that is readiest to change.
class Echelon {
public:
    /// `readiness` has an entry for each unknown, and may grow meanwhile.
    explicit Echelon(const std::vector<double>& readiness) : readiness_(readiness) {}

    /// Adds the equation rates · step = miss. Returns false, and leaves it out, if the rates follow from earlier rows.
    bool add(const Rates& rates, double miss = 0);
    bool spans(const Rates& rates);
    /// The rows that add up to these rates, which they must span. Rows count from 0, with those that were left out.
    std::vector<std::size_t> rowsBehind(const Rates& rates);
    std::size_t rank() const { return pivots_.size(); }
    /// Completes a step that meets every row. The unknowns that no row is solved for keep the given entries.
    void complete(std::vector<double>& step) const;

private:
    struct Pivot {
        int unknown = 0;
        double rate = 0;
        Rates others{};
        double miss = 0;
        Rates taken{};  ///< The multiples of earlier pivots that were subtracted.
        std::size_t row = 0;
    };

    Pivot reduced(const Rates& rates, double miss);

    const std::vector<double>& readiness_;
    std::vector<Pivot> pivots_;
    std::vector<int> pivotOf_;
    std::size_t rows_ = 0;
    std::vector<double> sums_;
    std::vector<char> listed_;
    std::vector<int> touched_;
    std::vector<int> waiting_;
};

}  // namespace gyradius
