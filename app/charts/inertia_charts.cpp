#include "app/charts/inertia_charts.h"

#include "app/drawing/paint/view.h"
#include "app/topic_ui/topic_ui.h"
#include "core/results/rows.h"

#include "app/drawing/paint/marks.h"
#include <QLocale>

namespace gyradius {
namespace {

using Line = Pen::Line;
using Map = PlotContent::Map;

Point pointX(const Inertia& inertia) {
    return {inertia.ix, inertia.ixy};
}
Point pointY(const Inertia& inertia) {
    return {inertia.iy, -inertia.ixy};
}

/// The angle at the centre from X, with its arrow.
void markTurn(Pen& pen, const Map& map, const ChartedInertia& c, double sweep, double share, const MathBox& label,
              const QColor& colour) {
    const Point centre{c.principal.mohrCentre(), 0};
    const double from = degreesOf(pointX(c.inertia) - centre);
    const double radius = share * lengthOf(map(pointX(c.inertia)) - map(centre));
    paintTurn(pen, map(centre), radius, from, sweep, colour);
    const QPointF out = flipped(direction(from + sweep / 2));
    const QPointF middle = map(centre) + out * radius;
    // A narrow angle has no room within it, so its label stands across the level axis.
    const QPointF across(map(centre).x() + std::copysign(label.width / 2 - 0.4 * pen.em(), out.x()),
                         map(centre).y() + (out.y() < 0 ? 0.6 : -0.6) * pen.em());
    if (std::abs(sweep) < (c.turned ? 35 : 70)) pen.label(label, across, {0, out.y() < 0 ? 1.0 : -1.0}, colour);
    else pen.label(label, middle, out, colour);
}

/// What only a lecture draws: the radius until the circle stands, and the diameter as it turns.
void markConstruction(Pen& pen, const Map& map, const ChartedInertia& c) {
    if (!c.turned) return;
    const QColor& colour = pen.theme().principal;
    const Point centre{c.principal.mohrCentre(), 0};
    const Point x = pointX(c.inertia);
    if (c.shows(mohr_strokes::radius) && !c.shows(mohr_strokes::circle)) {
        for (const Point from : {centre, x}) pen.line(map(from), map({x.x, 0}), pen.stroke(colour, 1, Line::Dashed));
        pen.arrow(map(centre), map(x), colour, 1.7);
        pen.label(pen.math("R"), map(midpoint(centre, x)),
                  flipped(leftOf(x - centre)) * ((x.x > centre.x) == (x.y > 0) ? 1 : -1), colour);
    }
    if (!c.shows(mohr_strokes::turn)) return;
    const Inertia turned = c.inertia.turned(c.principal.angle * *c.turned);
    pen.line(map(pointX(turned)), map(pointY(turned)), pen.stroke(colour, 1.2, Line::Chain));
}

void annotateMohr(Pen& pen, const Map& map, const ChartedInertia& c, const PlotStyle& style) {
    const Theme& theme = pen.theme();
    const QPointF centre = map({c.principal.mohrCentre(), 0});
    const auto letter = [&](char axis, const char* suffix) {
        return "\\mathrm{" + QString(style.display.letter(axis).toUpper()) + "}" + suffix;
    };
    if (c.shows(mohr_strokes::centre)) pen.dot(centre, theme.faint, false, 0.2);
    if (c.principal.everyAxis) {
        pen.dot(centre, theme.principal);
        pen.label(valued(pen, "I_1=I_2=I_m", c.principal.i1, style), centre, {0, 1}, theme.principal);
        pen.label(pen.math(letter('x', "=") + letter('y', "")), centre, {0, -1}, theme.ink);
        pen.label(pen.text(Tr::tr("Every axis is principal")), centre + QPointF(0, 2.6 * pen.em()), {0, 1},
                  theme.faint);
        return;
    }
    // In a corner that no diameter points to, since the middle of the circle is crowded.
    const Inertia shown = c.inertia.turned(c.datumAngle.value_or(0));
    const double side = (shown.ixy >= 0) == (shown.ix >= shown.iy) ? -1 : 1;
    const QRectF room = pen.room();
    double below = room.top() + 0.3 * pen.em();
    for (const auto& [stroke, line] :
         {std::pair(mohr_strokes::centre, valued(pen, "I_m", c.principal.mohrCentre(), style)),
          {mohr_strokes::radius, valued(pen, "R", c.principal.mohrRadius(), style)}}) {
        if (!c.shows(stroke)) continue;
        const double x = room.center().x() + side * ((room.width() - line.width) / 2 - 0.5 * pen.em());
        pen.write(line, {x, below + 0.65 * pen.em()}, theme.ink);
        below += 1.3 * pen.em();
    }
    const std::array extremes{map({c.principal.i1, 0}), map({c.principal.i2, 0})};
    const std::array extremeShown{c.shows(mohr_strokes::largest), c.shows(mohr_strokes::smallest)};
    for (const std::size_t i : {0, 1}) {
        if (extremeShown[i]) pen.dot(extremes[i], theme.principal, true, 0.33);
    }
    markConstruction(pen, map, c);
    const auto markDiameter = [&](const Inertia& inertia, const char* prime, const QColor& colour, double radius) {
        for (const Point p : {pointX(inertia), pointY(inertia)}) pen.dot(map(p), colour, true, radius);
        const QPointF out =
            unitOf(map(pointX(inertia)) - centre) +
            QPointF(c.turned ? (inertia.ix >= inertia.iy ? 0.9 : -0.9) : 0,
                    std::abs(inertia.ixy) < 0.2 * c.principal.mohrRadius() ? (inertia.ixy < 0 ? 0.8 : -0.8) : 0);
        const auto mark = [&](char axis, Point p, QPointF heading) {
            const auto number = [&](double value) {
                return formatNumber(std::abs(value) < tolerances::sameValue * c.principal.i1 ? 0 : value,
                                    style.display.figures);
            };
            const MathBox name = pen.math(letter(axis, prime));
            const QString values = " (" + number(p.x) + (QLocale().decimalPoint() == "," ? "; " : ", ") +
                                   number(p.y * style.display.productSign) + ")";
            if (!pen.label(MathBox(name).append(pen.text(values)), map(p), heading, colour))
                pen.label(name, map(p), heading, colour);
        };
        mark('x', pointX(inertia), out);
        mark('y', pointY(inertia), -out);
    };
    markDiameter(c.inertia, "", theme.ink, 0.22);
    if (c.datumAngle) markDiameter(c.inertia.turned(*c.datumAngle), "'", theme.datum, 0.36);
    // Away from whichever end of the diameter is near.
    const double down = (c.inertia.ixy >= 0) == (c.inertia.ix >= c.inertia.iy) ? 1 : -1;
    for (const std::size_t i : {0, 1}) {
        if (!extremeShown[i]) continue;
        const QString name = i == 0 ? "I_1" : "I_2";
        const QPointF heading = QPointF(1, 0.6 * down) * (i == 0 ? 1 : -1);
        if (!pen.label(valued(pen, name, i == 0 ? c.principal.i1 : c.principal.i2, style), extremes[i], heading,
                       theme.principal))
            pen.label(pen.math(name), extremes[i], heading, theme.principal);
    }
    if (c.shows(mohr_strokes::centre) && !c.turned)
        pen.label(pen.math("I_m"), centre, {c.inertia.ix >= c.inertia.iy ? -0.6 : 0.6, c.inertia.ixy > 0 ? -1.0 : 1.0},
                  theme.faint);
    const double twice = 2 * c.principal.angle * c.turned.value_or(1);
    const MathBox angle = valued(pen, "2\\theta _1", twice, style, "°");
    if (c.shows(mohr_strokes::turn))
        markTurn(pen, map, c, twice, c.turned ? 0.3 : 0.5, c.turned ? pen.math("2\\theta _1") : angle, theme.principal);
    // In a lecture's large type, its value has no room within the circle.
    if (c.shows(mohr_strokes::turn) && c.turned)
        pen.write(angle,
                  {room.center().x() - side * ((room.width() - angle.width) / 2 - 0.5 * pen.em()),
                   room.bottom() - 0.9 * pen.em()},
                  theme.principal);
    if (c.datumAngle && *c.datumAngle != 0)
        markTurn(pen, map, c, 2 * std::remainder(*c.datumAngle, 360.0), 0.3,
                 valued(pen, "2\\theta ", 2 * *c.datumAngle, style, "°"), theme.datum);
}

}  // namespace

std::optional<ChartedInertia> ChartedInertia::of(const Document& document, const Results& results,
                                                 const Display& display, bool atDatum,
                                                 const std::optional<Inertia>& worked) {
    if (!results.area) return std::nullopt;
    ChartedInertia charted{results.area->centroidal, results.area->principal};
    if (const std::optional<Datum>& datum = results.datum; datum && atDatum)
        charted = {datum->unturned, datum->principal, datum->angle, {}, datum->followsCentroid};
    if (worked) {
        charted.inertia = withoutNoise(*worked, tolerances::sameValue);
        charted.principal = Principal::of(*worked, tolerances::sameValue);
    }
    const Unit unit = display.unit.value_or(document.unit);
    const double factor = convert(1, units::secondMoment, document.unit, unit);
    const int exponent = axisExponent(charted.principal.i1 * factor);
    const double scale = factor / std::pow(10.0, exponent);
    charted.inertia = charted.inertia * scale;
    charted.principal.i1 *= scale;
    charted.principal.i2 *= scale;
    charted.unit = scaledUnit(exponent, unitText(unit, 4));
    return charted;
}

PlotContent mohrCircle(const ChartedInertia& c, const PlotStyle& style) {
    const Theme& theme = *style.theme;
    const Point centre{c.principal.mohrCentre(), 0};
    const double radius = c.principal.mohrRadius();
    PlotContent content{Box{centre, centre}.grown(std::max(radius, (radius > 0 ? 0.005 : 0.3) * centre.x)),
                        true,
                        style.display.productSign < 0,
                        0,
                        "I",
                        "I_{xy}",
                        (c.atCentroid ? Tr::tr("At the centroid") : datumControls().circle) + ", " + c.unit};
    content.series = {{{}, theme.principal, 1.7}};
    if (c.shows(mohr_strokes::diameter))
        content.series.push_back({{pointX(c.inertia), pointY(c.inertia)}, theme.ink, 1.1});
    for (int degrees = 0; degrees <= 360 && c.shows(mohr_strokes::circle); degrees += 4)
        content.series[0].points.push_back(centre + direction(degrees) * radius);
    if (c.datumAngle)
        content.series.push_back(
            {{pointX(c.inertia.turned(*c.datumAngle)), pointY(c.inertia.turned(*c.datumAngle))}, theme.datum, 1.7});
    content.annotate = [c, style](Pen& pen, const Map& map) { annotateMohr(pen, map, c, style); };
    return content;
}

PlotContent momentsAgainstAngle(const ChartedInertia& c, const PlotStyle& style) {
    const Theme& theme = *style.theme;
    const double margin = 0.14 * (c.principal.i1 + c.principal.mohrRadius());
    PlotContent content{{{-90, -c.principal.mohrRadius() - margin}, {90, c.principal.i1 + margin}},
                        false,
                        false,
                        45,
                        "\\theta ",
                        "I",
                        c.unit};
    content.series = {{{}, theme.datum}, {{}, theme.ink, 1.3, Line::Dashed}, {{}, theme.topic, 1.6, Line::Dotted}};
    const auto pointsAt = [c, sign = style.display.productSign](double angle) {
        const Inertia turned = c.inertia.turned(angle);
        return std::array{Point{angle, turned.ix}, Point{angle, turned.iy}, Point{angle, turned.ixy * sign}};
    };
    for (int degrees = -90; degrees <= 90; degrees += 3) {
        for (std::size_t i = 0; i < 3; ++i) content.series[i].points.push_back(pointsAt(degrees)[i]);
    }
    content.annotate = [c, pointsAt, range = content.range](Pen& pen, const Map& map) {
        const std::array colours{pen.theme().datum, pen.theme().ink, pen.theme().topic};
        const auto upright = [&](double angle, const QPen& stroke) {
            pen.line(map({angle, range.low.y}), map({angle, range.high.y}), stroke);
        };
        const double angle = std::remainder(c.datumAngle.value_or(0), 180.0);
        upright(c.principal.angle, pen.stroke(pen.theme().principal, 1.1, Line::Chain));
        upright(angle, pen.stroke(pen.theme().datum, 1));
        for (std::size_t i = 0; i < 3; ++i) pen.dot(map(pointsAt(angle)[i]), colours[i]);
        pen.label(pen.math("\\theta _1"), map({c.principal.angle, range.low.y}) - QPointF(0, pen.em()), {1, 0},
                  pen.theme().principal);
        for (std::size_t i = 0; i < 3; ++i)
            pen.label(pen.math(std::array{"I_{x'}", "I_{y'}", "I_{x'y'}"}[i]), map(pointsAt(angle)[i]),
                      {angle > 45 ? -1.0 : 1.0, -1}, colours[i]);
    };
    return content;
}

}  // namespace gyradius
