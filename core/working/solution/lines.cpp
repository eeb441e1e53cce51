#include "core/working/solution/lines.h"

#include "core/support/number_text.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius {
namespace {

using UnitKind = Units::Kind;

/// Beyond this many characters of markup, a side helps nobody.
constexpr std::size_t longestSide = 900;

bool convertsUnits(const Expr& formula) {
    if (formula.kind() == Expr::Kind::Conversion)
        return !formula.isIdentical(inRadians(1)) && !formula.isIdentical(inDegrees(1));
    return formula.kind() == Expr::Kind::Operation &&
           (convertsUnits(formula.first()) || convertsUnits(formula.second()));
}

std::string withUnit(const std::string& number, const std::string& unit) {
    return number + (unit.empty() || unit.starts_with("\\degree") ? "" : "\\,") + unit;
}

/// The power of a thousand that a column's numbers are divided by.
int exponentFor(double largest) {
    return largest >= 999'999.5 || (largest > 0 && largest < 0.01)
               ? 3 * static_cast<int>(std::floor(std::log10(largest) / 3 + 1e-7))
               : 0;
}

}  // namespace

std::string LineWriter::unitOf(Units units) const {
    const std::string force(nameOf(sheet_.document.forceUnit));
    const std::array<std::string, 11> names{"",
                                            "\\degree ",
                                            "\\mathrm{rad}",
                                            "\\% ",
                                            "\\mathrm{kg}",
                                            "\\mathrm{kg/m}^3",
                                            "\\mathrm{kg/m}",
                                            "\\mathrm{m/s}^2",
                                            "\\mathrm{N}",
                                            "\\mathrm{" + force + "}",
                                            "\\mathrm{" + std::string(stressUnitOf(sheet_.document).name) + "}"};
    const std::string& name = names[static_cast<std::size_t>(units.kind)];
    if (units.length == 0) return name;
    return name +
           (units.length < 0 ? "/"
            : name.empty()   ? ""
                             : "\\cdot ") +
           "\\unit{" + std::to_string(std::abs(units.length)) + "}";
}

double LineWriter::shownValue(const Quantity& quantity) const {
    return quantity.label.units.kind == UnitKind::Stress ? tidy(quantity.value() * stressUnitOf(sheet_.document).factor)
                                                         : quantity.value();
}

std::string LineWriter::valueOf(const Quantity& quantity) const {
    const double value = shownValue(quantity);
    return withUnit(quantity.kind == Quantity::Kind::Given ? math::given(value) : math::num(value, quantity.figures),
                    value == 0 && quantity.label.units != angleUnits ? "" : unitOf(quantity.label.units));
}

std::string LineWriter::inNumbers(const Quantity& quantity) const {
    const bool negated = quantity.formula.is(Op::Negate);
    Expr formula = negated ? quantity.formula.first() : quantity.formula;
    while (formula.isQuantity() && graph_[formula].kind == Quantity::Kind::Worked &&
           !graph_[formula].label.hasSymbol() && !graph_[formula].isSum)
        formula = Expr(graph_[formula].formula);
    if (negated) formula = -formula;
    if (formula.isQuantity() || formula.isNumber() || (formula.is(Op::Negate) && formula.first().isQuantity()))
        return {};
    // Where units change within a line, each number carries its own.
    const bool carried = convertsUnits(formula) || quantity.label.units.kind == UnitKind::Stress;
    return math::typeset(
               formula,
               [&](std::size_t id) {
                   const Quantity& operand = graph_[id];
                   const Units units = operand.label.units;
                   const bool plain =
                       operand.kind == Quantity::Kind::Given ||
                       (operand.formula.isQuantity() && graph_[operand.formula].kind == Quantity::Kind::Given);
                   math::Text text = math::Text::ofNumber(shownValue(operand), plain);
                   if (units == angleUnits)
                       return math::Text{text.markup + "\\degree ", std::min(text.binding, math::Text::Power), true};
                   if (carried && units != Units{} && units != radianUnits)
                       text = {withUnit(text.markup, unitOf(units)), math::Text::Sum};
                   return text;
               })
        .markup;
}

