#pragma once

#include "core/io/dxf_records.h"
#include "core/model/edge.h"
#include "core/shapes/shape.h"

namespace gyradius::dxf {

/// Edges end to end.
struct Run {
    std::vector<Edge> edges{};
    bool closed = false;
};

/// What an entity outlines, in the coordinates of its block. Nothing if it is a mesh or lies out of the plane.
std::optional<std::vector<Run>> runsOf(const Record& record);

/// The boundary paths of a HATCH, in its own plane. dxflib loses their spline and polyline edges.
std::vector<Run> hatchRuns(const Record& record);

/// From an entity's own plane to its block's. Nothing unless the extrusion is (0, 0, 1) or (0, 0, -1).
std::optional<Frame> planeOf(const Fields& fields);

Run polylineRun(const std::vector<Vertex>& vertices, bool closed);
/// Counter-clockwise in the frame u, v between angles in degrees. Equal angles give the whole curve.
Run ellipseRun(Point centre, Point u, Point v, double from, double to);

}  // namespace gyradius::dxf
