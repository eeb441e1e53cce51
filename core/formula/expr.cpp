#include "core/formula/expr.h"

#include "core/formula/function.h"
#include "core/geometry/point.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

using ExprKind = Expr::Kind;

/// A sum that cancels to its own rounding is zero.
double worked(Op op, double a, double b) {
    const double value = applied(op, a, b);
    const bool sum = op == Op::Add || op == Op::Subtract;
    return sum && std::abs(value) <= tolerances::arithmeticNoise * std::abs(a) ? 0 : value + 0.0;
}

bool isInteger(const Expr& e) {
    return e.isNumber() && e.value() == std::floor(e.value()) && std::abs(e.value()) < 1e15;
}

bool isNegated(const Expr& e) {
    return e.is(Op::Negate) || (e.isNumber() && e.value() < 0);
}

std::optional<Expr> shorterSum(Op op, const Expr& a, const Expr& b) {
    const bool adds = op == Op::Add;
    if (b.is(0)) return a;
    if (a.is(0)) return adds ? b : -b;
    if (isNegated(b)) return adds ? a - -b : a + -b;
    if (!adds && a.isIdentical(b)) return 0;
    return std::nullopt;
}

std::optional<Expr> shorterProduct(Op op, const Expr& a, const Expr& b) {
    const bool times = op == Op::Multiply;
    if (times ? a.is(0) || b.is(0) : a.is(0) && b.value() != 0) return 0;
    if (b.is(1)) return a;
    if (times && a.is(1)) return b;
    if (isNegated(a)) return -Expr::of(op, -a, b);
    if (isNegated(b)) return -Expr::of(op, a, -b);
    if (!times && a.isIdentical(b) && b.value() != 0) return 1;
    return std::nullopt;
}

std::optional<Expr> shorterSineOrCosine(Op op, const Expr& angle) {
    if (isNegated(angle)) return (op == Op::Sin || op == Op::Sind ? -1 : 1) * Expr::of(op, -angle);
    if ((op == Op::Sind || op == Op::Cosd) && angle.is(Op::Subtract) && angle.first().is(90))
        return Expr::of(op == Op::Sind ? Op::Cosd : Op::Sind, angle.second());
    return std::nullopt;
}

std::optional<Expr> shorter(Op op, const Expr& a, const Expr& b) {
    if (isInteger(a) && isInteger(b) && op != Op::Power) {
        if (const Expr result = applied(op, a.value(), b.value()) + 0.0; isInteger(result)) return result;
    }
    switch (op) {
    case Op::Add:
    case Op::Subtract: return shorterSum(op, a, b);
    case Op::Multiply:
    case Op::Divide: return shorterProduct(op, a, b);
    case Op::Power:
        if (b.is(1) || a.is(1) || (a.is(0) && b.value() > 0)) return a;
        if (b.is(2) && isNegated(a)) return squared(-a);
        return b.is(0) ? std::optional<Expr>(1) : std::nullopt;
    case Op::Negate:
        if (a.isNumber()) return 0.0 - a.value();
        return a.is(Op::Negate) ? std::optional(a.first()) : std::nullopt;
    case Op::Cos:
    case Op::Cosd:
    case Op::Sin:
    case Op::Sind: return shorterSineOrCosine(op, a);
    default: return std::nullopt;
    }
}

/// In the program's units. It stays a fraction where the decimal would not end, so that letters stay exact.
Expr numberOf(const Formula& formula, const Node& node) {
    if (!node.hasUnit()) return node.number;
    const units::Size& fraction = formula.unitOf(node).size;
    const double value = tidy(units::times(node.number, fraction));
    constexpr std::size_t longestDecimal = 11;
    const auto factor = [](double part) {
        const double multiple = tidy(part / pi);
        return multiple == std::floor(multiple) ? multiple * Expr::pi() : Expr(part);
    };
    // Lengths are kept in tenths of a millimetre, and people write 25.4.
    const double tenths = fraction.dimension == units::length ? 10 : 1;
    const Expr number = numberText(value).size() <= longestDecimal
                            ? value
                            : node.number * factor(fraction.above / tenths) / factor(fraction.below / tenths);
    return node.role == Node::Role::Written ? number : Expr::conversion(number);
}

using Multiples = std::vector<std::pair<Expr, double>>;

void gather(const Expr& e, double factor, Multiples& terms, double& constant) {
    if (e.isNumber()) {
        constant = tidy(constant + factor * e.value(), std::abs(constant));
    } else if (e.is(Op::Add) || e.is(Op::Subtract)) {
        gather(e.first(), factor, terms, constant);
        gather(e.second(), e.is(Op::Add) ? factor : -factor, terms, constant);
    } else if (e.is(Op::Negate)) {
        gather(e.first(), -factor, terms, constant);
    } else if (e.is(Op::Multiply) && isInteger(e.first())) {
        gather(e.second(), factor * e.first().value(), terms, constant);
    } else if (e.is(Op::Divide) && (e.second().is(2) || e.second().is(4))) {
        gather(e.first(), factor / e.second().value(), terms, constant);
    } else {
        const auto like = std::ranges::find_if(terms, [&](const auto& term) { return term.first.isIdentical(e); });
        if (like == terms.end()) terms.emplace_back(e, factor);
        else like->second += factor;
    }
}

