#include "core/formula/function.h"

#include "core/diagnostics/diagnostic.h"
#include "core/formula/reading.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

constexpr double degree = pi / 180;
constexpr Interval unbounded{-infinity, infinity};

double apply(Op op, double a, double b) {
    switch (op) {
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Power: return b == 2 ? a * a : std::pow(a, b);
    // Unlike std::min and std::max, these pass on an undefined operand.
    case Op::Min: return a < b || std::isnan(a) ? a : b;
    case Op::Max: return a > b || std::isnan(a) ? a : b;
    case Op::Negate: return -a;
    case Op::Sqrt: return std::sqrt(a);
    case Op::Abs: return std::abs(a);
    case Op::Exp: return std::exp(a);
    case Op::Ln: return std::log(a);
    case Op::Sin: return std::sin(a);
    case Op::Cos: return std::cos(a);
    case Op::Tan: return std::tan(a);
    case Op::Asin: return std::asin(a);
    case Op::Acos: return std::acos(a);
    case Op::Atan: return std::atan(a);
    case Op::Sind: return direction(a).y;
    case Op::Cosd: return direction(a).x;
    case Op::Tand: return direction(a).y / direction(a).x;
    default: return a;
    }
}

Taylor product(Taylor a, Taylor b) {
    return {a.value * b.value, a.slope * b.value + a.value * b.slope,
            a.bend * b.value + 2 * a.slope * b.slope + a.value * b.bend};
}

Taylor apply(Op op, Taylor a, Taylor b) {
    const double x = a.value;
    const double y = apply(op, x, b.value);
    const auto chain = [&](double first, double second) {
        return Taylor{y, first * a.slope, second * a.slope * a.slope + first * a.bend};
    };
    switch (op) {
    case Op::Add: return {y, a.slope + b.slope, a.bend + b.bend};
    case Op::Subtract: return {y, a.slope - b.slope, a.bend - b.bend};
    case Op::Multiply: return product(a, b);
    case Op::Divide: {
        const double slope = (a.slope - y * b.slope) / b.value;
        return {y, slope, (a.bend - 2 * slope * b.slope - y * b.bend) / b.value};
    }
    case Op::Power:
        if (const double n = b.value; b.slope == 0 && b.bend == 0) {
            if (n == 2) return product(a, a);
            return chain(n == 0 ? 0 : n * std::pow(x, n - 1), n == 0 || n == 1 ? 0 : n * (n - 1) * std::pow(x, n - 2));
        }
        a = product(b, apply(Op::Ln, a, {}));
        return chain(y, y);
    case Op::Min:
    case Op::Max: return y == x ? a : Taylor{y, b.slope, b.bend};
    case Op::Negate: return chain(-1, 0);
    case Op::Sqrt: return chain(0.5 / y, -0.25 / (x * y));
    case Op::Abs: return chain(x < 0 ? -1 : 1, 0);
    case Op::Exp: return chain(y, y);
    case Op::Ln: return chain(1 / x, -1 / (x * x));
    case Op::Sin: return chain(std::cos(x), -y);
    case Op::Cos: return chain(-std::sin(x), -y);
    case Op::Tan: return chain(1 + y * y, 2 * y * (1 + y * y));
    case Op::Asin: return chain(1 / std::sqrt(1 - x * x), x / std::pow(1 - x * x, 1.5));
    case Op::Acos: return chain(-1 / std::sqrt(1 - x * x), -x / std::pow(1 - x * x, 1.5));
    case Op::Atan: return chain(1 / (1 + x * x), -2 * x / ((1 + x * x) * (1 + x * x)));
    case Op::Sind: return chain(degree * direction(x).x, -degree * degree * y);
    case Op::Cosd: return chain(-degree * direction(x).y, -degree * degree * y);
    case Op::Tand: return chain(degree * (1 + y * y), 2 * degree * degree * y * (1 + y * y));
    default: return a;
    }
}

