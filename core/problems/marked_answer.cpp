#include "core/problems/marked_answer.h"

#include "core/model/exercise.h"
#include "core/problems/likely_slips.h"
#include "core/units/unit_text.h"
#include "core/working/chapters/worksheet.h"
#include "core/working/checking/standard.h"

#include <bit>

namespace gyradius {
namespace {

/// Values that a student went on with, by their keys.
using Carried = std::map<std::string, double, std::less<>>;

/// Works a problem on from a student's own wrong values.
class Continuation {
public:
    Continuation(const Document& document, const Results& results, const std::vector<std::string>& keys)
        : sheet_(document, results, {.find = keys, .shortcuts = false}) {}

    bool leadsTo(const std::string& from, const std::string& to) const {
        const std::optional<Expr> start = sheet_.graph.result(from);
        const std::optional<Expr> end = sheet_.graph.result(to);
        return start && end && sheet_.graph.leadingTo(std::array{end->id()})[start->id()];
    }

    /// By the solution's own route, with the right second moments, and by each other use of the parallel-axis theorem.
    /// With right values these all agree, and with a wrong centroid they do not.
    std::vector<double> valuesOf(const std::string& key, const Carried& carried) const {
        std::vector<double> values{worked(key, carried)};
        if (!sheet_.results.area) return values;
        const auto exact = [&](const std::string& name) { return findRow(sheet_.rows, name)->value; };
        const auto own = [&](const std::string& name) {
            return carried.contains(name) ? carried.at(name) : exact(name);
        };
        const Point centroid{own("centroid.x"), own("centroid.y")};
        const Point off = centroid - sheet_.results.area->centroid;
        Carried rightMoments = carried;
        Carried byParts = carried;
        Carried fromOrigin = carried;
        Carried toOrigin = carried;
        for (const std::string axes : {"ix", "iy", "ixy"}) {
            const auto product = [&](Point d) {
                return axes == "ix" ? d.y * d.y : axes == "iy" ? d.x * d.x : d.x * d.y;
            };
            rightMoments.emplace("centroidal." + axes, exact("centroidal." + axes));
            byParts.emplace("centroidal." + axes, exact("centroidal." + axes) + exact("area") * product(off));
            fromOrigin.emplace("centroidal." + axes, own("origin." + axes) - own("area") * product(centroid));
            toOrigin.emplace("origin." + axes, own("centroidal." + axes) + own("area") * product(centroid));
        }
        for (const Carried* route : {&rightMoments, &byParts, &fromOrigin, &toOrigin})
            values.push_back(worked(key, *route));
        return values;
    }

private:
    double worked(const std::string& key, const Carried& carried) const {
        if (carried.contains(key)) return carried.at(key);
        Overrides overrides;
        for (const auto& [name, value] : carried) {
            if (const std::optional<Expr> quantity = sheet_.graph.result(name)) overrides[quantity->id()] = value;
        }
        const std::optional<Expr> asked = sheet_.graph.result(key);
        return asked ? sheet_.graph.valuesWith(overrides)[asked->id()] : std::nan("");
    }

