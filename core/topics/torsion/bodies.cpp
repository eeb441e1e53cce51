// Prepares the overlay for the torsion solver. It traces the boundary into loops, gives each hole and joint to the body
// around it, joins what continues, and finds the exponent of the singularity at each corner.

#include "core/topics/torsion/bodies.h"

#include "core/geometry/integrals.h"
#include "core/topics/torsion/joining.h"
#include "core/topics/torsion/wedges.h"

#include <algorithm>
#include <map>

namespace gyradius::torsion {
namespace {

/// Radians. A slighter kink, as between the spans of an imported spline, counts as smooth for the stress.
constexpr double leastKink = 0.005;
/// The sine of the angle below which opposite tangents form a cusp, and cannot tell which way the outline turns.
constexpr double cuspSine = 1e-7;
/// How far from a cusp the curves are compared instead, relative to the shorter chord.
constexpr double cuspProbe = 1e-3;
/// A singular joint is meshed for this exponent, unless its own is less.
constexpr double jointPower = 0.6;

using Place = std::pair<double, double>;

Place placeOf(Point p) {
    return {p.x, p.y};
}

/// The angle by which the outline turns left, in radians. At a cusp, points just beside the corner give its sign.
double turnBetween(const Curve& in, const Curve& out) {
    Point a = in.tangentAt(1);
    Point b = out.tangentAt(0);
    if (dot(a, b) < 0 && std::abs(cross(a, b)) < cuspSine) {
        const double step = cuspProbe * std::min(distance(in.start, in.end), distance(out.start, out.end));
        a = in.end - in.pointAt(1 - step / distance(in.start, in.end));
        b = out.pointAt(step / distance(out.start, out.end)) - out.start;
    }
    return std::atan2(cross(a, b), dot(a, b));
}

bool bendsAlike(const Curve& a, const Curve& b) {
    if (a.span || b.span) return a.span && b.span && a.span->path == b.span->path;
    return std::abs(a.curvature() - b.curvature()) <= tolerances::sameValue * std::abs(a.curvature());
}

/// Where loops meet in a point, each keeps to its own wedge of material.
std::vector<Body> loopsOf(const Overlay& overlay, const std::vector<double>& ratios) {
    const Outline& curves = overlay.boundary;
    std::multimap<Place, std::size_t> leaving;
    for (std::size_t i = 0; i < curves.size(); ++i) leaving.emplace(placeOf(curves[i].start), i);
    std::vector<bool> taken(curves.size());
    std::vector<Body> loops;
    for (std::size_t first = 0; first < curves.size(); ++first) {
        if (taken[first]) continue;
        Body& loop = loops.emplace_back(Body{.loops = {{}}});
        for (std::size_t i = first; !taken[i];) {
            taken[i] = true;
            loop.borders.push_back({curves[i], ratios[static_cast<std::size_t>(overlay.owners[i])]});
            loop.loops[0].push_back(curves[i]);
            const auto [from, to] = leaving.equal_range(placeOf(curves[i].end));
            const auto next = std::max_element(from, to, [&](const auto& a, const auto& b) {
                return turnBetween(curves[i], curves[a.second]) < turnBetween(curves[i], curves[b.second]);
            });
            if (next != to) i = next->second;
        }
        for (std::size_t i = 0; i < loop.borders.size(); ++i) {
            Border& in = loop.borders[i];
            Border& out = loop.borders[(i + 1) % loop.borders.size()];
            const double turn = turnBetween(in.curve, out.curve);
            const bool smooth = std::abs(turn) < tolerances::parallel && bendsAlike(in.curve, out.curve);
            in.powers[1] = out.powers[0] = smooth ? 0
                                           : std::abs(turn) < tolerances::parallel
                                               ? 2
                                               : pi / std::max(pi - turn, leastKink);
            if (turn < -leastKink) loop.sharpCorner = in.curve.end;
        }
    }
    return loops;
}

/// One end of a border, at a point where several meet.
struct End {
    Border* border;
    std::size_t end;
    Point away;
};

std::vector<Wedge> wedgesBetween(const std::vector<End>& ends) {
    std::vector<Wedge> wedges;
    for (const End& each : ends) {
        // A little way along, which tells apart the two sides of a cusp.
        const Curve& curve = each.border->curve;
        const Point ray =
            each.end == 0 ? curve.pointAt(cuspProbe) - curve.start : curve.pointAt(1 - cuspProbe) - curve.end;
        wedges.push_back({std::atan2(ray.y, ray.x), each.end == 0 ? each.border->left : each.border->right});
    }
    std::ranges::sort(wedges, {}, &Wedge::angle);
    const double last = wedges[0].angle + 2 * pi;
    for (std::size_t i = 0; i < wedges.size(); ++i)
        wedges[i].angle = (i + 1 < wedges.size() ? wedges[i + 1].angle : last) - wedges[i].angle;
    return wedges;
}

/// The stress is bounded where a joint between materials runs smoothly on, or meets a smooth edge squarely.
void markJoints(Body& body) {
    std::map<Place, std::vector<End>> meetings;
    for (Border& border : body.borders) {
        meetings[placeOf(border.curve.start)].push_back({&border, 0, border.curve.tangentAt(0)});
        meetings[placeOf(border.curve.end)].push_back({&border, 1, -border.curve.tangentAt(1)});
    }
    for (const auto& [place, ends] : meetings) {
        // Joints follow the free edges in `borders`, so if the last end here is a free edge's, no joint ends here.
        if (ends.back().border->right == 0) continue;
        const bool straight = ends.size() >= 2 && norm(ends[0].away + ends[1].away) < leastKink;
        const bool square =
            ends.size() == 3 && ends[1].border->right == 0 && std::abs(dot(ends[0].away, ends[2].away)) < leastKink;
        const bool bounded = straight && (ends.size() == 2 || square);
        if (!bounded) body.sharpCorner = Point{place.first, place.second};
        const double power = bounded ? 2 : leastPowerAt(wedgesBetween(ends), jointPower);
        for (const End& each : ends) each.border->powers[each.end] = power;
        if (power < body.leastPower)
            std::tie(body.leastPower, body.worstJoint) = std::pair(power, Point{place.first, place.second});
    }
}

}  // namespace

std::vector<Body> bodiesOf(const Overlay& overlay, const std::vector<double>& ratios) {
    std::vector<std::pair<double, Body>> loops;
    for (Body& loop : loopsOf(overlay, ratios)) {
        const auto area = static_cast<double>(momentsOf(loop.loops[0]).area);
        loops.emplace_back(area, std::move(loop));
    }
    std::ranges::stable_sort(loops, {}, &std::pair<double, Body>::first);
    std::vector<Body> bodies;
    for (const auto& [area, loop] : loops) {
        if (area > 0) bodies.push_back(loop);
    }
    // The bodies are sorted by area, so the first that encloses a curve is the innermost.
    const auto bodyAround = [&](const Curve& curve) -> Body& {
        const auto found = std::ranges::find_if(
            bodies, [&](const Body& body) { return encloses(body.loops[0], curve.pointAt(0.43)); });
        return found != bodies.end() ? *found : bodies.back();
    };
    for (const auto& [area, hole] : loops) {
        if (area > 0 || bodies.empty()) break;
        Body& body = bodyAround(hole.loops[0][0]);
        for (const Border& border : hole.borders) body.borders.emplace_back(border).loop = body.loops.size();
        body.loops.push_back(hole.loops[0]);
        if (hole.sharpCorner) body.sharpCorner = hole.sharpCorner;
    }
    for (const Overlay::Seam& seam : overlay.seams) {
        Border joint{seam.curve, ratios[static_cast<std::size_t>(seam.left)],
                     ratios[static_cast<std::size_t>(seam.right)]};
        // With the stiffer material on the left, the pieces of one joint all run the same way.
        if (joint.jump() < 0) joint = {seam.curve.reversed(), joint.right, joint.left};
        if (joint.jump() > tolerances::roundingNoise * joint.left && !bodies.empty())
            bodyAround(seam.curve).borders.push_back(joint);
    }
    for (Body& body : bodies) {
        body.borders = joined(body.borders, overlay.tolerance);
        markJoints(body);
    }
    return bodies;
}

}  // namespace gyradius::torsion
