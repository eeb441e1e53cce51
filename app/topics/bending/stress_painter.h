#pragma once

#include "app/drawing/scene/scene.h"
#include "core/topics/bending/bending.h"

namespace gyradius::bending {

/// In the unit of the largest, as the results have it.
QString normalStressText(double value, const Scene& scene);
/// From blue for compression to orange for tension, through a neutral tone.
QGradientStops stressStops(const Theme& theme);
/// The colour of the stress in a material whose modulus is `ratio` times the reference.
QBrush stressBrush(const Stress& stress, double ratio, const View& view, const Theme& theme);
/// What is given: the forces, the moments and the probes.
void paintLoads(Pen& pen, const View& view, const Scene& scene, const Stress& stress);
/// The neutral axis, the diagram, the extreme fibres and the legend.
void paintStress(Pen& pen, const View& view, const Scene& scene, const Stress& stress);
/// The shear stress over the depth, beside all that has been drawn, and the cut where it is greatest.
void paintShear(Pen& pen, const View& view, const Scene& scene);

}  // namespace gyradius::bending
