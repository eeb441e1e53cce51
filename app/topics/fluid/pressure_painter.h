#pragma once

#include "app/drawing/scene/scene.h"
#include "core/topics/fluid/fluid.h"

namespace gyradius::fluid {

/// For the plate: plain where it is dry, and the bluer the deeper.
QBrush wetBrush(const Thrust& thrust, const Box& plate, const View& view, const Theme& theme);

/// The surface, the plate from the side with its pressure diagram, and the centre of pressure.
void paintFluid(Pen& pen, const View& view, const Scene& scene, const Thrust& thrust);

/// Where the line of the surface starts, to the left of the plate.
Point surfaceStart(const Thrust& thrust, const Box& plate, const View& view);

}  // namespace gyradius::fluid
