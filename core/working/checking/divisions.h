#pragma once

#include "core/working/chapters/worksheet.h"

namespace gyradius {

/// The ways of dividing a section that a student may have chosen instead of the worksheet's: horizontal or vertical
/// cuts from each inside corner, a box with pieces taken away, and quarter arcs as fillets or as quarter circles.
std::vector<Elements> otherDivisions(const Worksheet& sheet);

bool isSamePiece(const Element& a, const Element& b);

/// Where a rectangle butts against another, the piece of the other that it would cover if it ran right through.
Elements jointsOf(const Elements& elements);

}  // namespace gyradius