std::string LineWriter::inLetters(const Quantity& quantity) const {
    if (quantity.formula.isQuantity() || convertsUnits(quantity.formula)) return {};
    bool complete = true;
    const std::string markup =
        math::typeset(quantity.formula, [&](std::size_t id) {
            const Expr* known = letters_->shown(id);
            complete = complete && known != nullptr;
            math::Text text = math::inSymbols(known != nullptr ? *known : 0, graph_);
            text.inDegrees |= graph_[id].label.units == angleUnits && hasQuantities(known != nullptr ? *known : 0);
            return text;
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
    if (quantity.kind != Quantity::Kind::Worked || isPlainNumber(quantity)) return sides;
    if (const std::string symbols = math::typeset(quantity.formula, graph_); symbols.size() < longestSide)
        sides.push_back(symbols);
    return sides;
}

std::string LineWriter::lineOf(std::size_t id, bool boxed) const {
    const Quantity& quantity = graph_[id];
    std::vector<std::string> sides = sidesOf(quantity);
    const Units units = quantity.label.units;
    std::string value = valueOf(quantity);
    if (boxed && answerUnit_ && *answerUnit_ != sheet_.document.unit && units.kind == UnitKind::Plain &&
        units.length > 0) {
        const double factor = std::pow(convertLength(1, sheet_.document.unit, *answerUnit_), units.length);
        sides.push_back(inNumbers(quantity));
        sides.push_back(value);
        value = math::num(quantity.value() * factor, quantity.figures) + "\\,\\mathrm{" +
                std::string(nameOf(*answerUnit_)) + "}" + (units.length > 1 ? "^" + std::to_string(units.length) : "");
    }
    const auto box = [&](const std::string& markup) { return boxed ? "\\boxed{" + markup + "}" : markup; };
    const Expr* exact = letters_ != nullptr && quantity.kind == Quantity::Kind::Worked ? letters_->shown(id) : nullptr;
    // A formula is in the document's units, and an angle's in degrees.
    const bool scaled = units.kind == UnitKind::Stress && stressUnitOf(sheet_.document).factor != 1 &&
                        exact != nullptr && !hasQuantities(*exact);
    if (exact == nullptr || exact->isNumber() || scaled || (units == angleUnits && !hasQuantities(*exact))) {
        const std::string numbers =
            quantity.kind != Quantity::Kind::Worked || (quantity.integral && !hasQuantities(quantity.formula))
                ? ""
                : inNumbers(quantity);
        if (numbers.size() < 2 * longestSide) sides.push_back(numbers);
        sides.push_back(box(exact != nullptr && exact->isNumber() && !scaled && exact->value() != 0
                                ? withUnit(math::typeset(*exact, graph_), unitOf(units))
                                : value));
        return math::equation(sides);
    }
    if (!quantity.integral) sides.push_back(inLetters(quantity));
    else if (sides.back() == math::typeset(quantity.formula, graph_)) sides.pop_back();
    const std::string closed = math::typeset(*exact, graph_);
    std::erase(sides, closed);
    sides.push_back(box(closed));
    const std::string rounded = quantity.key.empty() ? "" : roundedForm(*exact, graph_);
    if (quantity.key.empty() && !quantity.isParameter) return math::equation(sides);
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

std::string LineWriter::conditionOf(std::size_t left, std::size_t right) const {
    const auto side = [&](std::size_t id) { return math::typeset(graph_[id].formula, graph_); };
    std::string text = side(left) + "=" + side(right) + ":\\quad ";
    if (letters_ != nullptr && letters_->shown(left) != nullptr && letters_->shown(right) != nullptr)
        return text + math::typeset(*letters_->shown(left), graph_) + "=" +
               math::typeset(*letters_->shown(right), graph_);
    return text + valueOf(graph_[left]) + "=" + valueOf(graph_[right]);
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
        table.usesDx |= step.reference && !column->total && heading.find('x') != std::string::npos;
        table.usesDy |= step.reference && !column->total && heading.find('y') != std::string::npos;
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            std::string& text = table.rows[row].cells.emplace_back();
            if (row >= cells.size()) continue;
            const Expr* exact = lettered ? letters_->shown(cells[row].id()) : nullptr;
            const double value = shownValue(graph_[cells[row]]);
            text = exact != nullptr
                       ? math::typeset(*exact, graph_)
                       : "\\fixed{" +
                             numberText(std::abs(value) < 1e-12 * largest ? 0 : value / std::pow(10.0, exponent)) + "}";
        }
    }
    if (!summed) table.rows.pop_back();
    return table;
}

}  // namespace gyradius
