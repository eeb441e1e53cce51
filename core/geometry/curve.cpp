// Points, tangents and projections of curves. An arc has a rational parametrisation by its chord and bulge, which stays
// accurate as it flattens. Other curves use bracketed root finding. Containment is by the winding number.

#include "core/geometry/curve.h"

#include "core/geometry/numeric.h"

#include <map>

namespace gyradius {
namespace {

/// The first step in from the end of a span, relative to its range: a few roundings.
constexpr double leastNudge = 1e-15;
/// Of a unit tangent. A smaller component is rounding, and its sign shows no extremum.
constexpr double leastTangentComponent = 1e-14;

class UnitCircle final : public Path {
public:
    Jet at(double t) const override {
        const Point p{std::cos(t), std::sin(t)};
        return {p, leftOf(p), -p};
    }
};

Point complexProduct(Point a, Point b) {
    return a * b.x + leftOf(a) * b.y;
}

double parameterAt(const PathSpan& span, double s) {
    return s == 1 ? span.to : span.from + s * (span.to - span.from);
}

/// Just inside an end, where a kink or a vertical tangent leaves the derivative itself undefined.
Point tangentInside(const PathSpan& span, double s) {
    const double range = span.to - span.from;
    const double t = parameterAt(span, s);
    const double least = std::max(leastNudge, 8 * epsilon * std::abs(t / range));
    for (double nudge = least; nudge < 0.1; nudge *= 32) {
        const Point velocity = span.at(t + (s < 0.5 ? nudge : -nudge) * range).velocity;
        if (const double speed = norm(velocity); std::isfinite(speed) && speed > 0)
            return velocity / std::copysign(speed, range);
    }
    return normalised(span.at(span.to).point - span.at(span.from).point);
}

/// The parameters at which a curve has a horizontal or vertical tangent, in order.
struct Extrema {
    std::array<double, 4> s{};
    std::size_t count = 0;

    void add(double value) {
        // Of the parameter. An extremum this near an end overshoots it by about margin², which is below rounding.
        constexpr double margin = 1e-8;
        if (!(value > margin && value < 1 - margin)) return;
        std::size_t place = count++;
        for (; place > 0 && s[place - 1] > value; --place) s[place] = s[place - 1];
        s[place] = value;
    }
};

Extrema extremaOf(const Curve& curve) {
    Extrema extrema;
    if (curve.isArc()) {
        const Point chord = normalised(curve.end - curve.start);
        for (const Point heading : {Point{1, 0}, Point{0, 1}, Point{-1, 0}, Point{0, -1}}) {
            const double sine = cross(heading, chord);
            const double cosine = dot(heading, chord);
            const double halfTangent = cosine >= 0 ? sine / (1 + cosine) : (1 - cosine) / sine;
            extrema.add((1 - halfTangent / curve.bulge) / 2);
        }
        return extrema;
    }
    const Point first = curve.tangentAt(0);
    const Point last = curve.tangentAt(1);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const double a = along(first, axis);
        const double b = along(last, axis);
        if (oppositeSigns(a, b) && std::min(std::abs(a), std::abs(b)) > leastTangentComponent)
            extrema.add(findRoot([&](double s) { return along(curve.tangentAt(s), axis); }, 0, 1, a, b));
    }
    return extrema;
}

void appendStretchedArc(Outline& outline, const Curve& arc, const Frame& frame) {
    const Point spoke = arc.start - arc.centre();
    const Frame ellipse = frame * Frame{spoke, leftOf(spoke), arc.centre()};
    const double sweep = 4 * std::atan(arc.bulge);
    // Short spans, because stretching can widen the turn of each.
    constexpr int count = 16;
    for (int i = 0; i < count; ++i) {
        Curve curve = Curve::of({unitCircle(), ellipse, sweep * i / count, sweep * (i + 1) / count});
        if (i == 0) curve.start = frame(arc.start);
        if (i == count - 1) curve.end = frame(arc.end);
        outline.push_back(curve);
    }
}

}  // namespace

const std::shared_ptr<const Path>& unitCircle() {
    static const std::shared_ptr<const Path> circle = std::make_shared<UnitCircle>();
    return circle;
}

Jet PathSpan::at(double t) const {
    const Jet jet = path->at(t);
    return {frame(jet.point), frame.turn(jet.velocity), frame.turn(jet.acceleration)};
}

Curve Curve::of(const PathSpan& span) {
    return {span.at(span.from).point, span.at(span.to).point, 0, std::make_shared<PathSpan>(span)};
}

