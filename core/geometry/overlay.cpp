// The Boolean overlay of all layers at once. In their arrangement, ray casting gives each layer's winding number on the
// two sides of a stretch, and the stretch is kept where the materials there differ. As a check, as many kept stretches
// must leave each vertex as enter it. Where many layers overlap, their numbers are carried from one stretch to the
// next, and only those of the layers that meet between the two are found again.

#include "core/geometry/overlay.h"

#include "core/geometry/arrangement.h"
#include "core/geometry/integrals.h"
#include "core/support/progress.h"

#include <array>
#include <map>

namespace gyradius {
namespace {

using Index = Arrangement::Index;
using Stretch = Arrangement::Stretch;

/// Under fewer layers than this, casting rays for all of them costs no more than carrying their numbers along.
constexpr std::size_t deepOverlap = 12;

/// The winding numbers of one layer on the two sides of a stretch.
struct Windings {
    int layer;
    int left;
    int right;
};

/// What painting the layers leaves on the two sides of a stretch.
struct Sides {
    struct SurplusEdge {
        int layer;
        int beneath;
        bool onLeft;
    };
    int left = noLayer;
    int right = noLayer;
    std::vector<SurplusEdge> surplus;
};

class Painter {
public:
    /// Without `carries`, a mistake at one stretch cannot spread to the next.
    Painter(const Layers& layers, double tolerance, bool carries)
        : layers_(layers.layers()), edges_(layers.edges()), carries_(carries),
          arrangement_(arrange(edges_, layers.continuesCurve(), tolerance)), balance_(arrangement_.vertices.size()),
          bodies_(arrangement_.vertices.size()), ownEdge_(edges_.size()) {
        result_.tolerance = tolerance;
        std::vector<Box> boxes;
        boxes.reserve(layers_.size());
        for (const Layers::Layer& layer : layers_) boxes.push_back(layer.box.grown(8 * tolerance));
        layerTree_ = BoxTree(std::move(boxes));
    }

    Overlay run() {
        const std::vector<Stretch>& stretches = arrangement_.stretches;
        result_.boundary.reserve(stretches.size());
        result_.owners.reserve(stretches.size());
        boundaryStarts_.reserve(stretches.size());
        // The winding numbers are constant along a run of stretches that no other edge meets. They are found at its
        // longest stretch, whose middle is farthest from any vertex.
        for (Index first = 0, end = 0; first < stretches.size() && !result_.fault; first = end) {
            Index longest = first;
            for (end = first + 1; end < stretches.size() && continuesRun(end); ++end) {
                if (squaredLength(end) > squaredLength(longest)) longest = end;
            }
            if (stretches[first].representative != first) continue;
            if (first % 64 == 63) checkCancelled();
            findWindings(longest, stretches[first].start);
            lastVertex_ = stretches[end - 1].end;
            paint(longest);
            // In the order of travel along the boundary, so that a whole loop needs no chaining later.
            for (Index i = first; i < end; ++i) keep(stretches[sides_.left != noLayer ? i : first + end - 1 - i]);
        }
        checkBalance();
        if (!result_.fault) countBodies();
        for (auto& entry : surplus_) result_.surplus.push_back(std::move(entry.second));
        return std::move(result_);
    }

private:
    bool continuesRun(Index i) const {
        const Stretch& before = arrangement_.stretches[i - 1];
        const Stretch& after = arrangement_.stretches[i];
        return before.end == after.start && arrangement_.degree[after.start] == 2 && before.coincident == i - 1 &&
               after.coincident == i;
    }

    double squaredLength(Index i) const {
        const Stretch& stretch = arrangement_.stretches[i];
        const Point chord = arrangement_.vertices[stretch.end] - arrangement_.vertices[stretch.start];
        return dot(chord, chord);
    }

    int layerOf(Index edge) const {
        const auto found = std::partition_point(layers_.begin(), layers_.end(),
                                                [&](const Layers::Layer& layer) { return layer.endEdge <= edge; });
        return static_cast<int>(found - layers_.begin());
    }

