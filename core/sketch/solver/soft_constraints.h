#pragma once

#include "core/sketch/solver/unknowns.h"

namespace gyradius {

/// What a person expects to stay as it is while `unmet` are brought about, as soft constraints with the strongest
/// first: square sides, symmetry, the place at the origin, radii, thin walls, and the way that a dimension runs.
/// Sizes do not count while a new relation is `tidying` a rough sketch.
Equations softConstraintsOf(const Layout& layout, const std::vector<PartId>& parts, const Equations& unmet,
                            bool tidying);

/// Replaces those that bear on a corner which was snapped onto an arc, since the arc decides where that goes. The other
/// corners of a triangle keep their distances from the arc's centre instead.
void leaveRidersToArcs(Equations& soft, const Layout& layout, const std::vector<Unknowns::Rider>& riders);

/// What has turned over between the layout `drawn` and the unknowns: a side, a wall or a size. The equations would
/// keep each at `ratio` times what it was.
Equations reversalsOf(const Layout& drawn, Unknowns& unknowns, PartId part, double ratio);

}  // namespace gyradius
