#pragma once

#include "app/drawing/flow/flow.h"
#include "app/drawing/scene/scene.h"

namespace gyradius {

/// The Mohr circle and the charts of the topics. The scene must outlast the flow.
void addCharts(Flow& flow, const Scene& scene, bool withSteps);

}  // namespace gyradius
