#pragma once

#include "core/sketch/solver/yielding.h"

namespace gyradius {

/// The edit that a solve follows.
struct Change {
    enum class Manner {
        Typed,    ///< The numbers that it changed must stand.
        Dragged,  ///< They stand as far as the dimensions allow.
        Moved     ///< Likewise, and nothing changes its size.
    };
    const Document& before;
    const Layout& layout;  ///< Of `before`, which shows on which side of each other things are meant to be.
    Manner manner = Manner::Typed;
    Source newest{};  ///< What has just been added or set, and must not overrule the rest.
    /// The strongest that may give way. Where no one is there to be told, that is a guess. A conflict with a typed size
    /// is always settled, since the file gives that size no more weight than this order does.
    Strength yields = Strength::TypedSize;
    PartId dragged = noPart;  ///< It is free to leave the axes, and whatever it was only guessed to follow.
};

/// Makes the least change to the plain numbers by which every dimension and relation holds. Of those that conflict, the
/// weakest is released if it may give way. Otherwise they are refused by name.
void solve(Document& document, const Change& change);
/// From the numbers as they stand, which may be rough.
void solve(Document& document);
bool isSolved(const Document& document, const Layout& layout);

}  // namespace gyradius