    /// The winding number of a layer just beyond p along +axis, where the edges through p are left out.
    int windingBeyond(Index index, Point p, Axis axis) {
        const Layers::Layer& layer = layers_[index];
        int winding = 0;
        const auto count = [&](std::size_t edge) {
            if (ownEdge_[edge] == 0) winding += rayCrossing(edges_[edge], p, axis);
        };
        // A box tree is worth building only for a large outline that is queried many times.
        if (layer.endEdge - layer.firstEdge < 64 || ++queryCounts_[index] < 8) {
            for (std::size_t edge = layer.firstEdge; edge < layer.endEdge; ++edge) count(edge);
            return winding;
        }
        BoxTree& tree = edgeTrees_[index];
        if (tree.empty()) {
            std::vector<Box> boxes;
            for (std::size_t edge = layer.firstEdge; edge < layer.endEdge; ++edge)
                boxes.push_back(Box::around(edges_[edge].start, edges_[edge].end));
            tree = BoxTree(std::move(boxes));
        }
        const Point far = axis == Axis::X ? Point{infinity, p.y} : Point{p.x, infinity};
        tree.forEachMeeting({p, far}, [&](Index edge) { count(layer.firstEdge + edge); });
        return winding;
    }

    template <class Visit>
    void forEachCoincident(Index index, const Visit& visit) const {
        Index coincident = index;
        do {
            visit(arrangement_.stretches[coincident]);
            coincident = arrangement_.stretches[coincident].coincident;
        } while (coincident != index);
    }

    const std::vector<int>& layersAt(Index vertex) {
        if (layersAtVertices_.empty()) {
            layersAtVertices_.resize(arrangement_.vertices.size());
            for (const Stretch& stretch : arrangement_.stretches) {
                for (const Index end : {stretch.start, stretch.end}) {
                    std::vector<int>& layers = layersAtVertices_[end];
                    if (const int layer = layerOf(stretch.edge); layers.empty() || layers.back() != layer)
                        layers.push_back(layer);
                }
            }
        }
        return layersAtVertices_[vertex];
    }

    /// The layer's place in `around_`, whether or not it is there.
    std::vector<Windings>::iterator placeOf(int layer) {
        return std::partition_point(around_.begin(), around_.end(),
                                    [&](const Windings& each) { return each.layer < layer; });
    }

    /// Finds the layers that lie round a point of a run that leaves the vertex `start`.
    void findLayersAround(Point p, Axis axis, Index start) {
        const auto isPlain = [&](int layer, int winding) {
            return (winding & ~1) == 0 || layers_[layer].kind == Layers::Kind::Lobes;
        };
        if (carries_ && lastVertex_ == start && around_.size() >= deepOverlap && allPlain_) {
            for (const int layer : layersAt(start)) {
                const int winding = windingBeyond(static_cast<Index>(layer), p, axis);
                auto place = placeOf(layer);
                if (place != around_.end() && place->layer == layer) place = around_.erase(place);
                if (winding != 0) around_.insert(place, {layer, winding, winding});
                allPlain_ &= isPlain(layer, winding);
            }
            return;
        }
        around_.clear();
        allPlain_ = true;
        layerTree_.forEachMeeting({p, p}, [&](Index layer) {
            const int winding = windingBeyond(layer, p, axis);
            if (winding != 0) around_.push_back({static_cast<int>(layer), winding, winding});
            allPlain_ &= isPlain(static_cast<int>(layer), winding);
        });
        std::ranges::sort(around_, {}, &Windings::layer);
    }

    /// A layer that covers both sides hides all before it. So of many, only those next to a layer with an edge here
    /// make a difference, and the last.
    void pickLayersThatMatter(Index index) {
        if (around_.size() < deepOverlap || !allPlain_) {
            windings_ = around_;
            return;
        }
        windings_ = {around_.back()};
        forEachCoincident(index, [&](const Stretch& coincident) {
            const auto place = placeOf(layerOf(coincident.edge));
            windings_.insert(windings_.end(), place == around_.begin() ? place : place - 1,
                             place + std::min<std::ptrdiff_t>(around_.end() - place, 2));
        });
        std::ranges::sort(windings_, {}, &Windings::layer);
        windings_.erase(std::unique(windings_.begin(), windings_.end(),
                                    [](const Windings& a, const Windings& b) { return a.layer == b.layer; }),
                        windings_.end());
    }

