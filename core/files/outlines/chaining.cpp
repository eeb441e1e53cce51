// Finds the loops among loose edges. End points are clustered into vertices, and gaps are bridged, the narrowest first.
// The faces of the planar graph are traced along half-edges, and two-coloured into material and void.

#include "core/files/outlines/chaining.h"

#include "core/files/outlines/precision.h"
#include "core/geometry/box_tree.h"
#include "core/geometry/integrals.h"
#include "core/support/progress.h"

#include <array>
#include <tuple>

namespace gyradius {
namespace {

using Index = BoxTree::Index;

/// How far along an edge its heading is taken, relative to the drawing's size. Tangent edges have parted by then.
constexpr double headingProbe = 1e-3;

Outline curvesOf(const Edge& edge) {
    Outline curves;
    appendCurves(curves, edge);
    return curves;
}

/// The same point whichever way the edge runs.
Point middleOf(const Edge& edge) {
    if (const auto* arc = std::get_if<ArcEdge>(&edge)) return Curve{arc->start, arc->end, arc->bulge}.pointAt(0.5);
    if (const auto* e = std::get_if<EllipseEdge>(&edge))
        return Frame{e->u, e->v, e->centre}(direction((e->from + e->to) / 2));
    return BezierPath(std::get<BezierEdge>(edge).points).at(0.5).point;
}

/// An ellipse cannot move its end, and is left to be bridged.
void moveEnds(Edge& edge, Point start, Point end) {
    if (auto* arc = std::get_if<ArcEdge>(&edge)) *arc = {start, end, arc->bulge};
    if (auto* bezier = std::get_if<BezierEdge>(&edge)) {
        bezier->points.front().point = start;
        bezier->points.back().point = end;
    }
}

/// Numbers the points so that those within the tolerance of an earlier one share its number.
std::vector<Index> clustered(const std::vector<Point>& points, double tolerance) {
    std::vector<Box> boxes;
    boxes.reserve(points.size());
    for (const Point p : points) boxes.push_back({p, p});
    const BoxTree tree(std::move(boxes));
    constexpr Index unset = ~Index{0};
    std::vector<Index> numbers(points.size(), unset);
    for (Index i = 0; i < points.size(); ++i) {
        if (numbers[i] != unset) continue;
        tree.forEachMeeting(Box{points[i], points[i]}.grown(tolerance),
                            [&](Index j) { numbers[j] = std::min(numbers[j], i); });
    }
    return numbers;
}

/// Edge i has the ends 2i and 2i + 1. The half-edge h leaves from the end h.
class Chainer {
public:
    Chainer(const std::vector<Edge>& edges, double size) : size_(size) { keepDistinct(edges); }

    Chains run() {
        vertexOf_ = clustered(ends_, drafting::samePoint * size_);
        for (std::size_t i = 0; i < edges_.size(); ++i)
            moveEnds(edges_[i], ends_[vertexOf_[2 * i]], ends_[vertexOf_[2 * i + 1]]);
        const std::size_t drawn = edges_.size();
        bridgeGaps();
        live_.assign(edges_.size(), true);
        traceFaces();
        // An edge with the same face on both sides is on no loop.
        for (Index i = 0; i < edges_.size(); ++i) {
            live_[i] = faceOf_[2 * i] != faceOf_[2 * i + 1];
            const double gap = distance(ends_[2 * i], ends_[2 * i + 1]);
            if (i < drawn && !live_[i]) result_.open.push_back(edges_[i]);
            if (i >= drawn && live_[i] && gap > silentGap * size_) result_.gaps.push_back({ends_[2 * i], gap});
        }
        traceFaces();
        collectLoops();
        return std::move(result_);
    }

private:
    struct Face {
        std::vector<Index> halves;
        double area = 0;
    };

