#pragma once

#include "core/model/document.h"

namespace gyradius::torsion {

/// Closes the section's hairline gaps, each by the plainest edit that does so: moving a part, changing one of its sizes
/// or corners, removing a hole that is nothing but the gap, or else filling it with a new part. Refuses if it can
/// close none.
void closeGaps(Document& document);

}  // namespace gyradius::torsion
