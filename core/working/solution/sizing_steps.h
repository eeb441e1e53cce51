
#pragma once

#include "core/working/solution/lines.h"

namespace gyradius {

/// A sizing as a problem: what is unknown, how that is asked, and the chapter that finds it.
struct SizingSteps {
    std::vector<Expr> unknowns{};
    std::set<std::size_t> open{};     ///< The unknowns, and the quantities that depend on them.
    std::vector<std::size_t> ends{};  ///< The quantities of its conditions.
    /// The working up to the conditions is set in these, and the chapter follows it. Without them the chapter comes
    /// first, and the working checks it.
    std::optional<Letters> letters{};
    bool choosesRolledSize = false;
    std::vector<Block> question{};
    std::vector<Block> chapter{};

    /// Nothing unless the last sizing still holds. `asked` are the reader's letters, or null.
    static std::optional<SizingSteps> of(Worksheet& sheet, const Letters* asked, const SolutionOptions& options);
};

}  // namespace gyradius
