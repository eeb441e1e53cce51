
#pragma once

#include "tests/support/lattice.h"

namespace gyradius::test {

/// A section as the mouse leaves it: an outline or a wire with slopes and arcs, at sizes and a place that are not
/// round, and perhaps a hole and a second part.
Document sketchedSection(Dice& dice);

}  // namespace gyradius::test
