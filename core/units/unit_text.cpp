#include "core/units/unit_text.h"

#include "core/support/number_text.h"
#include "core/units/unit_table.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace gyradius::units {
namespace {

/// No unit of the course needs more. The limits keep every size within the range of a double.
constexpr std::size_t mostFactors = 5;
constexpr int highestPower = 9;

/// One word of a unit. It has two entries where a force and a length are run together, as in kNm.
struct Factor {
    std::string_view word{};
    const TableUnit* first = nullptr;
    const TableUnit* second = nullptr;
    int power = 1;  ///< Of the last entry. Negative after a slash.
    std::string_view rest{};

    Size size() const {
        return second == nullptr ? raised(first->size, power) : first->size * raised(second->size, power);
    }
    bool isOneOf(std::initializer_list<std::string_view> words) const {
        return std::ranges::any_of(words, [&](std::string_view each) {
            return word.starts_with(each) && (second != nullptr || word.size() == each.size());
        });
    }
    bool isFileLength() const { return first->size.dimension == length && unitNamed(first->name); }
};

bool skipOneOf(std::string_view& text, std::initializer_list<std::string_view> tokens) {
    const auto found = std::ranges::find_if(tokens, [&](std::string_view token) { return text.starts_with(token); });
    if (found != tokens.end()) text.remove_prefix(found->size());
    return found != tokens.end();
}

bool skipBlanks(std::string_view& text) {
    const std::size_t before = text.size();
    while (skipOneOf(text, {" ", "\t", "\u00A0", "\u2009", "\u202F"})) {
    }
    return text.size() < before;
}

bool startsWithOneOf(std::string_view text, std::string_view characters) {
    return !text.empty() && characters.find(text[0]) != std::string_view::npos;
}

constexpr std::string_view asciiDigits = "0123456789";
constexpr std::string_view asciiLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// Whether a parameter's name would go on here: with a letter of any alphabet, a digit or an underscore.
bool continuesName(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.empty() ? 0 : text[0]);
    return startsWithOneOf(text, asciiLetters) || startsWithOneOf(text, asciiDigits) || lead == '_' ||
           (lead >= 0xC3 && lead <= 0xD3 && !text.starts_with("×") && !text.starts_with("÷"));
}

/// "^2", "^-1", "^(2)", "**2" or "²". A power that is not whole is not the unit's.
std::optional<int> takePower(std::string_view& text) {
    std::string_view rest = text;
    std::optional<double> power = takeSuperscript(rest);
    if (!power) {
        skipBlanks(rest);
        if (!skipOneOf(rest, {"^", "**"})) return std::nullopt;
        skipBlanks(rest);
        const bool bracketed = skipOneOf(rest, {"("});
        const double sign = skipOneOf(rest, {"-", "−"}) ? -1 : 1;
        const std::size_t end = std::min(rest.find_first_not_of("0123456789."), rest.size());
        power = sign * readNumber(rest.substr(0, end)).value_or(0);
        rest.remove_prefix(end);
        if (bracketed && !skipOneOf(rest, {")"})) return std::nullopt;
    }
    if (*power == 0 || *power != std::floor(*power) || std::abs(*power) > highestPower) return std::nullopt;
    text = rest;
    return static_cast<int>(*power);
}

bool findEntries(Factor& factor, std::string_view letters, bool lettersInAnyCase) {
    const auto runTogether = [&](const auto& find) {
        for (std::size_t split = 1; split < letters.size(); ++split) {
            const TableUnit* first = find(letters.substr(0, split));
            const TableUnit* second = first != nullptr ? find(letters.substr(split)) : nullptr;
            // A lone k, g or t before a length is likelier a prefix or a parameter.
            if (second == nullptr || (split == 1 && first->name != "N") || letters.substr(split) == "k") continue;
            const Dimension product = first->size.dimension * second->size.dimension;
            if ((product == moment || product == mass * length) &&
                (first->size.dimension == length || second->size.dimension == length)) {
                factor.first = first;
                factor.second = second;
                return true;
            }
        }
        return false;
    };
    factor.first = tableUnit(letters);
    if (factor.first != nullptr || runTogether(tableUnit)) return true;
    if (letters.size() > 1 || lettersInAnyCase) factor.first = tableUnitInAnyCase(letters);
    return factor.first != nullptr || runTogether(tableUnitInAnyCase);
}

std::optional<Factor> factorAt(std::string_view text, bool lettersInAnyCase) {
    Factor factor{.rest = text};
    std::string_view& rest = factor.rest;
    if (skipOneOf(rest, {"°", "º", "%", "\"", "″", "'", "′"})) {
        factor.word = text.substr(0, text.size() - rest.size());
        factor.first = tableUnit(factor.word);
        if (factor.isFileLength()) factor.power = takePower(rest).value_or(1);
        return factor;
    }
    if (skipOneOf(rest, {"sq ", "sq. ", "square "})) factor.power = 2;
    else if (skipOneOf(rest, {"cu ", "cu. ", "cubic "})) factor.power = 3;
    const std::string_view start = rest;
    skipOneOf(rest, {"µ", "μ"});
    rest.remove_prefix(std::min(rest.find_first_not_of(asciiLetters), rest.size()));
    constexpr std::size_t longestWord = 12;
    const std::string_view letters = start.substr(0, start.size() - rest.size());
    if (letters.empty() || letters.size() > longestWord || !findEntries(factor, letters, lettersInAnyCase))
        return std::nullopt;
    const Dimension last = (factor.second != nullptr ? factor.second : factor.first)->size.dimension;
    if (last == length && startsWithOneOf(rest, "23456")) {
        factor.power = rest[0] - '0';
        rest.remove_prefix(1);
    }
    factor.word = start.substr(0, start.size() - rest.size());
    if (continuesName(rest) || (letters == "min" && trimmed(rest).starts_with('('))) return std::nullopt;
    // American books write "in." with its stop.
    if (rest.starts_with('.') && !continuesName(rest.substr(1))) rest.remove_prefix(1);
    if (factor.power == 1) factor.power = takePower(rest).value_or(1);
    return factor;
}

