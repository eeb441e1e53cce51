// The boundary mesh: Gauss panels on the exact curves, graded geometrically towards the corners. A panel at a corner
// clusters its nodes there by a change of variable.

#include "core/topics/torsion/panels.h"

#include "core/geometry/integrals.h"

#include <algorithm>
#include <complex>

namespace gyradius::torsion {
namespace {

/// The ratio of the lengths of neighbouring panels, as they shrink towards a corner.
constexpr double grading = 4;
/// It ends the halving of a curve that no polynomial follows, as at a vertical tangent.
constexpr int mostPanelHalvings = 24;
/// A corner whose exponent is this near to 1 turns by about 5° or less, and is hardly singular.
constexpr double slightCorner = 0.03;
/// The most by which grading towards a corner is asked to divide the square of a panel's error.
constexpr double mostCornerGain = 2e4;

/// An arc runs at an even speed, and is taken from its chord so that a shallow one keeps its digits.
Jet jetOn(const Curve& curve, double s) {
    if (const auto& span = curve.span) {
        const Jet jet = span->at(span->from + s * (span->to - span->from));
        return {jet.point, jet.velocity * (span->to - span->from)};
    }
    const Point chord = curve.end - curve.start;
    if (curve.isLine()) return {curve.start + chord * s, chord};
    const double half = 2 * std::atan(curve.bulge);
    const Point scaled = chord / std::sin(half);
    const auto turned = [&](double angle) { return scaled * std::cos(angle) + leftOf(scaled) * std::sin(angle); };
    return {curve.start + turned((s - 1) * half) * std::sin(s * half), turned((2 * s - 1) * half) * half};
}

/// Adds panels for part of a border. A general curve is halved until the quadrature of its velocity gives its chord.
void addFollowing(Panels& panels, const Border& border, double from, double to, int depth = 0) {
    const Panel panel = Panel::on(border, from, to);
    Point closureError = panel.start - panel.end;
    for (std::size_t j = 0; j < order; ++j) closureError = closureError + panel.step(j);
    if (!border.curve.span || norm(closureError) < tolerances::roundingNoise || depth == mostPanelHalvings)
        return panels.push_back(panel);
    addFollowing(panels, border, from, (from + to) / 2, depth + 1);
    addFollowing(panels, border, (from + to) / 2, to, depth + 1);
}

/// Cuts from 0 to 1 that are graded geometrically towards each end, with `levels` cuts for that end.
std::vector<double> gradedCuts(const std::array<int, 2>& levels) {
    std::vector<double> cuts{0, 1};
    for (const std::size_t side : {0, 1}) {
        for (int level = 1; level <= levels[side]; ++level)
            cuts.push_back(side == 0 ? std::pow(grading, -level) : 1 - std::pow(grading, -level));
    }
    std::ranges::sort(cuts);
    return cuts;
}

}  // namespace

Panel Panel::on(const Border& border, double from, double to) {
    Panel panel{&border, from, to};
    const std::array powers{panel.powerAt(0), panel.powerAt(1)};
    if ((powers[0] > 0) != (powers[1] > 0))
        panel.clustering = (powers[0] + powers[1] < 0.8 ? 3 : 2) * (powers[0] > 0 ? 1 : -1);
    panel = panel.within(0, 1);
    panel.start = from == 0 ? border.curve.start : panel.at(0).point;
    panel.end = to == 1 ? border.curve.end : panel.at(1).point;
    return panel;
}

Panel Panel::within(double low, double high) const {
    const GaussPanel& rule = gaussPanel();
    Panel panel{border, from, to, clustering};
    for (std::size_t j = 0; j < order; ++j) {
        const Jet jet = at(low + rule.nodes[j] * (high - low));
        const double rate = norm(jet.velocity) * (high - low);
        panel.x[j] = jet.point.x;
        panel.y[j] = jet.point.y;
        panel.dx[j] = jet.velocity.x * rule.weights[j] * (high - low);
        panel.dy[j] = jet.velocity.y * rule.weights[j] * (high - low);
        panel.length += rate * rule.weights[j];
        panel.speed = std::max(panel.speed, rate);
    }
    panel.middle = at((low + high) / 2).point;
    return panel;
}

double Panel::shareAt(double s) const {
    const double near = clustering > 0 ? s : 1 - s;
    const double share = near * (std::abs(clustering) > 1 ? near : 1) * (std::abs(clustering) > 2 ? near : 1);
    return clustering > 0 ? share : 1 - share;
}

double Panel::parameterAt(double share) const {
    return clustering > 0 ? std::pow(share, 1.0 / clustering) : 1 - std::pow(1 - share, -1.0 / clustering);
}

Jet Panel::at(double s) const {
    const double near = clustering > 0 ? s : 1 - s;
    const double rate = std::abs(clustering) == 1 ? 1 : std::abs(clustering) == 2 ? 2 * near : 3 * near * near;
    const Jet jet = jetOn(border->curve, from + shareAt(s) * (to - from));
    return {jet.point, jet.velocity * (rate * (to - from))};
}

Panels firstPanels(const std::vector<Border>& borders, double thickness) {
    Panels panels;
    for (const Border& border : borders) {
        const double walls = distance(border.curve.start, border.curve.end) / thickness;
        const int levels = std::clamp(static_cast<int>(std::log(walls) / std::log(grading) + 0.8), 0, 10);
        std::vector<double> cuts = gradedCuts({border.powers[0] > 0 ? levels : 0, border.powers[1] > 0 ? levels : 0});
        // Each corner needs a panel of its own, but for the slight ones of a faceted curve.
        const auto isSlight = [](double power) { return std::abs(power - 1) < slightCorner; };
        if (levels == 0 && std::ranges::min(border.powers) > 0 && !std::ranges::all_of(border.powers, isSlight))
            cuts = {0, 0.5, 1};
        for (std::size_t i = 0; i + 1 < cuts.size(); ++i) addFollowing(panels, border, cuts[i], cuts[i + 1]);
    }
    return panels;
}

double slitRatioOf(const Panel& panel, const Panels& panels) {
    const Point outwards = normalised(-leftOf(panel.at(0.5).velocity));
    double gap = infinity;
    for (const Panel& other : panels) {
        const Point between = other.middle - panel.middle;
        if (&other == &panel || dot(between, between) > std::pow(other.speed + panel.length, 2)) continue;
        for (std::size_t j = 0; j <= order; ++j) {
            const Point a = (j == 0 ? other.start : other.point(j - 1)) - panel.middle;
            const Point b = (j == order ? other.end : other.point(j)) - panel.middle;
            if ((cross(outwards, a) > 0) == (cross(outwards, b) > 0)) continue;
            if (const double reach = cross(a, b) / cross(outwards, b - a); reach > 0) gap = std::min(gap, reach);
        }
    }
    return panel.border->right == 0 && gap < panel.length ? panel.length / gap : 0;
}

std::vector<double> cutsFor(const Panel& panel, double factor) {
    // No corner causes so large an error. Another border lies close along the panel, so it is cut evenly.
    if (factor > mostCornerGain) return {0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1};
    std::array<int, 2> levels{};
    for (const std::size_t side : {0, 1}) {
        if (const double power = panel.powerAt(side); power > 0)
            levels[side] =
                std::clamp(static_cast<int>(std::ceil(std::log(factor) / (2 * (power + 1) * std::log(grading)))), 1, 4);
    }
    return levels[0] + levels[1] == 0 ? std::vector{0.0, 0.5, 1.0} : gradedCuts(levels);
}

}  // namespace gyradius::torsion
