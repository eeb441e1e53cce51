#pragma once

#include "core/topics/plastic/plastic.h"
#include "core/working/chapters/worksheet.h"

namespace gyradius::plastic {

struct YieldedPiece : WorkedPiece {
    Expr force{};  ///< At which it yields. Where only areas count, it is the area.

    static YieldedPiece of(Worksheet& sheet, const WorkedPiece& piece, const Expr& yield);
};

/// Some of the section that has one yield stress. Where only areas count, that is a plain 1.
struct Zone {
    const Outline* outline = nullptr;  ///< From the region's origin.
    Expr yield = 1;
    std::string label{};                ///< For its pieces.
    std::vector<YieldedPiece> whole{};  ///< Its pieces, if those have been worked.

    /// Those on the high or the low side of a line. New ones are labelled with `letter`.
    std::vector<YieldedPiece> piecesBeside(Worksheet& sheet, Axis axis, bool high, const Expr& line,
                                           const std::string& letter) const;
};

/// Shows the level of the line that halves `total`, the zones' area or force, as the result `key`.
Expr workNeutralAxis(Worksheet& sheet, const std::vector<Zone>& zones, const Expr& total, Axis axis,
                     const std::string& key);

}  // namespace gyradius::plastic
