// Solves an equation of x and y for one of them, and keeps every solution. A letter that occurs once is isolated by
// undoing each operation in turn. Otherwise the equation must be linear or quadratic in a power of that letter.

#include "core/formula/branches.h"

#include <numeric>

namespace gyradius {
namespace {

using Coefficients = std::vector<Expr>;

constexpr std::size_t highestPower = 12;
constexpr std::size_t mostBranches = 16;
/// In numbers, letters and signs. Multiplying out can double a formula at each step.
constexpr double longestBranch = 4000;

bool hasVariable(const Expr& e) {
    return e.kind() == Expr::Kind::Variable ||
           (e.kind() == Expr::Kind::Operation && (hasVariable(e.first()) || hasVariable(e.second())));
}

bool vanishes(const Expr& e) {
    return e.value() == 0 && !hasVariable(e);
}

std::optional<Coefficients> productOfPolynomials(const Coefficients& a, const Coefficients& b) {
    if (a.size() + b.size() - 2 > highestPower) return std::nullopt;
    Coefficients product(a.size() + b.size() - 1);
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t k = 0; k < b.size(); ++k) product[i + k] = product[i + k] + a[i] * b[k];
    }
    const bool swollen = std::ranges::any_of(product, [](const Expr& e) { return e.length() > longestBranch; });
    return swollen ? std::nullopt : std::optional(product);
}

std::optional<Coefficients> expanded(const Expr& e, const Expr& variable) {
    if (!e.holds(variable)) return Coefficients{e};
    if (e.kind() == Expr::Kind::Variable) return Coefficients{0, 1};
    std::optional<Coefficients> a = expanded(e.first(), variable);
    const std::optional<Coefficients> b = a ? expanded(e.second(), variable) : std::nullopt;
    if (!a || !b) return std::nullopt;
    switch (e.op()) {
    case Op::Multiply: return productOfPolynomials(*a, *b);
    case Op::Add:
    case Op::Subtract:
        a->resize(std::max(a->size(), b->size()));
        for (std::size_t i = 0; i < b->size(); ++i) (*a)[i] = Expr::of(e.op(), (*a)[i], (*b)[i]);
        return a;
    case Op::Negate:
    case Op::Divide:
        if (b->size() > 1) return std::nullopt;
        for (Expr& term : *a) term = term.is(0) ? term : Expr::of(e.op(), term, e.second());
        return a;
    case Op::Power: {
        const double power = e.second().value();
        if (hasVariable(e.second()) || power != std::floor(power) || power < 0 || power > highestPower)
            return std::nullopt;
        std::optional<Coefficients> product = Coefficients{1};
        for (int i = 0; i < power && product; ++i) product = productOfPolynomials(*product, *a);
        return product;
    }
    default: return std::nullopt;
    }
}

class BranchSolver {
public:
    explicit BranchSolver(Axis variable) : variable_(variable), unknown_(variableAlong(across(variable), 0)) {}

    /// Adds the branches on which `side` equals `wanted`. Returns whether those are all.
    bool solve(const Expr& side, const Expr& wanted, const std::vector<Expr>& conditions = {}) {
        if (branches.size() >= mostBranches || wanted.length() > longestBranch || !side.holds(unknown_)) return false;
        if (side.kind() == Expr::Kind::Variable) {
            branches.push_back({variable_, wanted, conditions});
            return true;
        }
        const bool inFirst = side.first().holds(unknown_);
        if (inFirst != side.second().holds(unknown_)) return invert(side, inFirst, wanted, conditions);
        if (side.is(Op::Multiply) && vanishes(wanted))
            return solve(side.first(), 0, conditions) && solve(side.second(), 0, conditions);
        return solvePolynomial(side - wanted, conditions);
    }

    std::vector<Branch> branches;
    std::vector<Expr> divisors;  ///< Dividing by one loses the lines on which it is zero.

private:
    bool invert(const Expr& side, bool inFirst, const Expr& wanted, std::vector<Expr> conditions) {
        const Expr& inner = inFirst ? side.first() : side.second();
        const Expr& other = inFirst ? side.second() : side.first();
        const auto is = [&](const Expr& value) { return solve(inner, value, conditions); };
        if (side.is(Op::Sqrt) || side.is(Op::Abs)) conditions.push_back(wanted);
        switch (side.op()) {
        case Op::Add: return is(wanted - other);
        case Op::Subtract: return is(inFirst ? wanted + other : other - wanted);
        case Op::Multiply: divisors.push_back(other); return !vanishes(other) && is(wanted / other);
        case Op::Divide: return is(inFirst ? wanted * other : other / wanted);
        case Op::Negate: return is(-wanted);
        case Op::Sqrt: return is(squared(wanted));
        case Op::Abs: return is(wanted) && is(-wanted);
        case Op::Exp: return is(Expr::of(Op::Ln, wanted));
        case Op::Ln: return is(Expr::of(Op::Exp, wanted));
        case Op::Power:
            return inFirst ? takeRoot(inner, other, wanted, conditions)
                           : is(Expr::of(Op::Ln, wanted) / Expr::of(Op::Ln, other));
        default: return false;
        }
    }

