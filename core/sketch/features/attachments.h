#pragma once

#include "core/sketch/features/outline_features.h"

/// Every edit here and beside it takes the layout of the document as it was before the edit.
namespace gyradius {

using PartIds = std::vector<PartId>;

bool holds(const PartIds& ids, PartId id);

/// The part itself and those it hangs from along an axis, nearest first. It ends in noPart if one hangs from the
/// origin.
PartIds chainOf(const Document& document, PartId id, Axis axis);

/// Whether a dimension shows the part's attachment along that axis.
bool isDimensioned(const Document& document, const Part& part, Axis axis);

/// Frees the part along the axis and leaves it where it is.
void release(Part& part, const Layout& layout, Axis axis);
/// Frees, where they are, the other parts that hang from these.
void releaseDependants(Document& document, const Layout& layout, const PartIds& ids);

/// Moves the part along an axis. `pointShift` is how far its attached point goes, and `originShift` its origin: they
/// differ while it is resized. A dimensioned attachment takes a new offset, and any other is released.
void shiftPart(Document& document, const Layout& layout, PartId id, Axis axis, double originShift, double pointShift);

/// The origin and the key points that lie at p.
std::vector<Anchor> anchorsAt(const Document& document, const Layout& layout, Point p);

}  // namespace gyradius
