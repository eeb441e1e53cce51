#include "app/topics/bending/stress_painter.h"
#include "app/drawing/paint/marks.h"
#include "app/topics/loads/load_marks.h"
#include "core/geometry/slicing.h"
#include "core/support/rounding.h"
#include "core/topics/bending/shear.h"

#include <QLinearGradient>

namespace gyradius::bending {
namespace {

using Line = Pen::Line;

double peakOf(const Stress& stress) {
    return std::max(stress.highest.value, -stress.lowest.value);
}

/// A solution measures from the centroid, and gives the neutral axis by its angle.
void paintAxesOfWorking(Pen& pen, const View& view, const Scene& scene, const Stress& stress) {
    const QColor& colour = pen.theme().centroid;
    const QPointF centre = view(stress.centroid);
    const QPointF reach = flipped(direction(stress.neutralAngle())) * 6 * pen.em();
    pen.avoid(view(stress.neutralPoint()) - reach, view(stress.neutralPoint()) + reach);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::string letter = centroidalLetter(scene.results, axis);
        const bool varies = stress.isOblique() || (axis == Axis::Y) == (stress.neutralAngle() == 0);
        if (!varies || letter.size() == 1) continue;
        const QPointF heading = flipped(unitAlong(axis));
        pen.arrow(centre, centre + heading * 3 * pen.em(), colour, 1);
        pen.label(pen.math(qs(letter)), centre + heading * 3 * pen.em(), heading, colour);
    }
    if (!stress.isOblique() || !scene.overlays.shows("stress.neutral_axis")) return;
    const QPointF apex = view(stress.neutralPoint());
    const double radius = 2 * pen.em();
    // On the left, where it is the same angle and clear of the axis's arrow.
    pen.line(apex, apex - QPointF(radius + 0.5 * pen.em(), 0), pen.stroke(pen.theme().faint, 0.7));
    paintTurn(pen, apex, radius, 180, stress.neutralAngle(), pen.theme().topic);
    const QPointF out = flipped(direction(180 + stress.neutralAngle() / 2));
    pen.label(pen.math("\\beta "), apex + out * radius, out, pen.theme().topic);
}

/// The linear diagram, beside the section and square to the neutral axis.
void paintDiagram(Pen& pen, const View& view, const Scene& scene, const Stress& stress) {
    const Results& results = scene.results;
    const Point up = stress.bends() ? normalised(stress.gradient) : Point{0, 1};
    const Point out = leftOf(up).x > 0 || (leftOf(up).x == 0 && leftOf(up).y < 0) ? leftOf(up) : -leftOf(up);
    const Point origin = results.region.origin;
    const bool projected = pen.theme().isProjected;
    const double height = (projected ? 1.8 : 3.2) * pen.em() / view.scale / peakOf(stress);
    double base = dot(out, farthest(results.region.overlay.boundary, out) + origin);
    for (const Dimension& dimension : scene.annotated ? scene.extraDimensions : scene.document.dimensions) {
        if (const auto m =
                scene.overlays.dimensions ? measure(scene.document, results.layout, dimension) : std::nullopt)
            base = std::max(base, dot(out, m->labelPoint()));
    }
    base += (projected ? 1.3 : 2.4) * pen.em() / view.scale - std::min(stress.lowest.value, 0.0) * height;
    const auto at = [&](double level, double value) { return view(up * level + out * (base + value * height)); };
    const auto paintBand = [&](const Outline& outline, double ratio) {
        const Point low = farthest(outline, -up) + origin;
        const Point high = farthest(outline, up) + origin;
        const QPolygonF band({at(dot(up, low), 0), at(dot(up, low), ratio * stress.at(low)),
                              at(dot(up, high), ratio * stress.at(high)), at(dot(up, high), 0)});
        pen.painter().setPen(pen.stroke(pen.theme().dimension, 0.9));
        pen.painter().setBrush(stressBrush(stress, ratio, view, pen.theme()));
        pen.painter().drawPolygon(band);
        pen.painter().setBrush(Qt::NoBrush);
        pen.line(band[0], band[3], pen.stroke(pen.theme().dimension, 0.9));
    };
    const auto* transformed = results.answers.find<Transformed>();
    if (transformed == nullptr) paintBand(results.region.overlay.boundary, 1);
    else
        for (const Transformed::Material& material : transformed->materials)
            paintBand(material.outline, material.ratio);
    for (const Stress::Sample& extreme : {stress.highest, stress.lowest}) {
        const QPointF tip = at(dot(up, extreme.at), extreme.value);
        pen.line(view(extreme.at), tip, pen.stroke(pen.theme().faint, 0.7, Line::Dotted));
        pen.dot(view(extreme.at), pen.theme().topic);
        pen.label(pen.text(normalStressText(extreme.value, scene)), tip,
                  flipped(up) * (dot(up, extreme.at - stress.centroid) > 0 ? 1 : -1), pen.theme().ink);
    }
    if (!stress.isOblique()) return;
    const QString names = qs(pointNamesOf(results));
    pen.label(pen.math(names[0]), view(stress.highest.at), flipped(up), pen.theme().topic);
    pen.label(pen.math(names[1]), view(stress.lowest.at), flipped(-up), pen.theme().topic);
}

/// An arrow seen end on: its point comes out of the section in tension, and its tail shows in compression.
void paintAxialForce(Pen& pen, QPointF at, double force) {
    const QColor& colour = pen.theme().topic;
    pen.dot(at, colour, false, 0.55);
    if (force > 0) pen.dot(at, colour, true, 0.12);
    if (force >= 0) return;
    for (const double side : {-1, 1}) {
        const QPointF half = QPointF(0.38, 0.38 * side) * pen.em();
        pen.line(at - half, at + half, pen.stroke(colour, 1.3));
    }
}

}  // namespace

