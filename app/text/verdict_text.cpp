#include "app/text/verdict_text.h"

#include "app/text/names.h"
#include "app/text/plain_math.h"
#include "app/text/questions.h"
#include "app/topic_ui/topic_ui.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

struct SlipWords {
    Slip slip;
    QString forOne;  ///< %1 is the part or the piece. Empty if it is never one's alone.
    QString forAll;
};

std::vector<SlipWords> slipWords() {
    return {{slips::transferOmitted, Tr::tr("You left out A·d² for %1."), Tr::tr("You left out the A·d² terms.")},
            {slips::wrongAxis, Tr::tr("You measured d for %1 from the origin, not from the axis asked for."),
             Tr::tr("That is the value for another axis, or measured from another edge.")},
            {slips::baseFormula,
             Tr::tr("For %1 you used the formula about its base where the one about its centroid belongs."),
             Tr::tr("You used the formulas about the base where those about the centroid belong.")},
            {slips::sidesSwapped, Tr::tr("You swapped width and height for %1."),
             Tr::tr("You swapped width and height: the side across the axis is the one cubed.")},
            {slips::holeAdded, Tr::tr("You added a hole, which must be subtracted: %1."),
             Tr::tr("You added the holes. They must be subtracted.")},
            {slips::holeIgnored, Tr::tr("You left out a hole: %1."), Tr::tr("You left out the holes.")},
            {slips::overlapCountedTwice,
             Tr::tr("You counted all of %1, though some of it overlaps another part or lies outside the material."),
             Tr::tr("You counted some of the area twice.")},
            {slips::partCentroid, Tr::tr("You misplaced the centroid of %1. Check which end it is measured from."),
             Tr::tr("You misplaced the parts’ centroids. Check which end they are measured from.")},
            {slips::productSign, Tr::tr("The product of inertia of %1 has the wrong sign."),
             Tr::tr("The product of inertia has the wrong sign.")},
            {slips::doubleAngle, {}, Tr::tr("You mixed up θ and 2θ. The Mohr circle turns twice as far as the axes.")},
            {slips::minorAxis, {}, Tr::tr("That belongs to the other principal axis. Axis 1 has the larger moment.")},
            {slips::diameterAsRadius, Tr::tr("You mixed up the diameter and the radius of %1."),
             Tr::tr("You mixed up diameters and radii.")},
            {slips::wrongFormula, Tr::tr("For %1 you used the formula of another shape."),
             Tr::tr("You used the formulas of other shapes.")},
            {slips::tooCoarse, {}, Tr::tr("That is too coarse to judge. Give at least three figures.")},
            {slips::onlyAtTheseSizes, {}, Tr::tr("Your formula gives the right number only at the present sizes.")},
            {slips::unitFactor, {}, Tr::tr("The working is right, but the unit or the power of ten is not.")},
            {slips::wrongSign, {}, Tr::tr("That is right but for the sign.")},
            {slips::otherResult, {}, Tr::tr("That is right for another result.")}};
}

QString piecePhrase(const Mistake& mistake) {
    if (!mistake.piece) return mistake.part ? partPhrase(*mistake.part) : QString();
    const auto& [label, shape, box] = *mistake.piece;
    if (!label.empty()) return Tr::tr("piece %1 (%2)").arg(qs(label), shapeName(shape));
    if (shape == "circle")
        return Tr::tr("the circle centred at (%1; %2)")
            .arg(formatLength(tidy(box.centre().x, box.size())), formatLength(tidy(box.centre().y, box.size())));
    return Tr::tr("the piece from (%1; %2) to (%3; %4) (%5)")
        .arg(formatLength(tidy(box.low.x, box.size())), formatLength(tidy(box.low.y, box.size())),
             formatLength(tidy(box.high.x, box.size())), formatLength(tidy(box.high.y, box.size())), shapeName(shape));
}

}  // namespace

QString describe(Slip slip) {
    const std::vector<SlipWords> all = slipWords();
    const auto found = std::ranges::find(all, slip, &SlipWords::slip);
    return found == all.end() ? textOf(slip.word) : found->forAll;
}

QString describe(const Mistake& mistake, const Results& results, const Display& display, Scripts scripts) {
    if (mistake.slip == slips::overlapCountedTwice &&
        std::ranges::count(results.warnings, Code::Overlap, &Diagnostic::code) == 0)
        return std::ranges::count(results.warnings, Code::HoleOutside, &Diagnostic::code) > 0 &&
                       (mistake.part || mistake.piece)
                   ? Tr::tr("You took away all of a hole, though some of it lies outside the material.")
                   : Tr::tr("You counted a corner twice: where two plates meet, it belongs to only one of them.");
    if (!mistake.otherKey.empty() && mistake.slip != slips::minorAxis) {
        const AskedItem other = askedItems({mistake.otherKey}, results, display)[0];
        return Tr::tr("That is right for another result: %1 (%2).")
            .arg(plainMath(other.symbols, display, Unit::Millimetre, scripts), other.text);
    }
    for (const SlipWords& each : mistake.part || mistake.piece ? slipWords() : std::vector<SlipWords>{}) {
        if (each.slip == mistake.slip && !each.forOne.isEmpty()) return each.forOne.arg(piecePhrase(mistake));
    }
    return describe(mistake.slip);
}

QString readingOf(const Answer& answer, const Verdict& verdict) {
    const QString text = withUnit(formatNumber(verdict.read, 7), unitText(answer.unit));
    return (answer.formula ? Tr::tr("At the present sizes, your formula gives %1.") : Tr::tr("Read as %1.")).arg(text);
}

}  // namespace gyradius
