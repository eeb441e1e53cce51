#include "core/diagnostics/diagnostic.h"

#include "core/formula/formula.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include <algorithm>
#include <cmath>

namespace gyradius {
namespace {

constexpr std::array<std::pair<std::string_view, Op>, 15> functions{{
    {"min", Op::Min},
    {"max", Op::Max},
    {"sqrt", Op::Sqrt},
    {"abs", Op::Abs},
    {"exp", Op::Exp},
    {"ln", Op::Ln},
    {"sin", Op::Sin},
    {"cos", Op::Cos},
    {"tan", Op::Tan},
    {"asin", Op::Asin},
    {"acos", Op::Acos},
    {"atan", Op::Atan},
    {"sind", Op::Sind},
    {"cosd", Op::Cosd},
    {"tand", Op::Tand},
}};

std::optional<Op> functionNamed(std::string_view name) {
    for (const auto& [text, op] : functions) {
        if (text == name) return op;
    }
    return std::nullopt;
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// The length in bytes of the letter that starts the text: ASCII, accented Latin, Greek or Cyrillic.
std::size_t letterLength(std::string_view text) {
    if (text.empty()) return 0;
    const auto lead = static_cast<unsigned char>(text[0]);
    if ((lead >= 'a' && lead <= 'z') || (lead >= 'A' && lead <= 'Z') || lead == '_') return 1;
    const bool sign = text.starts_with("×") || text.starts_with("÷");
    return lead >= 0xC3 && lead <= 0xD3 && text.size() > 1 && (text[1] & 0xC0) == 0x80 && !sign ? 2 : 0;
}

/// A name may hold dots, as the keys of results do.
std::size_t nameLength(std::string_view text) {
    std::size_t length = letterLength(text);
    while (length > 0 && length < text.size()) {
        const std::size_t step = isDigit(text[length]) || text[length] == '.' ? 1 : letterLength(text.substr(length));
        if (step == 0) break;
        length += step;
    }
    return length;
}

using IsKnown = std::function<bool(std::string_view)>;

/// The length of the first of the known names that make up the text, or zero if none do. Long names come first.
std::size_t firstFactorOf(std::string_view text, const IsKnown& isKnown) {
    constexpr std::size_t longest = 40;
    if (text.size() > longest) return 0;
    std::array<std::size_t, longest + 1> first{};
    for (std::size_t start = text.size(); start-- > 0;) {
        for (std::size_t end = text.size(); end > start && first[start] == 0; --end) {
            if ((end == text.size() || first[end] > 0) && isKnown(text.substr(start, end - start)))
                first[start] = end - start;
        }
    }
    return first[0];
}

}  // namespace

class Formula::Parser {
public:
    /// `isKnown` is empty while the names are not known. `endsUnit` tells the words that are names rather than units.
    Parser(Formula& formula, IsKnown isKnown, units::IsName endsUnit)
        : formula_(formula), text_(formula.text_), nodes_(formula.nodes_), isKnown_(std::move(isKnown)),
          endsUnit_(std::move(endsUnit)) {
        nodes_.clear();
        formula.units_.clear();
        formula.joins_.clear();
    }

    void run() {
        const auto characters = std::count_if(text_.begin(), text_.end(), [](char c) { return (c & 0xC0) != 0x80; });
        if (static_cast<std::size_t>(characters) > limits::formulaCharacters)
            refuse(Code::FormulaTooLong, {std::to_string(limits::formulaCharacters)});
        if (trimmed(text_).empty()) refuse(Code::FormulaEmpty);
        const int left = sum();
        formula_.equation_ = take("=");
        if (formula_.equation_) add({Op::Subtract, left, sum()});
        if (skipBlanks(); at_ < text_.size()) fail();
    }

private:
    [[noreturn]] void fail() const {
        if (at_ >= text_.size()) refuse(Code::FormulaUnfinished, {std::string(text_)});
        refuse(Code::FormulaSyntax, {std::string(text_), std::string(text_.substr(at_))});
    }
    std::string_view rest() const { return text_.substr(at_); }
    void skipBlanks() { at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size()); }
    bool take(std::string_view token) {
        skipBlanks();
        if (!rest().starts_with(token)) return false;
        at_ += token.size();
        return true;
    }
    bool takeMinus() { return take("-") || take("−"); }
    int add(const Node& node) {
        nodes_.push_back(node);
        return static_cast<int>(nodes_.size()) - 1;
    }

