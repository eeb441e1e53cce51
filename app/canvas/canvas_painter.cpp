#include "app/canvas/canvas_painter.h"

#include "app/canvas/backdrop.h"
#include "app/canvas/input/relation_glyphs.h"
#include "app/canvas/overruled_marks.h"
#include "app/topic_ui/topic_ui.h"
#include "core/sketch/dimensions/dimension_layout.h"

namespace gyradius {

void CanvasPainter::paintUnderlay(QPainter& painter, const View& view) {
    const std::optional<Underlay>& underlay = editor_.document().underlay;
    if (!underlay) return;
    if (underlay->image != underlaySource_) {
        underlaySource_ = underlay->image;
        underlay_ = QImage::fromData(QByteArray::fromBase64(QByteArray::fromStdString(*underlay->image)))
                        .convertToFormat(QImage::Format_RGB32);
        if (currentTheme().dark) underlay_.invertPixels();
    }
    if (underlay_.isNull()) return;
    const double height = underlay->width * underlay_.height() / underlay_.width();
    painter.save();
    painter.setOpacity(0.55);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(QRectF(view(underlay->at + Point{0, height}), view(underlay->at + Point{underlay->width, 0})),
                      underlay_);
    painter.restore();
}

void CanvasPainter::paintSelection(Pen& pen, const View& view) const {
    const PartIds& ids = editor_.selection().parts;
    const QColor& colour = pen.theme().selection;
    for (const PartId id : ids) {
        const Part* part = editor_.document().find(id);
        if (part == nullptr) continue;
        const Outline outline = editor_.results().layout[id].worldOutline();
        const QPainterPath path = view.path(outline);
        const bool many = ids.size() > 100 || outline.size() > 600;
        if (part->hasArea() && !many) pen.painter().fillPath(path, withAlpha(colour, 22));
        pen.painter().strokePath(
            path, many ? QPen(colour, 0) : pen.stroke(colour, 2, part->hidden ? Pen::Line::Dotted : Pen::Line::Solid));
    }
}

void CanvasPainter::paintHighlight(Pen& pen, const View& view) const {
    const std::optional<Highlight>& lit = editor_.highlight();
    if (!lit) return;
    const QColor& colour = pen.theme().selection;
    if (!lit->isLine) pen.painter().fillPath(view.path(lit->outline), withAlpha(colour, 70));
    pen.painter().strokePath(view.path(lit->outline), pen.stroke(colour, lit->isLine ? 5 : 2));
    pen.dot(view(lit->centroid), colour);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const double d = along(lit->centroid - lit->reference, axis);
        if (!(axis == Axis::X ? lit->dx : lit->dy) || std::abs(d) * view.scale < 0.5) continue;
        const Point foot = lit->centroid - unitAlong(axis) * d;
        pen.line(view(lit->reference), view(foot), pen.stroke(colour, 1, Pen::Line::Dashed));
        const Measurement m{Dimension::Kind::Aligned, foot, lit->centroid, {}, unitAlong(across(axis)), std::abs(d)};
        paintDimension(pen, view, m,
                       pen.math(axis == Axis::X ? "d_x" : "d_y")
                           .append(pen.text(" = " + formatNumber(d, editor_.viewing().display.figures))),
                       colour);
    }
}

void CanvasPainter::paintMirrorLine(Pen& pen, const View& view) const {
    const std::optional<MirrorLine>& line = editor_.viewing().mirrorLine;
    if (!line) return;
    if (const auto ends =
            View::clip(unitAlong(line->axis) * line->coordinate, unitAlong(across(line->axis)), view.visible())) {
        pen.line(view(ends->front()), view(ends->back()), pen.stroke(pen.theme().selection, 1.2, Pen::Line::Chain));
        pen.label(pen.text(Tr::tr("Mirror Line")),
                  view(ends->back()) + flipped(unitAlong(across(line->axis))) * -1.5 * pen.em(), {1, 0},
                  pen.theme().selection);
    }
}

