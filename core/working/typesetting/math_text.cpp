#include "core/working/typesetting/math_text.h"

#include "core/support/number_text.h"
#include "core/working/typesetting/unit_math.h"

#include <algorithm>
#include <cmath>

namespace gyradius::math {
namespace {

class Typesetter {
public:
    explicit Typesetter(const std::function<Text(std::size_t)>& leaf) : leaf_(leaf) {}

    Text set(const Expr& e) const {
        switch (e.kind()) {
        case Expr::Kind::Number:
            if (e.value() >= 0 && e.value() < 1e15 && e.value() == std::floor(e.value()))
                return {numberText(e.value())};
            return Text::ofNumber(e.value(), true);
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
            return {"-" + within(inner, Text::Product), Text::Signed, inner.inDegrees};
        }
        case Op::Multiply: return product(e);
        case Op::Divide: return fraction(set(e.first()), set(e.second()));
        case Op::Power: return power(e);
        default: return call(e);
        }
    }

private:
    static std::string within(const Text& text, Text::Binding least) {
        return text.binding < least ? bracketed(text.markup) : text.markup;
    }
    static Text withDegrees(const Text& text) {
        return text.inDegrees ? text : Text{"{" + within(text, Text::Atom) + "}\\degree ", Text::Power, true};
    }

    static bool startsWithNumber(std::string_view markup) {
        markup.remove_prefix(std::min(markup.find_first_not_of('{'), markup.size()));
        return markup.starts_with("\\given") || markup.starts_with("\\num") ||
               (!markup.empty() && markup[0] >= '0' && markup[0] <= '9');
    }

    /// As in 6a a.
    static bool repeatsLetter(const std::string& first, const std::string& second) {
        const std::size_t name = first.rfind("\\name{");
        return name != std::string::npos && second.find(first.substr(name, first.find('}', name) - name + 1)) <= 1;
    }

    Text sum(const Expr& e) const {
        Text left = set(e.first());
        Text right = set(e.second());
        if (left.inDegrees && e.second().isNumber()) right = withDegrees(right);
        if (right.inDegrees && e.first().isNumber()) left = withDegrees(left);
        const bool bare = e.is(Op::Add) && right.binding == Text::Sum && !right.markup.starts_with('-');
        return {left.markup + (e.is(Op::Add) ? "+" : "-") + (bare ? right.markup : within(right, Text::Product)),
                Text::Sum, left.inDegrees || right.inDegrees};
    }

    Text product(const Expr& e) const {
        Text left = set(e.first());
        if (const Expr& factor = e.second(); factor.kind() == Expr::Kind::Conversion) {
            if (factor.isIdentical(inRadians(1))) return withDegrees(left);
            left.inDegrees |= factor.isIdentical(inDegrees(1));
            return left;
        }
        const Text right = set(e.second());
        const std::string first = within(left, left.scaled ? Text::Atom : Text::Signed);
        const std::string second = within(right, right.scaled ? Text::Atom : Text::Product);
        const bool dotted =
            startsWithNumber(second) ||
            ((second.starts_with("\\frac") || (right.binding == Text::Signed && first.ends_with('}'))) &&
             startsWithNumber(first)) ||
            e.first().is(Op::Sin) || e.first().is(Op::Cos) || repeatsLetter(first, second);
        return {first + (dotted ? "\\cdot " : "\\,") + second, first.starts_with('-') ? Text::Signed : Text::Product,
                left.inDegrees || right.inDegrees};
    }

    static Text fraction(const Text& top, const Text& bottom) {
        const bool degrees = top.inDegrees && !bottom.inDegrees;
        if (top.binding == Text::Signed)
            return {"-\\frac{" + top.markup.substr(1) + "}{" + bottom.markup + "}", Text::Signed, degrees};
        return {"\\frac{" + top.markup + "}{" + bottom.markup + "}", Text::Fraction, degrees};
    }

    Text power(const Expr& e) const {
        const Expr& base = e.first();
        const Expr& exponent = e.second();
        const std::string raised =
            exponent.is(Op::Divide) && exponent.first().isNumber() && exponent.second().isNumber()
                ? set(exponent.first()).markup + "/" + set(exponent.second()).markup
                : set(exponent).markup;
        if (exponent.isNumber() && (base.is(Op::Sin) || base.is(Op::Cos) || base.is(Op::Sind) || base.is(Op::Cosd)))
            return {call(base).markup.insert(4, "^{" + raised + "}"), Text::Power};
        return {"{" + within(set(base), Text::Atom) + "}^{" + raised + "}", Text::Power};
    }

    Text call(const Expr& e) const {
        Text inner = set(e.first());
        if (e.is(Op::Sqrt)) return {"\\sqrt{" + inner.markup + "}", Text::Power};
        if (e.is(Op::Abs)) return {"\\left|" + inner.markup + "\\right|"};
        std::string function(functionName(e.op()));
        if (e.isBinary())
            return {"\\" + function + bracketed(inner.markup + ";\\," + set(e.second()).markup), Text::Power};
        if (function.ends_with('d')) {
            function.pop_back();
            inner = withDegrees(inner);
        }
        if (function.starts_with('a')) function.replace(0, 1, "arc");
        return {"\\" + function + bracketed(inner.markup), Text::Power};
    }

    const std::function<Text(std::size_t)>& leaf_;
};

}  // namespace

std::string num(double value, int figures) {
    return "\\num{" + numberText(value) + (figures > 0 ? ";" + std::to_string(figures) : "") + "}";
}
std::string given(double value) {
    return "\\given{" + numberText(value) + "}";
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

Text Text::ofNumber(double value, bool isGiven) {
    const double size = std::abs(value);
    const bool scaled = size >= 999'999 || (size > 0 && size < 1e-3);
    return {(value < 0 ? "-" : "") + (isGiven ? given(size) : num(size)),
            value < 0 ? Signed
            : scaled  ? Product
                      : Atom,
            false, scaled};
}

Text typeset(const Expr& formula, const std::function<Text(std::size_t)>& leaf) {
    return Typesetter(leaf).set(formula);
}

Text inSymbols(const Expr& formula, const Graph& graph, const IndexOf& indexOf) {
    return typeset(formula, [&](std::size_t id) -> Text {
        const Quantity& quantity = graph[id];
        const bool degrees = quantity.label.units == angleUnits;
        if (quantity.label.hasSymbol()) {
            const std::string symbol = quantity.label.symbolWith(indexOf ? indexOf(quantity) : quantity.label.index);
            return {symbol, symbol.starts_with("\\frac") ? Text::Fraction : Text::Atom, degrees};
        }
        if (quantity.kind != Quantity::Kind::Worked) return Text::ofNumber(quantity.value(), true);
        if (!quantity.isSum) return inSymbols(quantity.formula, graph, indexOf);
        Expr first = quantity.formula;
        while (first.is(Op::Add)) first = Expr(first.first());
        const Text term = inSymbols(
            first, graph, [&](const Quantity& each) { return isOfRow(each, graph[first]) ? "i" : each.label.index; });
        return {"\\Sigma " + (term.binding < Text::Product ? bracketed(term.markup) : term.markup), Text::Product};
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
