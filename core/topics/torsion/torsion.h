#pragma once

#include "core/results/topic.h"
#include "core/working/graph/slip.h"

#include <memory>

namespace gyradius::torsion {

struct Twist {
    std::optional<Value> torque{};
    Value poisson{};
    std::optional<Value> length{};  ///< Of the member, for its angle of twist.
    bool operator==(const Twist&) const = default;
};

inline constexpr std::string_view shearModulusKey = "g";

/// The most curves in the outline and the joints between materials, where a circle counts as four.
inline constexpr std::size_t mostTorsionCurves = 1200;

namespace words {
inline constexpr TopicWord torsion{"torsion"};
inline constexpr TopicWord notPolar{"not-polar"};
inline constexpr TopicWord roundShaft{"round-shaft"};
inline constexpr TopicWord bondedShafts{"bonded-shafts"};
inline constexpr TopicWord shaftStress{"shaft-stress"};
inline constexpr TopicWord torqueShares{"torque-shares"};
inline constexpr TopicWord doesNotWarp{"does-not-warp"};
inline constexpr TopicWord ellipticShaft{"elliptic-shaft"};
inline constexpr TopicWord sharpCorner{"sharp-corner"};
inline constexpr TopicWord tooIntricate{"too-intricate"};
inline constexpr TopicWord tooSlender{"too-slender"};
inline constexpr TopicWord pointContact{"point-contact"};
inline constexpr TopicWord hairlineGap{"doubtful"};
inline constexpr TopicWord gapStays{"gap-stays"};
inline constexpr TopicWord torqueOfDrive{"torque-of-drive"};
inline constexpr TopicWord angularSpeed{"angular-speed"};
inline constexpr TopicWord powerOverSpeed{"power-over-speed"};
inline constexpr TopicWord shearModuli{"shear-moduli"};
inline constexpr TopicWord likeElastic{"like-elastic"};
inline constexpr TopicWord angleOfTwist{"angle-of-twist"};
inline constexpr TopicWord twistTogether{"twist-together"};
inline constexpr TopicWord shearModulusMissing{"shear-modulus-missing"};
inline constexpr TopicWord twistNeedsModulus{"twist-needs-modulus"};
}  // namespace words

inline constexpr Slip speedInRevolutions{{"speed-in-revolutions"}, slips::firstOfTopics + 50, true};

/// The question in numbers. It stands among the answers even where the exact theory finds none.
struct Twisting {
    double torque = 0;
    std::optional<double> length{};
    std::size_t reference = 0;        ///< The part to whose material the results are referred.
    std::optional<double> modulus{};  ///< Its G.
    std::vector<double> ratios{};     ///< Of the G of each layer to that.

    /// A solid without G has it in proportion to E. Warns of one that has neither.
    static Twisting of(const Twist& twist, const Document& document, Results& results);
    bool isUniform() const;
    /// In degrees and without its sign. Nothing without a torque, a length and G.
    std::optional<double> twistFor(double constant) const;
};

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
    std::optional<double> twist{};  ///< Degrees.

    /// The thin walls set these two. Their stress stands in where a sharp corner leaves the exact one without bound.
    bool hasThinWalls = false;
    std::optional<double> wallStress{};
};

void workTorsion(Worksheet& sheet);
const Topic& topic();

}  // namespace gyradius::torsion
