#pragma once

#include "app/drawing/paint/pen.h"

namespace gyradius {

/// What the figure of a derivation shows, beside an area with an element dA.
enum class Sketch { Moments, ParallelAxes, Polar, Product, TurnedAxes, MohrCircle, Revolution, Bending };

void paintSketch(Pen& pen, const QRectF& rect, Sketch sketch);

}  // namespace gyradius
