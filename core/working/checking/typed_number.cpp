#include "core/working/checking/typed_number.h"

#include "core/support/number_text.h"
#include "core/support/text.h"
#include "core/units/unit_text.h"

#include <algorithm>
#include <cmath>

namespace gyradius {
namespace {

struct SenseWord {
    Sense sense;
    bool isNegative;
    std::string_view spellings;  ///< In lower case, each ended by a bar. One that ends another stands after it.
};

constexpr std::array<SenseWord, 8> senseWords{{
    {Sense::Tension, true, "in compression|compression|compressive|comp|druck|compresión|compresion|c|"},
    {Sense::Tension, false, "in tension|tension|tensile|zug|tracción|traccion|tensión|t|"},
    {Sense::CounterClockwise, false,
     "counter-clockwise|counter clockwise|counterclockwise|anti-clockwise|anti clockwise|anticlockwise|ccw|acw|gegen "
     "den uhrzeigersinn|antihorario|↺|⟲|"},
    {Sense::CounterClockwise, true, "clockwise|cw|im uhrzeigersinn|horario|↻|⟳|"},
    {Sense::Rightward, false, "to the right|right|nach rechts|derecha|→|"},
    {Sense::Rightward, true, "to the left|left|nach links|izquierda|←|"},
    {Sense::Upward, false, "upwards|upward|up|nach oben|arriba|↑|"},
    {Sense::Upward, true, "downwards|downward|down|nach unten|abajo|↓|"},
}};

bool isAsciiLetter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

/// Takes a word off the end of the text, with its brackets and a comma before it.
bool dropFinalWord(std::string& text, std::string_view word) {
    const std::string lower = lowerCase(text);
    for (const auto& [open, close] : {std::pair("(", ")"), {"[", "]"}, {"", ""}}) {
        const std::string whole = open + std::string(word) + close;
        if (lower.size() <= whole.size() || !lower.ends_with(whole)) continue;
        const std::size_t start = text.size() - whole.size();
        // A lone letter needs a blank, or 3t could not be a formula.
        if (isAsciiLetter(whole[0]) && (word.size() == 1 ? text[start - 1] != ' ' : isAsciiLetter(text[start - 1])))
            continue;
        const std::size_t end = text.find_last_not_of(" ,", start - 1) + 1;
        if (end == 0 || std::string_view("+-*/^(").find(text[end - 1]) != std::string_view::npos) continue;
        text.resize(end);
        return true;
    }
    return false;
}

std::size_t digitsAt(std::string_view text, std::size_t at) {
    return at >= text.size() ? 0 : std::min(text.find_first_not_of("0123456789", at), text.size()) - at;
}

bool take(std::string_view& text, std::initializer_list<std::string_view> tokens) {
    const std::string_view rest = text.substr(std::min(text.find_first_not_of(' '), text.size()));
    const auto found = std::ranges::find_if(tokens, [&](std::string_view token) { return rest.starts_with(token); });
    if (found != tokens.end()) text = rest.substr(found->size());
    return found != tokens.end();
}

std::optional<double> takeWhole(std::string_view& text) {
    const double sign = !take(text, {"+"}) && take(text, {"-"}) ? -1 : 1;
    take(text, {""});
    const std::size_t count = digitsAt(text, 0);
    const std::optional<double> value = readNumber(text.substr(0, count));
    text.remove_prefix(count);
    return value && !(text.starts_with('.') && digitsAt(text, 1) > 0) ? std::optional(sign * *value) : std::nullopt;
}

/// "e6", "x 10^6", "×10⁶", "(10^6)" or "(10)^6".
std::optional<double> takePowerOfTen(std::string_view& text) {
    std::string_view rest = text;
    std::optional<double> power;
    if (take(rest, {"e", "E"})) {
        power = takeWhole(rest);
    } else {
        take(rest, {"×", "x", "X", "*", "·", "⋅"});
        bool open = take(rest, {"("});
        if (!take(rest, {"10"})) return std::nullopt;
        open = open && !take(rest, {")"});
        power = units::takeSuperscript(rest);
        if (!power && take(rest, {"^", "**"})) {
            const bool bracketed = take(rest, {"(", "{"});
            power = takeWhole(rest);
            if (bracketed && !take(rest, {")", "}"})) return std::nullopt;
        }
        if (open && !take(rest, {")"})) return std::nullopt;
    }
    if (power) text = rest;
    return power;
}

/// The digits and their marks, without the blanks or apostrophes that group thousands.
std::string takeDigits(std::string_view& text) {
    std::string digits;
    for (;; text.remove_prefix(1)) {
        const std::size_t end = std::min(text.find_first_not_of("0123456789.,"), text.size());
        digits += text.substr(0, end);
        text.remove_prefix(end);
        const bool groups = (text.starts_with(' ') || text.starts_with('\'')) && digitsAt(text, 1) == 3 &&
                            !text.substr(4).starts_with('/');
        if (end == 0 || !groups) return digits;
    }
}

/// Takes out the first mark wherever it stands. False unless it parts the digits as thousands are parted.
bool dropGrouping(std::string& digits) {
    const char mark = digits[digits.find_first_of(".,")];
    const std::size_t whole = std::min(digits.find_first_not_of(std::string("0123456789") + mark), digits.size());
    for (std::size_t at = digits.find(mark); at != std::string::npos; at = digits.find(mark, at + 1)) {
        const std::size_t end = std::min(digits.find(mark, at + 1), whole);
        // India writes 12,34,567.
        if (end != at + 4 && (end != at + 3 || end == whole)) return false;
    }
    std::erase(digits, mark);
    return true;
}

}  // namespace

AnswerText AnswerText::of(std::string_view typed, Sense sense) {
    std::string text(typed);
    for (const char* blank : {"\t", "\u00A0", "\u2009", "\u202F"}) replaceAll(text, blank, " ");
    for (const char* minus : {"−", "–"}) replaceAll(text, minus, "-");
    replaceAll(text, "≈", "=");
    AnswerText answer{std::string(trimmed(text.substr(text.find_last_of('=') + 1)))};
    if (answer.text.ends_with('.')) answer.text.pop_back();
    dropFinalWord(answer.text, "ans");
    for (const SenseWord& each : senseWords) {
        for (std::string_view rest = each.sense == sense ? each.spellings : ""; !rest.empty();
             rest.remove_prefix(rest.find('|') + 1)) {
            if (!dropFinalWord(answer.text, rest.substr(0, rest.find('|')))) continue;
            answer.isNegated = each.isNegative;
            return answer;
        }
    }
    return answer;
}

std::optional<TypedNumber> TypedNumber::at(std::string_view text, char decimalMark) {
    const double sign = !take(text, {"+"}) && take(text, {"-"}) ? -1 : 1;
    take(text, {""});
    std::string digits = takeDigits(text);
    const std::optional<double> power = takePowerOfTen(text);
    // One mark alone is a decimal mark. Of several, the first groups thousands.
    const std::size_t mark = digits.find_first_of(".,");
    const bool groups = mark != digits.find_last_of(".,");
    const bool mayGroup = !groups && !power && digits.size() > 4 && mark == digits.size() - 4 &&
                          digits[mark] != decimalMark && digits[0] != '0';
    if (groups && !dropGrouping(digits)) return std::nullopt;
    replaceAll(digits, ",", ".");
    const std::optional<double> value = readNumber(digits + "e" + numberText(power.value_or(0)));
    if (!value) return std::nullopt;
    const std::size_t point = digits.find('.');
    const double decimals = point == std::string::npos ? 0 : static_cast<double>(digits.size() - point - 1);
    const double rounding = *value == 0 ? 0 : 0.5 * std::pow(10.0, power.value_or(0) - decimals);
    constexpr std::size_t usualFigures = 3;
    const std::size_t figures = std::max(digits.find_last_not_of('0') + 1, usualFigures);
    const double zeros =
        point == std::string::npos && figures < digits.size() ? static_cast<double>(digits.size() - figures) : 0;
    return TypedNumber{sign * *value, rounding, rounding * std::pow(10.0, zeros), mayGroup, text};
}

}  // namespace gyradius
