#pragma once

#include "core/geometry/integrals.h"
#include "core/model/document.h"

namespace gyradius::bench {

struct Workload {
    Document document;
    Moments exact;  ///< From closed forms.
};

Workload bracket();
/// A plate with round holes in rows.
Workload perforatedPlate(int holes);
/// A plate with `side` rows of `side` square holes, each of which has four sharp inside corners.
Document grating(int side);
/// A bridge deck: a 14 mm plate with a flat rib every 300 mm, or with a closed trough every 600 mm.
Document ribbedDeck(int ribs);
Document troughDeck(int troughs);
/// A regular polygon, given corner by corner.
Workload polygon(int corners);

/// Under a shear force: a star, of whose edges a cut crosses many, and a stack of boards of as many materials.
Document shearedStar(int corners);
Document shearedStack(int materials);
/// A T on an overhanging beam with so many loads, of which every other is a ramp that overlaps most of the others.
Document loadedBeam(int loads);
/// Every one of them overlaps all the others.
Document heapOfCircles(int circles);
/// A plate with 100 holes, as a problem whose ranges make every variant's holes overlap.
Document problemWithoutVariants();

/// Boards side by side, joined at their corners, with every width dimensioned. The first is a wide.
Document chainedBoards(int dimensions);
/// A staircase with every tread and riser dimensioned, of which the first by the parameter a.
Document dimensionedStairs(int dimensions);
/// A plate with a row of holes, each placed from the last by a slanting distance and a height. The first is a away.
Document chainedHoles(int dimensions);

/// The peers get the same work: from the document to the integrals of its area.
Moments byClipper(const Document& document);
Moments byOpenCascade(const Document& document);

}  // namespace gyradius::bench
