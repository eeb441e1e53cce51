#pragma once

#include "core/sketch/features/outline_features.h"
#include "core/sketch/solver/unknowns.h"

namespace gyradius {

using Relations = std::vector<Relation>;

/// What a polygon shows of itself: sides that are horizontal, vertical or in line, and arcs that are tangent.
Relations ownRelations(const PlacedPart& part);
/// Those by which all the spots are symmetric about their middle, if they are.
Relations symmetryOf(const std::vector<Spot>& spots, Axis axis, Relation::Hold hold);

/// How a part lies against the others.
struct Contacts {
    Relations faces{};   ///< Edges that lie on each other.
    Relations places{};  ///< Shared middles and key points, and points on edges.
    Relations guides{};  ///< Centres of holes that are in line.
};
Contacts contactsOf(const Document& document, const Layout& layout, PartId id);

/// Adds those of the relations that say something new about the numbers within reach.
void keepNew(Document& document, const Layout& layout, const Relations& relations, Unknowns::Reach reach);

/// Keeps centred the solids that an edit has just brought to share a middle.
void pickUpNewSymmetry(Document& document, const Layout& before);

/// Keeps what the part was drawn or moved to: its own shape if it is `fresh`, and its contacts. What was typed rather
/// than drawn `byHand` never ties one part's size to another's. Nothing moves.
void pickUpRelations(Document& document, PartId id, bool fresh, bool byHand);

}  // namespace gyradius
