#pragma once

#include "core/sketch/solver/equations.h"

/// What gives way when equations conflict.
namespace gyradius {

/// From the first to give way to the last. A size that was only clicked has no equation, and so goes before them all.
enum class Strength {
    Guess,
    Snap,
    TypedSize,
    Firm  ///< A dimension or an added relation. It never gives way, and the edit is refused instead.
};

Strength strengthOf(const Document& document, const Source& source);
Equations withoutGuesses(const Document& document, Equations equations);

/// Releases the weakest of these, if that is no stronger than `limit`, and of equals the latest. Returns whether there
/// was one. A snap to a point is first split into its halves, so that the next conflict releases only the one at fault.
bool releaseWeakest(Document& document, const Layout& layout, const std::vector<Source>& sources, Strength limit);

/// Releases the relations that pass the test and do not hold in the layout. The half of a snap that holds is kept.
void releaseUnmet(Document& document, const Layout& layout, const std::function<bool(const Relation&)>& test);

/// Of a snap to a point, one relation for x and one for y. Any other relation has none.
std::vector<Relation> halvesOf(const Relation& relation, const Layout& layout);

}  // namespace gyradius
