#pragma once

#include "core/model/document.h"

namespace gyradius {

/// For each part, which of the different materials it is of, counted from 0. Empty if there is only one.
std::vector<std::size_t> materialsOf(const Document& document);

}  // namespace gyradius
