#pragma once

#include "app/drawing/paint/pen.h"
#include "app/drawing/paint/view.h"
#include "core/results/results.h"
#include "core/sketch/features/measurement.h"

namespace gyradius {

/// A Mohr circle that a lecture is constructing.
struct Construction {
    unsigned strokes = 0;  ///< See mohr_strokes.
    bool atDatum = false;
    std::optional<Inertia> moments{};  ///< As the working has them.
    double turned = 1;  ///< The share of the way to the principal axes that the circle and the section have turned.
};

/// What is drawn over the section.
struct Overlays {
    bool answers = true;  ///< Off for practice and on a problem sheet.
    bool dimensions = true;
    bool principalAxes = true;
    bool linesOfSymmetry = false;  ///< On paper, where they stand for dimensions.
    bool partNumbers = false;
    bool inertiaEllipse = false;
    bool equivalentStrip = false;
    bool elevations = true;  ///< In a finished figure. The window and the report give them a place of their own.
    QStringList ofTopics{};
    /// The keys of the results that the working has come to. Only those are marked, if this is set.
    std::optional<QStringList> reached{};
    std::optional<Construction> construction{};

    /// Whether to mark the results whose keys start so.
    bool shows(const char* start) const {
        return answers &&
               (!reached || std::ranges::any_of(*reached, [&](const QString& key) { return key.startsWith(start); }));
    }
    void toggle(const QString& name) {
        if (ofTopics.removeAll(name) == 0) ofTopics += name;
    }
};

struct Scene {
    const Document& document;
    const Results& results;
    Display display{};
    Overlays overlays{};
    /// Shown after the document's own dimensions, as the selected part's sizes are.
    std::vector<Dimension> extraDimensions{};
    std::optional<std::size_t> selectedDimension{};
    std::vector<std::size_t> litDimensions{};
    std::vector<std::string> dimensionLetters{};  ///< Mathematics, for the document's dimensions that have any.
    std::optional<Axis> selectedCentreLine{};
    bool annotated = false;  ///< The extra dimensions stand in for the document's, which has none.
};

/// A line of symmetry. On the canvas it is drawn where relations keep something on it.
struct CentreLine {
    Axis axis = Axis::X;  ///< The coordinate that is constant along it.
    Curve line{};
    std::vector<std::size_t> relations{};
};
/// Those that are drawn. `em` is the height of the text, in the drawing's unit.
std::vector<CentreLine> centreLinesOf(const Scene& scene, double em);

/// Whether the question is about the x and y axes, which are then drawn at full length.
bool asksAboutOwnAxes(const Scene& scene);

struct Fill {
    const Outline* outline = nullptr;  ///< From the region's origin.
    QBrush brush{};
};

/// Where a dimension's label was drawn. Indices beyond the document's dimensions count on into the extra ones.
struct DimensionLabel {
    std::size_t index = 0;
    QRectF rect{};
    std::optional<Curve> line{};  ///< Of a straight one, in the drawing.
};

/// A wide pen costs many times a hairline, and an outline of thousands of curves does not need one.
inline constexpr std::size_t mostBoldCurves = 600;

/// The colours that topics give the material, if any do.
std::vector<Fill> fillsOf(const Pen& pen, const View& view, const Scene& scene);

/// The canvas, the PDF, the SVG and the PNG all draw the section with these two, the marks above the material.
void paintMaterial(Pen& pen, const View& view, const Scene& scene);
std::vector<DimensionLabel> paintMarks(Pen& pen, const View& view, const Scene& scene);

/// What the topics add. It is part of the marks.
void paintTopics(Pen& pen, const View& view, const Scene& scene);

/// One dimension. Returns its label's place.
QRectF paintDimension(Pen& pen, const View& view, const Measurement& measurement, const MathBox& label,
                      const QColor& colour);
QString dimensionText(const Measurement& measurement);

/// The section with the points of the questions asked about it and, if it is near, the origin.
Box sceneBounds(const Document& document, const Results& results);

}  // namespace gyradius
