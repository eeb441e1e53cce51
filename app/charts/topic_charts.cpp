#include "app/charts/topic_charts.h"

namespace gyradius {
namespace {

Box withHeadroom(Box range) {
    const double margin = std::max(0.15 * range.height(), 1e-3 * std::max(std::abs(range.high.y), 1.0));
    return {{range.low.x, range.low.y - margin}, {range.high.x, range.high.y + margin}};
}

}  // namespace

PlotContent stripErrors(const Results& results, const PlotStyle& style) {
    if (!results.area || !results.strips) return {};
    const AreaProperties& area = *results.area;
    const Inertia exact = area.about({});
    const auto errorsOf = [&](const StripSum& sum) {
        const auto count = static_cast<double>(sum.strips.size());
        const auto error = [&](double found, double wanted) { return Point{count, 100 * (found / wanted - 1)}; };
        return std::array{error(sum.area, area.area), error(sum.ix, exact.ix), error(sum.iy, exact.iy)};
    };
    PlotContent content{.xTitle = "n", .yTitle = "\\% ", .caption = Tr::tr("Error of the sums")};
    const Theme& theme = *style.theme;
    content.series = {
        {{}, theme.topic}, {{}, theme.ink, 1.2, Pen::Line::Dashed}, {{}, theme.principal, 1.4, Pen::Line::Dotted}};
    const int current = static_cast<int>(results.strips->strips.size());
    const int most = std::max(20, current + current / 4);
    Box range{{0, 0}, {static_cast<double>(most), 0}};
    // Each point of the chart costs a sum of its own.
    const bool affordable = results.region.overlay.boundary.size() * static_cast<std::size_t>(most) < 40'000;
    for (int count = std::min(current, std::max(2, most / 10)); count <= most && affordable;
         count += std::max(1, most / 24)) {
        const auto errors = errorsOf(sumStrips(results.region, area, results.strips->axis, count));
        for (std::size_t i = 0; i < errors.size(); ++i) range.add(content.series[i].points.emplace_back(errors[i]));
    }
    const auto now = errorsOf(*results.strips);
    for (const Point p : now) range.add(p);
    content.range = withHeadroom(range);
    content.annotate = [now](Pen& pen, const PlotContent::Map& map) {
        const std::array colours{pen.theme().topic, pen.theme().ink, pen.theme().principal};
        for (std::size_t i = 0; i < now.size(); ++i) pen.dot(map(now[i]), colours[i]);
        for (std::size_t i = 0; i < now.size(); ++i) {
            const QString value = formatNumber(std::abs(now[i].y) < 1e-9 ? 0 : now[i].y, 2);
            pen.label(pen.math(std::array{"A", "I_x", "I_y"}[i]).append(pen.text(" " + value + " %")),
                      map(now[i]) + QPointF(0.4 * pen.em(), 0), {1, now[i].y < now[(i + 1) % 3].y ? 0.8 : -0.8},
                      colours[i]);
        }
    };
    return content;
}

PlotContent resultCurve(const std::vector<Point>& points, Point here, const QString& parameter, const QString& symbol,
                        const QString& unit, const PlotStyle& style) {
    Box range;
    for (const Point p : points) range.add(p);
    if (points.size() < 2) return {};
    const int exponent = axisExponent(std::max(-range.low.y, range.high.y));
    const auto scaled = [&](Point p) { return Point{p.x, p.y / std::pow(10.0, exponent)}; };
    PlotContent content{withHeadroom({scaled(range.low), scaled(range.high)}),
                        false,
                        false,
                        0,
                        "\\name{" + parameter + "}",
                        symbol,
                        scaledUnit(exponent, unit)};
    content.series = {{{}, style.theme->principal}};
    for (const Point p : points) content.series[0].points.push_back(scaled(p));
    if (content.range.contains(scaled(here)))
        content.annotate = [at = scaled(here)](Pen& pen, const PlotContent::Map& map) {
            pen.dot(map(at), pen.theme().centroid);
        };
    return content;
}

}  // namespace gyradius
