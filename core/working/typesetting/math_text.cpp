#include "core/working/typesetting/math_text.h"

#include "core/support/number_text.h"
#include "core/support/rounding.h"
#include "core/working/typesetting/math_tree.h"
#include "core/working/typesetting/unit_math.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace gyradius::math {
namespace {

using Start = Ends::Start;

/// Of a number that is written into a formula. No line knows how many it needs, so it has enough for any.
constexpr int literalFigures = 7;

/// Of two texts side by side.
Ends spanning(const Ends& first, const Ends& second) {
    return {first.start, first.firstName, second.lastName.empty() ? first.lastName : second.lastName,
            second.endsInCommand};
}

/// Of a text with something before and after it, such as brackets.
Ends around(const Ends& inner, bool endsInCommand, Start start = Start::Other) {
    return {start, {}, inner.lastName, endsInCommand};
}

Ends endsOf(const std::vector<Item>& items);

Ends endsOf(const Item& item) {
    using Kind = Item::Kind;
    Ends inner = endsOf(item.children);
    switch (item.kind) {
    case Kind::Digits: return {Start::Number};
    case Kind::Result:
    case Kind::Fixed:
    case Kind::Given: return around({}, true, Start::Number);
    case Kind::Name: return {Start::Other, item.text, item.text, true};
    case Kind::Symbol: return {item.symbol == symbolWritten("-") ? Start::Minus : Start::Other};
    case Kind::Group: return spanning(inner, {.endsInCommand = true});
    case Kind::Fraction: return around(inner, true, Start::Fraction);
    case Kind::Brackets: return around(inner, false);
    case Kind::Upright:
    case Kind::LengthUnit: return around({}, true);
    default: return around(inner, inner.endsInCommand);
    }
}

Ends endsOf(const std::vector<Item>& items) {
    if (items.empty()) return {};
    Ends ends = endsOf(items[0]);
    for (std::size_t i = 1; i < items.size(); ++i) ends = spanning(ends, endsOf(items[i]));
    return ends;
}

/// In brackets, unless it holds together at least as tightly as `least`.
Text within(const Text& text, Text::Binding least) {
    return text.binding < least ? Text(around(text.ends, false), bracketed(text.markup), Text::Atom) : text;
}

Text prefixed(const std::string& prefix, Start start, const Text& text, Text::Binding binding, bool degrees) {
    const Text factor = within(text, Text::Product);
    return {around(factor.ends, factor.ends.endsInCommand, start), prefix + factor.markup, binding, degrees};
}

std::string numberMarkup(const std::string& command, double value, int most, int least) {
    return "\\" + command + "{" + numberText(value) + (most > 0 || least > 0 ? ";" + std::to_string(most) : "") +
           (least > 0 ? ";" + std::to_string(least) : "") + "}";
}

/// A power of a typed decimal has more figures than were typed, and is still exact.
int figuresOfLiteral(double value) {
    constexpr int mostExact = 11;
    return readNumber(numberText(value, mostExact)) == value ? mostExact : literalFigures;
}

/// Of a number such as 0.000356, which a result would give with a power of ten, but nobody types so.
std::optional<int> figuresOfSmallDecimal(double value) {
    for (int figures = 1; figures <= literalFigures && std::abs(value) >= 1e-6 && std::abs(value) < 1e-3; ++figures) {
        if (readNumber(numberText(value, figures)) == value) return figures;
    }
    return std::nullopt;
}

bool isInRadians(const Expr& e) {
    return e.is(Op::Multiply) && e.second().isIdentical(inRadians(1));
}

/// Its letters, numbers and signs, without what only spaces or groups them.
void addTokens(const std::vector<Item>& items, std::multiset<std::string>& tokens) {
    for (const Item& item : items) {
        addTokens(item.children, tokens);
        if (item.symbol != nullptr &&
            (item.symbol->role == Symbol::Role::ThinSpace || item.symbol->role == Symbol::Role::Dot))
            continue;
        if (item.symbol != nullptr) tokens.emplace(item.symbol->markup);
        else if (item.kind >= Item::Kind::Result && item.kind <= Item::Kind::Given)
            tokens.insert(numberText(item.value));
        else if (item.kind == Item::Kind::Fraction) tokens.insert("/");
        else if (item.kind != Item::Kind::Brackets && !item.text.empty()) tokens.insert(item.text);
    }
}

class Typesetter {
public:
    explicit Typesetter(const std::function<Text(std::size_t)>& leaf, bool inNumbers = false)
        : leaf_(leaf), inNumbers_(inNumbers) {}