/// How tightly its text holds together: 0 for a sum, 1 for a product, 2 for a power and 3 for the rest.
int bindingOf(const Expr& e) {
    if (e.kind() == ExprKind::Conversion) return bindingOf(e.first());
    if (e.is(Op::Add) || e.is(Op::Subtract) || isNegated(e)) return 0;
    return e.is(Op::Multiply) || e.is(Op::Divide) ? 1 : e.is(Op::Power) ? 2 : 3;
}

}  // namespace

struct Expr::Term {
    Kind kind = Kind::Operation;
    Op op = Op::Number;
    Expr first{};
    Expr second{};
    std::size_t id = 0;
    std::string text{};
    double length = 1;
};

Expr::Expr(Term term, double value, double nearby)
    : value_(value), nearby_(nearby), node_(std::make_shared<const Term>(std::move(term))) {}

Expr Expr::whole(std::string digits) {
    const double value = readNumber(digits).value_or(infinity);
    return value < 1e15 ? Expr(value) : Expr({.kind = Kind::Whole, .text = std::move(digits)}, value, value);
}

Expr Expr::decimal(const std::string& digits, int places) {
    constexpr std::size_t mostTypedDigits = 13;
    const std::string text = digits + "e-" + std::to_string(places);
    const double value = readNumber(text).value_or(0);
    return digits.size() <= mostTypedDigits ? Expr(value) : Expr({.kind = Kind::Whole, .text = text}, value, value);
}

Expr Expr::pi() {
    return {{Kind::Pi}, gyradius::pi, gyradius::pi};
}

Expr Expr::quantity(std::size_t id, double value, double nearby) {
    return {{.kind = Kind::Quantity, .id = id}, value, nearby};
}

Expr Expr::variable(std::string name, double sample) {
    return {{.kind = Kind::Variable, .text = std::move(name)}, sample, sample};
}

Expr Expr::conversion(const Expr& factor) {
    return factor.is(1) ? factor : Expr({.kind = Kind::Conversion, .first = factor}, factor.value_, factor.nearby_);
}

Expr Expr::of(Op op, const Expr& a, const Expr& b) {
    if (std::optional<Expr> simple = shorter(op, a, b)) return *simple;
    return {{.op = op, .first = a, .second = b, .length = 1 + a.length() + b.length()},
            worked(op, a.value_, b.value_),
            worked(op, a.nearby_, b.nearby_)};
}

Expr Expr::of(const Formula& formula, const Scope& scope, const std::function<Expr(std::string_view)>& named) {
    std::vector<Expr> done;
    for (const Node& node : formula.nodes()) {
        const std::string_view name = formula.textOf(node);
        if (node.op == Op::Number) done.push_back(numberOf(formula, node));
        else if (node.op == Op::Name)
            done.push_back((name == "pi" || name == "π") && !scope.names.contains(name) ? pi() : named(name));
        else done.push_back(of(node.op, done[node.first], node.second < 0 ? Expr() : done[node.second]));
    }
    return done.back();
}

Expr::Kind Expr::kind() const {
    return node_ ? node_->kind : Kind::Number;
}
bool Expr::is(Op op) const {
    return kind() == Kind::Operation && node_->op == op;
}
double Expr::length() const {
    return node_ ? node_->length : 1;
}

Op Expr::op() const {
    return node_->op;
}
const Expr& Expr::first() const {
    return node_->first;
}
const Expr& Expr::second() const {
    return node_->second;
}
std::size_t Expr::id() const {
    return node_->id;
}
const std::string& Expr::text() const {
    return node_->text;
}

Expr Expr::replaced(const Replace& replace) const {
    if (kind() == Kind::Operation) return of(op(), first().replaced(replace), second().replaced(replace));
    return isQuantity() || kind() == Kind::Variable ? replace(*this) : *this;
}

Expr Expr::at(const Expr& place) const {
    return replaced([&](const Expr& leaf) { return leaf.isQuantity() ? leaf : place; });
}

double Expr::evaluated(const std::function<double(const Expr&)>& valueOf) const {
    if (kind() == Kind::Operation) return worked(op(), first().evaluated(valueOf), second().evaluated(valueOf));
    return isQuantity() || kind() == Kind::Variable ? valueOf(*this) : value_;
}

void Expr::forEachQuantity(const std::function<void(std::size_t)>& visit) const {
    if (isQuantity()) visit(id());
    if (kind() != Kind::Operation) return;
    first().forEachQuantity(visit);
    second().forEachQuantity(visit);
}

