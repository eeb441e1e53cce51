#include "core/geometry/track.h"

#include "core/geometry/integrals.h"

namespace gyradius {
namespace {

Point turnedByRadians(Point heading, double angle) {
    return heading * std::cos(angle) + leftOf(heading) * std::sin(angle);
}

}  // namespace

Track Track::of(const Curve& curve) {
    if (curve.isLine()) return {curve.start, normalised(curve.end - curve.start), distance(curve.start, curve.end)};
    return {curve.start, curve.tangentAt(0), lengthOf(curve), curve.curvature()};
}

Point Track::at(double s) const {
    if (isStraight()) return start + heading * s;
    // Along the chord, which keeps the digits of a shallow arc.
    const double half = curvature * s / 2;
    return start + turnedByRadians(heading, half) * (2 * std::sin(half) / curvature);
}

Point Track::headingAt(double s) const {
    return isStraight() ? heading : turnedByRadians(heading, curvature * s);
}

Track Track::beside(double left) const {
    const double stretch = 1 - curvature * left;
    return {start + leftOf(heading) * left, heading, length * stretch, curvature / stretch};
}

double Track::placeOf(Point p) const {
    if (isStraight()) return dot(p - start, heading);
    const Point tangent = headingAt(length / 2);
    const Point offset = p - middle();
    return length / 2 +
           std::atan2(curvature * dot(tangent, offset), 1 - curvature * cross(tangent, offset)) / curvature;
}

bool Track::continuesInto(const Track& next) const {
    return distance(headingAt(length), next.heading) <= tolerances::parallel &&
           std::abs(curvature - next.curvature) <= tolerances::sameValue * std::abs(curvature);
}

Outline Track::curves() const {
    const int count = std::max(1, static_cast<int>(std::ceil(std::abs(sweep()) / (pi / 2) - tolerances::wholeNumber)));
    Outline pieces;
    for (int i = 0; i < count; ++i)
        pieces.push_back({at(length * i / count), at(length * (i + 1) / count), std::tan(sweep() / count / 4)});
    return pieces;
}

std::optional<std::array<double, 2>> crossingOf(const Track& first, const Track& second, std::array<double, 2> guess) {
    constexpr int mostIterations = 30;
    const double slack = tolerances::formulaNoise * (first.length + second.length + norm(first.start));
    for (int iteration = 0; iteration < mostIterations; ++iteration) {
        const Point gap = second.at(guess[1]) - first.at(guess[0]);
        const Point a = first.headingAt(guess[0]);
        const Point b = second.headingAt(guess[1]);
        if (std::abs(cross(a, b)) <= tolerances::parallel) return std::nullopt;
        guess = {guess[0] + cross(gap, b) / cross(a, b), guess[1] + cross(gap, a) / cross(a, b)};
        if (norm(gap) <= slack || (first.isStraight() && second.isStraight())) return guess;
    }
    return std::nullopt;
}

}  // namespace gyradius
