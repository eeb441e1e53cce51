#pragma once

#include "core/files/dxf/expansion.h"
#include "core/files/outlines/import.h"

namespace gyradius::dxf {

/// Sets the unit and the scale from the header, the dimensions and the section's own size, with a warning where they
/// are guessed. `size` is in the file's coordinates.
void measure(Import& import, const Drawing& drawing, const Content& content, double size, const ImportOptions& options);

}  // namespace gyradius::dxf
