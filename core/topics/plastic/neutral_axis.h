#pragma once

#include "core/topics/plastic/plastic.h"
#include "core/working/chapters/worksheet.h"

namespace gyradius::plastic {

/// Some of the section that has one yield stress. Where only areas count, that is a plain 1.
struct Zone {
    const Outline* outline = nullptr;  ///< From the region's origin.
    Expr yield = 1;
    std::string label{};  ///< For its pieces.
};

/// Shows the level of the line that halves `total`, the zones' area or force, as the result `key`.
Expr workNeutralAxis(Worksheet& sheet, const std::vector<Zone>& zones, const Expr& total, Axis axis,
                     const std::string& key);
/// The area of a piece, or the force at which it yields.
Expr yieldForceOf(Worksheet& sheet, const WorkedPiece& piece, const Expr& yield);

}  // namespace gyradius::plastic