    void keepDistinct(const std::vector<Edge>& edges) {
        std::vector<Point> middles;
        std::vector<Box> boxes;
        for (const Edge& edge : edges) boxes.push_back({middles.emplace_back(middleOf(edge)), middleOf(edge)});
        const BoxTree tree(std::move(boxes));
        std::vector<bool> repeats(edges.size());
        for (Index i = 0; i < edges.size(); ++i) {
            const Point start = startOf(edges[i]);
            const Point end = endOf(edges[i]);
            const double reach = distance(start, middles[i]);
            if (repeats[i] || reach <= drafting::samePoint * size_) continue;
            const double slack = std::min(0.1 * silentGap * size_, 0.02 * reach);
            tree.forEachMeeting(Box{middles[i], middles[i]}.grown(slack), [&](Index j) {
                const auto near = [&](Point a, Point b) {
                    return distance(a, startOf(edges[j])) <= slack && distance(b, endOf(edges[j])) <= slack;
                };
                if (j > i && (near(start, end) || near(end, start))) repeats[j] = true;
            });
            edges_.push_back(edges[i]);
            ends_.insert(ends_.end(), {start, end});
        }
    }

    /// Pairs the ends that have no partner, nearest first.
    void bridgeGaps() {
        std::vector<int> degree(ends_.size());
        for (const Index vertex : vertexOf_) ++degree[vertex];
        std::vector<Index> loose;
        for (Index end = 0; end < vertexOf_.size(); ++end) {
            if (degree[vertexOf_[end]] == 1) loose.push_back(end);
        }
        // Relative to the drawing's size. The rounds widen, so that the usual hairline gaps need no wide search.
        constexpr std::array searchRadii{1e-6, 1e-5, silentGap, 1e-3, widestClosedGap};
        for (const double share : searchRadii) {
            std::vector<Box> boxes;
            for (const Index end : loose) boxes.push_back(Box{ends_[end], ends_[end]}.grown(share * size_ / 2));
            std::vector<std::tuple<double, Index, Index>> pairs;
            BoxTree(std::move(boxes)).forEachPair([&](Index a, Index b) {
                const double gap = distance(ends_[loose[a]], ends_[loose[b]]);
                const bool ownEnds =
                    loose[a] / 2 == loose[b] / 2 && gap > distance(ends_[loose[a]], middleOf(edges_[loose[a] / 2])) / 2;
                if (gap <= share * size_ && !ownEnds && pairs.size() < 4'000'000)
                    pairs.emplace_back(gap, loose[a], loose[b]);
            });
            checkCancelled();
            std::sort(pairs.begin(), pairs.end());
            for (const auto& [gap, a, b] : pairs) {
                if (degree[vertexOf_[a]] > 1 || degree[vertexOf_[b]] > 1) continue;
                degree[vertexOf_[a]] = degree[vertexOf_[b]] = 2;
                edges_.emplace_back(ArcEdge{ends_[a], ends_[b]});
                ends_.insert(ends_.end(), {ends_[a], ends_[b]});
                vertexOf_.insert(vertexOf_.end(), {vertexOf_[a], vertexOf_[b]});
            }
            std::erase_if(loose, [&](Index end) { return degree[vertexOf_[end]] > 1; });
        }
    }

    Edge edgeOf(Index half) const { return half % 2 == 0 ? edges_[half / 2] : reversed(edges_[half / 2]); }

    /// Towards a point a little way along, which parts edges that leave on the same tangent.
    double headingOf(Index half) const {
        const Outline curves = curvesOf(edgeOf(half));
        if (curves.empty()) return 0;
        const Curve& first = curves.front();
        return degreesOf(first.pointAt(std::min(0.5, headingProbe * size_ / distance(first.start, first.end))) -
                         first.start);
    }

