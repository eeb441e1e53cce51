#include "app/drawing/scene/scene.h"

#include "app/drawing/paint/marks.h"
#include "app/drawing/scene/material_fills.h"
#include "app/drawing/scene/part_numbers.h"
#include "app/drawing/scene/scene_dimensions.h"
#include "app/drawing/scene/scene_question.h"
#include "app/topic_ui/topic_ui.h"
#include "core/working/typesetting/curve_labels.h"

#include <QPaintEngine>

namespace gyradius {
namespace {

using Line = Pen::Line;

void paintFill(QPainter& painter, const QPainterPath& path, const QBrush& brush) {
    if (brush.style() != Qt::TexturePattern || painter.paintEngine()->type() == QPaintEngine::Raster)
        return painter.fillPath(path, brush);
    // Qt's SVG has no fill with a picture, and its PDF repeats one.
    const QRectF rect = path.boundingRect();
    const double scale = 1200 / std::max(rect.width(), rect.height());
    QImage image((rect.size() * scale).toSize().expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter cutter(&image);
    cutter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    cutter.scale(scale, scale);
    cutter.translate(-rect.topLeft());
    cutter.fillPath(path, brush);
    cutter.end();
    painter.drawImage(rect, image);
}

void paintOrigin(Pen& pen, const View& view, const Scene& scene) {
    const QPointF origin = view({});
    const Box box = sceneBounds(scene.document, scene.results);
    if (!view.rect.contains(origin)) return;
    const bool inFull = asksAboutOwnAxes(scene) && box.contains(Point{});
    const QColor& colour = pen.theme().faint;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const QPointF heading = flipped(unitAlong(axis));
        const double reach = inFull ? along(box.high, axis) * view.scale + 1.8 * pen.em() : 0;
        const double back = inFull && along(box.low, axis) < 0 ? 0.8 * pen.em() - along(box.low, axis) * view.scale : 0;
        // Zoomed in, an axis ends near the edge of the view.
        const double most = view.rect.width() + view.rect.height();
        const QPointF tip = origin + heading * std::clamp(reach, 2.6 * pen.em(), std::max(most, 2.6 * pen.em()));
        pen.arrow(origin - heading * std::min(back, most), tip, colour, 1);
        const QPointF head = tip - heading * 0.35 * pen.em();
        const QPointF half = QPointF(0.35, 0.35) * pen.em();
        pen.reserve({head - half, head + half});
        pen.label(pen.math(axis == Axis::X ? "x" : "y"), tip, axis == Axis::X ? QPointF(0.2, -1) : QPointF(1, -0.2),
                  colour);
    }
    pen.dot(origin, colour, false, 0.2);
}

void paintGyration(Pen& pen, const View& view, const Scene& scene, const AreaProperties& area) {
    const QColor& colour = pen.theme().principal;
    if (scene.overlays.inertiaEllipse) {
        // Its tangents parallel to any centroidal axis lie at that axis's radius of gyration.
        const Point major = direction(area.principal.angle);
        Outline ellipse;
        appendEllipse(ellipse,
                      {major * std::sqrt(area.principal.i2 / area.area),
                       leftOf(major) * std::sqrt(area.principal.i1 / area.area), area.centroid},
                      0, 360);
        weld(ellipse, true);
        pen.painter().fillPath(view.path(ellipse), withAlpha(colour, 30));
        pen.painter().strokePath(view.path(ellipse), pen.stroke(colour, 1.2));
    }
    if (!scene.overlays.equivalentStrip) return;
    const Datum axes = scene.results.datum.value_or(Datum{.at = area.centroid, .inertia = area.centroidal});
    const Point heading = direction(axes.angle);
    const double k = std::sqrt(axes.inertia.ix / area.area);
    const Point foot = axes.at + heading * dot(area.centroid - axes.at, heading);
    const Point middle =
        foot + leftOf(heading) * (dot(area.centroid - axes.at, leftOf(heading)) < -tolerances::samePlace * k ? -k : k);
    const Point half = heading * (0.6 * area.bounds.size());
    const QColor& own = scene.results.datum ? pen.theme().datum : pen.theme().centroid;
    pen.line(view(middle - half), view(middle + half), pen.stroke(withAlpha(own, 130), 6));
    if (!scene.results.datum) pen.line(view(foot - half), view(foot + half), pen.stroke(own, 0.9, Line::Chain));
    const Measurement m{Dimension::Kind::Aligned, foot + half * 0.92, middle + half * 0.92, {}, heading, k};
    paintDimension(pen, view, m,
                   pen.math(scene.results.datum ? "k_{x'}" : "k_x")
                       .append(pen.text(" = " + formatNumber(k, scene.display.figures))),
                   own);
}

void paintCentroidDimensions(Pen& pen, const View& view, const Scene& scene, const AreaProperties& area) {
    const QRectF around = pen.extent() | QRectF(view(area.bounds.low), view(area.bounds.high)).normalized();
    const Point corner = view.toDrawing(around.bottomLeft() + QPointF(-0.9, 1.7) * pen.em());
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const double value = along(area.centroid, axis);
        const Measurement m{axis == Axis::X ? Dimension::Kind::Horizontal : Dimension::Kind::Vertical,
                            {},
                            area.centroid,
                            {},
                            unitAlong(across(axis)),
                            std::abs(value),
                            along(corner, across(axis))};
        const MathBox label = pen.math(axis == Axis::X ? "\\bar{x}" : "\\bar{y}")
                                  .append(pen.text(" = " + formatNumber(value, scene.display.figures)));
        if (value != 0) paintDimension(pen, view, m, label, pen.theme().centroid);
    }
}

/// While their Mohr circle is constructed, they turn with its diameter. In a solution they show their angle.
void paintPrincipalAxes(Pen& pen, const View& view, const AreaProperties& area, const Overlays& overlays) {
    const std::optional<Construction>& circle = overlays.construction;
    const QColor& colour = pen.theme().principal;
    const bool turning = circle && !circle->atDatum;
    const double angle = area.principal.angle * (turning ? circle->turned : 1);
    paintAxisPair(pen, view, area.centroid, angle, area.bounds, pen.stroke(colour, 1.2, Line::Chain),
                  {pen.text(Tr::tr("axis %1").arg(1)), pen.text(Tr::tr("axis %1").arg(2))}, false);
    if (!(turning || overlays.reached) || angle == 0) return;
    const QPointF centre = view(area.centroid);
    const double radius = 3.4 * pen.em();
    pen.line(centre, centre + QPointF(radius + 0.6 * pen.em(), 0), pen.stroke(pen.theme().faint, 0.7));
    paintTurn(pen, centre, radius, 0, angle, colour);
    const QPointF out = flipped(direction(angle / 2));
    pen.label(pen.math("\\theta _1").append(pen.text(" = " + formatNumber(angle, pen.display().figures) + "°")),
              centre + out * radius, out, colour);
}

void paintCurveLabels(Pen& pen, const View& view, const Scene& scene) {
    const std::vector<Part>& parts = scene.document.parts;
    for (std::size_t i = 0; i < parts.size() && parts.size() <= 24; ++i) {
        if (parts[i].hidden) continue;
        for (const CurveLabel& curve : curveLabelsOf(parts[i], scene.results.layout.parts[i])) {
            const MathBox label = pen.math(qs(curve.equation));
            const QPointF out = flipped(curve.outward);
            if (label.width < 18 * pen.em())
                pen.label(label, view(curve.at) + out * (label.width * std::abs(out.x() * out.y()) / 2), out,
                          pen.theme().dimension);
        }
    }
}

std::vector<Point> landmarksOf(const Document& document, const Results& results) {
    std::vector<Point> points;
    for (const TopicUi* topic : topicUis())
        std::ranges::copy(topic->landmarks(document, results), std::back_inserter(points));
    return points;
}

/// Their marks are drawn after the dimensions, whose text must keep off them.
void reserveMarkedPoints(Pen& pen, const View& view, const Scene& scene) {
    std::vector<Point> points = landmarksOf(scene.document, scene.results);
    if (scene.results.area) points.push_back(scene.results.area->centroid);
    if (scene.results.centreOfGravity) points.push_back(*scene.results.centreOfGravity);
    for (const Point p : points)
        pen.reserve(QRectF(view(p) - QPointF(0.6, 0.6) * pen.em(), QSizeF(1.2, 1.2) * pen.em()));
}

}  // namespace

