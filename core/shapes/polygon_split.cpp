#include "core/formula/number_text.h"
#include "core/geometry/integrals.h"
#include "core/shapes/families.h"
#include "core/shapes/polygon.h"

namespace gyradius {
namespace {

constexpr std::size_t mostCorners = 40;
constexpr std::size_t mostTerms = 24;

/// A trapezoid with level top and bottom. Its sides are the x of two edges, at its bottom and top.
struct Slab {
    double bottom;
    double top;
    std::array<double, 2> left;
    std::array<double, 2> right;
};

/// The triangle with a base from `start` along `run`, which is level or upright.
Term triangleTerm(Point start, Point run, Point apex, bool negative) {
    const Point u = normalised(run);
    const Point v = cross(u, apex - start) > 0 ? leftOf(u) : -leftOf(u);
    const double b = norm(run);
    const double c = tidy(dot(u, apex - start), b);
    const double h = dot(v, apex - start);
    if (c == b) return {figureOf("triangle", {b, h, 0}), {-u, v, start + run}, negative};
    return {figureOf("triangle", {b, h, c}), {u, v, start}, negative};
}

void addSlab(std::vector<Term>& terms, const Slab& slab, bool negative) {
    const double noise = 1e-13 * std::max({std::abs(slab.left[0]), std::abs(slab.right[0]), std::abs(slab.left[1]),
                                           std::abs(slab.right[1])});
    const std::array level{slab.bottom, slab.top};
    const auto triangle = [&](std::size_t side, double from, double to, double apex) {
        if (to - from > noise)
            terms.push_back(triangleTerm({from, level[side]}, {to - from, 0}, {apex, level[1 - side]}, negative));
    };
    const double innerLeft = std::max(slab.left[0], slab.left[1]);
    const double innerRight = std::min(slab.right[0], slab.right[1]);
    if (innerRight - innerLeft <= noise) {
        triangle(0, slab.left[0], slab.right[0], slab.left[1]);
        triangle(1, slab.left[1], slab.right[1], slab.right[0]);
        return;
    }
    terms.push_back(rectangleTerm({innerLeft, slab.bottom}, innerRight - innerLeft, slab.top - slab.bottom, negative));
    for (const std::size_t side : {0, 1}) {
        triangle(side, slab.left[side], innerLeft, innerLeft);
        triangle(side, innerRight, slab.right[side], innerRight);
    }
}

/// Cuts a polygon at the level of each corner. A slab runs on for as long as it keeps both its edges.
std::vector<Term> slabTerms(const std::vector<Point>& points) {
    struct Side {
        std::size_t edge;
        std::array<double, 2> x;
        int winding;
    };
    struct Open {
        std::array<std::size_t, 2> edges;
        Slab slab;
        int winding;
    };
    std::vector<double> levels;
    for (const Point p : points) levels.push_back(p.y);
    std::sort(levels.begin(), levels.end());
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    std::vector<Open> slabs;
    for (std::size_t level = 0; level + 1 < levels.size(); ++level) {
        const double bottom = levels[level];
        const double top = levels[level + 1];
        std::vector<Side> sides;
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Point a = points[i];
            const Point b = points[(i + 1) % points.size()];
            const auto x = [&](double y) { return y == b.y ? b.x : a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y); };
            if (std::min(a.y, b.y) <= bottom && std::max(a.y, b.y) >= top)
                sides.push_back({i, {x(bottom), x(top)}, a.y > b.y ? 1 : -1});
        }
        std::sort(sides.begin(), sides.end(),
                  [](const Side& a, const Side& b) { return a.x[0] + a.x[1] < b.x[0] + b.x[1]; });
        int winding = 0;
        for (std::size_t i = 0; i + 1 < sides.size(); ++i) {
            winding += sides[i].winding;
            if (winding == 0) continue;
            const Open next{{sides[i].edge, sides[i + 1].edge}, {bottom, top, sides[i].x, sides[i + 1].x}, winding};
            const auto below = std::find_if(slabs.begin(), slabs.end(), [&](const Open& open) {
                return open.edges == next.edges && open.slab.top == bottom && open.winding == winding;
            });
            if (below == slabs.end()) slabs.push_back(next);
            else
                below->slab = {below->slab.bottom,
                               top,
                               {below->slab.left[0], next.slab.left[1]},
                               {below->slab.right[0], next.slab.right[1]}};
        }
    }
    std::vector<Term> terms;
    for (const Open& open : slabs) addSlab(terms, open.slab, open.winding < 0);
    return terms;
}

