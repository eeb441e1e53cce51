#include "core/working/checking/check.h"

#include "core/model/exercise.h"
#include "core/working/chapters/worksheet.h"
#include "core/working/checking/slips.h"
#include "core/working/letters/nearby.h"

namespace gyradius {
namespace {

constexpr double rightWithin = 0.005;
constexpr double mostExcused = 0.05;
/// For rounding along the way.
constexpr double matchWithin = 0.003;
constexpr double coarsestMatch = 0.025;
/// By rarity, the most that may be left to chance: the share of the numbers near an answer that would match as well.
constexpr std::array chanceAllowed{0.07, 0.05, 0.04, 0.03};
/// Within the rounding of four figures, a match needs no further proof.
constexpr double plainMatch = 5e-4;
constexpr double nearFactor = 1.6;

/// `width` is relative.
double chanceOf(const std::vector<SlipOutcome>& outcomes, int rarity, double answer, double width) {
    std::vector<double> places;
    for (const SlipOutcome& outcome : outcomes) {
        const double place = std::log(outcome.values[0] / answer);
        if (outcome.rarity <= rarity && std::abs(place) < std::log(nearFactor)) places.push_back(place);
    }
    std::ranges::sort(places);
    double covered = 0;
    for (std::size_t i = 0; i < places.size(); ++i)
        covered += i == 0 ? 2 * width : std::min(2 * width, places[i] - places[i - 1]);
    return covered / (2 * std::log(nearFactor));
}

bool isSameMistake(const Mistake& known, const Mistake& next) {
    if (known.slip != next.slip) return false;
    // A slip in every part that matters in only one is that part's.
    if (std::abs(known.value - next.value) <= 1e-9 * std::abs(known.value) && !next.part && !next.piece &&
        next.otherKey.empty())
        return true;
    return known.part.value_or(PartRef{}).id == next.part.value_or(PartRef{}).id &&
           (known.otherKey.empty() || known.otherKey == next.otherKey) &&
           (!known.piece || !next.piece || next.piece->label.empty() || known.piece->label == next.piece->label);
}

}  // namespace

std::vector<Mistake> mistakesBehind(std::vector<SlipOutcome> outcomes, const std::vector<double>& typed,
                                    double rounding, double exact) {
    const double size = std::abs(typed[0]);
    std::erase_if(outcomes, [&](const SlipOutcome& outcome) {
        return typed.size() == 1 && std::abs(outcome.values[0] - exact) <= 1e-9 * std::abs(exact);
    });
    std::vector<std::pair<double, const SlipOutcome*>> matches;
    for (const SlipOutcome& outcome : outcomes) {
        double miss = 0;
        for (std::size_t i = 0; i < typed.size(); ++i)
            miss = std::max(miss, outcome.values[i] == typed[i] ? 0 : std::abs(outcome.values[i] / typed[i] - 1));
        const double own = size > 0 ? std::min(rounding * (1 + 1e-9) / size, coarsestMatch) : 0;
        if (!(miss <= std::max(own, matchWithin))) continue;
        const double width = std::max({miss, own, 1e-12});
        const bool plain = miss <= std::max(own, 1e-12) && width <= plainMatch;
        if (plain || chanceOf(outcomes, outcome.rarity, typed[0], width) <=
                         chanceAllowed[static_cast<std::size_t>(outcome.rarity)])
            matches.emplace_back(width, &outcome);
    }
    // Every match within the answer's rounding is as good as another.
    std::ranges::stable_sort(matches, {}, [](const auto& match) {
        const Mistake& mistake = match.second->mistake;
        return std::tuple(match.first, match.second->rarity, match.second->onOtherDivision, mistake.slip,
                          mistake.otherKey.empty());
    });
    std::vector<Mistake> mistakes;
    for (const auto& match : matches) {
        const Mistake& next = match.second->mistake;
        if (std::ranges::none_of(mistakes, [&](const Mistake& known) { return isSameMistake(known, next); }))
            mistakes.push_back(next);
    }
    return mistakes;
}

std::string_view nameOf(Slip slip) {
    constexpr std::array<std::string_view, 18> names{
        "transfer-omitted",      "wrong-axis",    "base-formula", "sides-swapped", "hole-added", "hole-ignored",
        "overlap-counted-twice", "part-centroid", "product-sign", "double-angle",  "minor-axis", "diameter-as-radius",
        "wrong-formula",         "ratio-omitted", "other-result", "unit-factor",   "too-coarse", "only-at-these-sizes"};
    return names[static_cast<std::size_t>(slip)];
}

Verdict checkAnswer(const Document& document, const Results& results, const std::string& key, const Answer& answer) {
    const std::vector<Row> rows = rowsOf(results);
    const Row* row = findRow(rows, key);
    if (row == nullptr) refuse(Code::UnknownResult, {key});
    const double exact = row->value;
    const double scale = answer.scaleNear(exact);
    const double rounding = answer.rounding * scale * (1 + 1e-9);
    // An axis has the same direction half a turn on, and a force a whole turn on.
    const double period = key.starts_with("principal.") || key.starts_with("stress.") ? 180 : 360;
    const auto missOf = [&](double value, double right) {
        return row->measure == Measure::Angle ? std::remainder(value - right, period) : value - right;
    };
    std::vector<double> typed{answer.value * scale};
    const double miss = missOf(typed[0], exact);
    const auto* exercise = document.questions.find<Exercise>();
    const double tolerance = exercise != nullptr ? exercise->tolerance : rightWithin;
    Verdict verdict{std::abs(miss) <=
                        std::max(std::min(rounding, mostExcused * std::abs(exact)), tolerance * std::abs(exact)),
                    exact, typed[0] / answer.factor};
    if (!verdict.correct &&
        std::ranges::any_of(document.parts, [](const Part& part) { return static_cast<bool>(part.rolled); })) {
        const double printed = Worksheet(document, results, {.find = {key}}).graph.result(key).value_or(exact).value();
        verdict.correct = std::abs(missOf(typed[0], printed)) <=
                          std::max(std::min(rounding, mostExcused * std::abs(printed)), tolerance * std::abs(printed));
    }
    const bool rightNow = verdict.correct;
    std::vector<Scope> others;
    for (const double share : {0.2, 0.04, 0.004}) {
        for (const Nearby& state :
             answer.formula&& others.empty() ? nearbyOf(document, results, share) : std::vector<Nearby>{}) {
            const Row* there = findRow(state.rows, key);
            if (there == nullptr) continue;
            others.push_back(state.layout.scope);
            typed.push_back(answer.valueIn(state.layout.scope));
            // A rounded factor misses by the same share everywhere.
            const double drift = missOf(typed.back(), there->value) - (exact == 0 ? 0 : miss / exact * there->value);
            verdict.correct = verdict.correct && std::abs(drift) <= 0.02 * share * std::abs(there->value) +
                                                                        1e-12 * results.bounds().size();
        }
    }
    if (verdict.correct) return verdict;
    if (!answer.formula && std::abs(miss) <= rounding)
        verdict.mistakes = {{.slip = Slip::TooCoarse, .value = typed[0]}};
    else verdict.mistakes = mistakesBehind(outcomesOf(document, results, key, others), typed, rounding, exact);
    if (rightNow) verdict.mistakes.push_back({.slip = Slip::OnlyAtTheseSizes, .value = typed[0]});
    return verdict;
}

}  // namespace gyradius