QString normalStressText(double value, const Scene& scene) {
    const units::CourseUnits& course = scene.results.course;
    const units::NamedUnit unit = course.forResult(units::stress, peakOf(scene.results.answers.get<Stress>()));
    return formatAmount({course.valueIn(unit, value, units::stress), unit}, scene.display.figures);
}

QGradientStops stressStops(const Theme& theme) {
    if (theme.dark) return {{0, QColor(0x2F86D0)}, {0.5, QColor(0x30353D)}, {1, QColor(0xD0682F)}};
    return {{0, QColor(0x5A9FD8)}, {0.5, QColor(0xF7F6F3)}, {1, QColor(0xEE8A50)}};
}

QBrush stressBrush(const Stress& stress, double ratio, const View& view, const Theme& theme) {
    const double peak = peakOf(stress);
    if (!(peak > 0)) return theme.material;
    const QGradientStops stops = stressStops(theme);
    const Point half =
        stress.bends() ? stress.gradient * (peak / ratio / dot(stress.gradient, stress.gradient)) : Point{};
    if (!stress.bends() || norm(half) * view.scale > 1e6) {
        const double share = std::abs(ratio * stress.uniform) / peak;
        const QColor end = stops[stress.uniform < 0 ? 0 : 2].second;
        const auto mix = [&](int from, int to) { return qRound(from + (to - from) * std::min(share, 1.0)); };
        const QColor neutral = stops[1].second;
        return QColor(mix(neutral.red(), end.red()), mix(neutral.green(), end.green()),
                      mix(neutral.blue(), end.blue()));
    }
    QLinearGradient gradient(view(stress.neutralPoint() - half), view(stress.neutralPoint() + half));
    gradient.setStops(stops);
    return gradient;
}

void paintLoads(Pen& pen, const View& view, const Scene& scene, const Stress& stress) {
    const QColor& colour = pen.theme().topic;
    const double em = pen.em();
    LoadRow row(pen, view, scene);
    // What another topic supplies is an answer, and no given.
    const bool supplied = scene.results.answers.has<Supplied>();
    Point given = Point{stress.mx, stress.my} - stress.eccentric.value_or(Stress::Eccentric{}).couple;
    if (supplied) {
        const units::Amount moment = scene.results.course.shown(given.x, units::moment);
        const bool shown = scene.overlays.shows("stress.") && moment.value != 0;
        given.x = shown ? given.x * roundedByHand(moment.value, scene.display.figures) / moment.value : 0;
    }
    for (const auto& [axis, moment] : {std::pair(Axis::X, given.x), {Axis::Y, given.y}}) {
        if (moment == 0) continue;
        // A moment is a vector with two heads, by the right-hand rule.
        const QPointF heading = flipped(unitAlong(axis)) * (moment < 0 ? -1 : 1);
        // Where the word says it all, no sign can disagree with the working's.
        const bool inWords = stress.sagsOrHogs();
        const QPointF middle = row.add(inWords           ? ""
                                       : axis == Axis::X ? "M_x"
                                                         : "M_y",
                                       inWords ? std::abs(moment) : moment, true, axis == Axis::X ? 3 : 0.8,
                                       axis == Axis::Y ? QString()
                                       : moment < 0    ? Tr::tr("sagging")
                                                       : Tr::tr("hogging"));
        const double half = (axis == Axis::X ? 1.5 : 1.2) * em;
        pen.arrow(middle - heading * half, middle + heading * half, colour, 1.6);
        pen.arrowhead(middle + heading * (half - 0.5 * em), heading, colour);
    }
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const double force = along(scene.results.answers.get<Shear>().force, axis);
        if (force == 0 || supplied) continue;
        const QPointF middle = row.add(axis == Axis::X ? "V_x" : "V_y", force, false, axis == Axis::X ? 2.4 : 0.8);
        const QPointF half = flipped(unitAlong(axis)) * std::copysign(1.2 * em, force);
        pen.arrow(middle - half, middle + half, colour, 1.6);
    }
    if (stress.n != 0) paintAxialForce(pen, row.add("N", stress.n, false, 1.1), stress.n);
    if (stress.eccentric) {
        const QPointF place = view(stress.eccentric->at);
        paintAxialForce(pen, place, stress.n);
        pen.label(pen.math("N"), place + QPointF(0.4, -0.4) * em, {1, -1}, colour);
    }
    for (std::size_t i = 0; i < stress.probes.size(); ++i) {
        pen.dot(view(stress.probes[i].at), colour, false);
        pen.label(pen.math(QString("\\sigma _{%1}").arg(i + 1)), view(stress.probes[i].at), {-1, -1}, colour);
    }
}

void paintStress(Pen& pen, const View& view, const Scene& scene, const Stress& stress) {
    if (!(peakOf(stress) > 0)) return;
    const QColor& colour = pen.theme().topic;
    const Box box = areaOf(scene.results).bounds.grown(1.3 * pen.em() / view.scale);
    if (stress.bends()) {
        const Point heading = -direction(stress.neutralAngle());
        if (const auto end = paintLineAcross(pen, view, stress.neutralPoint(), heading, box, pen.stroke(colour, 1.8)))
            pen.label(pen.text(Tr::tr("N.A.")), *end, flipped(heading), colour);
    }
    if (scene.overlays.reached && stress.bends()) paintAxesOfWorking(pen, view, scene, stress);
    paintDiagram(pen, view, scene, stress);
    if (pen.theme().isProjected) return;
    paintColourScale(pen, view, stressStops(pen.theme()), pen.text(normalStressText(-peakOf(stress), scene)),
                     pen.text("+" + normalStressText(peakOf(stress), scene)));
}

}  // namespace gyradius::bending
