#include "app/topics/fluid/pressure_painter.h"

#include "app/drawing/paint/marks.h"
#include "app/text/result_table.h"
#include "core/units/unit_text.h"

#include <QLinearGradient>

namespace gyradius::fluid {
namespace {

QColor waterColour(const Theme& theme) {
    return theme.dark ? QColor(0x56B4E9) : QColor(0x0072B2);
}

/// Books give a fluid's pressure in kPa, or in pounds on a square foot.
QString pressureText(double pressure, const Scene& scene) {
    const units::CourseUnits& course = scene.results.course;
    const bool inFeet = course.file.length == Unit::Foot && isCustomary(course.force);
    const char* name = inFeet ? "lb/ft^2" : isCustomary(course.force) ? "psi" : "kPa";
    const units::WrittenUnit written = units::parseUnit(name).value_or(units::WrittenUnit{});
    const units::NamedUnit& unit = written;
    return formatAmount({course.valueIn(unit, pressure, units::stress), unit}, scene.display.figures);
}

/// With the triangle that marks a free surface.
void paintSurfaceLine(Pen& pen, QPointF from, QPointF to, double markAt) {
    const double em = pen.em();
    const QColor colour = waterColour(pen.theme());
    pen.line(from, to, pen.stroke(colour, 1.4));
    pen.avoid(from, to);
    const QPointF tip(markAt, from.y());
    const std::array corners{tip, tip + QPointF(-0.4, -0.65) * em, tip + QPointF(0.4, -0.65) * em};
    for (std::size_t i = 0; i < 3; ++i) pen.line(corners[i], corners[(i + 1) % 3], pen.stroke(colour, 1));
    for (const double row : {1, 2}) {
        const QPointF half(0.6 * em - 0.2 * em * row, 0);
        pen.line(tip + QPointF(0, 0.22 * em * row) - half, tip + QPointF(0, 0.22 * em * row) + half,
                 pen.stroke(colour, 0.8));
    }
    pen.reserve({tip - QPointF(0.45, 0.7) * em, QSizeF(0.9, 1.2) * em});
}

/// The plate edge on, to the right of the drawing, with the fluid on its right. An upright one is level with the
/// drawing. A tilted one may be smaller.
class SideView {
public:
    /// `head` is the y at which it starts: the surface or, if that is out of sight, a little above the plate.
    SideView(Pen& pen, const View& view, const Scene& scene, const Thrust& thrust, double head)
        : pen_(pen), scene_(scene), thrust_(thrust), plate_(areaOf(scene.results).bounds), head_(head),
          down_(flipped(direction(-thrust.tilt))), out_(down_.y(), -down_.x()), scale_(view.scale) {
        const double em = pen.em();
        const double widest = (pen.theme().isProjected ? 6 : 13) * em;
        const double length = std::max(head, plate_.high.y) - std::min(head, plate_.low.y);
        if (!isUpright()) scale_ = std::min(scale_, widest / (length * std::abs(down_.x())));
        const double right = std::max(pen.extent().right(), view(plate_.high).x());
        pivot_ = {0, view({0, head}).y()};
        pivot_.rx() = right + (thrust.tilt > 60 && !isUpright() ? 5 : 2.2) * em -
                      std::min({0.0, at(plate_.high.y).x(), at(plate_.low.y).x()});
    }

    QPointF pivot() const { return pivot_; }
    double right() const { return std::max(at(plate_.low.y).x(), pivot_.x()) + 1.4 * longest(); }

