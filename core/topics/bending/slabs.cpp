// A sweep over a segment tree of the levels. A straight side adds polynomials to the few nodes that make up its range,
// each about the node's own lowest level, so that a nearly horizontal side is never extrapolated. The shear flow is
// carried from slab to slab, by Green's theorem on each.

#include "core/topics/bending/slabs.h"

#include "core/support/progress.h"

#include <algorithm>

namespace gyradius::bending {
namespace {

using Quadratic = Slab::Quadratic;

double valueAt(const Quadratic& p, double u) {
    return p[0] + u * (p[1] + u * p[2]);
}

/// The same polynomial, in a variable that starts at `u`.
Quadratic startingAt(const Quadratic& p, double u) {
    return {valueAt(p, u), p[1] + 2 * p[2] * u, p[2]};
}

}  // namespace

LevelPoint Slab::crossingOf(const Span& span, double level) const {
    // At the top of a circle, a level that is off by rounding would move the crossing by the square root of that.
    if (level <= low && span.first == index_) return span.ends[0];
    if (level >= high && span.end == index_ + 1) return span.ends[1];
    return atLevel(*span.side.curve, unitAlong(axis_), level);
}

double Slab::widthAt(double level) const {
    double width = valueAt(width_, level - low);
    for (const Span* span : curved_) {
        if (span->side.widthShare == 0) continue;
        width += span->sign * along(crossingOf(*span, level).point - stress_.centroid, across(axis_));
    }
    return width;
}

double Slab::flowAt(double level) const {
    const double u = level - low;
    double flow = flowAtLow_ - u * (load_[0] + u * (load_[1] / 2 + u * load_[2] / 3));
    for (const Span* span : curved_) {
        if (span->side.stiffness == 0) continue;
        LevelPoint from = crossingOf(*span, low);
        LevelPoint to = crossingOf(*span, level);
        if (from.s == to.s) continue;
        if (from.s > to.s) std::swap(from, to);
        // The area between the side and the line through the centroid, swept from the foot of its start.
        const auto footOf = [&](Point p) {
            return stress_.centroid + unitAlong(axis_) * along(p - stress_.centroid, axis_);
        };
        const Point base = footOf(from.point);
        const Moments moments = momentsOf(
            transformed({span->side.curve->part(from.s, to.s, from.point, to.point), {to.point, footOf(to.point)}},
                        Frame::shift(-base)));
        const Point first = Point{moments.first(Axis::X), moments.first(Axis::Y)} +
                            (base - stress_.centroid) * static_cast<double>(moments.area);
        flow -= span->side.stiffness * dot(stress_.rate, first);
    }
    return flow;
}

double Slab::slopeAt(double level) const {
    double load = valueAt(load_, level - low);
    double widening = width_[1];
    for (const Span* span : curved_) {
        const LevelPoint at = crossingOf(*span, level);
        const Point arm = at.point - stress_.centroid;
        const double aside = along(arm, across(axis_));
        load += span->sign * span->side.stiffness * aside *
                (along(stress_.rate, axis_) * along(arm, axis_) + along(stress_.rate, across(axis_)) * aside / 2);
        if (span->side.widthShare != 0)
            widening += span->sign * along(at.tangent, across(axis_)) / along(at.tangent, axis_);
    }
    return -load * widthAt(level) - flowAt(level) * widening;
}

SlabSweep::SlabSweep(const std::vector<Side>& sides, Axis axis, StressRate stress, double sameLevel)
    : axis_(axis), stress_(stress) {
    for (const Side& side : sides)
        levels_.insert(levels_.end(), {along(side.curve->start, axis), along(side.curve->end, axis)});
    std::ranges::sort(levels_);
    levels_.erase(std::unique(levels_.begin(), levels_.end(), [&](double a, double b) { return b - a <= sameLevel; }),
                  levels_.end());
    ledges_.resize(levels_.size());
    const auto indexOf = [&](Point p) {
        return static_cast<std::size_t>(std::ranges::upper_bound(levels_, along(p, axis)) - levels_.begin() - 1);
    };
    for (const Side& side : sides) {
        const Curve& curve = *side.curve;
        Slab::Span span{side,
                        indexOf(curve.start),
                        indexOf(curve.end),
                        {LevelPoint{0, curve.start, curve.tangentAt(0)}, LevelPoint{1, curve.end, curve.tangentAt(1)}}};
        const bool rises = span.first < span.end;
        span.sign = rises == (axis == Axis::Y) ? 1 : -1;
        if (!rises) {
            std::swap(span.first, span.end);
            std::swap(span.ends[0], span.ends[1]);
        }
        if (span.first < span.end) spans_.push_back(span);
        else ledges_[span.first] += side.widthShare * std::abs(along(curve.end - curve.start, across(axis)));
    }
}

double SlabSweep::curvedSpans() const {
    double count = 0;
    for (const Slab::Span& span : spans_)
        count += span.side.curve->isLine() ? 0 : static_cast<double>(span.end - span.first);
    return count;
}

void SlabSweep::run(const std::function<void(const Slab&, double)>& visit) {
    Spans all;
    for (const Slab::Span& span : spans_) all.push_back(&span);
    Slab whole;
    whole.low = levels_.front();
    whole.axis_ = axis_;
    whole.stress_ = stress_;
    flow_ = widthBelow_ = 0;
    if (levels_.size() > 1) descend(0, levels_.size() - 1, all, whole, visit);
}

void SlabSweep::addStraight(Slab& slab, const Slab::Span& span) const {
    const auto asideOf = [&](const LevelPoint& end) { return along(end.point - stress_.centroid, across(axis_)); };
    const double slope = (asideOf(span.ends[1]) - asideOf(span.ends[0])) / (levels_[span.end] - levels_[span.first]);
    const double aside = asideOf(span.ends[0]) + slope * (slab.low - levels_[span.first]);
    slab.width_[0] += span.sign * span.side.widthShare * aside;
    slab.width_[1] += span.sign * span.side.widthShare * slope;
    // The load is the distance aside times the mean rate of stress over it, and both are linear in the level.
    const double rateAlong = along(stress_.rate, axis_);
    const double rateAcross = along(stress_.rate, across(axis_));
    const double mean = rateAlong * (slab.low - along(stress_.centroid, axis_)) + rateAcross * aside / 2;
    const double meanSlope = rateAlong + rateAcross * slope / 2;
    const Quadratic load{aside * mean, aside * meanSlope + slope * mean, slope * meanSlope};
    for (std::size_t k = 0; k < load.size(); ++k) slab.load_[k] += span.sign * span.side.stiffness * load[k];
}

void SlabSweep::descend(std::size_t first, std::size_t end, const Spans& candidates, Slab slab,
                        const std::function<void(const Slab&, double)>& visit) {
    slab.width_ = startingAt(slab.width_, levels_[first] - slab.low);
    slab.load_ = startingAt(slab.load_, levels_[first] - slab.low);
    slab.low = levels_[first];
    slab.high = levels_[end];
    Spans partial;
    for (const Slab::Span* span : candidates) {
        if (span->end <= first || span->first >= end) continue;
        if (span->first > first || span->end < end) partial.push_back(span);
        else if (span->side.curve->isLine()) addStraight(slab, *span);
        else slab.curved_.push_back(span);
    }
    if (end - first > 1) {
        descend(first, (first + end) / 2, partial, slab, visit);
        descend((first + end) / 2, end, partial, std::move(slab), visit);
        return;
    }
    checkCancelled();
    slab.index_ = first;
    slab.flowAtLow_ = flow_;
    // What is material on one side of the level only is boundary there.
    visit(slab, (widthBelow_ + slab.widthAt(slab.low) - ledges_[first]) / 2);
    flow_ = slab.flowAt(slab.high);
    widthBelow_ = slab.widthAt(slab.high);
}

}  // namespace gyradius::bending
