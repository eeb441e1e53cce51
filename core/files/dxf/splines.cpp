// A NURBS curve becomes Bezier edges by blossoming, with de Boor's algorithm. The slopes of an interpolating cubic
// spline come from Gauss-Seidel iteration on its tridiagonal system.

#include "core/files/dxf/splines.h"

namespace gyradius {
namespace {

/// A control point's weight is near 1. Outside these limits it would leave the other points few digits.
constexpr double leastWeight = 1e-12;
constexpr double greatestWeight = 1e12;

/// The blossom of span k at its start `degree - ends` times and its end `ends` times: that Bezier point.
ControlPoint blossom(std::size_t degree, const std::vector<double>& knots, const std::vector<ControlPoint>& points,
                     std::size_t k, std::size_t ends) {
    std::vector<ControlPoint> row;
    for (std::size_t j = k - degree; j <= k; ++j) row.push_back({points[j].point * points[j].weight, points[j].weight});
    for (std::size_t level = 1; level <= degree; ++level) {
        const double t = level <= ends ? knots[k + 1] : knots[k];
        for (std::size_t j = degree; j >= level; --j) {
            const double low = knots[k - degree + j];
            const double share = (t - low) / (knots[k + 1 + j - level] - low);
            row[j] = {row[j - 1].point * (1 - share) + row[j].point * share,
                      row[j - 1].weight * (1 - share) + row[j].weight * share};
        }
    }
    return {row[degree].point / row[degree].weight, row[degree].weight};
}

}  // namespace

std::optional<std::vector<Edge>> splineEdges(std::size_t degree, const std::vector<double>& knots,
                                             const std::vector<ControlPoint>& points) {
    if (degree < 1 || degree >= BezierPath::mostPoints || points.size() <= degree ||
        knots.size() != points.size() + degree + 1 || !std::is_sorted(knots.begin(), knots.end()) ||
        std::any_of(points.begin(), points.end(),
                    [](const ControlPoint& p) { return !(p.weight > leastWeight && p.weight < greatestWeight); }))
        return std::nullopt;
    std::vector<Edge> edges;
    for (std::size_t k = degree; k < points.size(); ++k) {
        if (knots[k + 1] - knots[k] <= tolerances::roundingNoise * (knots.back() - knots.front())) continue;
        BezierEdge bezier;
        for (std::size_t ends = 0; ends <= degree; ++ends)
            bezier.points.push_back(blossom(degree, knots, points, k, ends));
        if (degree == 1) edges.emplace_back(ArcEdge{bezier.points[0].point, bezier.points[1].point});
        else edges.emplace_back(std::move(bezier));
    }
    return edges;
}

std::vector<Edge> splineThrough(std::vector<Point> points, Point startTangent, Point endTangent, bool closed) {
    points.erase(std::unique(points.begin(), points.end(), [](Point a, Point b) { return distance(a, b) == 0; }),
                 points.end());
    if (points.size() < 2) return {};
    if (closed && points.front() != points.back()) points.push_back(points.front());
    const std::size_t last = points.size() - 1;
    const auto chord = [&](std::size_t i) { return distance(points[i], points[i + 1]); };
    const auto heading = [&](std::size_t i) { return (points[i + 1] - points[i]) / chord(i); };
    std::vector<Point> slopes(points.size());
    const auto joined = [&](std::size_t before, std::size_t after) {
        return ((heading(before) * 3 - slopes[before]) * chord(after) +
                (heading(after) * 3 - slopes[after + 1]) * chord(before)) /
               (2 * (chord(before) + chord(after)));
    };
    // The equations are diagonally dominant by two, so each sweep at least halves the error.
    constexpr int sweeps = 56;  // A double has 53 bits.
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (std::size_t i = 1; i < last; ++i) slopes[i] = joined(i - 1, i);
        slopes[0] = startTangent != Point{} ? normalised(startTangent)
                    : closed                ? joined(last - 1, 0)
                                            : (heading(0) * 3 - slopes[1]) / 2;
        slopes[last] = endTangent != Point{} ? normalised(endTangent)
                       : closed              ? slopes[0]
                                             : (heading(last - 1) * 3 - slopes[last - 1]) / 2;
    }
    std::vector<Edge> edges;
    for (std::size_t i = 0; i < last; ++i)
        edges.emplace_back(BezierEdge{{{points[i]},
                                       {points[i] + slopes[i] * (chord(i) / 3)},
                                       {points[i + 1] - slopes[i + 1] * (chord(i) / 3)},
                                       {points[i + 1]}}});
    return edges;
}

}  // namespace gyradius
