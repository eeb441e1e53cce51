#include "app/topics/thin/wording.h"

#include "app/text/tr.h"
#include "core/topics/thin/words.h"

namespace gyradius::thin {
namespace {

using Wording = std::vector<std::pair<TopicWord, QString>>;

Wording ofSectionAndTorsion() {
    return {
        {words::centreLine, Tr::tr("The walls on their centre lines")},
        {words::onCentreLine,
         Tr::tr("The walls are thin, so each is taken along its centre line, with length l and thickness t.")},
        {words::squareCorners, Tr::tr("Rounded corners and fillets are taken as sharp.")},
        {words::step, Tr::tr("Two centre lines miss each other. The step %1 joins them, and has no area.")},
        {words::bearings,
         Tr::tr("An arc starts at the angle β and ends at γ, both counter-clockwise from the x axis.")},
        {words::noCubes, Tr::tr("Each wall has a second moment about its own centroid. Terms in t³ are left out.")},
        {words::torsion, Tr::tr("Torsion of the thin walls")},
        {words::openWalls, Tr::tr("The section is open, so each wall twists like a flat strip. That gives the torsion "
                                  "constant (J in many books):")},
        {words::bredt,
         Tr::tr("The walls form one closed cell, so Bredt’s formula gives the torsion constant (J in many books):")},
        {words::enclosedArea, Tr::tr("The area within the centre line:")},
        {words::finsLeftOut, Tr::tr("Walls that close no cell carry almost no torque, and are left out.")},
        {words::severalCells,
         Tr::tr("Each cell has its own shear flow q, and all cells twist alike. That gives one equation round each "
                "cell. A wall between two cells carries the difference of their flows.")},
        {words::solvedTogether, Tr::tr("Solve the equations of the cells together:")},
        {words::torqueOfCells, Tr::tr("Each cell carries a torque of twice its area times its flow, so:")},
        {words::thickestWall, Tr::tr("The shear stress is greatest in the thickest wall:")},
        {words::thinnestWall,
         Tr::tr("The shear flow is the same all round the cell, so the stress is greatest in the thinnest wall:")},
        {words::evenThickness, Tr::tr("The thickness is the same throughout, and so is the shear stress:")},
        {words::worstWall, Tr::tr("The stress is the flow over the thickness. It is greatest in wall %1:")},
        {words::exactTheory, Tr::tr("The exact theory")},
        {words::bothRight,
         Tr::tr("For comparison, the exact theory is solved numerically. Its result counts as right too:")},
        {words::localPeak, Tr::tr("The thin-wall stress holds along the walls. The exact theory, solved numerically, "
                                  "also finds the local peak, as at an inside corner. That counts as right too:")},
        {words::jointsStiffen,
         Tr::tr("The thin-wall value leaves out the fillets and the joints between the walls, which add stiffness.")},
        {words::awayFromCorners,
         Tr::tr("As usual, the local peak of the stress in a sharp inside corner is left out.")}};
}

Wording ofShear() {
    return {
        {words::shearFlow, Tr::tr("Shear flow along the walls")},
        {words::unitForceUpward,
         Tr::tr("The shear centre does not depend on the size of the shear force, so take a vertical unit force:")},
        {words::unitForceSideways,
         Tr::tr("The shear centre does not depend on the size of the shear force, so take a horizontal unit force:")},
        {words::fromFreeEdge,
         Tr::tr("The shear flow is zero at a free edge. Follow each wall from there, and count the flow as positive "
                "along its arrow. From its start to its end, a wall changes the flow by VQ/I.")},
        {words::fromCut,
         Tr::tr("Cut each cell open, so that the flow is zero at the cut. Follow each wall from there, and count the "
                "flow as positive along its arrow. From its start to its end, a wall changes the flow by VQ/I.")},
        {words::cutBySymmetry, Tr::tr("The flow is zero on the line of symmetry, so cut the cell there. Follow each "
                                      "wall from the cut, and count the flow as positive along its arrow. From its "
                                      "start to its end, a wall changes the flow by VQ/I.")},
        {words::bothMoments, Tr::tr("The force bends the beam about both axes, so V/I has a term for each:")},
        {words::straightForce,
         Tr::tr("Where the flow changes linearly, the force in a wall is its mean flow times its length.")},
        {words::wallForce,
         Tr::tr("Where a wall runs towards or away from the neutral axis, its flow follows a parabola. The force in it "
                "is the trapezoid between its end values, plus the parabola’s segment.")},
        {words::arcForce,
         Tr::tr("Along the arc %1, the first moment is an integral. At the angle ϕ from the arc’s start:")},
        {words::closingFlow, Tr::tr("Close the cut with a constant flow round the cell, counter-clockwise. The section "
                                    "must not twist, so ∮ q/t ds is zero:")},
        {words::closingFlows, Tr::tr("Close each cut with a constant flow round its cell, counter-clockwise. No cell "
                                     "may twist, so ∮ q/t ds is zero round each:")},
        {words::peakAtNeutralAxis, Tr::tr("The flow is greatest where wall %1 crosses the neutral axis:")},
        {words::peakInWall, Tr::tr("The greatest flow in the thinner wall %1:")},
        {words::peakAtEnd, Tr::tr("The flow is greatest at the end of wall %1:")},
        {words::peakAtStart, Tr::tr("The flow is greatest at the start of wall %1:")},
        {words::shearCentre, Tr::tr("Shear centre")},
        {words::onLineOfSymmetry, Tr::tr("The shear centre lies on the line of symmetry:")},
        {words::halfTurn, Tr::tr("The section looks the same after half a turn, so the shear centre is the centroid:")},
        {words::wallsMeet,
         Tr::tr("The force in every wall passes through the point where the walls meet, so that is the shear centre:")},
        {words::fromWeb, Tr::tr("Its distance from the centre line of wall %1:")},
        {words::fromCentreOfArc, Tr::tr("Its distance from the centre of the arc %1:")},
        {words::aboutPoleOfArcs, Tr::tr("Take moments about the point P, counter-clockwise.")},
        {words::arcMoment, Tr::tr("Along an arc, integrate the flow times its lever arm, with ds = r dϕ:")},
        {words::aboutPole, Tr::tr("Take moments about the point P, counter-clockwise. Each wall’s force has a lever "
                                  "arm p. A wall in line with P has none.")},
        {words::sameMomentUpward, Tr::tr("The shear force has the same moment if it acts this far to the right of P:")},
        {words::sameMomentSideways, Tr::tr("The shear force has the same moment if it acts this far above P:")}};
}

Wording ofWarningsAndSlips() {
    return {
        {words::takenAsSlit,
         Tr::tr("Walls touch where their centre lines do not meet. The thin-wall results take them as slit there, and "
                "the exact results as joined. Close the centre line, or widen the slit.")},
        {words::endsShort, Tr::tr("A wall ends just short of another, so the section is open there. If they should "
                                  "meet, end it on the other’s centre line.")},
        {words::noCentreLine, Tr::tr("The section is not made of thin walls alone, so it has no centre-line results.")},
        {words::mixedMaterials,
         Tr::tr("The walls are of several materials, so the centre-line results leave out torsion and shear.")},
        {outerArea.word,
         Tr::tr("You used the area within the outer faces. Bredt’s formula takes the area within the centre line.")},
        {twoOmitted.word,
         Tr::tr("You left out the 2 in Bredt’s formula: the torque is twice the area times the flow.")},
        {closedAsOpen.word, Tr::tr("You used Σl·t³/3, which is for open sections. This one is closed.")},
        {wrongWall.word, Tr::tr("That is the stress in another wall. It is greatest in the thinnest wall of a cell, "
                                "but in the thickest of an open section.")},
        {thirdOmitted.word, Tr::tr("You left out the 3 in Σl·t³/3.")},
        {flowTakenEven.word,
         Tr::tr("You took the flow in a flange as constant. It grows from zero, so the force is half of q·l.")},
        {wrongSide.word, Tr::tr("You have the right distance, but put the shear centre on the wrong side.")},
        {distanceForPlace.word,
         Tr::tr("That is the distance from the wall’s centre line. The question asks for the coordinate.")},
        {cellLeftOpen.word, Tr::tr("You left the cell cut open. Add the constant flow that closes it.")},
        {webLeftOut.word,
         Tr::tr("That is the flow at the corner. Add the web’s own first moment, as far as the neutral axis.")},
        {productLeftOut.word,
         Tr::tr("You used VQ/I about one axis. The product of inertia is not zero, so both axes take part.")}};
}

}  // namespace

Wording wordingOfWalls() {
    Wording all = ofSectionAndTorsion();
    for (const Wording& more : {ofShear(), ofWarningsAndSlips()}) all.insert(all.end(), more.begin(), more.end());
    return all;
}

}  // namespace gyradius::thin
