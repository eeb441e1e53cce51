#pragma once

#include "core/area/region.h"

namespace gyradius {

/// Warns of the solids that lie wholly under later ones of another material, as bars do that were drawn before their
/// concrete. Their material counts for nothing, which can hardly be meant.
std::optional<Diagnostic> buriedPartsOf(const Document& document, const Layout& layout, const Region& region);

}  // namespace gyradius
