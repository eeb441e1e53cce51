#pragma once

#include "core/shapes/terms.h"

namespace gyradius {

using Corners = std::vector<ExactPoint>;

/// A loop with straight edges in place of its arcs, and the pieces that make up the difference.
struct Straightened {
    Corners corners{};  ///< Counter-clockwise.
    Terms arcs{};
};

/// An arc leaves a segment, or a fillet if it is a quarter. `byCentres`, it leaves a sector or a quarter circle.
Straightened straightened(std::vector<ExactEdge> loop, bool byCentres = false);
/// Rectangles and triangles, by cuts through every corner on which that coordinate is constant. A loop that runs
/// clockwise counts as negative.
Terms slabsOf(const std::vector<Corners>& loops, Axis level);
/// Whether the terms add up to the loop, and not by chance. Chords may cross where the arcs do not.
bool addUpTo(const Terms& terms, const std::vector<ExactEdge>& loop);
/// Splits a loop into rectangles, triangles, quarter circles and segments. Where a person would turn to the corner
/// formula instead, its straight part stays a polygon, and a straight loop gives nothing.
Terms splitPolygon(const std::vector<ExactEdge>& loop);

}  // namespace gyradius
