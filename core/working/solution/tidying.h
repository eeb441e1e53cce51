
#pragma once

#include "core/working/chapters/worksheet.h"

namespace gyradius {

/// Cancels within the lengths and slopes that lead to `ends`, where that leaves them much shorter. The corners of a
/// slanting cut are the usual case. The formulas of the course stay as they are, since nothing in them cancels.
void tidyLongFormulas(Graph& graph, const std::vector<std::size_t>& ends);
/// Numbers the angles of slanting lines that the solution uses from 1.
void numberSlopes(Worksheet& sheet, const std::vector<bool>& needed);
/// A table that would only add up a few lines gives way to a line that does.
void spellOutShortSums(Worksheet& sheet, const std::vector<bool>& needed);
/// Labels the pieces beyond cuts that the solution uses a, b, c.
void letterPortions(Worksheet& sheet, const std::vector<bool>& needed);

}  // namespace gyradius
