// The parallel-axis theorem, the rotation of axes and Mohr's circle, in forms that avoid cancellation.

#include "core/area/inertia.h"

namespace gyradius {

Inertia Inertia::of(const Moments& moments) {
    return {static_cast<double>(moments.yy), static_cast<double>(moments.xx), static_cast<double>(moments.xy)};
}

Inertia Inertia::turned(double degrees) const {
    // In squares of sine and cosine, not the double angle: the mean of Ix and Iy would swamp the smaller of them.
    const auto [c, s] = direction(degrees);
    return {ix * c * c + iy * s * s - 2 * ixy * s * c, ix * s * s + iy * c * c + 2 * ixy * s * c,
            (ix - iy) * s * c + ixy * (c - s) * (c + s)};
}

Inertia Inertia::shifted(double area, Point offset) const {
    return *this + Inertia{offset.y * offset.y, offset.x * offset.x, offset.x * offset.y} * area;
}

Inertia withoutNoise(const Inertia& inertia, double noise) {
    const bool zero =
        std::abs(inertia.ixy) <= noise * std::sqrt(std::abs(inertia.ix)) * std::sqrt(std::abs(inertia.iy));
    return {inertia.ix, inertia.iy, zero ? 0 : inertia.ixy};
}

Principal Principal::of(const Inertia& inertia, double noise) {
    const double floor = noise * inertia.polar();
    const double product = std::abs(inertia.ixy) <= floor ? 0 : inertia.ixy;
    const double half = (inertia.ix - inertia.iy) / 2;
    if (product == 0 && std::abs(half) <= floor) return {inertia.polar() / 2, inertia.polar() / 2, 0, true};
    const double angle = product == 0 ? (half > 0 ? 0 : 90) : degreesOf({half, -product}) / 2;
    // Centre minus radius would cancel for a slender section.
    const double gain = product * (product / (std::hypot(half, product) + std::abs(half)));
    return {std::max(inertia.ix, inertia.iy) + gain, std::min(inertia.ix, inertia.iy) - gain, angle};
}

}  // namespace gyradius
