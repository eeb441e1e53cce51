#pragma once

#include "core/sketch/features/measurement.h"

namespace gyradius {

class Rank;

/// It holds what it measures from now on, unless that follows from others or from formulas.
void addDimension(Document& document, const Layout& layout, Dimension dimension);
/// A reference dimension that followed from it takes over.
void removeDimension(Document& document, const Layout& layout, std::size_t index);

/// Changes the section so that the dimension measures `value`, and keeps it so. One that is not on the drawing is
/// added, unless it only shows a key of a sketch that has no dimensions. Weaker things give way to it. Refuses a
/// value that contradicts other dimensions or added relations.
void driveDimension(Document& document, const Layout& layout, const Dimension& dimension, const Value& value);
/// Sets a key of a part, and any dimension that gives that key a value. Without one, it holds as a typed size.
void setKey(Document& document, const Layout& layout, PartId id, std::string_view key, const Value& value);

/// Makes the dimension hold what it measures, if that says something new. `rank` knows the document's equations.
void letDrive(Dimension& dimension, const Document& document, const Layout& layout, Rank& rank);

}  // namespace gyradius
