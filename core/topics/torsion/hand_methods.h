
#pragma once

#include "core/topics/torsion/thin_walls.h"

/// Each of these works the section by one of the course's methods if that suits it, and otherwise adds nothing.
namespace gyradius::torsion {

/// A round or an elliptic shaft, or concentric ones that are bonded. Shows the constant and the stress as results.
/// `torque` is 0 if there is none.
bool workShaft(Worksheet& sheet, const Expr& torque);

struct ThinWorking {
    ThinWalled shown{};
    /// The same formula with the walls measured in another usual way, as plain numbers.
    std::optional<ThinWalled> otherwise{};
};

/// Finds the walls of an open section, or of one cell.
std::optional<ThinWorking> workThinSection(Worksheet& sheet, const Conclusion& showConstant);

/// With the sizes that formulas set spelt out, since the parts' own lines may not be shown.
Expr inGivens(const Graph& graph, const Expr& formula);

}  // namespace gyradius::torsion
