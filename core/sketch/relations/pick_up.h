#pragma once

#include "core/sketch/relations/gesture.h"
#include "core/sketch/relations/own_shape.h"
#include "core/sketch/solver/unknowns.h"

/// Keeps the relations that a part was drawn or moved to. Nothing moves meanwhile.
namespace gyradius {

/// For a new part: the sizes that were typed, the snaps that the clicks used, the points and edges that have come to
/// lie on others, and then whatever guesses add to those.
void pickUpDrawn(Document& document, PartId id, const Gesture& gesture);
/// Likewise for a part that was dragged, but nothing of its own shape.
void pickUpMoved(Document& document, PartId id, const std::vector<Click>& clicks);
/// For a polygon that was not drawn, such as one from a table: its own shape, and its place on the axes.
void pickUpShape(Document& document, const Layout& layout, PartId id);
/// Keeps centred the solids that an edit has just brought to share a middle.
void pickUpNewSymmetry(Document& document, const Layout& before);

/// Adds those of the relations that say something new about the numbers within reach. Unless there are guesses among
/// them, that a guess says so already does not count.
void keepNew(Document& document, const Layout& layout, const Relations& relations, Unknowns::Reach reach);

}  // namespace gyradius
