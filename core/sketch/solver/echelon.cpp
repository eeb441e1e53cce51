// Sparse Gaussian elimination with threshold pivoting. Each new row is reduced by the pivots before it. If nothing is
// left, it depends on them. Otherwise one of its large entries becomes a pivot.

#include "core/sketch/solver/echelon.h"

#include "core/sketch/solver/options.h"
#include "core/support/progress.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace gyradius {

Echelon::Pivot Echelon::reduced(const JacobianRow& row, double residual) {
    pivotOf_.resize(readiness_.size(), -1);
    sums_.resize(readiness_.size());
    listed_.resize(readiness_.size());
    double largest = 1;
    const auto gather = [&](const SparseRow& terms, double factor) {
        for (const auto& [unknown, entry] : terms) {
            sums_[unknown] += factor * entry;
            largest = std::max(largest, std::abs(factor * entry));
            if (std::exchange(listed_[unknown], 1) != 0) continue;
            touched_.push_back(unknown);
            if (pivotOf_[unknown] < 0) continue;
            waiting_.push_back(pivotOf_[unknown]);
            std::push_heap(waiting_.begin(), waiting_.end(), std::greater<>());
        }
    };
    Pivot rest{.residual = residual};
    // A pivot's row holds no unknown of an earlier pivot, so taking the earliest first visits each one once.
    for (gather(row, 1); !waiting_.empty();) {
        std::pop_heap(waiting_.begin(), waiting_.end(), std::greater<>());
        const int index = waiting_.back();
        waiting_.pop_back();
        const Pivot& pivot = pivots_[index];
        const double factor = std::exchange(sums_[pivot.unknown], 0) / pivot.entry;
        if (std::abs(factor * pivot.entry) < solverOptions.negligibleMultiple) continue;
        rest.subtracted.emplace_back(index, factor);
        rest.residual -= factor * pivot.residual;
        gather(pivot.others, -factor);
    }
    for (const int unknown : touched_) {
        const double sum = std::exchange(sums_[unknown], 0);
        if (std::abs(sum) > solverOptions.negligibleEntry * largest) rest.others.emplace_back(unknown, sum);
        listed_[unknown] = 0;
    }
    touched_.clear();
    return rest;
}

bool Echelon::add(const JacobianRow& row, double residual) {
    if (rows_ % 256 == 255) checkCancelled();
    Pivot pivot = reduced(row, residual);
    pivot.source = rows_++;
    if (pivot.others.empty()) return false;
    double largest = 0;
    for (const auto& term : pivot.others) largest = std::max(largest, std::abs(term.second));
    const auto merit = [&](const std::pair<int, double>& term) {
        return std::pair(std::abs(term.second) >= solverOptions.leastPivotShare * largest, readiness_[term.first]);
    };
    const auto best = std::ranges::max_element(pivot.others, {}, merit);
    pivot.unknown = best->first;
    pivot.entry = best->second;
    pivot.others.erase(best);
    pivotOf_[pivot.unknown] = static_cast<int>(pivots_.size());
    pivots_.push_back(std::move(pivot));
    return true;
}

bool Echelon::spans(const JacobianRow& row) {
    return reduced(row, 0).others.empty();
}

std::vector<std::size_t> Echelon::dependenciesOf(const JacobianRow& row) {
    std::vector<double> multipliers(pivots_.size());
    for (const auto& [index, factor] : reduced(row, 0).subtracted) multipliers[index] = factor;
    std::vector<std::size_t> rows;
    for (std::size_t i = pivots_.size(); i-- > 0;) {
        if (!(std::abs(multipliers[i]) > solverOptions.negligibleMultiplier)) continue;
        rows.push_back(pivots_[i].source);
        for (const auto& [index, factor] : pivots_[i].subtracted) multipliers[index] -= factor * multipliers[i];
    }
    return rows;
}

void Echelon::complete(std::vector<double>& step) const {
    for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot) {
        double rest = pivot->residual;
        for (const auto& [unknown, entry] : pivot->others) rest -= entry * step[unknown];
        step[pivot->unknown] = rest / pivot->entry;
    }
}

}  // namespace gyradius