    void findWindings(Index index, Index start) {
        const Stretch& stretch = arrangement_.stretches[index];
        const LevelPoint middle = middleOf(stretch, arrangement_, edges_);
        const Axis axis = std::abs(middle.tangent.y) >= std::abs(middle.tangent.x) ? Axis::X : Axis::Y;
        const bool rayGoesLeft = along(leftOf(middle.tangent), axis) > 0;
        forEachCoincident(index, [&](const Stretch& coincident) { ownEdge_[coincident.edge] = 1; });
        findLayersAround(middle.point, axis, start);
        pickLayersThatMatter(index);
        forEachCoincident(index, [&](const Stretch& coincident) {
            ownEdge_[coincident.edge] = 0;
            const int layer = layerOf(coincident.edge);
            auto sideWindings = std::partition_point(windings_.begin(), windings_.end(),
                                                     [&](const Windings& c) { return c.layer < layer; });
            if (sideWindings == windings_.end() || sideWindings->layer != layer)
                sideWindings = windings_.insert(sideWindings, {layer, 0, 0});
            const int step = coincident.start == stretch.start ? 1 : -1;
            if (rayGoesLeft) sideWindings->right -= step;
            else sideWindings->left += step;
        });
    }

    void paint(Index index) {
        sides_.left = sides_.right = noLayer;
        sides_.surplus.clear();
        for (const Windings& sideWindings : windings_) {
            const Layers::Kind kind = layers_[sideWindings.layer].kind;
            if (kind != Layers::Kind::Lobes && ((sideWindings.left | sideWindings.right) & ~1) != 0) {
                result_.fault = {Overlay::Fault::Kind::CrossesItself, sideWindings.layer, junctionNear(index)};
                return;
            }
            const bool hole = kind == Layers::Kind::Hole;
            const bool surplusLeft = sideWindings.left != 0 && (sides_.left == noLayer) == hole;
            const bool surplusRight = sideWindings.right != 0 && (sides_.right == noLayer) == hole;
            if (surplusLeft != surplusRight)
                sides_.surplus.push_back({sideWindings.layer, surplusLeft ? sides_.left : sides_.right, surplusLeft});
            if (sideWindings.left != 0) sides_.left = hole ? noLayer : sideWindings.layer;
            if (sideWindings.right != 0) sides_.right = hole ? noLayer : sideWindings.layer;
        }
    }

    /// The next vertex at which edges meet.
    Point junctionNear(Index index) const {
        while (index + 1 < arrangement_.stretches.size() && continuesRun(index + 1)) ++index;
        if (const Index end = arrangement_.stretches[index].end; arrangement_.degree[end] > 2)
            return arrangement_.vertices[end];
        while (index > 0 && continuesRun(index)) --index;
        return arrangement_.vertices[arrangement_.stretches[index].start];
    }

    void keep(const Stretch& stretch) {
        if (sides_.left == sides_.right && sides_.surplus.empty()) return;
        Curve curve = arrangement_.curveOf(stretch, edges_);
        for (const Sides::SurplusEdge& edge : sides_.surplus) {
            Overlay::Surplus& surplus = surplus_[edge.layer];
            surplus.layer = edge.layer;
            surplus.beneath = std::max(surplus.beneath, edge.beneath);
            surplus.outline.push_back(edge.onLeft ? curve : curve.reversed());
        }
        if (sides_.left == sides_.right) return;
        // Weighted by layer, so that the outline of each material must close, and not just their union.
        const std::int64_t flow = sides_.left - sides_.right;
        balance_[stretch.start] += flow;
        balance_[stretch.end] -= flow;
        if (sides_.left != noLayer && sides_.right != noLayer) {
            result_.seams.push_back({std::move(curve), sides_.left, sides_.right});
            return;
        }
        bodies_.unite(stretch.start, stretch.end);
        boundaryStarts_.push_back(stretch.start);
        result_.owners.push_back(std::max(sides_.left, sides_.right));
        result_.boundary.push_back(sides_.left != noLayer ? std::move(curve) : curve.reversed());
    }

