// Intersections of two monotone curves. Lines and circles meet at the roots of a quadratic. A rising and a falling
// curve cross at most once, at a bracketed root. For other pairs, the signed gap between them is sampled adaptively.

#include "core/geometry/intersection.h"

#include "core/geometry/numeric.h"

namespace gyradius {
namespace {

/// The sine of the smallest angle at which rounding moves a crossing by much less than the tolerance.
constexpr double transversalSine = 0.02;
/// The gap is taken as monotone where every slope has one sign and at least this share of the steepest.
constexpr double steadySlope = 0.4;

struct Pair {
    const Curve& first;
    const Curve& second;
    double tolerance;
    std::vector<Meeting>& meetings;

    /// Records the point if it lies within both curves.
    void offer(Point point) const {
        const Foot a = nearest(first, point);
        if (a.s == 0 || a.s == 1 || !(a.distance <= 2 * tolerance)) return;
        const Foot b = nearest(second, point);
        if (b.s == 0 || b.s == 1 || !(b.distance <= 2 * tolerance)) return;
        const bool clear = std::abs(cross(first.tangentAt(a.s), second.tangentAt(b.s))) > transversalSine;
        meetings.push_back({clear ? Meeting::Kind::Crossing : Meeting::Kind::Grazing, point, a.s, b.s});
    }
};

/// The line or circle on which a curve lies, parametrised rationally from the curve's middle. It has no centre or
/// radius, which would grow without bound as the curvature goes to zero.
struct Carrier {
    double chord;
    Point tangent;
    Point middle;
    double curvature;

    explicit Carrier(const Curve& curve)
        : chord(distance(curve.start, curve.end)), tangent((curve.end - curve.start) / chord),
          middle(curve.pointAt(0.5)), curvature(4 * curve.bulge / ((1 + curve.bulge * curve.bulge) * chord)) {}

    double weight(double s) const { return 1 + curvature * curvature * s * s / 4; }
    Point at(double s) const { return middle + (tangent * s + leftOf(tangent) * (curvature * s * s / 2)) / weight(s); }
    /// Near the carrier, the signed distance from it.
    double gap(Point p) const { return cross(tangent, p - middle) - curvature / 2 * dot(p - middle, p - middle); }
};

void meetCircular(const Pair& pair) {
    // The longer curve fixes its carrier better, so the shorter is measured against it.
    const Point firstChord = pair.first.end - pair.first.start;
    const Point secondChord = pair.second.end - pair.second.start;
    const bool firstIsShorter = dot(firstChord, firstChord) < dot(secondChord, secondChord);
    const Curve& shorter = firstIsShorter ? pair.first : pair.second;
    const Carrier moving(shorter);
    const Carrier fixed(firstIsShorter ? pair.second : pair.first);
    const double c = fixed.gap(moving.middle);
    if (std::max({std::abs(c), std::abs(fixed.gap(shorter.start)), std::abs(fixed.gap(shorter.end))}) <= pair.tolerance)
        return;

    // Along the shorter curve, gap * weight = a s^2 + b s + c.
    const Point gradient = leftOf(fixed.tangent) - (moving.middle - fixed.middle) * fixed.curvature;
    const double k = moving.curvature;
    const double a = c * k * k / 4 + (dot(gradient, leftOf(moving.tangent)) * k - fixed.curvature) / 2;
    const double b = dot(gradient, moving.tangent);
    const auto offer = [&](double s) {
        if (std::abs(s) < moving.chord) pair.offer(moving.at(s));
    };
    // Tangency is judged by the gap, since the distance between the roots grows as the gap's square root.
    if (const double closest = -b / (2 * a);
        std::abs(closest) < moving.chord && std::abs(c + b * closest / 2) <= pair.tolerance * moving.weight(closest)) {
        offer(closest);
        return;
    }
    const double discriminant = b * b - 4 * a * c;
    if (discriminant <= 0) return;
    const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
    offer(c / q);
    offer(q / a);
}

/// +1 for a monotone curve that rises to the right, -1 for one that falls, 0 for a horizontal or vertical line.
int slopeSign(const Curve& curve) {
    const Point chord = curve.end - curve.start;
    if (chord.x == 0 || chord.y == 0) return 0;
    return oppositeSigns(chord.x, chord.y) ? -1 : 1;
}

Point diagonal(int rise) {
    return normalised({1, static_cast<double>(rise)});
}

/// One curve rises and the other falls, so they cross once at most.
void meetOpposed(const Pair& pair) {
    const Point run = diagonal(slopeSign(pair.second));
    const auto gapAt = [&](double s) {
        const Point p = pair.first.pointAt(s);
        return cross(run, p - atLevel(pair.second, run, dot(run, p)).point);
    };
    const double before = gapAt(0);
    const double after = gapAt(1);
    if (!oppositeSigns(before, after)) return;
    const Jet a = pair.first.headingAt(findRoot(gapAt, 0, 1, before, after));
    const LevelPoint b = atLevel(pair.second, run, dot(run, a.point));
    const double sine = cross(a.velocity, b.tangent);
    pair.offer(std::abs(sine) > transversalSine ? a.point + a.velocity * (cross(b.point - a.point, b.tangent) / sine)
                                                : a.point);
}

/// Two curves that both rise or both fall are graphs over a diagonal, with slopes of at most 1. This follows the gap
/// between them. Its tests compare the gap with its own variation, so they work alike for any order of contact.
class GapScan {
public:
    GapScan(const Pair& pair, int rise) : pair_(pair), run_(diagonal(rise)) {}

