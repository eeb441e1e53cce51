#pragma once

#include "app/drawing/scene.h"

namespace gyradius {

/// Degrees: the turn about the drawing's y axis, and then the tilt towards the viewer.
struct Viewpoint {
    double turn = -30;
    double tilt = 22;
};

/// The solid of revolution, shaded, with the axis and its centroid.
void paintSolid(Pen& pen, const QRectF& rect, const Scene& scene, Viewpoint viewpoint);

/// The body as it hangs from its last point, `swing` degrees short of rest.
void paintHanging(Pen& pen, const QRectF& rect, const Scene& scene, double swing);

}  // namespace gyradius