    Text set(const Expr& e) const {
        switch (e.kind()) {
        case Expr::Kind::Number:
            if (e.value() >= 0 && e.value() < 1e15 && e.value() == std::floor(e.value()))
                return {numberText(e.value())};
            return Text::ofNumber(e.value(), true, figuresOfLiteral(e.value()));
        case Expr::Kind::Whole:
            return e.text().find('e') == std::string::npos ? Text(e.text())
                                                           : Text::ofNumber(e.value(), false, literalFigures);
        case Expr::Kind::Pi: return {"\\pi "};
        case Expr::Kind::Quantity: return leaf_(e.id());
        case Expr::Kind::Conversion: return set(e.first());
        case Expr::Kind::Operation: break;
        default: return {e.text()};
        }
        switch (e.op()) {
        case Op::Add:
        case Op::Subtract: return sum(e);
        case Op::Negate: {
            const Text inner = set(e.first());
            return prefixed("-", Start::Minus, inner, Text::Signed, inner.inDegrees);
        }
        case Op::Multiply: return product(e);
        case Op::Divide: return fraction(set(e.first()), set(e.second()));
        case Op::Power: return power(e);
        default: return call(e);
        }
    }

private:
    static Text withDegrees(const Text& text) {
        if (text.inDegrees) return text;
        const Text angle = within(text, Text::Atom);
        return {spanning(angle.ends, {}), "{" + angle.markup + "}\\degree ", Text::Power, true};
    }

    /// Whether two factors side by side would be misread: 2 3, 2 ½, 2.5 (−3) or 6a a.
    static bool needDot(const Ends& first, const Ends& second, bool secondIsSigned) {
        return second.start == Start::Number ||
               (first.start == Start::Number &&
                (second.start == Start::Fraction || (secondIsSigned && first.endsInCommand))) ||
               (!first.lastName.empty() && first.lastName == second.firstName);
    }

    Text sum(const Expr& e) const {
        Text left = set(e.first());
        Text right = set(e.second());
        if (left.inDegrees && e.second().isNumber()) right = withDegrees(right);
        if (right.inDegrees && e.first().isNumber()) left = withDegrees(left);
        // In letters, a + (−b) is a − b. A value that was put in keeps its own sign.
        if (e.is(Op::Add) && right.binding == Text::Signed && !inNumbers_ && right.markup.starts_with('-'))
            return {spanning(left.ends, right.ends), left.markup + right.markup, Text::Sum,
                    left.inDegrees || right.inDegrees};
        const bool bare = e.is(Op::Add) && right.binding == Text::Sum && right.ends.start != Start::Minus;
        const Text term = bare ? right : within(right, Text::Product);
        return {spanning(left.ends, term.ends), left.markup + (e.is(Op::Add) ? "+" : "-") + term.markup, Text::Sum,
                left.inDegrees || right.inDegrees};
    }

    Text product(const Expr& e) const {
        Text left = set(e.first());
        if (const Expr& factor = e.second(); factor.kind() == Expr::Kind::Conversion) {
            if (isInRadians(e)) {
                if (inNumbers_) return Text::ofNumber(e.value(), false, literalFigures);
                left = withDegrees(left);
                left.inDegrees = false;
                return left;
            }
            left.inDegrees |= factor.isIdentical(inDegrees(1));
            return left;
        }
        const Text right = set(e.second());
        const Text first = within(left, left.scaled ? Text::Atom : inNumbers_ ? Text::Product : Text::Signed);
        const Text second = within(right, right.scaled ? Text::Atom : Text::Product);
        const bool dotted = needDot(first.ends, second.ends, right.binding == Text::Signed) || e.first().is(Op::Sin) ||
                            e.first().is(Op::Cos) || e.first().is(Op::Sind) || e.first().is(Op::Cosd);
        return {spanning(first.ends, second.ends), first.markup + (dotted ? "\\cdot " : "\\,") + second.markup,
                first.ends.start == Start::Minus ? Text::Signed : Text::Product, left.inDegrees || right.inDegrees};
    }

