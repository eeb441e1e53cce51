#pragma once

#include "app/drawing/flow/flow.h"
#include "app/drawing/scene/scene.h"

namespace gyradius {

/// Adds the figure of a block. It copies what it needs, so the flow may outlive the solution and the scene.
void addWorkingFigure(Flow& flow, const Block& block, const Solution& solution, const Scene& scene);

}  // namespace gyradius
