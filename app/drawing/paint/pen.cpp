#include "app/drawing/paint/pen.h"

namespace gyradius {

Pen::Pen(QPainter& painter, const Theme& theme, double textSize, const Display& display)
    : painter_(painter), theme_(theme), style_{textSize, display} {
    painter_.setRenderHint(QPainter::Antialiasing);
}

QPen Pen::stroke(const QColor& colour, double weight, Line line) const {
    QPen pen(colour, weight * em() / 13, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    const double unit = 1 / weight;
    if (line == Line::Dashed) pen.setDashPattern({6 * unit, 4 * unit});
    if (line == Line::Chain) pen.setDashPattern({14 * unit, 3 * unit, 2 * unit, 3 * unit});
    if (line == Line::Dotted) pen.setDashPattern({2 * unit, 3 * unit});
    return pen;
}

void Pen::line(QPointF from, QPointF to, const QPen& pen) {
    painter_.setPen(pen);
    painter_.drawLine(from, to);
    extent_ |= QRectF(from, to).normalized().adjusted(-1, -1, 1, 1);
}

void Pen::arrowhead(QPointF tip, QPointF heading, const QColor& colour) {
    const QPointF back = tip - heading * 0.72 * em();
    const QPointF side = QPointF(-heading.y(), heading.x()) * 0.19 * em();
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawPolygon(QPolygonF({tip, back + side, back - side}));
    painter_.setBrush(Qt::NoBrush);
}

void Pen::arrow(QPointF from, QPointF to, const QColor& colour, double weight) {
    line(from, to - unitOf(to - from) * 0.5 * em(), stroke(colour, weight));
    arrowhead(to, unitOf(to - from), colour);
}

void Pen::dot(QPointF at, const QColor& colour, bool filled, double radius) {
    const double r = radius * em();
    painter_.setPen(stroke(colour, 1.3));
    painter_.setBrush(filled ? colour : theme_.paper);
    painter_.drawEllipse(at, r, r);
    painter_.setBrush(Qt::NoBrush);
    reserve({at - QPointF(r, r), at + QPointF(r, r)});
}

void Pen::target(QPointF at, const QColor& colour) {
    dot(at, colour, false, 0.5);
    const QRectF disc(at - QPointF(0.5, 0.5) * em(), QSizeF(em(), em()));
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    for (const int start : {0, 180}) painter_.drawPie(disc, start * 16, 90 * 16);
    painter_.setBrush(Qt::NoBrush);
}

void Pen::arc(QPointF centre, double radius, double from, double sweep, const QPen& pen) {
    const QRectF circle(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    QPainterPath path;
    path.arcMoveTo(circle, from);
    path.arcTo(circle, from, sweep);
    painter_.strokePath(path, pen);
    extent_ |= path.boundingRect();
}

MathBox Pen::math(const QString& markup) const {
    return typeset(markup, {1.25 * em(), style_.display});
}

void Pen::reserve(const QRectF& rect) {
    taken_.push_back(rect);
    extent_ |= rect;
}

bool Pen::isFree(const QRectF& rect) const {
    return std::none_of(taken_.begin(), taken_.end(), [&](const QRectF& other) { return other.intersects(rect); });
}

void Pen::avoid(QPointF from, QPointF to) {
    constexpr std::size_t most = 400;  // Beyond this no place is clear anyway.
    if (avoided_.size() < most) avoided_.emplace_back(from, to);
}

bool Pen::isClear(const QRectF& rect) const {
    const auto crosses = [&](const QLineF& line) {
        return rect.contains(line.p1()) ||
               line.intersects({rect.topLeft(), rect.bottomRight()}, nullptr) == QLineF::BoundedIntersection ||
               line.intersects({rect.topRight(), rect.bottomLeft()}, nullptr) == QLineF::BoundedIntersection;
    };
    return isFree(rect) && std::ranges::none_of(avoided_, crosses);
}

QRectF Pen::rectOf(const MathBox& box, QPointF centre, double degrees) const {
    const QSizeF size(box.width + 0.3 * em(), box.height() + 0.15 * em());
    return QTransform()
        .rotate(-degrees)
        .mapRect(QRectF(QPointF(-size.width(), -size.height()) / 2, size))
        .translated(centre);
}

QRectF Pen::write(const MathBox& box, QPointF centre, const QColor& colour, double degrees) {
    labels_.push_back({box, centre, colour, degrees});
    reserve(rectOf(box, centre, degrees));
    return taken_.back();
}

bool Pen::label(const MathBox& box, QPointF point, QPointF heading, const QColor& colour, bool mayCoverLines) {
    // A place off the lines comes first, but not far from its point.
    for (const auto& [gap, offLines] :
         {std::pair(0.45, true), {0.8, true}, {0.45, false}, {0.8, false}, {1.4, false}, {2.2, false}}) {
        if (!offLines && !mayCoverLines) break;
        for (const double turn : {0, 45, -45, 90, -90, 135, -135, 180}) {
            const QPointF way = QTransform().rotate(turn).map(unitOf(heading));
            // On a slant its corner faces the point, so that a long label does not reach back across it.
            const auto side = [](double share) { return std::clamp(1.6 * share, -1.0, 1.0) / 2; };
            const QPointF centre = point + way * (1.1 * gap * em() / std::max(std::abs(way.x()), std::abs(way.y()))) +
                                   QPointF(side(way.x()) * box.width, side(way.y()) * box.height());
            const QRectF rect = rectOf(box, centre);
            if (!(offLines ? isClear(rect) : isFree(rect)) || (room_.isValid() && !room_.contains(rect))) continue;
            write(box, centre, colour);
            return true;
        }
    }
    return false;
}

void Pen::finish() {
    for (const Label& label : labels_) {
        painter_.save();
        painter_.translate(label.centre);
        painter_.rotate(-label.degrees);
        // A patch of paper keeps lines from running through the text.
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(ground_ ? ground_(label.centre) : withAlpha(theme_.paper, 215));
        painter_.drawRoundedRect(rectOf(label.box, {}), 0.2 * em(), 0.2 * em());
        label.box.paintCentred(painter_, {}, label.colour);
        painter_.restore();
    }
    labels_.clear();
}

}  // namespace gyradius
