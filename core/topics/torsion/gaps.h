#pragma once

#include "core/area/region.h"

namespace gyradius::torsion {

struct Body;

/// Two faces of the section that miss each other by too little to be seen. It changes the area hardly at all, but it
/// can open a cell, and so divide the torsion constant by hundreds.
struct Gap {
    /// A point of each face, opposite each other.
    using Crossing = std::array<Point, 2>;

    /// At its two ends, in the drawing's coordinates. They are one where a corner or a curve comes near in a point.
    std::array<Crossing, 2> ends{};
    std::array<double, 2> bulges{};  ///< Of each face, from the first end to the second.
    Point place{};                   ///< Its middle.

    /// From the first face to the second, at the wider end.
    Point span() const;
    double width() const { return norm(span()); }
};

/// The answer that lists them. It stands even where torsion gives no number.
struct Gaps {
    std::vector<Gap> all{};
};

/// The bodies are those of the region.
std::vector<Gap> gapsOf(const std::vector<Body>& bodies, const Region& region, const AreaProperties& area);

}  // namespace gyradius::torsion
