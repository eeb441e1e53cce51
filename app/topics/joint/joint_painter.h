#pragma once

#include "app/drawing/scene/scene.h"

namespace gyradius::joint {

/// The fastened parts, their faces of contact with the fasteners in them, and the shear flow.
void paintJoint(Pen& pen, const View& view, const Scene& scene);

}  // namespace gyradius::joint
