// Tests between imported loops, by winding numbers and distances at sample points. General curves are converted to
// cubic Bezier edges by Hermite interpolation, and halved until those fit.

#include "core/files/outlines/loops.h"

#include "core/files/outlines/precision.h"
#include "core/geometry/integrals.h"
#include "core/geometry/overlay.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"

namespace gyradius {
namespace {

/// Relative to a loop's area. A smaller difference comes from careless drawing, and is no feature.
constexpr double negligibleArea = 1e-3;
/// How closely cubics follow a curve that is rebuilt, relative to the loop's size. No result shows so little.
constexpr double refitError = 1e-10;
/// A point this near to a loop lies on it, and is neither in nor out. Relative to the loop's size.
constexpr double onOutline = 1e-6;
/// How far a circle's corners may lie off it, relative to its radius. Its area may be off by twice that, as facets make
/// it.
constexpr double roundness = 0.01;

double signedArea(const Outline& outline) {
    double area = 0;
    for (const Curve& curve : outline)
        area += cross(curve.start - outline[0].start, curve.end - outline[0].start) / 2 + areaBesideChord(curve);
    return area;
}

Overlay overlayOf(const Outline& outline, Layers::Kind kind) {
    Layers layers;
    layers.add(outline, kind);
    return overlay(layers);
}

void appendCubics(std::vector<Edge>& edges, const Curve& curve, double tolerance, int depth) {
    const PathSpan& span = *curve.span;
    const double chord = distance(curve.start, curve.end);
    const auto handle = [&](double s) {
        // The parameter's own speed, where it is usable, makes a polynomial exact.
        const double length = norm(span.at(s == 0 ? span.from : span.to).velocity) * std::abs(span.to - span.from) / 3;
        return curve.tangentAt(s) * (length <= chord ? length : chord / 3);
    };
    const BezierEdge cubic{{{curve.start}, {curve.start + handle(0)}, {curve.end - handle(1)}, {curve.end}}};
    const BezierPath path(cubic.points);
    const auto fits = [&](double t) { return nearest(curve, path.at(t).point).distance <= tolerance; };
    if (chord <= tolerance || depth >= 48 || (fits(0.25) && fits(0.5) && fits(0.75))) {
        edges.emplace_back(cubic);
        return;
    }
    appendCubics(edges, curve.part(0, 0.5), tolerance, depth + 1);
    appendCubics(edges, curve.part(0.5, 1), tolerance, depth + 1);
}

}  // namespace

Loop::Loop(std::vector<Edge> edges)
    : edges_(std::move(edges)), outline_(monotone(loopOf(edges_))), area_(signedArea(outline_)) {
    if (area_ < 0) outline_ = reversed(outline_);
    area_ = std::abs(area_);
    std::vector<Box> boxes;
    for (const Curve& curve : outline_) box_.add(boxes.emplace_back(Box::around(curve.start, curve.end)));
    if (!(box_.reach() <= limits::largest)) refuse(Code::TooLarge, {numberText(limits::largest)});
    if (boxes.size() > 32) tree_ = std::make_shared<BoxTree>(std::move(boxes));
}

template <class Visit>
void Loop::forEachCurve(const Box& query, const Visit& visit) const {
    if (tree_) tree_->forEachMeeting(query, [&](BoxTree::Index i) { visit(outline_[i]); });
    else
        for (const Curve& curve : outline_) {
            if (Box::around(curve.start, curve.end).meets(query)) visit(curve);
        }
}

std::optional<Point> Loop::selfCrossing() const {
    const std::optional<Overlay::Fault> fault = overlayOf(outline_, Layers::Kind::Solid).fault;
    return fault ? std::optional(fault->where) : std::nullopt;
}

Loop Loop::withoutSnags() const {
    if (edges_.size() == 1 || !selfCrossing()) return *this;
    const Overlay lobes = overlayOf(outline_, Layers::Kind::Lobes);
    if (lobes.fault) return *this;
    // Walks the boundary, and sets a lobe aside each time the walk comes back to a point that it has passed.
    Outline walk;
    Outline best;
    std::map<std::pair<double, double>, std::size_t> passed;
    for (const Curve& curve : chained(lobes.boundary)) {
        passed[{curve.start.x, curve.start.y}] = walk.size();
        walk.push_back(curve);
        const auto back = passed.find({curve.end.x, curve.end.y});
        if (back == passed.end()) continue;
        const Outline lobe(walk.begin() + static_cast<std::ptrdiff_t>(back->second), walk.end());
        walk.resize(back->second);
        for (const Curve& gone : lobe) passed.erase({gone.start.x, gone.start.y});
        if (best.empty() || signedArea(lobe) > signedArea(best)) best = lobe;
    }
    if (best.empty() || std::abs(signedArea(best) - area_) > negligibleArea * area_) return *this;
    return Loop(edgesOf(best, refitError * box_.size()));
}

std::vector<Point> Loop::samples() const {
    constexpr std::size_t most = 64;
    std::vector<Point> points;
    for (std::size_t i = 0; i < outline_.size(); i += outline_.size() / most + 1)
        points.insert(points.end(), {outline_[i].start, outline_[i].pointAt(0.43)});
    return points;
}

bool Loop::passesThrough(Point p, double tolerance) const {
    bool found = false;
    forEachCurve(Box{p, p}.grown(tolerance),
                 [&](const Curve& curve) { found = found || nearest(curve, p).distance <= tolerance; });
    return found;
}

int Loop::windingAt(Point p) const {
    int winding = 0;
    forEachCurve({p, {infinity, p.y}}, [&](const Curve& curve) { winding += rayCrossing(curve, p, Axis::X); });
    return winding;
}

bool Loop::contains(const Loop& other) const {
    const double tolerance = onOutline * box_.size();
    if (other.area_ >= area_ || !box_.grown(tolerance).contains(other.box_)) return false;
    bool inside = false;
    for (const Point p : other.samples()) {
        if (passesThrough(p, std::min(tolerance, drafting::contact * other.box_.size()))) continue;
        if (windingAt(p) == 0) return false;
        inside = true;
    }
    return inside || other.area_ < area_ * (1 - negligibleArea);
}

bool Loop::touches(const Loop& other) const {
    const double tolerance = drafting::contact * std::min(box_.size(), other.box_.size());
    const auto liesOn = [&](const Loop& a, const Loop& b) {
        return std::ranges::any_of(a.samples(), [&](Point p) { return b.passesThrough(p, tolerance); });
    };
    return box_.grown(tolerance).meets(other.box_) && (liesOn(*this, other) || liesOn(other, *this));
}

bool Loop::isCircle() const {
    const double radius = box_.size() / 2;
    return std::abs(area_ / (pi * radius * radius) - 1) < 2 * roundness &&
           std::ranges::all_of(outline_, [&](const Curve& curve) {
               return std::abs(distance(curve.start, box_.centre()) - radius) < roundness * radius;
           });
}

BoxTree treeOf(const std::vector<Loop>& loops) {
    std::vector<Box> boxes;
    boxes.reserve(loops.size());
    for (const Loop& loop : loops) boxes.push_back(loop.box());
    return BoxTree(std::move(boxes));
}

void dropRepeats(std::vector<Loop>& loops, double tolerance) {
    const BoxTree tree = treeOf(loops);
    std::vector<bool> repeats(loops.size());
    for (std::size_t i = 0; i < loops.size(); ++i) {
        checkCancelled();
        if (repeats[i]) continue;
        const Loop& loop = loops[i];
        const double slack = std::min(tolerance, drafting::contact * loop.area() / loop.box().size());
        tree.forEachMeeting(Box{loop.box().low, loop.box().low}.grown(slack), [&](BoxTree::Index j) {
            const Box& box = loops[j].box();
            if (j <= i || distance(box.low, loop.box().low) > 2 * slack ||
                distance(box.high, loop.box().high) > 2 * slack)
                return;
            const std::vector<Point> points = loops[j].samples();
            if (std::all_of(points.begin(), points.end(), [&](Point p) { return loop.passesThrough(p, slack); }))
                repeats[j] = true;
        });
    }
    std::vector<Loop> kept;
    for (std::size_t i = 0; i < loops.size(); ++i) {
        if (!repeats[i]) kept.push_back(std::move(loops[i]));
    }
    loops = std::move(kept);
}

std::vector<Edge> edgesOf(std::span<const Curve> curves, double tolerance) {
    std::vector<Edge> edges;
    for (const Curve& curve : curves) {
        if (!curve.span) {
            edges.emplace_back(ArcEdge{curve.start, curve.end, curve.bulge});
        } else if (const PathSpan& span = *curve.span; span.isElliptic()) {
            const double way = span.to > span.from ? 1 : -1;
            edges.push_back(transformed(
                EllipseEdge{{}, {1, 0}, {0, way}, way * toDegrees(span.from), way * toDegrees(span.to)}, span.frame));
        } else {
            appendCubics(edges, curve, tolerance, 0);
        }
    }
    return edges;
}

}  // namespace gyradius