    int sum() {
        for (int left = product();;) {
            if (take("+")) left = add({Op::Add, left, product()});
            else if (takeMinus()) left = add({Op::Subtract, left, product()});
            else return left;
        }
    }

    int product() {
        bool divided = false;
        for (int left = signedPower(true);;) {
            if (take("*") || take("×") || take("·") || take("⋅")) {
                left = add({Op::Multiply, left, signedPower(true)});
                divided = false;
            } else if (take("/")) {
                left = add({Op::Divide, left, signedPower(false)});
                divided = true;
            } else if (const std::optional<int> unit = loneUnit(divided, endsInNumber(left))) {
                left = add({Op::Multiply, left, *unit});
            } else if (letterLength(rest()) > 0 || rest().starts_with('(') || rest().starts_with("√")) {
                // Books mean both (1/2)a and 1/(2a) by 1/2a, and likewise with √2a and e^2x.
                if (divided || openEnd_ == at_) refuse(Code::AmbiguousProduct, {std::string(text_)});
                formula_.joins_.push_back(at_);
                left = add({Op::Multiply, left, signedPower(true)});
            } else {
                return left;
            }
        }
    }

    /// As do 8, a/8 and 10^3, but not a^2 or (8).
    bool endsInNumber(int index) const {
        const Node* node = &nodes_[index];
        while (node->op == Op::Multiply || node->op == Op::Divide || node->op == Op::Negate || node->op == Op::Power)
            node = &nodes_[node->op == Op::Negate || node->op == Op::Power ? node->first : node->second];
        return node->op == Op::Number && !node->hasUnit() && !trimmed(text_.substr(0, at_)).ends_with(')');
    }

    /// Notes that what has just been read could go on into a factor that follows without a blank.
    void leaveOpen() {
        if (text_[at_ - 1] != ')' && text_[at_ - 1] != ' ') openEnd_ = at_;
    }

    /// `free` is false after /, ^ and √. There a number leaves its unit to the term, and "3/4 in" is not one number,
    /// which would regroup what stands before it.
    int signedPower(bool free) {
        if (++depth_ > limits::nesting + 1) refuse(Code::TooDeep, {std::to_string(limits::nesting)});
        int result = 0;
        if (takeMinus()) {
            result = add({Op::Negate, signedPower(free)});
        } else if (take("+")) {
            result = signedPower(free);
        } else {
            result = primary(free);
            if (const std::optional<int> exponent = raisedNumber()) result = add({Op::Power, result, *exponent});
            if (take("^") || take("**")) {
                const bool ofLetter = nodes_[result].op != Op::Number && formula_.textOf(nodes_[result]) != "e";
                const int exponent = signedPower(false);
                if (!ofLetter || nodes_[exponent].op != Op::Number) leaveOpen();
                result = add({Op::Power, result, exponent});
            }
        }
        --depth_;
        return result;
    }

    /// "²" or "⁻¹". Its node stands for no text, so that rewriting a formula leaves it as it is.
    std::optional<int> raisedNumber() {
        std::string_view after = rest();
        const std::optional<double> value = units::takeSuperscript(after);
        at_ = text_.size() - after.size();
        return value ? std::optional(add({.number = *value})) : std::nullopt;
    }

    int primary(bool free) {
        if (take("(")) {
            const int inner = sum();
            if (!take(")")) fail();
            return inner;
        }
        if (take("√")) {
            if (++depth_ > limits::nesting + 1) refuse(Code::TooDeep, {std::to_string(limits::nesting)});
            const int inner = primary(false);
            --depth_;
            leaveOpen();
            return add({Op::Sqrt, inner});
        }
        const std::size_t begin = at_;
        if (const std::optional<double> value = digits()) return quantity(*value, begin, free);
        std::string_view name = rest().substr(0, nameLength(rest()));
        if (name.empty()) fail();
        const bool called = trimmed(rest().substr(name.size())).starts_with('(');
        if (const std::optional<Op> op = called ? functionNamed(name) : std::nullopt) {
            at_ += name.size();
            take("(");
            return call(*op);
        }
        if (isKnown_ && !isKnown_(name)) {
            const auto isFactor = [&](std::string_view piece) {
                return isKnown_(piece) || (called && piece.end() == name.end() && functionNamed(piece));
            };
            if (const std::size_t length = firstFactorOf(name, isFactor); length > 0) name = name.substr(0, length);
            // As in 15*kN. A lone letter is likelier a parameter that is still to be made.
            else if (const std::optional<int> unit = name.size() > 1 ? loneUnit(false, false) : std::nullopt)
                return *unit;
        }
        at_ += name.size();
        return add({.op = Op::Name, .begin = begin, .end = at_});
    }

