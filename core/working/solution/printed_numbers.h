#pragma once

#include "core/working/solution/lines.h"

namespace gyradius {

/// Works what leads to `ends` as a reader with a calculator does: each line from the numbers that are printed before
/// it. A quantity gets more than `usual` figures where a result would otherwise round differently from the exact one.
/// It may be called again with further ends.
void workAsPrinted(Graph& graph, const std::vector<std::size_t>& ends, const LineWriter& writer, int usual);

}  // namespace gyradius
