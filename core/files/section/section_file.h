#pragma once

#include "core/model/loaded.h"

namespace gyradius {

inline constexpr std::string_view formatName = "gyradius-section";
inline constexpr int formatVersion = 1;
inline constexpr std::string_view assignmentFormatName = "gyradius-assignment";

/// In the order of Dimension::Kind.
inline constexpr std::array<std::string_view, 6> dimensionKindNames{"horizontal", "vertical", "aligned",
                                                                    "radius",     "diameter", "angle"};

/// In the order of Relation::Kind and Relation::Hold.
inline constexpr std::array<std::string_view, 15> relationKindNames{
    "coincident", "concentric", "horizontal", "vertical", "equal",        "parallel",  "perpendicular", "symmetric",
    "in-line",    "midpoint",   "on-arc",     "tangent",  "tangent-arcs", "centred-x", "centred-y"};
inline constexpr std::array<std::string_view, 3> relationHoldNames{"firm", "snapped", "loose"};

constexpr std::string_view partListKey(bool hasArea) {
    return hasArea ? "parts" : "wires";
}

/// Checks the form of the file, and solves its dimensions. Whether its parts are possible is for evaluate() to say.
Loaded readSection(std::string_view bytes);
std::string writeSection(const Document& document);

}  // namespace gyradius
