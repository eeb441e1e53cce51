// Power and rational Bezier paths, and their splitting into spans. Sign changes on a grid bracket the inflections and
// the horizontal and vertical tangents, and root finding locates them.

#include "core/geometry/paths.h"

#include "core/geometry/numeric.h"

namespace gyradius {
namespace {

class PowerPath final : public Path {
public:
    explicit PowerPath(double power) : power_(power) {}

    Jet at(double t) const override {
        if (power_ == 2) return {{t, t * t}, {1, 2 * t}, {0, 2}};
        t = std::max(t, 0.0);
        const double lower = std::pow(t, power_ - 1);
        return {{t, lower * t}, {1, power_ * lower}, {0, t > 0 ? power_ * (power_ - 1) * lower / t : 0}};
    }

private:
    double power_;
};

/// The two components of the unit tangent, and the rate at which it turns. A span ends at a zero of any of them. Each
/// is scaled so that its rounding error is near epsilon.
std::array<double, 3> signsAt(const Path& path, double t, double range) {
    const Jet jet = path.at(t);
    const double speed = norm(jet.velocity);
    return {jet.velocity.x / speed, jet.velocity.y / speed,
            cross(jet.velocity / speed, jet.acceleration / speed) * range};
}

bool isStraight(const Curve& curve) {
    const Point heading = normalised(curve.end - curve.start);
    const Box box = Box::around(curve.start, curve.end);
    // Each coordinate has its own rounding, so that a long, very flat curve keeps its sag.
    const double noise = 8 * epsilon *
                         (std::abs(heading.x) * std::max(-box.low.y, box.high.y) +
                          std::abs(heading.y) * std::max(-box.low.x, box.high.x));
    const auto onChord = [&](double s) { return std::abs(cross(heading, curve.pointAt(s) - curve.start)) <= noise; };
    return onChord(0.25) && onChord(0.5) && onChord(0.75);
}

}  // namespace

std::shared_ptr<const Path> powerPath(double power) {
    return std::make_shared<PowerPath>(power);
}

Jet BezierPath::at(double t) const {
    // De Casteljau's algorithm on the weighted points. Its last three rows give the derivatives.
    std::array<ControlPoint, mostPoints> row;
    for (std::size_t i = 0; i < points_.size(); ++i) row[i] = {points_[i].point * points_[i].weight, points_[i].weight};
    const auto degree = static_cast<double>(points_.size() - 1);
    ControlPoint first{{}, 0};
    ControlPoint second{{}, 0};
    for (std::size_t count = points_.size(); count > 1; --count) {
        if (count == 3) {
            const double factor = degree * (degree - 1);
            second = {(row[2].point - row[1].point * 2 + row[0].point) * factor,
                      (row[2].weight - row[1].weight * 2 + row[0].weight) * factor};
        }
        if (count == 2) first = {(row[1].point - row[0].point) * degree, (row[1].weight - row[0].weight) * degree};
        for (std::size_t i = 0; i + 1 < count; ++i)
            row[i] = {row[i].point * (1 - t) + row[i + 1].point * t, row[i].weight * (1 - t) + row[i + 1].weight * t};
    }
    const Point point = row[0].point / row[0].weight;
    const Point velocity = (first.point - point * first.weight) / row[0].weight;
    return {point, velocity, (second.point - velocity * (2 * first.weight) - point * second.weight) / row[0].weight};
}

void appendSpans(Outline& outline, const std::shared_ptr<const Path>& path, std::span<const double> grid) {
    const double range = grid.back() - grid.front();
    const double margin = tolerances::endOfRange * range;  // The ends themselves may be kinks.
    constexpr double noise = tolerances::roundingNoise;
    std::vector<double> cuts{grid.front()};
    std::array<double, 3> lastValue{};
    std::array<double, 3> lastPlace{};
    for (const double node : grid) {
        const double t = std::clamp(node, grid.front() + margin, grid.back() - margin);
        const std::array<double, 3> values = signsAt(*path, t, range);
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (!(std::abs(values[i]) > noise)) continue;
            if (oppositeSigns(lastValue[i], values[i]))
                cuts.push_back(findRoot([&](double u) { return signsAt(*path, u, range)[i]; }, lastPlace[i], t,
                                        lastValue[i], values[i]));
            lastValue[i] = values[i];
            lastPlace[i] = t;
        }
    }
    std::sort(cuts.begin(), cuts.end());
    cuts.erase(std::unique(cuts.begin(), cuts.end(), [&](double a, double b) { return b - a <= margin; }), cuts.end());
    cuts.push_back(grid.back());
    for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
        Curve curve = Curve::of({path, {}, cuts[i], cuts[i + 1]});
        if (isStraight(curve)) curve.span.reset();
        if (curve.start != curve.end) outline.push_back(std::move(curve));
    }
}

void appendEllipse(Outline& outline, const Frame& axes, double from, double to) {
    const bool round = axes.keepsCircles();
    while (from < to) {
        double next = 90 * (std::floor(from / 90 + tolerances::wholeNumber) + 1);
        if (next > to - tolerances::sameSweep) next = to;
        Curve curve{axes(direction(from)), axes(direction(next))};
        if (round) curve.bulge = std::copysign(std::tan(toRadians(next - from) / 4), axes.determinant());
        else curve.span = std::make_shared<PathSpan>(PathSpan{unitCircle(), axes, toRadians(from), toRadians(next)});
        outline.push_back(std::move(curve));
        from = next;
    }
}

void weld(Outline& outline, bool closed) {
    for (std::size_t i = 1; i < outline.size(); ++i) outline[i].start = outline[i - 1].end;
    if (closed && !outline.empty()) outline.back().end = outline.front().start;
}

}  // namespace gyradius