bool asksAboutOwnAxes(const Scene& scene) {
    return asksFor(scene, {"origin", "qx", "qy", "centroid", "wire.centroid"});
}

std::vector<Fill> fillsOf(const Pen& pen, const View& view, const Scene& scene) {
    std::vector<Fill> fills;
    for (const TopicUi* topic : topicUis()) topic->addFills(fills, pen, view, scene);
    return fills;
}

void paintMaterial(Pen& pen, const View& view, const Scene& scene) {
    QPainter& painter = pen.painter();
    const Theme& theme = pen.theme();
    const Results& results = scene.results;
    const Overlay& overlay = results.region.overlay;
    View local = view.from(results.region.origin);
    local.coarse = overlay.boundary.size() > mostBoldCurves && painter.paintEngine()->type() == QPaintEngine::Raster;
    if (results.area) {
        const QPainterPath path = local.path(chained(overlay.boundary));
        std::vector<Fill> fills = fillsOf(pen, view, scene);
        if (fills.empty())
            fills.push_back(
                {&overlay.boundary, scene.document.underlay ? withAlpha(theme.material, 150) : theme.material});
        // The outline covers the steps of an edge that is not smoothed.
        painter.setRenderHint(QPainter::Antialiasing, false);
        for (const Fill& fill : fills)
            paintFill(painter, fill.outline == &overlay.boundary ? path : local.path(chained(*fill.outline)),
                      fill.brush);
        painter.setRenderHint(QPainter::Antialiasing);
        paintMaterialHatches(pen, local, scene);
        Outline seams;
        for (const Overlay::Seam& seam : overlay.seams) seams.push_back(seam.curve);
        painter.strokePath(local.path(seams), pen.stroke(withAlpha(theme.faint, 170), 0.7));
        for (const Overlay::Surplus& surplus : overlay.surplus) {
            paintHatch(pen, local, surplus.outline, withAlpha(theme.warning, 150), 45, 0.42);
            painter.strokePath(local.path(chained(surplus.outline)), pen.stroke(theme.warning, 0.8, Line::Dashed));
        }
        painter.strokePath(path,
                           overlay.boundary.size() > mostBoldCurves ? QPen(theme.ink, 0) : pen.stroke(theme.ink, 1.6));
    }
    for (std::size_t i = 0; i < scene.document.parts.size(); ++i) {
        const Part& part = scene.document.parts[i];
        if (part.hidden || (results.area && part.hasArea())) continue;
        QPen stroke = part.hasArea() ? pen.stroke(theme.warning, 1, Line::Dashed) : pen.stroke(theme.ink, 3);
        stroke.setCapStyle(part.hasArea() ? Qt::FlatCap : Qt::RoundCap);
        painter.strokePath(view.path(results.layout.parts[i].worldOutline()), stroke);
    }
}

