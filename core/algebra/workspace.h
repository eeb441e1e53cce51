#pragma once

#include "core/algebra/factors.h"
#include "core/formula/expr.h"

#include <chrono>
#include <ginac/ex.h>
#include <ginac/numeric.h>
#include <ginac/operators.h>
#include <ginac/symbol.h>
#include <mutex>

namespace gyradius::algebra {

/// By weightOf. Nobody would read a heavier formula.
inline constexpr std::size_t heaviestWritten = 260;

/// Thrown where a formula grows past all use, or time is up.
struct Swollen : std::exception {};
/// Thrown where there is no closed form.
struct Unsolved : std::exception {};

/// Exclusive use of GiNaC, which is not thread-safe. No expression may outlive it.
class Workspace {
public:
    explicit Workspace(double seconds);
    ~Workspace();
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;

    /// What follows may take that long, within the time allowed for all.
    void allow(double seconds);

    /// Its letters have the signs of their values, and its roots are reduced.
    ex read(const Expr& formula);
    /// From now on that quantity stands for this.
    void define(std::size_t id, const ex& formula) { defined_[id] = {formula, hasReadDecimal}; }
    /// With like terms gathered and common factors cancelled.
    static ex tidied(const ex& formula);
    /// In the same order every time, which GiNaC's own is not.
    Expr written(const ex& formula) const;
    /// Whether it would pass off the figures of a rounded number as an exact fraction.
    bool showsRounding(const ex& formula) const;
    double valueOf(const ex& formula) const;
    ex power(const ex& base, const ex& exponent) const;
    ex function(Op op, const ex& argument) const;

    std::function<std::string(std::size_t)> nameOf{};
    bool keepsDecimals = false;  ///< Once a decimal has been read, fractions that end are written as decimals.
    bool hasReadDecimal = false;
    bool keepsDegrees =
        false;  ///< An angle in degrees is one letter with its factor π/180, so that the two never part.

    /// The quantity or variable that a symbol stands for.
    const Expr& leafOf(const ex& symbol) const;

private:
    ex letterOf(const Expr& leaf);
    bool hasVariable(const ex& formula) const;
    ex radiansOf(const Expr& degrees);
    /// With the magnitude of each letter.
    double valueForPositiveLetters(const ex& formula) const;

    std::unique_lock<std::mutex> turn_;
    std::chrono::steady_clock::time_point start_;
    std::chrono::steady_clock::time_point end_;
    std::vector<std::pair<ex, Expr>> letters_;
    std::map<std::size_t, std::pair<ex, bool>> defined_;  ///< With whether it came from a decimal.

    bool hasReadRounded_ = false;
};

Op operationOf(const ex& function);
/// Throws Unsolved beyond what a course needs.
ex integralOf(Workspace& workspace, const ex& integrand, const ex& variable);

}  // namespace gyradius::algebra
