#pragma once

#include "core/model/layout.h"

namespace gyradius {

/// For each of the document's dimensions, how many arcs it gives the radius of: its own, and those that relations keep
/// equal to that. It is 1 for a dimension that is not radial.
std::vector<int> arcsSizedByEach(const Document& document, const Layout& layout);

}  // namespace gyradius
