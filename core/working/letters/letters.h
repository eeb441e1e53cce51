#pragma once

#include "core/algebra/algebra.h"
#include "core/working/chapters/worksheet.h"

namespace gyradius {

/// The quantities of a worksheet, simplified rather than evaluated. They are formulas of the plain parameters.
struct Letters {
    std::map<std::size_t, algebra::Simplified> ofQuantity{};
    /// The results and the worksheet's functions, under their keys. Each has been held against the exact result.
    std::vector<std::pair<std::string, Expr>> ofKey{};
    /// The parameters that a sizing found, in the others.
    std::vector<std::pair<Expr, Expr>> sized{};

    /// The quantities that depend on a size which is still to be found. Their lines give no value.
    std::set<std::size_t> open{};

    std::map<std::size_t, Expr> inRadians{};  ///< Where that makes a difference.

    /// Null if it has no formula.
    const Expr* find(std::size_t id) const;
    /// As people write it, with angles in radians: r sin α / α.
    const Expr* shown(std::size_t id) const;
    algebra::Obstacle obstacleOf(std::size_t id) const;

    /// `ends` are the quantities wanted. With `steps`, so is all that leads to them. The worksheet must be for any
    /// values.
    static Letters of(const Worksheet& sheet, const std::vector<std::size_t>& ends, bool steps);
};

/// Every result in letters, as text in the language of section files and as mathematics. One that has no formula has
/// the obstacle instead.
struct ResultInLetters {
    std::string key{};
    std::string text{};
    std::string markup{};
    algebra::Obstacle obstacle = algebra::Obstacle::None;
    bool hasLetters = false;
    bool worthShowing = false;  ///< It says more than the number, and can be read in the unit that people see.
};
/// With a `unit`, each text gives its result in that unit. The parameters stay in the file's.
std::vector<ResultInLetters> resultsInLetters(const Document& document, const Results& results,
                                              const Notation& notation = {}, std::optional<Unit> unit = {});

/// "≈ 0.1098 r⁴" for a formula whose constant factor is not a whole number, as mathematics. Otherwise empty.
std::string roundedForm(const Expr& formula, const Graph& graph);

}  // namespace gyradius