std::optional<Factor> factorAfter(const Factor& last) {
    std::string_view rest = last.rest;
    const bool spaced = skipBlanks(rest);
    const bool per = skipOneOf(rest, {"/", "per "});
    // After a length, a hyphen between blanks is a minus.
    const bool hyphen = !per && (!spaced || last.first->size.dimension == force) && skipOneOf(rest, {"-"});
    if (!per && !hyphen && !skipOneOf(rest, {"·", "⋅", "∙", "*", "×", "."}) && !spaced) return std::nullopt;
    skipBlanks(rest);
    const bool bracketed = per && skipOneOf(rest, {"("});
    std::optional<Factor> next = startsWithOneOf(rest, "\"'%")
                                     ? std::nullopt
                                     : factorAt(rest, last.word.size() > 1 && last.word != last.first->name);
    if (!next || (bracketed && !skipOneOf(next->rest, {")"})) || (per && next->second != nullptr)) return std::nullopt;
    if (per) next->power = -next->power;
    return next;
}

/// How many of the factors are units whatever the parameters are called.
std::size_t certainAmong(const std::vector<Factor>& factors, const IsName& isName, bool afterNumber, bool spaced) {
    const Factor& first = factors[0];
    if (!startsWithOneOf(first.word, asciiLetters)) return 1;
    const bool isForce = first.isOneOf({"N", "kN", "MN", "kip", "kips", "lb", "lbf"});
    if (isForce && first.second == nullptr && factors.size() > 1 && factors[1].isFileLength() &&
        (factors[1].power == 1 || factors[1].power == -2) && (afterNumber || !isName(first.word)))
        return 2;
    const bool common = isForce
                            ? spaced || first.word != "N"
                            : first.second == nullptr &&
                                  first.isOneOf({"mm", "cm", "m", "in", "ft", "Pa", "kPa", "MPa", "GPa", "psi", "ksi"});
    return afterNumber && common ? 1 : 0;
}

WrittenUnit productOf(const std::vector<Factor>& factors, std::string_view text) {
    WrittenUnit unit;
    for (const Factor& factor : factors) {
        const bool per = factor.power < 0 && !unit.name.empty();
        const int shown = per ? -factor.power : factor.power;
        unit.name += unit.name.empty() ? "" : per ? "/" : "·";
        unit.name += factor.first->name;
        if (factor.second != nullptr) unit.name += "·" + std::string(factor.second->name);
        if (shown != 1) unit.name += "^" + std::to_string(shown);
        unit.size = unit.size * factor.size();
        for (const TableUnit* entry : {factor.first, factor.second}) {
            if (entry != nullptr && !unit.force) unit.force = entry->force;
        }
        if (factor.word.size() == 1 && startsWithOneOf(factor.word, "tgskWJ")) unit.letter = factor.word;
    }
    unit.length = text.size() - factors.back().rest.size();
    return unit;
}

std::vector<Factor> factorsAt(std::string_view text, bool lettersInAnyCase) {
    std::vector<Factor> factors;
    for (std::optional<Factor> next = factorAt(text, lettersInAnyCase); next && factors.size() < mostFactors;
         next = factorAfter(factors.back()))
        factors.push_back(*next);
    return factors;
}

}  // namespace

std::optional<WrittenUnit> unitAt(std::string_view text, const IsName& isName, bool afterNumber) {
    std::string_view start = text;
    const bool spaced = skipBlanks(start);
    std::vector<Factor> factors = factorsAt(start, false);
    if (factors.empty()) return std::nullopt;
    const std::size_t certain = certainAmong(factors, isName, afterNumber, spaced);
    const bool dependsOnNames = factors.size() > certain || !afterNumber;
    // A name within the unit is part of it, as is g in g/cm^3, since what follows it could be nothing else.
    while (factors.size() > certain && isName(factors.back().word)) factors.pop_back();
    if (factors.empty()) return std::nullopt;
    WrittenUnit unit = productOf(factors, text);
    unit.dependsOnNames = dependsOnNames;
    return unit;
}

std::optional<WrittenUnit> parseUnit(std::string_view text) {
    text = trimmed(text);
    if (text.size() > 2 && ((text.front() == '(' && text.back() == ')') || (text.front() == '[' && text.back() == ']')))
        text = trimmed(text.substr(1, text.size() - 2));
    const std::vector<Factor> factors = factorsAt(text, true);
    return factors.empty() || !factors.back().rest.empty() ? std::nullopt : std::optional(productOf(factors, text));
}

std::optional<double> takeSuperscript(std::string_view& text) {
    constexpr std::array<std::string_view, 10> digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string_view rest = text;
    const double sign = skipOneOf(rest, {"⁻"}) ? -1 : 1;
    std::optional<double> value;
    for (;;) {
        const auto digit = std::ranges::find_if(digits, [&](std::string_view each) { return rest.starts_with(each); });
        if (digit == digits.end()) return value ? std::optional(sign * *value) : std::nullopt;
        rest.remove_prefix(digit->size());
        value = 10 * value.value_or(0) + static_cast<double>(digit - digits.begin());
        text = rest;
    }
}

}  // namespace gyradius::units
