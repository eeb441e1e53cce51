#pragma once

#include "core/sketch/features/attachments.h"
#include "core/sketch/features/outline_features.h"

namespace gyradius {

Dimension dimensionAlong(const Anchor& from, const Anchor& to, Axis axis);
/// The points by which a person would place a part: the centre of a round one, or else its sharp corners.
std::vector<Spot> datumsOf(const PlacedPart& part);
/// The centres of a polygon's arcs of more than a quarter turn that run smoothly into a side, as at the ends of a link.
std::vector<Spot> hubsOf(const PlacedPart& part);
std::vector<Spot> outerSpotsOf(const Layout& layout, const PartIds& ids);
Box boxAround(const Layout& layout, const PartIds& ids);
/// Along each axis on which key points lie at both ends of the extent, or at any rate if `roughly`.
std::vector<Dimension> overallDimensions(const Layout& layout, const PartIds& ids, bool roughly = false);

}  // namespace gyradius