    void traceFaces() {
        std::vector<Index> halves;
        for (Index half = 0; half < vertexOf_.size(); ++half) {
            if (live_[half / 2]) halves.push_back(half);
        }
        std::stable_sort(halves.begin(), halves.end(), [&](Index a, Index b) { return vertexOf_[a] < vertexOf_[b]; });
        std::vector<Index> next(vertexOf_.size());
        for (std::size_t first = 0, end = 0; first < halves.size(); first = end) {
            while (end < halves.size() && vertexOf_[halves[end]] == vertexOf_[halves[first]]) ++end;
            std::vector<std::pair<double, Index>> fan;
            for (std::size_t i = first; i < end; ++i)
                fan.emplace_back(end - first > 2 ? headingOf(halves[i]) : 0, halves[i]);
            std::sort(fan.begin(), fan.end());
            // Arriving along an edge, the next one clockwise keeps the same face on the left.
            for (std::size_t i = 0; i < fan.size(); ++i)
                next[fan[i].second ^ 1] = fan[(i + fan.size() - 1) % fan.size()].second;
        }
        faces_.clear();
        faceOf_.assign(vertexOf_.size(), noFace);
        for (const Index start : halves) {
            if (faceOf_[start] != noFace) continue;
            Face& face = faces_.emplace_back();
            for (Index half = start; faceOf_[half] == noFace; half = next[half]) {
                faceOf_[half] = static_cast<Index>(faces_.size() - 1);
                face.halves.push_back(half);
            }
        }
    }

    std::vector<Edge> edgesOf(const Face& face) const {
        std::vector<Edge> loop;
        for (const Index half : face.halves) loop.push_back(edgeOf(half));
        return loop;
    }

    /// In each connected drawing, the faces alternate between material and void from the outside in. Where they
    /// cannot, edges divide the material, and only the outside counts.
    void collectLoops() {
        for (Face& face : faces_) {
            const Point base = ends_[face.halves.front()];
            for (const Index half : face.halves) {
                for (const Curve& curve : curvesOf(edgeOf(half)))
                    face.area += cross(curve.start - base, curve.end - base) / 2 + areaBesideChord(curve);
            }
        }
        std::vector<Index> order(faces_.size());
        for (Index i = 0; i < order.size(); ++i) order[i] = i;
        std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return faces_[a].area < faces_[b].area; });
        std::vector<int> colour(faces_.size(), -1);
        for (const Index outside : order) {
            if (colour[outside] >= 0) continue;
            colour[outside] = 0;
            std::vector<Index> reached{outside};
            bool alternates = true;
            std::size_t halves = 0;
            for (std::size_t i = 0; i < reached.size(); ++i) {
                halves += faces_[reached[i]].halves.size();
                for (const Index half : faces_[reached[i]].halves) {
                    const Index beyond = faceOf_[half ^ 1];
                    alternates = alternates && colour[beyond] != colour[reached[i]];
                    if (colour[beyond] >= 0) continue;
                    colour[beyond] = 1 - colour[reached[i]];
                    reached.push_back(beyond);
                }
            }
            if (!alternates) result_.innerEdges += halves / 2 - faces_[outside].halves.size();
            for (const Index face : reached) {
                const auto bordersOutside = [&](Index half) { return faceOf_[half ^ 1] == outside; };
                if (alternates ? colour[face] == 1 : face == outside) result_.loops.push_back(edgesOf(faces_[face]));
                else if (!alternates && reached.size() <= mostFaces &&
                         std::ranges::none_of(faces_[face].halves, bordersOutside))
                    result_.cells.push_back(edgesOf(faces_[face]));
            }
        }
    }

    /// An area divided into more is a mesh or a grid.
    static constexpr std::size_t mostFaces = 64;
    static constexpr Index noFace = ~Index{0};

    double size_;
    std::vector<Edge> edges_;
    std::vector<Point> ends_;
    std::vector<Index> vertexOf_;
    std::vector<bool> live_;
    std::vector<Index> faceOf_;
    std::vector<Face> faces_;
    Chains result_;
};

}  // namespace

Chains chainEdges(const std::vector<Edge>& edges, double drawingSize) {
    return Chainer(edges, drawingSize).run();
}

}  // namespace gyradius
