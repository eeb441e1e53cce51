#pragma once

#include "core/results/topic.h"
#include "core/working/graph/slip.h"

/// The force of a fluid at rest on one side of the drawn plate, and where it acts.
namespace gyradius::fluid {

inline constexpr units::Dimension specificWeight = units::force / units::volume;

/// The drawing is the plate seen square on, with y up its slope.
struct Fluid {
    Value surface{};  ///< The y at which the surface meets the plate's plane.
    Value weight{};   ///< The specific weight, or else the density.
    bool isDensity = false;
    Value tilt = 90;  ///< Degrees from the horizontal.

    Units weightUnits() const { return isDensity ? units::density : specificWeight; }
    bool operator==(const Fluid&) const = default;
};

struct Thrust {
    double surface = 0;
    double weight = 0;  ///< The specific weight, in the file's units.
    double tilt = 90;

    /// Of the wet part.
    double area = 0;
    Point centroid{};
    bool isPartlyWet = false;

    double force = 0;
    Point centre{};  ///< Of pressure.

    /// Refuses a weight that is not positive, and a plate that lies flat.
    static Thrust of(const Fluid& fluid, const Results& results);

    bool isWet() const { return area > 0; }
    /// Straight down from the surface to that y of the plate.
    double depthAt(double y) const { return (surface - y) * direction(tilt).y; }
    /// Above that of the air.
    double pressureAt(double y) const { return weight * std::max(depthAt(y), 0.0); }
};

/// Whether a value that stands for a weight is a density by its units, as books often give it.
bool isDensityByUnits(const Value& weight, const Document& document);

/// The specific weight, in the file's units, of a fluid whose density is 1 kg/m³.
double weightPerDensity(units::System file);

/// Fresh water, a little above an upright plate.
Fluid startingFluid(const Results& results);

namespace words {
inline constexpr TopicWord surfaceAt{"fluid-surface-at"};
inline constexpr TopicWord tilted{"fluid-tilted"};
inline constexpr TopicWord wetPart{"fluid-wet-part"};
inline constexpr TopicWord onlyWetCounts{"fluid-only-wet-counts"};
inline constexpr TopicWord force{"fluid-force"};
inline constexpr TopicWord depthOfCentroid{"fluid-depth-of-centroid"};
inline constexpr TopicWord downTheSlope{"fluid-down-the-slope"};
inline constexpr TopicWord firstMoment{"fluid-first-moment"};
inline constexpr TopicWord wetMoments{"fluid-wet-moments"};
inline constexpr TopicWord centre{"fluid-centre"};
inline constexpr TopicWord secondMoment{"fluid-second-moment"};
inline constexpr TopicWord productMoment{"fluid-product-moment"};
inline constexpr TopicWord belowCentroid{"fluid-below-centroid"};
inline constexpr TopicWord dry{"fluid-dry"};
inline constexpr TopicWord badWeight{"fluid-weight"};
inline constexpr TopicWord badTilt{"fluid-tilt"};
}  // namespace words

inline constexpr Slip atCentroid{{"force-at-centroid"}, slips::firstOfTopics + 70, true};
inline constexpr Slip tiltIgnored{{"tilt-ignored"}, slips::firstOfTopics + 71, true};
inline constexpr Slip depthForSlope{{"depth-for-slope"}, slips::firstOfTopics + 72, true};
inline constexpr Slip cosineForSine{{"cosine-for-sine"}, slips::firstOfTopics + 73};
inline constexpr Slip depthFromTop{{"depth-from-top-edge"}, slips::firstOfTopics + 74};
inline constexpr Slip otherDepth{{"depth-of-other-point"}, slips::firstOfTopics + 75, true};
inline constexpr Slip twoThirds{{"two-thirds-down"}, slips::firstOfTopics + 76};
inline constexpr Slip aboveCentroid{{"above-centroid"}, slips::firstOfTopics + 77};
inline constexpr Slip gravityOmitted{{"gravity-omitted"}, slips::firstOfTopics + 78};
inline constexpr Slip dryPartCounted{{"dry-part-counted"}, slips::firstOfTopics + 79};

void workFluid(Worksheet& sheet);

const Topic& topic();

}  // namespace gyradius::fluid