    /// The minus of a signed numerator moves in front, unless it is that of a value which was put in.
    Text fraction(const Text& top, const Text& bottom) const {
        const bool negative = top.binding == Text::Signed && !inNumbers_;
        return {around(spanning(top.ends, bottom.ends), true, negative ? Start::Minus : Start::Fraction),
                (negative ? "-\\frac{" + top.markup.substr(1) : "\\frac{" + top.markup) + "}{" + bottom.markup + "}",
                negative ? Text::Signed : Text::Fraction, top.inDegrees && !bottom.inDegrees};
    }

    Text power(const Expr& e) const {
        const Expr& base = e.first();
        const Expr& exponent = e.second();
        const Text raised = exponent.is(Op::Divide) && exponent.first().isNumber() && exponent.second().isNumber()
                                ? Text(set(exponent.first()).markup + "/" + set(exponent.second()).markup)
                                : set(exponent);
        const std::string script = "^{" + raised.markup + "}";
        if (exponent.isNumber() && (base.is(Op::Sin) || base.is(Op::Cos) || base.is(Op::Sind) || base.is(Op::Cosd)))
            return call(base, script);
        const Text lower = within(set(base), Text::Atom);
        return {spanning(lower.ends, around(raised.ends, true)), "{" + lower.markup + "}" + script, Text::Power};
    }

    /// `script` stands at the function's name, as in sin² x.
    Text call(const Expr& e, const std::string& script = {}) const {
        const bool ofAngle = e.is(Op::Sin) || e.is(Op::Cos) || e.is(Op::Tan);
        Text inner = ofAngle ? Typesetter(leaf_).set(e.first()) : set(e.first());
        if (e.is(Op::Sqrt)) return {around(inner.ends, true), "\\sqrt{" + inner.markup + "}", Text::Power};
        if (e.is(Op::Abs)) return {around(inner.ends, false), "\\left|" + inner.markup + "\\right|", Text::Atom};
        std::string function(functionName(e.op()));
        if (e.isBinary()) {
            const Text second = set(e.second());
            return {around(spanning(inner.ends, second.ends), false),
                    "\\" + function + bracketed(inner.markup + ";\\," + second.markup), Text::Power};
        }
        if (function.ends_with('d')) {
            function.pop_back();
            inner = withDegrees(inner);
        }
        if (function.starts_with('a')) function.replace(0, 1, "arc");
        return {around(inner.ends, false), "\\" + function + script + bracketed(inner.markup), Text::Power};
    }

    const std::function<Text(std::size_t)>& leaf_;
    bool inNumbers_;
};

}  // namespace

std::string num(double value, int figures, int least) {
    return numberMarkup("num", value, figures, least);
}

std::string given(double value, int least) {
    if (const std::optional<int> figures = figuresOfSmallDecimal(value))
        return numberMarkup("fixed", value, *figures, *figures);
    return numberMarkup("given", value, 0, least);
}

std::string fixed(double value, int least) {
    return numberMarkup("fixed", value, 0, least);
}

std::string name(std::string_view text) {
    constexpr std::array greek{"alpha", "beta", "gamma", "theta", "phi", "psi", "rho"};
    return std::ranges::count(greek, text) > 0 ? "\\" + std::string(text) + " " : "\\name{" + std::string(text) + "}";
}

std::string bracketed(const std::string& inner) {
    return "\\left(" + inner + "\\right)";
}

std::string equation(const std::vector<std::string>& sides) {
    std::string text;
    for (auto side = sides.begin(); side != sides.end(); ++side) {
        if (!side->empty() && std::find(sides.begin(), side, *side) == side) text += (text.empty() ? "" : "=") + *side;
    }
    return text;
}

Text::Text(std::string written, Binding held, bool degrees, bool withPower)
    : markup(std::move(written)), binding(held), inDegrees(degrees), scaled(withPower), ends(endsOf(parse(markup))) {}

