#pragma once

#include "core/files/dxf/clues.h"

namespace gyradius::dxf {

/// Decides which pieces are the section, and returns the doubts about that. What is hatched comes first. Without a
/// hatch, it is the view most like a section, less the sheet and the lettering.
std::vector<Diagnostic> chooseMaterial(std::vector<Piece>& pieces, const Clues& clues);

}  // namespace gyradius::dxf
