// Divides an area into bands for integration by strips. A sweep along the axis stops at each end of a monotone run of
// the outline, and pairs the runs by the even-odd rule. Neighbouring bands between the same two runs are merged.

#include "core/working/chapters/integration.h"

namespace gyradius {
namespace {

/// A stretch of an edge along which the coordinate is monotone.
struct Run {
    const TracedEdge* edge = nullptr;
    Outline curves{};
    Point low{};
    Point high{};
};

std::vector<Run> runsOf(const std::vector<TracedLoop>& loops, Axis axis, double tolerance) {
    std::vector<Run> runs;
    for (const TracedLoop& loop : loops) {
        for (const TracedEdge& edge : loop) {
            const std::size_t first = runs.size();
            for (Curve curve : monotone(edge.curves)) {
                const double advance = along(curve.end - curve.start, axis);
                if (std::abs(advance) <= tolerance && edge.curves.size() == 1 && curve.isLine()) continue;
                if (advance < 0) curve = curve.reversed();
                const auto joined =
                    std::find_if(runs.begin() + static_cast<std::ptrdiff_t>(first), runs.end(), [&](const Run& run) {
                        return distance(run.high, curve.start) <= tolerance ||
                               distance(run.low, curve.end) <= tolerance;
                    });
                if (joined == runs.end()) {
                    runs.push_back({&edge, {curve}, curve.start, curve.end});
                    continue;
                }
                joined->curves.push_back(curve);
                if (distance(joined->high, curve.start) <= tolerance) joined->high = curve.end;
                else joined->low = curve.start;
            }
        }
    }
    return runs;
}

Point pointOfRun(const Run& run, Axis axis, double place) {
    for (const Curve& curve : run.curves) {
        if (along(curve.start, axis) <= place && place <= along(curve.end, axis))
            return atLevel(curve, unitAlong(axis), place).point;
    }
    return place < along(midpoint(run.low, run.high), axis) ? run.low : run.high;
}

struct Slice {
    std::array<const Run*, 2> sides{};
    std::array<Point, 2> limits{};
};

/// A coordinate between two stations. It avoids the middle, where a symmetric curve has its extremum and may touch
/// another.
double sampleBetween(Point from, Point to, Axis axis) {
    return along(from * 0.587 + to * 0.413, axis);
}

std::vector<Slice> spansOf(const std::vector<Run>& runs, Axis axis, double tolerance) {
    std::vector<Point> stations;
    for (const Run& run : runs) stations.insert(stations.end(), {run.low, run.high});
    std::ranges::stable_sort(stations, {}, [axis](Point p) { return along(p, axis); });
    stations.erase(std::unique(stations.begin(), stations.end(),
                               [&](Point a, Point b) { return along(b - a, axis) <= tolerance; }),
                   stations.end());
    std::vector<Slice> spans;
    for (std::size_t i = 0; i + 1 < stations.size(); ++i) {
        const double place = sampleBetween(stations[i], stations[i + 1], axis);
        std::vector<std::pair<double, const Run*>> crossed;
        for (const Run& run : runs) {
            if (along(run.low, axis) < place && place < along(run.high, axis))
                crossed.emplace_back(along(pointOfRun(run, axis, place), across(axis)), &run);
        }
        std::sort(crossed.begin(), crossed.end());
        for (std::size_t k = 0; k + 1 < crossed.size(); k += 2) {
            const std::array sides{crossed[k].second, crossed[k + 1].second};
            const auto before = std::ranges::find_if(
                spans, [&](const Slice& span) { return span.sides == sides && span.limits[1] == stations[i]; });
            if (before == spans.end()) spans.push_back({sides, {stations[i], stations[i + 1]}});
            else before->limits[1] = stations[i + 1];
        }
    }
    return spans;
}

Outline outlineOfSlice(const Slice& span, Axis axis) {
    constexpr int steps = 32;
    std::vector<Point> points;
    for (int i = 0; i <= 2 * steps + 1; ++i) {
        const double share = (1 - std::cos(pi * (i <= steps ? i : 2 * steps + 1 - i) / steps)) / 2;
        points.push_back(pointOfRun(*span.sides[i <= steps ? 0 : 1], axis,
                                    along(span.limits[0] * (1 - share) + span.limits[1] * share, axis)));
    }
    Outline outline;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (points[i] != points[(i + 1) % points.size()])
            outline.push_back({points[i], points[(i + 1) % points.size()]});
    }
    return axis == Axis::X ? outline : reversed(outline);
}

std::optional<Expr> heightOfRun(const Run& run, Axis axis, double place) {
    const TracedEdge& edge = *run.edge;
    if (edge.carrier) return edge.carrier->heightAlong(axis, pointOfRun(run, axis, place));
    if (!edge.exact) return std::nullopt;
    return Carrier{Carrier::Kind::Line, edge.exact->start, edge.exact->start.runTo(edge.exact->end)}.heightAlong(
        axis, pointOfRun(run, axis, place));
}

/// The corners at that level where a graph or an equation meets another curve. A line along the strips gives the
/// level without any solving.
void addCrossings(Band& band, const std::vector<Run>& runs, const Tracing& tracing, Axis axis, double level) {
    const auto endOf = [&](const Run& run) {
        return std::abs(along(run.low, axis) - level) < std::abs(along(run.high, axis) - level) ? run.low : run.high;
    };
    const auto curveOf = [&](const Run& run) { return heightOfRun(run, axis, sampleBetween(run.low, run.high, axis)); };
    for (auto first = runs.begin(); first != runs.end(); ++first) {
        const Point end = endOf(*first);
        if (std::abs(along(end, axis) - level) > tracing.tolerance()) continue;
        for (auto second = first + 1; second != runs.end(); ++second) {
            const std::array carriers{first->edge->carrier.value_or(Carrier{}),
                                      second->edge->carrier.value_or(Carrier{})};
            const bool typed = carriers[0].isTyped || carriers[1].isTyped;
            if (distance(end, endOf(*second)) > tracing.tolerance() ||
                (!typed && std::ranges::count(carriers, Carrier::Kind::Graph, &Carrier::kind) == 0))
                continue;
            const std::optional<ExactPoint> at = tracing.pointAt(end);
            const std::array curves{curveOf(*first), curveOf(*second)};
            if (at && curves[0] && curves[1]) band.crossings.push_back({{*curves[0], *curves[1]}, *at, typed});
        }
    }
}

}  // namespace

