#pragma once

#include "core/sketch/features/measurement.h"

namespace gyradius {

/// Adds the relations and dimensions that the sketch still needs to be fixed, and none that follow from others but for
/// the overall size. A section too intricate for that to be readable gets only its overall size.
void dimensionAll(Document& document, const Layout& layout);
/// Adds the same dimensions only to be read: they hold nothing.
void annotateAll(Document& document, const Layout& layout);
/// The like for a hand calculation, not yet placed. Nothing for a section that is too intricate.
std::optional<std::vector<Dimension>> wantedDimensions(const Document& document, const Layout& layout);
/// Places the dimensions round the section, and adds them to be read.
void annotate(Document& document, const Layout& layout, std::vector<Dimension> fresh);
/// The dimensions that would fix what is still free, with no relation added. Any that the document shows without
/// driving come first.
std::vector<Dimension> missingDimensions(const Document& document, const Layout& layout);

}  // namespace gyradius
