#pragma once

#include "core/topics/thin/exact_walls.h"
#include "core/topics/thin/thin.h"
#include "core/topics/thin/words.h"

namespace gyradius::thin {

/// The exact results for which, in a section that was drawn by its centre line, the thin-wall ones count as right.
inline constexpr std::array<std::pair<const char*, const char*>, 6> areaCounterparts{{{"area", "thin.area"},
                                                                                      {"centroid.x", "thin.centroid.x"},
                                                                                      {"centroid.y", "thin.centroid.y"},
                                                                                      {"centroidal.ix", "thin.ix"},
                                                                                      {"centroidal.iy", "thin.iy"},
                                                                                      {"centroidal.ixy", "thin.ixy"}}};

/// The angle of an arc, without its sign.
struct Turn {
    Expr radians{};
    Expr sin{};
    Expr cos{};
    Expr half{};
};

/// A wall or a plate with the quantities that measure it.
struct WorkedWall {
    std::size_t element = 0;
    ExactEdge edge{};
    Expr length{};
    Expr thickness{};
    Expr area{};
    ExactPoint centroid{};
    ExactPoint offset{};  ///< Of its centroid from the section's. A plain zero where they are level.
    ExactPoint run{};     ///< Of a straight one, from its start to its end.
    Expr radius{};        ///< Of an arc, as are the rest.
    Turn turn{};
    std::array<ExactPoint, 2> spokes{};  ///< The unit vectors from its centre to its start and its end.
    std::array<Expr, 2> bearings{};      ///< Their angles, where those are quantities.

    ExactPoint spoke(bool atEnd) const { return spokes[atEnd ? 1 : 0]; }
    /// 1 for an arc that runs counter-clockwise, and -1 for one that does not.
    double way() const { return edge.arc && edge.arc->sweep.value() < 0 ? -1 : 1; }
    WorkedWall reversed() const;
};

/// What the chapters on thin walls share.
struct WallWorking {
    Worksheet& sheet;
    const ThinResults& found;
    ExactWalls exact;
    std::vector<WorkedWall> plates{};
    std::vector<WorkedWall> walls{};
    std::optional<Expr> commonThickness{};  ///< If set, the walls have no thicknesses of their own.
    Measures section{};
    std::vector<Expr> enclosedAreas{};  ///< Of the cells.
    std::size_t loadCases = 0;          ///< How many flows have been worked.
    /// A computed quantity, and one that stands in the equations which it solves.
    std::vector<std::pair<std::size_t, std::size_t>> besideComputed{};

    const Walls& model() const { return found.section.walls; }
    /// Lines that stand here only on the way to one of `purposes`, and only if no table has shown them.
    void offerLines(const std::vector<Expr>& quantities, const std::vector<Expr>& purposes) const;
    /// Lines for the sizes of the parts, which a table would otherwise use by their letters alone.
    void offerGivenSizes(const std::vector<Expr>& purposes) const;
    /// Whether the motion takes the walls onto themselves, and not only at the present values of the parameters.
    bool isSymmetricUnder(const Frame& motion) const;
};

/// For a multiple of 15°, the radians are a fraction of π. Otherwise they are a quantity with that label.
Turn turnOf(Graph& graph, const Expr& degrees, const Label& label);

/// Measures the walls, and works the area, the centroid and the second moments.
void workCentreLine(WallWorking& working);
/// The area within each cell's centre line.
void workEnclosedAreas(WallWorking& working);
/// One unknown flow for each cell, such that ∮ q/t ds round each has the given value. # in the symbol is the cell.
std::vector<Expr> workCellFlows(WallWorking& working, const std::vector<Expr>& circuits, const Label& unknown);
void workWallTorsion(WallWorking& working);
/// Lets the results of walls that were measured in another usual way count as right.
void acceptTorsion(Worksheet& sheet, const WallTorsion& other);
/// The greatest shear flow, and the shear centre.
void workWallShear(WallWorking& working);
void workThinWalls(Worksheet& sheet);

}  // namespace gyradius::thin
