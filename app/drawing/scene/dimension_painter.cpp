#include "app/drawing/scene/scene.h"
#include "core/formula/formula.h"

namespace gyradius {
namespace {

using Kind = Dimension::Kind;

double dot(QPointF a, QPointF b) {
    return QPointF::dotProduct(a, b);
}

/// Text reads from the bottom or from the right.
QPointF readingDirection(QPointF along) {
    return along.x() < -1e-6 || (along.x() < 1e-6 && along.y() > 0) ? -along : along;
}

double degreesOf(QPointF heading) {
    return toDegrees(std::atan2(-heading.y(), heading.x()));
}

/// The first of the places at which the label is off every line, up to `slack` steps along `escape`. Failing that, the
/// first at which it is clear of the other labels.
QPointF freePlace(const Pen& pen, const MathBox& label, double degrees, const std::vector<QPointF>& places,
                  QPointF escape, int slack = 0) {
    for (const bool offLines : {true, false}) {
        for (int step = 0; step <= (offLines ? slack : 40); ++step) {
            for (const QPointF place : places) {
                const QPointF centre = place + escape * (step * 0.6 * pen.em());
                const QRectF rect = pen.rectOf(label, centre, degrees);
                if (offLines ? pen.isClear(rect) : pen.isFree(rect)) return centre;
            }
        }
    }
    return places.front();
}

QRectF paintStraight(Pen& pen, const View& view, const Measurement& m, const MathBox& label, const QColor& colour) {
    const double em = pen.em();
    const QPen thin = pen.stroke(colour, 0.8);
    const std::array ends{view(m.line()[0]), view(m.line()[1])};
    const std::array points{view(m.a), view(m.b)};
    for (const std::size_t i : {0, 1}) {
        const QPointF out = unitOf(ends[i] - points[i]);
        if (lengthOf(ends[i] - points[i]) > 0.4 * em)
            pen.line(points[i] + out * 0.3 * em, ends[i] + out * 0.4 * em, thin);
    }
    const double length = lengthOf(ends[1] - ends[0]);
    const QPointF along = unitOf(ends[1] - ends[0]);
    const QPointF reading = readingDirection(along);
    const QPointF above(reading.y(), -reading.x());
    const bool roomy = length > 2.1 * em;
    const double beyond = label.width / 2 + (roomy ? 0.5 : 1.1) * em;
    std::vector<double> stations{m.slide * length, length + beyond, -beyond};
    // Beside the line of the next dimension in a chain, the label would be taken for that one's.
    const auto isOnAnotherLine = [&](double station) {
        const QPointF half(0.2 * em, 0.2 * em);
        return !pen.isClear({ends[0] + along * station - half, ends[0] + along * station + half});
    };
    if (isOnAnotherLine(stations[1]) && !isOnAnotherLine(stations[2])) std::swap(stations[1], stations[2]);
    if (m.slide == 0.5 && label.width + 0.3 * em > length) stations.erase(stations.begin());
    else if (length > 3 * label.width)
        stations.insert(stations.begin() + 1, {stations[0] + label.width + em, stations[0] - label.width - em});
    std::vector<QPointF> places;
    for (const double side : {1.0, -1.0}) {
        for (const double station : stations)
            places.push_back(ends[0] + along * station + above * (side * (label.height() / 2 + 0.25 * em)));
    }
    // The upright box round a slanting label always meets the label's own line, so it only avoids other labels.
    const bool slants = std::min(std::abs(along.x()), std::abs(along.y())) > 0.1;
    const QPointF centre =
        freePlace(pen, label, degreesOf(reading), places, flipped(m.normal) * (m.offset < 0 ? -1 : 1), slants ? -1 : 0);
    const double station = dot(centre - ends[0], along);
    const double tail = roomy ? 0 : 1.2 * em;
    pen.line(ends[0] + along * std::min(-tail, station < 0 ? station - label.width / 2 : 0),
             ends[0] + along * std::max(length + tail, station > length ? station + label.width / 2 : 0), thin);
    pen.arrowhead(ends[0], roomy ? -along : along, colour);
    pen.arrowhead(ends[1], roomy ? along : -along, colour);
    return pen.write(label, centre, colour, degreesOf(reading));
}

QRectF paintRadial(Pen& pen, const View& view, const Measurement& m, const MathBox& label, const QColor& colour) {
    const double em = pen.em();
    const QPen thin = pen.stroke(colour, 0.8);
    const QPointF centre = view(m.a);
    const QPointF out = flipped(direction(gyradius::degreesOf(m.b - m.a) + m.slide));
    const double radius = distance(m.a, m.b) * view.scale;
    const QPointF rim = centre + out * radius;
    if (m.kind == Kind::Diameter && radius > em) pen.arrow(rim, centre - out * radius, colour, 0.8);
    if (m.offset < 0 && radius > std::max(label.width + 1.2 * em, -m.offset * view.scale)) {
        pen.arrow(centre, rim, colour, 0.8);
        const QPointF reading = readingDirection(out);
        const QPointF above = QPointF(reading.y(), -reading.x()) * (label.height() / 2 + 0.25 * em);
        const QPointF place = centre + out * std::clamp(radius + m.offset * view.scale, label.width / 2,
                                                        radius - label.width / 2 - 0.9 * em);
        return pen.write(label, freePlace(pen, label, degreesOf(reading), {place + above, place - above}, out), colour,
                         degreesOf(reading));
    }
    // A leader, with level text at its elbow.
    const QPointF away = m.offset < 0 ? -out : out;
    const QPointF aside(std::copysign(label.width / 2 + 0.7 * em, away.x()), 0);
    const QPointF place =
        freePlace(pen, label, 0, {rim + away * std::max(std::abs(m.offset) * view.scale, 1.3 * em) + aside}, away, 16);
    const QPointF elbow = place - aside;
    pen.avoid(elbow, rim);
    if (m.kind == Kind::Diameter && radius > em) pen.arrow(centre, rim, colour, 0.8);
    if (m.kind == Kind::Diameter && radius > em) pen.line(elbow, rim, thin);
    else pen.arrow(elbow, rim, colour, 0.8);
    pen.line(elbow, elbow + unitOf(aside) * 0.5 * em, thin);
    return pen.write(label, place, colour);
}

QRectF paintAngle(Pen& pen, const View& view, const Measurement& m, const MathBox& label, const QColor& colour) {
    const QPen thin = pen.stroke(colour, 0.8);
    const QPointF apex = view(m.apex);
    const double radius = std::max(m.offset * view.scale, 1.5 * pen.em());
    const double from = gyradius::degreesOf(m.a - m.apex);
    const double lean = toDegrees(0.36 * pen.em() / radius);
    pen.arc(apex, radius, from + std::min(m.slide, 0.0) * m.value,
            (std::max(m.slide, 1.0) - std::min(m.slide, 0.0)) * m.value, thin);
    const bool roomy = toRadians(m.value) * radius > 2 * pen.em();
    for (const bool last : {false, true}) {
        const double angle = last ? from + m.value : from;
        const QPointF out = flipped(direction(angle));
        const double reach = distance(last ? m.b : m.a, m.apex) * view.scale;
        if (radius > reach)
            pen.line(apex + out * (reach + 0.3 * pen.em()), apex + out * (radius + 0.4 * pen.em()), thin);
        pen.arrowhead(apex + out * radius, flipped(direction(angle + (last == roomy ? 90 - lean : lean - 90))), colour);
    }
    const QPointF out = flipped(direction(from + m.slide * m.value));
    const double clear = std::abs(out.x()) * label.width / 2 + std::abs(out.y()) * label.height() / 2 + 0.35 * pen.em();
    return pen.write(label, freePlace(pen, label, 0, {apex + out * (radius + clear)}, out, 3), colour);
}

}  // namespace

QString dimensionText(const Measurement& m) {
    QString text = formatLength(m.value);
    if (m.kind == Kind::Angle) text += "°";
    const bool named = m.showsFormula();
    if (m.kind == Kind::Diameter) text.prepend("Ø");
    if (named) text.prepend(editText(Value::parse(m.formula)).replace('*', "·") + " = ");
    if (m.kind == Kind::Radius && !(named && (m.formula == "r" || m.formula == "R")))
        text.prepend(named ? "R = " : "R");
    return m.reference ? "(" + text + ")" : text;
}

QRectF paintDimension(Pen& pen, const View& view, const Measurement& measurement, const MathBox& label,
                      const QColor& colour) {
    if (measurement.isStraight()) return paintStraight(pen, view, measurement, label, colour);
    return (measurement.kind == Kind::Angle ? paintAngle : paintRadial)(pen, view, measurement, label, colour);
}

}  // namespace gyradius