std::optional<std::vector<Band>> bandsOf(const Outline& outline, const Tracing& tracing, Axis axis) {
    constexpr std::size_t mostBands = 40;
    const std::vector<TracedLoop> loops = tracing.loopsOf(outline);
    const std::vector<Run> runs = runsOf(loops, axis, tracing.tolerance());
    const std::vector<Slice> spans = spansOf(runs, axis, tracing.tolerance());
    if (spans.empty() || spans.size() > mostBands) return std::nullopt;
    std::vector<Band> bands;
    for (const Slice& span : spans) {
        const double sample = sampleBetween(span.limits[0], span.limits[1], axis);
        const std::array found{tracing.coordinateAt(span.limits[0], axis), tracing.coordinateAt(span.limits[1], axis),
                               heightOfRun(*span.sides[0], axis, sample), heightOfRun(*span.sides[1], axis, sample)};
        if (!found[0] || !found[1] || !found[2] || !found[3]) return std::nullopt;
        bands.push_back(
            {variableAlong(axis, sample), *found[0], *found[1], *found[2], *found[3], outlineOfSlice(span, axis)});
        for (const Point limit : span.limits) addCrossings(bands.back(), runs, tracing, axis, along(limit, axis));
    }
    return bands;
}

}  // namespace gyradius
