#include "app/topics/thin/wall_painter.h"

#include "app/text/display.h"
#include "core/shapes/thin_wall.h"
#include "core/working/typesetting/math_text.h"

#include <utility>

namespace gyradius::thin {
namespace {

/// With more, labels would hide the walls.
constexpr std::size_t mostLabelledWalls = 24;

/// 1 if the left of the line faces away from the section, and -1 if the right does.
double outerSideOf(const Track& line, Point centroid) {
    if (!line.isStraight()) return line.curvature > 0 ? -1 : 1;
    const Point left = leftOf(line.heading);
    const double away = dot(left, line.middle() - centroid);
    return (std::abs(away) > 1e-6 * line.length ? away : left.x + left.y) < 0 ? -1 : 1;
}

QString flowNumber(double flow, const ThinResults& found, const units::CourseUnits& course, bool withItsUnit) {
    const units::NamedUnit unit = course.forResult(units::forcePerLength, found.greatestFlow);
    const QString number = formatNumber(course.valueIn(unit, std::abs(flow), units::forcePerLength), 4);
    return withItsUnit ? withUnit(number, unitText(unit.name)) : number;
}

/// The diagram of one leg.
class FlowDiagram {
public:
    FlowDiagram(const Pen& pen, const View& view, const ThinResults& found, const ShearFlow& flow, std::size_t leg)
        : view_(view), found_(found), flow_(flow), leg_(leg), line_(flow.route.legs[leg].line),
          side_(outerSideOf(line_, found.section.centroid)),
          half_(found.section.walls.all[flow.route.legs[leg].wall].thickness / 2),
          height_(2.2 * pen.em() / found.greatestFlow) {}

    double flowAt(double s) const { return flow_.at(found_.section, leg_, s); }
    QPointF outwardAt(double s) const { return flipped(leftOf(line_.headingAt(s)) * side_); }
    QPointF baseAt(double s) const { return view_(line_.at(s)) + outwardAt(s) * half_ * view_.scale; }
    QPointF topAt(double s) const { return baseAt(s) + outwardAt(s) * height_ * std::abs(flowAt(s)); }

    void paint(Pen& pen) const {
        const Theme& theme = pen.theme();
        const int samples = line_.isStraight() ? 24 : 72;
        QPolygonF outline;
        for (int i = 0; i <= samples; ++i) outline << topAt(line_.length * i / samples);
        for (int i = 1; i <= samples; ++i) pen.avoid(outline[i - 1], outline[i]);
        for (int i = samples; i >= 0; --i) outline << baseAt(line_.length * i / samples);
        pen.painter().setPen(Qt::NoPen);
        pen.painter().setBrush(withAlpha(theme.topic, 60));
        pen.painter().drawPolygon(outline);
        pen.painter().setBrush(Qt::NoBrush);
        for (int i = -1; i <= samples; ++i)
            pen.line(i < 0 ? outline.back() : outline[i], outline[i + 1], pen.stroke(theme.topic, 0.9));
    }

