
#pragma once

#include "core/working/solution/lines.h"

namespace gyradius {

/// Gives each quantity as many figures as the lines that use it need, so that their printed numbers give their results.
/// That is more than `usual` only where something cancels.
void carryFigures(Graph& graph, const std::vector<bool>& needed, const LineWriter& writer, int usual);

}  // namespace gyradius
