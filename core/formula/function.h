#pragma once

#include "core/formula/formula.h"

namespace gyradius {

/// A value with its first two derivatives.
struct Taylor {
    double value = 0;
    double slope = 0;
    double bend = 0;
};

/// Bounds on a value, to within rounding.
struct Interval {
    double low = 0;
    double high = 0;
};

/// The value of one operation. `b` counts only where it takes two operands.
double applied(Op op, double a, double b);

/// A formula with its parameters put in, as a function of up to two variables.
class Function {
public:
    using Variables = gyradius::Variables;

    explicit Function(double constant = 0) : nodes_{{.number = constant}} {}
    /// From a tree of numbers, variables and operations, whose constant parts are folded.
    explicit Function(std::vector<Node> nodes) : nodes_(std::move(nodes)) {}
    Function(const Formula& formula, const Scope& scope, const Variables& variables,
             const Wanted& wanted = units::length);
    static Function of(const Value& value, const Scope& scope, const Variables& variables,
                       const Wanted& wanted = units::length);

    bool isConstant() const { return nodes_.size() == 1 && nodes_[0].op == Op::Number; }
    double operator()(double first, double second = 0) const;
    Taylor taylorAt(double first) const;
    /// Holds every value taken over the range. It is infinite if a pole may lie there.
    Interval boundsOver(Interval first) const;
    /// The expressions at whose zeros this function may have a corner or a cusp.
    std::vector<Function> cornerGuards() const;

private:
    std::vector<Node> nodes_;
};

}  // namespace gyradius
