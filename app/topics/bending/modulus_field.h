#pragma once

#include "app/drawing/scene/scene.h"
#include "app/panels/materials.h"

namespace gyradius::bending {

MaterialField modulusField(const Scene& scene);

}  // namespace gyradius::bending
