
#include "core/working/checking/choices.h"

#include "core/working/checking/slips.h"
#include "core/working/checking/standard.h"

namespace gyradius {
namespace {

/// Relative. A student who rounds along the way must still be nearer to one choice than to the next.
constexpr double leastChoiceGap = 0.03;
/// A slip that is off by a greater factor tempts nobody, unless it is a slip of the unit.
constexpr double mostTemptingFactor = 30;

/// A slip of the method comes before one of the sign or the unit, and one in every part before one in a single part.
auto orderOfChoice(const SlipOutcome& outcome) {
    const Mistake& mistake = outcome.mistake;
    const int last = mistake.slip.rank >= slips::wrongSign.rank ? mistake.slip.rank : 0;
    return std::tuple(last, outcome.rarity, !mistake.slip.isCommon, mistake.slip.rank, mistake.part || mistake.piece);
}

bool isTempting(const Mistake& mistake, const Row& row) {
    const Sign sign = row.declared->sign;
    if (sign != Sign::ByConvention && mistake.value * row.value <= 0) return false;
    if (row.value == 0 || row.declared->period > 0) return mistake.slip != slips::unitFactor;
    const double factor = std::abs(mistake.value / row.value);
    const double decades = std::abs(std::log10(factor));
    if (mistake.slip == slips::unitFactor) return std::abs(decades - 3) < tolerances::sameValue;
    return factor == 0 || decades < std::log10(mostTemptingFactor);
}

}  // namespace

std::vector<Choice> choicesFor(const Document& document, const Results& results, const std::string& key) {
    const std::vector<Row> rows = rowsOf(results);
    const Row* row = findRow(rows, key);
    if (row == nullptr) return {};
    const Standard standard = Standard::of(document, results, *row);
    const double right = Worksheet(document, results, {.find = {key}}).graph.result(key).value_or(row->value).value();
    std::vector<SlipOutcome> outcomes = outcomesOf(document, results, key, {});
    outcomes.push_back({{.slip = row->declared->isProduct ? slips::productSign : slips::wrongSign, .value = -right}});
    std::erase_if(outcomes, [&](const SlipOutcome& outcome) {
        // The class sees the working's own division, in which there may be no hole.
        const Slip slip = outcome.mistake.slip;
        const bool unseen = outcome.onOtherDivision &&
                            (slip == slips::holeAdded || slip == slips::holeIgnored || outcome.mistake.piece);
        return unseen || !isTempting(outcome.mistake, *row) ||
               standard.judge(outcome.mistake.value) == Standard::Fit::Right;
    });
    std::ranges::stable_sort(outcomes, {}, orderOfChoice);
    std::vector<Choice> choices{{right}};
    const auto offer = [&](const Mistake& mistake, bool mayRepeat) {
        const auto clashes = [&](const Choice& choice) {
            const double scale =
                standard.period > 0 ? standard.period : std::max(std::abs(choice.value), std::abs(mistake.value));
            return std::abs(standard.missOf(mistake.value, choice.value)) <=
                       std::max(leastChoiceGap * scale, tolerances::roundingNoise * row->scale) ||
                   (!mayRepeat && choice.mistake && choice.mistake->slip == mistake.slip);
        };
        if (choices.size() < mostChoices && std::ranges::none_of(choices, clashes))
            choices.push_back({mistake.value, mistake});
    };
    // Each kind of slip gets its turn before any gets a second, and a slip of the unit only fills a gap.
    for (const bool ofUnit : {false, true}) {
        for (const bool mayRepeat : {false, true}) {
            for (const SlipOutcome& outcome : outcomes) {
                if ((outcome.mistake.slip == slips::unitFactor) == ofUnit) offer(outcome.mistake, mayRepeat && !ofUnit);
            }
        }
    }
    std::ranges::sort(choices, {}, &Choice::value);
    return choices;
}

}  // namespace gyradius
