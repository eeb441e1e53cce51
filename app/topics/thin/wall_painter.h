#pragma once

#include "app/drawing/scene/scene.h"
#include "core/topics/thin/thin.h"

namespace gyradius {
class Flow;
}

namespace gyradius::thin {

/// The centre line of each thin-wall part, and each thickness that no dimension gives.
void paintDrawnWalls(Pen& pen, const View& view, const Scene& scene);
enum class FlowDetail { Arrows, Diagram, Values };
/// The size of the flow as a diagram beside each wall, and its direction as arrows along it.
void paintShearFlow(Pen& pen, const View& view, const units::CourseUnits& course, const ThinResults& found,
                    FlowDetail detail);
/// A short arrow along the inner side of a wall. `gap` is in pixels, from its centre line.
void paintArrowBeside(Pen& pen, const View& view, const Track& line, double place, Point centroid, double gap,
                      bool backwards);
/// One of thin::figures.
void addWallFigure(Flow& flow, TopicWord figure, const Scene& scene);

}  // namespace gyradius::thin
