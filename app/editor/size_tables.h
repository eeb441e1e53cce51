#pragma once

#include "core/shapes/rolled.h"

namespace gyradius {

/// The user's own sizes, and then the standard ones. Theirs are kept with the settings.
const std::vector<RolledSize>& availableSizes();
bool hasOwnSizes();
/// In place of any before. Without bytes, it forgets those. Refuses a table that cannot be read.
void setOwnSizes(std::optional<std::string_view> bytes);

}  // namespace gyradius
