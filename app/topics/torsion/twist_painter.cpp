#include "app/topics/torsion/twist_painter.h"

#include "app/topics/loads/load_marks.h"

namespace gyradius::torsion {
namespace {

/// It darkens evenly in the light theme, so that it reads in grey too.
QGradientStops twistStops(const Theme& theme) {
    if (theme.dark) return {{0, QColor(0x26303F)}, {0.5, QColor(0x5B4A9B)}, {1, QColor(0xE07AA8)}};
    return {{0, QColor(0xFDF6DC)}, {0.5, QColor(0xF3B091)}, {1, QColor(0xB9539F)}};
}

QRgb colourAt(const QGradientStops& stops, double share) {
    const bool upper = share > 0.5;
    const QColor& from = stops[upper ? 1 : 0].second;
    const QColor& to = stops[upper ? 2 : 1].second;
    const double part = std::clamp(2 * share - (upper ? 1 : 0), 0.0, 1.0);
    const auto mix = [part](int a, int b) { return qRound(a + (b - a) * part); };
    return qRgb(mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue()));
}

/// From a point of the outline, away from the material.
QPointF headingOut(const Region& region, Point at, double reach) {
    Point sum;
    for (int degrees = 0; degrees < 360; degrees += 30) {
        int winding = 0;
        for (const Curve& curve : region.overlay.boundary)
            winding += rayCrossing(curve, at - region.origin + direction(degrees + 7) * reach, Axis::X);
        if (winding == 0) sum = sum + direction(degrees + 7);
    }
    return unitOf(flipped(sum));
}

void paintFlowLines(Pen& pen, const View& local, const StressMap& map) {
    const QColor colour = withAlpha(pen.theme().ink, 140);
    QList<QLineF> lines;
    for (const auto& [from, to] : map.flowLines) lines += QLineF(local(from), local(to));
    pen.painter().setPen(pen.stroke(colour, 0.6));
    pen.painter().drawLines(lines);
    std::vector<QPointF> heads;
    for (const QLineF& line : lines) {
        const auto isNear = [&](QPointF head) { return lengthOf(head - line.p2()) < 6 * pen.em(); };
        if (line.length() == 0 || !local.rect.contains(line.p2()) || std::ranges::any_of(heads, isNear)) continue;
        heads.push_back(line.p2());
        const QPointF back = unitOf(line.p1() - line.p2()) * 0.4 * pen.em();
        const QPointF aside = QPointF(-back.y(), back.x()) * 0.45;
        pen.painter().setPen(pen.stroke(pen.theme().ink, 0.8));
        pen.painter().drawPolyline(QPolygonF({line.p2() + back + aside, line.p2(), line.p2() + back - aside}));
    }
}

}  // namespace

QBrush twistBrush(const StressMap& map, const View& view, const Results& results, const Theme& theme) {
    const QGradientStops stops = twistStops(theme);
    QImage image(static_cast<int>(map.columns), static_cast<int>(map.rows), QImage::Format_RGB32);
    for (std::size_t cell = 0; cell < map.stresses.size(); ++cell) {
        const double share = map.stresses[cell] / map.top;
        image.setPixel(static_cast<int>(cell % map.columns), static_cast<int>(map.rows - 1 - cell / map.columns),
                       colourAt(stops, std::isfinite(share) ? share : 0));
    }
    const int fineness = std::clamp(700 / std::max(image.width(), image.height()), 1, 6);
    QBrush brush(image.scaled(image.size() * fineness, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    const QPointF corner =
        view(results.region.origin + map.corner + Point{0, map.pitch * static_cast<double>(map.rows)});
    const double scale = map.pitch * view.scale / fineness;
    brush.setTransform({scale, 0, 0, scale, corner.x(), corner.y()});
    return brush;
}

void paintTorque(Pen& pen, const View& view, const Scene& scene, double torque) {
    const QColor& colour = pen.theme().topic;
    const QPointF middle = LoadRow(pen, view, scene).add("T", torque, true, 1.8);
    const double radius = 0.8 * pen.em();
    const double sense = torque < 0 ? -1 : 1;
    pen.arc(middle, radius, 90 + 50 * sense, 270 * sense, pen.stroke(colour, 1.6));
    pen.arrowhead(middle + flipped(direction(90)) * radius, flipped(direction(90 + 65 * sense)), colour);
}

void paintTwistStress(Pen& pen, const View& view, const Scene& scene, const Torsion& torsion) {
    paintFlowLines(pen, view.from(scene.results.region.origin), *torsion.map);
    if (torsion.peak) {
        const QPointF at = view(torsion.peak->at);
        const QPointF heading = headingOut(scene.results.region, torsion.peak->at, 0.5 * pen.em() / view.scale);
        const QColor& ink = pen.theme().ink;
        pen.dot(at, ink);
        // The peak is often in a fillet, beside its dimension. The colour scale has the value too.
        const MathBox whole =
            pen.math(R"(\tau _T)").append(pen.text(" = " + stressText(torsion.peak->stress, scene, 4)));
        if (!pen.label(whole, at, heading, ink, false)) pen.label(pen.math(R"(\tau _T)"), at, heading, ink);
    }
    const QString top = (torsion.peak ? "" : "≥ ") + stressText(torsion.map->top, scene, 3);
    paintColourScale(pen, view, twistStops(pen.theme()), pen.math(R"(\tau _T=0)"), pen.text(top));
}

void paintShearCentre(Pen& pen, QPointF at) {
    const double arm = 0.85 * pen.em();
    pen.dot(at, pen.theme().topic, false, 0.4);
    for (const double side : {-1, 1})
        pen.line(at - QPointF(arm, arm * side) * 0.7, at + QPointF(arm, arm * side) * 0.7,
                 pen.stroke(pen.theme().topic, 1.3));
    pen.label(pen.math("S"), at, {-1, -1}, pen.theme().topic);
}

}  // namespace gyradius::torsion
