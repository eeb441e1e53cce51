#pragma once

#include "core/topics/bending/bending.h"

namespace gyradius::bending {

namespace words {
inline constexpr TopicWord eccentricity{"eccentricity"};
inline constexpr TopicWord eccentricCouple{"eccentric-couple"};
inline constexpr TopicWord neutralDistance{"neutral-distance"};
inline constexpr TopicWord insideKern{"inside-kern"};
inline constexpr TopicWord onKern{"on-kern"};
inline constexpr TopicWord outsideKern{"outside-kern"};
}  // namespace words

inline constexpr Slip eccentricityOmitted{{"eccentricity-omitted"}, slips::firstOfTopics + 1, true};
inline constexpr Slip axialOmitted{{"axial-omitted"}, slips::firstOfTopics + 2, true};
inline constexpr Slip eccentricityFromEdge{{"eccentricity-from-edge"}, slips::firstOfTopics + 3};

/// The outline of the kern, in points close enough to paint: an axial force within it stresses every fibre one way.
std::vector<Point> kernOf(const Region& region, const AreaProperties& area);
/// Of the transformed section, if there is one.
std::vector<Point> kernOf(const Results& results);

enum class KernSide { Inside, OnEdge, Outside };
/// Where an axial force at that point lies. It is exact for a curved outline too.
KernSide sideOfKern(const Results& results, Point at);

/// Puts the axial force off the centroid, at the top of the section. Without a force, it gives one that compresses.
void startEccentricForce(Document& document, const Results& results);

}  // namespace gyradius::bending
