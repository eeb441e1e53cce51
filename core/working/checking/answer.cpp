#include "core/working/checking/answer.h"

#include <utility>

#include "core/formula/reading.h"
#include "core/support/number_text.h"
#include "core/support/text.h"
#include "core/working/chapters/worksheet.h"
#include "core/working/checking/typed_number.h"

namespace gyradius {
namespace {

/// From the unit to the program's. Nothing if it measures something else.
std::optional<double> factorOf(const units::NamedUnit& unit, Units held, const Scope& scope) {
    const std::optional<units::Size> size = units::standingFor(unit.size, held.dimension());
    return size ? std::optional(units::times(1, *size / units::sizeOf(held, scope.system()))) : std::nullopt;
}

[[noreturn]] void refuseUnit(std::string_view typed, units::Dimension found, Units held) {
    Diagnostic misfit = misfitOf(typed, found, held.dimension());
    misfit.code = Code::WrongUnit;
    throw Refusal(misfit);
}

std::optional<Answer> numberIn(const std::string& text, Units held, const Scope& scope, const units::NamedUnit& bare,
                               char decimalMark) {
    const std::optional<TypedNumber> number = TypedNumber::at(text, decimalMark);
    if (!number) return std::nullopt;
    const std::string_view rest = trimmed(number->rest);
    const std::optional<units::WrittenUnit> own = units::parseUnit(rest);
    if (!rest.empty() && !own) return std::nullopt;
    const units::NamedUnit& unit = own ? *own : bare;
    const std::optional<double> factor = factorOf(unit, held, scope);
    // With a parameter t, 3t is a formula and 3 t is three tonnes.
    if (scope.names.contains(rest) && (!factor || !number->rest.starts_with(' '))) return std::nullopt;
    if (!factor) refuseUnit(text, unit.size.dimension, held);
    return Answer{number->value * *factor,
                  number->rounding * *factor,
                  number->lastFigure * *factor,
                  number->mayGroup,
                  unit.name,
                  own.has_value(),
                  *factor};
}

/// On paper, the x of "120 x 150" is a sign.
std::string withTimesSigns(std::string text) {
    for (std::size_t at = text.find_first_of("xX", 1); at != std::string::npos; at = text.find_first_of("xX", at + 1)) {
        const std::string_view before = trimmed(std::string_view(text).substr(0, at));
        const std::string_view after = trimmed(std::string_view(text).substr(at + 1));
        const bool follows =
            text[at - 1] == ' ' || (!before.empty() && before.find_last_of("0123456789)") == before.size() - 1);
        if (follows && after.find_first_of("0123456789(") == 0) text[at] = '*';
    }
    return text;
}

Answer formulaIn(const std::string& text, Units held, const Scope& scope, const units::NamedUnit& bare) {
    // A decimal within a formula, such as 3.14 or 0.0278, is mostly rounded to three figures.
    constexpr double roundedConstant = 0.003;
    const std::string plain = withDecimalPoints(scope.names.contains("x") ? text : withTimesSigns(text));
    const Formula formula(plain, scope, {});
    const Reading reading = Reading::of(formula, scope, {}, held);
    const bool lettered = !reading.formula.names().empty();
    // A formula of the wrong dimension is a wrong answer. Only a unit that was typed can be the wrong one.
    if (reading.misfit && !formula.units().empty()) {
        if (reading.misfit->code == Code::UnknownName) throw Refusal(*reading.misfit);
        if (!lettered) refuseUnit(text, reading.found.units.dimension(), held);
    }
    const std::optional<units::NamedUnit> own = lettered ? std::nullopt : reading.typedUnit();
    // The parameters are in the file's units, and so is a formula of them.
    const bool isBare = !lettered && formula.units().empty();
    const units::NamedUnit unit = own ? *own : isBare ? bare : units::heldIn(held, scope.system());
    Answer answer{
        .unit = unit.name, .hasOwnUnit = !isBare, .factor = factorOf(unit, held, scope).value_or(1), .units = held};
    answer.value = formula.evaluate(scope, held) * (isBare ? answer.factor : 1);
    answer.lastFigure = plain.find('.') == std::string::npos ? 0 : roundedConstant * std::abs(answer.value);
    if (lettered) answer.formula = formula;
    return answer;
}

/// Files have degrees, and books write r sin α / α. The reading that comes nearer is the one meant.
void chooseAngles(Answer& answer, const Row& row, const Document& document, const Results& results) {
    Answer natural = answer;
    const Worksheet sheet(document, results, {.find = {row.key}});
    for (const auto& [name, parameter] : sheet.inputs.parameters()) {
        if (sheet.graph[parameter].label.units == angleUnits) natural.inRadians.push_back(name);
    }
    if (row.units() == angleUnits) natural.factor = toDegrees(1);
    natural.value = natural.valueIn(results.layout.scope);
    if (std::abs(natural.value - row.value) < std::abs(answer.value - row.value)) answer = natural;
}

/// A share of the weight may be given as "0.4 W", or as the force itself.
Answer shareIn(std::string_view typed, const Row& row, const Row* whole, const Scope& scope,
               const Answering& answering) {
    std::string text(trimmed(typed));
    const std::string& symbol = declarationOf(row.declared->shareOf)->symbol;
    if (text.ends_with(symbol) && !scope.names.contains(symbol))
        text.resize(text.find_last_not_of(" *", text.size() - symbol.size() - 1) + 1);
    try {
        return readQuantity(text, row.units(), row.declared->sense, scope, answering);
    } catch (const Refusal& refusal) {
        if (refusal.diagnostic.code != Code::WrongUnit || whole == nullptr) throw;
    }
    Answer answer =
        readQuantity(text, whole->units(), row.declared->sense, scope, {.decimalMark = answering.decimalMark});
    for (double* each : {&answer.value, &answer.rounding, &answer.lastFigure, &answer.factor}) *each /= whole->value;
    return answer;
}

}  // namespace

Answer Answer::near(double right) const {
    constexpr double halfway = 30;  // Between 1 and 1000, on a logarithmic scale.
    Answer answer = *this;
    if (!std::exchange(answer.mayGroup, false) || std::abs(value * 1000) >= halfway * std::abs(right)) return answer;
    for (double* each : {&answer.value, &answer.rounding, &answer.lastFigure}) *each *= 1000;
    return answer;
}

double Answer::valueIn(Scope scope) const {
    for (const std::string& name : inRadians) {
        scope.names[name] = toRadians(scope.names[name]);
        scope.measured.erase(name);
    }
    try {
        return formula ? formula->evaluate(scope, units) * factor : value;
    } catch (const Refusal&) {
        return std::nan("");
    }
}

Answer readQuantity(std::string_view typed, Units held, Sense sense, const Scope& scope, const Answering& answering) {
    const auto [text, isNegated] = AnswerText::of(typed, sense);
    const units::NamedUnit bare = answering.unit.value_or(units::heldIn(held, scope.system()));
    std::optional<Answer> answer = numberIn(text, held, scope, bare, answering.decimalMark);
    try {
        if (!answer) answer = formulaIn(text, held, scope, bare);
    } catch (const Refusal& refusal) {
        const Code code = refusal.diagnostic.code;
        if (code == Code::AmbiguousProduct || code == Code::WrongUnit ||
            (code == Code::UnknownName && !scope.names.empty()))
            throw;
        refuse(Code::NotANumber, {excerpt(typed)});
    }
    if (isNegated && answer->value > 0) {
        answer->value = -answer->value;
        if (answer->formula) answer->factor = -answer->factor;
    }
    return *answer;
}

Answer readAnswer(std::string_view typed, const std::string& key, const Document& document, const Results& results,
                  const Answering& answering) {
    const std::vector<Row> rows = rowsOf(results);
    const Row* row = findRow(rows, key);
    if (row == nullptr) refuse(Code::UnknownResult, {key});
    const Declaration& declared = *row->declared;
    const Scope& scope = results.layout.scope;
    Answer answer = declared.shareOf.empty() ? readQuantity(typed, declared.units, declared.sense, scope, answering)
                                             : shareIn(typed, *row, findRow(rows, declared.shareOf), scope, answering);
    for (double* each : {&answer.value, &answer.factor}) *each *= declared.signIn({answering.productSign});
    if (answer.formula) chooseAngles(answer, *row, document, results);
    return answer;
}

}  // namespace gyradius
