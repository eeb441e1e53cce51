// Plots a branch in a window. The window's range is cut down to where each root, logarithm and quotient has a value,
// innermost first, and then to where the graph is within the window. Interval arithmetic settles the sign of most of a
// range at once, and bisection finds where it changes.

#include "core/shapes/plot.h"

#include "core/geometry/numeric.h"
#include "core/geometry/paths.h"
#include "core/shapes/graph.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"

namespace gyradius {
namespace {

using Ranges = std::vector<Interval>;

/// How far a curve runs beyond the window, relative to the window's size.
constexpr double overrun = 0.01;
/// Relative to its range. A span this short was split off by the rounding of its curvature.
constexpr double shortestSpan = 1e-7;
/// How often a range is halved where interval arithmetic leaves the sign open.
constexpr int signHalvings = 12;
/// Relative to the window. Bisection towards zero stops here, and not among the denormal numbers.
constexpr double finestPlace = 1e-30;
/// An extremum this near to zero only touches it. Relative to the values at the ends of its cell.
constexpr double touchingExtremum = 1e-6;

/// Finds where a function is positive or, unless `strict`, zero.
class SignScan {
public:
    SignScan(const Expr& formula, bool strict, double width)
        : function_(functionOf(formula)), strict_(strict), width_(width) {}

    Ranges within(const Ranges& ranges) {
        for (const Interval& range : ranges) scan(range.low, range.high, 0);
        return std::move(found_);
    }

private:
    bool admits(double value) const { return strict_ ? value > 0 : value >= 0; }

    void add(double from, double to) {
        if (!found_.empty() && found_.back().high == from) found_.back().high = to;
        else found_.push_back({from, to});
    }

    void scan(double a, double b, int depth) {
        const Interval bounds = function_.boundsOver({a, b});
        if (admits(bounds.low)) {
            add(a, b);
        } else if (admits(bounds.high) && depth < signHalvings) {
            scan(a, (a + b) / 2, depth + 1);
            scan((a + b) / 2, b, depth + 1);
        } else if (admits(bounds.high)) {
            const double turn = extremumIn(a, b).value_or(b);
            addMonotone(a, turn);
            if (turn < b) addMonotone(turn, b);
        }
    }

    std::optional<double> extremumIn(double a, double b) const {
        const Taylor first = function_.taylorAt(a);
        const Taylor last = function_.taylorAt(b);
        if (!oppositeSigns(first.slope, last.slope)) return std::nullopt;
        const auto slope = [&](double t) { return function_.taylorAt(t).slope; };
        const double t = std::clamp(tidy(findRoot(slope, a, b, first.slope, last.slope), width_), a, b);
        const bool touches =
            std::abs(function_(t)) <= touchingExtremum * std::max(std::abs(first.value), std::abs(last.value));
        return touches && !strict_ ? std::nullopt : std::optional(t);
    }

    void addMonotone(double a, double b) {
        const bool first = admits(function_(a));
        const bool last = admits(function_(b));
        if (first || last) add(first ? a : lastAdmitted(b, a), last ? b : lastAdmitted(a, b));
    }

    double lastAdmitted(double inside, double outside) const {
        for (double middle = (inside + outside) / 2;
             middle != inside && middle != outside && std::abs(inside - outside) > finestPlace * width_;
             middle = (inside + outside) / 2)
            (admits(function_(middle)) ? inside : outside) = middle;
        const double round = tidy(inside, width_);
        return !strict_ && function_(round) == 0 ? round : inside;
    }

    Function function_;
    bool strict_;
    double width_;
    Ranges found_;
};

bool takesRoot(const Expr& e) {
    return e.is(Op::Sqrt) || (e.is(Op::Power) && (!functionOf(e.second()).isConstant() ||
                                                  e.second().value() != std::floor(e.second().value())));
}

/// At the end of its domain, rounding can take a radicand just below zero.
Expr withSafeRoots(const Expr& e) {
    if (e.kind() != Expr::Kind::Operation || functionOf(e).isConstant()) return e;
    const Expr first = withSafeRoots(e.first());
    return Expr::of(e.op(), takesRoot(e) ? Expr::of(Op::Abs, first) : first, withSafeRoots(e.second()));
}

/// The ranges of the variable that are still left.
class Domain {
public:
    explicit Domain(Interval whole) : ranges_{whole}, width_(whole.high - whole.low) {}

