#pragma once

#include "core/geometry/curve.h"

#include <QPainterPath>
#include <QRectF>

namespace gyradius {

/// Maps the drawing, where y points up, into a rectangle of a paint device, where it points down.
struct View {
    QRectF rect{};
    Point centre{};
    double scale = 1;  ///< Pixels to a unit of the drawing.

    bool coarse = false;          ///< Small arcs may be faceted, to within a fifth of a pixel.
    std::optional<Box> wanted{};  ///< Loops that lie wholly outside it may be left out.

    static View fitting(const Box& box, const QRectF& rect, double margin);

    QPointF operator()(Point p) const { return rect.center() + QPointF(p.x - centre.x, centre.y - p.y) * scale; }
    Point toDrawing(QPointF p) const {
        return centre + Point{p.x() - rect.center().x(), rect.center().y() - p.y()} / scale;
    }
    Box visible() const { return Box::around(toDrawing(rect.topLeft()), toDrawing(rect.bottomRight())); }
    /// For an outline that is measured from `origin`.
    View from(Point origin) const {
        return {rect, centre - origin, scale, coarse, wanted ? std::optional(wanted->moved(-origin)) : wanted};
    }
    /// Curves become cubics, within a fraction of a pixel.
    QPainterPath path(const Outline& outline) const;
    /// The part of an endless line that lies in a box.
    static std::optional<std::array<Point, 2>> clip(Point through, Point heading, const Box& box);
};

/// A direction of the drawing as one of the device.
inline QPointF flipped(Point heading) {
    return {heading.x, -heading.y};
}

/// The nearest of 1, 2 or 5 times a power of ten that is at least `least`.
double roundStep(double least);

}  // namespace gyradius
