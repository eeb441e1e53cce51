// Other readings of edges that do not chain into loops: in the order in which they were drawn, with their overlaps
// merged, or cut at their intersections.

#include "core/files/outlines/untangling.h"

#include "core/files/outlines/loops.h"
#include "core/files/outlines/precision.h"
#include "core/geometry/arrangement.h"
#include "core/geometry/box_tree.h"
#include "core/geometry/integrals.h"
#include "core/support/progress.h"

#include <map>
#include <optional>

namespace gyradius {
namespace {

std::size_t leftOver(const Chains& chains) {
    return chains.open.size() + chains.innerEdges;
}

/// Exploded outlines that touch each other, such as the plates of a box, are told apart only by their order.
std::optional<Chains> asDrawn(const std::vector<Edge>& edges, double size) {
    const auto meet = [&](Point a, Point b) { return distance(a, b) <= drafting::samePoint * size; };
    std::vector<std::vector<Edge>> loops;
    std::vector<Edge> rest;
    std::vector<Edge> run;
    for (const Edge& edge : edges) {
        const auto carriesOn = [&](const Edge& last) {
            return meet(endOf(last), startOf(edge)) || meet(endOf(last), endOf(edge));
        };
        if (run.size() == 1 && !carriesOn(run[0])) run[0] = reversed(run[0]);
        if (!run.empty() && !carriesOn(run.back())) {
            rest.insert(rest.end(), run.begin(), run.end());
            run.clear();
        }
        run.push_back(run.empty() || meet(endOf(run.back()), startOf(edge)) ? edge : reversed(edge));
        if (run.size() < 2 || !meet(endOf(run.back()), startOf(run.front()))) continue;
        // An edge drawn there and back is no outline.
        if (Chains own = chainEdges(run, size); own.loops.size() == 1 && leftOver(own) == 0)
            loops.push_back(std::move(own.loops[0]));
        else rest.insert(rest.end(), run.begin(), run.end());
        run.clear();
    }
    if (loops.empty()) return std::nullopt;
    rest.insert(rest.end(), run.begin(), run.end());
    Chains chains = chainEdges(rest, size);
    chains.loops.insert(chains.loops.end(), loops.begin(), loops.end());
    return chains;
}

std::optional<Curve> lineOrArc(const Edge& edge) {
    const auto* arc = std::get_if<ArcEdge>(&edge);
    if (arc == nullptr || arc->start == arc->end) return std::nullopt;
    return Curve{arc->start, arc->end, arc->bulge};
}

/// Cuts a line or an arc wherever another ends that runs along it, so that what they share becomes a duplicate.
std::optional<Chains> withOverlapsMerged(const std::vector<Edge>& edges, double size) {
    const double tolerance = drafting::samePoint * size;
    std::vector<Box> ends;
    for (const Edge& edge : edges) {
        for (const Point p : {startOf(edge), endOf(edge)}) ends.push_back({p, p});
    }
    const BoxTree tree(std::move(ends));
    std::size_t budget = 2'000'000;  // Long slanted edges would make the search quadratic.
    std::vector<Edge> pieces;
    for (const Edge& edge : edges) {
        checkCancelled();
        const std::optional<Curve> curve = lineOrArc(edge);
        if (!curve) {
            pieces.push_back(edge);
            continue;
        }
        std::map<double, Point> cuts{{1, curve->end}};
        tree.forEachMeeting(boundsOf(Outline{*curve}).grown(tolerance), [&](BoxTree::Index end) {
            if (budget == 0) return;
            --budget;
            const std::optional<Curve> other = lineOrArc(edges[end / 2]);
            if (!other) return;
            const Curve leaving = end % 2 == 0 ? *other : other->reversed();
            const double clear = std::min(distance(leaving.start, curve->start), distance(leaving.start, curve->end));
            const auto [s, away] = nearest(*curve, leaving.start);
            if (clear <= tolerance || away > tolerance) return;
            const double step = 0.5 * std::min(1.0, clear / lengthOf(leaving));
            if (nearest(*curve, leaving.pointAt(step)).distance <= tolerance) cuts.emplace(s, leaving.start);
        });
        if (budget == 0) return std::nullopt;
        std::pair<double, Point> last{0, curve->start};
        for (const auto& cut : cuts) {
            pieces.emplace_back(ArcEdge{last.second, cut.second, curve->part(last.first, cut.first).bulge});
            last = cut;
        }
    }
    if (pieces.size() == edges.size()) return std::nullopt;
    return chainEdges(pieces, size);
}

}  // namespace

Chains untangle(const std::vector<Edge>& edges, double drawingSize) {
    Chains best = chainEdges(edges, drawingSize);
    for (const auto reading : {asDrawn, withOverlapsMerged}) {
        if (leftOver(best) == 0) break;
        if (std::optional<Chains> other = reading(edges, drawingSize); other && leftOver(*other) < leftOver(best))
            best = std::move(*other);
    }
    return best;
}

std::vector<std::vector<Edge>> trimmedLoops(const std::vector<Edge>& open, double drawingSize) {
    constexpr std::size_t mostCurves = 600;  // They may all cross each other.
    Outline curves;
    for (std::size_t i = 0; i < open.size() && curves.size() <= mostCurves; ++i) appendCurves(curves, open[i]);
    curves = monotone(curves);
    if (curves.size() < 2 || curves.size() > mostCurves) return {};
    const Arrangement cut = arrange(curves, std::vector<bool>(curves.size()), drafting::samePoint * drawingSize);
    UnionFind groups(cut.vertices.size());
    for (const Arrangement::Stretch& stretch : cut.stretches) groups.unite(stretch.start, stretch.end);
    std::map<UnionFind::Index, Outline> joined;
    for (const Arrangement::Stretch& stretch : cut.stretches)
        joined[groups.find(stretch.start)].push_back(cut.curveOf(stretch, curves));
    std::vector<std::vector<Edge>> loops;
    for (const auto& [group, outline] : joined) {
        if (outline.size() > 4 * mostCurves) continue;
        const Chains chains = chainEdges(edgesOf(outline, tolerances::samePlace * drawingSize), drawingSize);
        double kept = 0;
        for (const std::vector<Edge>& loop : chains.loops) kept += lineMomentsOf(loopOf(loop)).length;
        if (kept > 0.8 * lineMomentsOf(outline).length)
            loops.insert(loops.end(), chains.loops.begin(), chains.loops.end());
    }
    return loops;
}

}  // namespace gyradius
