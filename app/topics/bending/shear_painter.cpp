#include "app/topics/bending/stress_painter.h"

#include "app/topics/loads/load_marks.h"
#include "core/topics/bending/shear.h"

namespace gyradius::bending {

void paintShear(Pen& pen, const View& view, const Scene& scene) {
    const auto* shear = scene.results.answers.find<Shear>();
    if (shear == nullptr || !(shear->greatest > 0)) return;
    const Theme& theme = pen.theme();
    const Box& box = areaOf(scene.results).bounds;
    const QRectF drawn = pen.extent() | QRectF(view(box.low), view(box.high)).normalized();
    const bool upright = shear->axis == Axis::Y;
    const QPointF out = upright ? QPointF(1, 0) : QPointF(0, 1);
    const double base = (upright ? drawn.right() : drawn.bottom()) + (theme.isProjected ? 0.6 : 1.6) * pen.em();
    const auto at = [&](double level, double stress) {
        const QPointF place = view(unitAlong(shear->axis) * level);
        return (upright ? QPointF(base, place.y()) : QPointF(place.x(), base)) +
               out * ((theme.isProjected ? 2.6 : 4.5) * pen.em() * std::abs(stress) / shear->greatest);
    };
    QPolygonF diagram({at(along(box.low, shear->axis), 0)});
    for (const Point sample : shear->diagram) diagram << at(sample.y, sample.x);
    diagram << at(along(box.high, shear->axis), 0);
    diagram << QPointF(diagram.front());
    paintDiagramCurve(pen, diagram, pen.stroke(theme.dimension, 1), withAlpha(theme.topic, 70));
    pen.reserve(diagram.boundingRect());
    const Axis other = across(shear->axis);
    const auto onCut = [&](double place) {
        return view(unitAlong(shear->axis) * shear->level +
                    unitAlong(other) * (place + along(scene.results.region.origin, other)));
    };
    const QPointF tip = at(shear->level, shear->greatest);
    for (const Chord& chord : shear->chords)
        pen.line(onCut(chord.low), onCut(chord.high), pen.stroke(theme.topic, 1.6));
    pen.line(at(shear->level, 0), tip, pen.stroke(theme.dimension, 0.7, Pen::Line::Dotted));
    pen.dot(tip, theme.topic);
    const MathBox label =
        pen.math(R"(\tau _{\mathrm{max}})")
            .append(pen.text(" = " + formatAmount(scene.results.course.shown(shear->greatest, units::stress),
                                                  scene.display.figures)));
    pen.label(label, upright ? QPointF(diagram.boundingRect().center().x(), diagram.boundingRect().bottom()) : tip,
              {0, 1}, theme.ink);
}

}  // namespace gyradius::bending
