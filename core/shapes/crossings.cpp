// The crossings of two graphs. Their difference is sampled, on a geometric grid if the range is unknown, and each
// change of sign is bisected. The minima of its magnitude are sampled too, so that a tangency is found.

#include "core/shapes/crossings.h"

#include "core/diagnostics/diagnostic.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"

namespace gyradius {
namespace {

using Difference = std::function<double(double)>;

constexpr std::size_t mostCrossings = 8;
/// A safety limit. Except near zero, bisection reaches neighbouring doubles in about 53 steps.
constexpr int mostBisections = 200;
/// Crossings this close are one, relative to their place. A double root is known to only half its digits.
constexpr double sameCrossing = 1e-6;
/// The same at zero. Absolute.
constexpr double sameCrossingAtZero = 1e-12;
/// The gap that may be left at a root, relative to its change across the bracket. More is left at a pole or a jump.
constexpr double rootResidual = 1e-6;
/// The gap that counts as contact where a square root's domain ends, relative to the place: the root of its rounding.
constexpr double domainEndGap = 1e-7;
/// Relative to the range. The search for an inner crossing keeps this far from the ends, where the curves often meet.
constexpr double endMargin = 1e-5;

/// By bisection, the last number from `inside` towards `outside` that passes the test.
double lastPassing(double inside, double outside, const std::function<bool(double)>& passes) {
    for (int step = 0; step < mostBisections; ++step) {
        const double middle = (inside + outside) / 2;
        if (middle == inside || middle == outside) break;
        (passes(middle) ? inside : outside) = middle;
    }
    return inside;
}

/// Two per cent apart, from a millionth to some millions on both sides of zero.
std::vector<double> searchPlaces() {
    std::vector<double> places{0};
    for (int step = -20 * 32; step <= 24 * 32; ++step)
        places.insert(places.end(), {std::exp2(step / 32.0), -std::exp2(step / 32.0)});
    std::sort(places.begin(), places.end());
    return places;
}

/// Adds the places that even steps would pass over: the ends of the domain, and the minima of |gap|.
void addCriticalPlaces(std::vector<double>& places, const Difference& gap, const Difference& slope) {
    std::vector<double> values;
    for (const double t : places) values.push_back(gap(t));
    for (std::size_t i = 1; i + 1 < values.size(); ++i) {
        if (!std::isfinite(values[i])) continue;
        for (const std::size_t next : {i - 1, i + 1}) {
            if (!std::isfinite(values[next]))
                places.push_back(lastPassing(places[i], places[next], [&](double t) { return std::isfinite(gap(t)); }));
        }
        if (std::abs(values[i]) < std::abs(values[i - 1]) && std::abs(values[i]) <= std::abs(values[i + 1]))
            places.push_back(
                lastPassing(places[i - 1], places[i + 1], [&](double t) { return slope(t) * values[i] < 0; }));
    }
    std::sort(places.begin(), places.end());
}

/// Where the two meet or cross, in order.
std::vector<double> meetingsOf(const Function& f, const Function& g, std::vector<double> places) {
    checkCancelled();
    const Difference gap = [&](double t) { return f(t) - g(t); };
    addCriticalPlaces(places, gap, [&](double t) { return f.taylorAt(t).slope - g.taylorAt(t).slope; });
    std::vector<double> meetings;
    const auto note = [&](double t) {
        if (const double round = tidy(t, 100 * std::abs(t)); std::isfinite(gap(round))) t = round;
        if (meetings.empty() || t - meetings.back() > sameCrossing * std::abs(t) + sameCrossingAtZero)
            meetings.push_back(t);
    };
    double last = std::nan("");
    for (std::size_t i = 0; i < places.size() && meetings.size() <= mostCrossings; ++i) {
        const double t = places[i];
        const double here = gap(t);
        // Where the domain of a square root ends, an error e in t makes an error of √e in the gap.
        const bool ends = !std::isfinite(gap(t * (1 + tolerances::arithmeticNoise))) ||
                          !std::isfinite(gap(t * (1 - tolerances::arithmeticNoise)));
        const double touch = tolerances::arithmeticNoise * std::fmin(std::abs(gap(1.02 * t)), std::abs(gap(0.98 * t)));
        if (last * here < 0 && std::isfinite(last - here)) {
            const double root = lastPassing(places[i - 1], t, [&](double s) { return gap(s) * last > 0; });
            if (std::abs(gap(root)) <= rootResidual * std::abs(here - last)) note(root);  // Or else it is a pole.
        }
        if (std::isfinite(here) && std::abs(here) <= (ends ? domainEndGap * std::abs(t) : 0) +
                                                         8 * epsilon * std::abs(f(t)) + std::fmax(touch, 0))
            note(t);
        last = here;
    }
    return meetings;
}

}  // namespace

void runToCrossings(Figure& figure) {
    const double from = figure["from"];
    const double to = figure["to"];
    static const std::vector<double> even = searchPlaces();
    std::vector<double> places = even;
    for (const Function& graph : figure.graphs) {
        std::vector<Function> guards = graph.cornerGuards();
        guards.resize(std::min<std::size_t>(guards.size(), 8));
        for (const Function& guard : guards) {
            const std::vector<double> corners = meetingsOf(guard, Function(), even);
            for (std::size_t i = 0; i < corners.size(); ++i)
                places.insert(places.end(), {corners[i], (corners[i] + corners[i > 0 ? i - 1 : 0]) / 2});
        }
    }
    for (const double end : {from, to}) {
        if (!std::isnan(end)) places.push_back(end);
    }
    std::sort(places.begin(), places.end());
    std::erase_if(places, [&](double t) { return t < from || t > to; });
    // With one end given, the nearest crossing beyond it is meant.
    const bool backwards = !std::isnan(to);
    std::vector<double> meetings = meetingsOf(figure.graphs[0], figure.graphs[1], places);
    const bool endless = meetings.size() > mostCrossings;
    std::erase_if(meetings, [&](double t) {
        return std::abs(t - (backwards ? to : from)) <= tolerances::sameValue * std::abs(t);
    });
    const bool open = std::isnan(from) && std::isnan(to);
    if (meetings.size() < (open ? 2U : 1U) || (endless && std::isnan(from)))
        refuseKey(backwards ? "from" : "to", Code::NoCrossings);
    if (std::isnan(from)) figure.set("from", open ? meetings.front() : meetings.back());
    if (std::isnan(to)) figure.set("to", open ? meetings.back() : meetings.front());
}

std::optional<Point> innerCrossingOf(const Figure& figure) {
    if (figure.graphs.size() != 2) return std::nullopt;
    const Difference gap = [&](double t) { return figure.graphs[0](t) - figure.graphs[1](t); };
    const double from = figure["from"];
    const double width = figure["to"] - from;
    constexpr int steps = 256;
    double place = 0;
    double last = 0;
    for (int i = 0; i <= steps; ++i) {
        const double t = from + width * std::clamp(static_cast<double>(i) / steps, endMargin, 1 - endMargin);
        const double here = gap(t);
        if (!(std::abs(here) > tolerances::roundingNoise * std::abs(figure.graphs[0](t)))) continue;
        if (here * last < 0) {
            const double root =
                tidy(lastPassing(place, t, [&](double s) { return gap(s) * last > 0; }), 100 * std::abs(width));
            const double height = figure.graphs[0](root);
            return figure.variable == Axis::X ? Point{root, height} : Point{height, root};
        }
        place = t;
        last = here;
    }
    return std::nullopt;
}

}  // namespace gyradius
