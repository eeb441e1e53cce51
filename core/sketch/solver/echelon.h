#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace gyradius {

/// Pairs of an index and a value. An index may repeat, and its values then add.
using SparseRow = std::vector<std::pair<int, double>>;
/// The derivatives of one equation by the unknowns that it depends on, each about 1 in size.
using JacobianRow = SparseRow;

/// The Jacobian in row echelon form, built one row at a time. Unlike a library's factorisation it keeps the order of
/// the rows, so it can say which earlier ones a row repeats, and it solves each row for the unknown that is readiest to
/// change.
class Echelon {
public:
    /// `readiness` has an entry for each unknown, and may grow meanwhile.
    explicit Echelon(const std::vector<double>& readiness) : readiness_(readiness) {}

    /// Adds the equation row · step = residual. Returns false, and leaves it out, if the row depends on earlier ones.
    bool add(const JacobianRow& row, double residual = 0);
    bool spans(const JacobianRow& row);
    /// The rows of which this one is a linear combination, as it must be. Rows count from 0, with those that were left
    /// out.
    std::vector<std::size_t> dependenciesOf(const JacobianRow& row);
    std::size_t rank() const { return pivots_.size(); }
    /// Back substitution: completes a step that meets every row. Unknowns without a pivot keep the given entries.
    void complete(std::vector<double>& step) const;

private:
    struct Pivot {
        int unknown = 0;
        double entry = 0;
        JacobianRow others{};
        double residual = 0;
        SparseRow subtracted{};  ///< The multipliers of the earlier pivots that reduced it.
        std::size_t source = 0;  ///< The index of the row that it came from.
        bool unreduced = false;  ///< Its row still holds the unknowns of earlier pivots.
        /// Of its row when fully reduced: at most how many entries, and the readiness of the readiest.
        double length = 0;
        double readiest = 0;
    };

    /// With `mayKeep`, a row that would grow long is left as it is, if its pivot is known without reducing it.
    Pivot reduced(const JacobianRow& row, double residual, bool mayKeep = false);
    bool needsNoReduction(Pivot& rest) const;
    /// A pivot's row holds only unknowns whose pivots come later in this order, if they have any.
    int turnOf(int pivot) const { return pivots_[pivot].unreduced ? -1 - pivot : pivot; }

    const std::vector<double>& readiness_;
    std::vector<Pivot> pivots_;
    std::vector<int> pivotOf_;
    std::size_t rows_ = 0;
    std::vector<double> sums_;
    std::vector<char> listed_;
    std::vector<char> seen_;  ///< Whether an unknown is in any row so far.
    std::vector<int> touched_;
    std::vector<int> waiting_;
};

}  // namespace gyradius