    void paintArrows(Pen& pen) const {
        const int arrows = std::clamp(static_cast<int>(line_.length * view_.scale / (4 * pen.em())), 1, 12);
        for (int i = 0; i < arrows; ++i) {
            const double s = line_.length * (i + 0.5) / arrows;
            const double flow = flowAt(s);
            if (std::abs(flow) < 0.03 * found_.greatestFlow || line_.length * view_.scale < 1.5 * pen.em()) continue;
            paintArrowBeside(pen, view_, line_, s, found_.section.centroid, half_ * view_.scale + 0.45 * pen.em(),
                             flow < 0);
        }
    }

private:
    const View& view_;
    const ThinResults& found_;
    const ShearFlow& flow_;
    std::size_t leg_;
    const Track& line_;
    double side_;
    double half_;
    double height_;  ///< Pixels for each unit of flow.
};

}  // namespace

void paintArrowBeside(Pen& pen, const View& view, const Track& line, double place, Point centroid, double gap,
                      bool backwards) {
    const Point heading = line.headingAt(place);
    const QPointF at = view(line.at(place)) - flipped(leftOf(heading)) * outerSideOf(line, centroid) * gap;
    const QPointF half = flipped(heading) * (backwards ? -0.8 : 0.8) * pen.em();
    pen.arrow(at - half, at + half, pen.theme().topic, 1.2);
    pen.avoid(at - half, at + half);
}

void paintDrawnWalls(Pen& pen, const View& view, const Scene& scene) {
    const Theme& theme = pen.theme();
    for (const std::size_t index : scene.results.region.partOfLayer) {
        const PlacedPart& part = scene.results.layout.parts[index];
        if (!part.figure.shape->isWall() || part.figure.corners.size() > mostBoldCurves) continue;
        const std::vector<WallSegment> segments = segmentsOf(part.figure);
        const bool differ =
            std::ranges::any_of(part.figure.corners, [](const Vertex& corner) { return corner.thickness != 0; });
        bool isFirstOfKey = true;
        for (const WallSegment& segment : segments) {
            const Outline curves = transformed({segment.curve}, part.frame);
            if (segment.thickness * view.scale > 0.35 * pen.em())
                pen.painter().strokePath(view.path(curves), pen.stroke(theme.faint, 0.6, Pen::Line::Chain));
            if (!differ || !scene.overlays.dimensions || segments.size() > mostLabelledWalls) continue;
            // On paper, the first wall with the part's own thickness has a dimension for it.
            if (scene.annotated && part.figure.corners[segment.corner].thickness == 0 &&
                std::exchange(isFirstOfKey, false))
                continue;
            const Track line = Track::of(curves[0]);
            const double s = 0.8 * line.length;
            const Point inward = leftOf(line.headingAt(s)) * -outerSideOf(line, scene.results.bounds().centre());
            const Part& owner = scene.document.parts[index];
            const Value typed = owner.corners[segment.corner].thickness.value_or(owner.keys.at("t"));
            const bool isLettered = typed.formula() != nullptr && !typed.formula()->names().empty();
            const MathBox label = isLettered && pen.display().inLetters
                                      ? pen.math(qs(math::typeset(*typed.formula())))
                                      : pen.math("t").append(pen.text(" = " + formatLength(segment.thickness)));
            pen.label(label, view(line.at(s) + inward * (segment.thickness / 2)), flipped(inward), theme.dimension);
        }
    }
}

void paintShearFlow(Pen& pen, const View& view, const units::CourseUnits& course, const ThinResults& found,
                    FlowDetail detail) {
    if (!found.flow || !(found.greatestFlow > 0)) return;
    const ShearFlow& flow = *found.flow;
    const std::vector<Leg>& legs = flow.route.legs;
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
        const FlowDiagram diagram(pen, view, found, flow, leg);
        diagram.paintArrows(pen);
        if (detail != FlowDetail::Arrows) diagram.paint(pen);
    }
    if (detail == FlowDetail::Arrows) return;
    const ShearFlow::Peak peak = flow.peak(found.section);
    const FlowDiagram worst(pen, view, found, flow, peak.leg);
    pen.dot(worst.topAt(peak.place), pen.theme().topic, true, 0.2);
    pen.label(pen.math(R"(q_{\mathrm{max}})").append(pen.text(" = " + flowNumber(peak.flow, found, course, true))),
              worst.topAt(peak.place), worst.outwardAt(peak.place), pen.theme().ink);
    for (std::size_t leg = 0; leg < legs.size() && legs.size() <= mostLabelledWalls && detail == FlowDetail::Values;
         ++leg) {
        const FlowDiagram diagram(pen, view, found, flow, leg);
        const ShearFlow::Peak own = flow.peakOf(found.section, leg);
        if (leg != peak.leg && std::abs(own.flow) > 1e-3 * found.greatestFlow)
            pen.label(pen.text(flowNumber(own.flow, found, course, false)), diagram.topAt(own.place),
                      diagram.outwardAt(own.place), pen.theme().ink);
    }
}

}  // namespace gyradius::thin
