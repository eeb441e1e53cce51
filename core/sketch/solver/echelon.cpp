#include "core/sketch/solver/echelon.h"

#include "core/support/progress.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace gyradius {
namespace {

/// Rates come from differences, and are good to about a thousandth of this.
constexpr double negligibleRate = 1e-7;
/// A rate this much smaller than the row's largest would make for a long step.
constexpr double leastPivotShare = 0.2;

}  // namespace

Echelon::Pivot Echelon::reduced(const Rates& rates, double miss) {
    pivotOf_.resize(readiness_.size(), -1);
    sums_.resize(readiness_.size());
    listed_.resize(readiness_.size());
    double largest = 1;
    const auto gather = [&](const Rates& terms, double factor) {
        for (const auto& [unknown, rate] : terms) {
            sums_[unknown] += factor * rate;
            largest = std::max(largest, std::abs(factor * rate));
            if (std::exchange(listed_[unknown], 1) != 0) continue;
            touched_.push_back(unknown);
            if (pivotOf_[unknown] < 0) continue;
            waiting_.push_back(pivotOf_[unknown]);
            std::push_heap(waiting_.begin(), waiting_.end(), std::greater<>());
        }
    };
    Pivot rest{.miss = miss};
    // A pivot's row holds no unknown of an earlier pivot, so taking the earliest first visits each one once.
    for (gather(rates, 1); !waiting_.empty();) {
        std::pop_heap(waiting_.begin(), waiting_.end(), std::greater<>());
        const int index = waiting_.back();
        waiting_.pop_back();
        const Pivot& pivot = pivots_[index];
        const double factor = std::exchange(sums_[pivot.unknown], 0) / pivot.rate;
        if (std::abs(factor * pivot.rate) < 1e-4 * negligibleRate) continue;
        rest.taken.emplace_back(index, factor);
        rest.miss -= factor * pivot.miss;
        gather(pivot.others, -factor);
    }
    for (const int unknown : touched_) {
        const double sum = std::exchange(sums_[unknown], 0);
        if (std::abs(sum) > negligibleRate * largest) rest.others.emplace_back(unknown, sum);
        listed_[unknown] = 0;
    }
    touched_.clear();
    return rest;
}

bool Echelon::add(const Rates& rates, double miss) {
    if (rows_ % 256 == 255) checkCancelled();
    Pivot pivot = reduced(rates, miss);
    pivot.row = rows_++;
    if (pivot.others.empty()) return false;
    double largest = 0;
    for (const auto& term : pivot.others) largest = std::max(largest, std::abs(term.second));
    const auto merit = [&](const std::pair<int, double>& term) {
        return std::pair(std::abs(term.second) >= leastPivotShare * largest, readiness_[term.first]);
    };
    const auto best = std::ranges::max_element(pivot.others, {}, merit);
    pivot.unknown = best->first;
    pivot.rate = best->second;
    pivot.others.erase(best);
    pivotOf_[pivot.unknown] = static_cast<int>(pivots_.size());
    pivots_.push_back(std::move(pivot));
    return true;
}

bool Echelon::spans(const Rates& rates) {
    return reduced(rates, 0).others.empty();
}

std::vector<std::size_t> Echelon::rowsBehind(const Rates& rates) {
    std::vector<double> shares(pivots_.size());
    for (const auto& [index, factor] : reduced(rates, 0).taken) shares[index] = factor;
    std::vector<std::size_t> rows;
    for (std::size_t i = pivots_.size(); i-- > 0;) {
        if (!(std::abs(shares[i]) > 10 * negligibleRate)) continue;
        rows.push_back(pivots_[i].row);
        for (const auto& [index, factor] : pivots_[i].taken) shares[index] -= factor * shares[i];
    }
    return rows;
}

void Echelon::complete(std::vector<double>& step) const {
    for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot) {
        double rest = pivot->miss;
        for (const auto& [unknown, rate] : pivot->others) rest -= rate * step[unknown];
        step[pivot->unknown] = rest / pivot->rate;
    }
}

}  // namespace gyradius
