#include "app/topics/mass/free_body.h"

#include "core/topics/mass/mass.h"

namespace gyradius::mass {

void addFreeBody(Flow& flow, const Scene& scene) {
    const auto* found = scene.results.answers.find<Reactions>();
    if (found == nullptr || !scene.results.centreOfGravity) return;
    const Point centre = scene.results.centreOfGravity.value_or(Point{});
    Box box = scene.results.bounds();
    for (const Point p : {found->pinAt, found->rollerAt, centre}) box.add(p);
    const Region& region = scene.results.region;
    const Outline area = region.inWorld(chained(region.overlay.boundary));
    std::vector<Outline> wires;
    for (std::size_t i = 0; i < scene.document.parts.size(); ++i) {
        const Part& part = scene.document.parts[i];
        if (!part.hidden && !part.hasArea()) wires.push_back(scene.results.layout.parts[i].worldOutline());
    }
    const double em = 0.85 * flow.em();
    const double arrow = 3 * em;
    const double scale =
        std::min({(flow.width() - 4 * arrow) / box.width(), 9 * em / box.height(), 20 * em / box.size()});
    const QRectF room(0, 0, flow.width(), box.height() * scale + 3 * arrow);
    flow.add(
        {room.height(), [=, reactions = *found, theme = &flow.theme(), display = scene.display](QPainter& painter) {
             Pen pen(painter, *theme, em, display);
             pen.confine(room);
             const View view{room, box.centre(), scale};
             painter.fillPath(view.path(area), theme->material);
             painter.strokePath(view.path(area), pen.stroke(theme->ink, 1.2));
             for (const Outline& wire : wires) painter.strokePath(view.path(wire), pen.stroke(theme->ink, 2));
             const auto paintForce = [&](const char* symbol, Point at, Point way) {
                 // A reaction's arrow keeps off the body.
                 const bool fromPoint = dot(at - centre, way) >= 0;
                 const QPointF heading = flipped(way);
                 const QPointF tail = view(at) - heading * (fromPoint ? 0 : arrow);
                 pen.arrow(tail, tail + heading * arrow, theme->topic, 1.6);
                 pen.dot(view(at), theme->ink, false, 0.18);
                 if (fromPoint) pen.label(pen.math(symbol), tail + heading * arrow, heading, theme->topic);
                 else pen.label(pen.math(symbol), tail, -heading, theme->topic);
             };
             paintForce("R_{Ax}", reactions.pinAt, {1, 0});
             paintForce("R_{Ay}", reactions.pinAt, {0, 1});
             paintForce("R_B", reactions.rollerAt, reactions.heading);
             paintForce("W", centre, {0, -1});
             pen.finish();
         }});
}

}  // namespace gyradius::mass
