#include "core/working/checking/answer.h"

#include "core/formula/force_units.h"
#include "core/support/number_text.h"
#include "core/support/text.h"
#include "core/working/chapters/worksheet.h"

namespace gyradius {
namespace {

/// As it may be copied from a book or from our own panel, brought down to plain digits.
std::string plainText(std::string_view typed) {
    std::string text(typed);
    constexpr std::array<std::string_view, 10> raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    for (std::size_t digit = 0; digit < raised.size(); ++digit)
        replaceAll(text, raised[digit], "^" + std::to_string(digit));
    replaceAll(text, "⁻^", "^-");
    for (const char* blank : {" ", "\u00A0", "\u2009", "\u202F"}) replaceAll(text, blank, "");
    replaceAll(text, "−", "-");
    for (const char* times : {"×10^", "x10^", "*10^", "·10^"}) replaceAll(text, times, "e");
    replaceAll(text, "^", "");
    return text;
}

std::size_t numberLength(std::string_view text) {
    const std::size_t end = std::min(
        text.find_first_not_of("0123456789.,", text.starts_with('-') || text.starts_with('+') ? 1 : 0), text.size());
    if (end + 1 >= text.size() || (text[end] != 'e' && text[end] != 'E')) return end;
    const std::size_t digits = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
    const std::size_t last = std::min(text.find_first_not_of("0123456789", digits), text.size());
    return last > digits ? last : end;
}

struct ReadUnit {
    std::string name;
    Measure measure;
    double factor;  ///< To the document's units.
};

ReadUnit lengthUnit(Unit unit, Measure measure, const Document& document) {
    const int power = lengthPowerOf(measure);
    return {std::string(nameOf(unit)) + (power == 1 ? "" : "^" + std::to_string(power)), measure,
            convert(1, measure, unit, document.unit)};
}

std::optional<ReadUnit> unitCalled(const std::string& text, const Document& document) {
    for (const Measure measure :
         {Measure::Length, Measure::Area, Measure::Volume, Measure::SecondMoment, Measure::Warping}) {
        for (const Unit unit : allUnits) {
            if (ReadUnit found = lengthUnit(unit, measure, document); plainText(found.name) == text) return found;
        }
    }
    for (const ReadUnit& unit : {ReadUnit{"°", Measure::Angle, 1},
                                 {"deg", Measure::Angle, 1},
                                 {"rad", Measure::Angle, toDegrees(1)},
                                 {"kg", Measure::Mass, 1},
                                 {"g", Measure::Mass, 1e-3},
                                 {"t", Measure::Mass, 1e3},
                                 {"lbm", Measure::Mass, 0.45359237},
                                 {"W", Measure::Ratio, 1}}) {
        if (unit.name == text) return unit;
    }
    for (const ForceUnit each : allForceUnits) {
        for (const Unit unit : allUnits) {
            if (text == std::string(nameOf(each)) + "/" + std::string(nameOf(unit)))
                return ReadUnit{
                    text, Measure::Flow,
                    convert(newtonsIn(each) / newtonsIn(document.forceUnit), Measure::Flow, unit, document.unit)};
        }
    }
    const std::optional<ForceQuantity> force = forceUnitAt(text);
    if (!force || force->length != text.size() || force->lengthPower > 0) return std::nullopt;
    if (force->lengthPower == 0) return ReadUnit{text, Measure::Weight, force->newtons};
    return ReadUnit{
        text.ends_with('2') ? text.substr(0, text.size() - 1) + "^2" : text, Measure::Stress,
        convert(force->newtons / newtonsIn(document.forceUnit), Measure::Stress, force->unit, document.unit)};
}

ReadUnit usualUnit(Measure measure, const Document& document, const Answering& answering) {
    const Unit unit = answering.unit.value_or(document.unit);
    const std::string force(nameOf(document.forceUnit));
    switch (measure) {
    case Measure::Angle: return {"°", measure, 1};
    case Measure::Mass: return {"kg", measure, 1};
    case Measure::Ratio: return {"", measure, 1};
    case Measure::Weight:
        return answering.asShown ? ReadUnit{force, measure, newtonsIn(document.forceUnit)} : ReadUnit{"N", measure, 1};
    case Measure::Stress:
        if (answering.asShown)
            return {std::string(stressUnitOf(document).name), measure, 1 / stressUnitOf(document).factor};
        return {force + "/" + std::string(nameOf(unit)) + "^2", measure, convert(1, measure, unit, document.unit)};
    case Measure::Flow:
        return {force + "/" + std::string(nameOf(unit)), measure, convert(1, measure, unit, document.unit)};
    default: return lengthUnit(unit, measure, document);
    }
}

/// Takes out the first mark wherever it stands. False unless it parts the digits as thousands are parted.
bool dropGrouping(std::string& text) {
    const char mark = text[text.find_first_of(".,")];
    const std::size_t whole = std::min(text.find_first_not_of(std::string("+-0123456789") + mark), text.size());
    for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at + 1)) {
        const std::size_t end = std::min(text.find(mark, at + 1), whole);
        // India writes 12,34,567.
        if (end != at + 4 && (end != at + 3 || end == whole)) return false;
    }
    std::erase(text, mark);
    return true;
}

