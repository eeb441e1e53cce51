// The load is a polynomial between any two breaks. Integrating it four times gives the shear force, the moment, the
// slope and the deflection, and each has its extremes at the breaks or at the roots of its derivative.
#include "core/topics/beam/statics.h"

#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"

namespace gyradius::beam {
namespace {

std::vector<Reaction> reactionsOf(const Span& span) {
    const auto momentAbout = [&](double x) {
        double clockwise = 0;
        for (const PlacedLoad& load : span.loads) clockwise += load.turn + load.force * (load.from - x);
        return clockwise;
    };
    const double a = span.supports[0].at;
    if (span.supports.size() == 2) {
        const double b = span.supports[1].at;
        return {{momentAbout(b) / (a - b)}, {momentAbout(a) / (b - a)}};
    }
    double total = 0;
    for (const PlacedLoad& load : span.loads) total += load.force;
    return {{total, momentAbout(a)}};
}

/// Adds up the pieces over the stretches from `first` to before `last`, and appends the sums. Halving keeps the work
/// near n log n however the loads overlap. A running sum would be quicker still, but a steep load would leave its
/// rounding behind when it was taken off again.
void addUpLoads(const std::vector<double>& breaks, std::size_t first, std::size_t last, Polynomial sum,
                const std::vector<const LoadPiece*>& pieces, std::vector<Polynomial>& sums) {
    const double from = breaks[first];
    const double to = breaks[last];
    std::vector<const LoadPiece*> partial;
    for (const LoadPiece* piece : pieces) {
        const double width = piece->to - piece->from;
        if (piece->from <= from && piece->to >= to)
            sum += piece->intensity.between((from - piece->from) / width, (to - piece->from) / width);
        else if (piece->from < to && piece->to > from) partial.push_back(piece);
    }
    if (last == first + 1) return sums.push_back(std::move(sum));
    const std::size_t middle = (first + last) / 2;
    const double share = (breaks[middle] - from) / (to - from);
    addUpLoads(breaks, first, middle, sum.between(0, share), partial, sums);
    addUpLoads(breaks, middle, last, sum.between(share, 1), partial, sums);
}

Diagram loadDiagramOf(const Span& span) {
    Diagram diagram{span.points};
    std::vector<const LoadPiece*> pieces;
    for (const PlacedLoad& load : span.loads) {
        for (const LoadPiece& piece : load.pieces) {
            pieces.push_back(&piece);
            if (piece.to != load.to) diagram.breaks.push_back(piece.to);
        }
    }
    std::ranges::sort(diagram.breaks);
    diagram.breaks.erase(std::unique(diagram.breaks.begin(), diagram.breaks.end()), diagram.breaks.end());
    addUpLoads(diagram.breaks, 0, diagram.breaks.size() - 1, {}, pieces, diagram.curves);
    return diagram;
}

/// The running integral of `rate` times `sign`, which also jumps by so much at each break.
Diagram integralOf(const Diagram& rate, double sign, const std::vector<double>& jumps) {
    checkCancelled();
    Diagram diagram{rate.breaks};
    diagram.curves.reserve(rate.curves.size());
    double value = 0;
    for (std::size_t i = 0; i < rate.curves.size(); ++i) {
        diagram.curves.push_back(
            rate.curves[i].integral(sign * (rate.breaks[i + 1] - rate.breaks[i]), value + jumps[i]));
        value = diagram.curves.back()(1);
    }
    return diagram;
}

/// EI v'' = M, with no deflection at a support and no slope at a fixed one.
Diagram elasticCurveOf(const Diagram& moment, const Span& span) {
    const std::vector<double> none(moment.breaks.size());
    const Diagram slope = integralOf(moment, 1, none);
    Diagram curve = integralOf(slope, 1, none);
    const double a = span.supports.front().at;
    const double b = span.supports.back().at;
    const double lift = curve.at(a);
    const double tilt = span.supports.size() == 1 ? slope.at(a) : (curve.at(b) - lift) / (b - a);
    for (std::size_t i = 0; i < curve.curves.size(); ++i)
        curve.curves[i] += {{-lift - tilt * (curve.breaks[i] - a), -tilt * (curve.breaks[i + 1] - curve.breaks[i])}};
    return curve;
}

void addPlace(std::vector<std::array<double, 2>>& places, std::array<double, 2> next) {
    if (!places.empty() && next[0] <= places.back()[1]) places.back()[1] = std::max(places.back()[1], next[1]);
    else places.push_back(next);
}

void findExtremes(Diagram& diagram, double scale) {
    diagram.noise = tolerances::roundingNoise * scale;
    std::vector<std::pair<std::array<double, 2>, double>> candidates;
    const std::vector<double> turns = diagram.turningPoints();
    auto turn = turns.begin();
    for (std::size_t i = 0; i < diagram.curves.size(); ++i) {
        const Polynomial& curve = diagram.curves[i];
        const double from = diagram.breaks[i];
        const double to = diagram.breaks[i + 1];
        // A sliver, such as a narrow panel, varies little without being level.
        const bool level = curve.variation() * diagram.breaks.back() <= diagram.noise * (to - from);
        candidates.push_back({{from, level ? to : from}, curve(0)});
        for (; turn != turns.end() && *turn < to; ++turn)
            candidates.push_back({{*turn, *turn}, curve((*turn - from) / (to - from))});
        candidates.push_back({{to, to}, curve(1)});
    }
    const auto [low, high] = std::ranges::minmax(candidates, {}, [](const auto& each) { return each.second; });
    for (const auto& [place, value] : candidates) {
        if (value >= high.second - diagram.noise) addPlace(diagram.highest.places, place);
        if (value <= low.second + diagram.noise) addPlace(diagram.lowest.places, place);
    }
    if (diagram.highest.places.empty() || diagram.lowest.places.empty() || !std::isfinite(scale))
        refuseKey("beam", Code::TooLarge, {numberText(limits::largest)});
    diagram.highest.value = diagram.cleaned(high.second);
    diagram.lowest.value = diagram.cleaned(low.second);
}

}  // namespace

Extreme Extreme::larger(const Extreme& first, const Extreme& second) {
    const double excess = std::abs(first.value) - std::abs(second.value);
    if (std::abs(excess) > tolerances::sameValue * std::abs(first.value)) return excess > 0 ? first : second;
    std::vector<std::array<double, 2>> places;
    std::ranges::merge(first.places, second.places, std::back_inserter(places));
    Extreme both{first.value};
    for (const std::array<double, 2>& place : places) addPlace(both.places, place);
    return both;
}

std::array<double, 2> Diagram::sidesAt(double x) const {
    const auto valueBefore = [&](std::vector<double>::const_iterator end) {
        const double value =
            curves[static_cast<std::size_t>(end - breaks.begin()) - 1]((x - end[-1]) / (*end - end[-1]));
        return noise > 0 ? cleaned(value) : value;
    };
    return {valueBefore(std::lower_bound(breaks.begin() + 1, breaks.end() - 1, x)),
            valueBefore(std::upper_bound(breaks.begin() + 1, breaks.end() - 1, x))};
}

double Diagram::at(double x) const {
    const auto [left, right] = sidesAt(x);
    return std::abs(right) > std::abs(left) + noise ? right : left;
}

std::vector<double> Diagram::turningPoints() const {
    std::vector<double> places;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const Polynomial& curve = curves[i];
        for (const double t : curve.derivative().roots()) {
            // Where it levels off at a break, rounding puts a root just beside that.
            if (std::abs(curve(t) - curve(t < 0.5 ? 0 : 1)) > noise)
                places.push_back(tidy(breaks[i] + t * (breaks[i + 1] - breaks[i]), breaks.back()));
        }
    }
    return places;
}

