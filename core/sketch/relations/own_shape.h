#pragma once

#include "core/sketch/relations/contacts.h"

/// The relations that one part shows of itself.
namespace gyradius {

/// Of a polygon: sides that are horizontal or vertical, and arcs that are tangent. The pointer catches on both.
Relations squareAndTangentSides(const PlacedPart& part);
/// Guesses: the sides of a polygon that face the same way and are in line.
Relations sidesInLine(const PlacedPart& part);
/// Both of those.
Relations ownRelations(const PlacedPart& part);

/// Those by which all the spots are symmetric about their middle, if they are.
Relations symmetryOf(const std::vector<Spot>& spots, Axis axis, Relation::Hold hold);
/// Guesses: the symmetry of the part's corners.
Relations ownSymmetry(const PlacedPart& part);
/// Guesses, the likeliest first: the part is symmetric about an axis, or has a centre or a corner on it.
Relations placeOnAxes(const PlacedPart& part);

}  // namespace gyradius