// An arc is the Moebius map start + chord s (1 - ib) / (1 + im), with m = b (1 - 2s). It needs no trigonometry and
// becomes the line as the bulge b goes to zero.
Point Curve::pointAt(double s) const {
    if (s == 0 || s == 1) return s == 0 ? start : end;
    if (span) return span->at(parameterAt(*span, s)).point;
    if (bulge == 0) return start + (end - start) * s;
    const double m = bulge * (1 - 2 * s);
    return start + complexProduct(end - start, Point{1 - bulge * m, -bulge - m} * (s / (1 + m * m)));
}

Point Curve::tangentAt(double s) const {
    if (span) return headingAt(s).velocity;
    const double m = bulge * (1 - 2 * s);
    return complexProduct(normalised(end - start), Point{1 - m * m, -2 * m} / (1 + m * m));
}

Jet Curve::headingAt(double s) const {
    if (!span) return {pointAt(s), tangentAt(s)};
    if (s == 0 || s == 1) return {pointAt(s), tangentInside(*span, s)};
    const Jet jet = span->at(parameterAt(*span, s));
    const double speed = norm(jet.velocity);
    if (!std::isfinite(speed) || speed == 0) return {jet.point, tangentInside(*span, s)};
    return {jet.point, jet.velocity / std::copysign(speed, span->to - span->from)};
}

Curve Curve::part(double from, double to) const {
    return part(from, to, pointAt(from), pointAt(to));
}

Curve Curve::part(double from, double to, Point first, Point last) const {
    if (isLine() || (from == 0 && to == 1)) return {first, last, bulge, span};
    if (span) {
        const PathSpan shorter{span->path, span->frame, parameterAt(*span, from), parameterAt(*span, to)};
        return {first, last, 0, std::make_shared<PathSpan>(shorter)};
    }
    const Point half{1 + bulge * bulge * (1 - 2 * from) * (1 - 2 * to), 2 * bulge * (to - from)};
    return {first, last, half.x >= 0 ? half.y / (norm(half) + half.x) : (norm(half) - half.x) / half.y};
}

Curve Curve::reversed() const {
    if (!span) return {end, start, -bulge};
    return {end, start, 0, std::make_shared<PathSpan>(PathSpan{span->path, span->frame, span->to, span->from})};
}

double Curve::curvature() const {
    return bulge == 0 ? 0 : 4 * bulge / ((1 + bulge * bulge) * distance(start, end));
}

Point Curve::centre() const {
    return midpoint(start, end) + leftOf(end - start) * ((1 - bulge * bulge) / (4 * bulge));
}

void appendTransformed(Outline& outline, const Curve& curve, const Frame& frame) {
    if (curve.isArc() && !frame.keepsCircles()) {
        appendStretchedArc(outline, curve, frame);
        return;
    }
    Curve result{frame(curve.start), frame(curve.end), frame.determinant() < 0 ? -curve.bulge : curve.bulge};
    if (curve.span) {
        const PathSpan& span = *curve.span;
        result.span = std::make_shared<PathSpan>(PathSpan{span.path, frame * span.frame, span.from, span.to});
    }
    outline.push_back(std::move(result));
}

Outline transformed(const Outline& outline, const Frame& frame) {
    Outline result;
    result.reserve(outline.size());
    for (const Curve& curve : outline) appendTransformed(result, curve, frame);
    if (frame.determinant() < 0) return reversed(result);
    return result;
}

Outline reversed(const Outline& outline) {
    Outline result;
    result.reserve(outline.size());
    for (auto curve = outline.rbegin(); curve != outline.rend(); ++curve) result.push_back(curve->reversed());
    return result;
}

void appendMonotone(Outline& outline, const Curve& curve) {
    if (curve.isLine()) {
        outline.push_back(curve);
        return;
    }
    const Extrema extrema = extremaOf(curve);
    double from = 0;
    Point first = curve.start;
    for (std::size_t i = 0; i <= extrema.count; ++i) {
        const double to = i < extrema.count ? extrema.s[i] : 1;
        const Point last = curve.pointAt(to);
        outline.push_back(curve.part(from, to, first, last));
        from = to;
        first = last;
    }
}

Outline monotone(const Outline& outline) {
    Outline result;
    result.reserve(outline.size());
    for (const Curve& curve : outline) appendMonotone(result, curve);
    return result;
}

