#pragma once

#include "core/shapes/terms.h"

/// The catalogue's entries, a file to a family, and what they share.
namespace gyradius {

std::vector<Shape> straightShapes();
std::vector<Shape> roundShapes();
std::vector<Shape> graphShapes();
std::vector<Shape> profileShapes();
std::vector<Shape> freeShapes();
Shape regionShape();
Shape thinWallShape();
std::shared_ptr<const Enclosure> sampleEnclosure();

void requireBelow(const Figure& figure, std::string_view key, double limit);
/// Allows for the rounding of the limit, which may be a difference of sizes that should be zero.
void requireAtMost(const Figure& figure, std::string_view key, double limit);

std::vector<Vertex> rectangleCorners(Point corner, double b, double h, double r);
/// At the corners and the middles of the sides of a b x h box at the origin.
std::vector<Handle> boxHandles(double b, double h, std::string_view widthKey, std::string_view heightKey);
/// The radius of the rounded corner `index`.
Size filletSize(std::string_view key, const std::vector<Vertex>& corners, std::size_t index);

}  // namespace gyradius
