// The boundary mesh, graded geometrically by the local feature size. A polynomial on a panel converges at a rate that
// the largest ellipse around it without a corner sets (Bernstein's ellipse), so a panel is cut until that is wide.

#include "core/topics/torsion/mesh.h"

#include <utility>

namespace gyradius::torsion {
namespace {

/// The ratio of the lengths of neighbouring panels, as they shrink towards a corner.
constexpr double grading = 3.5;
/// The least sum of a corner's distances from a panel's ends, over the panel's length. That grading gives 1.8.
constexpr double leastEllipse = 1.7;
/// The length of a corner's panels, over its distance from the next border.
constexpr double cornerPanelSize = 0.9;
/// It ends the halving of a curve that no polynomial follows, as at a vertical tangent.
constexpr int mostPanelHalvings = 24;
/// A corner whose exponent is this near to 1 turns by about 5° or less, and is hardly singular.
constexpr double slightCorner = 0.03;
/// The sine of the greatest angle between two borders that run beside each other.
constexpr double besideSine = 0.5;
/// Cuts on two such borders count as opposite within this many times the gap.
constexpr double oppositeWithin = 1.5;
/// A cut is not made where there is one already within this share of the pieces that it would leave.
constexpr double sameCut = 0.35;
/// In one refinement. The next solve shows whether more are needed.
constexpr int mostCornerLevels = 3;

std::vector<Box> boxesOf(const std::vector<Border>& borders) {
    std::vector<Box> boxes;
    for (const Border& border : borders) boxes.push_back(boundsOf({border.curve}));
    return boxes;
}

}  // namespace

template <class Visit>
void Mesh::forEachBeside(std::size_t border, const Jet& jet, double reach, const Visit& visit) const {
    const Point heading = normalised(jet.velocity);
    tree_.forEachMeeting(Box{jet.point, jet.point}.grown(reach), [&](std::size_t other) {
        if (other == border) return;
        const Curve& curve = (*borders_)[other].curve;
        const Foot foot = footOn(curve, jet.point);
        if (foot.s <= 0 || foot.s >= 1 || foot.distance > reach) return;
        const Jet there = jetOn(curve, foot.s);
        if (std::abs(cross(heading, normalised(there.velocity))) < besideSine) visit(other, foot, there.point);
    });
}

Mesh::Mesh(const std::vector<Border>& borders)
    : borders_(&borders), tree_(boxesOf(borders)), cuts_(borders.size(), {0.0, 1.0}) {
    for (std::size_t i = 0; i < borders.size(); ++i) {
        const double length = distance(borders[i].curve.start, borders[i].curve.end);
        for (const double end : {0.0, 1.0}) cutOpposite(i, end, length);
    }
    for (std::size_t i = 0; i < borders.size(); ++i) {
        if (borders[i].curve.span) followCurve(i, 0, 1, 0);
    }
    grade();
    // Each corner needs a panel of its own, but for the slight ones of a faceted curve.
    for (std::size_t i = 0; i < borders.size(); ++i) {
        const auto isSlight = [](double power) { return std::abs(power - 1) < slightCorner; };
        const std::array<double, 2>& powers = borders[i].powers;
        if (cuts_[i].size() == 2 && std::ranges::min(powers) > 0 && !std::ranges::all_of(powers, isSlight))
            halve(Panel::on(borders[i], 0, 1));
    }
}

/// A general curve is halved until the quadrature of its velocity gives its chord.
void Mesh::followCurve(std::size_t border, double from, double to, int depth) {
    const Panel panel = Panel::on((*borders_)[border], from, to);
    Point closureError = panel.start - panel.end;
    for (std::size_t j = 0; j < order; ++j) closureError = closureError + panel.step(j);
    if (norm(closureError) < tolerances::roundingNoise || depth == mostPanelHalvings) return;
    const double middle = (from + to) / 2;
    cuts_[border].insert(middle);
    cutOpposite(border, middle, panel.length);
    followCurve(border, from, middle, depth + 1);
    followCurve(border, middle, to, depth + 1);
}

std::vector<Mesh::Corner> Mesh::corners() const {
    std::vector<Corner> corners;
    std::set<std::pair<double, double>> seen;
    for (const Border& border : *borders_) {
        for (const std::size_t side : {0, 1}) {
            const Point at = side == 0 ? border.curve.start : border.curve.end;
            if (border.powers[side] == 0 || !seen.emplace(at.x, at.y).second) continue;
            double clearance = distance(border.curve.start, border.curve.end);
            tree_.forEachMeeting(Box{at, at}.grown(clearance), [&](std::size_t other) {
                const Curve& curve = (*borders_)[other].curve;
                const bool meets = curve.start == at || curve.end == at;
                clearance = std::min(clearance, meets ? distance(curve.start, curve.end) : nearest(curve, at).distance);
            });
            corners.push_back({at, std::max(cornerPanelSize * clearance, shortestPanel)});
        }
    }
    return corners;
}

std::optional<double> Mesh::gradingCut(std::size_t border, double from, double to, const Corner& corner) const {
    const Point start = pointOn(border, from);
    const Point end = pointOn(border, to);
    const double length = distance(start, end);
    const std::array away{distance(start, corner.at), distance(end, corner.at)};
    if (length < 1.3 * corner.size || away[0] + away[1] > leastEllipse * length) return std::nullopt;
    const Foot foot = footOn((*borders_)[border].curve, corner.at);
    const double margin = std::min(std::max(foot.distance, corner.size) / length, 0.25) * (to - from);
    if (foot.s > from + margin && foot.s < to - margin) return foot.s;
    const double nearer = std::ranges::min(away);
    const bool inLine = foot.distance < nearer / 2;
    const double piece = std::max(corner.size, (inLine ? grading - 1 : 1.5) * nearer);
    const double share = std::min(piece / length, 0.5);
    return from + (away[0] < away[1] ? share : 1 - share) * (to - from);
}

void Mesh::grade() {
    const std::vector<Corner> all = corners();
    std::vector<Box> places;
    for (const Corner& corner : all) places.push_back({corner.at, corner.at});
    const BoxTree cornerTree(std::move(places));
    // One cut to a panel in each round, so that both faces of a wall build on the cuts that either has made.
    for (bool again = true; std::exchange(again, false);) {
        for (std::size_t i = 0; i < cuts_.size(); ++i) {
            const std::vector<double> cuts(cuts_[i].begin(), cuts_[i].end());
            for (std::size_t k = 0; k + 1 < cuts.size(); ++k) {
                const Box chord = Box::around(pointOn(i, cuts[k]), pointOn(i, cuts[k + 1]));
                const double length = distance(chord.low, chord.high);
                // The corner that asks for the shortest panel has its way first.
                std::optional<std::pair<double, double>> best;
                cornerTree.forEachMeeting(chord.grown(0.8 * length), [&](std::size_t c) {
                    const std::optional<double> cut = gradingCut(i, cuts[k], cuts[k + 1], all[c]);
                    if (!cut) return;
                    const double piece = std::max(distance(pointOn(i, *cut), all[c].at), all[c].size);
                    if (!best || piece < best->first) best = {piece, *cut};
                });
                if (!best || !cuts_[i].insert(best->second).second) continue;
                cutOpposite(i, best->second, length);
                again = true;
            }
        }
    }
}

void Mesh::cutOpposite(std::size_t border, double s, double length) {
    const Jet jet = jetOn((*borders_)[border].curve, s);
    forEachBeside(border, jet, length / 4, [&](std::size_t other, const Foot& foot, Point there) {
        const auto after = cuts_[other].upper_bound(foot.s);
        const double free =
            std::min(distance(pointOn(other, *after), there), distance(pointOn(other, *std::prev(after)), there));
        if (free > std::max(oppositeWithin * foot.distance, shortestPanel / 8)) cuts_[other].insert(foot.s);
    });
}

void Mesh::cutAt(const Panel& panel, const std::vector<double>& shares, double shortest) {
    const auto border = static_cast<std::size_t>(panel.border - borders_->data());
    const double range = panel.to - panel.from;
    for (std::size_t k = 1; k + 1 < shares.size(); ++k) {
        const double piece = std::min(shares[k] - shares[k - 1], shares[k + 1] - shares[k]);
        const double s = panel.from + shares[k] * range;
        if (piece * panel.length < shortest ||
            *cuts_[border].lower_bound(s - sameCut * piece * range) <= s + sameCut * piece * range)
            continue;
        cuts_[border].insert(s);
        cutOpposite(border, s, panel.length);
    }
}

void Mesh::halve(const Panel& panel) {
    // Also one that is too short to refine, or a second solve would not show its error.
    cutAt(panel, {0, 0.5, 1}, shortestPanel / 64);
}

void Mesh::refine(const Panel& panel, double factor) {
    std::vector<double> shares{0, 1};
    for (const std::size_t side : {0, 1}) {
        const double power = std::min(panel.powerAt(side), 2.0);
        if (power == 0) continue;
        const double needed = std::ceil(std::log(factor) / (2 * (power + 1) * std::log(grading)));
        for (int level = 1; level <= std::clamp<double>(needed, 1, mostCornerLevels); ++level)
            shares.push_back(side == 0 ? std::pow(grading, -level) : 1 - std::pow(grading, -level));
    }
    if (shares.size() == 2) shares.push_back(0.5);
    std::ranges::sort(shares);
    cutAt(panel, shares, shortestPanel / 2);
}

Panels Mesh::panels() const {
    Panels panels;
    for (std::size_t i = 0; i < cuts_.size(); ++i) {
        const Border& border = (*borders_)[i];
        for (auto from = cuts_[i].begin(), to = std::next(from); to != cuts_[i].end(); from = to++) {
            Panel& panel = panels.emplace_back(Panel::on(border, *from, *to));
            // Off the middle, where a symmetric figure might have the end of the border opposite.
            const Jet jet = panel.at(0.47);
            forEachBeside(i, jet, panel.length, [&](std::size_t other, const Foot& foot, Point there) {
                const double ratio = panel.length / std::max(foot.distance, epsilon);
                if (border.right != 0 || cross(jet.velocity, there - jet.point) >= 0) {
                    panel.wallRatio = std::max(panel.wallRatio, ratio);
                } else if (ratio > panel.slitRatio) {
                    panel.slitRatio = ratio;
                    panel.facing = &(*borders_)[other];
                    panel.facingAt = foot.s;
                }
            });
        }
    }
    return panels;
}

}  // namespace gyradius::torsion
