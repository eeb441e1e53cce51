#pragma once

#include "app/drawing/paint/pen.h"
#include "app/drawing/paint/view.h"

namespace gyradius {

/// The set pitch, unless its lines would crowd; then, as when none is set, a round one that suits the scale.
double pitchFor(const View& view, double setPitch);
void paintGrid(QPainter& painter, const View& view, double pitch, const Theme& theme);
/// In the margins to the left of the view and above it.
void paintRulers(QPainter& painter, const View& view, std::optional<Point> cursor, const Theme& theme);

}  // namespace gyradius
