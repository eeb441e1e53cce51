#pragma once

#include "core/results/results.h"
#include "core/topics/thin/walls.h"

namespace gyradius::thin {

/// The centre lines of the parts. Nothing unless all are thin walls, and meet as their material does. A lone part is
/// always taken as it was drawn.
std::optional<Walls> wallsOfParts(const Document& document, const Results& results);

/// A free edge that misses another wall by less than its own thickness. Between the two ends of a lone part, such a gap
/// is a slit that was meant.
std::optional<Point> nearMissOf(const Walls& walls, bool areOnePart);

/// What to make of a tight bend between two walls.
enum class Bends { AsCorners, AsArcs };

/// The walls between the parallel faces of the section, however it was drawn. Nothing unless it is thin-walled.
std::optional<Walls> wallsOfOutline(const Document& document, const Results& results, Bends bends = Bends::AsCorners);

/// Whether the walls have as many pieces and cells as the section has pieces and bores.
bool matchesMaterial(const Walls& walls, const Results& results);
/// Within this, two places on the centre lines are one.
double toleranceOfWalls(const Results& results);

}  // namespace gyradius::thin
