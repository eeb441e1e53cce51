#pragma once

#include "core/working/chapters/chapters.h"

namespace gyradius::wires {

/// The stretches of the wires, as they have been worked. Empty if there are too many.
struct WireStretches {
    std::vector<Stretch> stretches{};
    std::vector<std::optional<ExactEdge>> edges{};  ///< Of each, in the drawing, if it is a line or an arc.
};

}  // namespace gyradius::wires
