#include "core/topics/bending/eccentric.h"

#include "core/topics/bending/shear.h"
#include "core/topics/bending/working.h"

namespace gyradius::bending {
namespace {

/// From the centroid to the force, along one axis. It is a plain zero where the force lies on the centroidal axis.
Expr workEccentricity(Worksheet& sheet, const Measures& section, Axis axis) {
    const std::string letter = axis == Axis::X ? "x" : "y";
    const ValuePoint given = sheet.document.questions.get<Loads>().forceAt.value_or(ValuePoint{});
    const Expr place = sheet.state(given[axis], {letter + "_N", units::length});
    const Expr offset = sheet.result("stress.eccentricity." + letter, place - section.centroid[axis]);
    sheet.explain(offset, {words::eccentricity});
    const bool onAxis =
        along(sheet.results.answers.get<Stress>().eccentric.value_or(Stress::Eccentric{}).offset, axis) == 0;
    if (onAxis && (!sheet.options.forAnyValues || same(place, section.centroid[axis], sheet.size()))) return 0;
    for (const bool high : {false, true}) {
        if (const auto edge = sheet.graph.result("bounds." + letter + (high ? "max" : "min")))
            sheet.slips.push_back({eccentricityFromEdge, high ? 1 : 0, {}, {{offset.id(), place - *edge}}});
    }
    return offset;
}

}  // namespace

ExactPoint workEccentricForce(Worksheet& sheet, const Measures& section, const Expr& force, const ExactPoint& given) {
    const ExactPoint offset{workEccentricity(sheet, section, Axis::X), workEccentricity(sheet, section, Axis::Y)};
    ExactPoint moment = given;
    SlipRule central{eccentricityOmitted};
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const Expr couple = force * offset[across(axis)];
        if (couple.is(0)) continue;
        moment[axis] = axis == Axis::X ? sheet.show({"M_x", units::moment}, given.x + couple)
                                       : sheet.show({"M_y", units::moment}, given.y - couple);
        sheet.explain(moment[axis], {words::eccentricCouple});
        central.overrides[moment[axis].id()] = given[axis];
    }
    if (!central.overrides.empty()) sheet.slips.push_back(central);
    return moment;
}

void concludeEccentricForce(Worksheet& sheet, const Expr& force, const Expr& area, const ExactPoint& slope,
                            const std::vector<Expr>& extremes) {
    const Stress& stress = sheet.results.answers.get<Stress>();
    const Loads& loads = sheet.document.questions.get<Loads>();
    if (!stress.eccentric || stress.n == 0 || !stress.bends()) return;
    const bool actsAlone = loads.mx.is(0) && loads.my.is(0) && !sheet.results.answers.has<Supplied>();
    if (actsAlone && sheet.asks("stress.max") && sheet.asks("stress.min")) {
        const KernSide side = sideOfKern(sheet.results, stress.eccentric->at);
        sheet.serve(sheet.remark({side == KernSide::Inside   ? words::insideKern
                                  : side == KernSide::OnEdge ? words::onKern
                                                             : words::outsideKern}),
                    extremes);
    }
    const Expr steepness = slope.x.is(0) ? slope.y : slope.y.is(0) ? slope.x : slope.length();
    const Expr distance =
        steepness.is(Op::Divide) ? force * steepness.second() / (area * steepness.first()) : force / (area * steepness);
    sheet.explain(sheet.result("stress.neutral_distance", withoutSign(distance)), {words::neutralDistance});
}

}  // namespace gyradius::bending
