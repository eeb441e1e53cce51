#include "app/topics/mass/weight_painter.h"

#include "app/drawing/paint/marks.h"
#include "core/formula/reading.h"
#include "core/topics/mass/mass.h"

namespace gyradius::mass {
namespace {

/// In the unit in which it was typed, which may be that of a weight.
QString massText(const Value& mass, const Results& results) {
    const units::Amount amount = typedAmount(mass, results.layout.scope, units::mass, results.course);
    return withUnit(formatLength(amount.value), unitText(amount.unit.name));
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

}  // namespace

void paintWeight(Pen& pen, const View& view, const Scene& scene) {
    const QColor& colour = pen.theme().topic;
    const Scope& scope = scene.results.layout.scope;
    for (const PointMass& mass : scene.document.questions.get<PointMasses>()) {
        pen.dot(view(mass.at.in(scope)), colour, true, 0.4);
        pen.label(pen.text(massText(mass.mass, scene.results)), view(mass.at.in(scope)), {1, -1}, colour);
    }
    if (const auto* supports = scene.document.questions.find<Supports>()) {
        paintSupport(pen, view(supports->pin.in(scope)), {0, -1}, false);
        paintSupport(pen, view(supports->roller.in(scope)),
                     flipped(direction(supports->direction.in(scope, angleUnits))), true);
    }
    const bool found = std::ranges::any_of(std::array{"mass.centre.", "supports.", "hang."},
                                           [&](const char* key) { return scene.overlays.shows(key); });
    const std::optional<Point> centre = found ? scene.results.centreOfGravity : std::nullopt;
    int number = 0;
    for (const HangPoint& point : scene.document.questions.get<HangPoints>()) {
        const Point at = point.at.in(scope);
        if (centre)
            pen.line(view(at), view(*centre + normalised(*centre - at) * (0.45 * scene.results.bounds().size())),
                     pen.stroke(colour, 1, Pen::Line::Dashed));
        pen.dot(view(at), colour, false);
        pen.label(pen.math(QString("H_{%1}").arg(++number)), view(at), view(at) - view(scene.results.bounds().centre()),
                  colour);
    }
    if (!centre) return;
    if (scene.results.answers.has<Reactions>()) {
        const QPointF tip = view(*centre) + QPointF(0, 3.6 * pen.em());
        pen.arrow(view(*centre), tip, colour, 1.6);
        pen.label(pen.math("W"), tip, {1, 0}, colour);
    }
    if (scene.results.answers.has<MassProperties>()) paintCentre(pen, view, *centre, "G", colour);
}

void paintHanging(Pen& pen, const QRectF& rect, const Scene& scene, const ChartMotion& motion) {
    const std::optional<Point> centre = scene.results.centreOfGravity;
    if (!centre || scene.document.questions.get<HangPoints>().empty()) return;
    const Scope& scope = scene.results.layout.scope;
    const Point pivot = scene.document.questions.get<HangPoints>().back().at.in(scope);
    const double turn = hangingTurn(pivot, *centre);
    const double swing = motion.swing;
    const Box body = scene.results.bounds();
    Box atRest{{}, {}};
    for (const Point corner : {body.low, body.high, Point{body.low.x, body.high.y}, Point{body.high.x, body.low.y}})
        atRest.add(Frame::placed({}, turn).turn(corner - pivot));
    const View view = View::fitting(atRest.moved(pivot), rect, 1.6 * pen.em());
    const Frame hung = Frame::placed(pivot, turn - swing) * Frame::shift(-pivot);
    QPainter& painter = pen.painter();
    painter.save();
    painter.translate(view(pivot));
    painter.rotate(swing - turn);
    painter.translate(-view(pivot));
    View unclipped = view;
    unclipped.rect.adjust(-rect.width(), -rect.height(), rect.width(), rect.height());
    paintMaterial(pen, unclipped, {scene.document, scene.results, scene.display, {.answers = false}});
    painter.restore();
    const QColor& colour = pen.theme().topic;
    for (const PointMass& mass : scene.document.questions.get<PointMasses>())
        pen.dot(view(hung(mass.at.in(scope))), colour, true, 0.35);
    for (const HangPoint& point : scene.document.questions.get<HangPoints>()) {
        const Point at = hung(point.at.in(scope));
        pen.line(view(at), view(at + (hung(*centre) - at) * 1.3), pen.stroke(colour, 0.8, Pen::Line::Dashed));
        pen.dot(view(at), colour, false);
    }
    pen.line({view(pivot).x(), rect.top()}, {view(pivot).x(), rect.bottom() - 0.4 * pen.em()},
             pen.stroke(pen.theme().ink, 0.9));
    pen.dot(view(pivot), pen.theme().ink);
    pen.target(view(hung(*centre)), colour);
    pen.label(pen.math("G"), view(hung(*centre)), {1, 0}, colour);
    const MathBox caption = pen.text(Tr::tr("Turns by %1°").arg(formatNumber(turn, scene.display.figures)));
    pen.write(caption, rect.topLeft() + QPointF(caption.width / 2 + 0.6 * pen.em(), pen.em()), pen.theme().faint);
}

}  // namespace gyradius::mass
