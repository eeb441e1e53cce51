// Finds the face round a point among curves that may have no end. They are plotted in a window about the point, which
// grows until the face no longer reaches its frame. The tolerance grows with the window, so a face that is much smaller
// is found again in a window of its own size.

#include "core/shapes/enclosure.h"

#include "core/diagnostics/diagnostic.h"
#include "core/shapes/families.h"
#include "core/shapes/plot.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"

#include <set>

namespace gyradius {
namespace {

constexpr double windowGrowth = 8;
constexpr int mostWindows = 9;
/// A window with more edges grows no further. A wave has four or more in each period.
constexpr std::size_t mostWindowEdges = 600;
/// The smallest window, relative to its distance from the origin.
constexpr double smallestWindow = 1e-8;
/// A window may be this many times as large as its face.
constexpr double roomiestWindow = 16;
/// Between unit tangents. It is loose, since the tangent at the end of a span is taken just inside it.
constexpr double smallestKink = 1e-4;

/// Off centre by shares that are no round numbers, so that neither the frame nor its halves fall on a typed number.
Box windowAbout(const Box& box, double margin) {
    return {box.low - Point{0.9137, 1.0719} * margin, box.high + Point{1.0931, 0.9473} * margin};
}

/// A first guess at how far the face reaches. The point may lie close to one curve, so the second nearest is taken.
double likelyReach(const CurveSet& curves, Point p) {
    std::vector<double> gaps;
    for (const Branch& branch : curves.branches) {
        const double gap = std::abs(heightOf(branch, along(p, branch.variable)) - along(p, across(branch.variable)));
        if (gap > limits::smallest && gap < limits::largest) gaps.push_back(gap);
    }
    std::ranges::sort(gaps);
    const double gap = gaps.empty() ? std::max(norm(p), 1.0) : gaps[std::min<std::size_t>(1, gaps.size() - 1)];
    return std::max(2 * gap, smallestWindow * norm(p));
}

std::optional<Face> faceAround(const CurveSet& curves, Point p) {
    double reach = likelyReach(curves, p);
    for (int round = 0; round < mostWindows; ++round, reach *= windowGrowth) {
        Box window = windowAbout({p, p}, reach);
        const Faces faces(curves.plotsIn(window), window);
        if (round == 0 && faces.isOnCurve(p)) refuseKey("inside", Code::PointOnCurve);
        std::optional<Face> face = faces.around(p);
        if (!face && faces.edgeCount() > mostWindowEdges) refuseKey("inside", Code::PointNotEnclosedNearby);
        if (!face) continue;
        const Box box = boundsOf(face->outline);
        if (window.size() <= roomiestWindow * box.size()) return face;
        window = windowAbout(box, box.size() / 4);
        if ((face = Faces(curves.plotsIn(window), window).around(p))) return face;
    }
    return std::nullopt;
}

/// Calls `visit` with each curve's index and that of the curve before it in its loop.
template <class Visit>
void forEachJoint(const Outline& outline, const Visit& visit) {
    for (const std::span<const Curve> loop : chainsOf(outline)) {
        const auto first = static_cast<std::size_t>(loop.data() - outline.data());
        for (std::size_t i = 0; i < loop.size(); ++i) visit(first + i, first + (i + loop.size() - 1) % loop.size());
    }
}

Features regionFeatures(const Figure& figure) {
    Features features{{{{}, KeyPoint::Kind::Unused}}};
    for (const Point corner : figure.enclosure->corners()) features.points.push_back({corner});
    return features;
}

}  // namespace

bool CurveSet::add(const Expr& equation) {
    const std::optional<std::vector<Branch>> found = branchesOf(equation);
    if (!found) return false;
    branches.insert(branches.end(), found->begin(), found->end());
    equations.resize(branches.size(), formulas.size());
    formulas.push_back(equation);
    return true;
}

std::vector<Outline> CurveSet::plotsIn(const Box& window) const {
    std::vector<Outline> plots;
    for (const Branch& branch : branches) plots.push_back(forKey("curves", [&] { return plotOf(branch, window); }));
    return plots;
}

Enclosure Enclosure::of(CurveSet curves, Point inside) {
    std::optional<Face> face = faceAround(curves, inside);
    if (!face) refuseKey("inside", Code::PointNotEnclosed);
    const Box box = boundsOf(face->outline);
    if (box.reach() > limits::largest) refuseKey("curves", Code::TooLarge, {numberText(limits::largest)});
    // A crossing is computed to within the rounding of the window, and 3 should not come out as 2.9999999999999996.
    for (Curve& curve : face->outline) {
        for (Point* end : {&curve.start, &curve.end})
            *end = {tidy(end->x, 4 * box.size()), tidy(end->y, 4 * box.size())};
    }
    return {std::move(curves), std::move(*face)};
}

std::vector<Point> Enclosure::corners() const {
    std::set<std::tuple<std::size_t, std::size_t, double, double>> ordered;
    forEachJoint(face.outline, [&](std::size_t i, std::size_t before) {
        const Curve& curve = face.outline[i];
        const std::size_t from = curves.equations[face.sources[before]];
        const std::size_t to = curves.equations[face.sources[i]];
        if (from != to || distance(curve.tangentAt(0), face.outline[before].tangentAt(1)) > smallestKink)
            ordered.emplace(from, to, curve.start.x, curve.start.y);
    });
    std::vector<Point> points;
    for (const auto& [from, to, x, y] : ordered) points.push_back({x, y});
    return points;
}

std::vector<std::pair<std::size_t, bool>> Enclosure::sides() const {
    std::set<std::pair<std::size_t, bool>> found;
    for (std::size_t i = 0; i < face.outline.size(); ++i) {
        const Curve& curve = face.outline[i];
        found.emplace(face.sources[i], along(curve.end - curve.start, curves.branches[face.sources[i]].variable) > 0);
    }
    return {found.begin(), found.end()};
}

Axis Enclosure::stripAxis() const {
    // One for each limit of integration, less for a curve that must be solved for its other letter, and much more for
    // one that cannot be.
    const auto effortAlong = [&](Axis axis) {
        std::set<double> limits;
        for (const Point corner : corners()) limits.insert(along(corner, axis));
        forEachJoint(face.outline, [&](std::size_t i, std::size_t before) {
            const auto advance = [&](const Curve& curve) { return along(curve.end - curve.start, axis); };
            if (advance(face.outline[i]) * advance(face.outline[before]) < 0)
                limits.insert(along(face.outline[i].start, axis));
        });
        auto effort = static_cast<double>(limits.size());
        for (const auto& [source, side] : sides()) {
            const Branch& branch = curves.branches[source];
            if (branch.variable != axis && !branch.isStraight() && !HalfEllipse::of(branch))
                effort += branchesOver(curves.formulas[curves.equations[source]], axis) ? 0.6 : 100;
        }
        return effort;
    };
    return effortAlong(Axis::Y) < effortAlong(Axis::X) ? Axis::Y : Axis::X;
}

Shape regionShape() {
    return {.id = "region",
            .family = Shape::Family::Curved,
            .outline = [](const Figure& figure) { return figure.enclosure->face.outline; },
            .features = regionFeatures,
            .source = Shape::Source::Equations};
}

std::shared_ptr<const Enclosure> sampleEnclosure() {
    const Expr x = variableAlong(Axis::X, 0);
    const Expr y = variableAlong(Axis::Y, 0);
    CurveSet curves;
    curves.add(squared(y) - 40 * x);
    curves.add(y + 3 * x - 130);
    curves.add(y + 20);
    return std::make_shared<Enclosure>(Enclosure::of(std::move(curves), {10, 0}));
}

}  // namespace gyradius
