#pragma once

#include "core/geometry/integrals.h"
#include "core/model/layout.h"

namespace gyradius::test {

#if defined(_WIN32) || defined(__APPLE__)
inline constexpr bool hasFacets = false;  // MSYS2 and Homebrew lack Clipper.
#else
inline constexpr bool hasFacets = true;
#endif

struct Faceted {
    Moments moments{};
    double perimeter = 0;
};

/// Paints the parts with Clipper, on `facets` chords to a quarter turn. It shares no code with our overlay or
/// integrals.
Faceted facetedOverlay(const Document& document, const Layout& layout, int facets);

}  // namespace gyradius::test
