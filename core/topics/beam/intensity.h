#pragma once

#include "core/formula/formula.h"
#include "core/topics/beam/polynomial.h"

namespace gyradius::beam {

/// A distributed load over one stretch, as a force per length.
struct LoadPiece {
    double from = 0;
    double to = 0;
    Polynomial intensity{};
};

/// A typed w(x) between two places. A polynomial is one piece. Any other formula is cut into Gauss panels, on each of
/// which a polynomial equals it to within rounding. Throws Unanswerable where it has no finite value, naming the load
/// by `number`.
std::vector<LoadPiece> piecesOf(const Value& formula, const Scope& scope, double from, double to, std::size_t number);

}  // namespace gyradius::beam
