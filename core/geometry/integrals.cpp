// Area and line integrals by Green's theorem. Each curve adds the triangle from the origin to its chord, and the area
// between the chord and itself. That area has a closed form for circles and ellipses, and takes adaptive Gauss-Legendre
// quadrature for other curves.

#include "core/geometry/integrals.h"

#include "core/geometry/numeric.h"

namespace gyradius {
namespace {

/// The halvings allowed for one span. They bound the work where rounding keeps the estimates from agreeing.
constexpr int halvingBudget = 2000;
/// Below this bulge, the closed forms for a circular segment lose too many digits to cancellation.
constexpr double flatBulge = 0.1;
/// In radians. Below this, 1/a - cot a cancels, and three terms of its series are exact to rounding.
constexpr double smallHalfAngle = 0.01;

/// The moments of the triangle from the origin to a and b, before they are divided by 2, 6, 12 or 24. They are then
/// exact where the coordinates are whole numbers.
Moments triangleTerms(Point a, Point b) {
    const Wide ax = a.x;
    const Wide ay = a.y;
    const Wide bx = b.x;
    const Wide by = b.y;
    const Wide twice = ax * (by - ay) - ay * (bx - ax);
    const Wide sumX = ax + bx;
    const Wide sumY = ay + by;
    return {twice,
            twice * sumX,
            twice * sumY,
            twice * (sumX * sumX - ax * bx),
            twice * (sumY * sumY - ay * by),
            twice * (sumX * sumY + ax * ay + bx * by)};
}

Moments dividedOut(const Moments& terms) {
    return {terms.area / 2, terms.x / 6, terms.y / 6, terms.xx / 12, terms.yy / 12, terms.xy / 24};
}

Moments triangleMoments(Point a, Point b) {
    return dividedOut(triangleTerms(a, b));
}

/// Where `Wide` is no wider than a double, this keeps what each addition rounds away, by Knuth's two-sum.
class CompensatedSum {
public:
    void add(const Moments& term) {
        if constexpr (std::numeric_limits<Wide>::digits == std::numeric_limits<double>::digits) {
            for (const auto member :
                 {&Moments::area, &Moments::x, &Moments::y, &Moments::xx, &Moments::yy, &Moments::xy}) {
                const Wide next = sum_.*member + term.*member;
                const Wide taken = next - sum_.*member;
                lost_.*member += (sum_.*member - (next - taken)) + (term.*member - taken);
            }
        }
        sum_ += term;
    }

    Moments total() const { return sum_ + lost_; }

private:
    Moments sum_;
    Moments lost_;
};

/// The area between an arc and its chord, where the chord runs from (-1, 0) to (1, 0).
Moments unitSegment(double bulge) {
    const Wide b = bulge;
    const Wide sine = 2 * b / (1 + b * b);
    const Wide cosine = (1 - b * b) / (1 + b * b);
    Moments result;
    if (std::abs(bulge) < flatBulge) {
        // The closed forms cancel to nothing as the arc flattens, while its depth is then a very smooth function.
        for (const GaussNode& node : gaussRule()) {
            const Wide u = 2 * node.at - 1;
            const Wide depth = (1 - u * u) * sine / (std::sqrt(1 - sine * sine * u * u) + cosine);
            const Wide strip = 2 * node.weight * depth;
            result += {strip, 0, -strip * depth / 2, strip * u * u, strip * depth * depth / 3, 0};
        }
        return result;
    }
    const Wide r2 = 1 / (sine * sine);
    const Wide drop = cosine / sine;  // From the centre to the chord.
    result.area = r2 * (2 * std::atan(b) - sine * cosine);
    result.y = drop * result.area - Wide{2} / 3;
    result.xx = r2 * result.area / 4 - drop * (Wide{1} / 6);
    result.yy = (r2 / 4 + drop * drop) * result.area - drop * (Wide{5} / 6);
    return result;
}

/// Caches the last result, since most arcs are quarter circles.
const Moments& recentUnitSegment(double bulge) {
    thread_local double lastBulge = 0;
    thread_local Moments last;
    if (bulge != lastBulge) last = unitSegment(lastBulge = bulge);
    return last;
}

Moments segmentMoments(Point start, Point end, double bulge) {
    const Point half = (end - start) * 0.5;
    return recentUnitSegment(bulge).under({half, leftOf(half), midpoint(start, end)});
}

/// A sum by quadrature. `closureError` is the same rule's integral of the velocity across the chord, which should be
/// zero. It reveals a sharp bend between the nodes, even when the whole and its halves agree.
template <class Sum>
struct Estimate {
    Sum sum;
    double closureError = 0;

