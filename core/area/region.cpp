// Overlays the parts, and integrates along the boundary by Green's theorem, about a point of the section.

#include "core/area/region.h"

#include "core/support/input_limits.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

/// The most by which thin walls count as magnifying the rounding of the coordinates. It caps perimeter · size / area.
constexpr double mostNoiseGain = 1e3;
/// I2 over I1. Below this, an I2 that is taken from Ix, Iy and Ixy has lost three digits or more.
constexpr double slenderRatio = 1e-3;

}  // namespace

Region regionOf(const Document& document, const Layout& layout) {
    Region region;
    std::size_t edgeCount = 0;
    region.partOfLayer.reserve(document.parts.size());
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (document.parts[i].hidden || !document.parts[i].hasArea()) continue;
        const PlacedPart& part = layout.parts[i];
        if (region.partOfLayer.empty()) region.origin = part.frame(part.outline.front().start);
        region.partOfLayer.push_back(i);
        region.reach = std::max({region.reach, std::abs(part.frame.origin.x), std::abs(part.frame.origin.y)});
        for (const Curve& curve : part.outline) edgeCount += curve.isLine() ? 1 : 2;
    }
    Layers layers;
    layers.reserve(edgeCount);
    for (const std::size_t i : region.partOfLayer) {
        const PlacedPart& part = layout.parts[i];
        layers.add(part.outline, document.parts[i].hole ? Layers::Kind::Hole : Layers::Kind::Solid,
                   Frame::shift(-region.origin) * part.frame);
        const Box box = layers.layers().back().box;
        forPart(document, i, [&] {
            if (!(box.reach() <= 4 * limits::largest)) refuse(Code::TooLarge, {numberText(limits::largest)});
        });
        region.reach = std::max(region.reach, box.moved(region.origin).reach());
    }
    region.overlay = overlay(layers, region.reach);
    if (const auto& fault = region.overlay.fault; fault && fault->kind == Overlay::Fault::Kind::CrossesItself) {
        throw Refusal({.code = Code::CrossesItself,
                       .parts = {document.refTo(region.partOfLayer[fault->layer])},
                       .where = fault->where + region.origin});
    }
    return region;
}

std::vector<Diagnostic> warningsOf(const Document& document, const Region& region) {
    std::vector<Diagnostic> warnings;
    for (const Overlay::Surplus& surplus : region.overlay.surplus) {
        const PartRef part = document.refTo(region.partOfLayer[surplus.layer]);
        Diagnostic warning{part.hole ? Code::HoleOutside : Code::Overlap, {}, {part}};
        if (!part.hole) warning.parts.push_back(document.refTo(region.partOfLayer[surplus.beneath]));
        warnings.push_back(std::move(warning));
    }
    if (region.overlay.bodies > 1) warnings.push_back({Code::Disconnected, {std::to_string(region.overlay.bodies)}});
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (document.parts[i].hidden) warnings.push_back({Code::Hidden, {}, {document.refTo(i)}});
    }
    return warnings;
}

Inertia AreaProperties::about(Point point, double degrees) const {
    const Point offset = Frame::placed({}, -degrees).turn(centroid - point);
    // From the principal moments, which hold the smaller one to full precision.
    const Inertia own =
        degrees == 0 ? centroidal : Inertia{principal.i1, principal.i2, 0}.turned(degrees - principal.angle);
    return withoutNoise(own.shifted(area, offset), noise);
}

std::optional<AreaProperties> propertiesOf(const Region& region) {
    const Outline& boundary = region.overlay.boundary;
    if (region.overlay.fault || boundary.empty()) return std::nullopt;
    AreaProperties result;
    Moments moments = momentsOf(boundary);
    for (const Curve& curve : boundary) {
        result.perimeter += lengthOf(curve);
        result.localBounds.add(Box::around(curve.start, curve.end));
    }
    const double size = result.localBounds.size();
    if (!(moments.area > 0) || size < limits::smallest) return std::nullopt;
    // The origin may belong to a part that holes have all but removed.
    const Point base = result.localBounds.reach() > 4 * size ? result.localBounds.centre() : Point{};
    if (base != Point{}) moments = momentsOf(transformed(boundary, Frame::shift(-base)));

    result.area = static_cast<double>(moments.area);
    result.localCentroid = base + moments.centroid();
    result.bounds = result.localBounds.moved(region.origin);
    // Each edge may be out of place by the rounding of the largest coordinate.
    result.noise = tolerances::formulaNoise +
                   2 * epsilon * region.reach * std::min(result.perimeter / result.area, mostNoiseGain / size);
    result.centroid = region.origin + result.localCentroid;
    for (double* coordinate : {&result.centroid.x, &result.centroid.y}) {
        if (std::abs(*coordinate) <= tolerances::arithmeticNoise * size) *coordinate = 0;
    }
    result.centroidal = withoutNoise(Inertia::of(moments.central()), result.noise);
    result.principal = Principal::of(result.centroidal, result.noise);
    if (result.principal.i2 < slenderRatio * result.principal.i1 && result.centroidal.ixy != 0) {
        // A slender, slanting section: Ix, Iy and Ixy do not hold the digits of I2, so integrate along its own axes.
        const Frame toPrincipal = Frame::placed({}, -result.principal.angle) * Frame::shift(-result.localCentroid);
        result.principal.i2 = Principal::of(Inertia::of(momentsOf(transformed(boundary, toPrincipal)).central()), 0).i2;
    }
    return result;
}

}  // namespace gyradius
