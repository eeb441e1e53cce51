// The stress inside the section, from its boundary values by Cauchy's integral formula. The flow lines are contours of
// Prandtl's stress function, by marching squares.

#include "core/topics/torsion/stress_map.h"

#include "core/geometry/slicing.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <complex>
#include <set>

namespace gyradius::torsion {
namespace {

constexpr double cellsInMaterial = 5000;
constexpr double mostCellsAcross = 500;
constexpr int flowLineCount = 9;
/// Added to a squared distance, in a body about 1 across, so that a cell's centre may lie on a boundary point.
constexpr double leastSquaredArm = 1e-30;

/// A point of the outline with the analytic function and its derivative there, in the body's frame.
struct BoundaryPoint {
    Point at{};
    Point step{};
    std::complex<double> value{};
    std::complex<double> slope{};
};

/// Points on the boundary of one material, about a cell apart.
std::vector<BoundaryPoint> boundaryPointsOf(const Warping& warping, double ratio, double pitch) {
    std::vector<BoundaryPoint> boundary;
    for (std::size_t p = 0; p < warping.panels().size(); ++p) {
        const Panel& panel = warping.panels()[p];
        if (panel.border->left != ratio && panel.border->right != ratio) continue;
        const int count = std::clamp(static_cast<int>(panel.length / pitch / 1.5) + 1, 1, 400);
        for (int i = 0; i < count; ++i) {
            const Warping::Sample sample = warping.sampleAt(p, panel.parameterAt((i + 0.5) / count), ratio);
            const Point slope = sample.stress / ratio - leftOf(sample.at);
            boundary.push_back(
                {sample.at,
                 normalised(sample.step) * ((panel.border->left == ratio ? 1 : -1) * panel.length / count),
                 {sample.value, sample.prandtl / ratio + dot(sample.at, sample.at) / 2},
                 {slope.x, -slope.y}});
        }
    }
    return boundary;
}

/// The stress and Prandtl's function at z, by the barycentric form of Cauchy's formula. Dividing by the same sum for
/// the function 1 keeps it accurate right up to the outline.
std::pair<double, double> insideOf(const std::vector<BoundaryPoint>& boundary, Point z) {
    std::array<Point, 3> sums{};
    for (const BoundaryPoint& each : boundary) {
        const Point arm = each.at - z;
        const Point factor =
            Point{dot(arm, each.step), cross(arm, each.step)} * (1 / (dot(arm, arm) + leastSquaredArm));
        sums[0] = sums[0] + factor;
        sums[1] = sums[1] + factor * each.value.real() + leftOf(factor) * each.value.imag();
        sums[2] = sums[2] + factor * each.slope.real() + leftOf(factor) * each.slope.imag();
    }
    const auto quotient = [&](Point sum) {
        return Point{dot(sums[0], sum), cross(sums[0], sum)} / dot(sums[0], sums[0]);
    };
    const Point slope = quotient(sums[2]);
    return {norm(Point{slope.x, -slope.y} + leftOf(z)), quotient(sums[1]).y - dot(z, z) / 2};
}

Point centreOf(const StressMap& map, std::size_t column, std::size_t row) {
    return map.corner + Point{static_cast<double>(column) + 0.5, static_cast<double>(row) + 0.5} * map.pitch;
}

void fillMaterial(StressMap& map, std::vector<double>& prandtlValues, const Warping& warping, double ratio,
                  double rate) {
    const double size = norm(warping.body().frame.u);
    const std::vector<BoundaryPoint> boundary = boundaryPointsOf(warping, ratio, map.pitch / size);
    Outline own;
    for (const Panel& panel : warping.panels()) {
        const Border& border = *panel.border;
        if (panel.from == 0 && (border.left == ratio || border.right == ratio))
            own.push_back(border.left == ratio ? border.curve : border.curve.reversed());
    }
    const Outline outline = monotone(transformed(own, warping.body().frame));
    const Frame toBody = warping.body().frame.inverse();
    forEachInParallel(map.rows, cellsInMaterial * static_cast<double>(boundary.size()), [&](std::size_t row) {
        for (const Chord& chord : chordsAt(outline, Axis::Y, centreOf(map, 0, row).y, 0, OnEdge::EitherSide)) {
            const auto first = static_cast<std::size_t>(std::max(0.0, (chord.low - map.corner.x) / map.pitch + 0.5));
            for (std::size_t column = first; column < map.columns && centreOf(map, column, row).x < chord.high;
                 ++column) {
                const auto [stress, prandtl] = insideOf(boundary, toBody(centreOf(map, column, row)));
                map.stresses[row * map.columns + column] = static_cast<float>(ratio * stress * size * std::abs(rate));
                prandtlValues[row * map.columns + column] = ratio * prandtl * size * size;
            }
        }
    });
}

/// By marching squares. Equal shares of the flow pass between the lines.
void addFlowLines(StressMap& map, const std::vector<double>& prandtlValues, double rate) {
    double highest = 0;
    for (const double prandtl : prandtlValues) highest = prandtl > highest ? prandtl : highest;
    for (std::size_t cell = 0; cell + map.columns + 1 < prandtlValues.size() && highest > 0; ++cell) {
        const std::array corners{cell, cell + 1, cell + map.columns + 1, cell + map.columns};
        if (std::ranges::any_of(corners, [&](std::size_t i) { return std::isnan(prandtlValues[i]); })) continue;
        for (int line = 0; line < flowLineCount; line += 2) {
            const double level = highest * (line + 1) / (flowLineCount + 1);
            std::array<std::optional<Point>, 2> ends;
            for (std::size_t k = 0; k < 4; ++k) {
                const std::size_t a = corners[k];
                const std::size_t b = corners[(k + 1) % 4];
                if ((prandtlValues[a] > level) == (prandtlValues[b] > level)) continue;
                const Point from = centreOf(map, a % map.columns, a / map.columns);
                // A positive twist flows with the higher values on its left.
                ends[(prandtlValues[a] > level) == (rate > 0) ? 0 : 1] =
                    from + (centreOf(map, b % map.columns, b / map.columns) - from) *
                               ((level - prandtlValues[a]) / (prandtlValues[b] - prandtlValues[a]));
            }
            if (ends[0] && ends[1]) map.flowLines.push_back({*ends[0], *ends[1]});
        }
    }
}

/// Cells that the outline cuts take their neighbours' values.
void spreadOutwards(StressMap& map) {
    const std::vector<float> before = map.stresses;
    for (std::size_t cell = 0; cell < before.size(); ++cell) {
        for (const std::size_t other : {cell - 1, cell + 1, cell - map.columns, cell + map.columns}) {
            if (std::isnan(before[cell]) && other < before.size())
                map.stresses[cell] = std::fmax(map.stresses[cell], before[other]);
        }
    }
}

}  // namespace

StressMap stressMapOf(const std::vector<Solution>& bodies, const Box& bounds, double area, double rate) {
    StressMap map{.pitch = std::max(std::sqrt(area / cellsInMaterial), bounds.size() / mostCellsAcross)};
    map.corner = bounds.low - Point{2, 2} * map.pitch;
    map.columns = static_cast<std::size_t>(bounds.width() / map.pitch) + 5;
    map.rows = static_cast<std::size_t>(bounds.height() / map.pitch) + 5;
    map.stresses.assign(map.columns * map.rows, std::nanf(""));
    std::vector<double> prandtlValues(map.stresses.size(), std::nan(""));
    for (const Solution& solution : bodies) {
        const Warping& warping = *solution.warping;
        std::set<double> ratios;
        for (const Panel& panel : warping.panels()) ratios.insert({panel.border->left, panel.border->right});
        ratios.erase(0);
        for (const double ratio : ratios) fillMaterial(map, prandtlValues, warping, ratio, rate);
    }
    // The scale leaves out the highest 0.2% of the cells, or the singular stress at a sharp corner would set it.
    std::vector<float> sorted;
    std::ranges::copy_if(map.stresses, std::back_inserter(sorted), [](float stress) { return std::isfinite(stress); });
    std::ranges::sort(sorted);
    map.top = sorted.empty() ? 0 : sorted[sorted.size() - 1 - sorted.size() / 500];
    addFlowLines(map, prandtlValues, rate);
    for (int step = 0; step < 3; ++step) spreadOutwards(map);
    return map;
}

}  // namespace gyradius::torsion
