// The shear centre by hand: by symmetry where that serves, and otherwise from the moment of the forces in the walls.

#include "core/topics/thin/flow_working.h"

#include "core/topics/bending/shear.h"

namespace gyradius::thin {
namespace {

std::string keyOfCentre(Axis axis) {
    return axis == Axis::X ? "thin.shear_centre.x" : "thin.shear_centre.y";
}

ExactPoint exactPoleOf(const WallWorking& working, Point pole) {
    const Walls& model = working.model();
    for (std::size_t i = 0; i < model.nodes.size(); ++i) {
        if (model.nodes[i] == pole) return working.exact.node(i);
    }
    for (const WorkedWall& wall : working.walls) {
        if (wall.edge.arc && distance(wall.edge.arc->centre.value(), pole) <= model.tolerance)
            return wall.edge.arc->centre;
    }
    return {pole.x, pole.y};
}

/// Of the flow along an arc, counter-clockwise. `centre` is the arc's, from the pole.
Expr momentOfArc(Worksheet& sheet, const WorkedFlow& flow, std::size_t index, const ExactPoint& centre) {
    const WorkedLeg& leg = flow.legs[index];
    const WorkedWall& wall = leg.wall;

    // The lever arm is the radius, and what the centre's offset adds to it.
    const Expr ofCosine = centre.cross(wall.spoke(false).left() * wall.way());
    const Expr ofSine = -centre.cross(wall.spoke(false));
    const Turn at = variableTurn(wall.turn);
    const std::array integrals = leg.arc.integralsTo(wall.turn);
    Expr moment = defineOverArc(
        sheet.graph, flow.labelOf(sheet, index, "M", units::moment),
        leg.arc.at(at) * (wall.way() * wall.radius + ofCosine * at.cos + ofSine * at.sin) * wall.radius, wall.turn,
        (wall.way() * wall.radius * integrals[0] + ofCosine * integrals[1] + ofSine * integrals[2]) * wall.radius);
    sheet.serve(leg.lawStep, {moment});
    sheet.serve(flow.opening[0], {moment});
    sheet.steps[flow.opening[1]].quantities.push_back(moment.id());
    sheet.explain(moment, {words::arcMoment});
    sheet.line(moment);
    return moment;
}

Expr momentOfStraightWall(Worksheet& sheet, const WorkedFlow& flow, std::size_t index, const ExactPoint& pole) {
    const WorkedWall& wall = flow.legs[index].wall;
    const ExactPoint from = pole.runTo(wall.edge.start);
    const bool slants = !wall.run.x.is(0) && !wall.run.y.is(0);
    const Expr arm = slants ? from.cross(wall.run) / wall.length : from.cross(wall.run / wall.length);
    const Expr size = sheet.show(flow.labelOf(sheet, index, "p", units::length), collected(magnitude(arm)));
    return (arm.value() < 0 ? -1 : 1) * flow.legs[index].force * size;
}

/// `offset` is that of the shear centre from the pole.
void workOffsetFromWeb(WallWorking& working, Axis axis, const Expr& pole, const Expr& offset, const Expr& centre) {
    const std::optional<ShearOffset>& found = working.found.shearOffset;
    if (!found || found->axis != axis) return;
    const ExactEdge& web = working.plates[found->plate].edge;
    const Expr from = web.arc ? web.arc->centre[axis] : web.start[axis];
    const Expr signedOffset = same(from, pole, working.sheet.size()) ? offset : centre - from;
    working.sheet.explain(working.sheet.result("thin.shear_offset", Expr::of(Op::Abs, signedOffset)),
                          {web.arc ? words::fromCentreOfArc : words::fromWeb, labelOfPlate(found->plate)});
}

/// The coordinate of the shear centre across the force.
void workByMoments(WallWorking& working, const WorkedFlow& flow, Axis axis) {
    Worksheet& sheet = working.sheet;
    const Walls& model = working.model();
    const Point place = poleOf(model, flow.route);
    const ExactPoint pole = exactPoleOf(working, place);
    const std::size_t firstStep = sheet.steps.size();
    flow.showForces(sheet, {});
    const bool hasStraightWalls =
        std::ranges::any_of(model.all, [](const Wall& wall) { return wall.line.isStraight(); });
    sheet.remark({hasStraightWalls ? words::aboutPole : words::aboutPoleOfArcs});
    const std::size_t picture = sheet.steps.size();
    sheet.figure(axis == Axis::X ? figures::poleUpward : figures::poleSideways, {});
    Expr sum;
    for (std::size_t i = 0; i < flow.legs.size(); ++i) {
        const std::optional<ExactArc>& arc = flow.legs[i].wall.edge.arc;
        if (arc) sum = sum + momentOfArc(sheet, flow, i, pole.runTo(arc->centre));
        else if (!passesThrough(model.all[flow.route.legs[i].wall], place, model.tolerance))
            sum = sum + momentOfStraightWall(sheet, flow, i, pole);
    }
    for (std::size_t i = 0; i < flow.cellFlows.size(); ++i) {
        sheet.line(working.enclosedAreas[i]);
        sum = sum + 2 * working.enclosedAreas[i] * flow.cellFlows[i];
    }
    const Expr moment = sheet.show({"M" + flow.mark + "_P", units::moment}, sum);
    const std::string letter = axis == Axis::X ? "x" : "y";
    const Expr offset =
        sheet.show({"e_" + letter, units::length}, (axis == Axis::X ? 1 : -1) * moment / flow.force[across(axis)]);
    sheet.explain(offset, {axis == Axis::X ? words::sameMomentUpward : words::sameMomentSideways});
    const Expr base = pole[axis].is(0) ? 0 : sheet.show({letter + "_P", units::length}, pole[axis]);
    const Expr centre = sheet.result(keyOfCentre(axis), base + offset);
    workOffsetFromWeb(working, axis, pole[axis], offset, centre);
    for (std::size_t step = firstStep; step < sheet.steps.size(); ++step) sheet.serve(step, {moment});
    sheet.steps[picture].quantities = {moment.id()};
    // From a pole on the axis, both of these are only a wrong sign.
    if (base.value() == 0) return;
    sheet.slips.push_back({wrongSide, 0, {}, {{centre.id(), base - offset}}});
    sheet.slips.push_back({distanceForPlace, 0, {}, {{centre.id(), magnitude(offset)}}});
}

/// Returns whether the shape alone says where that coordinate lies.
bool placeBySight(WallWorking& working, Axis axis) {
    Worksheet& sheet = working.sheet;
    const Walls& model = working.model();
    const Point centroid = working.found.section.centroid;
    const auto conclude = [&](const Expr& formula, TopicWord word) {
        sheet.explain(sheet.result(keyOfCentre(axis), formula), {word});
        return true;
    };
    for (std::size_t node = 0; node < model.nodes.size() && model.all.size() > 1; ++node) {
        if (std::ranges::all_of(
                model.all, [&](const Wall& wall) { return passesThrough(wall, model.nodes[node], model.tolerance); }))
            return conclude(working.exact.node(node)[axis], words::wallsMeet);
    }
    if (working.isSymmetricUnder(mirrorIn(axis, centroid)))
        return conclude(working.section.centroid[axis], words::onLineOfSymmetry);
    return working.isSymmetricUnder({{-1, 0}, {0, -1}, centroid * 2}) &&
           conclude(working.section.centroid[axis], words::halfTurn);
}

WorkedFlow workUnitForce(WallWorking& working, Axis along) {
    Worksheet& sheet = working.sheet;
    ExactPoint force;
    const std::string mark(working.loadCases, '\'');
    force[along] = sheet.show({"V" + mark + (along == Axis::X ? "_x" : "_y"), units::force}, 1);
    sheet.explain(force[along], {along == Axis::X ? words::unitForceSideways : words::unitForceUpward});
    return WorkedFlow::of(working, force, along == Axis::X ? figures::routeSideways : figures::routeUpward);
}

}  // namespace

void workWallShear(WallWorking& working) {
    Worksheet& sheet = working.sheet;
    std::optional<WorkedFlow> ofLoad;
    if (const auto* terms = sheet.shared.find<bending::ShearTerms>(); terms != nullptr && working.found.flow) {
        sheet.heading(words::shearFlow);
        const auto component = [](const Expr& force) { return force.value() == 0 ? 0 : force; };
        ofLoad = WorkedFlow::of(working, {component(terms->force.x), component(terms->force.y)}, figures::routeOfLoad);
        workGreatestFlow(working, *ofLoad);
    }
    if (!working.found.shearCentre) return;
    sheet.heading(words::shearCentre);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (placeBySight(working, axis)) continue;
        const bool loadServes = ofLoad && ofLoad->force[axis].is(0);
        workByMoments(working, loadServes ? *ofLoad : workUnitForce(working, across(axis)), axis);
    }
}

}  // namespace gyradius::thin
