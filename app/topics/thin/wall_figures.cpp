// The figures of the working: the numbered walls, the way in which the flow is added up, and the lever arms.

#include "app/topics/thin/wall_painter.h"

#include "app/drawing/flow/flow.h"
#include "app/drawing/scene/part_numbers.h"
#include "app/text/tr.h"
#include "core/topics/thin/words.h"

namespace gyradius::thin {
namespace {

class WallFigure {
public:
    WallFigure(Pen& pen, const View& view, const CentreLineSection& section)
        : pen_(pen), view_(view), section_(section) {}

    void paintWalls(const Outline& material) const {
        pen_.painter().fillPath(view_.path(material), pen_.theme().material);
        for (const Wall& wall : section_.walls.all) {
            const Outline curves = wall.line.curves();
            pen_.painter().strokePath(
                view_.path(curves),
                pen_.stroke(pen_.theme().ink, 1.4, wall.thickness > 0 ? Pen::Line::Solid : Pen::Line::Dotted));
            for (const Curve& curve : curves) pen_.avoid(view_(curve.start), view_(curve.end));
        }
    }

    void paintPlates() const {
        const Walls& walls = section_.walls;
        for (const Point node : walls.nodes) pen_.dot(view_(node), pen_.theme().ink, false, 0.16);
        for (std::size_t i = 0; i < walls.plates.size(); ++i)
            name(walls.plates[i].whole.line, walls.plates[i].walls.size() > 1 ? 0.3 : 0.5, labelOfPlate(i));
        paintCells(false);
    }

    void paintRoute(const Route& route) const {
        const QColor& colour = pen_.theme().topic;
        for (const Leg& leg : route.legs) {
            paintArrowBeside(pen_, view_, leg.line, 0.68 * leg.line.length, section_.centroid, 0.6 * pen_.em(), false);
            if (!leg.startsAtCut) continue;
            const double place = route.cut == Route::Cut::InMiddleOfLeg
                                     ? leg.line.length / 2
                                     : std::min(0.5 * pen_.em() / view_.scale, leg.line.length / 4);
            const QPointF across = flipped(leftOf(leg.line.headingAt(place))) * 0.55 * pen_.em();
            const QPointF at = view_(leg.line.at(place));
            pen_.line(at - across, at + across, pen_.stroke(colour, 2));
            pen_.label(pen_.text(Tr::tr("cut")), at + across, across, colour);
        }
        for (const Leg& leg : route.legs) name(leg.line, 0.72, section_.walls.labelOf(leg.wall));
        paintCells(route.cut == Route::Cut::Anywhere);
    }

    void paintCentroid() const {
        pen_.target(view_(section_.centroid), pen_.theme().centroid);
        pen_.label(pen_.math("C"), view_(section_.centroid), {1, -1}, pen_.theme().centroid);
    }

    /// The pole, and the force on its line through the shear centre.
    void paintPole(Point pole, Point centre, Point force) const {
        const Theme& theme = pen_.theme();
        pen_.dot(view_(pole), theme.ink, true, 0.28);
        pen_.label(pen_.math("P"), view_(pole), view_(pole) - view_(section_.centroid) + QPointF(0.1, 0.1), theme.ink);
        const QPointF heading = flipped(normalised(force));
        pen_.arrow(view_(centre) - heading * 3 * pen_.em(), view_(centre) - heading * 0.3 * pen_.em(), theme.topic,
                   1.6);
        pen_.reserve(
            QRectF(view_(centre) - heading * 3 * pen_.em(), view_(centre)).normalized().adjusted(-2, -2, 2, 2));
        pen_.dot(view_(centre), theme.topic, false, 0.28);
        pen_.label(pen_.math("S"), view_(centre), {-1, -1}, theme.topic);
        pen_.label(pen_.math("V"), view_(centre) - heading * 3 * pen_.em(), -heading, theme.topic);
        const Point across = leftOf(normalised(force));
        const Point foot = pole + across * dot(centre - pole, across);
        pen_.line(view_(centre), view_(foot), pen_.stroke(theme.faint, 0.7, Pen::Line::Dotted));
        paintDistance(pole, foot, "e", heading);
    }

