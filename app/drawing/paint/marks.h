#pragma once

#include "app/drawing/paint/pen.h"
#include "app/drawing/paint/view.h"

namespace gyradius {

/// Draws a line right across a box, and returns its forward end.
std::optional<QPointF> paintLineAcross(Pen& pen, const View& view, Point through, Point heading, const Box& box,
                                       const QPen& stroke);
/// Two axes that reach a little beyond a box, each named at its forward end or, if that is crowded and its direction
/// does not matter, at the other.
void paintAxisPair(Pen& pen, const View& view, Point at, double angle, Box box, const QPen& stroke,
                   const std::array<MathBox, 2>& names, bool directed);
/// A centroid or the like, with its symbol.
void paintCentre(Pen& pen, const View& view, Point at, const QString& symbol, const QColor& colour);

}  // namespace gyradius
