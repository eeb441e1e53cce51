// Transverse shear by Jourawski's formula, VQ/(I t), for any axes and several materials. The width is smooth between
// the levels of the corners, so each such slab is sampled, and its maxima are found as roots of the stress's slope.

#include "core/topics/bending/shear.h"

#include "core/geometry/numeric.h"
#include "core/support/progress.h"

#include <algorithm>

namespace gyradius::bending {
namespace {

/// The number of levels times the number of curves, which the time of the scan grows with.
constexpr double mostShearWork = 4e7;
/// Relative to the force over the depth. A smaller shear flow is zero, as at a free edge, where the width may be zero
/// too.
constexpr double negligibleFlow = 1e-9;
/// In overlay tolerances, like the next two. Corners whose levels are this close start one slab.
constexpr double sameLevel = 8;
/// An edge this near to a cut lies along it. It exceeds `sameLevel`, so that it covers every merged corner.
constexpr double edgeOnCut = 10;
/// A narrower width is a point of contact, which carries no flow.
constexpr double leastWidth = 100;

/// The material between two neighbouring levels of corners, where its width changes smoothly.
class Slab {
public:
    Slab(const Shear& shear, const Results& results, Axis axis, double low, double high)
        : shear_(shear), results_(results), axis_(axis), middle_((low + high) / 2) {
        std::ranges::copy_if(results.region.overlay.boundary, std::back_inserter(sides_),
                             [&](const Curve& curve) { return crosses(curve); });
    }

    double widthAt(double level) const {
        return sumOver(sides_, level, [&](const LevelPoint& at) { return along(at.point, across(axis_)); });
    }

    /// q' t - q t', for the shear flow q and the width t. It has the sign of the slope of the stress q/t.
    double slopeAt(double level) const {
        const auto* transformed = results_.answers.find<Transformed>();
        const Point centroid = (transformed != nullptr ? transformed->properties : areaOf(results_)).localCentroid;
        const auto load = [&](const LevelPoint& at) {
            const Point arm = at.point - centroid;
            const double aside = along(arm, across(axis_));
            return aside *
                   (along(shear_.rate, axis_) * along(arm, axis_) + along(shear_.rate, across(axis_)) * aside / 2);
        };
        double flowDecrease = transformed != nullptr ? 0 : sumOver(sides_, level, load);
        for (const Transformed::Material& material : results_.answers.get<Transformed>().materials)
            flowDecrease += material.ratio * sumOver(material.outline, level, load);
        const double widening = sumOver(sides_, level, [&](const LevelPoint& at) {
            return along(at.tangent, across(axis_)) / along(at.tangent, axis_);
        });
        return -flowDecrease * widthAt(level) - shear_.flowAt(results_, axis_, level) * widening;
    }

private:
    bool crosses(const Curve& curve) const {
        return (along(curve.start, axis_) > middle_) != (along(curve.end, axis_) > middle_);
    }

    /// The values at the far ends of the chords, less those at the near ends.
    template <class Term>
    double sumOver(const Outline& outline, double level, const Term& term) const {
        double sum = 0;
        for (const Curve& curve : outline) {
            const bool far = (along(curve.end, axis_) > middle_) == (axis_ == Axis::Y);
            if (crosses(curve)) sum += (far ? 1 : -1) * term(atLevel(curve, unitAlong(axis_), level));
        }
        return sum;
    }

