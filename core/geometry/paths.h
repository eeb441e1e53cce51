#pragma once

#include "core/geometry/curve.h"

namespace gyradius {

/// (t, t^power), for t >= 0 and power > 1.
std::shared_ptr<const Path> powerPath(double power);

struct ControlPoint {
    Point point{};
    double weight = 1;
    bool operator==(const ControlPoint&) const = default;
};

/// A rational Bezier curve over 0 <= t <= 1.
class BezierPath final : public Path {
public:
    static constexpr std::size_t mostPoints = 16;

    explicit BezierPath(std::vector<ControlPoint> points) : points_(std::move(points)) {}
    Jet at(double t) const override;

private:
    std::vector<ControlPoint> points_;
};

/// Appends a smooth stretch of a path, cut at its inflections and its horizontal and vertical tangents. Straight
/// spans become lines. `grid` runs over the stretch, finely enough to show every bend.
void appendSpans(Outline& outline, const std::shared_ptr<const Path>& path, std::span<const double> grid);

/// Appends centre + u cos t + v sin t, for t in degrees. u and v are the semi-axes, at right angles.
void appendEllipse(Outline& outline, const Frame& axes, double from, double to);

/// Makes each curve start exactly where the one before it ends and, in a loop, the last end where the first starts.
void weld(Outline& outline, bool closed);

}  // namespace gyradius
