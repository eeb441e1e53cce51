#pragma once

#include "core/results/topic.h"

namespace gyradius::density {

inline constexpr std::string_view densityKey = "density";  ///< kg/m^3, or kg/m for a wire.

namespace words {
inline constexpr TopicWord mass{"mass"};
inline constexpr TopicWord oneMaterial{"one-material"};
inline constexpr TopicWord centreOfMass{"centre-of-mass"};
inline constexpr TopicWord badDensity{"bad-density"};
}  // namespace words

inline Units unitsOf(const Part& part) {
    return part.hasArea() ? units::density : units::massPerLength;
}
/// Whether it has one, and shows.
bool hasDensity(const Part& part);

/// The integrals of what shows of a solid, from the region's origin, weighted by its density in kg per cubic unit.
struct DenseArea {
    std::size_t part = 0;
    Moments moments{};
};

std::vector<DenseArea> denseAreasOf(const Document& document, const Layout& layout, const Region& region);

/// Likewise, of some of a solid.
Moments denseMoments(const Document& document, const Layout& layout, const Region& region, std::size_t part,
                     const Outline& outline);
/// The integrals along a wire, weighted by its density in kg/m.
LineMoments denseWire(const Document& document, const Layout& layout, std::size_t part);

/// It asks nothing. It gives parts the density that other topics weigh them by.
const Topic& topic();

}  // namespace gyradius::density