    bool takeRoot(const Expr& base, const Expr& power, const Expr& wanted, std::vector<Expr> conditions) {
        const double n = power.value();
        if (hasVariable(power) || n == 0) return false;
        if (n < 0) return takeRoot(base, -power, 1 / wanted, conditions);
        if (n == 1 || vanishes(wanted)) return solve(base, wanted, conditions);
        const auto root = [&](const Expr& value) { return n == 2 ? squareRoot(value) : raised(value, 1 / power); };
        if (n != std::floor(n)) {
            conditions.push_back(wanted);
            return solve(base, root(wanted), conditions);
        }
        // A fractional power has no value below zero, so an odd root is two branches as well.
        return solve(base, root(wanted), conditions) &&
               solve(base, -root(std::fmod(n, 2) == 0 ? wanted : -wanted), conditions);
    }

    bool solvePolynomial(const Expr& sum, const std::vector<Expr>& conditions) {
        const Coefficients terms = coefficientsOf(sum, unknown_).value_or(Coefficients{});
        if (terms.size() < 2) return false;
        std::size_t lowest = 0;
        while (vanishes(terms[lowest])) ++lowest;
        std::size_t step = 0;
        for (std::size_t i = lowest; i < terms.size(); ++i)
            step = vanishes(terms[i]) ? step : std::gcd(step, i - lowest);
        divisors.push_back(terms.back());
        if (lowest > 0 && !solve(unknown_, 0, conditions)) return false;
        if (step == 0) return true;
        const Expr power = raised(unknown_, static_cast<double>(step));
        const Expr& a = terms.back();
        const Expr& b = terms[lowest + step];
        const Expr& c = terms[lowest];
        if (lowest + step + 1 == terms.size()) return solve(power, -c / b, conditions);
        if (lowest + 2 * step + 1 != terms.size()) return false;
        const Expr spread = squareRoot(squared(b) - 4 * a * c);
        return solve(power, (spread - b) / (2 * a), conditions) && solve(power, (-spread - b) / (2 * a), conditions);
    }

    Axis variable_;
    Expr unknown_;
};

/// Whether the equation holds all along a line on which that coordinate is constant.
bool holdsAlong(const Expr& equation, Axis axis, double level) {
    const Expr fixed = variableAlong(axis, 0);
    return std::ranges::all_of(std::array{0.587, 2.413}, [&](double place) {
        return equation.evaluated([&](const Expr& leaf) {
            return leaf.isQuantity() ? leaf.value() : leaf.isIdentical(fixed) ? level : place;
        }) == 0;
    });
}

/// The first square root that holds a variable.
std::optional<Expr> squareRootIn(const Expr& e) {
    if (e.kind() != Expr::Kind::Operation || !hasVariable(e)) return std::nullopt;
    if (e.is(Op::Sqrt) || (e.is(Op::Power) && e.second().value() == 0.5 && !hasVariable(e.second()))) return e;
    const std::optional<Expr> first = squareRootIn(e.first());
    return first ? first : squareRootIn(e.second());
}

Expr withSubstitute(const Expr& e, const Expr& part, const Expr& substitute) {
    if (e.isIdentical(part)) return substitute;
    if (e.kind() != Expr::Kind::Operation) return e;
    return Expr::of(e.op(), withSubstitute(e.first(), part, substitute), withSubstitute(e.second(), part, substitute));
}

/// Whether the graph is a conic's that turns vertical, where its root ends. A hyperbola need not, over its other axis.
bool turnsVertical(const Branch& branch) {
    const std::optional<Expr> root = squareRootIn(branch.graph);
    const auto terms = root ? coefficientsOf(root->first(), variableAlong(branch.variable, 0)) : std::nullopt;
    return terms && terms->size() == 3 && (squared((*terms)[1]) - 4 * (*terms)[0] * (*terms)[2]).value() > 0;
}

