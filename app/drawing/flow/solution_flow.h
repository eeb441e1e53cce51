#pragma once

#include "app/drawing/flow/flow.h"
#include "app/drawing/scene/scene.h"

namespace gyradius {

enum class Setting {
    Page,
    Panel,   ///< Theorems link to their derivations.
    Lecture  ///< Likewise, and each quantity has a line and a step of its own.
};

enum class Share { Whole, Diagnostic, Steps };

void addSolution(Flow& flow, const Solution& solution, const Scene& scene, Setting setting, Share share = Share::Whole);

}  // namespace gyradius