bool Expr::holds(const Expr& leaf) const {
    return kind() == Kind::Operation ? first().holds(leaf) || second().holds(leaf) : isIdentical(leaf);
}

bool Expr::isIdentical(const Expr& other) const {
    if (!node_ || !other.node_) return !node_ && !other.node_ && value_ == other.value_;
    return node_ == other.node_ ||
           (kind() == other.kind() && op() == other.op() && id() == other.id() && text() == other.text() &&
            first().isIdentical(other.first()) && second().isIdentical(other.second()));
}

std::string Expr::written(const std::function<std::string(std::size_t)>& nameOf) const {
    const auto operand = [&](const Expr& e, int least) {
        return bindingOf(e) < least ? "(" + e.written(nameOf) + ")" : e.written(nameOf);
    };
    switch (kind()) {
    case Kind::Number: return numberText(value_);
    case Kind::Pi: return "pi";
    case Kind::Quantity: return nameOf(id());
    case Kind::Conversion: return first().written(nameOf);
    case Kind::Operation: break;
    default: return text();
    }
    switch (op()) {
    case Op::Add: return operand(first(), 0) + " + " + operand(second(), 0);
    case Op::Subtract: return operand(first(), 0) + " - " + operand(second(), 1);
    case Op::Negate: return "-" + operand(first(), 1);
    case Op::Multiply: return operand(first(), 1) + "*" + operand(second(), 1);
    case Op::Divide: return operand(first(), 1) + "/" + operand(second(), 2);
    case Op::Power: return operand(first(), 3) + "^" + operand(second(), 3);
    default:
        return std::string(functionName(op())) + "(" + operand(first(), 0) +
               (isBinary() ? ", " + operand(second(), 0) : "") + ")";
    }
}

Expr operator+(const Expr& a, const Expr& b) {
    return Expr::of(Op::Add, a, b);
}
Expr operator-(const Expr& a, const Expr& b) {
    return Expr::of(Op::Subtract, a, b);
}
Expr operator-(const Expr& a) {
    return Expr::of(Op::Negate, a);
}
Expr operator*(const Expr& a, const Expr& b) {
    return Expr::of(Op::Multiply, a, b);
}
Expr operator/(const Expr& a, const Expr& b) {
    return Expr::of(Op::Divide, a, b);
}
Expr raised(const Expr& base, const Expr& exponent) {
    return Expr::of(Op::Power, base, exponent);
}
Expr squared(const Expr& a) {
    return raised(a, 2);
}
Expr squareRoot(const Expr& a) {
    return Expr::of(Op::Sqrt, a);
}
Expr magnitude(const Expr& a) {
    return a.value() < 0 ? collected(-a) : a;
}
Expr sine(const Expr& degrees) {
    return Expr::of(Op::Sind, degrees);
}
Expr cosine(const Expr& degrees) {
    return Expr::of(Op::Cosd, degrees);
}
Expr inRadians(const Expr& degrees) {
    return degrees * Expr::conversion(Expr::pi() / 180);
}
Expr inDegrees(const Expr& radians) {
    return radians * Expr::conversion(180 / Expr::pi());
}

Expr angleOfTangent(const Expr& rise, const Expr& run, double wanted) {
    if (run.value() == 0 || same(rise, 0)) return 90 * std::round(wanted / 90) + 0.0;
    const Expr angle = inDegrees(Expr::of(Op::Atan, rise / run));
    return angle + 180 * std::round((wanted - angle.value()) / 180);
}

Expr collected(const Expr& sum) {
    Multiples terms;
    double constant = 0;
    gather(sum, 1, terms, constant);
    terms.emplace_back(1, constant);
    const bool halved = terms.size() > 2 && std::ranges::all_of(terms, [](const auto& term) {
                            return term.second == 0 || (!term.first.isNumber() && std::abs(term.second) == 0.5);
                        });
    Expr result;
    for (const bool positive : {true, false}) {
        for (const auto& [term, factor] : terms) {
            if ((factor > 0) != positive) continue;
            const double k = halved ? 2 * factor : factor;
            double parts = 1;
            while (!term.isNumber() && k * parts != std::floor(k * parts)) parts *= 2;
            result = result + parts * k * term / parts;
        }
    }
    return halved ? result / 2 : result;
}

bool hasQuantities(const Expr& formula) {
    bool found = false;
    formula.forEachQuantity([&](std::size_t /*id*/) { found = true; });
    return found;
}

bool same(const Expr& a, const Expr& b, double scale) {
    const double slack = tolerances::roundingNoise * std::max({scale, std::abs(a.value()), std::abs(b.value())});
    return std::abs(a.value() - b.value()) <= slack && std::abs(a.nearby() - b.nearby()) <= slack;
}

}  // namespace gyradius
