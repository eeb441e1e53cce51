#pragma once

#include "core/results/topic.h"
#include "core/working/graph/slip.h"

/// Bending until every fibre has yielded, in a material that yields alike in tension and compression.
namespace gyradius::plastic {

inline constexpr std::string_view yieldKey = "fy";

namespace words {
inline constexpr TopicWord plasticModuli{"plastic-moduli"};
inline constexpr TopicWord plasticMoments{"plastic-moments"};
inline constexpr TopicWord halvedByCentroid{"halved-by-centroid"};
inline constexpr TopicWord equalAreas{"equal-areas"};
inline constexpr TopicWord equalForces{"equal-forces"};
inline constexpr TopicWord halvedAtCorner{"halved-at-corner"};
inline constexpr TopicWord fromTop{"from-top"};
inline constexpr TopicWord fromRight{"from-right"};
inline constexpr TopicWord stillMissing{"still-missing"};
inline constexpr TopicWord perDepth{"per-depth"};
inline constexpr TopicWord tapering{"tapering"};
inline constexpr TopicWord twiceOneHalf{"twice-one-half"};
inline constexpr TopicWord bothHalves{"both-halves"};
inline constexpr TopicWord yieldForces{"yield-forces"};
inline constexpr TopicWord forcesAboutAxis{"forces-about-axis"};
inline constexpr TopicWord fullyPlastic{"fully-plastic"};
inline constexpr TopicWord firstYield{"first-yield"};
inline constexpr TopicWord shapeFactor{"shape-factor"};
inline constexpr TopicWord yieldMissing{"yield-missing"};
inline constexpr TopicWord heldStraight{"held-straight"};
}  // namespace words

inline constexpr Slip plasticAboutCentroid{{"plastic-about-centroid"}, slips::firstOfTopics + 20, true};
inline constexpr Slip oneHalfOnly{{"one-half-only"}, slips::firstOfTopics + 21, true};

/// Bending about one direction, with the neutral axis kept parallel to it.
struct Yielded {
    double level = 0;   ///< The neutral axis's coordinate, in the drawing.
    double moment = 0;  ///< A modulus, where the yield stress counts as 1.
};

struct Moduli {
    Yielded aboutX{};
    Yielded aboutY{};
    double z1 = 0;  ///< About the principal axes.
    double z2 = 0;

    /// `axis` is the coordinate that is constant along the neutral axis.
    const Yielded& across(Axis axis) const { return axis == Axis::Y ? aboutX : aboutY; }
    static Moduli of(const Region& region, const AreaProperties& area);
};

/// What the section carries, where every solid has a yield stress.
struct Capacity {
    struct Solid {
        std::size_t part = 0;
        double yield = 0;
        Outline outline{};  ///< What shows of it, from the region's origin.
    };
    std::vector<Solid> solids{};
    Yielded aboutX{};
    Yielded aboutY{};
    bool isUniform = true;  ///< All the solids have one yield stress.
    /// The moments Mx and My at which the first fibre yields, for one material whose axes x and y are principal.
    std::optional<Point> firstYield{};

    const Yielded& across(Axis axis) const { return axis == Axis::Y ? aboutX : aboutY; }
};

/// Nothing unless every solid that shows has a yield stress. If only some have, there is a warning.
std::optional<Capacity> capacityOf(const Document& document, Results& results);

bool hasYieldStress(const Document& document);
/// Gives it to every solid, or takes it from all.
void setYieldStress(Document& document, const std::optional<Value>& stress);

void workPlastic(Worksheet& sheet);
const Topic& topic();

}  // namespace gyradius::plastic