/// The range of an operation that runs one way in each operand.
Interval atCorners(Op op, Interval a, Interval b) {
    const std::array values{apply(op, a.low, b.low), apply(op, a.low, b.high), apply(op, a.high, b.low),
                            apply(op, a.high, b.high)};
    if (std::any_of(values.begin(), values.end(), [](double value) { return std::isnan(value); })) return unbounded;
    return {*std::min_element(values.begin(), values.end()), *std::max_element(values.begin(), values.end())};
}

Interval clamped(Interval a, double low, double high) {
    return {std::clamp(a.low, low, high), std::clamp(a.high, low, high)};
}

bool holdsZero(Interval a) {
    return a.low <= 0 && a.high >= 0;
}

/// Whether the interval holds `phase` plus a whole number of periods, allowing for the rounding of pi.
bool holdsPhase(Interval a, double phase, double period) {
    const double slack = 4 * epsilon * std::max(std::abs(a.low), std::abs(a.high));
    return phase + period * std::ceil((a.low - slack - phase) / period) <= a.high + slack;
}

Interval apply(Op op, Interval a, Interval b) {
    const auto inRadians = [&](Op radianOp) { return apply(radianOp, Interval{a.low * degree, a.high * degree}, b); };
    switch (op) {
    case Op::Divide: return holdsZero(b) ? unbounded : atCorners(op, a, b);
    case Op::Power: {
        const bool whole = b.low == b.high && b.low == std::floor(b.low);
        if (!whole) a = clamped(a, 0, infinity);
        if (!holdsZero(a)) return atCorners(op, a, b);
        if (b.low < 0) return unbounded;
        const Interval range = atCorners(op, a, b);
        return b.high == 0 ? range : Interval{std::min(range.low, 0.0), range.high};
    }
    case Op::Abs: return holdsZero(a) ? Interval{0, std::max(-a.low, a.high)} : atCorners(op, a, b);
    case Op::Sqrt:
    case Op::Ln: return atCorners(op, clamped(a, 0, infinity), b);
    case Op::Asin:
    case Op::Acos: return atCorners(op, clamped(a, -1, 1), b);
    case Op::Sin:
    case Op::Cos: {
        if (!(a.high - a.low < 2 * pi)) return {-1, 1};
        const double crest = op == Op::Sin ? pi / 2 : 0;
        const Interval range = atCorners(op, a, b);
        return {holdsPhase(a, crest + pi, 2 * pi) ? -1 : range.low, holdsPhase(a, crest, 2 * pi) ? 1 : range.high};
    }
    case Op::Tan: return holdsPhase(a, pi / 2, pi) ? unbounded : atCorners(op, a, b);
    case Op::Sind: return inRadians(Op::Sin);
    case Op::Cosd: return inRadians(Op::Cos);
    case Op::Tand: return inRadians(Op::Tan);
    default: return atCorners(op, a, b);
    }
}

template <class Number, class Lift>
Number run(const std::vector<Node>& nodes, const std::array<Number, 2>& variables, const Lift& constant) {
    thread_local std::vector<Number> values;
    if (values.size() < nodes.size()) values.resize(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Node& node = nodes[i];
        if (node.op == Op::Number) values[i] = constant(node.number);
        else if (node.op == Op::Variable) values[i] = variables[node.number == 0 ? 0 : 1];
        else values[i] = apply(node.op, values[node.first], node.second < 0 ? Number{} : values[node.second]);
    }
    return values[nodes.size() - 1];
}