    void paintPlate() const {
        const Theme& theme = pen_.theme();
        pen_.line(pivot_, at(std::clamp(head_, plate_.low.y, plate_.high.y)),
                  pen_.stroke(theme.faint, 0.8, Pen::Line::Dashed));
        QPen edge = pen_.stroke(theme.ink, 3);
        edge.setCapStyle(Qt::FlatCap);
        pen_.line(at(plate_.high.y), at(plate_.low.y), edge);
        pen_.avoid(at(plate_.high.y), at(plate_.low.y));
        if (isUpright()) return;
        // The angle stands at the foot, on the dry side, where no arrow is.
        const double em = pen_.em();
        const QPointF foot = at(plate_.low.y);
        pen_.line(foot, foot - QPointF(2.6 * em, 0), pen_.stroke(theme.faint, 0.8));
        pen_.arc(foot, 1.9 * em, 180, -thrust_.tilt, pen_.stroke(theme.dimension, 0.9));
        const MathBox angle = pen_.text(formatLength(thrust_.tilt) + "°");
        pen_.write(angle, foot - QPointF(2.8 * em + angle.width / 2, 0), theme.dimension);
    }

    void paintPressure() const {
        const double top = std::min(plate_.high.y, thrust_.surface);
        const double bottom = plate_.low.y;
        const QColor colour = waterColour(pen_.theme());
        const QPolygonF diagram({at(top), tailAt(top), tailAt(bottom), at(bottom)});
        QPainterPath path;
        path.addPolygon(diagram);
        pen_.painter().fillPath(path, withAlpha(colour, 40));
        pen_.line(tailAt(top), tailAt(bottom), pen_.stroke(colour, 1));
        pen_.avoid(tailAt(top), tailAt(bottom));
        if (head_ > top) pen_.line(tailAt(head_), tailAt(top), pen_.stroke(colour, 0.8, Pen::Line::Dashed));
        const int count = static_cast<int>(std::clamp((top - bottom) * scale_ / (1.4 * pen_.em()), 2.0, 40.0));
        for (int i = 0; i <= count; ++i) {
            const double y = top + (bottom - top) * i / count;
            if (lengthOf(tailAt(y) - at(y)) > 0.8 * pen_.em()) pen_.arrow(tailAt(y), at(y) + 1.5 * out_, colour, 0.8);
        }
        pen_.label(pen_.text(pressureText(thrust_.pressureAt(bottom), scene_)), tailAt(bottom), out_ + down_, colour);
        if (thrust_.pressureAt(top) > 0)
            pen_.label(pen_.text(pressureText(thrust_.pressureAt(top), scene_)), tailAt(top), out_ - 0.3 * down_,
                       colour);
    }

    /// `centre` is the centre of pressure on the drawing.
    void paintResultant(QPointF centre) const {
        const QColor& colour = pen_.theme().topic;
        const QPointF tip = at(thrust_.centre.y);
        const QPointF tail = tip + out_ * (longest() + 0.8 * pen_.em());
        if (isUpright()) pen_.line(centre, tip, pen_.stroke(colour, 0.7, Pen::Line::Dotted));
        pen_.arrow(tail, tip + 1.5 * out_, colour, 2.2);
        const units::Amount force = scene_.results.course.shown(thrust_.force, units::force);
        pen_.label(pen_.math("F_R").append(pen_.text(" = " + formatAmount(force, scene_.display.figures))), tail, out_,
                   colour);
    }

private:
    bool isUpright() const { return thrust_.tilt == 90; }
    double longest() const { return (pen_.theme().isProjected ? 2.2 : 3.8) * pen_.em(); }
    QPointF at(double y) const { return pivot_ + down_ * ((head_ - y) * scale_); }
    QPointF tailAt(double y) const {
        return at(y) + out_ * (longest() * thrust_.pressureAt(y) / thrust_.pressureAt(plate_.low.y));
    }

