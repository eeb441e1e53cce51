#pragma once

#include "core/sketch/features/attachments.h"

namespace gyradius {

/// As far as their dimensions allow. What is placed from them goes along, and what they were snapped to is left.
void moveParts(Document& document, const Layout& layout, const PartIds& ids, Point by);
/// Puts a part's origin at a typed coordinate. Refuses if dimensions hold it elsewhere.
void placePart(Document& document, const Layout& layout, PartId id, Axis axis, const Value& coordinate);
void rotateParts(Document& document, const Layout& layout, const PartIds& ids, Point about, double degrees);
/// Turns a part about its own origin, to a typed angle.
void setRotation(Document& document, const Layout& layout, PartId id, const Value& degrees);
/// Reverses the coordinate `axis`.
void mirrorParts(Document& document, const Layout& layout, const PartIds& ids, Point about, Axis axis);

enum class Alignment { Low, Middle, High };
/// Lines the others up with the first solid of them along the axis, and keeps them so.
void alignParts(Document& document, PartIds ids, Axis axis, Alignment alignment);

/// A vertical line x = coordinate if `axis` is X, or else a horizontal one.
struct MirrorLine {
    Axis axis = Axis::X;
    double coordinate = 0;
};
/// Completes a polygon that starts on the line with its other half, or gives any other part beside the line a twin.
/// Returns the twin, if there is one.
PartId addMirrorImage(Document& document, PartId id, const MirrorLine& line);
/// Keeps the part, with its twin if it has one, symmetric about the line.
void keepMirrored(Document& document, PartId id, PartId twin, const MirrorLine& line);

}  // namespace gyradius
