#pragma once

#include "app/drawing/scene.h"

namespace gyradius {

/// Strips, the axis of revolution, masses, plumb lines and supports.
void paintTopics(Pen& pen, const View& view, const Scene& scene);

/// The colour of the stress in a material whose modulus is `ratio` times the reference.
QBrush stressBrush(const Stress& stress, double ratio, const View& view, const Theme& theme);
/// The neutral axis, the diagram, the legend, the extreme fibres, the kern and the cut.
void paintBending(Pen& pen, const View& view, const Scene& scene);

/// Draws a line right across a box, and returns its forward end.
std::optional<QPointF> paintLineAcross(Pen& pen, const View& view, Point through, Point heading, const Box& box,
                                       const QPen& stroke);

}  // namespace gyradius