void paintTopics(Pen& pen, const View& view, const Scene& scene) {
    if (!scene.results.hasContent()) return;
    for (const TopicUi* topic : topicUis()) topic->paint(pen, view, scene);
}

std::vector<DimensionLabel> paintMarks(Pen& pen, const View& view, const Scene& scene) {
    const Results& results = scene.results;
    const Theme& theme = pen.theme();
    const AreaProperties* area = results.area ? &*results.area : nullptr;
    const bool answers = scene.overlays.shows("centroid.");
    pen.setGround([&results, &theme, local = view.from(results.region.origin),
                   plain = fillsOf(pen, view, scene).empty()](QPointF at) {
        int winding = 0;
        for (const Curve& curve : results.region.overlay.boundary)
            winding += rayCrossing(curve, local.toDrawing(at), Axis::X);
        return winding == 0 ? withAlpha(theme.paper, 215)
               : plain      ? withAlpha(theme.material, 215)
                            : withAlpha(theme.paper, 110);
    });
    // What stands beside the figure goes by the pen's extent, which without dimensions would miss the section.
    if (const Box box = results.bounds(); !box.empty()) pen.line(view(box.low), view(box.high), Qt::NoPen);
    if (answers) reserveMarkedPoints(pen, view, scene);
    std::vector<DimensionLabel> labels = paintDimensions(pen, view, scene);
    if (scene.overlays.dimensions) paintCurveLabels(pen, view, scene);
    if (area != nullptr && answers) {
        if (scene.document.dimensionCentroid) paintCentroidDimensions(pen, view, scene, *area);
        paintGyration(pen, view, scene, *area);
    }
    if (area != nullptr && scene.overlays.principalAxes && scene.overlays.shows("principal.angle"))
        paintPrincipalAxes(pen, view, *area, scene.overlays);
    else if (area != nullptr && answers && asksFor(scene, {"centroidal"}))
        paintAxisPair(pen, view, area->centroid, 0, area->bounds, pen.stroke(theme.centroid, 1, Line::Chain),
                      {pen.math("x_C"), pen.math("y_C")}, true);
    paintTopics(pen, view, scene);
    if (area != nullptr && answers) {
        pen.target(view(area->centroid), theme.centroid);
        pen.label(pen.math("C"), view(area->centroid), {1, -1}, theme.centroid);
    }
    paintOrigin(pen, view, scene);
    if (scene.overlays.partNumbers) paintPartNumbers(pen, view, scene);
    for (const Diagnostic& fault : results.faults) {
        if (fault.where) pen.arc(view(*fault.where), pen.em(), 0, 360, pen.stroke(theme.error, 2));
    }
    return labels;
}

Box sceneBounds(const Document& document, const Results& results) {
    Box box = results.bounds();
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (!document.parts[i].hidden && (document.parts[i].hole || !results.area))
            box.add(boundsOf(results.layout.parts[i].worldOutline()));
    }
    if (box.empty() && document.underlay)
        box = {document.underlay->at, document.underlay->at + Point{1, 0.8} * document.underlay->width};
    if (box.empty()) return box;
    const Box near = box.grown(1.5 * box.size());
    std::vector<Point> points = landmarksOf(document, results);
    points.emplace_back();
    for (const Point p : points) {
        if (near.contains(p)) box.add(p);
    }
    return box;
}

}  // namespace gyradius
