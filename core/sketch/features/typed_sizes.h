#pragma once

#include "core/sketch/features/measurement.h"

/// A size that the user typed holds like a dimension, but is not drawn, and gives way to one.
namespace gyradius {

/// Does nothing for a key that is no size or is left out. A formula needs no mark, and loses the one that it had.
void markTypedKey(Document& document, PartId id, std::string_view key);
void forgetTypedKey(Document& document, PartId id, std::string_view key);
/// Of a polygon: a radius, or a distance between two corners.
void markTypedSize(Document& document, const Dimension& size);
/// Forgets the sizes of a polygon that change as one of its corners moves.
void forgetTypedAtCorner(Document& document, PartId id, std::size_t corner);
void forgetTypedRadius(Document& document, PartId id, std::size_t corner);

/// Whether the dimension measures that very size, even if by the points of another part that lie in the same places.
bool isPlacedOn(const Document& document, const Layout& layout, const Dimension& dimension, const Dimension& size);
/// Forgets the typed sizes on which the dimension is placed.
void takePlaceOfTyped(Document& document, const Layout& layout, const Dimension& dimension);

}  // namespace gyradius
