// Gauss panels on the exact curves. A panel at a corner clusters its nodes there by a change of variable.

#include "core/topics/torsion/panels.h"

namespace gyradius::torsion {
namespace {

/// The root of the distance in which a corner's warping is most nearly a polynomial.
int clusteringFor(double power) {
    // The tip of a crack has the square root itself.
    if (std::abs(power - 0.5) < 0.015) return 2;
    // In a narrow wedge the warping is smooth already, and clustered nodes would all but touch the other side.
    return power < 0.8 ? 3 : power < 6 ? 2 : 1;
}

}  // namespace

// An arc is taken from its chord, so that a shallow one keeps its digits.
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

Foot footOn(const Curve& curve, Point p) {
    Foot foot = nearest(curve, p);
    if (curve.isArc() && foot.s > 0 && foot.s < 1)
        foot.s = (1 - std::atan(curve.bulge * (1 - 2 * foot.s)) / std::atan(curve.bulge)) / 2;
    return foot;
}

Panel Panel::on(const Border& border, double from, double to) {
    Panel panel{&border, from, to};
    const std::array powers{panel.powerAt(0), panel.powerAt(1)};
    if ((powers[0] > 0) != (powers[1] > 0))
        panel.clustering = powers[0] > 0 ? clusteringFor(powers[0]) : -clusteringFor(powers[1]);
    if (panel.clustering == -1) panel.clustering = 1;
    panel = panel.within(0, 1);
    panel.start = from == 0 ? border.curve.start : jetOn(border.curve, from).point;
    panel.end = to == 1 ? border.curve.end : jetOn(border.curve, to).point;
    return panel;
}

Panel Panel::within(double low, double high) const {
    const GaussPanel& rule = gaussPanel();
    Panel panel{.border = border,
                .from = from,
                .to = to,
                .clustering = clustering,
                .slitRatio = slitRatio,
                .besideStep = besideStep};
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

BoundaryValues interpolated(const Panels& coarse, const BoundaryValues& values, const Panels& fine) {
    BoundaryValues result(fine.size());
    for (std::size_t f = 0, c = 0; f < fine.size(); ++f) {
        const Panel& part = fine[f];
        const Panel& whole = coarse[c];
        for (std::size_t j = 0; j < order; ++j) {
            const double share =
                (part.from - whole.from + part.shareAt(gaussPanel().nodes[j]) * (part.to - part.from)) /
                (whole.to - whole.from);
            result[f][j] = dotOf(interpolationAt(whole.parameterAt(std::min(share, 1.0))), values[c]);
        }
        if (part.to == whole.to) ++c;
    }
    return result;
}

}  // namespace gyradius::torsion
