#include "core/working/checking/slips.h"

#include "core/working/chapters/chapters.h"

namespace gyradius {
namespace {

/// A piece as a student has it.
struct Attempt {
    const Element* element = nullptr;
    ExactFigure figure{};  ///< It has no shape unless it is from the handbook.
    Measures own{};
    ExactFrame frame{};
    double sign = 1;

    std::string_view shape() const { return figure.shape != nullptr ? figure.shape->id : ""; }
    bool isTriangle() const { return shape().ends_with("triangle"); }
    bool isRound() const { return shape().ends_with("circle") || shape() == "sector" || shape() == "segment"; }
    bool isHole() const { return sign < 0 && !element->isCorrection(); }

    /// The low or the high corner of its own box.
    ExactPoint corner(bool high) const {
        const Box box = boundsOf(element->outline);
        const Point wanted = high ? box.high : box.low;
        ExactPoint found{wanted.x, wanted.y};
        for (const Expr& key : figure.keys) {
            for (const Axis axis : {Axis::X, Axis::Y}) {
                if (key.value() != 0 &&
                    std::abs(std::abs(along(wanted, axis)) - key.value()) <= tolerances::roundingNoise * key.value())
                    found[axis] = (along(wanted, axis) < 0 ? -1 : 1) * key;
            }
        }
        return found;
    }
};

/// Returns false where the slip cannot happen to that piece.
using Alteration = std::function<bool(Attempt&)>;

Attempt attemptOf(const Worksheet& sheet, const WorkedPiece& piece) {
    const Element& element = sheet.elements[piece.element];
    if (element.method == Element::Method::Handbook)
        return {&element, piece.figure, handbookMeasures(piece.figure), element.term.frame, element.sign};
    if (element.method == Element::Method::Printed) {
        Measures own = piece.own;
        for (Expr* each : {&own.area, &own.moments[0], &own.moments[1], &own.moments[2]}) *each = element.sign * *each;
        return {&element, {}, own, element.term.frame, element.sign};
    }
    const auto exact = [](Point p) { return ExactPoint{p.x, p.y}; };
    const Inertia& own = element.ownMoments;
    return {&element,
            {},
            {element.area, exact(element.ownCentroid), {own.ix, own.iy, own.ixy}},
            {exact(element.frame.u), exact(element.frame.v), exact(element.frame.origin)},
            element.sign};
}

/// b h^3 and h b^3 over the wrong divisor.
Alteration withDivisor(double divisor) {
    return [divisor](Attempt& a) {
        if (!a.isTriangle() && (a.shape() != "rectangle" || divisor == 48)) return false;
        a.own.moments[0] = a.figure["b"] * raised(a.figure["h"], 3) / divisor;
        a.own.moments[1] = a.figure["h"] * raised(a.figure["b"], 3) / divisor;
        return true;
    };
}

Alteration withRadiusTimes(double factor) {
    return [factor](Attempt& a) {
        if (!a.isRound()) return false;
        a.figure.keys[0] = a.figure.keys[0] * factor;
        a.own = handbookMeasures(a.figure);
        return true;
    };
}

/// Only in the formula for the second moment, as when d goes into pi r^4 / 4.
Alteration withMomentsTimes(double factor, bool (Attempt::*applies)() const) {
    return [factor, applies](Attempt& a) {
        for (Expr& moment : a.own.moments) moment = moment * factor;
        return (a.*applies)();
    };
}

Alteration withAreaTimes(std::string_view shape, double factor) {
    return [shape, factor](Attempt& a) {
        a.own.area = a.own.area * factor;
        return a.shape().ends_with(shape);
    };
}

template <class Edit>
Alteration onParts(const Edit& edit) {
    return [edit](Attempt& a) {
        edit(a);
        return !a.element->isCorrection();
    };
}

Alteration fromOtherEnd(std::vector<Axis> axes) {
    return onParts([axes = std::move(axes)](Attempt& a) {
        for (const Axis axis : axes)
            a.own.centroid[axis] = a.corner(false)[axis] + a.corner(true)[axis] - a.own.centroid[axis];
    });
}

Alteration withRoundCentroidTimes(double factor) {
    return [factor](Attempt& a) {
        a.own.centroid = a.own.centroid * factor;
        return a.isRound();
    };
}

std::vector<std::pair<Slip, Alteration>> alterations() {
    return {
        {slips::baseFormula, onParts([](Attempt& a) {
             const auto& [x, y] = a.own.centroid;
             for (std::size_t k = 0; k < 3; ++k)
                 a.own.moments[k] = a.own.moments[k] + a.own.area * std::array{y * y, x * x, x * y}[k];
         })},
        {slips::sidesSwapped, onParts([](Attempt& a) { std::swap(a.own.moments[0], a.own.moments[1]); })},
        {slips::holeAdded, [](Attempt& a) { return a.isHole() && (a.sign = 1) > 0; }},
        {slips::holeAdded, withMomentsTimes(-1, &Attempt::isHole)},
        {slips::holeIgnored, [](Attempt& a) { return a.isHole() && (a.sign = 0) == 0; }},
        {slips::overlapCountedTwice, [](Attempt& a) { return a.element->isCorrection() && (a.sign = 0) == 0; }},
        {slips::partCentroid, fromOtherEnd({Axis::X, Axis::Y})},
        {slips::partCentroid, fromOtherEnd({Axis::X})},
        {slips::partCentroid, fromOtherEnd({Axis::Y})},
        {slips::partCentroid, onParts([](Attempt& a) { a.own.centroid = (a.corner(false) + a.corner(true)) / 2; })},
        {slips::partCentroid, onParts([](Attempt& a) { a.own.centroid = {}; })},
        {slips::partCentroid, withRoundCentroidTimes(-1)},
        // That of the arc, 2r/pi, for that of the area.
        {slips::partCentroid, withRoundCentroidTimes(1.5)},
        {slips::partCentroid, onParts([](Attempt& a) { a.frame.origin = {}; })},
        {slips::productSign, onParts([](Attempt& a) { a.own.moments[2] = -a.own.moments[2]; })},
        {slips::diameterAsRadius, withRadiusTimes(2)},
        {slips::diameterAsRadius, withRadiusTimes(0.5)},
        {slips::diameterAsRadius, withMomentsTimes(16, &Attempt::isRound)},
        {slips::diameterAsRadius, withMomentsTimes(1.0 / 16, &Attempt::isRound)},
        {slips::wrongFormula, withDivisor(12)},
        {slips::wrongFormula, withDivisor(36)},
        {slips::wrongFormula, withDivisor(48)},
        {slips::wrongFormula, withMomentsTimes(2, &Attempt::isRound)},
        {slips::wrongFormula, withAreaTimes("triangle", 2)},
        {slips::wrongFormula, withAreaTimes("semicircle", 2)},
        {slips::wrongFormula, withAreaTimes("spandrel", 2)},
        {slips::wrongFormula, withAreaTimes("parabola", 0.5)},
        {slips::wrongFormula, onParts([](Attempt& a) { a.own.moments[2] = 0; })},
    };
}

}  // namespace

std::vector<SlipRule> pieceSlipsOf(const Worksheet& sheet) {
    std::vector<SlipRule> rules;
    const auto list = alterations();
    for (const WorkedPiece& piece : sheet.pieces) {
        const Attempt right = attemptOf(sheet, piece);
        for (std::size_t i = 0; i < list.size() && piece.moments[0].isQuantity(); ++i) {
            Attempt a = right;
            if (!list[i].second(a)) continue;
            const ExactPoint centroid = a.frame(a.own.centroid);
            const std::array moments = turnedMoments(a.own.moments, a.frame);
            Overrides overrides{{piece.area.id(), a.sign * a.own.area},
                                {piece.centroid.x.id(), centroid.x},
                                {piece.centroid.y.id(), centroid.y}};
            for (std::size_t k = 0; k < 3; ++k) overrides[piece.moments[k].id()] = a.sign * moments[k];
            rules.push_back({list[i].first, 10 + static_cast<int>(i), piece.element, std::move(overrides)});
        }
    }
    return rules;
}

}  // namespace gyradius
