#pragma once

#include "app/drawing/scene/scene.h"
#include "core/topics/thin/thin.h"

namespace gyradius {
class Flow;
}

namespace gyradius::thin {

/// The centre line of each thin-wall part, and each thickness that no dimension gives.
void paintDrawnWalls(Pen& pen, const View& view, const Scene& scene);
/// The size of the flow as a diagram beside each wall, and its direction as arrows along it.
void paintShearFlow(Pen& pen, const View& view, const units::CourseUnits& course, const ThinResults& found,
                    bool withValues);
/// One of thin::figures.
void addWallFigure(Flow& flow, TopicWord figure, const Scene& scene);

}  // namespace gyradius::thin
