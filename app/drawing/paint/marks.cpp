#include "app/drawing/paint/marks.h"

namespace gyradius {

std::optional<QPointF> paintLineAcross(Pen& pen, const View& view, Point through, Point heading, const Box& box,
                                       const QPen& stroke) {
    const auto ends = View::clip(through, heading, box);
    if (!ends) return std::nullopt;
    if (const auto shown = View::clip(through, heading, view.visible());
        shown && distance((*ends)[0], (*ends)[1]) * view.scale > 8000)
        pen.line(view((*shown)[0]), view((*shown)[1]), stroke);
    else pen.line(view((*ends)[0]), view((*ends)[1]), stroke);
    return view((*ends)[1]);
}

void paintAxisPair(Pen& pen, const View& view, Point at, double angle, Box box, const QPen& stroke,
                   const std::array<MathBox, 2>& names, bool directed) {
    box.add(at);
    // The half that carries the name must be long enough to be seen as the axis.
    for (const double turn : {0, 90})
        box.add(at + direction(angle + turn) * (directed ? 4 * pen.em() / view.scale : 0));
    box = box.grown(1.1 * pen.em() / view.scale);
    const Box visible = view.visible().grown(-1.6 * pen.em() / view.scale);
    box = {{std::max(box.low.x, visible.low.x), std::max(box.low.y, visible.low.y)},
           {std::min(box.high.x, visible.high.x), std::min(box.high.y, visible.high.y)}};
    if (box.width() <= 0 || box.height() <= 0) return;
    for (const std::size_t i : {0, 1}) {
        const Point heading = direction(angle + 90.0 * static_cast<double>(i));
        const std::optional<QPointF> end = paintLineAcross(pen, view, at, heading, box, stroke);
        const auto ends = View::clip(at, heading, box);
        if (!end || !ends) continue;
        const MathBox& name = names[i];
        const auto isCrowded = [&](QPointF tip, Point out) {
            return !pen.isFree(pen.rectOf(name, tip + flipped(out) * pen.em()).adjusted(-3, -3, 3, 3));
        };
        const bool backwards = !directed && isCrowded(*end, heading) && !isCrowded(view((*ends)[0]), -heading);
        const QPointF out = flipped(backwards ? -heading : heading);
        const QPointF tip = backwards ? view((*ends)[0]) : *end;
        // The axis runs on past a dimension that stands in the way of its name.
        QPointF clear = tip;
        for (int step = 0; step <= 8; ++step) {
            const QPointF further = tip + out * (0.5 * step * pen.em());
            if (!pen.isClear(pen.rectOf(name, further + out * 1.2 * pen.em()))) continue;
            clear = further;
            break;
        }
        if (clear != tip) pen.line(tip, clear, stroke);
        pen.label(name, clear, out, stroke.color());
    }
}

void paintTurn(Pen& pen, QPointF centre, double radius, double from, double sweep, const QColor& colour) {
    pen.arc(centre, radius, from, sweep, pen.stroke(colour, 1.2));
    if (std::abs(toRadians(sweep)) * radius <= pen.em()) return;
    const double lean = 90 - toDegrees(0.36 * pen.em() / radius);
    pen.arrowhead(centre + flipped(direction(from + sweep)) * radius,
                  flipped(direction(from + sweep + std::copysign(lean, sweep))), colour);
}

void paintCentre(Pen& pen, const View& view, Point at, const QString& symbol, const QColor& colour) {
    pen.target(view(at), colour);
    pen.label(pen.math(symbol), view(at), {1, 1}, colour);
}

}  // namespace gyradius
