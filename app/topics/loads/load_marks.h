#pragma once

#include "app/drawing/scene/scene.h"

namespace gyradius {

/// In the unit that people see.
QString stressText(double value, const Scene& scene, int mostFigures = 17);

/// A bar of colours below all that has been drawn, with a text at each end.
void paintColourScale(Pen& pen, const View& view, const QGradientStops& stops, const MathBox& low, const MathBox& high);

/// The loads stand in a row above the section, since their true place would give the centroid away.
class LoadRow {
public:
    LoadRow(Pen& pen, const View& view, const Scene& scene);

    /// Writes the load's value, and returns the middle of the room for its sign. `width` is in ems. The symbol may be
    /// empty.
    QPointF add(const char* symbol, double value, bool isMoment, double width, const QString& sense = {});

private:
    Pen& pen_;
    const Scene& scene_;
    QPointF next_;
    double middle_ = 0;  ///< Of the figure.
};

/// A curve, and the area that it closes off.
void paintDiagramCurve(Pen& pen, const QPolygonF& curve, const QPen& stroke, const QBrush& fill);

}  // namespace gyradius
