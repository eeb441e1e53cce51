#include "core/formula/explicit_curve.h"

#include "core/diagnostics/diagnostic.h"
#include "core/formula/unit_placing.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"

#include <cmath>

namespace gyradius {
namespace {

std::string joined(const std::string& left, char sign, const std::string& right) {
    if (left.size() + right.size() > 4 * limits::formulaCharacters)
        refuse(Code::FormulaTooLong, {std::to_string(limits::formulaCharacters)});
    if (sign == '*' && (left == "0" || right == "0")) return "0";
    if (right == (sign == '+' || sign == '-' ? "0" : "1")) return left;
    if ((sign == '+' && left == "0") || (sign == '*' && left == "1")) return right;
    return "(" + (sign == '-' && left == "0" ? "" : left) + sign + right + ")";
}

class Isolator {
public:
    Isolator(const Formula& equation, std::string_view wanted)
        : equation_(equation), nodes_(equation.nodes()), wanted_(wanted) {
        for (const Node& node : nodes_) {
            const int own = node.op == Op::Name && equation.textOf(node) == wanted ? 1 : 0;
            counts_.push_back(own + (node.first < 0 ? 0 : counts_[node.first]) +
                              (node.second < 0 ? 0 : counts_[node.second]));
        }
    }

    std::string run() const {
        const int root = static_cast<int>(nodes_.size()) - 1;
        if (counts_[root] == 0) fail();
        if (counts_[root] == 1) {
            const bool left = counts_[nodes_[root].first] > 0;
            return isolated(left ? nodes_[root].first : nodes_[root].second,
                            text(left ? nodes_[root].second : nodes_[root].first));
        }
        const auto [c, b, a] = polynomial(root);
        if (a == "0") return joined(joined("0", '-', c), '/', b);
        const std::string twice = joined("2", '*', a);
        const std::string root2 = "sqrt(" + joined(joined(b, '^', "2"), '-', joined(joined("4", '*', a), '*', c)) + ")";
        return joined(joined(root2, '/', "abs(" + twice + ")"), '-', joined(b, '/', twice));
    }

private:
    using Polynomial = std::array<std::string, 3>;  ///< The constant term first.

    [[noreturn]] void fail() const { refuse(Code::CannotSolveFor, {equation_.text(), std::string(wanted_)}); }

    std::string text(int index) const {
        const Node& node = nodes_[index];
        if (node.op == Op::Name) return std::string(equation_.textOf(node));
        if (node.hasUnit())
            return (node.role == Node::Role::Written ? "(" : "(1 ") + std::string(equation_.textOf(node)) + ")";
        if (node.op == Op::Number)
            return node.number < 0 ? "(" + numberText(node.number) + ")" : numberText(node.number);
        if (node.op == Op::Negate) return joined("0", '-', text(node.first));
        if (node.op <= Op::Power)
            return joined(text(node.first), "+-*/^"[static_cast<int>(node.op) - static_cast<int>(Op::Add)],
                          text(node.second));
        return std::string(functionName(node.op)) + "(" + text(node.first) +
               (node.second < 0 ? "" : ", " + text(node.second)) + ")";
    }

    /// The node is plus or minus `size`.
    std::string higherOf(int index, const std::string& size) const {
        if (nodes_[index].op == Op::Name) return size;
        return "max(" + isolated(index, size) + ", " + isolated(index, joined("0", '-', size)) + ")";
    }

    std::string rootOf(const Node& power, const std::string& value) const {
        const std::string exponent = text(power.second);
        const std::string root =
            exponent == "2" ? "sqrt(" + value + ")" : joined(value, '^', joined("1", '/', exponent));
        const std::optional<double> number = readNumber(exponent);
        if (number && std::fmod(*number, 2) == 0) return higherOf(power.first, root);
        if (number && *number == std::floor(*number)) return isolated(power.first, root);
        return isolated(power.first, joined("sqrt(" + value + ")", '^', joined("2", '/', exponent)));
    }

    /// Undoes each operation in turn. A root that is squared again keeps the curve from where that side is negative.
    std::string isolated(int index, const std::string& value) const {
        const Node& node = nodes_[index];
        if (node.op == Op::Name) return value;
        const bool left = counts_[node.first] > 0;
        const int inner = left ? node.first : node.second;
        const std::string other = node.second < 0 ? "" : text(left ? node.second : node.first);
        switch (node.op) {
        case Op::Add: return isolated(inner, joined(value, '-', other));
        case Op::Subtract: return isolated(inner, left ? joined(value, '+', other) : joined(other, '-', value));
        case Op::Multiply: return isolated(inner, joined(value, '/', other));
        case Op::Divide: return isolated(inner, left ? joined(value, '*', other) : joined(other, '/', value));
        case Op::Power:
            return left ? rootOf(node, value) : isolated(inner, joined("ln(" + value + ")", '/', "ln(" + other + ")"));
        case Op::Negate: return isolated(inner, joined("0", '-', value));
        case Op::Sqrt: return isolated(inner, joined("sqrt(" + value + ")", '^', "4"));
        case Op::Abs: return higherOf(inner, joined("sqrt(" + value + ")", '^', "2"));
        case Op::Exp: return isolated(inner, "ln(" + value + ")");
        case Op::Ln: return isolated(inner, "exp(" + value + ")");
        default: fail();
        }
    }

    Polynomial product(const Polynomial& a, const Polynomial& b) const {
        Polynomial result{"0", "0", "0"};
        for (std::size_t i = 0; i < 3; ++i) {
            for (std::size_t j = 0; j < 3; ++j) {
                const std::string term = joined(a[i], '*', b[j]);
                if (i + j < 3) result[i + j] = joined(result[i + j], '+', term);
                else if (term != "0") fail();
            }
        }
        return result;
    }

    Polynomial polynomial(int index) const {
        const Node& node = nodes_[index];
        if (counts_[index] == 0) return {text(index), "0", "0"};
        if (node.op == Op::Name) return {"0", "1", "0"};
        Polynomial a = polynomial(node.first);
        if (node.op == Op::Negate) return product(a, {"(-1)", "0", "0"});
        if (node.op == Op::Power && text(node.second) == "2") return product(a, a);
        if (node.op == Op::Multiply) return product(a, polynomial(node.second));
        if (node.op == Op::Divide && counts_[node.second] == 0)
            return product(a, {joined("1", '/', text(node.second)), "0", "0"});
        if (node.op != Op::Add && node.op != Op::Subtract) fail();
        const Polynomial b = polynomial(node.second);
        for (std::size_t i = 0; i < 3; ++i) a[i] = joined(a[i], node.op == Op::Add ? '+' : '-', b[i]);
        return a;
    }

    const Formula& equation_;
    const std::vector<Node>& nodes_;
    std::string_view wanted_;
    std::vector<int> counts_;  ///< How often the wanted letter stands under each node.
};

}  // namespace

Value explicitCurve(Value curve, const Scope& scope, std::string_view variable) {
    if (curve.isEquation()) {
        curve.resolve(scope, {"x", "y"});
        curve = Value::parse(Isolator(withUnitsPlaced(*curve.formula(), scope, {}), variable == "x" ? "y" : "x").run());
    }
    curve.resolve(scope, {variable});
    return curve;
}

}  // namespace gyradius
