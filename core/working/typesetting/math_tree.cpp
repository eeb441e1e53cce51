#include "core/working/typesetting/math_tree.h"

#include "core/support/number_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

namespace gyradius::math {
namespace {

constexpr auto symbolTable = std::to_array<Symbol>({
    {"+", "+", Symbol::Role::Sign},
    {"-", "−", Symbol::Role::Sign},
    {"=", "=", Symbol::Role::Relation},
    {"<", "<", Symbol::Role::Relation},
    {">", ">", Symbol::Role::Relation},
    {"\\le", "≤", Symbol::Role::Relation},
    {"\\ge", "≥", Symbol::Role::Relation},
    {"'", "′", Symbol::Role::Prime},
    {"\\,", " ", Symbol::Role::ThinSpace},
    {"\\quad", " ", Symbol::Role::WideSpace},
    {"\\approx", "≈", Symbol::Role::Relation},
    {"\\cdot", "·", Symbol::Role::Dot},
    {"\\pm", "±", Symbol::Role::Operator},
    {"\\times", "×", Symbol::Role::Operator},
    {"\\int", "∫", Symbol::Role::Integral},
    {"\\oint", "∮", Symbol::Role::ClosedIntegral},
    {"\\degree", "°", Symbol::Role::Letter, "{}^{\\circ}"},
    {"\\infty", "∞"},
    {"\\%", "%"},
    {"\\alpha", "α"},
    {"\\beta", "β"},
    {"\\gamma", "γ"},
    {"\\varepsilon", "ε"},
    {"\\eta", "η"},
    {"\\theta", "θ"},
    {"\\kappa", "κ"},
    {"\\lambda", "λ"},
    {"\\mu", "μ"},
    {"\\xi", "ξ"},
    {"\\pi", "π"},
    {"\\rho", "ρ"},
    {"\\sigma", "σ"},
    {"\\tau", "τ"},
    {"\\phi", "ϕ"},
    {"\\varphi", "φ"},
    {"\\omega", "ω"},
    {"\\delta", "δ"},
    {"\\psi", "ψ"},
    {"\\Delta", "Δ"},
    {"\\Sigma", "Σ"},
});

class MarkupParser {
public:
    explicit MarkupParser(std::string_view markup) : rest_(markup) {}

    /// Up to the end of the markup, or of a group or brackets that are open.
    std::vector<Item> sequence() {
        std::vector<Item> items;
        for (takeSpaces(); !atEnd(); takeSpaces()) {
            if (!take("}")) items.push_back(item(false));
        }
        return items;
    }

private:
    using Kind = Item::Kind;

    static bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
    static bool isDigit(char c) { return c >= '0' && c <= '9'; }
    static bool continuesCharacter(char c) { return (c & 0xC0) == 0x80; }

    /// A character, or a backslash with a word or with one character.
    std::string_view nextToken() const {
        std::size_t length = rest_.starts_with('\\') ? 2 : 1;
        const bool word = length == 2 && rest_.size() > 1 && isLetter(rest_[1]);
        while (length < rest_.size() && (word ? isLetter(rest_[length]) : continuesCharacter(rest_[length]))) ++length;
        return rest_.substr(0, length);
    }

    bool atEnd() const {
        return rest_.empty() || (openGroups_ > 0 && rest_[0] == '}') || (openBrackets_ > 0 && nextToken() == "\\right");
    }

