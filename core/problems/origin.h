#pragma once

#include "core/model/document.h"

namespace gyradius {

/// Ties the section to the origin along each axis where nothing does yet, so that the origin stays at its feature when
/// a dimension changes: at a corner or a centre, on an edge, in the middle, or as far from the section as it is now.
void keepOrigin(Document& document);

}  // namespace gyradius