    const Ranges& ranges() const { return ranges_; }

    void keepNonNegative(const Expr& e) { ranges_ = SignScan(withSafeRoots(e), false, width_).within(ranges_); }

    void keepDefined(const Expr& e) {
        if (e.kind() != Expr::Kind::Operation || ranges_.empty()) return;
        checkCancelled();
        keepDefined(e.first());
        keepDefined(e.second());
        if (takesRoot(e)) keepNonNegative(e.first());
        if (e.is(Op::Ln)) ranges_ = positive(e.first());
        if (e.is(Op::Divide)) splitAtZeros(e.second());
        if (e.is(Op::Power) && e.second().value() < 0) splitAtZeros(e.first());
        if (e.is(Op::Tan) || e.is(Op::Tand)) splitAtZeros(Expr::of(e.is(Op::Tan) ? Op::Cos : Op::Cosd, e.first()));
        if (e.is(Op::Asin) || e.is(Op::Acos)) keepNonNegative(1 - Expr::of(Op::Abs, e.first()));
    }

private:
    Ranges positive(const Expr& e) const { return SignScan(withSafeRoots(e), true, width_).within(ranges_); }

    void splitAtZeros(const Expr& e) {
        const Ranges below = positive(-e);
        ranges_ = positive(e);
        ranges_.insert(ranges_.end(), below.begin(), below.end());
        std::ranges::sort(ranges_, {}, &Interval::low);
    }

