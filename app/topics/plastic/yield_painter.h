#pragma once

#include "app/drawing/scene/scene.h"

namespace gyradius::plastic {

/// Colours the two sides of the plastic neutral axis, unless the material has colours already.
void addYieldedFill(std::vector<Fill>& fills, const Pen& pen, const View& view, const Scene& scene);
/// The plastic neutral axis, and the blocks of stress beside the section.
void paintYielded(Pen& pen, const View& view, const Scene& scene);

}  // namespace gyradius::plastic
