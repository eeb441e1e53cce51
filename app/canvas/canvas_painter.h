#pragma once

#include "app/canvas/freedom_legend.h"
#include "app/canvas/input/tool.h"
#include "app/canvas/material_cache.h"

#include <QImage>

namespace gyradius {

/// Paints what the editor shows, and remembers where the dimensions' labels fell.
class CanvasPainter {
public:
    struct Label {
        Dimension dimension;
        std::optional<std::size_t> index;  ///< Empty for a size of the selected part.
        QRectF rect;
        std::optional<Curve> line;
    };

    explicit CanvasPainter(const Editor& editor) : editor_(editor), legend_(editor) {}

    /// There is no grid if its pitch is zero.
    void paint(QPainter& painter, const View& view, double gridPitch, Tool& tool, std::optional<Point> pointer);
    const std::vector<Label>& labels() const { return labels_; }
    FreedomLegend& legend() { return legend_; }
    double textSize() const { return 13 * editor_.viewing().textScale * textShare; }

    /// Below 1 where a lecture's type would leave no room for the section.
    double textShare = 1;

private:
    void paintUnderlay(QPainter& painter, const View& view);
    void paintSelection(Pen& pen, const View& view) const;
    void paintHighlight(Pen& pen, const View& view) const;
    void paintMirrorLine(Pen& pen, const View& view) const;
    /// The part being drawn, or else the one selected.
    PartId sizedPart(const Tool& tool) const;

    const Editor& editor_;
    std::vector<Label> labels_;
    std::shared_ptr<const std::string> underlaySource_;
    QImage underlay_;
    MaterialCache material_;
    FreedomLegend legend_;
};

}  // namespace gyradius
