// The exponent λ of the singularity where materials meet, by transfer matrices. In each wedge the warping is r^λ times
// a sinusoid in λθ, and both it and its flux pass unchanged from one wedge to the next.

#include "core/topics/torsion/wedges.h"

#include "core/geometry/point.h"

namespace gyradius::torsion {
namespace {

/// The search starts at the first, and grows by the second. The exponent is not needed more exactly.
constexpr double leastPower = 1e-3;
constexpr double powerStep = 1.02;

/// `state` holds the warping and its flux over λ.
Point stateBeyond(const Wedge& wedge, double power, Point state) {
    const double c = std::cos(power * wedge.angle);
    const double s = std::sin(power * wedge.angle);
    return {c * state.x + s * state.y / wedge.ratio, c * state.y - s * state.x * wedge.ratio};
}

/// Whether the first root lies at or below that power. A void, if there is one, is the last wedge.
bool isPastRoot(const std::vector<Wedge>& wedges, double power) {
    Frame transfer;
    for (const Wedge& wedge : wedges) {
        if (wedge.ratio > 0) transfer = {stateBeyond(wedge, power, transfer.u), stateBeyond(wedge, power, transfer.v)};
        // No flux passes a free edge.
        else if (transfer.u.y > 0) return true;
        else transfer = {};
    }
    // Without one, the solution must come round to itself.
    return wedges.back().ratio > 0 && transfer.u.x + transfer.v.y >= 2;
}

}  // namespace

double leastPowerAt(std::vector<Wedge> wedges, double limit) {
    if (const auto gap = std::ranges::find(wedges, 0.0, &Wedge::ratio); gap != wedges.end())
        std::rotate(wedges.begin(), gap + 1, wedges.end());
    double power = leastPower;
    while (power < limit && !isPastRoot(wedges, power * powerStep)) power *= powerStep;
    return std::min(power, limit);
}

}  // namespace gyradius::torsion
