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
/// An arc with an arrowhead, if there is room for one. Counter-clockwise as seen, in degrees.
void paintTurn(Pen& pen, QPointF centre, double radius, double from, double sweep, const QColor& colour);
/// A centroid or the like, with its symbol.
void paintCentre(Pen& pen, const View& view, Point at, const QString& symbol, const QColor& colour);

}  // namespace gyradius
