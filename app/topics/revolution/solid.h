#pragma once

#include "app/charts/chart.h"

namespace gyradius::revolution {

/// The solid of revolution, shaded, with the axis and its centroid.
void paintSolid(Pen& pen, const QRectF& rect, const Scene& scene, const ChartMotion& motion);

}  // namespace gyradius::revolution
