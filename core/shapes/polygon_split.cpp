// Trapezoidal decomposition of a polygon, in exact formulas. Each trapezoid becomes a rectangle and triangles. An arc
// is first replaced by straight edges, and the difference is kept as a handbook figure.

#include "core/shapes/polygon_split.h"

namespace gyradius {
namespace {

constexpr std::size_t mostCorners = 40;
constexpr std::size_t mostTerms = 24;
/// In degrees. The handbook's formulas for a flatter segment lose too many digits to cancellation.
constexpr double flattestSegment = 11;

/// A trapezoid with a horizontal top and bottom. Its sides are the x of two edges, at its bottom and top.
struct Slab {
    std::array<Expr, 2> level;
    std::array<Expr, 2> left;
    std::array<Expr, 2> right;
};

void addSlab(Terms& terms, const Slab& slab, bool negative) {
    const double scale = std::max({std::abs(slab.left[0].value()), std::abs(slab.right[0].value()),
                                   std::abs(slab.left[1].value()), std::abs(slab.right[1].value())});
    const Expr height = collected(slab.level[1] - slab.level[0]);
    const auto triangle = [&](std::size_t side, const Expr& from, const Expr& to, const Expr& apex) {
        if (to.value() - from.value() <= tolerances::formulaNoise * scale) return;
        const Expr base = collected(to - from);
        const ExactPoint up{0, side == 0 ? 1 : -1};
        if (same(apex, to, scale))
            terms.push_back(Term::of("triangle", {base, height}, {{-1, 0}, up, {to, slab.level[side]}}, negative));
        else
            terms.push_back(Term::of("triangle", {base, height, same(apex, from, scale) ? 0 : collected(apex - from)},
                                     {{1, 0}, up, {from, slab.level[side]}}, negative));
    };
    const Expr& innerLeft = slab.left[slab.left[1].value() > slab.left[0].value() ? 1 : 0];
    const Expr& innerRight = slab.right[slab.right[1].value() < slab.right[0].value() ? 1 : 0];
    if (innerRight.value() - innerLeft.value() <= tolerances::formulaNoise * scale) {
        triangle(0, slab.left[0], slab.right[0], slab.left[1]);
        triangle(1, slab.left[1], slab.right[1], slab.right[0]);
        return;
    }
    terms.push_back(rectangleTerm({innerLeft, slab.level[0]}, collected(innerRight - innerLeft), height, negative));
    for (const std::size_t side : {0, 1}) {
        triangle(side, slab.left[side], innerLeft, innerLeft);
        triangle(side, innerRight, slab.right[side], innerRight);
    }
}

struct SlabSide {
    std::size_t edge;
    std::array<Expr, 2> x;
    int winding;
};

/// The edges that run from one level to the next, from left to right.
std::vector<SlabSide> sidesBetween(const std::vector<ExactEdge>& edges, const std::array<Expr, 2>& level,
                                   double slack) {
    std::vector<SlabSide> sides;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const ExactPoint& a = edges[i].start;
        const ExactPoint& b = edges[i].end;
        if (std::min(a.y.value(), b.y.value()) > level[0].value() + slack ||
            std::max(a.y.value(), b.y.value()) < level[1].value() - slack)
            continue;
        const ExactPoint run = a.runTo(b);
        const auto x = [&](const Expr& y) {
            if (std::abs(y.value() - b.y.value()) <= slack) return b.x;
            return std::abs(y.value() - a.y.value()) <= slack ? a.x : a.x + run.x * collected(y - a.y) / run.y;
        };
        sides.push_back({i, {x(level[0]), x(level[1])}, run.y.value() < 0 ? 1 : -1});
    }
    std::ranges::stable_sort(sides, {}, [](const SlabSide& side) { return side.x[0].value() + side.x[1].value(); });
    return sides;
}

/// A slab runs on for as long as it keeps both its edges.
Terms horizontalSlabs(const std::vector<ExactEdge>& edges) {
    struct Open {
        std::array<std::size_t, 2> edges;
        Slab slab;
        int winding;
    };
    std::vector<Expr> levels;
    double slack = 0;
    for (const ExactEdge& edge : edges) {
        levels.push_back(edge.start.y);
        slack = std::max(slack, tolerances::formulaNoise * std::abs(edge.start.y.value()));
    }
    std::ranges::stable_sort(levels, {}, &Expr::value);
    levels.erase(std::unique(levels.begin(), levels.end(),
                             [&](const Expr& a, const Expr& b) { return b.value() - a.value() <= slack; }),
                 levels.end());
    std::vector<Open> slabs;
    for (std::size_t k = 0; k + 1 < levels.size(); ++k) {
        const std::array level{levels[k], levels[k + 1]};
        const std::vector<SlabSide> sides = sidesBetween(edges, level, slack);
        int winding = 0;
        for (std::size_t i = 0; i + 1 < sides.size(); ++i) {
            winding += sides[i].winding;
            if (winding == 0) continue;
            const Open next{{sides[i].edge, sides[i + 1].edge}, {level, sides[i].x, sides[i + 1].x}, winding};
            const auto below = std::ranges::find_if(slabs, [&](const Open& open) {
                return open.edges == next.edges && open.slab.level[1].value() == level[0].value() &&
                       open.winding == winding;
            });
            if (below == slabs.end()) slabs.push_back(next);
            else
                below->slab = {{below->slab.level[0], level[1]},
                               {below->slab.left[0], next.slab.left[1]},
                               {below->slab.right[0], next.slab.right[1]}};
        }
    }
    Terms terms;
    for (const Open& open : slabs) addSlab(terms, open.slab, open.winding < 0);
    return terms;
}

/// The same figure with x and y exchanged, with its keys swapped so that b stays the width.
Term transposed(const Term& term) {
    Term result{term.figure, ExactFrame{{0, 1}, {1, 0}, {}} * term.frame, term.negative};
    if (term.figure.keys[2].is(0)) {
        std::swap(result.figure.keys[0], result.figure.keys[1]);
        std::swap(result.frame.u, result.frame.v);
    }
    return result;
}

Corners withoutStraightCorners(Corners points) {
    for (std::size_t i = 0; i < points.size() && points.size() > 2;) {
        const ExactPoint in = points[(i + points.size() - 1) % points.size()].runTo(points[i]);
        const ExactPoint out = points[i].runTo(points[(i + 1) % points.size()]);
        if (!same(in.x * out.y, in.y * out.x)) {
            ++i;
            continue;
        }
        points.erase(points.begin() + static_cast<std::ptrdiff_t>(i));
        i = 0;
    }
    return points.size() > 2 ? points : Corners{};
}

/// Replaces an arc by straight edges, and returns the piece that makes up the difference.
Term arcTerm(const ExactEdge& edge, const ExactArc& arc, bool byCentres, Corners& corners) {
    const bool negative = arc.sweep.value() < 0;
    const Expr opening = magnitude(arc.sweep);
    if (opening.is(360)) return Term::of("circle", {arc.radius}, ExactFrame::shift(arc.centre), negative);
    const ExactPoint outward = edge.outward();
    if (opening.is(180)) return Term::of("semicircle", {arc.radius}, {-outward.left(), outward, arc.centre}, negative);
    const ExactPoint spoke = arc.centre.runTo(edge.start);
    if (!opening.is(90) || (!spoke.x.is(0) && !spoke.y.is(0))) {
        if (byCentres) corners.push_back(arc.centre);
        return Term::of(byCentres ? "sector" : "segment", {arc.radius, opening}, {outward, outward.left(), arc.centre},
                        negative);
    }
    const ExactPoint corner = byCentres       ? arc.centre
                              : spoke.y.is(0) ? ExactPoint{edge.start.x, edge.end.y}
                                              : ExactPoint{edge.end.x, edge.start.y};
    const Point way = outward.value() * (byCentres ? 1 : -1);
    corners.push_back(corner);
    return Term::of(byCentres ? "quarter-circle" : "fillet", {arc.radius},
                    {{std::copysign(1.0, way.x), 0}, {0, std::copysign(1.0, way.y)}, corner}, negative == byCentres);
}

/// Positive counter-clockwise.
Expr areaWithin(const std::vector<ExactEdge>& loop) {
    Expr twice;
    for (const ExactEdge& edge : loop) {
        twice = twice + (edge.start - loop[0].start).cross(edge.end - loop[0].start);
        if (edge.arc) twice = twice + squared(edge.arc->radius) * (inRadians(edge.arc->sweep) - sine(edge.arc->sweep));
    }
    return twice / 2;
}

/// Two quarters of one circle are a half, and two halves the whole.
std::vector<ExactEdge> withArcsJoined(std::vector<ExactEdge> loop) {
    for (std::size_t i = 0; i < loop.size() && loop.size() > 1;) {
        const std::size_t next = (i + 1) % loop.size();
        std::optional<ExactArc>& first = loop[i].arc;
        const std::optional<ExactArc>& second = loop[next].arc;
        const ExactPoint apart = first && second ? first->centre.runTo(second->centre) : ExactPoint{1, 1};
        const Expr sweep = first && second ? collected(first->sweep + second->sweep) : 0;
        // Three quarters are left as two figures of the handbook, until the fourth comes.
        const bool closes = std::abs(sweep.value()) == 360;
        if (!first || !second || !apart.x.is(0) || !apart.y.is(0) || !sweep.isNumber() ||
            (std::abs(sweep.value()) != 180 && !closes)) {
            ++i;
            continue;
        }
        first->sweep = sweep;
        loop[i].end = loop[next].end;
        loop.erase(loop.begin() + static_cast<std::ptrdiff_t>(next));
        i = 0;
    }
    return loop;
}

}  // namespace

