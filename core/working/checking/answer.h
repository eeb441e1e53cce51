#pragma once

#include "core/results/rows.h"

#include <cmath>

namespace gyradius {

/// A hand result.
struct Answer {
    double value = 0;     ///< In the document's units, as the rows have it.
    double rounding = 0;  ///< Half a unit in its last typed place.
    /// It looks like 15,691 in English or 15.691 in German: a decimal, unless the result is nearer a thousand times
    /// that.
    bool mayGroup = false;
    std::string unit{};                    ///< That it was read in, such as "cm^4" or "MPa". Empty for a plain number.
    double factor = 1;                     ///< From that unit to the document's.
    std::optional<Formula> formula{};      ///< If it is given in the parameters.
    std::vector<std::string> inRadians{};  ///< The parameters that are angles, if the formula takes them in radians.

    /// A thousand where a lone mark must group thousands for it to come near the right value, and else one.
    double scaleNear(double right) const {
        return mayGroup && std::abs(value * 1000) < 30 * std::abs(right) ? 1000 : 1;
    }
    /// At other parameters. Not a number where the formula has no value.
    double valueIn(Scope scope) const;
};

/// What an answer means where it does not say.
struct Answering {
    std::optional<Unit> unit{};  ///< The document's if empty.
    bool asShown = false;        ///< A stress is in MPa or ksi, and a weight in the document's unit of force.
    double productSign = 1;
    char decimalMark = '.';  ///< That of the user's language.
};

/// A number without a unit, or a sum that gives one.
Answer readPlainNumber(std::string_view typed, const Scope& scope, char decimalMark);

/// Reads "80.8", "80,8", "34.25e6" or "34.25 × 10^6", perhaps with a unit such as "cm^4" or "MPa", or a formula.
/// Refuses a key that is not a result, and a unit of another kind.
Answer readAnswer(std::string_view typed, const std::string& key, const Document& document, const Results& results,
                  const Answering& answering = {});

}  // namespace gyradius
