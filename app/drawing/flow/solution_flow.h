#pragma once

#include "app/drawing/flow/flow.h"
#include "app/drawing/scene/scene.h"

namespace gyradius {

enum class Setting {
    Page,
    Panel,   ///< Theorems link to their derivations.
    Lecture  ///< Each quantity is a step of its own. Headings, pieces and the Mohr circle are shown elsewhere.
};

enum class Share { Whole, Diagnostic, Steps };

void addSolution(Flow& flow, const Solution& solution, const Scene& scene, Setting setting, Share share = Share::Whole);

}  // namespace gyradius
