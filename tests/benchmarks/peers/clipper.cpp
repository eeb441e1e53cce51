#include "tests/benchmarks/workloads.h"

#include <polyclipping/clipper.hpp>

namespace gyradius::bench {
namespace {

constexpr double scale = 1e6;  // Small enough for Clipper's fast 64-bit arithmetic.
constexpr int facets = 64;

ClipperLib::Path pathOf(const Part& part) {
    ClipperLib::Path path;
    const auto add = [&](Point p) {
        path.emplace_back(std::llround((p.x + part.at.x.number()) * scale),
                          std::llround((p.y + part.at.y.number()) * scale));
    };
    for (const Corner& corner : part.corners) add({corner.at.x.number(), corner.at.y.number()});
    if (part.shape->id == "rectangle") {
        const Point far{part.keys.at("b").number(), part.keys.at("h").number()};
        for (const Point p : {Point{}, Point{far.x, 0}, far, Point{0, far.y}}) add(p);
    } else if (part.corners.empty()) {
        const double r = part.keys.at("r").number();
        const int count = part.shape->id == "circle" ? facets : facets / 2 + 1;
        for (int i = 0; i < count; ++i) add(Point{std::cos(2 * pi * i / facets), std::sin(2 * pi * i / facets)} * r);
    }
    return path;
}

}  // namespace

Moments byClipper(const Document& document) {
    ClipperLib::Clipper clipper;
    for (const Part& part : document.parts)
        clipper.AddPath(pathOf(part), part.hole ? ClipperLib::ptClip : ClipperLib::ptSubject, true);
    ClipperLib::Paths result;
    clipper.Execute(ClipperLib::ctDifference, result, ClipperLib::pftNonZero, ClipperLib::pftNonZero);
    std::array<double, 6> sums{};
    for (const ClipperLib::Path& path : result) {
        Point a = Point{static_cast<double>(path.back().X), static_cast<double>(path.back().Y)} / scale;
        for (const ClipperLib::IntPoint& next : path) {
            const Point b = Point{static_cast<double>(next.X), static_cast<double>(next.Y)} / scale;
            const std::array terms{1.0,
                                   a.x + b.x,
                                   a.y + b.y,
                                   a.x * a.x + a.x * b.x + b.x * b.x,
                                   a.y * a.y + a.y * b.y + b.y * b.y,
                                   a.x * b.y + 2 * a.x * a.y + 2 * b.x * b.y + b.x * a.y};
            for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += cross(a, b) * terms[i];
            a = b;
        }
    }
    return {sums[0] / 2, sums[1] / 6, sums[2] / 6, sums[3] / 12, sums[4] / 12, sums[5] / 24};
}

}  // namespace gyradius::bench
