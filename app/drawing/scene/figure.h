#pragma once

#include "app/drawing/scene/elevation.h"

namespace gyradius {

/// A scene as a finished figure, fitted to a size together with its labels. Its elevations stand beneath it.
class FittedFigure {
public:
    /// `settle` may lower the largest scale that fits, to a round one.
    FittedFigure(const Scene& scene, QSizeF room, double textSize, const std::function<double(double)>& settle = {},
                 const Theme& theme = Theme::light());

    QSizeF size() const { return extent_.size(); }
    double scale() const { return view_.scale; }
    /// The point of the drawing at the middle of the figure.
    Point centre() const { return view_.toDrawing(extent_.center()); }
    /// Of the figure when it is painted there.
    View viewAt(QPointF topLeft) const {
        return {view_.rect.translated(topLeft - extent_.topLeft()), view_.centre, view_.scale};
    }
    void paint(QPainter& painter, QPointF topLeft) const;

private:
    /// Returns the extent, to which the material adds nothing.
    QRectF draw(QPainter& painter, bool withMaterial) const;

    const Scene& scene_;
    const Theme& theme_;
    double textSize_;
    View view_;
    QRectF extent_;
    std::vector<Elevation> elevations_;
    QRectF beneath_;  ///< Where those stand.
    double elevationText_ = 0;
};

/// The section alone, for a gallery or an icon.
void paintThumbnail(QPainter& painter, const QRectF& rect, const Document& document, const Results& results,
                    const Theme& theme);

}  // namespace gyradius