/// The same figure with x and y exchanged, kept upright so that b stays the width.
Term transposed(const Term& term) {
    Term result{term.figure, Frame{{0, 1}, {1, 0}, {}} * term.frame, term.negative};
    if (term.figure.shape->id == "rectangle" || term.figure["c"] == 0) {
        result.figure.set("b", term.figure["h"]);
        result.figure.set("h", term.figure["b"]);
        std::swap(result.frame.u, result.frame.v);
    }
    return result;
}

std::vector<Point> withoutStraightCorners(std::vector<Point> points) {
    for (std::size_t i = 0; i < points.size() && points.size() > 2;) {
        const Point in = points[i] - points[(i + points.size() - 1) % points.size()];
        const Point out = points[(i + 1) % points.size()] - points[i];
        if (cross(in, out) == 0) points.erase(points.begin() + static_cast<std::ptrdiff_t>(i));
        else ++i;
    }
    return points;
}

/// Cuts level or upright, whichever gives fewer pieces.
std::vector<Term> straightTerms(std::vector<Point> points) {
    const std::vector<Term> level = slabTerms(points);
    for (Point& p : points) std::swap(p.x, p.y);
    std::reverse(points.begin(), points.end());
    std::vector<Term> upright = slabTerms(points);
    if (level.size() <= upright.size()) return level;
    std::transform(upright.begin(), upright.end(), upright.begin(), transposed);
    return upright;
}

/// Replaces an arc by straight edges, and returns the piece that makes up the difference.
Term arcTerm(const Curve& arc, std::vector<Point>& points) {
    const Point chord = arc.end - arc.start;
    const Point outward = normalised(leftOf(chord)) * (arc.bulge > 0 ? -1 : 1);
    const double b = std::abs(arc.bulge);
    const double r = tidy(arc.radius());
    if (std::abs(b - 1) < 1e-14)
        return {figureOf("semicircle", {r}), {-leftOf(outward), outward, arc.centre()}, arc.bulge < 0};
    if (std::abs(b - std::tan(pi / 8)) < 1e-14 && std::abs(std::abs(chord.x) - std::abs(chord.y)) < 1e-13 * r) {
        const Point first{arc.start.x, arc.end.y};
        const Point corner = dot(first - arc.start, outward) > 0 ? first : Point{arc.end.x, arc.start.y};
        points.push_back(corner);
        const Frame frame{{std::copysign(1.0, -outward.x), 0}, {0, std::copysign(1.0, -outward.y)}, corner};
        return {figureOf("fillet", {r}), frame, arc.bulge > 0};
    }
    return {
        figureOf("segment", {r, toDegrees(4 * std::atan(b))}), {outward, leftOf(outward), arc.centre()}, arc.bulge < 0};
}

}  // namespace

std::vector<Term> splitPolygon(const std::vector<Vertex>& corners) {
    if (corners.size() > mostCorners) return {};
    Outline outline = polyline(corners);
    const Moments exact = momentsOf(outline);
    if (exact.area < 0) outline = reversed(outline);
    std::vector<Point> points;
    std::vector<Term> arcs;
    for (const Curve& curve : outline) {
        // The handbook's formulas for a flat segment cancel to nothing.
        if (curve.isArc() && std::abs(curve.bulge) < 0.05) return {};
        points.push_back(curve.start);
        if (curve.isArc()) arcs.push_back(arcTerm(curve, points));
    }
    std::vector<Term> terms = straightTerms(withoutStraightCorners(points));
    terms.insert(terms.end(), arcs.begin(), arcs.end());
    if (terms.size() > mostTerms) return {};
    // Chords may cross where the arcs do not, and then the slabs are wrong.
    Moments sum;
    for (const Term& term : terms)
        sum += momentsOf(transformed(outlineOf(term.figure), term.frame)) * (term.negative ? -1 : 1);
    const bool addsUp = std::abs(sum.area - std::abs(exact.area)) <= 1e-11 * sum.area &&
                        std::abs(sum.xx + sum.yy - std::abs(exact.xx + exact.yy)) <= 1e-11 * (sum.xx + sum.yy);
    return addsUp ? terms : std::vector<Term>{};
}

}  // namespace gyradius
