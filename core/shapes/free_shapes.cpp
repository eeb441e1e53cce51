#include "core/diagnostics/diagnostic.h"
#include "core/geometry/integrals.h"
#include "core/shapes/families.h"
#include "core/shapes/polygon.h"
#include "core/shapes/polygon_split.h"

namespace gyradius {
namespace {

/// Turns a loop given in either direction so that the material is on its left.
Outline counterClockwise(Outline loop) {
    if (loop.empty()) refuse(Code::TooFewCorners);
    const Point base = loop.front().start;
    double area = 0;
    double swept = 0;
    for (const Curve& curve : loop) {
        const Point a = curve.start - base;
        const Point b = curve.end - base;
        area += cross(a, b) / 2 + areaBesideChord(curve);
        swept += std::abs(a.x * b.y) + std::abs(a.y * b.x);
    }
    if (std::abs(area) <= 4 * epsilon * swept) refuse(Code::EnclosesNothing);
    if (area < 0) return reversed(loop);
    return loop;
}

Features cornerFeatures(const Figure& f) {
    return {polygonPoints(f.corners, f.closed)};
}

Shape polygon() {
    return {.id = "polygon",
            .outline =
                [](const Figure& f) {
                    Outline loop = polyline(f.corners);
                    if (loop.size() < 3 &&
                        std::all_of(loop.begin(), loop.end(), [](const Curve& curve) { return curve.isLine(); }))
                        refuseKey("points", Code::TooFewCorners);
                    return counterClockwise(std::move(loop));
                },
            .features = cornerFeatures,
            .split = [](const ExactFigure& f) { return splitPolygon(f.edges); },
            .source = Shape::Source::Corners};
}

Shape path() {
    return {.id = "path",
            .family = Shape::Family::Line,
            .outline =
                [](const Figure& f) {
                    Outline outline = polyline(f.corners, f.closed);
                    if (outline.empty()) refuseKey("points", Code::TooFewCorners);
                    return outline;
                },
            .features = cornerFeatures,
            .source = Shape::Source::Corners};
}

/// A loop with ellipses or splines among its edges.
Shape outline() {
    return {.id = "outline",
            .family = Shape::Family::Imported,
            .outline = [](const Figure& f) { return counterClockwise(*f.curves); },
            .features = cornerFeatures,
            .source = Shape::Source::Curves};
}

}  // namespace

std::vector<Shape> freeShapes() {
    return {polygon(), path(), outline(), thinWallShape()};
}

}  // namespace gyradius
