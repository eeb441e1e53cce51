#pragma once

#include "core/sketch/features/measurement.h"

namespace gyradius {

/// Places `fresh` in rows around a box, clear of each other and of `placed`. Where the extension lines would run
/// through `material`, a dimension stands at its feature instead. `em` is the height of the text, in the drawing's
/// unit.
void arrangeDimensions(const Document& document, const Layout& layout, std::vector<Dimension>& fresh,
                       const std::vector<Dimension>& placed, const Box& around, double em, const Outline& material);

/// After an edit, a horizontal or vertical dimension that stood beside the figure keeps its distance from the figure.
void keepDimensionsBeside(Document& document, const Document& before, const Layout& layoutBefore);

/// What a selected part shows of its size, less what the document's own dimensions show already.
std::vector<Dimension> shownSizes(const Document& document, const Layout& layout, PartId id, double em);

}  // namespace gyradius