    const Shear& shear_;
    const Results& results_;
    Axis axis_;
    double middle_;
    Outline sides_;
};

std::vector<double> levelsOf(const Results& results, Axis axis) {
    const Overlay& overlay = results.region.overlay;
    std::vector<double> levels;
    for (const Curve& curve : overlay.boundary) levels.push_back(along(curve.start, axis));
    for (const Overlay::Seam& seam : overlay.seams)
        levels.insert(levels.end(), {along(seam.curve.start, axis), along(seam.curve.end, axis)});
    std::ranges::sort(levels);
    levels.erase(std::unique(levels.begin(), levels.end(),
                             [&](double a, double b) { return b - a <= sameLevel * overlay.tolerance; }),
                 levels.end());
    if (static_cast<double>(levels.size() * overlay.boundary.size()) > mostShearWork)
        throw Unanswerable(Diagnostic::of(words::shearTooIntricate));
    return levels;
}

Shear profileAlong(Shear shear, const Results& results, Axis axis) {
    const Region& region = results.region;
    const std::vector<double> levels = levelsOf(results, axis);
    const double depth = levels.back() - levels.front();
    const double offset = along(region.origin, axis);
    shear.axis = axis;
    const auto stressAt = [&](double level, double width) {
        const double flow = shear.flowAt(results, axis, level);
        if (std::abs(flow) * depth < negligibleFlow * norm(shear.force)) return 0.0;
        if (width <= leastWidth * region.overlay.tolerance)
            throw Unanswerable(Diagnostic::of(
                words::shearUnjoined,
                areaOf(results).centroid + unitAlong(axis) * (level + offset - along(areaOf(results).centroid, axis))));
        if (std::abs(flow / width) > shear.greatest * (1 + tolerances::roundingNoise))
            std::tie(shear.greatest, shear.level) = std::pair(std::abs(flow / width), level);
        return flow / width;
    };
    const auto joinedAt = [&](double level) {
        return chordsAt(region.overlay.boundary, axis, level, edgeOnCut * region.overlay.tolerance, OnEdge::BothSides);
    };
    for (std::size_t i = 0; i + 1 < levels.size(); ++i) {
        checkCancelled();
        // At a step, only the width that joins its two sides carries the flow.
        double joining = 0;
        for (const Chord& chord : joinedAt(levels[i])) joining += chord.high - chord.low;
        shear.diagram.push_back({stressAt(levels[i], joining), levels[i] + offset});
        const Slab slab(shear, results, axis, levels[i], levels[i + 1]);
        const double height = levels[i + 1] - levels[i];
        const int steps = std::max(levels.size() > 200 ? 2 : 6, static_cast<int>(48 * height / depth));
        Point before;
        for (int k = 0; k <= steps; ++k) {
            const double level = k == steps ? levels[i + 1] : levels[i] + height * k / steps;
            shear.diagram.push_back({stressAt(level, slab.widthAt(level)), level + offset});
            const double within = std::clamp(level, levels[i] + tolerances::endOfRange * height,
                                             levels[i + 1] - tolerances::endOfRange * height);
            const Point now{within, slab.slopeAt(within)};
            if (k > 0 && oppositeSigns(before.y, now.y)) {
                const double extremum =
                    findRoot([&](double place) { return slab.slopeAt(place); }, before.x, now.x, before.y, now.y);
                // Where a nearby sample ties with the exact maximum, report the level of the exact one.
                if (std::abs(stressAt(extremum, slab.widthAt(extremum))) >=
                        shear.greatest * (1 - tolerances::roundingNoise) &&
                    std::abs(extremum - shear.level) < height / steps)
                    shear.level = extremum;
            }
            before = now;
        }
    }
    shear.chords = joinedAt(shear.level);
    shear.level = tidy(shear.level + offset, depth);
    return shear;
}

}  // namespace

Shear Shear::of(Point force, const Results& results) {
    const auto* transformed = results.answers.find<Transformed>();
    const Principal& principal = (transformed != nullptr ? transformed->properties : areaOf(results)).principal;
    const Frame axes = Frame::placed({}, principal.angle);
    const Point own = axes.inverse().turn(force);
    const Shear shear{force, axes.turn({own.x / principal.i2, own.y / principal.i1})};
    Shear found = profileAlong(shear, results, force.y != 0 || force.x == 0 ? Axis::Y : Axis::X);
    if (force.x == 0 || force.y == 0) return found;
    Shear other = profileAlong(shear, results, Axis::X);
    return other.greatest > found.greatest * (1 + tolerances::roundingNoise) ? other : found;
}

double Shear::flowAt(const Results& results, Axis across, double place) const {
    const auto* transformed = results.answers.find<Transformed>();
    const Point centroid = (transformed != nullptr ? transformed->properties : areaOf(results)).localCentroid;
    Moments beyond = transformed != nullptr ? Moments{} : momentsBeyond(results.region.overlay.boundary, across, place);
    for (const Transformed::Material& material : results.answers.get<Transformed>().materials)
        beyond += momentsBeyond(material.outline, across, place) * material.ratio;
    const Point moments = Point{beyond.first(Axis::X), beyond.first(Axis::Y)} +
                          (unitAlong(across) * place - centroid) * static_cast<double>(beyond.area);
    return dot(rate, moments);
}

}  // namespace gyradius::bending
