#pragma once

#include "core/formula/formula.h"

namespace gyradius {

/// Gives each unit that stands alone to what it belongs to. After a quotient that is the divisor where this gives the
/// right dimension, with plain parameters counted as lengths, as in x^2/40 mm. Otherwise it is the whole term, as in
/// 45/2 kN*m. After a term whose parameters give it that dimension already, the unit only names it.
Formula withUnitsPlaced(const Formula& formula, const Scope& scope, std::optional<units::Dimension> wanted);

/// The dimension of a formula if its plain parameters are lengths, and every unit after a quotient is the divisor's.
/// Nothing for a plain number, and where a power is not whole.
std::optional<units::Dimension> dimensionWithLengths(const Formula& formula, const Scope& scope);

/// Nothing if one of its powers would not be whole, or absurdly high.
std::optional<units::Dimension> raisedDimension(units::Dimension dimension, double exponent);

/// The value of each node that has only plain numbers under it, and not a number for the others.
std::vector<double> constantsOf(const Formula& formula);

}  // namespace gyradius
