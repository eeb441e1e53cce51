#pragma once

#include "core/results/rows.h"

namespace gyradius {

/// A hand result.
struct Answer {
    double value = 0;       ///< In the program's units, as the rows have it.
    double rounding = 0;    ///< Half a unit in its last typed place.
    double lastFigure = 0;  ///< Half a unit in its last significant figure. A slip must come as near as that.
    /// It looks like 15,691 in English or 15.691 in German: a decimal, unless the result is nearer a thousand times
    /// that.
    bool mayGroup = false;
    std::string unit{};  ///< That it was read in, such as "cm^4" or "MPa". Empty for a plain number.
    bool hasOwnUnit = false;
    double factor = 1;                     ///< From that unit to the program's.
    std::optional<Formula> formula{};      ///< If it is given in the parameters.
    Units units{};                         ///< In which the formula is worked out.
    std::vector<std::string> inRadians{};  ///< The parameters that are angles, if the formula takes them in radians.

    /// A thousand times as large, where a lone mark must group thousands for it to come near the right value.
    Answer near(double right) const;
    /// At other parameters. Not a number where the formula has no value.
    double valueIn(Scope scope) const;
};

/// What an answer means where it does not say.
struct Answering {
    std::optional<units::NamedUnit> unit{};  ///< Of a bare number. If empty, the file's units.
    double productSign = 1;
    char decimalMark = '.';  ///< That of the user's language.
};

/// Reads a value as students write it: "Ix = 33.75(10^6) mm^4", "22.5 MPa (C)", "4 1/2 in^2" or a formula. Refuses a
/// unit of another kind.
Answer readQuantity(std::string_view typed, Units held, Sense sense, const Scope& scope,
                    const Answering& answering = {});
/// Likewise, for a result. Refuses a key that is not one.
Answer readAnswer(std::string_view typed, const std::string& key, const Document& document, const Results& results,
                  const Answering& answering = {});

}  // namespace gyradius
