#pragma once

#include "core/model/document.h"

namespace gyradius {

/// For each rolled size in use, what a reader would look up: its parts, its name and its printed values, as
/// mathematics. The values are of the section as its table draws it, upright.
std::vector<std::vector<std::string>> printedRowsOf(const Document& document);

}  // namespace gyradius
