#pragma once

#include "app/drawing/scene/scene.h"
#include "core/results/materials.h"

namespace gyradius {

/// Lines at an angle in degrees, `pitch` ems apart.
void paintHatch(Pen& pen, const View& view, const Outline& outline, const QColor& colour, double angle, double pitch);

/// Each material but the first gets a hatch of its own, which shows in grey and over any colour. `local` is from the
/// region's origin.
void paintMaterialHatches(Pen& pen, const View& local, const Scene& scene);

}  // namespace gyradius