    Pen& pen_;
    const Scene& scene_;
    const Thrust& thrust_;
    const Box& plate_;
    double head_;
    QPointF down_;  ///< Along the plate.
    QPointF out_;   ///< Square to it, into the fluid.
    double scale_;
    QPointF pivot_;
};

}  // namespace

QBrush wetBrush(const Thrust& thrust, const Box& plate, const View& view, const Theme& theme) {
    if (!thrust.isWet()) return theme.material;
    const auto tone = [&](double y) {
        const QColor water = waterColour(theme);
        const double share = 0.12 + 0.3 * thrust.pressureAt(y) / thrust.pressureAt(plate.low.y);
        const auto mix = [&](int from, int to) { return qRound(from + share * (to - from)); };
        return QColor(mix(theme.paper.red(), water.red()), mix(theme.paper.green(), water.green()),
                      mix(theme.paper.blue(), water.blue()));
    };
    QLinearGradient gradient(view({0, plate.high.y}), view({0, plate.low.y}));
    const double dry = std::clamp((plate.high.y - thrust.surface) / (plate.high.y - plate.low.y), 0.0, 0.998);
    if (thrust.isPartlyWet)
        gradient.setStops({{0, theme.material}, {dry, theme.material}, {dry + 0.001, tone(thrust.surface)}});
    else gradient.setColorAt(0, tone(plate.high.y));
    gradient.setColorAt(1, tone(plate.low.y));
    return gradient;
}

Point surfaceStart(const Thrust& thrust, const Box& plate, const View& view) {
    constexpr double margin = 14;  // Pixels.
    return {plate.low.x - margin / view.scale, thrust.surface};
}

void paintFluid(Pen& pen, const View& view, const Scene& scene, const Thrust& thrust) {
    const double em = pen.em();
    const Box& plate = areaOf(scene.results).bounds;
    const Box sight = pen.room().isNull() ? sceneBounds(scene.document, scene.results) : view.visible();
    const bool isInSight = thrust.surface <= std::max(sight.high.y, plate.high.y);
    if (!thrust.isWet() && thrust.surface < sight.low.y) return;
    const double head = isInSight ? thrust.surface : plate.high.y + 1.5 * em / view.scale;
    const SideView side(pen, view, scene, thrust, head);
    const QColor water = waterColour(pen.theme());
    const MathBox level = pen.math("y_s").append(pen.text(" = " + formatLength(thrust.surface)));
    const bool showsForce = thrust.isWet() && scene.overlays.shows("fluid.force");
    if (showsForce || thrust.tilt != 90) side.paintPlate();
    if (isInSight) {
        QPointF start = view(surfaceStart(thrust, plate, view));
        const QPointF end(showsForce || thrust.tilt != 90 ? side.right() : side.pivot().x() + em, start.y());
        // Its level is measured from the origin, if there is room to show that.
        const bool isMeasured = scene.overlays.dimensions && sight.contains(Point{}) &&
                                std::abs(thrust.surface) * view.scale > level.width + em;
        if (isMeasured) {
            start.setX(std::min({start.x(), pen.extent().left(), view({}).x()}) - 1.2 * em);
            const Point onSurface{view.toDrawing(start).x, thrust.surface};
            paintDimension(
                pen, view,
                {Dimension::Kind::Vertical, {}, onSurface, {}, {1, 0}, std::abs(thrust.surface), onSurface.x}, level,
                water);
        }
        paintSurfaceLine(pen, start, end, end.x() - 1.2 * em);
        if (scene.overlays.dimensions && !isMeasured) pen.label(level, end, {1, 0}, water);
    } else {
        const QPointF tip = side.pivot() - QPointF(0, 1.6 * em);
        pen.arrow(side.pivot(), tip, water);
        pen.label(pen.text(Tr::tr("surface") + ", ").append(level), tip, {1, 0}, water);
    }
    if (showsForce) side.paintPressure();
    if (!thrust.isWet() || (!scene.overlays.shows("fluid.centre") && !scene.overlays.shows("fluid.depth"))) return;
    if (showsForce) side.paintResultant(view(thrust.centre));
    pen.dot(view(thrust.centre), pen.theme().topic, true, 0.32);
    pen.label(pen.math("\\mathrm{CP}"), view(thrust.centre), {-1, 1}, pen.theme().topic);
}

}  // namespace gyradius::fluid