    void run() {
        const auto [firstLow, firstHigh] = std::minmax({dot(run_, pair_.first.start), dot(run_, pair_.first.end)});
        const auto [secondLow, secondHigh] = std::minmax({dot(run_, pair_.second.start), dot(run_, pair_.second.end)});
        const double low = std::max(firstLow, secondLow);
        const double high = std::min(firstHigh, secondHigh);
        if (high - low <= pair_.tolerance) return;
        const Sample first = sample(low);
        samples_.push_back(first);
        refine(first, sample((low + high) / 2), sample(high));
        report();
    }

private:
    struct Sample {
        double at;
        double gap;
        double slope;
    };

    Sample sample(double at) const {
        const LevelPoint a = atLevel(pair_.first, run_, at);
        const LevelPoint b = atLevel(pair_.second, run_, at);
        const auto slope = [&](Point tangent) { return cross(run_, tangent) / dot(run_, tangent); };
        return {at, cross(run_, a.point - b.point), slope(a.tangent) - slope(b.tangent)};
    }

    /// Whether the samples show all that happens between them: no contact, one crossing, or contact throughout.
    bool isResolved(const std::array<Sample, 5>& row) const {
        const double spacing = row[1].at - row[0].at;
        Box range;  // Gaps along x, slopes along y.
        for (std::size_t i = 0; i < row.size(); ++i) {
            range.add(Point{row[i].gap, row[i].slope});
            if (i > 0) range.add(Point{row[i].gap, (row[i].gap - row[i - 1].gap) / spacing});
        }
        const double steepest = std::max(-range.low.y, range.high.y);
        const double drift = spacing * steepest;
        const bool apart = std::max(range.low.x, -range.high.x) > 2 * drift;
        const bool steady = std::max(range.low.y, -range.high.y) > steadySlope * steepest;
        const bool together = std::max(-range.low.x, range.high.x) <= pair_.tolerance && drift <= pair_.tolerance;
        return apart || steady || together || spacing <= pair_.tolerance;
    }

    void refine(const Sample& low, const Sample& middle, const Sample& high) {
        const std::array row{low, sample((low.at + middle.at) / 2), middle, sample((middle.at + high.at) / 2), high};
        constexpr std::size_t mostSamples = 8000;  // It bounds the work on curves that stay close for a long way.
        if (isResolved(row) || samples_.size() > mostSamples) {
            samples_.insert(samples_.end(), row.begin() + 1, row.end());
            return;
        }
        refine(row[0], row[1], row[2]);
        refine(row[2], row[3], row[4]);
    }

    /// One meeting for each change of sign, and for each stretch within the tolerance that does not reach an end.
    void report() const {
        const Sample* before = nullptr;
        for (const Sample& after : samples_) {
            if (std::abs(after.gap) <= pair_.tolerance) continue;
            if (before != nullptr && oppositeSigns(before->gap, after.gap)) {
                offerAt(
                    findRoot([&](double at) { return sample(at).gap; }, before->at, after.at, before->gap, after.gap));
            } else if (before != nullptr && &after - before > 1) {
                offerAt(oppositeSigns(before->slope, after.slope)
                            ? findRoot([&](double at) { return sample(at).slope; }, before->at, after.at, before->slope,
                                       after.slope)
                            : before[(&after - before) / 2].at);
            }
            before = &after;
        }
    }

    void offerAt(double at) const { pair_.offer(atLevel(pair_.first, run_, at).point); }

    const Pair& pair_;
    Point run_;
    std::vector<Sample> samples_;
};

}  // namespace

void appendMeetings(std::vector<Meeting>& meetings, const Curve& first, const Curve& second, double tolerance) {
    const Pair pair{first, second, tolerance, meetings};
    if (!first.span && !second.span) meetCircular(pair);
    else if (slopeSign(first) * slopeSign(second) < 0) meetOpposed(pair);
    else GapScan(pair, slopeSign(first) + slopeSign(second) < 0 ? -1 : 1).run();
}

}  // namespace gyradius
