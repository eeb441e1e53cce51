#pragma once

#include "core/results/topic.h"

#include <memory>

namespace gyradius::torsion {

struct Twist {
    std::optional<Value> torque{};
    Value poisson{};
    bool operator==(const Twist&) const = default;
};

/// The most curves in the outline and the joints between materials, where a circle counts as four.
inline constexpr std::size_t mostTorsionCurves = 1200;

namespace words {
inline constexpr TopicWord torsion{"torsion"};
inline constexpr TopicWord notPolar{"not-polar"};
inline constexpr TopicWord roundShaft{"round-shaft"};
inline constexpr TopicWord thinWalls{"thin-walls"};
inline constexpr TopicWord jointsStiffen{"joints-stiffen"};
inline constexpr TopicWord bredt{"bredt"};
inline constexpr TopicWord bondedShafts{"bonded-shafts"};
inline constexpr TopicWord shaftStress{"shaft-stress"};
inline constexpr TopicWord torqueShares{"torque-shares"};
inline constexpr TopicWord doesNotWarp{"does-not-warp"};
inline constexpr TopicWord ellipticShaft{"elliptic-shaft"};
inline constexpr TopicWord thickestWall{"thickest-wall"};
inline constexpr TopicWord thinnestWall{"thinnest-wall"};
inline constexpr TopicWord exactTheory{"exact-theory"};
inline constexpr TopicWord sharpCorner{"sharp-corner"};
inline constexpr TopicWord tooIntricate{"too-intricate"};
inline constexpr TopicWord tooSlender{"too-slender"};
inline constexpr TopicWord pointContact{"point-contact"};
inline constexpr TopicWord hairlineGap{"doubtful"};
inline constexpr TopicWord gapStays{"gap-stays"};
}  // namespace words

/// The shear stress on a grid, for painting. It is measured from the region's origin.
struct StressMap {
    Point corner{};  ///< The lower left, of the first cell.
    double pitch = 1;
    std::size_t columns = 0;
    std::size_t rows = 0;
    std::vector<float> stresses{};                  ///< By rows from the bottom. Not a number far outside the material.
    double top = 0;                                 ///< The stress that the scale should end at.
    std::vector<std::array<Point, 2>> flowLines{};  ///< Short steps, each along the flow.
};

/// The results. With several materials, they refer to the shear modulus of the first solid.
struct Torsion {
    struct Peak {
        Point at{};
        double stress = 0;
    };

    double constant = 0;
    double error = 0;  ///< Relative, in both constants. It is the change between two solves, with a margin.
    /// These four exist only for a section in one piece.
    std::optional<Point> shearCentre{};
    double warpingConstant = 0;
    Point shearAreas{};
    double warpingError = 0;  ///< Absolute. A warping constant within it of zero is zero.

    std::optional<double> torque{};
    std::optional<Peak> peak{};
    std::shared_ptr<const StressMap> map{};
};

void workTorsion(Worksheet& sheet);
const Topic& topic();

}  // namespace gyradius::torsion
