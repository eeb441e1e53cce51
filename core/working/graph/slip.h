#pragma once

#include "core/working/graph/graph.h"

namespace gyradius {

/// The usual slips, the commonest first.
enum class Slip {
    TransferOmitted,
    WrongAxis,
    BaseFormula,
    SidesSwapped,
    HoleAdded,
    HoleIgnored,
    OverlapCountedTwice,
    PartCentroid,
    ProductSign,
    DoubleAngle,
    MinorAxis,
    DiameterAsRadius,
    WrongFormula,
    RatioOmitted,
    OtherResult,
    UnitFactor,
    TooCoarse,
    OnlyAtTheseSizes
};

/// A slip is the graph with some formulas changed.
struct SlipRule {
    Slip slip = Slip::TransferOmitted;
    int variant = 0;  ///< Those of one slip and variant are the same mistake, made in different elements.
    std::optional<std::size_t> element{};
    Overrides overrides{};
};

}  // namespace gyradius
