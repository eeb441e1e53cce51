#pragma once

#include "core/formula/expr.h"
#include "core/formula/function.h"
#include "core/geometry/point.h"

namespace gyradius {

/// A part of a curve on which one coordinate is a formula of the other.
struct Branch {
    Axis variable = Axis::X;
    Expr graph{};
    std::vector<Expr> conditions{};  ///< It exists only where none of these is negative.

    bool isStraight() const;
};

/// The graph line + factor √radicand. The line is of the first degree at most, and the radicand a parabola that opens
/// downward.
struct HalfEllipse {
    Expr line{};
    Expr factor{};
    Expr radicand{};

    static std::optional<HalfEllipse> of(const Branch& branch);
};

/// The letter of an axis as a variable, with that sample value.
Expr variableAlong(Axis axis, double sample);

/// All the curve on which a formula of x and y is zero, as graphs over that axis. Lines across the axis are graphs
/// over the other. Nothing if the formula cannot be solved that way.
std::optional<std::vector<Branch>> branchesOver(const Expr& equation, Axis variable);
/// Likewise, over whichever axis gives the simpler graphs.
std::optional<std::vector<Branch>> branchesOf(const Expr& equation);

/// The coefficients, the constant term first. Nothing unless the formula is a polynomial in that variable.
std::optional<std::vector<Expr>> coefficientsOf(const Expr& formula, const Expr& variable);

/// Whether some part without a variable has no finite value, as 1/0 has none.
bool hasUndefinedPart(const Expr& formula);

/// A formula of one variable, with its quantities at their present values.
Function functionOf(const Expr& formula);

}  // namespace gyradius
