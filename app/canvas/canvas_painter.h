#pragma once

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

    explicit CanvasPainter(const Editor& editor) : editor_(editor) {}

    /// There is no grid if its pitch is zero.
    void paint(QPainter& painter, const View& view, double gridPitch, Tool& tool, std::optional<Point> pointer);
    const std::vector<Label>& labels() const { return labels_; }
    double textSize() const { return 13 * editor_.viewing().textScale; }

private:
    void paintUnderlay(QPainter& painter, const View& view);
    void paintSelection(Pen& pen, const View& view) const;
    void paintHighlight(Pen& pen, const View& view) const;
    /// Colours the edges that are not fixed, and says how many sizes that leaves.
    void paintFreedom(Pen& pen, const View& view);
    void paintMirrorLine(Pen& pen, const View& view) const;
    /// The part being drawn, or else the one selected.
    PartId sizedPart(const Tool& tool) const;

    const Editor& editor_;
    std::vector<Label> labels_;
    std::shared_ptr<const std::string> underlaySource_;
    QImage underlay_;
    MaterialCache material_;
    std::shared_ptr<const Results> freeOf_;
    Outline freeEdges_;
};

/// Empty until the user has begun to dimension.
QString freedomText(const State& state);

}  // namespace gyradius
