#pragma once

#include "core/units/units.h"

#include <functional>

namespace gyradius::units {

/// A unit as it stands in a text.
struct WrittenUnit : NamedUnit {
    std::size_t length = 0;            ///< Of its text, in bytes, with the blanks before it.
    std::optional<ForceUnit> force{};  ///< The unit of force that a course uses along with it.
    /// Its text could hold a parameter's name, so it may be read otherwise once the parameters are known.
    bool dependsOnNames = false;
    /// A unit of one letter within it, such as t or g, which may well be a parameter that is not yet defined.
    std::string letter{};
};

using IsName = std::function<bool(std::string_view)>;

/// The unit that the text starts with: names of the table with their powers, joined as in kN·m, kNm, kip-ft, N/mm2 or
/// sq in. A word that `isName` accepts is a parameter and ends the unit. There are two exceptions: directly after a
/// number the commonest units always win, as in 2m, and a force always takes its length, as in kN*m.
std::optional<WrittenUnit> unitAt(std::string_view text, const IsName& isName, bool afterNumber);

/// The unit that is the whole text. It may stand in brackets, and have any capitals.
std::optional<WrittenUnit> parseUnit(std::string_view text);

/// Takes a power such as "²" or "⁻¹" off the text.
std::optional<double> takeSuperscript(std::string_view& text);

}  // namespace gyradius::units
