#include "core/working/decomposition/symmetry.h"

#include <algorithm>

#include "core/results/materials.h"

namespace gyradius {
namespace {

bool mapsOntoItself(const Outline& curves, const std::function<Point(Point)>& imageOf, double size) {
    constexpr std::size_t mostCurves = 400;
    constexpr double mirrorGap = 1e-10;  // Of the section's size. Only a figure that was drawn symmetric passes.
    const double slack = mirrorGap * size;
    const auto hasImage = [&](Point p) {
        const Point image = imageOf(p);
        return std::ranges::any_of(curves, [&](const Curve& curve) {
            return Box::around(curve.start, curve.end).grown(slack).contains(image) &&
                   nearest(curve, image).distance <= slack;
        });
    };
    return curves.size() <= mostCurves && std::ranges::all_of(curves, [&](const Curve& curve) {
               return hasImage(curve.start) && hasImage(curve.pointAt(0.3)) && hasImage(curve.pointAt(0.7));
           });
}

bool isMirroredAbout(const Outline& curves, Axis axis, double middle, double size) {
    return mapsOntoItself(
        curves, [&](Point p) { return p + unitAlong(axis) * (2 * (middle - along(p, axis))); }, size);
}

bool areMaterialsMirrored(const Document& document, const Results& results, Axis axis) {
    const std::vector<std::size_t> materials = materialsOf(document);
    if (materials.empty()) return true;
    const Region& region = results.region;
    const std::vector<Outline> visible = region.overlay.visibleOutlines(region.partOfLayer.size());
    std::map<std::size_t, Outline> outlines;
    for (std::size_t layer = 0; layer < visible.size(); ++layer)
        std::ranges::copy(visible[layer], std::back_inserter(outlines[materials[region.partOfLayer[layer]]]));
    const Box bounds = boundsOf(region.overlay.boundary);
    return std::ranges::all_of(outlines, [&](const auto& each) {
        return isMirroredAbout(each.second, axis, along(bounds.centre(), axis), bounds.size());
    });
}

}  // namespace

bool isAreaTurnedOnItself(const Results& results) {
    if (!results.area) return false;
    const Point middle = results.area->localCentroid;
    return mapsOntoItself(
        results.region.overlay.boundary, [&](Point p) { return middle * 2 - p; }, results.area->bounds.size());
}

bool isCentredOnOrigin(const Results& results) {
    return results.area && results.lineBounds.empty() &&
           norm(results.area->centroid) <= tolerances::roundingNoise * results.area->bounds.size() &&
           isAreaTurnedOnItself(results);
}

bool isAreaMirrored(const Results& results, Axis axis) {
    return results.area && isMirroredAbout(results.region.overlay.boundary, axis,
                                           along(results.area->localCentroid, axis), results.area->bounds.size());
}

std::optional<double> lineOfSymmetry(const Document& document, const Results& results, Axis axis) {
    if (results.area && !isAreaMirrored(results, axis)) return std::nullopt;
    if (results.area && !areMaterialsMirrored(document, results, axis)) return std::nullopt;
    Outline wires;
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (!document.parts[i].hidden && !document.parts[i].hasArea())
            std::ranges::copy(monotone(results.layout.parts[i].worldOutline()), std::back_inserter(wires));
    }
    if (wires.empty() && !results.area) return std::nullopt;
    const double middle = along((results.area ? results.area->bounds : boundsOf(wires)).centre(), axis);
    return isMirroredAbout(wires, axis, middle, results.bounds().size()) ? std::optional(middle) : std::nullopt;
}

}  // namespace gyradius
