#pragma once

#include "app/drawing/scene/scene.h"

namespace gyradius {

/// The document's dimensions and the extra ones, with the centre marks and centre lines that they rely on.
std::vector<DimensionLabel> paintDimensions(Pen& pen, const View& view, const Scene& scene);

}  // namespace gyradius