PartId CanvasPainter::sizedPart(const Tool& tool) const {
    const Document& committed = *editor_.committed().document;
    if (!tool.showsSizes() && editor_.document().parts.size() > committed.parts.size()) {
        const Part* drawn = editor_.document().find(committed.unusedId());
        return drawn != nullptr && drawn->corners.empty() ? drawn->id : noPart;
    }
    const Part* part = editor_.selectedPart();
    return part != nullptr && !part->hidden && tool.showsSizes() ? part->id : noPart;
}

void CanvasPainter::paint(QPainter& painter, const View& view, double gridPitch, Tool& tool,
                          std::optional<Point> pointer) {
    const Viewing& viewing = editor_.viewing();
    Pen pen(painter, currentTheme(), textSize(), viewing.display);
    pen.confine(view.rect);
    Scene scene = editor_.scene();
    scene.overlays.partNumbers = viewing.numberParts;
    scene.selectedDimension = editor_.selection().dimension;
    scene.selectedCentreLine = editor_.selection().centreLine;
    scene.litDimensions = editor_.lit().dimensions;
    if (const PartId id = sizedPart(tool); id != noPart) {
        scene.extraDimensions = shownSizes(scene.document, scene.results.layout, id, pen.em() / view.scale);
        scene.annotated = false;
    }
    const auto paintPaper = [&](QPainter& on) {
        on.setRenderHint(QPainter::Antialiasing, false);
        on.fillRect(QRectF({}, view.rect.bottomRight()), pen.theme().paper);
        if (gridPitch > 0) paintGrid(on, view, gridPitch, pen.theme());
        paintUnderlay(on, view);
        on.setRenderHint(QPainter::Antialiasing);
    };
    if (MaterialCache::suits(pen, view, scene)) {
        material_.paint(pen, view, editor_, gridPitch, paintPaper);
    } else {
        paintPaper(painter);
        paintMaterial(pen, view, scene);
    }
    if (viewing.ghost) {
        const Results& ghost = *viewing.ghost->results;
        const double factor = convertLength(1, viewing.ghost->document->unit, scene.document.unit);
        const View own{view.rect, view.centre / factor, view.scale * factor};
        painter.strokePath(own.from(ghost.region.origin).path(chained(ghost.region.overlay.boundary)),
                           pen.stroke(pen.theme().faint, 1.2, Pen::Line::Dashed));
        if (ghost.area && scene.overlays.shows("centroid."))
            pen.target(own(ghost.area->centroid), withAlpha(pen.theme().faint, 160));
    }
    if (tool.showsSizes()) paintSelection(pen, view);
    legend_.paint(pen, view);
    paintMirrorLine(pen, view);
    paintHighlight(pen, view);
    labels_.clear();
    const std::vector<Dimension>& own = scene.document.dimensions;
    for (const auto& [index, rect, line] : paintMarks(pen, view, scene)) {
        if (index < own.size()) labels_.push_back({own[index], index, rect, line});
        else labels_.push_back({scene.extraDimensions[index - own.size()], std::nullopt, rect, line});
    }
    legend_.paintMotions(pen, view, pointer && tool.isIdle() ? std::optional(view(*pointer)) : std::nullopt);
    if (!viewing.presenting) paintOverruled(pen, view, editor_);
    pen.finish();
    for (const RelationGlyph& glyph :
         tool.showsSizes() ? std::vector<RelationGlyph>{} : relationGlyphsOf(editor_, view, GlyphsOf::Nothing))
        paintRelationGlyph(pen, view, editor_, glyph, false);
    tool.paint(pen, view);
    if (const std::optional<Snap>& snap = tool.lastSnap(); snap && pointer) paintSnap(pen, view, *snap);
    for (const TopicUi* topic : topicUis()) {
        if (pointer && !editor_.isDrafting()) topic->paintAtPointer(pen, view, scene, *pointer);
    }
    pen.finish();
}

}  // namespace gyradius