Box boundsOf(const Outline& outline) {
    Box box;
    for (const Curve& curve : outline) {
        box.add(Box::around(curve.start, curve.end));
        if (curve.isLine()) continue;
        const Extrema extrema = extremaOf(curve);
        for (std::size_t i = 0; i < extrema.count; ++i) box.add(curve.pointAt(extrema.s[i]));
    }
    return box;
}

std::vector<std::span<const Curve>> chainsOf(const Outline& outline) {
    std::vector<std::span<const Curve>> chains;
    std::size_t first = 0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        if (i + 1 == outline.size() || outline[i].end == outline[first].start ||
            outline[i].end != outline[i + 1].start) {
            chains.emplace_back(&outline[first], i + 1 - first);
            first = i + 1;
        }
    }
    return chains;
}

Outline chained(const Outline& curves) {
    Outline result;
    result.reserve(curves.size());
    std::multimap<std::pair<double, double>, const Curve*> loose;
    for (const auto chain : chainsOf(curves)) {
        if (chain.front().start == chain.back().end) {
            result.insert(result.end(), chain.begin(), chain.end());
            continue;
        }
        for (const Curve& curve : chain) loose.insert({{curve.start.x, curve.start.y}, &curve});
    }
    while (!loose.empty()) {
        for (auto next = loose.begin(); next != loose.end();) {
            result.push_back(*next->second);
            loose.erase(next);
            next = loose.find({result.back().end.x, result.back().end.y});
        }
    }
    return result;
}

Foot nearest(const Curve& curve, Point p) {
    const auto nearerEnd = [&] {
        const double first = distance(curve.start, p);
        const double last = distance(curve.end, p);
        return first <= last ? Foot{0, first} : Foot{1, last};
    };
    if (curve.span) {
        const auto ahead = [&](double s) {
            const Jet jet = curve.headingAt(s);
            return dot(jet.point - p, jet.velocity);
        };
        const double first = ahead(0);
        const double last = ahead(1);
        if (first >= 0 || last <= 0) return nearerEnd();
        const double s = findRoot(ahead, 0, 1, first, last);
        const Jet jet = curve.headingAt(s);
        // Measured across the tangent: where a graph is vertical, its parameter cannot reach every point along it.
        return {s, std::abs(cross(jet.velocity, p - jet.point))};
    }
    const double length = distance(curve.start, curve.end);
    if (length == 0) return nearerEnd();
    const Point chord = (curve.end - curve.start) / length;
    const Point offset = p - curve.pointAt(0.5);
    const double reach = 4 / ((1 + curve.bulge * curve.bulge) * length);
    const double k = reach * curve.bulge;
    const Point spoke{1 - k * cross(chord, offset), k * dot(chord, offset)};
    const double s = (1 + reach * dot(chord, offset) / (norm(spoke) + spoke.x)) / 2;
    if (!(s > 0 && s < 1)) return nearerEnd();
    return {s, distance(curve.pointAt(s), p)};
}

LevelPoint atLevel(const Curve& curve, Point normal, double level) {
    const double first = dot(normal, curve.start) - level;
    const double last = dot(normal, curve.end) - level;
    if (!oppositeSigns(first, last)) {
        const double s = std::abs(first) <= std::abs(last) ? 0 : 1;
        return {s, curve.pointAt(s), curve.tangentAt(s)};
    }
    const double s = curve.isLine()
                         ? first / (first - last)
                         : findRoot([&](double t) { return dot(normal, curve.pointAt(t)) - level; }, 0, 1, first, last);
    const Jet jet = curve.headingAt(s);
    // The last step is along the tangent, for the reason given in nearest().
    const double rate = dot(normal, jet.velocity);
    const double slide = std::abs(rate) > 0.1 ? (level - dot(normal, jet.point)) / rate : 0;
    return {s, jet.point + jet.velocity * slide, jet.velocity};
}

int rayCrossing(const Curve& curve, Point p, Axis axis) {
    const Axis other = across(axis);
    const double level = along(p, other);
    const bool rising = along(curve.end, other) > level;
    if ((along(curve.start, other) > level) == rising) return 0;
    const double first = along(curve.start, axis);
    const double last = along(curve.end, axis);
    const double from = along(p, axis);
    if (std::max(first, last) <= from) return 0;
    if (std::min(first, last) <= from && along(atLevel(curve, unitAlong(other), level).point, axis) <= from) return 0;
    return rising == (axis == Axis::X) ? 1 : -1;
}

bool encloses(const Outline& outline, Point p) {
    int winding = 0;
    for (const Curve& curve : monotone(outline)) winding += rayCrossing(curve, p, Axis::X);
    return winding != 0;
}

}  // namespace gyradius
