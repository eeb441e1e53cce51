#include "core/problems/likely_slips.h"

#include "core/support/parallel.h"
#include "core/working/checking/slips.h"

namespace gyradius {
namespace {

/// Each with the index of the result's box.
std::set<std::pair<std::size_t, Slip>> slipsPassingIn(const SetProblem& problem, const Document& document) {
    constexpr double harmless = 1e-4;  // Of the result. A slip that changes it less has left out nothing that counts.
    const Results results = resultsAsAsked(document);
    const std::vector<Row> rows = rowsOf(results);
    std::vector<Sought> sought;
    for (const AnswerBox& box : problem.boxes) sought.push_back({box.key});
    const std::vector<std::vector<SlipOutcome>> outcomes = outcomesOfEach(document, results, sought);
    std::set<std::pair<std::size_t, Slip>> passing;
    for (std::size_t k = 0; k < problem.boxes.size(); ++k) {
        const Row& row = *findRow(rows, problem.boxes[k].key);
        const Standard standard = Standard::ofValue(document, row, row.value);
        // A slip has milder forms, as when only a hole's own moment is added. It passes if every form does.
        std::map<std::pair<Slip, PartId>, std::pair<bool, bool>> forms;
        for (const SlipOutcome& outcome : outcomes[k]) {
            const Mistake& mistake = outcome.mistake;
            // Any slip in one small part passes, so only a hole counts by itself.
            const bool whole = (!mistake.part && !mistake.piece) || mistake.slip == slips::holeIgnored ||
                               mistake.slip == slips::holeAdded;
            if (outcome.rarity > 0 || !mistake.slip.isCommon || !whole) continue;
            auto& [matters, isCaught] = forms[{mistake.slip, mistake.part.value_or(PartRef{}).id}];
            matters |=
                std::abs(mistake.value - row.value) > harmless * std::abs(row.value) && !row.agreesWith(mistake.value);
            isCaught |= standard.judge(mistake.value) != Standard::Fit::Right;
        }
        for (const auto& [which, effect] : forms) {
            if (effect.first && !effect.second) passing.emplace(k, which.first);
        }
    }
    return passing;
}

}  // namespace

Mistake byPlace(Mistake mistake, const Document& document, const Results& results) {
    if (mistake.piece) mistake.piece->label.clear();
    else if (mistake.part && document.find(mistake.part->id) != nullptr)
        mistake.piece = {"", mistake.part->shape, boundsOf(results.layout[mistake.part->id].worldOutline())};
    return mistake;
}

std::vector<LikelySlip> likelySlips(const Document& document, const Results& results, const std::string& key,
                                    const Standard& standard, double perUnit) {
    constexpr std::size_t mostSlips = 10;
    std::vector<SlipOutcome> outcomes = outcomesOf(document, results, key, {});
    std::erase_if(outcomes, [](const SlipOutcome& outcome) {
        return outcome.rarity > 1 || outcome.mistake.slip == slips::unitFactor ||
               outcome.mistake.slip == slips::otherResult;
    });
    // A topic's own slips are what its question is about. One made in every part is likelier than the same in one.
    std::ranges::stable_sort(outcomes, {}, [](const SlipOutcome& outcome) {
        const Slip slip = outcome.mistake.slip;
        return std::tuple(slip.rank < slips::firstOfTopics || slip >= slips::wrongSign, outcome.rarity,
                          outcome.onOtherDivision, outcome.mistake.part.has_value(), outcome.mistake.slip,
                          outcome.mistake.otherKey.empty());
    });
    const Row row = *findRow(rowsOf(results), key);
    if (row.declared->sign == Sign::ByConvention && !row.declared->isProduct)
        outcomes.insert(outcomes.begin(), {{.slip = slips::wrongSign, .value = -row.value}});
    std::vector<Standard::Range> taken = standard.ranges();
    std::vector<LikelySlip> likely;
    for (const SlipOutcome& outcome : outcomes) {
        // A quiz cannot see how many figures were typed, and takes the usual three.
        const double value = outcome.mistake.value;
        const double margin = outcome.mistake.slip == slips::wrongSign ? taken[0].margin
                              : value == 0                             ? 0
                                           : 0.005 * std::pow(10.0, std::floor(std::log10(std::abs(value * perUnit)))) /
                                                 std::abs(perUnit);
        const auto meets = [&](const Standard::Range& other) {
            return std::abs(value - other.middle) <=
                   margin + other.margin + tolerances::samePlace * results.bounds().size();
        };
        if (likely.size() == mostSlips || std::ranges::any_of(taken, meets)) continue;
        taken.push_back({value, margin});
        likely.push_back({outcome.mistake, margin});
    }
    return likely;
}

bool isWeak(const SetProblem& problem, const Document& variant) {
    return !slipsPassingIn(problem, variant).empty();
}

std::vector<PassingSlip> passingSlips(const SetProblem& problem) {
    constexpr std::size_t mostTried = 200;
    std::vector<std::set<std::pair<std::size_t, Slip>>> passing(std::min(problem.distinctCount(), mostTried));
    forEachInParallel(passing.size(),
                      [&](std::size_t i) { passing[i] = slipsPassingIn(problem, problem.documentOf(i + 1)); });
    std::map<std::pair<std::size_t, Slip>, std::size_t> counts;
    for (const auto& ofVariant : passing) {
        for (const auto& each : ofVariant) ++counts[each];
    }
    std::vector<PassingSlip> found;
    for (const auto& [which, count] : counts)
        found.push_back({problem.boxes[which.first].key, which.second, count, passing.size()});
    std::ranges::stable_sort(found, std::greater(), &PassingSlip::passes);
    return found;
}

}  // namespace gyradius
