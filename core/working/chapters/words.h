#pragma once

#include "core/diagnostics/diagnostic.h"

namespace gyradius {

/// What the working says in words. The application words each.
namespace words {
inline constexpr TopicWord given{"given"};
inline constexpr TopicWord statement{"statement"};
inline constexpr TopicWord find{"find"};
inline constexpr TopicWord byFigure{"by-figure"};
inline constexpr TopicWord partsAndCentroid{"parts-and-centroid"};
inline constexpr TopicWord parts{"parts"};
inline constexpr TopicWord areaAlone{"area-alone"};
inline constexpr TopicWord areaAndCentroid{"area-and-centroid"};
inline constexpr TopicWord centroidFromIntegrals{"centroid-from-integrals"};
inline constexpr TopicWord rightAngle{"right-angle"};
inline constexpr TopicWord noStrips{"no-strips"};
inline constexpr TopicWord arcElement{"arc-element"};
inline constexpr TopicWord ownMoments{"own-moments"};
inline constexpr TopicWord secondMoments{"second-moments"};
inline constexpr TopicWord transferToCentroid{"transfer-to-centroid"};
inline constexpr TopicWord transferToOrigin{"transfer-to-origin"};
inline constexpr TopicWord polarAndRadii{"polar-and-radii"};
inline constexpr TopicWord polarMoment{"polar-moment"};
inline constexpr TopicWord radiusOfGyration{"radius-of-gyration"};
inline constexpr TopicWord principalAxes{"principal-axes"};
inline constexpr TopicWord extent{"extent"};
inline constexpr TopicWord perimeter{"perimeter"};
inline constexpr TopicWord sizing{"sizing"};
inline constexpr TopicWord sizingLapsed{"sizing-lapsed"};
inline constexpr TopicWord sizeWanted{"size-wanted"};
inline constexpr TopicWord inUnknowns{"in-unknowns"};
inline constexpr TopicWord sizingSolved{"sizing-solved"};
inline constexpr TopicWord solvedNumerically{"solved-numerically"};
inline constexpr TopicWord foundByTrial{"found-by-trial"};
inline constexpr TopicWord withThisSize{"with-this-size"};
inline constexpr TopicWord lightestWanted{"lightest-wanted"};
inline constexpr TopicWord sizeChoice{"size-choice"};
inline constexpr TopicWord requiredProperty{"required-property"};
inline constexpr TopicWord candidates{"candidates"};
inline constexpr TopicWord lightestFound{"lightest-found"};
inline constexpr TopicWord holesNegative{"holes-negative"};
inline constexpr TopicWord principleOfMoments{"principle-of-moments"};
inline constexpr TopicWord momentOverArea{"moment-over-area"};
inline constexpr TopicWord noTransfer{"no-transfer"};
inline constexpr TopicWord noProductTransfer{"no-product-transfer"};
inline constexpr TopicWord parallelAxes{"parallel-axes"};
inline constexpr TopicWord perpendicularAxes{"perpendicular-axes"};
inline constexpr TopicWord productOfInertia{"product-of-inertia"};
inline constexpr TopicWord turnedAxes{"turned-axes"};
inline constexpr TopicWord mohrPoints{"mohr-points"};
inline constexpr TopicWord mohrDiameter{"mohr-diameter"};
inline constexpr TopicWord mohrCentre{"mohr-centre"};
inline constexpr TopicWord mohrRadius{"mohr-radius"};
inline constexpr TopicWord mohrCircle{"mohr-circle"};
inline constexpr TopicWord mohrExtremes{"mohr-extremes"};
inline constexpr TopicWord mohrTurn{"mohr-turn"};
inline constexpr TopicWord cornerSums{"corner-sums"};
inline constexpr TopicWord computedOnly{"computed-only"};
inline constexpr TopicWord shiftToCentroid{"shift-to-centroid"};
inline constexpr TopicWord quarterTurned{"quarter-turned"};
inline constexpr TopicWord mirrored{"mirrored"};
inline constexpr TopicWord turned{"turned"};
inline constexpr TopicWord symmetricAbout{"symmetric-about"};
inline constexpr TopicWord centreOfSymmetry{"centre-of-symmetry"};
inline constexpr TopicWord onAxis{"on-axis"};
inline constexpr TopicWord turnedProduct{"turned-product"};
inline constexpr TopicWord aboutBase{"about-base"};
inline constexpr TopicWord backToCentroid{"back-to-centroid"};
inline constexpr TopicWord noProductBySymmetry{"no-product-by-symmetry"};
inline constexpr TopicWord alreadyPrincipal{"already-principal"};
inline constexpr TopicWord everyAxisPrincipal{"every-axis-principal"};
inline constexpr TopicWord nearHorizontal{"near-horizontal"};
inline constexpr TopicWord nearVertical{"near-vertical"};
inline constexpr TopicWord noOwnProduct{"no-own-product"};
inline constexpr TopicWord restOfRows{"rest-of-rows"};
inline constexpr TopicWord byIntegration{"by-integration"};
inline constexpr TopicWord crossings{"crossings"};
inline constexpr TopicWord squareBothSides{"square-both-sides"};
inline constexpr TopicWord stripElement{"strip-element"};
inline constexpr TopicWord ringElement{"ring-element"};
inline constexpr TopicWord ringPolar{"ring-polar"};
inline constexpr TopicWord ringHalves{"ring-halves"};
inline constexpr TopicWord ringAngle{"ring-angle"};
inline constexpr TopicWord sectorElement{"sector-element"};
inline constexpr TopicWord ownOrigin{"own-origin"};
inline constexpr TopicWord printedValues{"printed-values"};
inline constexpr TopicWord notPrinted{"not-printed"};
inline constexpr TopicWord exactOutline{"exact-outline"};
inline constexpr TopicWord printedDiffers{"printed-differs"};
inline constexpr TopicWord holdsForContacts{"holds-for-contacts"};
inline constexpr TopicWord noClosedForm{"no-closed-form"};
inline constexpr TopicWord tooLong{"too-long"};
}  // namespace words

}  // namespace gyradius
