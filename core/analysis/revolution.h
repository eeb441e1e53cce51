#pragma once

#include "core/analysis/mass.h"
#include "core/analysis/strips.h"

namespace gyradius {

/// What the section and the wires sweep out. The sweep is symmetric about the plane of the drawing.
struct Revolution {
    struct Solid {
        double volume = 0;
        double surface = 0;  ///< Swept by the outline.
        double endFaces = 0;
        Point centroid{};
        double areaRadius = 0;  ///< From the axis to the centroid of the area, and of the outline.
        double outlineRadius = 0;
        Inertia aboutAxis{};  ///< ix about the axis, and the product with the distance along it.
    };
    struct Mass {
        double total = 0;
        Point centre{};
    };

    Frame axis{};  ///< u runs along the axis, and v points to the side where the area is.
    double sweep = 360;
    std::optional<Solid> solid{};
    std::optional<double> wireSurface{};
    std::optional<Mass> mass{};

    /// The strip as a disc, a washer or a shell.
    double volumeOf(const StripSum::Strip& strip) const;
};

Revolution revolve(const Document& document, const Layout& layout, const Region& region,
                   const std::optional<AreaProperties>& area, const std::vector<DenseArea>& denseAreas);

}  // namespace gyradius
