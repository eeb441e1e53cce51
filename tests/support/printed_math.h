
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>

#include "core/working/typesetting/math_tree.h"

namespace gyradius::test {

/// One side of an equation, as a reader with a calculator finds it. A degree sign counts as π/180.
struct PrintedSide {
    double number = 0;  ///< Without its units.
    double inSi = 0;    ///< With them.
    bool hasUnits = false;
    double largestTerm = 0;  ///< Of any sum in it, without units.
    double lastFigure = 0;   ///< One unit in its last place, if it is a single number. Otherwise zero.
};

/// Works out mathematics from the digits that are printed. It knows nothing of the formula that they came from.
struct Calculator {
    int figures = 4;
    std::map<std::string, double> symbols{};  ///< By `spellingOf`.

    /// Nothing if it holds another symbol, an integral or a sum over rows.
    std::optional<PrintedSide> valueOf(std::span<const math::Item> items) const;
};

std::string spellingOf(std::span<const math::Item> items);

}  // namespace gyradius::test