Text::Text(Ends known, std::string written, Binding held, bool degrees)
    : markup(std::move(written)), binding(held), inDegrees(degrees), scaled(false), ends(std::move(known)) {}

Text Text::ofNumber(double value, bool isGiven, int least) {
    const double size = std::abs(value);
    const bool negative = value < 0;
    constexpr int fewestFigures = 3;
    const bool withPower =
        !(isGiven && figuresOfSmallDecimal(size)) &&
        needsPowerOfTen(size, isGiven && isShortDecimal(size, literalFigures) ? literalFigures
                                                                              : std::max(least, fewestFigures));
    Text text(around({}, true, negative ? Start::Minus : Start::Number),
              (negative ? "-" : "") + (isGiven ? given(size, least) : num(size, 0, least)),
              negative    ? Signed
              : withPower ? Product
                          : Atom);
    text.scaled = withPower;
    return text;
}

Text typeset(const Expr& formula, const std::function<Text(std::size_t)>& leaf) {
    return Typesetter(leaf).set(formula);
}

Text inNumbers(const Expr& formula, const std::function<Text(std::size_t)>& leaf) {
    return Typesetter(leaf, !isInRadians(formula)).set(formula);
}

bool isReordering(const std::string& a, const std::string& b) {
    std::array<std::multiset<std::string>, 2> tokens;
    addTokens(parse(a), tokens[0]);
    addTokens(parse(b), tokens[1]);
    return tokens[0] == tokens[1];
}

Text inSymbols(const Expr& formula, const Graph& graph, const IndexOf& indexOf) {
    return typeset(formula, [&](std::size_t id) -> Text {
        const Quantity& quantity = graph[id];
        const bool degrees = quantity.label.units == angleUnits;
        if (quantity.label.hasSymbol()) {
            Text symbol(quantity.label.symbolWith(indexOf ? indexOf(quantity) : quantity.label.index), Text::Atom,
                        degrees);
            if (symbol.ends.start == Start::Fraction) symbol.binding = Text::Fraction;
            return symbol;
        }
        if (quantity.kind != Quantity::Kind::Worked) {
            const Text number = Text::ofNumber(quantity.value(), true, quantity.carriedFigures);
            return degrees ? Text{number.markup + "\\degree ", std::min(number.binding, Text::Power), true} : number;
        }
        if (!quantity.isSum) return inSymbols(quantity.formula, graph, indexOf);
        Expr first = quantity.formula;
        while (first.is(Op::Add)) first = Expr(first.first());
        const Text term = inSymbols(
            first, graph, [&](const Quantity& each) { return isOfRow(each, graph[first]) ? "i" : each.label.index; });
        return prefixed("\\Sigma ", Start::Other, term, Text::Product, false);
    });
}

std::string typeset(const Expr& formula, const Graph& graph) {
    return inSymbols(formula, graph).markup;
}

std::string typeset(const Formula& formula) {
    const std::vector<Node>& nodes = formula.nodes();
    std::vector<Expr> done;
    for (const Node& node : nodes) {
        if (node.role != Node::Role::Written && (node.role == Node::Role::Conversion || !node.hasUnit()))
            done.emplace_back(1);
        else if (node.first < 0) done.push_back(Expr::quantity(done.size(), 1, 1));
        else done.push_back(Expr::of(node.op, done[node.first], node.second < 0 ? Expr() : done[node.second]));
    }
    const auto leaf = [&](std::size_t index) -> Text {
        const Node& node = nodes[index];
        const std::string text(trimmed(formula.textOf(node)));
        if (node.op == Op::Name) return {text == "pi" ? "\\pi " : text == "x" || text == "y" ? text : name(text)};
        if (node.hasUnit()) {
            const std::string own = unit(formula.unitOf(node).name);
            return node.role == Node::Role::Written ? Text{withUnit(given(node.number), own), Text::Sum} : Text{own};
        }
        return Text::ofNumber(node.number, true);
    };
    if (!formula.isEquation()) return typeset(done.back(), leaf).markup;
    return typeset(done[nodes.back().first], leaf).markup + "=" + typeset(done[nodes.back().second], leaf).markup;
}

}  // namespace gyradius::math
