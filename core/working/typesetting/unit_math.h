#pragma once

#include <string>
#include <string_view>

namespace gyradius::math {

/// The name of a unit, such as "kN·m" or "N/mm^2", as mathematics.
std::string unit(std::string_view name);
/// A number followed by a unit that is mathematics already. A degree sign takes no space.
std::string withUnit(const std::string& number, const std::string& unit);

}  // namespace gyradius::math
