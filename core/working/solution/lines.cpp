#include "core/working/solution/lines.h"

#include "core/support/number_text.h"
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

/// The power of a thousand that a column's numbers are divided by.
int exponentFor(double largest) {
    constexpr double roundsUp = 1e-7;  // 999 999.5 is printed as a million.
    return largest >= 999'999.5 || (largest > 0 && largest < 0.01)
               ? 3 * static_cast<int>(std::floor(std::log10(largest) / 3 + roundsUp))
               : 0;
}

}  // namespace

std::string LineWriter::unitOf(Units units) const {
    return math::unit(course_.forWorking(units).name);
}

double LineWriter::shownValue(const Quantity& quantity) const {
    const Units units = quantity.label.units;
    return units == Units{units.ofFile.length} && !units.isOfSpan
               ? quantity.value()
               : course_.valueIn(course_.forWorking(units), quantity.value(), units);
}

std::string LineWriter::valueIn(const units::NamedUnit& unit, const Quantity& quantity) const {
    const double value = course_.valueIn(unit, quantity.value(), quantity.label.units);
    const bool given = quantity.kind == Quantity::Kind::Given || (quantity.typedUnit && quantity.definition.empty());
    return math::withUnit(given ? math::given(value, quantity.carriedFigures)
                                : math::num(value, quantity.figures, quantity.carriedFigures),
                          value == 0 && quantity.label.units != angleUnits ? "" : math::unit(unit.name));
}

std::string LineWriter::valueOf(const Quantity& quantity) const {
    const Row* row = findRow(sheet_.rows, quantity.key);
    return valueIn(row != nullptr ? row->shownUnit(sheet_.results) : course_.forWorking(quantity.label.units),
                   quantity);
}

std::vector<std::string> LineWriter::valuesOf(const Quantity& quantity, bool boxed) const {
    const Units units = quantity.label.units;
    const std::string worked = valueIn(course_.forWorking(units), quantity);
    if (const Row* row = quantity.key.empty() ? nullptr : findRow(sheet_.rows, quantity.key))
        return {worked, valueIn(row->shownUnit(sheet_.results, boxed ? answerUnit_ : std::nullopt), quantity)};
    if (quantity.kind != Quantity::Kind::Given && !quantity.isAsTyped) return {worked};
    const units::NamedUnit usual =
        units.dimension().hasMass() ? course_.forField(units) : course_.forResult(units, quantity.value());
    // 100 kip·in is not restated as 8.333 kip·ft.
    const double number = course_.valueIn(usual, quantity.value(), units);
    if (!quantity.typedUnit && readNumber(numberText(number, 7)) != number) return {worked};
    const std::string given = valueIn(quantity.typedUnit.value_or(usual), quantity);
    return convertsGivens_ ? std::vector{given, worked} : std::vector{given};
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
    const double bare = formula.evaluated(
        [&](const Expr& leaf) { return leaf.isQuantity() ? shownValue(graph_[leaf]) : leaf.value(); });
    const double shown = shownValue(quantity);
    const bool carried = convertsUnits(formula) || quantity.label.units == units::stress ||
                         std::abs(bare - shown) > tolerances::sameValue * std::abs(shown);
    return math::inNumbers(
               formula,
               [&](std::size_t id) {
                   const Quantity& operand = graph_[id];
                   const Units units = operand.label.units;
                   const bool plain =
                       operand.kind == Quantity::Kind::Given ||
                       (operand.formula.isQuantity() && graph_[operand.formula].kind == Quantity::Kind::Given);
                   math::Text text = math::Text::ofNumber(shownValue(operand), plain, operand.carriedFigures);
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
    if (const std::string symbols = math::typeset(quantity.formula, graph_); symbols.size() < longestSide)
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
    const Expr* exact = letters_ != nullptr && quantity.kind == Quantity::Kind::Worked ? letters_->shown(id) : nullptr;
    // A formula is in the document's units, and an angle's in degrees.
    const bool scaled =
        (!values.empty() || shownValue(quantity) != quantity.value()) && exact != nullptr && !hasQuantities(*exact);
    if (exact == nullptr || exact->isNumber() || scaled || quantity.isAsTyped ||
        (units == angleUnits && !hasQuantities(*exact))) {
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
        sides.insert(sides.end(), values.begin(), values.end());
        sides.push_back(
            box(exact != nullptr && exact->isNumber() && !scaled && !quantity.isAsTyped && exact->value() != 0
                    ? math::withUnit(math::typeset(*exact, graph_), unitOf(units))
                    : value));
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
           (hasQuantities(*exact) || tidy(quantity.value()) == readNumber(numberText(quantity.value(), 3))
                ? "="
                : "\\approx ") +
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
        for (const Expr& cell : cells) {
            largest = std::max(largest, std::abs(shownValue(graph_[cell])));
            lettered |= letters_ != nullptr && letters_->shown(cell.id()) != nullptr;
        }
        const int exponent = lettered ? 0 : exponentFor(largest);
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