    int call(Op op) {
        const bool several = op == Op::Min || op == Op::Max;
        int result = sum();
        int count = 1;
        for (; take(","); ++count) result = add({op, result, sum()});
        if (!take(")")) fail();
        if (several != (count > 1)) refuse(Code::ArgumentCount, {std::string(functionName(op))});
        return several ? result : add({op, result});
    }

    std::optional<double> digits() {
        skipBlanks();
        std::size_t end = std::min(text_.find_first_not_of("0123456789.", at_), text_.size());
        if (end == at_) return std::nullopt;
        if (end < text_.size() && (text_[end] == 'e' || text_[end] == 'E')) {
            std::size_t exponent = end + 1;
            if (exponent < text_.size() && (text_[exponent] == '+' || text_[exponent] == '-')) ++exponent;
            while (exponent < text_.size() && isDigit(text_[exponent])) end = ++exponent;
        }
        const std::optional<double> value = readNumber(text_.substr(at_, end - at_));
        if (!value) fail();
        at_ = end;
        return value;
    }

    std::optional<units::WrittenUnit> unitHere(bool afterNumber) const {
        // The blanks count, since 2N may hold a parameter where 2 N does not.
        const std::size_t start = text_.find_last_not_of(" \t", at_ - 1) + 1;
        std::optional<units::WrittenUnit> unit =
            units::unitAt(text_.substr(std::min(start, at_)), endsUnit_, afterNumber);
        if (unit) unit->length -= at_ - std::min(start, at_);
        return unit;
    }

    /// A number from `begin`, with the unit that stands here.
    int addWith(double value, std::size_t begin, const units::WrittenUnit& unit,
                Node::Role role = Node::Role::Written) {
        at_ += unit.length;
        formula_.units_.push_back(unit);
        return add({Op::Number, -1, -1, value, static_cast<int>(formula_.units_.size()) - 1, role, begin, at_});
    }

    std::optional<int> loneUnit(bool afterQuotient, bool afterNumber) {
        const std::optional<units::WrittenUnit> unit = unitHere(afterNumber);
        if (!unit) return std::nullopt;
        return addWith(1, at_, *unit,
                       afterQuotient && nodes_.back().op == Op::Divide ? Node::Role::AfterQuotient : Node::Role::Alone);
    }

    /// Reads on from a whole number to the fraction of "1 1/2". Zero if there is none.
    double mixedPart(double whole) {
        const std::size_t start = at_;
        const std::optional<double> numerator = digits();
        const std::optional<double> denominator = numerator && take("/") ? digits() : std::nullopt;
        if (denominator && whole == std::floor(whole)) return *numerator / *denominator;
        at_ = start;
        if (numerator) fail();
        return 0;
    }

    /// Reads on from a number to "/4" where a length follows, since 3/4 in is one number. Otherwise one.
    double denominatorOfLength() {
        const std::size_t start = at_;
        const std::optional<double> denominator = take("/") ? digits() : std::nullopt;
        const std::optional<units::WrittenUnit> unit = denominator ? unitHere(true) : std::nullopt;
        if (denominator && unit && unit->size.dimension == units::length) return *denominator;
        at_ = start;
        return 1;
    }

    /// 2-1/2" is two and a half inches on a drawing, and a difference in a formula.
    void refuseHyphenatedFraction(double whole) {
        const std::size_t hyphen = at_;
        if (whole != std::floor(whole) || rest().size() < 2 || rest()[0] != '-' || !isDigit(rest()[1])) return;
        ++at_;
        const bool fraction =
            digits() && take("/") && digits() && unitHere(true).value_or(units::WrittenUnit{}).name == "in";
        at_ = hyphen;
        if (fraction) fail();
    }

