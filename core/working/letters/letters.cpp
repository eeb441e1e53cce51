#include "core/working/letters/letters.h"

#include "core/support/number_text.h"
#include "core/working/letters/nearby.h"
#include "core/working/letters/unknowns.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius {
namespace {

using algebra::Obstacle;

constexpr std::size_t mostLetteredQuantities = 20'000;

bool isFreeLetter(const Quantity& quantity) {
    return quantity.isParameter && quantity.kind == Quantity::Kind::Given;
}

bool holdsAt(const Worksheet& sheet, const std::string& key, const Expr& formula, const Scope& scope,
             const std::vector<Row>& rows) {
    const Row* row = findRow(rows, key);
    if (row == nullptr) return true;
    const double value = formula.evaluated([&](const Expr& leaf) { return scope.names.at(sheet.graph[leaf].name); });
    return row->agreesWith(value * row->declared->signIn(sheet.options.notation));
}

/// The parameters move by these shares. The small one keeps to the present branch of every formula. An error of high
/// order shows only at the large one.
constexpr double nearShare = 2e-3;
constexpr double farShare = 0.08;

/// The exact results, against which formulas are held.
struct Trials {
    std::vector<Nearby> close;
    std::vector<Nearby> distant;  ///< To either side of the present values.

    explicit Trials(const Worksheet& sheet)
        : close(nearbyOf(sheet.document, sheet.results, nearShare)),
          distant(nearbyOf(sheet.document, sheet.results, farShare)) {
        close.push_back({{sheet.results.layout.scope, {}}, sheet.rows});
    }

    /// Far to one side a true formula may end, as I1 = Ix does where Iy overtakes it. A false one fails to both sides.
    bool confirm(const Worksheet& sheet, const std::string& key, const Expr& formula) const {
        const auto holds = [&](const Nearby& state) {
            return holdsAt(sheet, key, formula, state.layout.scope, state.rows);
        };
        return std::ranges::all_of(close, holds) && (distant.size() < 2 || std::ranges::any_of(distant, holds));
    }
};

Expr lettered(const Expr& formula, const Letters& letters, const Graph& graph, bool& complete) {
    return formula.replaced([&](const Expr& leaf) {
        if (!leaf.isQuantity() || isFreeLetter(graph[leaf])) return leaf;
        const Expr* known = letters.find(leaf.id());
        if (known == nullptr && graph[leaf].kind == Quantity::Kind::Computed) complete = false;
        return known != nullptr                               ? *known
               : graph[leaf].kind == Quantity::Kind::Computed ? leaf
                                                              : lettered(graph[leaf].formula, letters, graph, complete);
    });
}

std::optional<Expr> withRadians(const Expr& formula, Units units, const Graph& graph) {
    bool differs = units == angleUnits && hasQuantities(formula);
    const Expr next = formula.replaced([&](const Expr& leaf) {
        if (!leaf.isQuantity() || graph[leaf].label.units != angleUnits) return leaf;
        differs = true;
        return Expr::quantity(leaf.id(), leaf.value() * pi / 180, leaf.nearby() * pi / 180) * 180 / Expr::pi();
    });
    return differs ? algebra::simplified(units == angleUnits ? next * Expr::pi() / 180 : next) : std::nullopt;
}

/// The factor is a ratio of whole numbers, so the formula stays exact.
Expr inUnit(const Expr& formula, Units held, Unit from, Unit to) {
    const int power = from == to ? 0 : held.ofFile.length;
    if (power < 0) std::swap(from, to);
    Expr converted = formula;
    for (int i = 0; i < std::abs(power); ++i) converted = converted * tenthsIn(from) / tenthsIn(to);
    return power == 0 ? formula : algebra::simplified(converted).value_or(converted);
}

/// Multiplies the constant factors into `constant`, and returns the rest.
Expr withoutConstants(const Expr& formula, double& constant, bool above = true) {
    if (!hasQuantities(formula)) {
        constant = above ? constant * formula.value() : constant / formula.value();
        return 1;
    }
    if (formula.is(Op::Negate)) return withoutConstants(formula.first(), constant = -constant, above);
    if (!formula.is(Op::Multiply) && !formula.is(Op::Divide)) return formula;
    const Expr first = withoutConstants(formula.first(), constant, above);
    return Expr::of(formula.op(), first,
                    withoutConstants(formula.second(), constant, above == formula.is(Op::Multiply)));
}

}  // namespace

const Expr* Letters::find(std::size_t id) const {
    const auto found = ofQuantity.find(id);
    return found == ofQuantity.end() || found->second.obstacle != Obstacle::None ? nullptr : &found->second.formula;
}

const Expr* Letters::shown(std::size_t id) const {
    const auto found = inRadians.find(id);
    return found == inRadians.end() || find(id) == nullptr ? find(id) : &found->second;
}

Obstacle Letters::obstacleOf(std::size_t id) const {
    const auto found = ofQuantity.find(id);
    return found == ofQuantity.end() ? Obstacle::TooLong : found->second.obstacle;
}