Straightened straightened(std::vector<ExactEdge> loop, bool byCentres) {
    if (areaWithin(loop).value() < 0) {
        std::ranges::reverse(loop);
        for (ExactEdge& edge : loop) edge = edge.reversed();
    }
    Straightened result;
    for (const ExactEdge& edge : withArcsJoined(std::move(loop))) {
        result.corners.push_back(edge.start);
        if (edge.arc) result.arcs.push_back(arcTerm(edge, *edge.arc, byCentres, result.corners));
    }
    result.corners = withoutStraightCorners(result.corners);
    return result;
}

Terms slabsOf(const std::vector<Corners>& loops, Axis level) {
    std::vector<ExactEdge> edges;
    for (Corners corners : loops) {
        if (level == Axis::X) {
            for (ExactPoint& p : corners) std::swap(p.x, p.y);
            std::ranges::reverse(corners);
        }
        for (const ExactEdge& edge : edgesThrough(corners)) edges.push_back(edge);
    }
    Terms terms = horizontalSlabs(edges);
    if (level == Axis::X) std::ranges::transform(terms, terms.begin(), transposed);
    return terms;
}

bool addUpTo(const Terms& terms, const std::vector<ExactEdge>& loop) {
    Expr sum;
    for (const Term& term : terms) {
        const std::string_view formula = term.figure.shape->handbook.area;
        sum = sum + (term.negative ? -1 : 1) *
                        (formula.empty() ? magnitude(areaWithin(term.figure.edges)) : term.figure.formula(formula));
    }
    return same(sum, magnitude(areaWithin(loop)), 1000 * sum.value());
}