/// Few branches count most, and then graphs that are easy to follow.
std::size_t effortOf(const std::vector<Branch>& branches) {
    std::size_t effort = 0;
    for (const Branch& branch : branches)
        effort += 4 * (1 + branch.conditions.size()) + (branch.isStraight() ? 0 : turnsVertical(branch) ? 2 : 1);
    return effort;
}

/// Returns the place of the formula's root. A part without a variable folds into one number.
int appendNodes(std::vector<Node>& nodes, const Expr& e) {
    const std::size_t start = nodes.size();
    Node node{.op = e.kind() == Expr::Kind::Variable ? Op::Variable : Op::Number};
    if (e.kind() == Expr::Kind::Operation) {
        const int first = appendNodes(nodes, e.first());
        const int second = e.isBinary() ? appendNodes(nodes, e.second()) : -1;
        if (nodes[first].op == Op::Number && nodes.back().op == Op::Number) nodes.resize(start);
        else node = {e.op(), first, second};
    }
    if (node.op == Op::Number) node.number = e.value();
    nodes.push_back(node);
    return static_cast<int>(nodes.size()) - 1;
}

}  // namespace

Expr variableAlong(Axis axis, double sample) {
    return Expr::variable(axis == Axis::X ? "x" : "y", sample);
}

std::optional<std::vector<Expr>> coefficientsOf(const Expr& formula, const Expr& variable) {
    std::optional<Coefficients> terms = expanded(formula, variable);
    while (terms && terms->size() > 1 && vanishes(terms->back())) terms->pop_back();
    return terms;
}

bool Branch::isStraight() const {
    const std::optional<Coefficients> terms = coefficientsOf(graph, variableAlong(variable, 0));
    return terms && terms->size() <= 2;
}

std::optional<HalfEllipse> HalfEllipse::of(const Branch& branch) {
    const std::optional<Expr> root = squareRootIn(branch.graph);
    const auto restricts = [](const Expr& condition) { return hasVariable(condition) || condition.value() < 0; };
    if (!root || std::ranges::any_of(branch.conditions, restricts)) return std::nullopt;
    const Expr letter = Expr::variable("root", 1);
    const auto outer = coefficientsOf(withSubstitute(branch.graph, *root, letter), letter);
    const auto inner = coefficientsOf(root->first(), variableAlong(branch.variable, 0));
    if (!outer || outer->size() != 2 || hasVariable(outer->back()) ||
        !Branch{branch.variable, outer->front()}.isStraight() || !inner || inner->size() != 3 ||
        !(inner->back().value() < 0))
        return std::nullopt;
    return HalfEllipse{outer->front(), outer->back(), root->first()};
}

std::optional<std::vector<Branch>> branchesOver(const Expr& equation, Axis variable) {
    BranchSolver solver(variable);
    if (!solver.solve(equation, 0)) return std::nullopt;
    for (const Expr& divisor : solver.divisors) {
        BranchSolver lines(across(variable));
        lines.solve(divisor, 0);
        for (const Branch& line : lines.branches) {
            if (holdsAlong(equation, variable, line.graph.value())) solver.branches.push_back(line);
        }
    }
    return solver.branches;
}

std::optional<std::vector<Branch>> branchesOf(const Expr& equation) {
    if (equation.is(Op::Multiply) && hasVariable(equation.first()) && hasVariable(equation.second())) {
        std::optional<std::vector<Branch>> first = branchesOf(equation.first());
        const std::optional<std::vector<Branch>> second = first ? branchesOf(equation.second()) : std::nullopt;
        if (!first || !second || first->size() + second->size() > mostBranches) return std::nullopt;
        first->insert(first->end(), second->begin(), second->end());
        return first;
    }
    const std::optional<std::vector<Branch>> overX = branchesOver(equation, Axis::X);
    const std::optional<std::vector<Branch>> overY = branchesOver(equation, Axis::Y);
    return overX && (!overY || effortOf(*overX) <= effortOf(*overY)) ? overX : overY;
}

bool hasUndefinedPart(const Expr& formula) {
    if (!std::isfinite(formula.value()) && !hasVariable(formula)) return true;
    if (formula.is(Op::Divide) && vanishes(formula.second())) return true;
    return formula.kind() == Expr::Kind::Operation &&
           (hasUndefinedPart(formula.first()) || hasUndefinedPart(formula.second()));
}

Function functionOf(const Expr& formula) {
    std::vector<Node> nodes;
    appendNodes(nodes, formula);
    return Function(std::move(nodes));
}

}  // namespace gyradius
