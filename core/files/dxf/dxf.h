#pragma once

#include "core/files/outlines/import.h"
#include "core/results/results.h"

namespace gyradius {

/// The layers of an export.
inline constexpr const char* areaLayer = "SECTION";
inline constexpr const char* lineLayer = "WIRES";

/// Text or binary. A drawing with no closed outline comes back with a fault, so that its layers can still be offered.
/// Of the options it follows the layers, and does not guess at a unit or a scale that they give.
Import readDxf(std::string_view bytes, const ImportOptions& options = {});

/// Writes the outline of the material, and the parts without area. dxflib can write only to a file. Returns whether
/// it could open it.
bool writeDxf(const Document& document, const Results& results, const std::string& path);

}  // namespace gyradius
