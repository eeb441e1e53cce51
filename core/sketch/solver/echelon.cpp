// Sparse Gaussian elimination with threshold pivoting. Each new row is reduced by the pivots before it. If nothing is
// left, it depends on them. Otherwise one of its large entries becomes a pivot.
//
// Along a chain of n parts, the reduced rows would have n entries each. But a row whose readiest unknown is in no
// earlier row is independent, and has that as its pivot, so it can be kept unreduced.

#include "core/sketch/solver/echelon.h"

#include "core/sketch/solver/options.h"
#include "core/support/progress.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <optional>

namespace gyradius {

bool Echelon::needsNoReduction(Pivot& rest) const {
    double largest = 0;
    std::optional<int> best;
    for (const int unknown : touched_) {
        largest = std::max(largest, std::abs(sums_[unknown]));
        const Pivot* pivot = pivotOf_[unknown] < 0 ? nullptr : &pivots_[pivotOf_[unknown]];
        rest.length += pivot != nullptr ? pivot->length : 1;
        if (pivot != nullptr) rest.readiest = std::max(rest.readiest, pivot->readiest);
        else if (!best || readiness_[unknown] > readiness_[*best]) best = unknown;
    }
    if (rest.length < solverOptions.longRow || !best || seen_[*best] != 0 || readiness_[*best] < rest.readiest ||
        std::abs(sums_[*best]) < solverOptions.leastPivotShare * std::max(largest, 1.0))
        return false;
    rest.unknown = *best;
    return true;
}

Echelon::Pivot Echelon::reduced(const JacobianRow& row, double residual, bool mayKeep) {
    seen_.resize(readiness_.size());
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
            waiting_.push_back(turnOf(pivotOf_[unknown]));
            std::push_heap(waiting_.begin(), waiting_.end(), std::greater<>());
        }
    };
    Pivot rest{.residual = residual, .readiest = -std::numeric_limits<double>::infinity()};
    gather(row, 1);
    rest.unreduced = mayKeep && needsNoReduction(rest);
    if (rest.unreduced) waiting_.clear();
    // Taking the pivots in their turns visits each one once.
    while (!waiting_.empty()) {
        std::pop_heap(waiting_.begin(), waiting_.end(), std::greater<>());
        const int index = waiting_.back() < 0 ? -1 - waiting_.back() : waiting_.back();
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
    Pivot pivot = reduced(row, residual, true);
    for (const auto& term : row) seen_[term.first] = 1;
    pivot.source = rows_++;
    if (pivot.others.empty()) return false;
    double largest = 0;
    for (const auto& term : pivot.others) largest = std::max(largest, std::abs(term.second));
    const auto merit = [&](const std::pair<int, double>& term) {
        return std::pair(std::abs(term.second) >= solverOptions.leastPivotShare * largest, readiness_[term.first]);
    };
    const auto best = pivot.unreduced ? std::ranges::find(pivot.others, pivot.unknown, &std::pair<int, double>::first)
                                      : std::ranges::max_element(pivot.others, {}, merit);
    pivot.unknown = best->first;
    pivot.entry = best->second;
    pivot.others.erase(best);
    if (!pivot.unreduced) {
        pivot.length = static_cast<double>(pivot.others.size());
        pivot.readiest = -std::numeric_limits<double>::infinity();
    }
    for (const auto& term : pivot.others) {
        if (pivotOf_[term.first] < 0) pivot.readiest = std::max(pivot.readiest, readiness_[term.first]);
    }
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
    const auto substitute = [&](const Pivot& pivot) {
        double rest = pivot.residual;
        for (const auto& [unknown, entry] : pivot.others) rest -= entry * step[unknown];
        step[pivot.unknown] = rest / pivot.entry;
    };
    for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot) {
        if (!pivot->unreduced) substitute(*pivot);
    }
    for (const Pivot& pivot : pivots_) {
        if (pivot.unreduced) substitute(pivot);
    }
}

}  // namespace gyradius
