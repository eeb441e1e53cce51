#include "app/text/solution_text.h"

#include "app/text/names.h"
#include "app/topic_ui/topic_ui.h"
#include "core/support/number_text.h"
#include "core/working/typesetting/printed_rows.h"

namespace gyradius {
namespace {

std::vector<std::pair<TopicWord, QString>> integrationWords() {
    return {{words::crossings, Tr::tr("The limits lie where the curves meet. Set them equal, and solve:")},
            {words::squareBothSides, Tr::tr("Square both sides:")},
            {words::stripElement, Tr::tr("The element is a thin strip between two curves:")},
            {words::ringElement, Tr::tr("The element is a thin ring of radius u and width du:")},
            {words::ringPolar,
             Tr::tr("All of a ring is equally far from the centre, so the polar moment follows directly:")},
            {words::ringHalves,
             Tr::tr("By symmetry the two second moments are equal, and together they make the polar moment:")},
            {words::ringAngle, Tr::tr("The distance from an axis changes along the ring, so each ring’s share is first "
                                      "integrated over the angle.")},
            {words::sectorElement, Tr::tr("The element is a thin sector at the angle ϕ. It is a triangle, with its "
                                          "centroid at two thirds of the radius.")},
            {words::arcElement,
             Tr::tr("The angle ϕ is measured from the middle of the arc, and u from its centre along that line:")},
            {words::noStrips,
             Tr::tr("One end of the strips has no formula, so the section is worked by its parts instead.")},
            {words::ownOrigin, Tr::tr("These integrals are taken in the part’s own axes.")}};
}

std::vector<std::pair<TopicWord, QString>> principalAxisWords() {
    return {
        {words::principalAxes, Tr::tr("Mohr circle and principal axes")},
        {words::turnedAxes, Tr::tr("The equations for turned axes give")},
        {words::mohrPoints, Tr::tr("Plot a point for each axis, from its second moment and the product of inertia:")},
        {words::mohrDiameter, Tr::tr("Join the two points. This line is a diameter of the circle.")},
        {words::mohrCentre, Tr::tr("The centre lies where it crosses the horizontal axis:")},
        {words::mohrRadius, Tr::tr("The radius runs from the centre to either point:")},
        {words::mohrExtremes, Tr::tr("The circle meets the horizontal axis at the principal moments:")},
        {words::mohrTurn, Tr::tr("The axes of the section turn the same way as the diameter, but half as far:")},
        {words::mohrCircle, Tr::tr("Draw the circle through both points.")},
        {words::alreadyPrincipal,
         Tr::tr(
             "The product of inertia is zero, so these axes are principal. Axis 1 is the one with the larger moment.")},
        {words::everyAxisPrincipal,
         Tr::tr("The two moments are equal and the product of inertia is zero, so every axis is principal.")},
        {words::nearHorizontal, Tr::tr("Axis 1 lies within 45° of the axis with the larger moment. So the calculator’s "
                                       "arctangent is the right one:")},
        {words::nearVertical, Tr::tr("Axis 1 lies within 45° of the axis with the larger moment. Here the calculator’s "
                                     "arctangent leads to axis 2, so go half a turn further round the circle:")},
        {words::rightAngle,
         Tr::tr(
             "The two moments are equal, so the diameter is vertical. Turn it until the point X lies on the right:")}};
}

std::vector<std::pair<TopicWord, QString>> sizingWords() {
    return {
        {words::sizingLapsed, Tr::tr("The sizes no longer meet the condition of the last sizing, so they are taken as "
                                     "given. Size the section again to see that working.")},
        {words::sizing, Tr::tr("Sizing")},
        {words::sizeWanted, Tr::tr("The value of %1 for which")},
        {words::inUnknowns, Tr::tr("Work the problem in terms of %1, which is not known yet.")},
        {words::solvedNumerically, Tr::tr("There is no short formula for the solution, so solve numerically:")},
        {words::foundByTrial, Tr::tr("The condition cannot be written as one formula of %1, so it is solved by trial. "
                                     "The working below checks the result.")},
        {words::withThisSize, Tr::tr("Check with the value found")},
        {words::lightestWanted, Tr::tr("The lightest %1 section for which")},
        {words::sizeChoice, Tr::tr("Choice of section")},
        {words::requiredProperty, Tr::tr("To stay within the limit, the section needs at least")},
        {words::candidates, Tr::tr("Go through the table in order of weight. These sizes come closest:")},
        {words::lightestFound, Tr::tr("The lightest that meets every condition is")},
        {words::sizingSolved, Tr::tr("Put this into the condition, and solve for %1:")}};
}

std::vector<std::pair<TopicWord, QString>> workingWords() {
    std::vector<std::pair<TopicWord, QString>> all{
        {words::given, Tr::tr("Given")},
        {words::find, Tr::tr("Find")},
        {words::byFigure, Tr::tr("The sizes in the figure.")},
        {words::partsAndCentroid, Tr::tr("Parts and centroid")},
        {words::parts, Tr::tr("Parts")},
        {words::areaAlone, Tr::tr("The figure")},
        {words::secondMoments, Tr::tr("Second moment about the centroid")},
        {words::polarMoment, Tr::tr("Polar moment")},
        {words::radiusOfGyration, Tr::tr("Radius of gyration")},
        {words::momentOverArea, Tr::tr("Each coordinate of the centroid is a first moment divided by the area.")},
        {words::noTransfer, Tr::tr("A part whose centroid lies on the axis needs no parallel-axis term.")},
        {words::noProductTransfer,
         Tr::tr(
             "A part whose centroid lies on one of the axes needs no parallel-axis term for its product of inertia.")},
        {words::areaAndCentroid, Tr::tr("Area and centroid")},
        {words::centroidFromIntegrals, Tr::tr("Centroid")},
        {words::ownMoments, Tr::tr("Each part’s own second moments")},
        {words::transferToCentroid, Tr::tr("About the centroidal axes")},
        {words::transferToOrigin, Tr::tr("About the axes through the origin")},
        {words::polarAndRadii, Tr::tr("Polar moment and radii of gyration")},
        {words::extent, Tr::tr("Extreme fibres")},
        {words::perimeter, Tr::tr("Edges of the outline")},
        {words::holesNegative, Tr::tr("Area that is taken away counts as negative.")},
        {words::principleOfMoments,
         Tr::tr("Principle of moments: the moment of the whole is the sum of the moments of its parts.")},
        {words::parallelAxes, Tr::tr("Parallel-axis theorem. To the moment about the centroid, add the area times the "
                                     "square of the distance between the axes:")},
        {words::perpendicularAxes, Tr::tr("The polar moment is the sum of the moments about two perpendicular axes.")},
        {words::productOfInertia,
         Tr::tr("Parallel-axis theorem for the product of inertia. Both distances keep their signs:")},
        {words::cornerSums,
         Tr::tr("Go round the corners counter-clockwise. Each row pairs a corner with the next one:")},
        {words::computedOnly, Tr::tr("Where a line shows no formula, its value was computed numerically.")},
        {words::shiftToCentroid, Tr::tr("The handbook gives this moment about the base. The parallel-axis theorem, "
                                        "used backwards, gives it about the centroid:")},
        {words::quarterTurned,
         Tr::tr("The part is turned by 90° from the handbook’s figure, so its two second moments change places.")},
        {words::mirrored,
         Tr::tr("The part is the mirror image of the handbook’s figure, so its product of inertia changes sign.")},
        {words::turned, Tr::tr("This part is tilted. Find its moments about its own axes ξ and η first, and then turn "
                               "them to the drawing’s axes.")},
        {words::symmetricAbout, Tr::tr("The section is symmetric, and the centroid lies on the line of symmetry.")},
        {words::centreOfSymmetry,
         Tr::tr("The section is the same after half a turn about its middle, so the centroid lies there.")},
        {words::onAxis,
         Tr::tr("The axis runs along a side of this figure, and the handbook gives the moment about that:")},
        {words::turnedProduct, Tr::tr("A turn by 90° changes the sign of the product of inertia.")},
        {words::aboutBase, Tr::tr("The handbook gives the moments of this figure about these very axes:")},
        {words::backToCentroid,
         Tr::tr("The parallel-axis theorem, used backwards, gives the moments about the centroid:")},
        {words::noProductBySymmetry, Tr::tr("With an axis of symmetry, the product of inertia is zero.")},
        {words::noOwnProduct,
         Tr::tr("A figure with a horizontal or vertical axis of symmetry has no product of inertia of its own.")},
        {words::restOfRows, Tr::tr("The last row stands for all the remaining parts.")},
        {words::byIntegration, Tr::tr("Integration")},
        {words::printedValues, Tr::tr("These steps use the table’s values for a rolled section.")},
        {words::notPrinted, Tr::tr("A table’s values hold only for a whole rolled section. One that is cut or "
                                   "overlapped is worked from its sizes.")},
        {words::turnOfPart, Tr::tr("A part is turned counter-clockwise by the angle ψ:")},
        {words::axesOfPart, Tr::tr("A part’s curve or corners are given in its own axes, which start at the point O:")},
        {words::farOrigin,
         Tr::tr("The origin lies outside the figure. The section’s left edge is at x₀, and its bottom edge at y₀:")},
        {words::slopeOfLine, Tr::tr("β is the angle between a slanting line and the horizontal.")},
        {words::exactOutline, Tr::tr("With the exact outline")},
        {words::printedDiffers,
         Tr::tr("For comparison, the exact outline gives these values. Either counts as right:")},
        {words::holdsForContacts,
         Tr::tr("The formulas hold for any sizes at which the parts touch and overlap as drawn.")},
        {words::noClosedForm, describe(algebra::Obstacle::NoClosedForm)},
        {words::tooLong, describe(algebra::Obstacle::TooLong)}};
    std::ranges::move(integrationWords(), std::back_inserter(all));
    std::ranges::move(principalAxisWords(), std::back_inserter(all));
    std::ranges::move(sizingWords(), std::back_inserter(all));
    return all;
}

}  // namespace

QString elementTitle(const Element& element, const Document& document) {
    if (element.role == Element::Role::Rest) return Tr::tr("The remaining parts");
    if (element.role == Element::Role::Strip)
        return element.figure.variable == Axis::X ? Tr::tr("Vertical strips") : Tr::tr("Horizontal strips");
    const PartRef part = document.refTo(element.part);
    if (element.role == Element::Role::Overlap)
        return Tr::tr("Correction: overlap of %1, counted twice").arg(partPhrase(part));
    if (element.role == Element::Role::Outside)
        return Tr::tr("Correction: %1, where it lies outside the material").arg(partPhrase(part));
    if (const RolledRef& size = document.parts[element.part].rolled; size && !element.isPiece)
        return part.name == size->name ? qs(part.name) : partTitle(part) + " – " + qs(size->name);
    const QString shape = shapeName(element.figure.shape->id);
    const QString title = part.name.empty() && element.isWholePart() ? shape : partTitle(part) + " – " + shape;
    return element.sign < 0 ? Tr::tr("%1, taken away").arg(title) : title;
}

QString wordsOf(const Block& block, const Solution& solution, const Document& document) {
    if (block.kind == Block::Kind::ElementTitle)
        return elementTitle(solution.elements[block.element.value_or(0)], document);
    if (block.word.name.empty() || block.word == words::statement) return qs(block.argument);
    const auto own = workingWords();
    const auto found = std::ranges::find(own, block.word, &std::pair<TopicWord, QString>::first);
    return QString(found != own.end() ? found->second : textOf(block.word)).replace("%1", qs(block.argument));
}

SolutionOptions solutionOptionsOf(const Display& display) {
    return {.notation = notationOf(display),
            .letters = display.inLetters,
            .answerUnit = display.unit,
            .figures = display.figures};
}

QString outlineRemark(const Document& document, const Results& results) {
    if (wholeRolledParts(document, results).empty()) return {};
    return Tr::tr("These results are for the exact outline. Steps uses the table’s printed values, so its last figures "
                  "may differ.");
}

QString signConvention(const Display& display) {
    return Tr::tr("%1 points right and %2 up. Angles run counter-clockwise from %1. The principal angle leads to the "
                  "axis of the larger "
                  "moment. Turning the axes by an angle turns the diameter of the Mohr circle by twice that angle. "
                  "Tension is positive.")
        .arg(display.letter('x'), display.letter('y'));
}

std::string productDefinition(const Display& display) {
    return display.productSign < 0 ? R"(I_{xy}=-\int x\,y\,\mathrm{d}A)" : R"(I_{xy}=+\int x\,y\,\mathrm{d}A)";
}

QString describe(algebra::Obstacle obstacle) {
    return obstacle == algebra::Obstacle::TooLong
               ? Tr::tr("Where a formula would be too long to read, only the number is given.")
               : Tr::tr("Where no general formula was found, only the number is given.");
}

}  // namespace gyradius
