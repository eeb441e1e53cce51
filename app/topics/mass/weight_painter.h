#pragma once

#include "app/charts/chart.h"

namespace gyradius::mass {

/// Point masses, supports, plumb lines and the centre of gravity.
void paintWeight(Pen& pen, const View& view, const Scene& scene);
/// The body as it hangs from its last point.
void paintHanging(Pen& pen, const QRectF& rect, const Scene& scene, const ChartMotion& motion);

}  // namespace gyradius::mass
