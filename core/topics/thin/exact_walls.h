#pragma once

#include "core/topics/thin/walls.h"
#include "core/working/chapters/worksheet.h"

namespace gyradius::thin {

/// Finds the formulas behind the walls: from the parts' centre lines, or from the two faces of each wall.
class ExactWalls {
public:
    ExactWalls(Worksheet& sheet, const Walls& walls);

    const ExactPoint& node(std::size_t index) const { return nodes_[index]; }
    /// Of a wall or a plate.
    ExactEdge edgeOf(const Wall& wall) const;
    Expr thicknessOf(const Wall& wall) const;

private:
    /// A centre line, which may be longer or shorter than the wall on it.
    struct Source {
        ExactEdge edge{};
        Expr thickness{};
        Track line{};  ///< Where it applies.
    };

    void addParts();
    void addFaces();
    std::optional<Source> sourceBetween(const TracedEdge& face, const TracedEdge& opposite, const Wall& wall) const;
    const Source* sourceOf(const Wall& wall) const;
    Expr coordinateOf(std::size_t node, Axis axis) const;
    Expr plain(const Expr& formula) const;

    Worksheet& sheet_;
    const Walls& walls_;
    std::vector<Source> sources_;
    std::vector<ExactPoint> nodes_;
    bool areTurned_ = false;  ///< Their corners come from angles, so all formulas are simplified.
};

}  // namespace gyradius::thin
