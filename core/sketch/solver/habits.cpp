#include "core/sketch/solver/habits.h"

#include "core/sketch/features/outline_features.h"

namespace gyradius {
namespace {

using Form = Equation::Form;

Equation keeping(Form form, const std::array<Anchor, 4>& anchors, const Layout& layout, Axis axis = Axis::X) {
    Equation equation{form, anchors, 0, axis};
    equation.goal = equation.measure(equation.pointsIn(layout), 0);
    return equation;
}

void keepSymmetry(Equations& habits, const PlacedPart& polygon) {
    std::vector<Spot> spots = spotsOf(polygon);
    std::erase_if(spots, [](const Spot& spot) { return spot.kind != KeyPoint::Kind::Corner; });
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::vector<std::array<Spot, 2>> pairs = mirrorPairs(spots, axis);
        for (const auto& [low, high] : pairs) {
            habits.push_back(
                {Form::Centred, {low.anchor, high.anchor, pairs[0][0].anchor, pairs[0][1].anchor}, 0, axis});
            habits.push_back(Equation::along(low.anchor, high.anchor, across(axis)));
        }
        if (!pairs.empty() && along(pairs[0][0].at + pairs[0][1].at, axis) == 0)
            habits.push_back({Form::Centred, {pairs[0][0].anchor, pairs[0][1].anchor}, 0, axis});
    }
}

void keepOrigin(Equations& habits, const PlacedPart& part) {
    if (part.figure.corners.size() > mostSketchedCorners) return;
    for (const Spot& spot : spotsOf(part)) {
        if (spot.at != Point{}) continue;
        habits.insert(habits.end(),
                      {Equation::along({}, spot.anchor, Axis::X), Equation::along({}, spot.anchor, Axis::Y)});
        return;
    }
}

/// While an angle changes, a side keeps its length rather than its extent.
void keepSizes(Equations& habits, const Layout& layout, const PlacedPart& polygon, bool turning) {
    const std::vector<Side> sides = sidesOf(polygon);
    for (const Side& side : sides) {
        if (side.curve.isArc()) habits.push_back(keeping(Form::Distance, {side.centre(), side.middle()}, layout));
    }
    for (const Span& span : spansOf(polygon))
        habits.push_back(Equation::along(span.low, span.high, span.axis, span.length));
    for (const Side& side : sides) {
        if (side.level)
            habits.push_back(
                keeping(turning ? Form::Distance : Form::Along, {side.from, side.to}, layout, across(*side.level)));
    }
}

}  // namespace

Equations habitsOf(const Layout& layout, const std::vector<PartId>& parts, const Equations& unmet, bool tidying) {
    std::vector<const PlacedPart*> polygons;
    for (const PartId id : parts) {
        if (isSketchedPolygon(layout[id])) polygons.push_back(&layout[id]);
    }
    Equations habits;
    for (const PlacedPart* polygon : polygons) {
        for (const Side& side : sidesOf(*polygon)) {
            if (side.level) habits.push_back(Equation::along(side.from, side.to, *side.level));
        }
    }
    for (const PlacedPart* polygon : polygons) keepSymmetry(habits, *polygon);
    for (const PartId id : parts) keepOrigin(habits, layout[id]);
    const bool turning = std::ranges::any_of(unmet, &Equation::isAngular);
    for (const PlacedPart* polygon : polygons) {
        if (!tidying) keepSizes(habits, layout, *polygon, turning);
    }
    for (const Equation& equation : unmet) {
        const auto [a, b, c, d] = equation.anchors;
        const bool withinKeys = a.part == b.part && a.part != noPart && layout[a.part].figure.corners.empty();
        if (equation.source.kind != Source::Kind::Dimension || withinKeys) continue;
        if (equation.form == Form::Distance) habits.push_back(keeping(Form::Heading, {a, b}, layout));
        if (equation.form == Form::Beside) habits.push_back(keeping(Form::Square, equation.anchors, layout));
        if (equation.form != Form::Angle) continue;
        habits.insert(habits.end(), {keeping(Form::Heading, {a, b}, layout), keeping(Form::Distance, {a, b}, layout),
                                     keeping(Form::Distance, {c, d}, layout)});
    }
    for (Equation& habit : habits) habit.optional = true;
    return habits;
}

Equations reversalsOf(const Layout& drawn, Unknowns& unknowns, PartId id, double ratio) {
    const PlacedPart& part = drawn[id];
    Equations reversals;
    for (std::size_t i = 0; i < part.figure.shape->keys.size(); ++i) {
        const Number key{id, Number::Kind::Key, i};
        if (part.figure.shape->keys[i].role <= Key::Role::Optional && part.figure.values[i] > 0 &&
            unknowns.valueOf(key) <= 1e-9 * part.figure.values[i])
            reversals.push_back(Equation::of(key, ratio * part.figure.values[i]));
    }
    if (part.figure.shape->source == Shape::Source::Corners) {
        for (const Side& side : sidesOf(part)) {
            const Equation::Points now = unknowns.pointsOf(Equation::along(side.from, side.to, Axis::X));
            const Point was = side.curve.end - side.curve.start;
            const Point run = now[1] - now[0];
            if (dot(run, was) > 1e-9 * dot(was, was) - 0.9 * norm(run) * norm(was)) continue;
            for (const Axis axis : {Axis::X, Axis::Y})
                reversals.push_back(Equation::along(side.from, side.to, axis, ratio * along(was, axis)));
        }
    }
    for (const Span& span : isSketchedPolygon(part) ? spansOf(part) : std::vector<Span>{}) {
        const Equation wall = Equation::along(span.low, span.high, span.axis, ratio * span.length);
        if (wall.measure(unknowns.pointsOf(wall), 0) <= 1e-9 * span.length) reversals.push_back(wall);
    }
    for (Equation& reversal : reversals) reversal.optional = true;
    return reversals;
}

}  // namespace gyradius
