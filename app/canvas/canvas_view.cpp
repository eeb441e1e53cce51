// What the canvas shows of the drawing: fitting, zooming, and keeping the section in sight.

#include "app/canvas/canvas.h"

#include "app/canvas/canvas_painter.h"
#include "app/drawing/scene/figure.h"
#include "core/edits/part_edits.h"

namespace gyradius {
namespace {

constexpr double speckSize = 4;  // Pixels.

/// With the holes that have left the material.
Box boundsOfParts(const Document& document, const Results& results) {
    Box box = results.bounds();
    for (const Diagnostic& warning : results.warnings) {
        if (warning.code == Code::HoleOutside && document.parts.size() < 100)
            box.add(boundsOf(results.layout, {warning.parts[0].id}));
    }
    return box;
}

/// What an empty drawing shows: room for a typical exercise in that unit.
Box emptyBox(Unit unit) {
    const double scale = unit == Unit::Millimetre ? 10 : unit == Unit::Centimetre || unit == Unit::Inch ? 1 : 0.1;
    return {Point{-4, -6} * scale, Point{18, 14} * scale};
}

}  // namespace

void Canvas::fit() {
    const Document& document = editor_.document();
    Box box = sceneBounds(document, editor_.results());
    painter_->textShare = 1;
    if (box.empty()) {
        view_ = View::fitting(emptyBox(document.unit), view_.rect, 20);
    } else if (editor_.viewing().presenting) {
        fitForLecture(box);
    } else {
        // Room is left for the sizes that show when a part is selected.
        const double em = painter_->textSize();
        const Scene scene = editor_.scene();
        const FittedFigure figure(scene, view_.rect.size() - QSizeF(3, 3) * em, em, [&](double scale) {
            // Labels that would leave the section tiny run off the edge instead.
            const double bare = View::fitting(box, view_.rect, 4.6 * em).scale;
            return std::clamp(scale, 0.5 * bare, bare);
        });
        view_ = {view_.rect, figure.centre(), figure.scale()};
    }
    fitted_ = true;
    refresh();
}

void Canvas::fitForLecture(const Box& box) {
    constexpr double leastShareOfView = 0.27;  // That the section must keep, before its labels get smaller.
    Scene scene = editor_.scene();
    scene.overlays.reached = editor_.viewing().toReach;
    if (scene.overlays.shows("principal.angle")) scene.overlays.construction = Construction{};
    const double bare = View::fitting(box, view_.rect, 0).scale;
    for (const double share : {1.0, 0.85, 0.72, 0.6}) {
        painter_->textShare = share;
        const double em = painter_->textSize();
        const QSizeF room = view_.rect.size() - QSizeF(0.6, 0.6) * em;
        const FittedFigure figure(scene, room, em, {}, currentTheme());
        view_ = {view_.rect, figure.centre(), figure.scale()};
        if (figure.scale() >= leastShareOfView * bare && figure.size().width() <= view_.rect.width()) return;
    }
    view_.scale = std::max(view_.scale, 0.7 * leastShareOfView * bare);
}

double Canvas::labelSize() const {
    return painter_->textSize();
}

void Canvas::reveal() {
    const Box box = boundsOfParts(editor_.document(), editor_.results());
    const double labels = editor_.document().dimensions.empty() ? 0 : 2.5 * painter_->textSize() / view_.scale;
    if (!box.empty() && (!view_.visible().contains(box.grown(labels)) || box.size() * view_.scale < 60)) fit();
    revealSelectedPart();
}

void Canvas::zoomTo(const Box& box) {
    view_ = View::fitting(box, view_.rect, 0);
    pan({});
}

void Canvas::revealSelectedPart() {
    const Part* part = editor_.selectedPart();
    if (part == nullptr) return;
    const Box box = boundsOf(editor_.results().layout, {part->id});
    const auto isSpeck = [&] { return box.size() * view_.scale < speckSize; };
    if (view_.visible().meets(box) && !isSpeck()) return;
    fit();
    if (view_.visible().meets(box) && !isSpeck()) return;
    view_.centre = box.centre();
    zoom(std::max(1.0, 8 * speckSize / (box.size() * view_.scale)), view_.rect.center());
}

void Canvas::followEdit() {
    const Box was = std::exchange(seenBounds_, boundsOfParts(editor_.document(), editor_.results()));
    const std::shared_ptr<const Results> before = std::exchange(seen_, editor_.committed().results);
    if (before == seen_ || toolDepth_ > 0) return;
    // Someone who has zoomed in on a detail stays there.
    const bool changed = was.low != seenBounds_.low || was.high != seenBounds_.high;
    if (changed && (view_.visible().contains(was) || !view_.visible().meets(seenBounds_))) reveal();
    else revealSelectedPart();
}

void Canvas::zoom(double factor, QPointF about) {
    const Point fixed = view_.toDrawing(about);
    // Beyond this, a pixel is finer than the numbers, or the section too large for the painter.
    const double finest = 1e7 / std::max({editor_.results().bounds().size(), 1e-5 * norm(fixed), 1e-9});
    view_.scale =
        std::clamp(view_.scale * factor, std::min(view_.scale, 1e-12 * finest), std::max(view_.scale, finest));
    view_.centre = view_.centre + fixed - view_.toDrawing(about);
    pan({});
}

void Canvas::pan(QPointF by) {
    view_.centre = view_.centre - Point{by.x(), -by.y()} / view_.scale;
    fitted_ = false;
    refresh();
}

}  // namespace gyradius
