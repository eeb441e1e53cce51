#pragma once

#include "core/analysis/region.h"
#include "core/geometry/slicing.h"

namespace gyradius {

struct Moduli {
    double top = 0;  ///< Elastic.
    double bottom = 0;
    double left = 0;
    double right = 0;
    double zx = 0;  ///< Plastic.
    double zy = 0;
    Point equalAreas{};  ///< Where the two lines that halve the area cross.
};

Moduli moduliOf(const Region& region, const AreaProperties& area);

/// The section as it resists bending: each area scaled by its modulus over that of the first solid.
struct Transformed {
    struct Material {
        std::size_t part = 0;
        double ratio = 1;
        Outline outline{};  ///< From the region's origin.
        Moments moments{};  ///< Likewise, and not scaled.
    };
    std::vector<Material> materials{};
    AreaProperties properties{};
};

/// Nothing if no solid has a modulus. A solid without one counts as the reference material, with a warning.
std::optional<Transformed> transformedOf(const Document& document, const Layout& layout, const Region& region,
                                         const AreaProperties& area, std::vector<Problem>& warnings);

/// Normal stress, tension positive, in the force unit over the square of the length unit.
struct Stress {
    struct Sample {
        Point at{};
        double value = 0;
        bool onMaterial = true;
    };
    double n = 0;
    double mx = 0;
    double my = 0;
    Point centroid{};
    double uniform = 0;
    Point gradient{};
    Sample highest{};
    Sample lowest{};
    std::vector<Sample> probes{};

    /// In the reference material.
    double at(Point p) const { return uniform + dot(gradient, p - centroid); }
    bool bends() const { return gradient != Point{}; }
    double neutralAngle() const;  ///< Degrees, in (-90, 90].
    Point neutralPoint() const { return centroid - gradient * (uniform / dot(gradient, gradient)); }
};

Stress stressOf(const Loads& loads, const Scope& scope, const Region& region, const AreaProperties& area,
                const std::optional<Transformed>& transformed);
Stress::Sample sampleStress(const Stress& stress, const Region& region, const std::optional<Transformed>& transformed,
                            Point at);

/// The outline of the kern, in points close enough to paint: an axial force within it stresses every fibre one way.
std::vector<Point> kernOf(const Region& region, const AreaProperties& area);

struct ShearCut {
    Axis axis = Axis::Y;
    double level = 0;
    double area = 0;  ///< Beyond the cut.
    double q = 0;
    double width = 0;
    std::vector<Chord> chords{};
};

/// Where the cut runs along a step, as under a flange, the width is that which joins its two sides.
ShearCut cutOf(const Cut& cut, const Scope& scope, const Region& region, const AreaProperties& area);

}  // namespace gyradius
