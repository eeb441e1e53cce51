#pragma once

#include "app/drawing/scene/scene.h"
#include "core/topics/torsion/torsion.h"

namespace gyradius::torsion {

/// The colours of the shear stress, where `view` puts them.
QBrush twistBrush(const StressMap& map, const View& view, const Results& results, const Theme& theme);
void paintTorque(Pen& pen, const View& view, const Scene& scene, double torque);
/// The flow lines, the greatest stress and the scale.
void paintTwistStress(Pen& pen, const View& view, const Scene& scene, const Torsion& torsion);

void paintShearCentre(Pen& pen, QPointF at);

}  // namespace gyradius::torsion
