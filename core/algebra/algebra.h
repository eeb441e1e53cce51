#pragma once

#include "core/formula/expr.h"

/// Exact algebra. Quantities and variables are letters, with the signs of their present values. Any thread may call
/// these, and they take turns. Each gives nothing where there is no closed form, or where finding one takes too long.
namespace gyradius::algebra {

/// While one lasts, this thread's algebra shares that many seconds. Of several, the tightest counts.
class Budget {
public:
    explicit Budget(double seconds);
    ~Budget();
    Budget(const Budget&) = delete;
    Budget& operator=(const Budget&) = delete;

private:
    double outer_;
};

/// As a textbook would write it, and the same every time. Decimals stay decimals, and degrees stay degrees.
std::optional<Expr> simplified(const Expr& formula);
/// The same in whole numbers: 12.7 is 127/10.
std::optional<Expr> inFractions(const Expr& formula);
std::optional<Expr> derivative(const Expr& formula, const Expr& variable);
/// It has been differentiated again as a check.
std::optional<Expr> antiderivative(const Expr& formula, const Expr& variable);
/// The value of `unknown`, a quantity or a variable, at which the formula is zero. Its present value picks the root.
std::optional<Expr> rootOf(const Expr& formula, const Expr& unknown);

/// Why a quantity has no formula.
enum class Obstacle { None, NoClosedForm, TooLong };

struct Definition {
    std::size_t id = 0;
    std::optional<Expr> formula{};  ///< Of letters and of earlier definitions. Empty if there is none.
    bool wanted = true;             ///< Otherwise it only serves later ones.
};

struct Simplified {
    Expr formula{};
    Obstacle obstacle = Obstacle::None;
};

/// Each definition with the earlier ones put in. Stops after `mostSeconds`, and leaves the rest as too long.
std::vector<Simplified> simplifiedInTurn(const std::vector<Definition>& definitions,
                                         const std::function<std::string(std::size_t)>& nameOf,
                                         bool keepsDecimals = false);

inline constexpr double mostSeconds = 1.5;

}  // namespace gyradius::algebra
