
#pragma once

#include "core/working/chapters/chapters.h"

/// The course's formulas for thin walls. They take the walls' centre lines, wherever those come from.
namespace gyradius::torsion {

struct Wall {
    std::size_t element = 0;  ///< Its row in the table.
    Expr length{};            ///< Along its centre line.
    Expr thickness{};
};

/// A torsion constant that has been worked, and what its greatest stress follows from.
struct ThinWalled {
    Expr constant{};
    Expr thickness{};                ///< Of the wall with the greatest stress.
    std::optional<Expr> enclosed{};  ///< The area within a cell's centre line.

    /// The formula of the greatest stress, without its sign.
    Expr stressUnder(const Expr& torque) const;
    Note stressNote() const;
};

/// Shows a formula as a quantity, and returns that.
using Conclusion = std::function<Expr(const Expr&)>;

/// Σ l t³/3, in a table.
ThinWalled workOpenWalls(Worksheet& sheet, const std::vector<Wall>& walls, const Conclusion& showConstant);
/// Bredt's formula for one cell. `enclosed` is a quantity. The walls get a table if their thicknesses differ.
ThinWalled workCell(Worksheet& sheet, const Expr& enclosed, const std::vector<Wall>& walls,
                    const Conclusion& showConstant);
/// Each states its formula, and belongs before the lines that measure the walls.
Note openWallsNote();
Note cellNote();

/// Adds an element for a wall with that centre line, which is in the drawing.
Wall wallAlong(Worksheet& sheet, const ExactEdge& centreLine, const Expr& thickness, const std::string& label);
/// Shows the area within a closed centre line, by the standard figures that it is made of.
Expr workEnclosedArea(Worksheet& sheet, const std::vector<ExactEdge>& centreLine);

}  // namespace gyradius::torsion