Node boundName(const Formula& formula, const Node& node, const Scope& scope, const Function::Variables& variables) {
    std::string_view name = formula.textOf(node);
    if (name == variables[0] || name == variables[1])
        return {.op = Op::Variable, .number = name == variables[0] ? 0.0 : 1.0};
    if (const auto found = scope.names.find(name); found != scope.names.end()) return {.number = found->second};
    if (name == "pi" || name == "π") return {.number = pi};
    if (name.size() > 2 && trimmed(std::string_view(formula.text()).substr(node.end)).starts_with('('))
        refuse(Code::UnknownFunction, {std::string(name)});
    // Of kx, it is k that has no value.
    if (name.size() == 2 && (name.substr(1) == variables[0] || name.substr(1) == variables[1])) name.remove_suffix(1);
    refuse(Code::UnknownName, {std::string(name)});
}

}  // namespace

double applied(Op op, double a, double b) {
    return apply(op, a, b);
}

Function::Function(const Formula& given, const Scope& scope, const Variables& variables, const Wanted& wanted) {
    const std::string& text = given.text();
    if (given.isEquation()) refuse(Code::FormulaSyntax, {text, text.substr(text.find('='))});
    std::optional<Reading> reading;
    const Formula& formula = needsReading(given, scope, variables)
                                 ? reading.emplace(Reading::of(given, scope, variables, wanted)).usable()
                                 : given;
    std::vector<int> places;
    places.reserve(formula.nodes().size());
    for (Node node : formula.nodes()) {
        if (node.op == Op::Name) {
            node = boundName(formula, node, scope, variables);
        } else if (node.op == Op::Number) {
            if (node.hasUnit()) node.number = units::times(node.number, formula.unitOf(node).size);
        } else {
            node.first = places[node.first];
            if (node.second >= 0) node.second = places[node.second];
            const Node& last = nodes_[std::max(node.first, node.second)];
            // Constant operands are the last nodes in the list, and fold into one.
            if (nodes_[node.first].op == Op::Number && last.op == Op::Number) {
                const double value = apply(node.op, nodes_[node.first].number, last.number);
                // A division by zero stays undefined, even where a later step would make it finite again.
                nodes_.resize(node.first);
                node = {.number = std::isfinite(value) ? value : std::nan("")};
            }
        }
        places.push_back(static_cast<int>(nodes_.size()));
        nodes_.push_back(node);
    }
}

Function Function::of(const Value& value, const Scope& scope, const Variables& variables, const Wanted& wanted) {
    return value.formula() != nullptr ? Function(*value.formula(), scope, variables, wanted)
                                      : Function(value.in(scope));
}

double Function::operator()(double first, double second) const {
    return run<double>(nodes_, {first, second}, [](double number) { return number; });
}

Taylor Function::taylorAt(double first) const {
    return run<Taylor>(nodes_, {Taylor{first, 1, 0}, Taylor{}}, [](double number) { return Taylor{number}; });
}

Interval Function::boundsOver(Interval first) const {
    return run<Interval>(nodes_, {first, Interval{}}, [](double number) { return Interval{number, number}; });
}

std::vector<Function> Function::cornerGuards() const {
    std::vector<Function> guards;
    for (const Node& node : nodes_) {
        const bool choice = node.op == Op::Min || node.op == Op::Max;
        const bool root = node.op == Op::Sqrt || (node.op == Op::Power &&
                                                  nodes_[node.second].number != std::floor(nodes_[node.second].number));
        if (!choice && !root && node.op != Op::Abs && node.op != Op::Asin && node.op != Op::Acos) continue;
        Function guard;
        guard.nodes_.assign(nodes_.begin(), nodes_.begin() + (choice ? node.second : node.first) + 1);
        if (choice) guard.nodes_.push_back({Op::Subtract, node.first, node.second});
        // The inverse sine and cosine have their corners where the argument is 1 or -1.
        if (node.op == Op::Asin || node.op == Op::Acos) {
            guard.nodes_.push_back({Op::Multiply, node.first, node.first});
            guard.nodes_.push_back({.number = 1});
            guard.nodes_.push_back({Op::Subtract, node.first + 2, node.first + 1});
        }
        guards.push_back(std::move(guard));
    }
    return guards;
}

}  // namespace gyradius
