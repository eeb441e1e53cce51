#include "app/topics/beam/words.h"

#include "app/text/tr.h"
#include "core/topics/beam/working.h"

namespace gyradius::beam {
namespace {

std::vector<std::pair<TopicWord, QString>> beamDiagnosticWording() {
    return {
        {words::noSupport, Tr::tr("The beam has no support, so it would fall.")},
        {words::wouldTurn, Tr::tr("The beam would fall: it can turn about its only point of support. Add a support at "
                                  "another place, or make this one fixed.")},
        {words::indeterminate, Tr::tr("The beam is statically indeterminate: equilibrium alone cannot give the "
                                      "reactions of so many supports. Use one fixed support, or a pin and a roller.")},
        {words::supportOff, Tr::tr("Support %1 lies off the beam. It must stand between 0 and the beam’s length.")},
        {words::loadOff, Tr::tr("Load %1 lies off the beam. It must act between 0 and the beam’s length.")},
        {words::stationOff, Tr::tr("The station lies off the beam. It must be between 0 and the beam’s length.")},
        {words::loadBackwards, Tr::tr("Load %1 of the beam must start to the left of where it ends.")},
        {words::loadUnbounded, Tr::tr("The formula of load %1 has no finite value somewhere between its two ends.")},
        {words::loadIntricate, Tr::tr("The formula of load %1 varies too quickly to be integrated.")},
        {words::loadKind, Tr::tr("Load %1 of the beam needs exactly one of the keys force, couple and w.")},
        {words::notAPair, Tr::tr("A list for a beam’s w must hold two values, one for each end of the load.")},
        {words::tooManyLoads, Tr::tr("A beam may have at most %1 loads.")},
        {words::loadsReplaced, Tr::tr("The beam gives the bending moment and the shear force. Those typed under "
                                      "Bending and shear are not used.")},
        {words::deflectionPartial, Tr::tr("The deflection is that of the beam’s own loads. It leaves out the bending "
                                          "typed under Bending and shear.")},
        {words::deflectionLarge, Tr::tr("The deflection is more than a tenth of the length, where beam theory no "
                                        "longer holds. Check the modulus and its unit.")},
        {words::setByFormula,
         Tr::tr("That is set by the formula %1. Change it in its field, or change the parameter.")},
        {words::unitOfX, Tr::tr("In a load’s formula, x is in %1, though the length is in %2. To count in %2, give "
                                "each factor its unit, as in 3 kN/m * (x/(1 %2))^2.")}};
}

}  // namespace

std::vector<std::pair<TopicWord, QString>> beamWording() {
    std::vector<std::pair<TopicWord, QString>> all{
        {words::resultants, Tr::tr("Resultants of the distributed loads")},
        {words::areaAtCentroid,
         Tr::tr("Replace each distributed load by a force equal to its area, acting at its centroid.")},
        {words::rectangleLoad, Tr::tr("The load on %1 is a rectangle:")},
        {words::triangleLoad,
         Tr::tr("The load on %1 is a triangle, with its centroid a third of the way from its high end:")},
        {words::trapezoidLoad, Tr::tr("The load on %1 is a trapezoid:")},
        {words::curvedLoad, Tr::tr("The load on %1 follows a formula, so integrate:")},
        {words::balancedLoad, Tr::tr("Its areas cancel, so it amounts to a couple, counted counter-clockwise:")},
        {words::reactions, Tr::tr("Reactions")},
        {words::momentsAboutA, Tr::tr("The moments about A add up to zero:")},
        {words::verticalForces, Tr::tr("The vertical forces add up to zero:")},
        {words::shearAndMoment, Tr::tr("Shear force and bending moment")},
        {words::walkAlong, Tr::tr("Work from left to right. V rises by each upward force, and falls by the area under "
                                  "the load. M rises by the area under V, and is positive where the beam sags. A "
                                  "raised − or + means just left or just right of a point.")},
        {words::fromTo, Tr::tr("Along %1:")},
        {words::atPoint, Tr::tr("At %1:")},
        {words::zeroShear, Tr::tr("Within this stretch V passes through zero, at a point %1. There M has a peak.")},
        {words::tabulatedForces, Tr::tr("This is a standard case from the table of beams:")},
        {words::loadSlope, Tr::tr("The load changes at the rate k.")},
        {words::zeroLoad, Tr::tr("Where the load passes through zero, V has a peak:")},
        {words::fromDiagrams, Tr::tr("Read the extremes from the diagrams:")},
        {words::atStation, Tr::tr("At the station:")},
        {words::stationOnJump, Tr::tr("The diagram jumps there, so take the larger side.")},
        {words::deflection, Tr::tr("Deflection")},
        {words::tabulatedDeflection, Tr::tr("This is a standard case from the table of beam deflections:")},
        {words::macaulay, Tr::tr("Use Macaulay’s method, with the deflection v counted upward. A square bracket counts "
                                 "as zero while what it holds is negative:")},
        {words::integratedTwice, Tr::tr("Integrate twice:")},
        {words::heldAtSupports, Tr::tr("The deflection is zero at A and at B, which gives the two constants:")},
        {words::heldAtWall, Tr::tr("The slope and the deflection are zero at A, which gives the two constants:")},
        {words::deflectsAtEnd, Tr::tr("The beam deflects most at its free end:")},
        {words::deflectsAtLevel, Tr::tr("The beam deflects most where its slope v′ is zero:")},
        {words::deflectsSideways, Tr::tr("The product of inertia is not zero, so the beam also moves sideways. In the "
                                         "plane of the loads it bends as if it had this second moment:")},
        {words::atLargestMoment, Tr::tr("The stresses are greatest where the moment is largest.")},
        {words::atMostSagging, Tr::tr("Section %1, where the sagging moment is greatest:")},
        {words::atMostHogging, Tr::tr("Section %1, where the hogging moment is greatest:")},
        {words::atSmallestMoment, Tr::tr("Section %1, where the beam’s own moment is smallest:")},
        {words::atMomentOfStation, Tr::tr("Take the moment at the station.")},
        {words::leftOfCouple, Tr::tr("Section %1, just left of the station:")},
        {words::rightOfCouple, Tr::tr("Section %1, just right of the station:")},
        {words::xFromLeft, Tr::tr("In a load’s formula, x runs from the left end and is in %1.")},
        {words::oppositeTriangles, Tr::tr("The load on %1 is two equal and opposite triangles. Each covers half the "
                                          "length, and their centroids lie two thirds of the length apart.")},
        {words::checkBoth, Tr::tr("The worst tension and the worst compression may lie at different places, so check "
                                  "both extremes of the moment.")},
        {words::whereWorst, Tr::tr("They act at these places along the beam:")},
        {loadLengthOmitted.word,
         Tr::tr("You took a distributed load for a force. Its resultant is the load times its length.")},
        {triangleAsRectangle.word, Tr::tr("You left out the ½ in the area of a triangular load.")},
        {resultantMisplaced.word,
         Tr::tr(
             "You put a distributed load’s resultant in the wrong place. It acts at the centroid of the load’s area.")},
        {coupleReversed.word, Tr::tr("You counted a couple with the wrong sense.")},
        {coupleOmitted.word, Tr::tr("You left a couple out of the sum of moments.")},
        {armFromEnd.word, Tr::tr("You measured the lever arms from the end of the beam, and not from the support.")},
        {loadShared.word,
         Tr::tr("You gave each support half of the load. That holds only where the loading is symmetric.")},
        {loadConcentrated.word,
         Tr::tr("You found the moment from the load’s resultant. The resultant serves only for the reactions.")},
        {peakMissed.word, Tr::tr("You took the moment halfway along. Its peak lies where the shear force is zero.")},
        {simpleBeamFormula.word,
         Tr::tr("You used wL²/8, which holds only for a simply supported beam under one uniform load.")},
        {oneSectionOnly.word, Tr::tr("You checked only one peak of the moment diagram. The stress is worse where the "
                                     "beam bends the other way.")},
        {wrongDeflectionCase.word, Tr::tr("You took the deflection formula for other supports.")}};
    std::ranges::move(beamDiagnosticWording(), std::back_inserter(all));
    return all;
}

ResultWords beamResultWords() {
    return {
        {"beam", QT_TRANSLATE_NOOP("Tr", "Beam")},
        {"beam-worst", QT_TRANSLATE_NOOP("Tr", "Where the stresses are worst")},
        {"beam-station", QT_TRANSLATE_NOOP("Tr", "At the station")},
        {"beam-resultants", QT_TRANSLATE_NOOP("Tr", "Resultants of the distributed loads")},
        {"beam.tension_at", QT_TRANSLATE_NOOP("Tr", "Place of the highest stress")},
        {"beam.compression_at", QT_TRANSLATE_NOOP("Tr", "Place of the lowest stress")},
        {"beam.station.shear", QT_TRANSLATE_NOOP("Tr", "Shear force")},
        {"beam.station.moment", QT_TRANSLATE_NOOP("Tr", "Bending moment")},
        {"beam.station.deflection", QT_TRANSLATE_NOOP("Tr", "Deflection")},
        {"beam.reactions.0.force", QT_TRANSLATE_NOOP("Tr", "Reaction at A")},
        {"beam.reactions.1.force", QT_TRANSLATE_NOOP("Tr", "Reaction at B")},
        {"beam.reactions.0.couple", QT_TRANSLATE_NOOP("Tr", "Fixing moment at A")},
        {"beam.moment.max", QT_TRANSLATE_NOOP("Tr", "Highest moment")},
        {"beam.moment.max_at", QT_TRANSLATE_NOOP("Tr", "Place of the highest moment")},
        {"beam.moment.min", QT_TRANSLATE_NOOP("Tr", "Lowest moment")},
        {"beam.moment.min_at", QT_TRANSLATE_NOOP("Tr", "Place of the lowest moment")},
        {"beam.shear", QT_TRANSLATE_NOOP("Tr", "Greatest shear force")},
        {"beam.shear_at", QT_TRANSLATE_NOOP("Tr", "Place of the greatest shear force")},
        {"beam.deflection", QT_TRANSLATE_NOOP("Tr", "Greatest deflection")},
        {"beam.deflection_at", QT_TRANSLATE_NOOP("Tr", "Place of the greatest deflection")},
        {"beam.deflection_sideways", QT_TRANSLATE_NOOP("Tr", "Sideways deflection")},
        {"beam.deflection_total", QT_TRANSLATE_NOOP("Tr", "Total deflection")},
        {"beam.resultants.#.force", QT_TRANSLATE_NOOP("Tr", "Resultant %1")},
        {"beam.resultants.#.at", QT_TRANSLATE_NOOP("Tr", "Place of resultant %1")},
        {"beam.tension_at?",
         QT_TRANSLATE_NOOP("Tr", "From the left end. If there are several such places, this is the first.")},
        {"beam.compression_at?",
         QT_TRANSLATE_NOOP("Tr", "From the left end. If there are several such places, this is the first.")},
        {"beam.moment.max_at?",
         QT_TRANSLATE_NOOP("Tr", "From the left end. If there are several such places, this is the first.")},
        {"beam.moment.min_at?",
         QT_TRANSLATE_NOOP("Tr", "From the left end. If there are several such places, this is the first.")},
        {"beam.deflection_at?",
         QT_TRANSLATE_NOOP("Tr", "From the left end. If there are several such places, this is the first.")},
        {"beam.shear_at?", QT_TRANSLATE_NOOP("Tr", "From the left end. The shear stress is greatest there too.")},
        {"beam.station.shear?",
         QT_TRANSLATE_NOOP("Tr", "Positive where the forces to the left add up to an upward one.")},
        {"beam.station.moment?", QT_TRANSLATE_NOOP("Tr", "A sagging moment is positive, and a hogging one negative.")},
        {"beam.moment.max?", QT_TRANSLATE_NOOP("Tr", "A sagging moment is positive, and a hogging one negative.")},
        {"beam.moment.min?", QT_TRANSLATE_NOOP("Tr", "A sagging moment is positive, and a hogging one negative.")},
        {"beam.station.deflection?",
         QT_TRANSLATE_NOOP("Tr", "By bending, in the plane of the loads, and without its sign.")},
        {"beam.deflection?", QT_TRANSLATE_NOOP("Tr", "By bending, in the plane of the loads, and without its sign.")},
        {"beam.reactions.0.force?",
         QT_TRANSLATE_NOOP("Tr", "The force of the support on the beam. Upward is positive.")},
        {"beam.reactions.1.force?",
         QT_TRANSLATE_NOOP("Tr", "The force of the support on the beam. Upward is positive.")},
        {"beam.reactions.0.couple?",
         QT_TRANSLATE_NOOP("Tr", "The couple of the support on the beam. Counter-clockwise is positive.")},
        {"beam.shear?", QT_TRANSLATE_NOOP("Tr", "The largest along the beam, without its sign.")},
        {"beam.deflection_sideways?",
         QT_TRANSLATE_NOOP("Tr", "A section with a product of inertia bends out of the plane of the loads.")},
        {"beam.deflection_total?",
         QT_TRANSLATE_NOOP("Tr", "The deflections in and across the plane of the loads, added as vectors.")},
        {"beam.resultants.#.force?",
         QT_TRANSLATE_NOOP("Tr", "The area under that distributed load. Downward is positive.")},
        {"beam.resultants.#.at?", QT_TRANSLATE_NOOP("Tr", "The centroid of that area, from the left end.")}};
}

}  // namespace gyradius::beam