    Estimate operator+(const Estimate& other) const { return {sum + other.sum, closureError + other.closureError}; }
};

/// The chord's exact term plus the quadrature of the sliver beside it. Where a graph turns vertical the quadrature is
/// poor, but the sliver is then next to nothing.
Estimate<Moments> sweptEstimate(const PathSpan& span, double from, double to) {
    const Point first = span.at(from).point;
    const Point last = span.at(to).point;
    Moments sliver;
    double across = 0;
    for (const GaussNode& node : gaussRule()) {
        const Jet jet = span.at(from + node.at * (to - from));
        const Point p = jet.point - first;
        const double fan = cross(p, jet.velocity) * node.weight * (to - from);
        if (!std::isfinite(fan)) continue;
        across += cross(last - first, jet.velocity) * node.weight * (to - from);
        sliver +=
            {fan / 2, fan * p.x / 3, fan * p.y / 3, fan * p.x * p.x / 4, fan * p.y * p.y / 4, fan * p.x * p.y / 4};
    }
    return {triangleMoments(first, last) + sliver.under(Frame::shift(first)), std::abs(across)};
}

/// The area between a span and its chord, in the path's own frame, where its values have their full precision.
Moments sliverMoments(const PathSpan& span) {
    const Point first = span.path->at(span.from).point;
    const Point last = span.path->at(span.to).point;
    if (span.isElliptic()) return segmentMoments(first, last, std::tan((span.to - span.from) / 4));
    const PathSpan local{span.path, Frame::shift(-first), span.from, span.to};
    const Point chord = last - first;
    const Box box = Box::around(first, last);
    const double noise = 2 * epsilon *
                         (std::abs(chord.x) * (std::abs(first.y) + box.height()) +
                          std::abs(chord.y) * (std::abs(first.x) + box.width()));
    const auto estimate = [&](double from, double to) { return sweptEstimate(local, from, to); };
    const auto agree = [&](const Estimate<Moments>& whole, const Estimate<Moments>& halves) {
        const Moments change = whole.sum + halves.sum * -1;
        return std::abs(change.area) <= 8 * noise && std::abs(change.xx + change.yy) <= 8 * noise * dot(chord, chord) &&
               halves.closureError <= 64 * noise;
    };
    int budget = halvingBudget;
    return refineSum(estimate, agree, span.from, span.to, estimate(span.from, span.to), budget)
        .sum.under(Frame::shift(first));
}

Estimate<LineMoments> lengthEstimate(const PathSpan& span, double from, double to) {
    const Point first = span.at(from).point;
    const Point last = span.at(to).point;
    const Point heading = normalised(last - first);
    const Point middle = midpoint(first, last);
    // As for areas, only the excess over the chord goes through the quadrature.
    double excess = 0;
    double across = 0;
    Point offset;
    for (const GaussNode& node : gaussRule()) {
        const Jet jet = span.at(from + node.at * (to - from));
        const Point step = jet.velocity * (node.weight * (to - from));
        if (!isFinite(step)) continue;
        const double extra = norm(step) - dot(step, heading);
        excess += extra;
        across += cross(heading, step);
        offset = offset + (jet.point - middle) * extra +
                 leftOf(heading) * (cross(heading, jet.point - middle) * dot(step, heading));
    }
    const double length = distance(first, last) + excess;
    return {{length, middle * length + offset}, std::min(std::abs(across), length)};
}

LineMoments spanLineMoments(const Curve& curve) {
    const PathSpan& span = *curve.span;
    const double reach = norm(curve.start) + norm(curve.end) + norm(span.frame.origin);
    const double noise = 16 * epsilon * reach;
    const auto estimate = [&](double from, double to) { return lengthEstimate(span, from, to); };
    const auto agree = [&](const Estimate<LineMoments>& whole, const Estimate<LineMoments>& halves) {
        return std::abs(whole.sum.length - halves.sum.length) <= noise &&
               distance(whole.sum.first, halves.sum.first) <= 4 * noise * reach && halves.closureError <= 64 * noise;
    };
    int budget = halvingBudget;
    const LineMoments body = refineSum(estimate, agree, span.from, span.to, estimate(span.from, span.to), budget).sum;
    // The curve's ends may lie a little way along from the nearest points that a double parameter reaches.
    const double lead = dot(span.at(span.from).point - curve.start, curve.tangentAt(0));
    const double tail = dot(curve.end - span.at(span.to).point, curve.tangentAt(1));
    return body + LineMoments{lead + tail, curve.start * lead + curve.end * tail};
}

}  // namespace

Moments& Moments::operator+=(const Moments& other) {
    area += other.area;
    x += other.x;
    y += other.y;
    xx += other.xx;
    yy += other.yy;
    xy += other.xy;
    return *this;
}

Moments Moments::under(const Frame& frame) const {
    const Wide a = frame.u.x;
    const Wide b = frame.v.x;
    const Wide c = frame.u.y;
    const Wide d = frame.v.y;
    const Wide dx = frame.origin.x;
    const Wide dy = frame.origin.y;
    const Wide turnedX = a * x + b * y;
    const Wide turnedY = c * x + d * y;
    return Moments{area,
                   turnedX + dx * area,
                   turnedY + dy * area,
                   a * a * xx + 2 * a * b * xy + b * b * yy + dx * (2 * turnedX + dx * area),
                   c * c * xx + 2 * c * d * xy + d * d * yy + dy * (2 * turnedY + dy * area),
                   a * c * xx + (a * d + b * c) * xy + b * d * yy + dx * turnedY + dy * turnedX + dx * dy * area} *
           (a * d - b * c);
}

Moments Moments::central() const {
    return {area, 0, 0, xx - x * x / area, yy - y * y / area, xy - x * y / area};
}

Moments momentsOf(const Curve& curve) {
    if (curve.isLine()) return triangleMoments(curve.start, curve.end);
    if (curve.isArc())
        return triangleMoments(curve.start, curve.end) + segmentMoments(curve.start, curve.end, curve.bulge);
    const PathSpan& span = *curve.span;
    const Point first = span.at(span.from).point;
    const Point last = span.at(span.to).point;
    return triangleMoments(curve.start, first) + triangleMoments(first, last) + triangleMoments(last, curve.end) +
           sliverMoments(span).under(span.frame);
}

Moments momentsOf(const Outline& outline) {
    CompensatedSum chords;
    CompensatedSum rest;
    for (const Curve& curve : outline) {
        if (!curve.span) chords.add(triangleTerms(curve.start, curve.end));
        if (!curve.isLine())
            rest.add(curve.span ? momentsOf(curve) : segmentMoments(curve.start, curve.end, curve.bulge));
    }
    return dividedOut(chords.total()) + rest.total();
}

double areaBesideChord(const Curve& curve) {
    if (curve.span) return static_cast<double>(sliverMoments(*curve.span).area) * curve.span->frame.determinant();
    const Point half = (curve.end - curve.start) * 0.5;
    return curve.isLine() ? 0 : static_cast<double>(recentUnitSegment(curve.bulge).area) * dot(half, half);
}

double lengthOf(const Curve& curve) {
    if (curve.span) return spanLineMoments(curve).length;
    const double chord = distance(curve.start, curve.end);
    const double b = curve.bulge;
    return b == 0 ? chord : chord * (1 + b * b) * std::atan(b) / b;
}

LineMoments lineMomentsOf(const Curve& curve) {
    if (curve.span) return spanLineMoments(curve);
    const double length = lengthOf(curve);
    Point centroid = midpoint(curve.start, curve.end);
    if (curve.isArc()) {
        // The centroid lies 1/a - cot a half-chords beyond the chord, for the half-angle a.
        const double a = 2 * std::atan(curve.bulge);
        const double beyond =
            std::abs(a) < smallHalfAngle ? a / 3 + a * a * a / 45 + 2 * std::pow(a, 5) / 945 : 1 / a - 1 / std::tan(a);
        centroid = centroid - leftOf(curve.end - curve.start) * (beyond / 2);
    }
    return {length, centroid * length};
}

LineMoments lineMomentsOf(const Outline& outline) {
    LineMoments sum;
    for (const Curve& curve : outline) sum = sum + lineMomentsOf(curve);
    return sum;
}

}  // namespace gyradius