    /// The forces that have a moment about the pole, each in the direction in which it counts as positive.
    void paintForces(const Route& route, Point pole) const {
        const Walls& walls = section_.walls;
        const auto hasArm = [&](const Leg& leg) { return !passesThrough(walls.all[leg.wall], pole, walls.tolerance); };
        const bool isOnlyOne = std::ranges::count_if(route.legs, hasArm) == 1;
        for (const Leg& leg : route.legs) {
            if (!hasArm(leg)) continue;
            const Track& line = leg.line;
            paintArrowBeside(pen_, view_, line, line.length / 2, section_.centroid, 0.6 * pen_.em(), false);
            const Point left = leftOf(line.headingAt(line.length / 2));
            pen_.label(pen_.math((line.isStraight() ? "F" : "q") + QString("_{\\mathrm{") +
                                 qs(walls.labelOf(leg.wall)) + "}}"),
                       view_(line.middle()), flipped(dot(left, line.middle() - section_.centroid) < 0 ? -left : left),
                       pen_.theme().topic);
            if (!isOnlyOne || !line.isStraight()) continue;
            // Beyond the end of the wall that is further from the pole.
            const double end = line.placeOf(pole) > line.length / 2 ? -1.2 * pen_.em() / view_.scale
                                                                    : line.length + 1.2 * pen_.em() / view_.scale;
            const Point onLine = line.at(end);
            const Point level = onLine + left * dot(pole - onLine, left);
            pen_.line(view_(pole), view_(level), pen_.stroke(pen_.theme().faint, 0.7, Pen::Line::Dotted));
            paintDistance(onLine, level, "p", flipped(line.heading) * (end < 0 ? -1 : 1));
        }
        paintCells(route.cut == Route::Cut::Anywhere);
    }

private:
    void paintDistance(Point from, Point to, const QString& letter, QPointF side) const {
        const QPointF middle = view_(midpoint(from, to));
        const QColor& colour = pen_.theme().dimension;
        if (lengthOf(view_(to) - view_(from)) > 1.8 * pen_.em()) {
            for (const Point end : {from, to}) pen_.arrow(middle, view_(end), colour, 0.7);
        } else {
            pen_.line(view_(from), view_(to), pen_.stroke(colour, 0.7));
        }
        pen_.label(pen_.math(letter), middle, side, colour);
    }

    void name(const Track& line, double share, const std::string& label) const {
        const Point at = line.at(share * line.length);
        const Point left = leftOf(line.headingAt(share * line.length));
        pen_.label(balloon(qs(label), 1.1 * pen_.em()), view_(at),
                   flipped(dot(left, at - section_.centroid) < 0 ? -left : left), pen_.theme().faint);
    }

    /// Their numbers, and the sense in which their flows count as positive.
    void paintCells(bool withSense) const {
        const std::vector<Cell>& cells = section_.walls.cells;
        for (std::size_t i = 0; i < cells.size() && (withSense || cells.size() > 1); ++i) {
            Box box;
            for (const auto& [wall, backwards] : cells[i].walls)
                box.add(boundsOf(monotone(section_.walls.all[wall].line.curves())));
            const QPointF at = view_(box.centre());
            const double radius = 1.3 * pen_.em();
            pen_.arc(at, radius, -60, 240, pen_.stroke(pen_.theme().faint, 0.9));
            pen_.arrowhead(at + QPointF(-radius, 0.45 * pen_.em()), {0.2, 1}, pen_.theme().faint);
            if (cells.size() > 1) pen_.write(pen_.text(QString::number(i + 1)), at, pen_.theme().ink);
        }
    }

    Pen& pen_;
    const View& view_;
    const CentreLineSection& section_;
};

/// The force whose route the figure shows.
std::optional<Point> forceOf(TopicWord figure, const ThinResults& found) {
    const Point load = found.flow ? found.flow->force : Point{};
    if (figure == figures::routeOfLoad) return load;
    if (figure == figures::routeUpward) return Point{0, 1};
    if (figure == figures::routeSideways) return Point{1, 0};
    if (figure == figures::poleUpward) return load.x == 0 && load.y != 0 ? load : Point{0, 1};
    if (figure == figures::poleSideways) return load.y == 0 && load.x != 0 ? load : Point{1, 0};
    return std::nullopt;
}

}  // namespace

void addWallFigure(Flow& flow, TopicWord figure, const Scene& scene) {
    const auto* answer = scene.results.answers.find<ThinResults>();
    if (answer == nullptr) return;
    const std::optional<Point> force = forceOf(figure, *answer);
    if (!force && figure != figures::plates && figure != figures::flowOfLoad) return;
    const bool withPole = figure == figures::poleUpward || figure == figures::poleSideways;
    Box box = areaOf(scene.results).bounds;
    if (withPole) box.add(answer->shearCentre.value_or(box.low));
    const double em = 0.85 * flow.em();
    const double margin = (figure == figures::flowOfLoad ? 9 : 6) * em;
    const double scale =
        std::min({(flow.width() - 2 * margin) / box.width(), 14 * em / box.height(), 24 * em / box.width()});
    const QRectF room(0, 0, flow.width(), box.height() * scale + margin);
    // The flow outlives the scene.
    const Outline material = scene.results.region.inWorld(chained(scene.results.region.overlay.boundary));
    flow.add({room.height(), [=, found = *answer, course = scene.results.course, theme = &flow.theme(),
                              display = scene.display](QPainter& painter) {
                  Pen pen(painter, *theme, em, display);
                  pen.confine(room);
                  const View view{room, box.centre(), scale};
                  const CentreLineSection& section = found.section;
                  const WallFigure drawing(pen, view, section);
                  drawing.paintWalls(material);
                  if (figure == figures::plates) drawing.paintPlates();
                  if (figure == figures::flowOfLoad) paintShearFlow(pen, view, course, found, FlowDetail::Values);
                  if (force) {
                      const Route route = Route::of(section.walls, section.centroid, *force);
                      const Point pole = poleOf(section.walls, route);
                      if (withPole) drawing.paintPole(pole, found.shearCentre.value_or(Point{}), *force);
                      if (withPole) drawing.paintForces(route, pole);
                      if (!withPole && section.walls.cells.empty()) drawing.paintCentroid();
                      if (!withPole) drawing.paintRoute(route);
                  }
                  pen.finish();
              }});
}

}  // namespace gyradius::thin
