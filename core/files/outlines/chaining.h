#pragma once

#include "core/model/edge.h"

namespace gyradius {

/// A gap that was closed, but is wide enough for a warning.
struct Gap {
    Point at{};
    double width = 0;
};

struct Chains {
    std::vector<std::vector<Edge>> loops{};
    /// Where edges divide an area, the faces that do not reach its outline. They may be holes.
    std::vector<std::vector<Edge>> cells{};
    std::vector<Edge> open{};    ///< On no loop.
    std::size_t innerEdges = 0;  ///< They only divide an area.
    std::vector<Gap> gaps{};
};

/// Relative to the drawing's size. A narrower gap cannot be seen, and is closed without a warning.
inline constexpr double silentGap = 1e-4;
/// Likewise. A wider gap is taken to be meant, and stays open.
inline constexpr double widestClosedGap = 5e-3;

/// Joins loose edges into loops. Duplicates and edges of no length are dropped.
Chains chainEdges(const std::vector<Edge>& edges, double drawingSize);

}  // namespace gyradius
