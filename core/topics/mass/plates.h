#pragma once

#include "core/area/region.h"

#include <string_view>

namespace gyradius::mass {

inline constexpr std::string_view thicknessKey = "thickness";
inline constexpr std::string_view heightKey = "z";  ///< Of a part's middle plane.

/// The underside or the top of a part.
struct Face {
    std::size_t part = 0;
    double side = 1;
    double height = 0;
};

/// Some of a solid, of one thickness.
struct Plate {
    std::size_t part = 0;
    Outline outline{};  ///< From the region's origin.
    double thickness = 1;
    double z = 0;
    std::optional<std::array<Face, 2>> faces{};  ///< Below and above, if it is only a slice of the part.
};

/// Whether the solids lie at several heights, or a hole has one.
bool isStacked(const Document& document, const Scope& scope);

/// Solids at one height are painted as in the drawing. Between heights, a later part takes only the space that it
/// fills. A hole goes right through, unless it has a height.
std::vector<Plate> platesOf(const Document& document, const Layout& layout, const Region& region);

double heightOf(const Document& document, std::size_t part, const Scope& scope);

}  // namespace gyradius::mass