    void checkBalance() {
        for (std::size_t vertex = 0; vertex < balance_.size() && !result_.fault; ++vertex) {
            if (balance_[vertex] != 0)
                result_.fault = {Overlay::Fault::Kind::Unbalanced, noLayer, arrangement_.vertices[vertex]};
        }
    }

    /// A connected stretch of boundary encloses either a body or a void, as the sign of its area tells.
    void countBodies() {
        for (Index& start : boundaryStarts_) start = bodies_.find(start);
        if (std::all_of(boundaryStarts_.begin(), boundaryStarts_.end(),
                        [&](Index start) { return start == boundaryStarts_[0]; })) {
            result_.bodies = boundaryStarts_.empty() ? 0 : 1;
            return;
        }
        std::vector<double> areas(balance_.size());
        for (std::size_t i = 0; i < boundaryStarts_.size(); ++i) {
            const Curve& curve = result_.boundary[i];
            const Point base = arrangement_.vertices[boundaryStarts_[i]];
            areas[boundaryStarts_[i]] += cross(curve.start - base, curve.end - base) / 2 + areaBesideChord(curve);
        }
        result_.bodies =
            static_cast<int>(std::count_if(areas.begin(), areas.end(), [](double area) { return area > 0; }));
    }

    const std::vector<Layers::Layer>& layers_;
    const Outline& edges_;
    bool carries_;
    Arrangement arrangement_;
    std::vector<std::int64_t> balance_;
    UnionFind bodies_;
    std::vector<char> ownEdge_;
    std::vector<Index> boundaryStarts_;
    BoxTree layerTree_;
    std::map<Index, int> queryCounts_;
    std::map<Index, BoxTree> edgeTrees_;
    std::vector<std::vector<int>> layersAtVertices_;
    Index lastVertex_ = 0;          ///< Where the last run that was painted ended.
    std::vector<Windings> around_;  ///< The layers round that run, in order, with its own edges left out.
    bool allPlain_ = true;          ///< None of them shows that its outline crosses itself.
    std::vector<Windings> windings_;
    Sides sides_;
    std::map<int, Overlay::Surplus> surplus_;
    Overlay result_;
};

}  // namespace

void Layers::add(const Outline& outline, Kind kind, const Frame& frame) {
    Layer layer{kind, edges_.size()};
    const bool mirrored = frame.determinant() < 0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        scratch_.clear();
        if (mirrored) appendTransformed(scratch_, outline[outline.size() - 1 - i].reversed(), frame);
        else appendTransformed(scratch_, outline[i], frame);
        for (const Curve& curve : scratch_) {
            appendMonotone(edges_, curve);
            continuesCurve_.push_back(false);
            continuesCurve_.resize(edges_.size(), true);
        }
    }
    layer.endEdge = edges_.size();
    for (std::size_t i = layer.firstEdge; i < layer.endEdge; ++i) layer.box.add(edges_[i].start);
    layers_.push_back(layer);
}

std::vector<Outline> Overlay::visibleOutlines(std::size_t layerCount) const {
    std::vector<Outline> outlines(layerCount);
    for (std::size_t i = 0; i < boundary.size(); ++i) outlines[owners[i]].push_back(boundary[i]);
    for (const Seam& seam : seams) {
        outlines[seam.left].push_back(seam.curve);
        outlines[seam.right].push_back(seam.curve.reversed());
    }
    return outlines;
}

Overlay overlay(const Layers& layers, double reach) {
    Box all;
    for (const Layers::Layer& layer : layers.layers()) all.add(layer.box);
    const double tolerance = tolerances::roundingNoise * all.size() + 4 * epsilon * std::max(reach, all.reach());
    Overlay result = Painter(layers, tolerance, true).run();
    // A gap of just about the tolerance can count as closed at one place and open at the next. Another tolerance
    // puts it clearly on one side.
    constexpr std::array retryFactors{7.0, 0.13, 53.0, 0.02};
    for (const double factor : retryFactors) {
        if (!result.fault) break;
        if (Overlay again = Painter(layers, tolerance * factor, false).run(); !again.fault) return again;
    }
    return result;
}

}  // namespace gyradius