Letters Letters::of(const Worksheet& sheet, const std::vector<std::size_t>& ends, bool steps) {
    const Graph& graph = sheet.graph;
    const std::vector<bool> needed = graph.leadingTo(ends);
    const std::set<std::size_t> wanted(ends.begin(), ends.end());
    Letters letters;
    std::vector<algebra::Definition> definitions;
    for (std::size_t id = 0; id < graph.size() && definitions.size() < mostLetteredQuantities; ++id) {
        const Quantity& quantity = graph[id];
        if (isFreeLetter(quantity)) letters.ofQuantity[id] = {graph.reference(id)};
        else if (needed[id])
            definitions.push_back(
                {id, quantity.kind == Quantity::Kind::Computed ? std::nullopt : std::optional(quantity.formula),
                 steps || wanted.contains(id)});
    }
    const std::vector<algebra::Simplified> results = algebra::simplifiedInTurn(
        definitions, [&](std::size_t id) { return graph[id].name; }, steps);
    for (std::size_t i = 0; i < definitions.size(); ++i) {
        if (definitions[i].wanted) letters.ofQuantity[definitions[i].id] = results[i];
    }
    const Trials trials(sheet);
    std::array<std::vector<std::size_t>, 2> failedAndHeld;
    for (const auto& [id, simplified] : letters.ofQuantity) {
        const std::string& key = graph[id].key;
        if (key.empty() || simplified.obstacle != Obstacle::None) continue;
        const Expr& formula = simplified.formula;
        const bool holds = trials.confirm(sheet, key, formula);
        failedAndHeld[holds ? 1 : 0].push_back(id);
        if (holds) letters.ofKey.emplace_back(key, formula);
    }
    // What leads only to a result that failed may be the cause.
    const std::vector<bool> suspect = graph.leadingTo(failedAndHeld[0]);
    std::vector<bool> cleared = graph.leadingTo(failedAndHeld[1]);
    for (const std::size_t id : failedAndHeld[0]) cleared[id] = false;
    for (auto& [id, simplified] : letters.ofQuantity) {
        if (suspect[id] && !cleared[id] && !graph[id].isParameter) simplified.obstacle = Obstacle::NoClosedForm;
    }
    for (const auto& [key, function] : sheet.functions) {
        bool complete = true;
        const std::optional<Expr> formula = algebra::inFractions(lettered(function, letters, graph, complete));
        if (formula && complete &&
            !std::ranges::any_of(failedAndHeld[0], [&](std::size_t id) { return graph[id].key == "area"; }))
            letters.ofKey.emplace_back(key, *formula);
    }
    for (auto& [id, simplified] : letters.ofQuantity) {
        if (simplified.obstacle != Obstacle::None) continue;
        if (const auto natural = withRadians(simplified.formula, graph[id].label.units, graph))
            letters.inRadians[id] = *natural;
    }
    letters.sized = solvedSizing(sheet, letters);
    return letters;
}

std::vector<ResultInLetters> resultsInLetters(const Document& document, const Results& results,
                                              const Notation& notation, std::optional<Unit> unit) {
    const algebra::Budget budget(algebra::mostSeconds);
    const Worksheet sheet(document, results,
                          {.notation = notation, .forAnyValues = true, .printed = false, .resultsOnly = true});
    std::vector<std::size_t> ends;
    for (std::size_t id = 0; id < sheet.graph.size(); ++id) {
        if (!sheet.graph[id].key.empty()) ends.push_back(id);
    }
    std::vector<ResultInLetters> list;
    const std::vector<std::size_t> keyed = ends;
    for (const Step& step : sheet.steps) {
        if (step.kind == Step::Kind::Condition) ends.insert(ends.end(), step.quantities.begin(), step.quantities.end());
    }
    const Letters letters = Letters::of(sheet, ends, false);
    const auto add = [&](const std::string& key, const Expr& formula) {
        const Row* row = findRow(sheet.rows, key);
        const bool lettered = hasQuantities(formula);
        const bool rescaled = row != nullptr && (row->units() == angleUnits ||
                                                 results.course.valueIn(row->shownUnit(results), 1, row->units()) != 1);
        const std::optional<Expr> quantity = sheet.graph.result(key);
        const Expr& shown = quantity ? *letters.shown(quantity->id()) : formula;
        const Expr converted = row != nullptr && unit ? inUnit(formula, row->units(), document.unit, *unit) : formula;
        list.push_back({key, sheet.graph.written(converted),
                        math::typeset(shown, sheet.graph) + roundedForm(shown, sheet.graph), Obstacle::None, lettered,
                        !formula.isNumber() && (lettered || !rescaled)});
    };
    for (const auto& [key, formula] : letters.ofKey) add(key, formula);
    for (const auto& [parameter, formula] : letters.sized)
        add("parameters." + sheet.graph[parameter].name, algebra::inFractions(formula).value_or(formula));
    for (const std::size_t id : keyed) {
        if (letters.find(id) == nullptr)
            list.push_back({.key = sheet.graph[id].key, .obstacle = letters.obstacleOf(id)});
    }
    return list;
}

std::string roundedForm(const Expr& formula, const Graph& graph) {
    double constant = 1;
    const Expr rest = withoutConstants(formula, constant);
    constexpr double denominators = 5040 * 96;  // Every usual denominator divides it.
    constexpr double productNoise = 1e-7;
    const bool fraction = std::abs(constant * denominators - std::round(constant * denominators)) < productNoise &&
                          std::abs(constant) < 100;
    constexpr int typedFigures = 7;
    if (!hasQuantities(formula) || constant == std::round(constant) || fraction ||
        readNumber(numberText(constant, typedFigures)) == tidy(constant))
        return {};
    const std::size_t number = graph.size();
    return "\\approx " + math::typeset(Expr::quantity(number, constant, constant) * rest, [&](std::size_t id) {
                             return id == number ? math::Text{math::num(constant)}
                                                 : math::inSymbols(graph.reference(id), graph);
                         }).markup;
}

}  // namespace gyradius
