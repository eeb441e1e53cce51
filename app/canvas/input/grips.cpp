#include "app/canvas/input/grips.h"

#include "app/canvas/input/snapper.h"
#include "app/topic_ui/topic_ui.h"
#include "core/edits/corner_edits.h"
#include "core/edits/part_edits.h"

namespace gyradius {
namespace {

using Look = Grip::Look;
using Drag = Grip::Drag;

void addCornerGrips(std::vector<Grip>& grips, const PlacedPart& part, const View& view) {
    const std::vector<Vertex>& corners = part.figure.corners;
    const PartId id = part.id;
    const Box visible = view.visible();
    constexpr std::size_t most = 1000;
    for (std::size_t i = 0; i < corners.size() && grips.size() < most; ++i) {
        const Curve edge{corners[i].at, corners[(i + 1) % corners.size()].at, corners[i].bulge};
        const double pixels = distance(edge.start, edge.end) * view.scale;
        if (visible.contains(part.frame(edge.start)) && (pixels > 6 || corners.size() < 100)) {
            grips.push_back({part.frame(edge.start), Look::Square, Tr::tr("Move corner"),
                             [id, i](Document& document, const Layout& layout, const Drag& drag) {
                                 moveCorner(document, layout, id, i, drag.to);
                             },
                             id, i});
        }
        if (pixels < 36 || (!part.figure.closed && i + 1 == corners.size()) ||
            !visible.contains(part.frame(edge.pointAt(0.5))))
            continue;
        const auto apply = [id, i, arc = edge.isArc(), middle = part.frame(edge.pointAt(0.5))](
                               Document& document, const Layout& layout, const Drag& drag) {
            if (arc || drag.shift) {
                bendEdge(document, layout, id, i, drag.to);
                return;
            }
            insertCorner(document, layout, id, i, middle);
            moveCorner(document, layOut(document), id, i + 1, drag.to);
        };
        grips.push_back({part.frame(edge.pointAt(0.5)), Look::Diamond, Tr::tr("Reshape edge"), apply, id});
    }
}

/// It stands off the part's own upper-left corner, where no size is shown.
void addTurningGrip(std::vector<Grip>& grips, const PlacedPart& part, const View& view) {
    if (part.figure.shape->id == "circle" || part.figure.shape->id == "tube") return;
    const Box box = boundsOf(part.outline);
    const Point centre = part.frame(box.centre());
    const Point knob = part.frame(Point{box.low.x, box.high.y} + Point{-17, 17} / view.scale);
    const auto apply = [id = part.id, centre, knob](Document& document, const Layout& layout, const Drag& drag) {
        const double was = document.find(id)->rotation.in(layout.scope);
        const double now = was + degreesOf(drag.to - centre) - degreesOf(knob - centre);
        if (const double turn =
                std::remainder(caughtAngle(now, std::nullopt, drag.free ? 0 : 6, drag.shift) - was, 360.0);
            turn != 0)
            rotateParts(document, layout, {id}, centre, turn);
    };
    grips.push_back({knob, Look::Knob, Tr::tr("Rotate"), apply, part.id});
}

void addPartGrips(std::vector<Grip>& grips, const PlacedPart& part, const View& view) {
    addTurningGrip(grips, part, view);
    if (part.figure.shape->source == Shape::Source::Corners) addCornerGrips(grips, part, view);
    if (part.figure.shape->source != Shape::Source::Keys) return;
    const std::vector<Handle> handles = part.features().handles;
    for (std::size_t i = 0; i < handles.size(); ++i) {
        grips.push_back({part.frame(handles[i].at), Look::Square, Tr::tr("Resize"),
                         [id = part.id, i](Document& document, const Layout& layout, const Drag& drag) {
                             dragHandle(document, layout, id, i, drag.to);
                         },
                         part.id});
    }
}

}  // namespace

Grip Grip::ofPoint(Point at, const QString& label, const std::function<ValuePoint&(Slots&)>& place) {
    return {at, Look::Ring, label, [place](Document& document, const Layout& /*layout*/, const Drag& drag) {
                place(document.questions) = ValuePoint::of(drag.to);
            }};
}

Grip Grip::ofAngle(Point centre, double degrees, double arm, const QString& label,
                   const std::function<Value&(Slots&)>& angle, const std::optional<Principal>& principal) {
    return {centre + direction(degrees) * arm, Look::Knob, label,
            [=](Document& document, const Layout& /*layout*/, const Drag& drag) {
                angle(document.questions) =
                    caughtAngle(degreesOf(drag.to - centre), drag.free ? std::nullopt : principal, 3, drag.shift);
            }};
}

double caughtAngle(double degrees, const std::optional<Principal>& principal, double within, bool coarse) {
    if (principal && !principal->everyAxis && !coarse) {
        const double nearestAxis = principal->angle + onGrid(degrees - principal->angle, 90);
        if (std::abs(nearestAxis - degrees) <= within) return std::remainder(nearestAxis, 360.0);
    }
    const double square = onGrid(degrees, 90);
    return std::remainder(std::abs(square - degrees) <= within / 2 ? square : onGrid(degrees, coarse ? 15 : 1), 360.0) +
           0.0;
}

std::vector<Grip> gripsOf(const State& state, const Selection& selection, const View& view) {
    std::vector<Grip> grips;
    if (const Part* part = selection.parts.size() == 1 ? state.document->find(selection.parts[0]) : nullptr;
        part != nullptr && !part->hidden)
        addPartGrips(grips, state.results->layout[part->id], view);
    if (!state.results->hasContent()) return grips;
    for (const TopicUi* topic : topicUis()) topic->addGrips(grips, {*state.document, *state.results}, view);
    return grips;
}

void paintGrip(Pen& pen, QPointF at, Look look, bool lit) {
    const QColor& colour = pen.theme().selection;
    QPainter& painter = pen.painter();
    const double r = (look == Look::Ring ? 0.62 : 0.3) * pen.em();
    painter.setPen(pen.stroke(look == Look::Ring ? withAlpha(colour, lit ? 255 : 130) : colour, 1.3));
    painter.setBrush(look == Look::Ring ? QBrush() : lit ? colour : pen.theme().paper);
    if (look == Look::Square) painter.drawRect(QRectF(at - QPointF(r, r), at + QPointF(r, r)));
    else if (look == Look::Diamond)
        painter.drawPolygon(
            QPolygonF({at + QPointF(r, 0), at + QPointF(0, r), at - QPointF(r, 0), at - QPointF(0, r)}));
    else painter.drawEllipse(at, look == Look::Knob ? 1.3 * r : r, look == Look::Knob ? 1.3 * r : r);
    painter.setBrush(Qt::NoBrush);
}

}  // namespace gyradius
