#pragma once

#include "core/sketch/solver/equations.h"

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
};

/// Makes the least change to the plain numbers by which every dimension and relation holds. A loose relation that is in
/// the way is released. Refuses the others by name.
void solve(Document& document, const Change& change);
/// From the numbers as they stand, which may be rough.
void solve(Document& document);
bool isSolved(const Document& document, const Layout& layout);

/// Releases the last of these that is a loose relation or attachment. Returns whether there was one.
bool releaseLoose(Document& document, const Layout& layout, const std::vector<Source>& sources);

}  // namespace gyradius
