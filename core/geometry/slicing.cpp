// Scan lines through an area. Chords come from the winding number along the line, and the moments beyond it from
// Green's theorem. Weighted integrals use nested adaptive Gauss-Legendre quadrature over horizontal slabs.

#include "core/geometry/slicing.h"

#include "core/geometry/numeric.h"
#include "core/support/progress.h"

namespace gyradius {
namespace {

/// The error allowed in the integral over y, relative to its value.
constexpr double outerQuadratureError = 1e-11;
/// Likewise along each chord. It is finer, so that the integrand over y looks smooth.
constexpr double innerQuadratureError = 1e-13;
/// A weight that needs more halvings than this is too rough to integrate.
constexpr int halvingsPerSlab = 200'000;

struct Step {
    double at;
    int winding;
};

/// Where the outline crosses the line. Ends count as beyond the line if they are beyond `threshold`.
void appendSteps(std::vector<Step>& steps, const Outline& outline, Axis axis, double level, double threshold) {
    for (const Curve& curve : outline) {
        const bool rising = along(curve.end, axis) > threshold;
        if ((along(curve.start, axis) > threshold) == rising) continue;
        steps.push_back(
            {along(atLevel(curve, unitAlong(axis), level).point, across(axis)), rising == (axis == Axis::X) ? 1 : -1});
    }
}

std::vector<Chord> chordsOf(std::vector<Step>& steps, int leastWinding) {
    std::sort(steps.begin(), steps.end(), [](const Step& a, const Step& b) { return a.at < b.at; });
    std::vector<Chord> chords;
    int winding = 0;
    for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
        winding += steps[i].winding;
        if (winding < leastWinding || steps[i].at == steps[i + 1].at) continue;
        if (!chords.empty() && chords.back().high == steps[i].at) chords.back().high = steps[i + 1].at;
        else chords.push_back({steps[i].at, steps[i + 1].at});
    }
    return chords;
}

/// Integrates a function whose values are Moments, to a relative error in the first of them.
template <class Integrand>
Moments integrate(const Integrand& integrand, double from, double to, double relative, int& budget) {
    const auto estimate = [&](double a, double b) {
        Moments sum;
        for (const GaussNode& node : gaussRule()) sum += integrand(a + node.at * (b - a)) * (node.weight * (b - a));
        return sum;
    };
    const Moments rough = estimate(from, to);
    const auto agree = [&](const Moments& a, const Moments& b) {
        return std::abs(a.area - b.area) <= relative * std::max(rough.area, b.area);
    };
    return refineSum(estimate, agree, from, to, rough, budget);
}

}  // namespace

std::vector<Chord> chordsAt(const Outline& outline, Axis axis, double level, double tolerance, OnEdge rule) {
    std::vector<Step> steps;
    appendSteps(steps, outline, axis, level, level - tolerance);
    appendSteps(steps, outline, axis, level, level + tolerance);
    return chordsOf(steps, rule == OnEdge::EitherSide ? 1 : 2);
}

Moments momentsBeyond(const Outline& outline, Axis axis, double level) {
    // The edges along the cut pass through the new origin, so they sweep nothing and need not be built.
    const Frame toCut = Frame::shift(unitAlong(axis) * -level);
    Moments sum;
    Outline moved;
    for (const Curve& curve : outline) {
        const bool startBeyond = along(curve.start, axis) > level;
        const bool endBeyond = along(curve.end, axis) > level;
        if (!startBeyond && !endBeyond) continue;
        Curve kept = curve;
        if (startBeyond != endBeyond) {
            const LevelPoint cut = atLevel(curve, unitAlong(axis), level);
            if (cut.s == (startBeyond ? 0 : 1)) continue;
            kept =
                startBeyond ? curve.part(0, cut.s, curve.start, cut.point) : curve.part(cut.s, 1, cut.point, curve.end);
        }
        moved.clear();
        appendTransformed(moved, kept, toCut);
        sum += momentsOf(moved);
    }
    return sum;
}

std::optional<Moments> weightedMoments(const Outline& outline, const std::function<double(Point)>& weight) {
    std::vector<double> levels;
    for (const Curve& curve : outline) levels.push_back(curve.start.y);
    std::sort(levels.begin(), levels.end());
    const double thinnest = levels.empty() ? 0 : tolerances::arithmeticNoise * (levels.back() - levels.front());
    Moments total;
    for (std::size_t i = 0; i + 1 < levels.size(); ++i) {
        const double middle = (levels[i] + levels[i + 1]) / 2;
        const double half = (levels[i + 1] - levels[i]) / 2;
        if (half <= thinnest) continue;
        checkCancelled();
        Outline sides;
        std::copy_if(outline.begin(), outline.end(), std::back_inserter(sides),
                     [&](const Curve& curve) { return (curve.start.y > middle) != (curve.end.y > middle); });
        int budget = halvingsPerSlab;
        // With y = middle + half sin(a), a width that opens like a square root becomes smooth.
        const auto row = [&](double angle) {
            const double y = middle + half * std::sin(angle);
            std::vector<Step> steps;
            appendSteps(steps, sides, Axis::Y, y, middle);
            Moments sum;
            for (const Chord& chord : chordsOf(steps, 1))
                sum += integrate(
                    [&](double x) {
                        return Moments{1, x, y, x * x, y * y, x * y} * weight({x, y});
                    },
                    chord.low, chord.high, innerQuadratureError, budget);
            return sum * (half * std::cos(angle));
        };
        total += integrate(row, -pi / 2, pi / 2, outerQuadratureError, budget);
        if (budget < 0) return std::nullopt;
    }
    return total;
}

Point farthest(const Outline& outline, Point heading) {
    const Frame toWorld{normalised(heading), leftOf(normalised(heading)), {}};
    Point best{-infinity, 0};
    for (const Curve& curve : monotone(transformed(outline, toWorld.inverse()))) {
        for (const Point p : {curve.start, curve.end}) best = p.x > best.x ? p : best;
    }
    return toWorld(best);
}

}  // namespace gyradius
