#pragma once

#include "core/results/topic.h"

namespace gyradius::revolution {

struct Revolve {
    ValuePoint at{};
    Value direction{90};
    Value sweep{360};
    bool operator==(const Revolve&) const = default;
};

/// What the section and the wires sweep out. The sweep is symmetric about the plane of the drawing.
struct Revolution {
    struct Solid {
        double volume = 0;
        double surface = 0;  ///< Swept by the outline.
        double endFaces = 0;
        Point centroid{};
    };
    struct Mass {
        double total = 0;
        Point centre{};
    };

    Frame axis{};  ///< u runs along the axis, and v points to the side where the area is.
    double sweep = 360;
    std::optional<Solid> solid{};
    std::optional<double> wireSurface{};
    std::optional<Mass> mass{};

    /// What a piece of the section sweeps: for a strip, a disc, a washer or a shell.
    double volumeOf(double area, Point centroid) const;
};

namespace words {
inline constexpr TopicWord revolution{"revolution"};
inline constexpr TopicWord axisCoordinates{"axis-coordinates"};
inline constexpr TopicWord axisCutsArea{"axis-cuts-area"};
inline constexpr TopicWord axisCutsWire{"axis-cuts-wire"};
inline constexpr TopicWord pappus{"pappus"};
inline constexpr TopicWord pappusSurface{"pappus-surface"};
inline constexpr TopicWord axisStation{"axis-station"};
inline constexpr TopicWord sweptWeights{"swept-weights"};
inline constexpr TopicWord centroidOnAxis{"centroid-on-axis"};
inline constexpr TopicWord partTurn{"part-turn"};
inline constexpr TopicWord volumeMoment{"volume-moment"};
inline constexpr TopicWord endFaces{"end-faces"};
inline constexpr TopicWord sweptSurface{"swept-surface"};
inline constexpr TopicWord solidCentroid{"solid-centroid"};
inline constexpr TopicWord byShells{"by-shells"};
inline constexpr TopicWord byDiscs{"by-discs"};
}  // namespace words

Revolution revolve(const Revolve& question, const Document& document, const Results& results);
/// About an upright axis that does not cut the section.
Revolve startingRevolve(const Results& results);

void workRevolution(Worksheet& sheet);
const Topic& topic();

}  // namespace gyradius::revolution
