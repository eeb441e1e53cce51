#pragma once

#include "core/units/units.h"

namespace gyradius::units {

/// A unit that has a name of its own.
struct TableUnit {
    std::string_view name;
    Size size;
    std::string_view spellings{};      ///< Its other names, with a blank before and after each.
    std::optional<ForceUnit> force{};  ///< The unit of force that a course uses along with it.
};

/// Null if no unit is spelt so.
const TableUnit* tableUnit(std::string_view word);
/// Likewise, whatever its capitals: "Mpa" and "KN" are common on homework.
const TableUnit* tableUnitInAnyCase(std::string_view word);

}  // namespace gyradius::units
