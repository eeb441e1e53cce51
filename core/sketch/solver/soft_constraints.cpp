// A sketch that is not fully dimensioned has many solutions. Soft constraints choose among them by priority: each keeps
// a measure as it is now, and is dropped if the equations before it already decide that measure.

#include "core/sketch/solver/soft_constraints.h"

#include "core/sketch/features/outline_features.h"
#include "core/sketch/solver/options.h"

namespace gyradius {
namespace {

using Form = Equation::Form;

Equation keeping(Form form, const std::array<Anchor, 4>& anchors, const Layout& layout, Axis axis = Axis::X) {
    Equation equation{form, anchors, 0, axis};
    equation.goal = equation.measure(equation.pointsIn(layout), 0);
    return equation;
}

void keepSymmetry(Equations& soft, const PlacedPart& polygon) {
    std::vector<Spot> spots = spotsOf(polygon);
    std::erase_if(spots, [](const Spot& spot) { return spot.kind != KeyPoint::Kind::Corner; });
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::vector<std::array<Spot, 2>> pairs = mirrorPairs(spots, axis);
        for (const auto& [low, high] : pairs) {
            soft.push_back({Form::Centred, {low.anchor, high.anchor, pairs[0][0].anchor, pairs[0][1].anchor}, 0, axis});
            soft.push_back(Equation::along(low.anchor, high.anchor, across(axis)));
        }
        if (!pairs.empty() && along(pairs[0][0].at + pairs[0][1].at, axis) == 0)
            soft.push_back({Form::Centred, {pairs[0][0].anchor, pairs[0][1].anchor}, 0, axis});
    }
}

void keepOrigin(Equations& soft, const PlacedPart& part) {
    if (part.figure.corners.size() > mostSketchedCorners) return;
    for (const Spot& spot : spotsOf(part)) {
        if (spot.at != Point{}) continue;
        soft.insert(soft.end(), {Equation::along({}, spot.anchor, Axis::X), Equation::along({}, spot.anchor, Axis::Y)});
        return;
    }
}

/// While an angle changes, a side keeps its length rather than its extent.
void keepSizes(Equations& soft, const Layout& layout, const PlacedPart& polygon, bool turning) {
    const std::vector<Side> sides = sidesOf(polygon);
    for (const Side& side : sides) {
        if (side.curve.isArc()) soft.push_back(keeping(Form::Distance, {side.centre(), side.middle()}, layout));
    }
    for (const Span& span : spansOf(polygon))
        soft.push_back(Equation::along(span.low, span.high, span.axis, span.length));
    for (const Side& side : sides) {
        if (side.constant)
            soft.push_back(
                keeping(turning ? Form::Distance : Form::Along, {side.from, side.to}, layout, across(*side.constant)));
    }
}

}  // namespace

Equations softConstraintsOf(const Layout& layout, const std::vector<PartId>& parts, const Equations& unmet,
                            bool tidying) {
    std::vector<const PlacedPart*> polygons;
    for (const PartId id : parts) {
        if (isSketchedPolygon(layout[id])) polygons.push_back(&layout[id]);
    }
    Equations soft;
    for (const PlacedPart* polygon : polygons) {
        for (const Side& side : sidesOf(*polygon)) {
            if (side.constant) soft.push_back(Equation::along(side.from, side.to, *side.constant));
        }
    }
    for (const PlacedPart* polygon : polygons) keepSymmetry(soft, *polygon);
    for (const PartId id : parts) keepOrigin(soft, layout[id]);
    const bool turning = std::ranges::any_of(unmet, &Equation::isAngular);
    for (const PlacedPart* polygon : polygons) {
        if (!tidying) keepSizes(soft, layout, *polygon, turning);
    }
    for (const Equation& equation : unmet) {
        const auto [a, b, c, d] = equation.anchors;
        const bool withinKeys = a.part == b.part && a.part != noPart && layout[a.part].figure.corners.empty();
        if (equation.source.kind != Source::Kind::Dimension || withinKeys) continue;
        if (equation.form == Form::Distance) soft.push_back(keeping(Form::Heading, {a, b}, layout));
        if (equation.form == Form::Beside) soft.push_back(keeping(Form::Square, equation.anchors, layout));
        if (equation.form != Form::Angle) continue;
        soft.insert(soft.end(), {keeping(Form::Heading, {a, b}, layout), keeping(Form::Distance, {a, b}, layout),
                                 keeping(Form::Distance, {c, d}, layout)});
    }
    for (Equation& constraint : soft) constraint.soft = true;
    return soft;
}

void leaveRidersToArcs(Equations& soft, const Layout& layout, const std::vector<Unknowns::Rider>& riders) {
    const auto rides = [&](const Anchor& anchor) {
        return std::ranges::count(riders, anchor, &Unknowns::Rider::point) > 0;
    };
    std::erase_if(soft, [&](const Equation& equation) { return std::ranges::any_of(equation.anchors, rides); });
    for (const auto& [point, centre] : riders) {
        if (layout[point.part].figure.shape->id != "triangle") continue;
        for (const Spot& spot : spotsOf(layout[point.part])) {
            for (const Axis axis : {Axis::X, Axis::Y}) {
                if (spot.kind != KeyPoint::Kind::Corner || rides(spot.anchor)) continue;
                soft.push_back(keeping(Form::Along, {centre, spot.anchor}, layout, axis));
                soft.back().soft = true;
            }
        }
    }
}

Equations reversalsOf(const Layout& drawn, Unknowns& unknowns, PartId id, double ratio) {
    const PlacedPart& part = drawn[id];
    Equations reversals;
    for (std::size_t i = 0; i < part.figure.shape->keys.size(); ++i) {
        const Number key{id, Number::Kind::Key, i};
        if (part.figure.shape->keys[i].role <= Key::Role::Optional && part.figure.values[i] > 0 &&
            unknowns.valueOf(key) <= solverOptions.reversedShare * part.figure.values[i])
            reversals.push_back(Equation::of(key, ratio * part.figure.values[i]));
    }
    if (part.figure.shape->source == Shape::Source::Corners) {
        for (const Side& side : sidesOf(part)) {
            const Equation::Points now = unknowns.pointsOf(Equation::along(side.from, side.to, Axis::X));
            const Point was = side.curve.end - side.curve.start;
            const Point run = now[1] - now[0];
            if (dot(run, was) >
                solverOptions.reversedShare * dot(was, was) + solverOptions.reversedCosine * norm(run) * norm(was))
                continue;
            for (const Axis axis : {Axis::X, Axis::Y})
                reversals.push_back(Equation::along(side.from, side.to, axis, ratio * along(was, axis)));
        }
    }
    for (const Span& span : isSketchedPolygon(part) ? spansOf(part) : std::vector<Span>{}) {
        const Equation wall = Equation::along(span.low, span.high, span.axis, ratio * span.length);
        if (wall.measure(unknowns.pointsOf(wall), 0) <= solverOptions.reversedShare * span.length)
            reversals.push_back(wall);
    }
    for (Equation& reversal : reversals) reversal.soft = true;
    return reversals;
}

}  // namespace gyradius