    std::string_view takeBytes(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    bool take(std::string_view token) { return nextToken() == token && !takeBytes(token.size()).empty(); }
    bool takeSpaces() { return !takeBytes(rest_.find_first_not_of(' ')).empty(); }

    char takeBracket() {
        takeSpaces();
        return rest_.find_first_of("()[]|.") == 0 ? takeBytes(1)[0] : '.';
    }

    std::string takePlainText() {
        takeSpaces();
        if (!take("{")) return {};
        std::string text(takeBytes(rest_.find('}')));
        takeBytes(1);
        return text;
    }

    Item number(Kind kind) {
        const std::string content = takePlainText();
        std::string_view rest = content;
        const auto next = [&] {
            const std::string_view field = rest.substr(0, rest.find(';'));
            rest.remove_prefix(std::min(field.size() + 1, rest.size()));
            return readNumber(field);
        };
        const auto figures = [&] {
            return static_cast<int>(
                std::clamp<double>(next().value_or(0), 0, std::numeric_limits<double>::max_digits10));
        };
        return {.kind = kind,
                .value = next().value_or(std::numeric_limits<double>::quiet_NaN()),
                .mostFigures = figures(),
                .leastFigures = figures()};
    }

    Item lengthUnit() {
        constexpr double highestPower = 99;
        const double power = readNumber(takePlainText()).value_or(0);
        return {.kind = Kind::LengthUnit, .value = std::clamp(std::round(power), -highestPower, highestPower)};
    }

    Item withArguments(Kind kind, int count) {
        Item command{kind};
        for (int i = 0; i < count; ++i) {
            takeSpaces();
            const bool missing = atEnd() || rest_.find_first_of("}^_") == 0;
            command.children.push_back(missing ? Item{} : item(true));
        }
        return command;
    }

    Item group() {
        ++openGroups_;
        Item braced{.kind = Kind::Group, .children = sequence()};
        --openGroups_;
        take("}");
        return braced;
    }

    Item brackets() {
        ++openBrackets_;
        Item fenced{Kind::Brackets, std::string(1, takeBracket()), sequence()};
        --openBrackets_;
        fenced.text += take("\\right") ? takeBracket() : '.';
        return fenced;
    }

    Item command(std::string_view name) {
        if (name == "num") return number(Kind::Result);
        if (name == "fixed") return number(Kind::Fixed);
        if (name == "given") return number(Kind::Given);
        if (name == "unit") return lengthUnit();
        if (name == "name") return {Kind::Name, takePlainText()};
        if (name == "mathrm") return {Kind::Upright, takePlainText()};
        if (name == "frac") return withArguments(Kind::Fraction, 2);
        if (name == "sqrt") return withArguments(Kind::Root, 1);
        if (name == "bar") return withArguments(Kind::Bar, 1);
        if (name == "boxed") return withArguments(Kind::Boxed, 1);
        if (name == "left") return brackets();
        if (name == "right") return {Kind::Brackets, {'.', takeBracket()}};
        return name.empty() ? Item{} : Item{Kind::Function, std::string(name)};
    }

    Item startingWith(std::string_view token, bool isArgument) {
        if (const Symbol* symbol = symbolWritten(token)) return {.kind = Kind::Symbol, .symbol = symbol};
        const char first = token[0];
        if (first == '\\') return command(token.substr(1));
        if (first == '{') return group();
        if (first == '_' || first == '^') return withArguments(first == '_' ? Kind::Subscript : Kind::Superscript, 1);
        std::string text(token);
        if (first == ';') return {Kind::Separator, text};
        if (first == 'x' || first == 'y' || first == 'z') return {Kind::AxisLetter, text};
        if (!isDigit(first)) return {Kind::Character, text};
        // As in TeX, an argument without braces is one digit.
        if (!isArgument) text += takeBytes(rest_.find_first_not_of("0123456789"));
        return {Kind::Digits, text};
    }

    Item item(bool isArgument) {
        Item read = startingWith(takeBytes(nextToken().size()), isArgument);
        read.spaced = takeSpaces();
        return read;
    }

    std::string_view rest_;
    int openGroups_ = 0;
    int openBrackets_ = 0;
};

}  // namespace

const Symbol* symbolWritten(std::string_view markup) {
    const auto found = std::ranges::find(symbolTable, markup, &Symbol::markup);
    return found == symbolTable.end() ? nullptr : &*found;
}

std::vector<Item> parse(std::string_view markup) {
    return MarkupParser(markup).sequence();
}

}  // namespace gyradius::math
