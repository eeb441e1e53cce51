#pragma once

#include "app/editor/editor.h"

namespace gyradius {

/// Gives a dimension what was typed for it, as one step. If it is the first, and shows that the sketch was drawn to
/// another scale, offers to scale all of it instead.
std::optional<Diagnostic> typeOver(Editor& editor, const Dimension& dimension, const QString& typed);

}  // namespace gyradius
