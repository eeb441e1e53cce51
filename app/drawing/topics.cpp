#include "app/drawing/topics.h"

namespace gyradius {
namespace {

using Line = Pen::Line;

void mark(Pen& pen, const View& view, Point at, const QString& symbol, const QColor& colour) {
    pen.target(view(at), colour);
    pen.label(pen.math(symbol), view(at), {1, 1}, colour);
}

void paintStrips(Pen& pen, const View& view, const StripSum& sum) {
    QPainter& painter = pen.painter();
    const QColor& colour = pen.theme().topic;
    const Point side = unitAlong(sum.axis);
    const Point length = unitAlong(across(sum.axis));
    const bool roomy = sum.width * view.scale > 0.7 * pen.em();
    for (const StripSum::Strip& strip : sum.strips) {
        for (const Chord& chord : strip.chords) {
            painter.setPen(sum.width * view.scale > 3 ? pen.stroke(colour, 0.8) : QPen(Qt::NoPen));
            painter.setBrush(withAlpha(colour, 40));
            painter.drawRect(QRectF(view(side * (strip.middle - sum.width / 2) + length * chord.low),
                                    view(side * (strip.middle + sum.width / 2) + length * chord.high))
                                 .normalized());
        }
        if (roomy && strip.area > 0) pen.dot(view(strip.centroid), colour, true, 0.1);
    }
    painter.setBrush(Qt::NoBrush);
}

void paintRevolution(Pen& pen, const View& view, const Scene& scene, const Revolve& question) {
    const QColor& colour = scene.results.revolution ? pen.theme().topic : pen.theme().error;
    const Scope& scope = scene.results.layout.scope;
    const Point heading = direction(question.direction.in(scope));
    const Box box = sceneBounds(scene.document, scene.results).grown(2.6 * pen.em() / view.scale);
    if (const std::optional<QPointF> end =
            paintLineAcross(pen, view, question.at.in(scope), heading, box, pen.stroke(colour, 1.6, Line::Chain))) {
        // A ring round the axis, seen at a slant.
        const Point at = view.toDrawing(*end - flipped(heading) * 0.8 * pen.em());
        const double radius = 0.95 * pen.em() / view.scale;
        Outline ring;
        appendEllipse(ring, {heading * (0.35 * radius), leftOf(heading) * radius, at}, 30, 320);
        weld(ring, false);
        pen.painter().strokePath(view.path(ring), pen.stroke(colour, 1.1));
        pen.arrowhead(view(ring.back().end) + flipped(ring.back().tangentAt(1)) * 0.45 * pen.em(),
                      flipped(ring.back().tangentAt(1)), colour);
        pen.reserve(view.path(ring).boundingRect());
        pen.label(pen.text(formatLength(question.sweep.in(scope)) + "°"), view(at + leftOf(heading) * radius),
                  flipped(leftOf(heading)), colour);
    }
    if (const auto& revolution = scene.results.revolution; revolution && revolution->solid && scene.overlays.answers)
        mark(pen, view, revolution->solid->centroid, "C_V", colour);
}

/// A triangle on the ground, pushing along `heading`.
void paintSupport(Pen& pen, QPointF at, QPointF heading, bool roller) {
    const QColor& colour = pen.theme().topic;
    const double em = pen.em();
    const QPointF side = QPointF(-heading.y(), heading.x()) * em;
    const QPointF base = at - heading * 1.2 * em;
    const QPolygonF triangle({at, base + side * 0.7, base - side * 0.7});
    pen.painter().setPen(pen.stroke(colour, 1.3));
    pen.painter().setBrush(pen.theme().paper);
    pen.painter().drawPolygon(triangle);
    const QPointF ground = base - heading * (roller ? 0.5 * em : 0);
    pen.line(ground + side, ground - side, pen.stroke(colour, 1.3));
    for (int i = -2; i <= 2; ++i) {
        if (roller && i % 2 != 0) pen.dot(base - heading * 0.25 * em + side * 0.4 * i, colour, false, 0.2);
        pen.line(ground + side * 0.4 * i, ground + side * (0.4 * i - 0.25) - heading * 0.35 * em,
                 pen.stroke(colour, 0.8));
    }
    pen.dot(at, colour, false, 0.2);
    pen.reserve(triangle.boundingRect());
    pen.label(pen.math(roller ? "B" : "A"), ground - heading * 0.3 * em, -heading, colour);
}

void paintWeight(Pen& pen, const View& view, const Scene& scene) {
    const QColor& colour = pen.theme().topic;
    const Scope& scope = scene.results.layout.scope;
    for (const PointMass& mass : scene.document.masses) {
        pen.dot(view(mass.at.in(scope)), colour, true, 0.4);
        pen.label(pen.text(formatLength(mass.mass.in(scope)) + " kg"), view(mass.at.in(scope)), {1, -1}, colour);
    }
    if (const auto& supports = scene.document.supports) {
        paintSupport(pen, view(supports->pin.in(scope)), {0, -1}, false);
        paintSupport(pen, view(supports->roller.in(scope)), flipped(direction(supports->direction.in(scope))), true);
    }
    const std::optional<Point> centre = scene.overlays.answers ? scene.results.centreOfGravity() : std::nullopt;
    for (const ValuePoint& point : scene.document.hangPoints) {
        const Point at = point.in(scope);
        if (centre)
            pen.line(view(at), view(*centre + normalised(*centre - at) * (0.45 * scene.results.bounds().size())),
                     pen.stroke(colour, 1, Line::Dashed));
        pen.dot(view(at), colour, false);
    }
    if (!centre) return;
    if (scene.results.reactions) {
        const QPointF tip = view(*centre) + QPointF(0, 3.6 * pen.em());
        pen.arrow(view(*centre), tip, colour, 1.6);
        pen.label(pen.math("W"), tip, {1, 0}, colour);
    }
    if (scene.results.mass) mark(pen, view, *centre, "G", colour);
}

}  // namespace

void paintTopics(Pen& pen, const View& view, const Scene& scene) {
    const Results& results = scene.results;
    if (!results.area && !results.wires) return;
    if (results.strips) paintStrips(pen, view, *results.strips);
    if (scene.document.revolve) paintRevolution(pen, view, scene, *scene.document.revolve);
    paintWeight(pen, view, scene);
    if (!scene.overlays.answers) return;
    if (results.wires) mark(pen, view, results.wires->total.centroid(), "C_L", pen.theme().centroid);
    if (results.outline && scene.document.outlineCentroid)
        mark(pen, view, results.outline->centroid(), "C_P", pen.theme().topic);
}

}  // namespace gyradius
