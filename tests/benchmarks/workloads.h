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

/// A staircase with every tread and riser dimensioned, of which the first by the parameter a.
Document dimensionedStairs(int dimensions);
/// A plate with a row of holes, each placed from the last by a slanting distance and a height. The first is a away.
Document chainedHoles(int dimensions);

/// The peers get the same work: from the document to the integrals of its area.
Moments byClipper(const Document& document);
Moments byOpenCascade(const Document& document);

}  // namespace gyradius::bench