    /// Reads on from the feet to the inches of 5' 3". On a drawing, 5'-3" is a sum too.
    std::optional<int> feetAndInches(double feet, std::size_t begin, std::size_t unitLength) {
        const std::size_t start = at_;
        at_ += unitLength;
        if (text_[at_ - 1] == '\'' && rest().size() > 1 && rest()[0] == '-' && isDigit(rest()[1])) ++at_;
        if (const std::optional<double> number = digits()) {
            const double mixed = mixedPart(*number);
            const double inches = mixed != 0 ? *number + mixed : *number / denominatorOfLength();
            if (const auto unit = unitHere(true); unit && unit->name == "in")
                return addWith(12 * feet + inches, begin, *unit);
        }
        at_ = start;
        return std::nullopt;
    }

    /// Reads on from a number: "2", "2 in", "3/4 in" or "1 1/2".
    int quantity(double value, std::size_t begin, bool free) {
        refuseHyphenatedFraction(value);
        const double mixed = mixedPart(value);
        value = mixed != 0 || !free ? value + mixed : value / denominatorOfLength();
        const std::optional<units::WrittenUnit> unit = unitHere(true);
        if (const auto both = unit && unit->name == "ft" ? feetAndInches(value, begin, unit->length) : std::nullopt)
            return *both;
        if (unit && (free || mixed != 0)) return addWith(value, begin, *unit);
        return add({.number = value, .begin = begin, .end = at_});
    }

    Formula& formula_;
    std::string_view text_;
    std::vector<Node>& nodes_;
    IsKnown isKnown_;
    units::IsName endsUnit_;
    std::size_t at_ = 0;
    std::size_t depth_ = 0;
    std::size_t openEnd_ = 0;
};

std::string_view functionName(Op op) {
    for (const auto& [text, candidate] : functions) {
        if (candidate == op) return text;
    }
    return {};
}

Formula::Formula(std::string text) : text_(std::move(text)) {
    // Until the parameters are known, a word is taken for a name wherever it can be one.
    try {
        Parser(*this, {}, [](std::string_view /*word*/) { return true; }).run();
    } catch (const Refusal& asNames) {
        try {
            Parser(*this, {}, [](std::string_view /*word*/) { return false; }).run();
        } catch (const Refusal&) {
            throw Refusal(asNames.diagnostic);
        }
    }
}

Formula::Formula(std::string text, const Scope& scope, const Variables& variables, bool unitsFirst)
    : text_(std::move(text)) {
    const IsKnown isKnown = [&](std::string_view name) { return isKnownName(name, scope, variables); };
    Parser(*this, isKnown, [&](std::string_view word) {
        return !unitsFirst && firstFactorOf(word, isKnown) > 0;
    }).run();
}

bool isParameterName(std::string_view name) {
    return !name.empty() && nameLength(name) == name.size() && name.find('.') == std::string_view::npos &&
           name != "pi" && !functionNamed(name);
}

std::string withDecimalPoints(std::string_view typed) {
    struct Bracket {
        bool takesList = false;
        bool separated = false;
        std::vector<std::size_t> betweenDigits{};
    };
    std::string text(typed);
    std::vector<Bracket> open(1);
    const auto close = [&] {
        if (!open.back().takesList || open.back().separated) {
            for (const std::size_t comma : open.back().betweenDigits) text[comma] = '.';
        }
        open.pop_back();
    };
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '(') {
            const std::string_view before = trimmed(typed.substr(0, i));
            open.push_back({before.ends_with("min") || before.ends_with("max")});
        } else if (text[i] == ')' && open.size() > 1) {
            close();
        } else if (text[i] == ',' && i + 1 < text.size() && isDigit(text[i + 1]) && (i == 0 || isDigit(text[i - 1]))) {
            open.back().betweenDigits.push_back(i);
        } else if (text[i] == ',' || text[i] == ';') {
            open.back().separated = true;
            text[i] = ',';
        }
    }
    while (!open.empty()) close();
    return text;
}

}  // namespace gyradius
