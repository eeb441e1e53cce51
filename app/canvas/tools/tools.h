#pragma once

#include "app/canvas/input/tool.h"

namespace gyradius {

struct TopicCommand;

std::unique_ptr<Tool> selectTool(ToolHost& host);
/// Two points place any shape that is made from keys.
std::unique_ptr<Tool> shapeTool(ToolHost& host, const Shape& shape);
std::unique_ptr<Tool> triangleTool(ToolHost& host);
std::unique_ptr<Tool> rolledTool(ToolHost& host, const RolledSize& size);
/// Plots equations as they are typed, and takes the area that is clicked: for a new region, or for `edited`.
std::unique_ptr<Tool> regionTool(ToolHost& host, PartId edited = noPart);
/// For a polygon or a path.
std::unique_ptr<Tool> polygonTool(ToolHost& host, const Shape& shape);
/// Without a kind, the picks and the pointer decide it.
std::unique_ptr<Tool> dimensionTool(ToolHost& host, std::optional<Dimension::Kind> kind);
std::unique_ptr<Tool> relationTool(ToolHost& host);
/// Asks for a point with each prompt, then hands them over and ends.
std::unique_ptr<Tool> pickTool(ToolHost& host, const QStringList& prompts, bool snaps,
                               std::function<void(const std::vector<Point>&)> use);
/// Hands each solid that is clicked to the command, as a step of its own, until the user ends it.
std::unique_ptr<Tool> solidsTool(ToolHost& host, const TopicCommand& command);

inline std::unique_ptr<Tool> drawingTool(ToolHost& host, const Shape& shape) {
    if (shape.source == Shape::Source::Corners) return polygonTool(host, shape);
    if (shape.source == Shape::Source::Equations) return regionTool(host);
    return shape.id == "triangle" ? triangleTool(host) : shapeTool(host, shape);
}

}  // namespace gyradius