std::optional<Answer> numberIn(std::string text, char decimalMark) {
    // One mark alone is a decimal mark. Of several, the first groups thousands.
    const std::size_t mark = text.find_first_of(".,");
    const bool groups = mark != text.find_last_of(".,");
    const bool mayGroup = !groups && text.size() > 4 && mark == text.size() - 4 && text[mark] != decimalMark &&
                          text.find_first_not_of("-0123456789.,") == std::string::npos &&
                          text[text.find_first_not_of('-')] != '0';
    if (groups && !dropGrouping(text)) return std::nullopt;
    replaceAll(text, ",", ".");
    const std::optional<double> number = readNumber(text);
    if (!number) return std::nullopt;
    const std::size_t end = std::min(text.find_first_of("eE"), text.size());
    const std::size_t point = text.find('.');
    const double exponent = end < text.size() ? readNumber(text.substr(end + 1)).value_or(0) : 0;
    return Answer{
        *number,
        *number == 0 ? 0 : 0.5 * std::pow(10.0, exponent - (point < end ? static_cast<double>(end - point - 1) : 0)),
        mayGroup};
}

Answer formulaIn(std::string_view typed, Scope scope, Unit unit) {
    try {
        Answer answer{.formula = Formula(withDecimalPoints(typed), scope, {})};
        const bool lettered = !answer.formula->names().empty();
        if (!lettered) scope.unit = unit;
        answer.value = answer.formula->evaluate(scope);
        if (!lettered) answer.formula.reset();
        return answer;
    } catch (const Refusal& refusal) {
        const Code code = refusal.diagnostic.code;
        if (code == Code::AmbiguousProduct || (code == Code::UnknownName && !scope.names.empty())) throw;
        refuse(Code::NotANumber, {excerpt(typed)});
    }
}

/// Files have degrees, and books write r sin α / α. The reading that comes nearer is the one meant.
void chooseAngles(Answer& answer, const Row& row, const Document& document, const Results& results) {
    Answer natural = answer;
    const Worksheet sheet(document, results, {.find = {row.key}});
    for (const auto& [name, parameter] : sheet.inputs.parameters()) {
        if (sheet.graph[parameter].label.units == angleUnits) natural.inRadians.push_back(name);
    }
    if (row.measure == Measure::Angle) natural.factor = toDegrees(1);
    natural.value = natural.valueIn(results.layout.scope);
    if (std::abs(natural.value - row.value) < std::abs(answer.value - row.value)) answer = natural;
}

}  // namespace

double Answer::valueIn(Scope scope) const {
    for (const std::string& name : inRadians) scope.names[name] *= pi / 180;
    try {
        return formula ? formula->evaluate(scope) * factor : value;
    } catch (const Refusal&) {
        return std::nan("");
    }
}

Answer readPlainNumber(std::string_view typed, const Scope& scope, char decimalMark) {
    const std::string text = plainText(typed);
    const bool plain =
        numberLength(text) == text.size() && (typed.find('^') == typed.npos || text.find('e') != text.npos);
    const std::optional<Answer> number = plain ? numberIn(text, decimalMark) : std::nullopt;
    return number ? *number : formulaIn(typed, scope, scope.unit);
}

Answer readAnswer(std::string_view typed, const std::string& key, const Document& document, const Results& results,
                  const Answering& answering) {
    const std::vector<Row> rows = rowsOf(results);
    const Row* row = findRow(rows, key);
    if (row == nullptr) refuse(Code::UnknownResult, {key});
    const Scope& scope = results.layout.scope;
    const std::string text = plainText(typed);
    const std::string rest = text.substr(numberLength(text));
    // With a parameter t, 3t is a formula and 3 t is three tonnes.
    const bool lettered = scope.names.contains(rest) && !trimmed(typed).ends_with(" " + rest);
    std::optional<ReadUnit> unit = lettered ? std::nullopt : unitCalled(rest, document);
    if (unit && unit->measure != row->measure && scope.names.contains(rest)) unit.reset();
    const bool plain = rest.empty() ? typed.find('^') == typed.npos || text.find('e') != text.npos : unit.has_value();
    std::optional<Answer> answer =
        plain ? numberIn(text.substr(0, numberLength(text)), answering.decimalMark) : std::nullopt;
    if (!answer) {
        unit.reset();
        answer = formulaIn(typed, scope, answering.unit.value_or(document.unit));
    }
    const Row* weight = findRow(rows, "mass.weight");
    if (unit && unit->measure == Measure::Weight && row->measure == Measure::Ratio && weight != nullptr)
        unit = {unit->name, row->measure, unit->factor / weight->value};
    if (unit && unit->measure != row->measure) refuse(Code::WrongUnit, {unit->name});
    // The parameters are in the document's units, and so is a formula of them.
    if (!unit) unit = usualUnit(row->measure, document, answer->formula ? Answering{} : answering);
    answer->unit = unit->name;
    answer->factor = unit->factor * (key.ends_with("ixy") ? answering.productSign : 1);
    answer->value *= answer->factor;
    answer->rounding *= unit->factor;
    if (answer->formula) chooseAngles(*answer, *row, document, results);
    return *answer;
}

}  // namespace gyradius
