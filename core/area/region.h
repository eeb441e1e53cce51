#pragma once

#include "core/area/inertia.h"
#include "core/geometry/overlay.h"
#include "core/model/layout.h"

namespace gyradius {

/// The overlay of the section's parts. Its curves are measured from `origin`, a point of the section: about the
/// drawing's origin, a small section far away would lose its second moments to cancellation.
struct Region {
    Point origin{};
    Overlay overlay{};
    std::vector<std::size_t> partOfLayer{};  ///< Indices into the document.
    double reach = 0;                        ///< The largest coordinate in the drawing, which sets the rounding.

    Outline inWorld(const Outline& outline) const { return transformed(outline, Frame::shift(origin)); }
};

/// Refuses a part whose outline crosses itself.
Region regionOf(const Document& document, const Layout& layout);
std::vector<Diagnostic> warningsOf(const Document& document, const Region& region);

struct AreaProperties {
    double area = 0;
    double perimeter = 0;
    Point centroid{};
    Point localCentroid{};  ///< From the region's origin, with all its digits.
    Box bounds{};
    Box localBounds{};
    Inertia centroidal{};
    Principal principal{};
    double noise = 0;  ///< The rounding to expect in a result, relative to the largest of its kind.

    /// About axes through a point, turned by an angle in degrees.
    Inertia about(Point point, double degrees = 0) const;
};

/// Nothing if the region has no area.
std::optional<AreaProperties> propertiesOf(const Region& region);

}  // namespace gyradius
