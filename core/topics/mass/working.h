#pragma once

#include "core/working/chapters/chapters.h"

namespace gyradius::mass {

/// The reactions and the hanging angles, for a weight that acts at that point.
void workEquilibrium(Worksheet& sheet, const ExactPoint& centre);

}  // namespace gyradius::mass
