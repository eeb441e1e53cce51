#include "core/working/solution/lines.h"

#include "core/results/given_amount.h"
#include "core/support/number_text.h"
#include "core/support/rounding.h"
#include "core/working/typesetting/math_text.h"
#include "core/working/typesetting/unit_math.h"

namespace gyradius {
namespace {

/// Beyond this many characters of markup, a side helps nobody.
constexpr std::size_t longestSide = 900;

bool convertsUnits(const Expr& formula) {
    if (formula.kind() == Expr::Kind::Conversion)
        return !formula.isIdentical(inRadians(1)) && !formula.isIdentical(inDegrees(1));
    return formula.kind() == Expr::Kind::Operation &&
           (convertsUnits(formula.first()) || convertsUnits(formula.second()));
}

/// As it is printed, which is without its factors between units.
Expr withoutConversions(const Expr& formula) {
    if (formula.kind() == Expr::Kind::Operation)
        return Expr::of(formula.op(), withoutConversions(formula.first()), withoutConversions(formula.second()));
    return convertsUnits(formula) ? 1 : formula;
}

/// An angle such as TL/(GJ), whose numbers give radians. An inverse sine or tangent is read off in degrees.
bool comesInRadians(const Expr& formula) {
    return formula.is(Op::Multiply) && formula.second().isIdentical(inDegrees(1)) && formula.first().is(Op::Divide);
}

/// The power of a thousand that a column's numbers are divided by.
int exponentFor(double largest, bool needsPower) {
    constexpr double roundsUp = 1e-7;  // 999 999.5 is printed as a million.
    return (needsPower && largest > 1e3) || (largest > 0 && largest < 0.01)
               ? 3 * static_cast<int>(std::floor(std::log10(largest) / 3 + roundsUp))
               : 0;
}

}  // namespace

std::string LineWriter::unitOf(Units units) const {
    return math::unit(course_.forWorking(units).name);
}

double LineWriter::shownValue(const Quantity& quantity) const {
    const Units units = quantity.label.units;
    const double value = quantity.asPrinted.value_or(quantity.value());
    return units == Units{units.ofFile.length} && !units.isOfSpan
               ? value
               : course_.valueIn(course_.forWorking(units), value, units);
}

double LineWriter::resultFactor(const Quantity& quantity) const {
    const Row* row = quantity.key.empty() ? nullptr : findRow(sheet_.rows, quantity.key);
    const Units units = quantity.label.units;
    const std::optional<Unit> lengths = sheet_.options.find.empty() ? std::nullopt : answerUnit_;
    return course_.valueIn(row != nullptr ? row->shownUnit(sheet_.results, lengths) : course_.forWorking(units), 1,
                           units);
}

bool LineWriter::isGiven(const Quantity& quantity) const {
    if (quantity.kind == Quantity::Kind::Given || (quantity.typedUnit && quantity.definition.empty())) return true;
    const Expr& formula = quantity.formula.is(Op::Negate) ? quantity.formula.first() : quantity.formula;
    constexpr int typedFigures = 7;
    return quantity.kind == Quantity::Kind::Worked && formula.isQuantity() && isGiven(graph_[formula]) &&
           isShortDecimal(shownValue({.label = quantity.label, .formula = quantity.value()}), typedFigures);
}

std::string LineWriter::valueIn(const units::NamedUnit& unit, const Quantity& quantity, int leastFigures) const {
    // With the usual figures, the exact value and that of the printed numbers are the same.
    const double held = leastFigures > 0 ? quantity.asPrinted.value_or(quantity.value()) : quantity.value();
    const double value = course_.valueIn(unit, held, quantity.label.units);
    return math::withUnit(isGiven(quantity) ? math::given(value, leastFigures)
                                            : math::num(value, quantity.figures, leastFigures),
                          value == 0 && quantity.label.units != angleUnits ? "" : math::unit(unit.name));
}

std::string LineWriter::valueOf(const Quantity& quantity) const {
    const Row* row = findRow(sheet_.rows, quantity.key);
    return valueIn(row != nullptr ? row->shownUnit(sheet_.results) : course_.forWorking(quantity.label.units), quantity,
                   0);
}

std::vector<std::string> LineWriter::valuesOf(const Quantity& quantity, bool boxed) const {
    const Units units = quantity.label.units;
    const units::NamedUnit working = course_.forWorking(units);
    const std::string worked = valueIn(working, quantity, quantity.carriedFigures);
    const Row* row = quantity.key.empty() ? nullptr : findRow(sheet_.rows, quantity.key);
    if (row != nullptr && comesInRadians(quantity.formula))
        return {valueIn(course_.forWorking(radianUnits), quantity, quantity.carriedFigures), valueOf(quantity)};
    // On the way to an answer, the unit of the working is enough.
    if (row != nullptr && !boxed && !sheet_.options.find.empty()) return {worked};
    if (row != nullptr || boxed) {
        const units::NamedUnit unit =
            row != nullptr ? row->shownUnit(sheet_.results, boxed ? answerUnit_ : std::nullopt) : working;
        // An answer has the usual figures, whatever later lines need of it.
        const int carried = quantity.carriedFigures;
        const bool isUsual = carried <= figuresShown(shownValue(quantity), figures_);
        const bool isExact =
            isShortDecimal(shownValue({.label = quantity.label, .formula = quantity.value()}), carried);
        if (unit.name == working.name && (!boxed || isUsual || isExact)) return {worked};
        return {worked, valueIn(unit, quantity, 0)};
    }
    if (quantity.kind != Quantity::Kind::Given && !quantity.isAsTyped) return {worked};
    const units::NamedUnit typed = quantity.typedUnit.value_or(unitOfPlainGiven(course_, units, quantity.value()));
    if (typed.name == working.name) return {worked};
    const std::string given = valueIn(typed, quantity, quantity.carriedFigures);
    return convertsGivens_ ? std::vector{given, worked} : std::vector{given};
}

const Expr* LineWriter::lettersOf(std::size_t id) const {
    return letters_ != nullptr && graph_[id].kind == Quantity::Kind::Worked ? letters_->shown(id) : nullptr;
}

bool LineWriter::isRescaled(const Quantity& quantity, const Expr& letters) const {
    return !hasQuantities(letters) &&
           (resultFactor(quantity) != 1 || shownValue({.label = quantity.label, .formula = 1}) != 1);
}

bool LineWriter::showsNumbers(std::size_t id) const {
    const Quantity& quantity = graph_[id];
    if (quantity.kind != Quantity::Kind::Worked || quantity.isAsTyped) return false;
    const Expr* letters = lettersOf(id);
    // An angle's formula is in degrees.
    return letters == nullptr || isRescaled(quantity, *letters) ||
           (quantity.label.units == angleUnits && !hasQuantities(*letters) && !letters->isNumber());
}

std::string LineWriter::inNumbers(const Quantity& quantity) const {
    if (quantity.isAsTyped) return {};
    const bool negated = quantity.formula.is(Op::Negate);
    Expr formula = negated ? quantity.formula.first() : quantity.formula;
    while (formula.isQuantity() && graph_[formula].kind == Quantity::Kind::Worked &&
           !graph_[formula].label.hasSymbol() && !graph_[formula].isSum)
        formula = Expr(graph_[formula].formula);
    if (negated) formula = -formula;
    if (formula.isQuantity() || formula.isNumber() || (formula.is(Op::Negate) && formula.first().isQuantity()))
        return {};
    // Where units change within a line, each number carries its own.
    const auto exactly = [&](const Quantity& each) {
        return shownValue({.label = each.label, .formula = each.value()});
    };
    const double bare = withoutConversions(formula).evaluated(
        [&](const Expr& leaf) { return leaf.isQuantity() ? exactly(graph_[leaf]) : leaf.value(); });
    const double shown = exactly(quantity);
    const bool carried =
        quantity.label.units == units::stress || std::abs(bare - shown) > tolerances::sameValue * std::abs(shown);
    return math::inNumbers(
               formula,
               [&](std::size_t id) {
                   const Quantity& operand = graph_[id];
                   const Units units = operand.label.units;
                   math::Text text =
                       math::Text::ofNumber(shownValue(operand), isGiven(operand), operand.carriedFigures);
                   if (units == angleUnits)
                       return math::Text{text.markup + "\\degree ", std::min(text.binding, math::Text::Power), true};
                   if (carried && units != Units{} && units != radianUnits)
                       text = {math::withUnit(text.markup, unitOf(units)), math::Text::Sum};
                   return text;
               })
        .markup;
}

std::string LineWriter::inLetters(const Quantity& quantity) const {
    if (quantity.formula.isQuantity() || quantity.isAsTyped || convertsUnits(quantity.formula)) return {};
    bool complete = true;
    const std::string markup = math::typeset(quantity.formula, [&](std::size_t id) {
                                   const Expr* known = letters_->shown(id);
                                   complete = complete && known != nullptr;
                                   math::Text text = math::inSymbols(known != nullptr ? *known : 0, graph_);
                                   if (known == nullptr || graph_[id].label.units != angleUnits) return text;
                                   // An angle in letters is in radians, and one without any is a number of degrees.
                                   if (!hasQuantities(*known))
                                       return math::inSymbols(inRadians(*known), graph_).asAngle();
                                   return text.asAngle();
                               }).markup;
    return complete && markup.size() < longestSide / 3 ? markup : std::string();
}

bool LineWriter::isPlainNumber(const Quantity& quantity) const {
    const Expr& formula = quantity.formula.is(Op::Negate) ? quantity.formula.first() : quantity.formula;
    return formula.isNumber() || (formula.isQuantity() && graph_[formula].kind == Quantity::Kind::Given &&
                                  !graph_[formula].label.hasSymbol());
}

std::vector<std::string> LineWriter::sidesOf(const Quantity& quantity) const {
    std::vector<std::string> sides{quantity.label.hasSymbol() ? quantity.symbol() : "", quantity.definition};
    if (const auto& integral = quantity.integral) {
        const std::string limits =
            "_{" + math::typeset(integral->from, graph_) + "}^{" + math::typeset(integral->to, graph_) + "}\\,";
        const math::Text integrand = math::inSymbols(integral->integrand, graph_);
        sides.push_back("\\int " + limits +
                        (integral->integrand.is(1)                 ? ""
                         : integrand.binding < math::Text::Product ? math::bracketed(integrand.markup)
                                                                   : integrand.markup) +
                        "\\,\\mathrm{d}" + integral->variable.text());
        if (integral->antiderivative)
            sides.push_back("\\left[" + math::typeset(*integral->antiderivative, graph_) + "\\right]" + limits);
        if (!hasQuantities(quantity.formula)) return sides;
    }
    if (quantity.kind != Quantity::Kind::Worked || quantity.isAsTyped || isPlainNumber(quantity)) return sides;
    // θ = 2θ/2 says nothing.
    const Expr& formula = quantity.formula;
    const bool circular = formula.is(Op::Divide) && formula.first().isQuantity() && formula.second().isNumber() &&
                          graph_[formula.first()].symbol() == numberText(formula.second().value()) + quantity.symbol();
    if (const std::string symbols = math::typeset(formula, graph_); symbols.size() < longestSide && !circular)
        sides.push_back(symbols);
    return sides;
}

std::string LineWriter::lineOf(std::size_t id, bool boxed) const {
    const Quantity& quantity = graph_[id];
    std::vector<std::string> sides = sidesOf(quantity);
    const Units units = quantity.label.units;
    std::vector<std::string> values = valuesOf(quantity, boxed);
    const std::string value = values.back();
    std::erase(values, value);
    const auto box = [&](const std::string& markup) { return boxed ? "\\boxed{" + markup + "}" : markup; };
    const Expr* exact = lettersOf(id);
    const bool scaled = exact != nullptr && isRescaled(quantity, *exact);
    if (exact == nullptr || exact->isNumber() || quantity.isAsTyped || showsNumbers(id)) {
        const std::string numbers =
            quantity.kind != Quantity::Kind::Worked || (quantity.integral && !hasQuantities(quantity.formula))
                ? ""
                : inNumbers(quantity);
        // Among exact values, a rounded one would be out of place.
        const std::string unrounded =
            exact != nullptr && exact->isNumber() && !scaled && !numbers.empty() ? inLetters(quantity) : "";
        const std::string& middle = unrounded.empty() ? numbers : unrounded;
        if (middle.size() < 2 * longestSide && (sides.size() < 3 || !math::isReordering(middle, sides.back())))
            sides.push_back(middle);
        if (exact != nullptr && exact->isNumber() && !scaled && !quantity.isAsTyped && exact->value() != 0) {
            sides.push_back(box(math::withUnit(math::typeset(*exact, graph_), unitOf(units))));
            return math::equation(sides);
        }
        sides.insert(sides.end(), values.begin(), values.end());
        const bool losesFigures = !values.empty() && !isGiven(quantity) && (boxed || !quantity.key.empty()) &&
                                  !isShortDecimal(shownValue(quantity), figures_) && quantity.carriedFigures > figures_;
        if (losesFigures) return math::equation(sides) + "\\approx " + box(value);
        sides.push_back(box(value));
        return math::equation(sides);
    }
    if (!quantity.integral) sides.push_back(inLetters(quantity));
    else if (sides.back() == math::typeset(quantity.formula, graph_)) sides.pop_back();
    const std::string closed = math::typeset(*exact, graph_);
    sides.erase(std::remove_if(sides.begin() + 1, sides.end(),
                               [&](const std::string& side) { return math::isReordering(side, closed); }),
                sides.end());
    if (sides.size() > 3 && math::isReordering(sides.back(), sides[sides.size() - 2])) sides.pop_back();
    if (sides[0] == closed) sides[0].clear();
    sides.push_back(box(closed));
    const std::string rounded = quantity.key.empty() ? "" : roundedForm(*exact, graph_);
    if ((quantity.key.empty() && !quantity.isParameter) || letters_->open.contains(id)) return math::equation(sides);
    return math::equation(sides) + rounded +
           ((hasQuantities(*exact) && rounded.empty()) || isShortDecimal(quantity.value(), 3) ? "=" : "\\approx ") +
           value;
}

std::string LineWriter::formulaOf(std::size_t id) const {
    const Quantity& quantity = graph_[id];
    if (quantity.isSum) return math::typeset(graph_.reference(id), graph_);
    std::vector<std::string> sides = sidesOf(quantity);
    if (quantity.integral) sides.resize(3);
    return math::equation(sides);
}

std::string LineWriter::forAnyRow(const Expr& formula, const Expr& cell) const {
    return math::inSymbols(formula, graph_,
                           [&](const Quantity& each) { return isOfRow(each, graph_[cell]) ? "i" : each.label.index; })
        .markup;
}

std::string LineWriter::ruleOf(const Expr& cell) const {
    return forAnyRow(cell, cell) + "=" + forAnyRow(graph_[cell].formula, cell);
}

Table LineWriter::tableOf(const Step& step, const std::vector<const Step::Column*>& columns,
                          const std::vector<bool>& needed) const {
    Table table{.header = {"i"}, .reference = step.reference.value_or(Point{})};
    for (const std::size_t element : step.elements)
        table.rows.push_back({{"\\mathrm{" + sheet_.elements[element].label + "}"}, element});
    table.rows.push_back({{"\\Sigma "}, std::nullopt, true});
    bool summed = false;
    for (const Step::Column* column : columns) {
        std::vector<Expr> cells = column->cells;
        if (column->total && needed[column->total->id()]) cells.push_back(*column->total);
        summed |= cells.size() > column->cells.size();
        double largest = 0;
        bool lettered = false;
        bool needsPower = false;
        for (const Expr& cell : cells) {
            const double size = std::abs(shownValue(graph_[cell]));
            largest = std::max(largest, size);
            needsPower |= size > 1 && needsPowerOfTen(size, std::max(figures_, graph_[cell].carriedFigures));
            lettered |= letters_ != nullptr && letters_->shown(cell.id()) != nullptr;
        }
        const int exponent = lettered ? 0 : exponentFor(largest, needsPower);
        const std::string heading = forAnyRow(cells[0], cells[0]);
        table.header.push_back(heading + "\n" + (exponent == 0 ? "" : "10^{" + std::to_string(exponent) + "}\\,") +
                               unitOf(graph_[cells[0]].label.units));
        table.usesDx |= column->distanceAlong == Axis::X;
        table.usesDy |= column->distanceAlong == Axis::Y;
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            std::string& text = table.rows[row].cells.emplace_back();
            if (row >= cells.size()) continue;
            const Expr* exact = lettered ? letters_->shown(cells[row].id()) : nullptr;
            const double value = shownValue(graph_[cells[row]]);
            text = exact != nullptr ? math::typeset(*exact, graph_)
                                    : math::fixed(std::abs(value) < tolerances::roundingNoise * largest
                                                      ? 0
                                                      : value / std::pow(10.0, exponent),
                                                  graph_[cells[row]].carriedFigures);
        }
    }
    if (!summed) table.rows.pop_back();
    return table;
}

}  // namespace gyradius