    const Worksheet sheet_;
};

/// Zero would make all that follows trivial, and nothing follows rightly from a negative area.
bool canBeCarried(const MarkedAnswer& marked, const std::string& key) {
    const double value = marked.answer.value;
    return marked.isWrong() && std::isfinite(value) && value != 0 &&
           (value > 0 || declarationOf(key)->sign != Sign::NeverNegative);
}

bool statesItsSense(const std::string& typed) {
    constexpr std::array<std::string_view, 6> tension{"t", "tension", "tensile", "zug", "z", "traccion"};
    return typed.starts_with('+') || std::ranges::any_of(wordsOfHeading(typed), [&](const std::string& word) {
               return std::ranges::count(tension, word) > 0;
           });
}

}  // namespace

bool MarkedAnswer::isWrongLike(const MarkedAnswer& other) const {
    if (!isWrong() || !other.isWrong() || !follows.empty() || !other.follows.empty()) return false;
    if (verdict.mistakes.empty() || other.verdict.mistakes.empty()) return nearMiss && other.nearMiss;
    return verdict.mistakes[0].slip == other.verdict.mistakes[0].slip;
}

std::vector<MarkedAnswer> markAnswers(const std::vector<TypedAnswer>& typed, char decimalMark, const Document& document,
                                      const Results& results) {
    using State = MarkedAnswer::State;
    constexpr double nearMissFactor = 3;
    const Exercise& exercise = document.questions.get<Exercise>();
    const double productSign = exercise.productSign();
    std::vector<MarkedAnswer> all;
    std::vector<std::pair<std::string, Answer>> numbers;
    for (const auto& [text, key, unit, asksCompression] : typed) {
        MarkedAnswer& marked = all.emplace_back(MarkedAnswer{.typed = text});
        if (text.empty()) continue;
        try {
            marked.answer = readAnswer(text, key, document, results, {unit, productSign, decimalMark});
            if (asksCompression && marked.answer.value > 0 && !statesItsSense(text))
                marked.answer = readAnswer(text + " (C)", key, document, results, {unit, productSign, decimalMark});
            marked.state = State::Judged;
            // A formula may yet be refused, at other values of its parameters.
            if (marked.answer.formula) marked.verdict = checkAnswer(document, results, key, marked.answer);
            else numbers.emplace_back(key, marked.answer);
        } catch (const Refusal& refusal) {
            marked.state = State::Unreadable;
            marked.cause = refusal.diagnostic;
        }
    }
    std::vector<Verdict> verdicts = checkAnswers(document, results, numbers);
    auto verdict = verdicts.begin();
    for (MarkedAnswer& marked : all) {
        if (marked.state != State::Judged) continue;
        if (!marked.answer.formula) marked.verdict = std::move(*verdict++);
        marked.answer = marked.answer.near(marked.verdict.exact);
        for (Mistake& mistake : marked.verdict.mistakes) mistake = byPlace(mistake, document, results);
        const double miss = std::abs(marked.answer.value / marked.verdict.exact - 1);
        if (marked.isWrong() && marked.verdict.mistakes.empty() && miss <= nearMissFactor * exercise.tolerance)
            marked.nearMiss = miss;
    }
    return all;
}

units::NamedUnit likeliestUnit(const std::string& typed, const AnswerBox& box, char decimalMark,
                               const Document& document, const Results& results) {
    const Row row = *findRow(rowsOf(results), box.key);
    if (row.units().dimension().isPowerOfLength()) return box.unit;
    std::vector candidates{box.unit, units::heldIn(row.units(), results.course.file)};
    // The sheets of release 0.1 had these.
    if (row.units() == units::stress)
        candidates.push_back(
            units::parseUnit(isCustomary(document.forceUnit) ? "ksi" : "MPa").value_or(units::WrittenUnit{}));
    if (row.units() == newtonUnits) candidates.push_back(units::heldIn(units::force, results.course.file));
    try {
        return std::ranges::min(candidates, {}, [&](const units::NamedUnit& unit) {
            const Answer answer = readAnswer(typed, box.key, document, results, {unit, 1, decimalMark});
            return std::abs(std::log(std::abs(answer.near(row.value).value / row.value)));
        });
    } catch (const Refusal&) {
        return box.unit;
    }
}

void followThrough(const Document& document, const Results& results, const std::vector<std::string>& keys,
                   std::vector<MarkedAnswer>& answers) {
    constexpr std::size_t mostSources = 6;
    if (std::ranges::count_if(answers, &MarkedAnswer::isWrong) < 2) return;
    const Continuation continuation(document, results, keys);
    const std::vector<Row> rows = rowsOf(results);
    // Two answers must not excuse each other.
    const std::function<bool(std::size_t, std::size_t)> restsOn = [&](std::size_t later, std::size_t earlier) {
        return later == earlier || std::ranges::any_of(answers[later].follows, [&](const std::string& key) {
                   return restsOn(static_cast<std::size_t>(std::ranges::find(keys, key) - keys.begin()), earlier);
               });
    };
    for (std::size_t k = 0; k < keys.size(); ++k) {
        if (!answers[k].isWrong()) continue;
        std::vector<std::size_t> sources;
        for (std::size_t j = 0; j < keys.size(); ++j) {
            if (!canBeCarried(answers[j], keys[j]) || restsOn(j, k)) continue;
            if (continuation.leadsTo(keys[j], keys[k])) sources.insert(sources.begin(), j);
            else if (j < k) sources.push_back(j);
        }
        sources.resize(std::min(sources.size(), mostSources));
        // The student may have gone on with any of them. The fewest that explain the answer are named.
        std::vector<unsigned> subsets;
        for (unsigned subset = 1; subset < 1U << sources.size(); ++subset) subsets.push_back(subset);
        std::ranges::stable_sort(subsets, {}, [](unsigned subset) { return std::popcount(subset); });
        const Row& row = *findRow(rows, keys[k]);
        const auto isRight = [&](double value) {
            return std::isfinite(value) && (value > 0 || row.declared->sign != Sign::NeverNegative) &&
                   !row.agreesWith(value) &&
                   Standard::ofValue(document, row, value).judge(answers[k].answer.value) == Standard::Fit::Right;
        };
        for (const unsigned subset : subsets) {
            Carried carried;
            for (std::size_t i = 0; i < sources.size(); ++i) {
                if ((subset >> i & 1U) != 0) carried[keys[sources[i]]] = answers[sources[i]].answer.value;
            }
            if (std::ranges::none_of(continuation.valuesOf(keys[k], carried), isRight)) continue;
            for (const auto& [key, value] : carried) answers[k].follows.push_back(key);
            break;
        }
    }
}

std::vector<std::pair<Slip, int>> slipsMade(const std::vector<const std::vector<MarkedAnswer>*>& students) {
    std::map<Slip, int> counts;
    for (const std::vector<MarkedAnswer>* answers : students) {
        std::set<Slip> own;
        for (const MarkedAnswer& answer : *answers) {
            if (!answer.verdict.mistakes.empty() && answer.follows.empty()) own.insert(answer.verdict.mistakes[0].slip);
        }
        for (const Slip slip : own) ++counts[slip];
    }
    std::vector<std::pair<Slip, int>> made(counts.begin(), counts.end());
    std::ranges::stable_sort(made, std::greater(), &std::pair<Slip, int>::second);
    return made;
}

}  // namespace gyradius
