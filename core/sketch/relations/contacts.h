#pragma once

#include "core/sketch/features/outline_features.h"

namespace gyradius {

using Relations = std::vector<Relation>;

/// A part that touches more is a plate full of holes, or an import.
inline constexpr std::size_t mostNeighbours = 16;

/// How a part lies against those that it touches. All of these hold already.
struct Contacts {
    Relations corners{};    ///< Corners that meet, and centres that round parts share.
    Relations points{};     ///< A corner, a quadrant or a centre on another of those.
    Relations midpoints{};  ///< Its corners on the middles of edges.
    Relations faces{};      ///< Edges that lie on each other.
    Relations onEdges{};    ///< Points on edges.
    Relations middles{};    ///< Guesses: the middles that symmetric parts share.
};
Contacts contactsOf(const Document& document, const Layout& layout, PartId id);

/// The guesses by which two symmetric parts share a middle, whether they touch or not.
Relations sharedMiddles(const PlacedPart& own, const PlacedPart& other);
/// The guesses by which a round hole is in line with the nearest other ones.
Relations holesInLine(const Document& document, const Layout& layout, PartId id);

/// The snap that keeps a key point on another: coincident, concentric, or midway between two corners.
Relation joining(const Layout& layout, const Spot& own, const Anchor& target);
/// The snap that keeps a point on the line of a straight edge.
Relation pointOnLine(const Anchor& point, const PlacedPart& part, const Curve& worldEdge, double slack);

}  // namespace gyradius
