// Each cluster is cut across the middle of its longer side, but never more unevenly than one to three.

#include "core/topics/torsion/clusters.h"

#include <numeric>

namespace gyradius::torsion {
namespace {

/// The direct sum between two leaves of this size costs about as much as a few translations of an expansion.
constexpr std::size_t mostLeafPanels = 14;

/// Relative to a cluster's radius. Shifting an expansion to a half divides by powers of the distance of their centres.
constexpr double leastCentreOffset = 0.01;

void encircle(Cluster& cluster, const Cluster& whole, const Panels& panels, std::span<const std::size_t> members) {
    Box box;
    for (const std::size_t p : members) {
        box.add(Box::around(panels[p].start, panels[p].end));
        box.add(panels[p].middle);
    }
    cluster.centre = box.centre();
    if (distance(cluster.centre, whole.centre) < leastCentreOffset * whole.radius)
        cluster.centre.x += 2 * leastCentreOffset * whole.radius;
    double squared = 0;
    const auto include = [&](Point p) { squared = std::max(squared, dot(p - cluster.centre, p - cluster.centre)); };
    for (const std::size_t p : members) {
        const Panel& panel = panels[p];
        include(panel.start);
        include(panel.end);
        for (std::size_t j = 0; j < order; ++j) include(panel.point(j));
        cluster.nearRadius = std::max(cluster.nearRadius, distance(panel.middle, cluster.centre) + panel.nearRadius());
    }
    cluster.radius = std::sqrt(squared);
}

/// Sorts the members along the longer side, and returns how many make the first half.
std::size_t bisect(const Panels& panels, std::span<std::size_t> members) {
    Box box;
    for (const std::size_t p : members) box.add(panels[p].middle);
    const Axis axis = box.width() > box.height() ? Axis::X : Axis::Y;
    const auto position = [&](std::size_t p) { return along(panels[p].middle, axis); };
    std::ranges::stable_sort(members, {}, position);
    const auto below = std::ranges::lower_bound(members, along(box.centre(), axis), {}, position) - members.begin();
    return std::clamp(static_cast<std::size_t>(below), members.size() / 4, members.size() - members.size() / 4);
}

}  // namespace

ClusterTree::ClusterTree(const Panels& panels) : clusters{{0, panels.size()}}, panelAt(panels.size()) {
    std::iota(panelAt.begin(), panelAt.end(), std::size_t{0});
    const auto membersOf = [&](const Cluster& cluster) {
        return std::span(panelAt).subspan(cluster.first, cluster.size());
    };
    encircle(clusters[0], {}, panels, panelAt);
    for (std::size_t i = 0; i < clusters.size(); ++i) {
        const Cluster whole = clusters[i];
        if (whole.size() <= mostLeafPanels) continue;
        const std::size_t middle = whole.first + bisect(panels, membersOf(whole));
        clusters[i].halves = clusters.size();
        for (Cluster half : {Cluster{whole.first, middle}, Cluster{middle, whole.last}}) {
            encircle(half, whole, panels, membersOf(half));
            clusters.push_back(half);
        }
    }
    for (std::size_t i = clusters.size(); i-- > 0;) {
        if (const std::size_t half = clusters[i].halves; half != 0)
            clusters[i].height = 1 + std::max(clusters[half].height, clusters[half + 1].height);
    }
}

}  // namespace gyradius::torsion
