// Forward chaining. Of the rules whose needs are met, the one with the shortest formula is applied next, as in
// Dijkstra's search for shortest paths.
#include "core/working/decomposition/deduction.h"

#include <cmath>
#include <map>

namespace gyradius {
namespace {

/// Added to the length of a formula that is not linear. It is longer than any chain of dimensions on a sheet.
constexpr double nonlinearLength = 60;
/// Nobody would work with a longer formula by hand.
constexpr double longestDeduced = 400;

}  // namespace

Deduction::Id Deduction::addUnknown(double value, double tolerance, Name name) {
    unknowns_.push_back({value, tolerance, std::move(name)});
    return unknowns_.size() - 1;
}

void Deduction::addRule(Id target, std::vector<Id> needs, Make make, bool isLinear) {
    for (const Id need : needs) unknowns_[need].users.push_back(rules_.size());
    rules_.push_back({target, std::move(needs), std::move(make), isLinear});
}

void Deduction::addSum(const std::vector<std::pair<Id, double>>& terms) {
    std::map<Id, double> gathered;
    for (const auto& [id, factor] : terms) gathered[id] += factor;
    std::erase_if(gathered, [](const auto& term) { return term.second == 0; });
    if (gathered.size() < 2 || !sums_.emplace(gathered.begin(), gathered.end()).second) return;
    for (const auto& [target, own] : gathered) {
        std::vector<Id> needs;
        std::vector<double> rates;
        for (const auto& [id, factor] : gathered) {
            if (id == target) continue;
            needs.push_back(id);
            rates.push_back(-factor / own);
        }
        addRule(target, needs, [rates](const Formulas& known) {
            Expr sum;
            for (std::size_t i = 0; i < rates.size(); ++i) sum = sum + 4 * rates[i] * known[i] / 2 / 2;
            return collected(sum);
        });
    }
}

void Deduction::addShown(Id dimension, Id size, double factor) {
    const std::size_t first = rules_.size();
    addSum({{dimension, 1}, {size, -factor}});
    for (std::size_t i = first; i < rules_.size(); ++i) rules_[i].isShown = rules_[i].target == size;
}

void Deduction::addOffset(Id first, Id second, const std::vector<Id>& needs, const Make& make) {
    for (const double way : {1, -1}) {
        std::vector<Id> all = needs;
        all.push_back(way > 0 ? first : second);
        addRule(
            way > 0 ? second : first, all,
            [make, way](const Formulas& known) { return collected(known.back() + way * make(known)); }, false);
    }
}

std::vector<bool> Deduction::reach(const std::set<Id>& withheld) const {
    std::vector<bool> reached(unknowns_.size());
    std::vector<std::size_t> missing;
    std::vector<Id> waiting;
    for (const Rule& rule : rules_) {
        missing.push_back(rule.needs.size());
        if (rule.needs.empty()) waiting.push_back(rule.target);
    }
    while (!waiting.empty()) {
        const Id id = waiting.back();
        waiting.pop_back();
        if (reached[id] || withheld.contains(id)) continue;
        reached[id] = true;
        for (const std::size_t rule : unknowns_[id].users) {
            if (--missing[rule] == 0) waiting.push_back(rules_[rule].target);
        }
    }
    return reached;
}

std::vector<std::optional<Expr>> Deduction::solve(const std::set<Id>& withheld) const {
    std::vector<std::optional<Expr>> found(unknowns_.size());
    std::map<std::pair<double, std::size_t>, Expr> offers;  // By length, and then by rule.
    const auto offer = [&](std::size_t index) {
        const Rule& rule = rules_[index];
        if (found[rule.target] || withheld.contains(rule.target)) return;
        Formulas known;
        for (const Id need : rule.needs) known.push_back(found[need].value_or(0));
        const Expr formula = rule.make(known);
        const Unknown& target = unknowns_[rule.target];
        if (std::abs(formula.value() - target.value) <= target.tolerance && formula.length() <= longestDeduced)
            offers.emplace(
                std::pair(rule.isShown ? 0 : formula.length() + (rule.isLinear ? 0 : nonlinearLength), index), formula);
    };
    std::vector<std::size_t> missing;
    for (const Rule& rule : rules_) {
        if (rule.needs.empty()) offer(missing.size());
        missing.push_back(rule.needs.size());
    }
    while (!offers.empty()) {
        const auto best = offers.extract(offers.begin());
        const Id id = rules_[best.key().second].target;
        if (found[id]) continue;
        found[id] = unknowns_[id].name ? unknowns_[id].name(best.mapped()) : best.mapped();
        for (const std::size_t rule : unknowns_[id].users) {
            if (--missing[rule] == 0) offer(rule);
        }
    }
    return found;
}

}  // namespace gyradius