Terms splitPolygon(const std::vector<ExactEdge>& loop) {
    const auto isFlat = [](const ExactEdge& edge) {
        return edge.arc && std::abs(edge.arc->sweep.value()) < flattestSegment;
    };
    if (loop.empty() || loop.size() > mostCorners || std::ranges::any_of(loop, isFlat)) return {};
    const auto completed = [&](Terms terms, const Straightened& rest) {
        terms.insert(terms.end(), rest.arcs.begin(), rest.arcs.end());
        return addUpTo(terms, loop) ? terms : Terms{};
    };
    const Straightened straight = straightened(loop);
    std::vector ways{straight};
    if (!straight.arcs.empty()) ways.push_back(straightened(loop, true));
    Terms fewest;
    for (const Straightened& way : ways) {
        for (const Axis level : {Axis::Y, Axis::X}) {
            Terms terms = completed(slabsOf({way.corners}, level), way);
            if (fewest.empty() || (!terms.empty() && terms.size() < fewest.size())) fewest = std::move(terms);
        }
    }
    if (!fewest.empty() && fewest.size() <= mostTerms) return fewest;
    if (straight.arcs.empty() || straight.arcs.size() > mostTerms || straight.corners.empty()) return {};
    return completed({{{findShape("polygon"), {}, edgesThrough(straight.corners)}}}, straight);
}

}  // namespace gyradius
