// The faces of a planar arrangement, by half-edges. The edges round each vertex are sorted, and a face's boundary turns
// as far left as it can at every vertex. An edge with the same face on both sides bounds nothing, and is dropped. A
// component that lies within a face is a hole in it.

#include "core/geometry/faces.h"

#include "core/geometry/arrangement.h"

namespace gyradius {
namespace {

/// A point this many tolerances from a curve or from the frame lies on it.
constexpr double contactTolerances = 100;
/// Two edges form a cusp where the cosine of the turn between them is below this.
constexpr double cuspCosine = -0.999;

/// From 0 to 3. A monotone curve stays within the quadrant of its chord.
int quadrantOf(const Curve& curve) {
    const Point chord = curve.end - curve.start;
    if (chord.x > 0 && chord.y >= 0) return 0;
    if (chord.y > 0) return 1;
    return chord.x < 0 ? 2 : 3;
}

/// Whether `a` comes before `b`, counter-clockwise from +x round their common start. Tangents cannot tell that of
/// curves that touch. The two do not cross, though, so they can be compared where they are far apart.
bool leavesBefore(const Curve& a, const Curve& b) {
    const int quadrant = quadrantOf(a);
    if (quadrant != quadrantOf(b)) return quadrant < quadrantOf(b);
    const Point run = direction(45 + 90 * quadrant);
    const double common = std::min(dot(run, a.end - a.start), dot(run, b.end - b.start));
    double widest = 0;
    for (const double share : {0.5, 1.0}) {
        const double level = dot(run, a.start) + share * common;
        const double gap = cross(run, atLevel(b, run, level).point - atLevel(a, run, level).point);
        if (std::abs(gap) > std::abs(widest)) widest = gap;
    }
    return widest > 0;
}

}  // namespace

Faces::Faces(const std::vector<Outline>& curves, const Box& window) {
    const std::array<Point, 4> corners{
        window.low, {window.high.x, window.low.y}, window.high, {window.low.x, window.high.y}};
    Outline edges;
    for (std::size_t i = 0; i < corners.size(); ++i) edges.push_back({corners[i], corners[(i + 1) % corners.size()]});
    std::vector<std::size_t> sources(edges.size(), curves.size());
    std::vector<bool> continuesCurve(edges.size());
    for (std::size_t i = 0; i < curves.size(); ++i) {
        for (const Curve& curve : curves[i]) {
            appendMonotone(edges, curve);
            continuesCurve.push_back(false);
            continuesCurve.resize(edges.size(), true);
        }
        sources.resize(edges.size(), i);
    }
    double reach = 0;
    for (const Curve& edge : edges) reach = std::max(reach, Box::around(edge.start, edge.end).reach());
    tolerance_ = tolerances::roundingNoise * window.size() + 8 * epsilon * reach;
    interior_ = window.grown(-contactTolerances * tolerance_);

    const Arrangement arrangement = arrange(edges, continuesCurve, tolerance_);
    for (std::size_t i = 0; i < arrangement.stretches.size(); ++i) {
        const Arrangement::Stretch& stretch = arrangement.stretches[i];
        if (stretch.representative != i) continue;
        const Curve curve = arrangement.curveOf(stretch, edges);
        halves_.push_back({curve, sources[stretch.edge], stretch.start, 0, stretch.coincident != i});
        halves_.push_back({curve.reversed(), sources[stretch.edge], stretch.end, 0, stretch.coincident != i});
    }
    sortStars(arrangement.vertices.size());
    markAsymptotes();
    linkCycles();
    for (std::vector<std::size_t>& star : stars_)
        std::erase_if(star, [&](std::size_t half) { return halves_[half].cycle == halves_[half ^ 1U].cycle; });
    linkCycles();
    findComponents();
}

void Faces::sortStars(std::size_t vertexCount) {
    stars_.resize(vertexCount);
    for (std::size_t half = 0; half < halves_.size(); ++half) {
        std::vector<std::size_t>& star = stars_[halves_[half].from];
        const auto follows = [&](std::size_t other) { return leavesBefore(halves_[half].curve, halves_[other].curve); };
        star.insert(std::ranges::find_if(star, follows), half);
    }
}

/// A curve comes within the tolerance of its asymptote, and the two then run to the frame as one edge. The vertex at
/// which they join closes no face.
void Faces::markAsymptotes() {
    onAsymptote_.resize(stars_.size());
    std::vector<std::size_t> waiting;
    for (const HalfEdge& half : halves_) {
        if (half.isShared && !interior_.contains(half.curve.start)) waiting.push_back(half.from);
    }
    while (!waiting.empty()) {
        const std::size_t vertex = waiting.back();
        waiting.pop_back();
        for (const std::size_t half : stars_[vertex]) {
            const std::size_t next = halves_[half ^ 1U].from;
            if (!halves_[half].isShared || onAsymptote_[next] || stars_[next].size() > 3) continue;
            onAsymptote_[next] = true;
            waiting.push_back(next);
        }
    }
}

void Faces::linkCycles() {
    cycles_.clear();
    std::vector<bool> done(halves_.size());
    for (const std::vector<std::size_t>& first : stars_) {
        for (std::size_t half : first) {
            if (!done[half]) cycles_.emplace_back();
            while (!done[half]) {
                done[half] = true;
                halves_[half].cycle = cycles_.size() - 1;
                cycles_.back().halves.push_back(half);
                cycles_.back().box.add(halves_[half].curve.start);
                const std::vector<std::size_t>& star = stars_[halves_[half ^ 1U].from];
                const auto twin = std::ranges::find(star, half ^ 1U);
                half = twin == star.begin() ? star.back() : *(twin - 1);
            }
        }
    }
}

void Faces::findComponents() {
    UnionFind sets(cycles_.size());
    const auto cycleOf = [&](std::size_t half) { return static_cast<UnionFind::Index>(halves_[half].cycle); };
    for (const Cycle& cycle : cycles_) {
        for (const std::size_t half : cycle.halves) sets.unite(cycleOf(half), cycleOf(half ^ 1U));
    }
    // At the rightmost vertex of a component, its outside lies to the left of the last edge.
    std::vector<const HalfEdge*> rightmost(cycles_.size());
    const auto placeOf = [](const HalfEdge& half) { return std::pair(half.curve.start.x, half.curve.start.y); };
    for (const std::vector<std::size_t>& star : stars_) {
        if (star.empty()) continue;
        const HalfEdge*& best = rightmost[sets.find(cycleOf(star.back()))];
        if (best == nullptr || placeOf(*best) < placeOf(halves_[star.back()])) best = &halves_[star.back()];
    }
    for (Cycle& cycle : cycles_) {
        cycle.component = sets.find(cycleOf(cycle.halves.front()));
        cycle.isOutside = &cycles_[rightmost[cycle.component]->cycle] == &cycle;
    }
}

const Faces::Cycle* Faces::cycleAround(Point p, std::optional<std::size_t> skipped) const {
    const Cycle* innermost = nullptr;
    for (const Cycle& cycle : cycles_) {
        if (cycle.isOutside || cycle.component == skipped || !cycle.box.contains(p)) continue;
        int winding = 0;
        for (const std::size_t half : cycle.halves) winding += rayCrossing(halves_[half].curve, p, Axis::X);
        if (winding != 0 && (innermost == nullptr || innermost->box.contains(cycle.box))) innermost = &cycle;
    }
    return innermost;
}

bool Faces::isClosed(const Cycle& cycle) const {
    const Curve* before = &halves_[cycle.halves.back()].curve;
    for (const std::size_t index : cycle.halves) {
        const HalfEdge& half = halves_[index];
        if (onAsymptote_[half.from] && dot(before->tangentAt(1), half.curve.tangentAt(0)) < cuspCosine) return false;
        before = &half.curve;
    }
    return interior_.contains(cycle.box);
}

std::optional<Face> Faces::around(Point p) const {
    const Cycle* outer = cycleAround(p, std::nullopt);
    if (outer == nullptr || !isClosed(*outer)) return std::nullopt;
    Face face;
    const auto add = [&](const Cycle& cycle) {
        for (const std::size_t half : cycle.halves) {
            face.outline.push_back(halves_[half].curve);
            face.sources.push_back(halves_[half].source);
        }
    };
    add(*outer);
    for (const Cycle& cycle : cycles_) {
        if (cycle.isOutside && cycleAround(halves_[cycle.halves.front()].curve.start, cycle.component) == outer)
            add(cycle);
    }
    return face;
}

bool Faces::isOnCurve(Point p) const {
    const double slack = contactTolerances * tolerance_;
    return std::ranges::any_of(halves_, [&](const HalfEdge& half) {
        return Box::around(half.curve.start, half.curve.end).grown(slack).contains(p) &&
               nearest(half.curve, p).distance <= slack;
    });
}

std::vector<Box> Faces::closedBounds() const {
    std::vector<Box> boxes;
    for (const Cycle& cycle : cycles_) {
        if (!cycle.isOutside && isClosed(cycle)) boxes.push_back(cycle.box);
    }
    return boxes;
}

}  // namespace gyradius