    Ranges ranges_;
    double width_;
};

double valueOfGraph(const Expr& e, double place) {
    return e.evaluated([&](const Expr& leaf) { return leaf.isQuantity() ? leaf.value() : place; });
}

/// The value, with any root or logarithm taken at zero if its argument reaches zero within `step`. An error of 1e-16
/// under a square root would leave the two halves of a curve 1e-8 apart.
double limitOf(const Expr& e, double place, double step) {
    if (e.kind() != Expr::Kind::Operation) return valueOfGraph(e, place);
    double first = limitOf(e.first(), place, step);
    if (takesRoot(e) || e.is(Op::Ln)) {
        const double here = valueOfGraph(e.first(), place);
        const double change = std::fmax(std::abs(valueOfGraph(e.first(), place - step) - here),
                                        std::abs(valueOfGraph(e.first(), place + step) - here));
        if (here <= change) first = 0;
    }
    return applied(e.op(), first, limitOf(e.second(), place, step));
}

/// Next to a zero of its radicand, the curvature of a graph is mostly rounding, and shows false inflections. The specks
/// that they split off go back to a neighbour that continues them.
void absorbSpecks(Outline& curves) {
    constexpr double smoothJoin = 1e-3;  // Between unit tangents.
    const double speck = shortestSpan * (curves.back().end.x - curves.front().start.x);
    Outline joined;
    for (const Curve& curve : curves) {
        const Curve* last = joined.empty() ? nullptr : &joined.back();
        const Curve* longer = last == nullptr                       ? nullptr
                              : curve.end.x - curve.start.x < speck ? last
                              : last->end.x - last->start.x < speck ? &curve
                                                                    : nullptr;
        if (longer != nullptr && longer->span && distance(last->tangentAt(1), curve.tangentAt(0)) < smoothJoin)
            joined.back() = Curve::of({longer->span->path, {}, last->start.x, curve.end.x});
        else joined.push_back(curve);
    }
    curves = std::move(joined);
}

/// Puts the ends of the curves at the graph's limits. Where a logarithm runs off faster than a double can follow it,
/// a line goes on to the edge of the box.
void closeEnds(Outline& curves, const Expr& graph, const Box& box) {
    const auto limitAt = [&](Point p) {
        return limitOf(graph, p.x, 4 * (epsilon * std::abs(p.x) + finestPlace * box.width()));
    };
    for (Curve& curve : curves) {
        for (Point* end : {&curve.start, &curve.end}) {
            if (const double limit = limitAt(*end); std::isfinite(limit)) end->y = limit;
        }
    }
    for (const Point end : {curves.front().start, curves.back().end}) {
        const double limit = limitAt(end);
        if (std::isinf(limit)) curves.push_back({end, {end.x, limit < 0 ? box.low.y : box.high.y}});
    }
}

Outline plotOfGraph(const Branch& branch, const Box& box) {
    Domain domain({box.low.x, box.high.x});
    for (const Expr& condition : branch.conditions) {
        domain.keepDefined(condition);
        domain.keepNonNegative(condition);
    }
    domain.keepDefined(branch.graph);
    domain.keepNonNegative(branch.graph - box.low.y);
    domain.keepNonNegative(box.high.y - branch.graph);
    const Function function = functionOf(withSafeRoots(branch.graph));
    const bool straight = branch.isStraight();
    Outline outline;
    for (const auto [from, to] : domain.ranges()) {
        checkCancelled();
        if (!(to - from > 2 * tolerances::roundingNoise * std::max(std::abs(from), std::abs(to)))) continue;
        Outline curves = straight ? Outline{{{from, function(from)}, {to, function(to)}}}
                                  : graphOf(function, from, to, branch.variable == Axis::X ? "x" : "y");
        if (!straight && !curves.empty()) {
            absorbSpecks(curves);
            closeEnds(curves, branch.graph, box);
        }
        outline.insert(outline.end(), curves.begin(), curves.end());
    }
    return outline;
}

Outline plotOfEllipse(const HalfEllipse& half, const Box& box) {
    // The radicand is evaluated as it was typed. Multiplied out, (x - 1e6)² would lose its digits.
    const Function radicand = functionOf(half.radicand);
    const double bend = radicand.taylorAt(0).bend;
    double middle = 0;
    for (int step = 0; step < 2; ++step) middle = tidy(middle - radicand.taylorAt(middle).slope / bend);
    const double top = radicand(middle);
    const Taylor line = functionOf(half.line).taylorAt(middle);
    const Point u = Point{1, line.slope} * tidy(std::sqrt(-2 * top / bend));
    const Point v{0, tidy(half.factor.value() * std::sqrt(top))};
    const Point centre{middle, tidy(line.value)};
    if (!(top > 0) || !isFinite(u + v + centre)) return {};
    // From the conjugate semi-diameters u and v to the semi-axes, which lie `phase` degrees further round.
    const double phase = line.slope == 0 ? 0 : degreesOf({dot(u, u) - dot(v, v), 2 * dot(u, v)}) / 2;
    const Frame conjugate{u, v, centre};
    Outline outline;
    appendEllipse(outline, conjugate * Frame::placed({}, phase), -phase, 180 - phase);
    outline.front().start = centre + u;
    outline.back().end = centre - u;
    std::erase_if(outline, [&](const Curve& curve) { return !boundsOf({curve}).meets(box); });
    return outline;
}

}  // namespace

Outline plotOf(const Branch& branch, const Box& window) {
    const Frame frame = branch.variable == Axis::X ? Frame{} : Frame{{0, 1}, {1, 0}, {}};
    const Box box = Box::around(frame(window.low), frame(window.high)).grown(overrun * window.size());
    const std::optional<HalfEllipse> half = HalfEllipse::of(branch);
    return transformed(half ? plotOfEllipse(*half, box) : plotOfGraph(branch, box), frame);
}

double heightOf(const Branch& branch, double place) {
    const bool exists = std::ranges::all_of(branch.conditions,
                                            [&](const Expr& condition) { return valueOfGraph(condition, place) >= 0; });
    return exists ? valueOfGraph(branch.graph, place) : std::nan("");
}

}  // namespace gyradius