double Diagram::cleaned(double value) const {
    return std::abs(value) <= noise ? 0 : tidy(value);
}

Statics Statics::of(const Span& span) {
    Statics statics{reactionsOf(span)};
    const Diagram load = loadDiagramOf(span);
    std::vector<double> forces(load.breaks.size());
    std::vector<double> couples(load.breaks.size());
    double scale = 0;  // A force, beside which the others may be mere rounding.
    const auto apply = [&](double x, double upward, double clockwise) {
        const auto index = static_cast<std::size_t>(std::ranges::lower_bound(load.breaks, x) - load.breaks.begin());
        forces[index] += upward;
        couples[index] += clockwise;
    };
    for (const PlacedLoad& each : span.loads) {
        if (each.kind != Load::Kind::Distributed) apply(each.from, -each.force, each.turn);
        scale += std::abs(each.force) + std::abs(each.turn) / span.length;
    }
    for (std::size_t i = 0; i < span.supports.size(); ++i) {
        apply(span.supports[i].at, statics.reactions[i].force, -statics.reactions[i].couple);
        scale = std::max(scale, std::abs(statics.reactions[i].force));
    }
    for (std::size_t i = 0; i < load.curves.size(); ++i)
        scale = std::max(scale, load.curves[i].variation() * (load.breaks[i + 1] - load.breaks[i]));
    statics.shear = integralOf(load, -1, forces);
    statics.moment = integralOf(statics.shear, 1, couples);
    statics.elasticCurve = elasticCurveOf(statics.moment, span);
    findExtremes(statics.shear, scale);
    findExtremes(statics.moment, scale * span.length);
    // A beam deflects by about a hundredth of its load times the cube of its length.
    findExtremes(statics.elasticCurve, scale * std::pow(span.length, 3) / 100);
    for (Reaction& reaction : statics.reactions)
        reaction = {statics.shear.cleaned(reaction.force), statics.moment.cleaned(reaction.couple)};
    return statics;
}

}  // namespace gyradius::beam
