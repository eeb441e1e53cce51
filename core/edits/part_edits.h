#pragma once

#include "core/edits/placing.h"

namespace gyradius {

/// A solid goes beneath the existing holes, unless it lies wholly inside one. Returns its id.
PartId addPart(Document& document, Part part);
/// Removes the dimensions, typed sizes, relations and ties that bear on a part that passes the test.
void removeConstraints(Document& document, const std::function<bool(PartId)>& test);
/// What was attached to them stays where it is.
void removeParts(Document& document, const Layout& layout, const PartIds& ids);
/// Moves a part to that place in the painting order. Lines stay after the areas.
void reorderPart(Document& document, PartId id, std::size_t index);

/// Brings the handle of that index as near to `to` as its keys allow.
void dragHandle(Document& document, const Layout& layout, PartId id, std::size_t handle, Point to);

/// A document of these parts alone, with the parameters that they use and the dimensions and relations among them.
Document extractParts(const Document& document, const Layout& layout, const PartIds& ids);
/// Adds all the parts of `source`, in this document's unit. A parameter that means something else here is renamed.
PartIds insertParts(Document& document, Document source, Point shift);

/// `count` includes the original. Both return the copies.
PartIds repeatInRow(Document& document, const Layout& layout, const PartIds& ids, int count, Point step);
PartIds repeatInCircle(Document& document, const Layout& layout, const PartIds& ids, int count, Point centre,
                       double sweep);

/// A triangle on its horizontal side, or else its vertical one, with any right angle at its origin. Refuses corners in
/// line.
Part triangleThrough(std::array<Point, 3> corners);

Box boundsOf(const Layout& layout, const PartIds& ids);

}  // namespace gyradius
