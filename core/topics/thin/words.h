#pragma once

#include "core/working/graph/slip.h"

namespace gyradius::thin {

namespace words {
inline constexpr TopicWord centreLine{"thin-centre-line"};
inline constexpr TopicWord onCentreLine{"thin-on-centre-line"};
inline constexpr TopicWord squareCorners{"thin-square-corners"};
inline constexpr TopicWord step{"thin-step"};
inline constexpr TopicWord bearings{"thin-bearings"};
inline constexpr TopicWord noCubes{"thin-no-cubes"};

inline constexpr TopicWord torsion{"thin-torsion"};
inline constexpr TopicWord openWalls{"thin-open-walls"};
inline constexpr TopicWord bredt{"thin-bredt"};
inline constexpr TopicWord enclosedArea{"thin-enclosed-area"};
inline constexpr TopicWord finsLeftOut{"thin-fins-left-out"};
inline constexpr TopicWord severalCells{"thin-several-cells"};
inline constexpr TopicWord solvedTogether{"thin-solved-together"};
inline constexpr TopicWord torqueOfCells{"thin-torque-of-cells"};
inline constexpr TopicWord thickestWall{"thin-thickest-wall"};
inline constexpr TopicWord thinnestWall{"thin-thinnest-wall"};
inline constexpr TopicWord evenThickness{"thin-even-thickness"};
inline constexpr TopicWord worstWall{"thin-worst-wall"};

inline constexpr TopicWord shearFlow{"thin-shear-flow"};
inline constexpr TopicWord unitForceUpward{"thin-unit-force-upward"};
inline constexpr TopicWord unitForceSideways{"thin-unit-force-sideways"};
inline constexpr TopicWord fromFreeEdge{"thin-from-free-edge"};
inline constexpr TopicWord fromCut{"thin-from-cut"};
inline constexpr TopicWord cutBySymmetry{"thin-cut-by-symmetry"};
inline constexpr TopicWord bothMoments{"thin-both-moments"};
inline constexpr TopicWord straightForce{"thin-straight-force"};
inline constexpr TopicWord wallForce{"thin-wall-force"};
inline constexpr TopicWord arcForce{"thin-arc-force"};
inline constexpr TopicWord closingFlow{"thin-closing-flow"};
inline constexpr TopicWord closingFlows{"thin-closing-flows"};
inline constexpr TopicWord peakAtNeutralAxis{"thin-peak-at-neutral-axis"};
inline constexpr TopicWord peakInWall{"thin-peak-in-wall"};
inline constexpr TopicWord peakAtEnd{"thin-peak-at-end"};
inline constexpr TopicWord peakAtStart{"thin-peak-at-start"};

inline constexpr TopicWord shearCentre{"thin-shear-centre"};
inline constexpr TopicWord onLineOfSymmetry{"thin-on-line-of-symmetry"};
inline constexpr TopicWord halfTurn{"thin-half-turn"};
inline constexpr TopicWord wallsMeet{"thin-walls-meet"};
inline constexpr TopicWord fromWeb{"thin-from-web"};
inline constexpr TopicWord fromCentreOfArc{"thin-from-centre-of-arc"};
inline constexpr TopicWord aboutPoleOfArcs{"thin-about-pole-of-arcs"};
inline constexpr TopicWord arcMoment{"thin-arc-moment"};
inline constexpr TopicWord aboutPole{"thin-about-pole"};
inline constexpr TopicWord sameMomentUpward{"thin-same-moment-upward"};
inline constexpr TopicWord sameMomentSideways{"thin-same-moment-sideways"};

inline constexpr TopicWord exactTheory{"thin-exact-theory"};
inline constexpr TopicWord bothRight{"thin-both-right"};
inline constexpr TopicWord localPeak{"thin-local-peak"};
inline constexpr TopicWord jointsStiffen{"thin-joints-stiffen"};
inline constexpr TopicWord awayFromCorners{"thin-away-from-corners"};
inline constexpr TopicWord takenAsSlit{"walls-touch"};
inline constexpr TopicWord endsShort{"wall-ends-short"};
inline constexpr TopicWord noCentreLine{"no-centre-line"};
inline constexpr TopicWord mixedMaterials{"walls-of-several-materials"};
}  // namespace words

/// The figures of the working.
namespace figures {
inline constexpr TopicWord plates{"thin-plates"};
inline constexpr TopicWord routeOfLoad{"thin-route-of-load"};
inline constexpr TopicWord routeUpward{"thin-route-upward"};
inline constexpr TopicWord routeSideways{"thin-route-sideways"};
inline constexpr TopicWord flowOfLoad{"thin-flow-of-load"};
inline constexpr TopicWord poleUpward{"thin-pole-upward"};
inline constexpr TopicWord poleSideways{"thin-pole-sideways"};
}  // namespace figures

inline constexpr Slip outerArea{{"outer-area"}, slips::firstOfTopics + 60, true};
inline constexpr Slip twoOmitted{{"two-omitted"}, slips::firstOfTopics + 61, true};
inline constexpr Slip closedAsOpen{{"closed-as-open"}, slips::firstOfTopics + 62, true};
inline constexpr Slip wrongWall{{"wrong-wall"}, slips::firstOfTopics + 63, true};
inline constexpr Slip thirdOmitted{{"third-omitted"}, slips::firstOfTopics + 64};
inline constexpr Slip flowTakenEven{{"flow-taken-even"}, slips::firstOfTopics + 65, true};
inline constexpr Slip wrongSide{{"wrong-side"}, slips::firstOfTopics + 66, true};
inline constexpr Slip distanceForPlace{{"distance-for-place"}, slips::firstOfTopics + 67, true};
inline constexpr Slip cellLeftOpen{{"cell-left-open"}, slips::firstOfTopics + 68, true};
inline constexpr Slip webLeftOut{{"web-left-out"}, slips::firstOfTopics + 70, true};
inline constexpr Slip productLeftOut{{"product-left-out"}, slips::firstOfTopics + 69, true};

}  // namespace gyradius::thin
