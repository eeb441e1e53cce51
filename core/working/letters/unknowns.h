
#pragma once

#include "core/working/letters/letters.h"

/// The parameters that a sizing found are the unknowns of its problem.
namespace gyradius {

/// None if one is no plain parameter any more.
std::vector<Expr> unknownsOf(const Worksheet& sheet);
/// The unknowns, and the quantities that depend on them.
std::set<std::size_t> dependingOn(const Graph& graph, const std::vector<Expr>& unknowns);

/// What leads to these quantities, as formulas of the unknowns. Loads and other parameters stay letters, and all other
/// sizes are put in as numbers. What does not depend on an unknown has no entry.
Letters inUnknowns(const Worksheet& sheet, const std::vector<std::size_t>& ends);

/// Each unknown with its formula. None unless they all have a closed form.
std::vector<std::pair<Expr, Expr>> solvedSizing(const Worksheet& sheet, const Letters& letters);

}  // namespace gyradius
