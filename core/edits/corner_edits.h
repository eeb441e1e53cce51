#pragma once

#include "core/sketch/features/attachments.h"

/// Edits of a polygon or a path. Points are in the drawing's coordinates.
namespace gyradius {

/// As far as the dimensions allow. Sides that are horizontal or vertical stay so.
void moveCorner(Document& document, const Layout& layout, PartId id, std::size_t corner, Point to);
/// Splits the edge that leaves `corner` at the point of it nearest to `near`.
void insertCorner(Document& document, const Layout& layout, PartId id, std::size_t corner, Point near);
void removeCorner(Document& document, const Layout& layout, PartId id, std::size_t corner);
/// Bends the edge that leaves `corner` into the arc through a point.
void bendEdge(Document& document, const Layout& layout, PartId id, std::size_t corner, Point through);
void roundCorner(Document& document, const Layout& layout, PartId id, std::size_t corner, double radius);
void chamferCorner(Document& document, const Layout& layout, PartId id, std::size_t corner, double setback);
/// Positive for an arc that bulges out of the part, negative for a hollow one, and zero for a straight edge.
double edgeRadius(const PlacedPart& part, std::size_t corner);
/// Tangents stay so. A number holds as a typed size, and a formula becomes a dimension.
void setEdgeRadius(Document& document, const Layout& layout, PartId id, std::size_t corner, const Value& radius);
/// In a sketch without dimensions, what was only drawn square is released.
void setCoordinate(Document& document, PartId id, std::size_t corner, Axis axis, const Value& coordinate);
/// What was only drawn tangent is released.
void setBulge(Document& document, PartId id, std::size_t corner, const Value& bulge);
/// Attachments, dimensions and relations follow the corners that are still in the same place.
void replaceCorners(Document& document, const Layout& layout, PartId id, std::vector<Corner> corners);

/// Whether the part is one loop of lines and arcs, and not yet a polygon.
bool canBecomePolygon(const PlacedPart& part);
void convertToPolygon(Document& document, const Layout& layout, PartId id);

/// The bulge of the arc from a to b through a point.
double bulgeThrough(Point a, Point through, Point b);

}  // namespace gyradius
