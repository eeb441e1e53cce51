#pragma once

#include "app/drawing/flow/flow.h"
#include "app/drawing/scene/scene.h"

namespace gyradius::mass {

/// The body without its supports, with its weight and the reactions in the directions that count as positive.
void addFreeBody(Flow& flow, const Scene& scene);

}  // namespace gyradius::mass
