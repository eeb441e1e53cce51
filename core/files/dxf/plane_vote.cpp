// Finds a drawing's plane by voting. Normals are clustered by direction, and the cluster with the most edges wins.

#include "core/files/dxf/plane_vote.h"

#include "core/files/outlines/precision.h"

#include <utility>

namespace gyradius::dxf {
namespace {

/// The sine of the angle within which two normals vote for one plane. Rounding turns those of short edges that far.
constexpr double samePlaneSine = 5e-3;
/// The length given to a normal that the file states, so that it outweighs those that are computed from lines.
constexpr double statedNormalWeight = 1e9;

}  // namespace

void PlaneVote::add(const Record& record, const Space& space) {
    const Fields fields(record.groups);
    if (const std::optional<Space> own = planeOf(record.type, fields)) {
        const Space plane = space * *own;
        // A circle is a whole outline, as much as a rectangle is.
        addNormal(plane.u.unit().cross(plane.v.unit()) * statedNormalWeight,
                  record.type == "CIRCLE" ? 4 : static_cast<double>(record.edgeCount));
        return;
    }
    const std::vector<Vector> points = pointsOf(record.type, fields);
    for (std::size_t i = 1; i < points.size(); ++i) addLine(space(points[i - 1]), space(points[i]));
}

/// A line has no plane of its own, but may share one with the line before it.
void PlaneVote::addLine(Vector from, Vector to) {
    const auto last = std::exchange(lastLine_, std::array{from, to});
    if (!last) return;
    const auto [start, end] = *last;
    const Vector heading = (end - start).unit();
    const Vector farther = heading.cross(from - start).length() > heading.cross(to - start).length() ? from : to;
    const Vector normal = (end - start).cross(farther - start);
    const double span = (from - start).length() + (to - start).length();
    const bool inLine = !(heading.cross(farther - start).length() > drafting::contact * span);
    const bool skew = std::abs(normal.unit().dot(to - from)) > drafting::contact * span;
    if (!inLine && !skew) addNormal(normal, 1);
}

/// The sum weighs long edges most, since rounding turns them least.
void PlaneVote::addNormal(Vector normal, double edges) {
    constexpr std::size_t mostPlanes = 64;
    if (!(normal.length() > 0) || !std::isfinite(normal.length())) return;
    const auto same = std::ranges::find_if(
        tallies_, [&](const Tally& t) { return t.sum.unit().cross(normal.unit()).length() < samePlaneSine; });
    if (same != tallies_.end())
        *same = {same->sum + normal * (same->sum.dot(normal) < 0 ? -1 : 1), same->edges + edges};
    else if (tallies_.size() < mostPlanes) tallies_.push_back({normal, edges});
}

std::optional<Space> PlaneVote::view() const {
    const auto isXyPlane = [](const Tally& tally) { return norm(tally.sum.unit().flat()) < drafting::flatness; };
    const auto strength = [&](const Tally& tally) { return isXyPlane(tally) ? 2 * tally.edges + 0.5 : tally.edges; };
    const auto best = std::ranges::max_element(tallies_, {}, strength);
    if (best == tallies_.end() || isXyPlane(*best)) return std::nullopt;
    Vector normal = best->sum.unit();
    for (double* component : {&normal.x, &normal.y, &normal.z})
        *component = std::abs(*component) < tolerances::parallel ? 0 : *component;
    // Seen from above, or else from the front or the right, so that z points up.
    const double facing = normal.z != 0 ? normal.z : normal.y != 0 ? -normal.y : normal.x;
    return Space::facing(normal * (facing < 0 ? -1 : 1)).transposed();
}

}  // namespace gyradius::dxf
