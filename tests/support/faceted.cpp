#include "tests/support/faceted.h"

#if __has_include(<polyclipping/clipper.hpp>)
#include <polyclipping/clipper.hpp>

namespace gyradius::test {
namespace {

ClipperLib::Paths facetsOf(const PlacedPart& part, int facets, double scale) {
    ClipperLib::Paths paths;
    const Outline outline = part.worldOutline();
    for (const auto loop : chainsOf(outline)) {
        ClipperLib::Path& path = paths.emplace_back();
        for (const Curve& curve : loop) {
            const int steps = curve.isLine() ? 1 : facets * (std::abs(curve.bulge) > 0.5 ? 2 : 1);
            for (int i = 0; i < steps; ++i) {
                const Point p = curve.pointAt(static_cast<double>(i) / steps) * scale;
                path.emplace_back(std::llround(p.x), std::llround(p.y));
            }
        }
    }
    return paths;
}

}  // namespace

Faceted facetedOverlay(const Document& document, const Layout& layout, int facets) {
    Box box;
    for (const PlacedPart& part : layout.parts) box.add(boundsOf(part.worldOutline()));
    const double scale = 1e9 / box.reach();
    ClipperLib::Paths painted;
    for (std::size_t first = 0, end = 0; first < document.parts.size(); first = end) {
        // One operation for each run of solids or of holes.
        const bool hole = document.parts[first].hole;
        ClipperLib::Clipper clipper;
        clipper.AddPaths(painted, ClipperLib::ptSubject, true);
        for (; end < document.parts.size() && document.parts[end].hole == hole; ++end)
            clipper.AddPaths(facetsOf(layout.parts[end], facets, scale), ClipperLib::ptClip, true);
        clipper.Execute(hole ? ClipperLib::ctDifference : ClipperLib::ctUnion, painted, ClipperLib::pftNonZero,
                        ClipperLib::pftNonZero);
    }
    Faceted result;
    for (const ClipperLib::Path& path : painted) {
        const auto pointAt = [&](std::size_t i) {
            return Point{static_cast<double>(path[i].X), static_cast<double>(path[i].Y)} / scale;
        };
        for (std::size_t i = 0; i < path.size(); ++i) {
            const Point a = pointAt(i);
            const Point b = pointAt((i + 1) % path.size());
            const double c = cross(a, b);
            result.moments += {c / 2,
                               c * (a.x + b.x) / 6,
                               c * (a.y + b.y) / 6,
                               c * (a.x * a.x + a.x * b.x + b.x * b.x) / 12,
                               c * (a.y * a.y + a.y * b.y + b.y * b.y) / 12,
                               c * (a.x * b.y + 2 * a.x * a.y + 2 * b.x * b.y + b.x * a.y) / 24};
            result.perimeter += distance(a, b);
        }
    }
    return result;
}

}  // namespace gyradius::test

#else

gyradius::test::Faceted gyradius::test::facetedOverlay(const Document& /*document*/, const Layout& /*layout*/,
                                                       int /*facets*/) {
    throw std::logic_error("Clipper is not installed");
}

#endif
