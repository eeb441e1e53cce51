#include "core/working/checking/check.h"

#include "core/working/chapters/worksheet.h"
#include "core/working/checking/slips.h"
#include "core/working/checking/standard.h"
#include "core/working/letters/nearby.h"

namespace gyradius {
namespace {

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
    if (std::abs(known.value - next.value) <= tolerances::sameValue * std::abs(known.value) && !next.part &&
        !next.piece && next.otherKey.empty())
        return true;
    return known.part.value_or(PartRef{}).id == next.part.value_or(PartRef{}).id &&
           (known.otherKey.empty() || known.otherKey == next.otherKey) &&
           (!known.piece || !next.piece || next.piece->label.empty() || known.piece->label == next.piece->label);
}

/// A formula at other values of the parameters.
struct Elsewhere {
    std::vector<Scope> scopes{};
    std::vector<double> values{};  ///< At the present parameters, and then in each of those scopes.
    bool follows = true;           ///< It changes as the result does.
};

Elsewhere tryElsewhere(const Document& document, const Results& results, const Row& row, const Standard& standard,
                       const Answer& answer) {
    constexpr double mostDrift = 0.02;  // Of the change in the parameters.
    Elsewhere elsewhere{{}, {answer.value}};
    // A rounded factor misses by the same share everywhere.
    const double missed = row.value == 0 ? 0 : standard.missOf(answer.value, row.value) / row.value;
    // The largest change at which the parts keep their contacts.
    for (const double share : {0.2, 0.04, 0.004}) {
        for (const Nearby& state :
             elsewhere.scopes.empty() ? nearbyOf(document, results, share) : std::vector<Nearby>{}) {
            const Row* there = findRow(state.rows, row.key);
            if (there == nullptr) continue;
            elsewhere.scopes.push_back(state.layout.scope);
            const double drift =
                standard.missOf(elsewhere.values.emplace_back(answer.valueIn(state.layout.scope)), there->value) -
                missed * there->value;
            elsewhere.follows &= std::abs(drift) <= mostDrift * share * std::abs(there->value) +
                                                        tolerances::roundingNoise * results.bounds().size();
        }
    }
    return elsewhere;
}

/// Of a wrong answer that has enough figures. `typed` is its value in each of the outcomes' states.
std::vector<Mistake> mistakesIn(const Answer& answer, const std::vector<double>& typed, Standard::Fit fit,
                                const Row& row, std::vector<SlipOutcome> outcomes) {
    std::vector<Mistake> mistakes = mistakesBehind(std::move(outcomes), typed, answer.lastFigure, row.value);
    const Slip sign = row.declared->isProduct ? slips::productSign : slips::wrongSign;
    if (fit == Standard::Fit::WrongSign && std::ranges::count(mistakes, sign, &Mistake::slip) == 0)
        mistakes.insert(mistakes.begin(), {.slip = sign, .value = answer.value});
    if (fit == Standard::Fit::Right) mistakes.push_back({.slip = slips::onlyAtTheseSizes, .value = answer.value});
    return mistakes;
}

}  // namespace

std::vector<Mistake> mistakesBehind(std::vector<SlipOutcome> outcomes, const std::vector<double>& typed,
                                    double lastFigure, double exact) {
    const double size = std::abs(typed[0]);
    std::erase_if(outcomes, [&](const SlipOutcome& outcome) {
        return typed.size() == 1 && std::abs(outcome.values[0] - exact) <= tolerances::sameValue * std::abs(exact);
    });
    std::vector<const SlipOutcome*> matches;
    const double width = std::max(size > 0 ? lastFigure / size : 0, tolerances::sameValue);
    for (const SlipOutcome& outcome : outcomes) {
        const auto agrees = [&](double slipped, double own) {
            return agreesToFigures(slipped, own, width * std::abs(own));
        };
        const bool gives =
            std::ranges::equal(outcome.values, typed, agrees) ||
            std::ranges::any_of(outcome.rounded, [&](double slipped) { return agrees(slipped, typed[0]); });
        // A round answer, such as 65 for half of 130, seems coarse although a common slip gives it to the last digit.
        const bool isExact = outcome.rarity == 0 && outcome.mistake.slip.isCommon &&
                             std::abs(outcome.values[0] - typed[0]) <= tolerances::sameValue * size;
        if (gives && (width <= plainMatch || isExact ||
                      chanceOf(outcomes, outcome.rarity, typed[0], width) <=
                          chanceAllowed[static_cast<std::size_t>(outcome.rarity)]))
            matches.push_back(&outcome);
    }
    // Every match within the answer's rounding is as good as another.
    std::ranges::stable_sort(matches, {}, [](const SlipOutcome* match) {
        return std::tuple(match->rarity, match->onOtherDivision, match->mistake.slip, match->mistake.otherKey.empty());
    });
    std::vector<Mistake> mistakes;
    for (const SlipOutcome* match : matches) {
        const Mistake& next = match->mistake;
        if (std::ranges::none_of(mistakes, [&](const Mistake& known) { return isSameMistake(known, next); }))
            mistakes.push_back(next);
    }
    return mistakes;
}

std::vector<Verdict> checkAnswers(const Document& document, const Results& results,
                                  const std::vector<std::pair<std::string, Answer>>& answers) {
    struct WrongNumber {
        std::size_t index;
        Answer answer;
        Standard::Fit fit;
        const Row* row;
    };
    const std::vector<Row> rows = rowsOf(results);
    std::vector<Verdict> verdicts;
    std::vector<WrongNumber> wrong;
    std::vector<Sought> sought;
    for (const auto& [key, typed] : answers) {
        const Row* row = findRow(rows, key);
        if (row == nullptr) refuse(Code::UnknownResult, {key});
        const Answer answer = typed.near(row->value);
        const Standard standard = Standard::of(document, results, *row);
        const Standard::Fit fit = standard.judge(answer.value, answer.rounding);
        const Elsewhere elsewhere =
            answer.formula ? tryElsewhere(document, results, *row, standard, answer) : Elsewhere{{}, {answer.value}};
        Verdict& verdict = verdicts.emplace_back(
            Verdict{fit == Standard::Fit::Right && elsewhere.follows, row->value, answer.value / answer.factor});
        if (verdict.correct) continue;
        if (fit == Standard::Fit::TooCoarse) {
            verdict.mistakes = {{.slip = slips::tooCoarse, .value = answer.value}};
        } else if (!elsewhere.scopes.empty()) {
            verdict.mistakes = mistakesIn(answer, elsewhere.values, fit, *row,
                                          outcomesOf(document, results, key, elsewhere.scopes, answer.value));
        } else {
            wrong.push_back({verdicts.size() - 1, answer, fit, row});
            sought.push_back({key, answer.value});
        }
    }
    std::vector<std::vector<SlipOutcome>> outcomes = outcomesOfEach(document, results, sought);
    for (std::size_t i = 0; i < wrong.size(); ++i) {
        const auto& [index, answer, fit, row] = wrong[i];
        verdicts[index].mistakes = mistakesIn(answer, {answer.value}, fit, *row, std::move(outcomes[i]));
    }
    return verdicts;
}

Verdict checkAnswer(const Document& document, const Results& results, const std::string& key, const Answer& answer) {
    return checkAnswers(document, results, {{key, answer}})[0];
}

}  // namespace gyradius
