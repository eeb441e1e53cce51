// The shear flow by hand: q = VQ/I added up from the free edges, and a constant flow to close each cell.

#include "core/topics/thin/flow_working.h"

#include "core/support/number_text.h"
#include "core/topics/bending/working.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius::thin {
namespace {

FlowRate workRate(WallWorking& working, const WorkedFlow& flow) {
    Worksheet& sheet = working.sheet;
    const auto& [ix, iy, signedProduct] = working.section.moments;
    const Expr ixy = same(signedProduct, 0, 100 * (ix + iy).value()) ? 0 : sheet.productSign() * signedProduct;
    const ExactPoint& force = flow.force;
    if (ixy.is(0) && force.x.is(0)) return {Axis::Y, force.y, ix};
    if (ixy.is(0) && force.y.is(0)) return {Axis::X, force.x, iy};
    const Expr determinant = ix * iy - squared(ixy);
    const bool isFlat = determinant.value() <= tolerances::roundingNoise * (ix * iy).value();
    const ExactPoint slopes =
        ixy.is(0) ? ExactPoint{force.x / iy, force.y / ix}
        : isFlat  ? force / (ix + iy)
                  : ExactPoint{force.x * ix - force.y * ixy, force.y * iy - force.x * ixy} / determinant;
    const Units units = units::force / units::secondMoment;
    FlowRate rate{.slopes = {sheet.show({"c" + flow.mark + "_x", units}, slopes.x),
                             sheet.show({"c" + flow.mark + "_y", units}, slopes.y)}};
    for (const Expr& slope : {rate.slopes.x, rate.slopes.y}) sheet.explain(slope, {words::bothMoments});
    if (!ixy.is(0) && !isFlat)
        sheet.slips.push_back(
            {productLeftOut, 0, {}, {{rate.slopes.x.id(), force.x / iy}, {rate.slopes.y.id(), force.y / ix}}});
    return rate;
}

ArcFlow arcFlowOf(const WallWorking& working, const FlowRate& rate, const WorkedWall& wall, const Expr& start) {
    ExactPoint centre = wall.edge.arc.value_or(ExactArc{}).centre - working.section.centroid;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (same(centre[axis], 0, working.sheet.size())) centre[axis] = 0;
    }
    const Expr ring = wall.thickness * squared(wall.radius);
    return {start, -rate.fallOver(wall.thickness * wall.radius, centre), -rate.fallOver(ring, wall.spoke(false)),
            -rate.fallOver(ring, wall.spoke(false).left() * wall.way())};
}

/// The equations that lead to the flow at any angle along an arc.
std::vector<std::string> lawOfArc(const WallWorking& working, const FlowRate& rate, const WorkedLeg& leg) {
    const WorkedWall& wall = leg.wall;
    const Turn at = variableTurn(wall.turn);
    const auto text = [&](const Expr& formula) { return math::typeset(formula, working.sheet.graph); };
    std::vector<std::string> equations;
    if (const std::optional<Axis> axis = rate.axis) {
        const Expr centre = wall.edge.arc.value_or(ExactArc{}).centre[*axis] - working.section.centroid[*axis];
        const ExactPoint spoke = wall.spoke(false) * at.cos + wall.spoke(false).left() * (wall.way() * at.sin);
        const std::string offset = *axis == Axis::X ? "d_x" : "d_y";
        equations = {offset + "=" +
                         text((same(centre, 0, working.sheet.size()) ? 0 : centre) + wall.radius * spoke[*axis]),
                     working.sheet.options.notation.firstMoment() + R"(=\int _{0}^{\phi }\,)" + offset + "\\," +
                         text(wall.thickness * wall.radius) + R"(\,\mathrm{d}\phi =)" +
                         text(arcFlowOf(working, {axis, -1, 1}, wall, 0).at(at))};
    }
    equations.push_back("q=" + text(leg.arc.at(at)));
    return equations;
}

void workLeg(WallWorking& working, WorkedFlow& flow, std::size_t index, bool isCutInMiddle) {
    Worksheet& sheet = working.sheet;
    const Leg& leg = flow.route.legs[index];
    WorkedLeg& worked = flow.legs.emplace_back();
    const WorkedWall& wall = worked.wall =
        leg.isBackwards ? working.walls[leg.wall].reversed() : working.walls[leg.wall];
    for (const std::size_t inflow : leg.inflows) {
        if (!same(flow.legs[inflow].end, 0, flow.scale)) worked.start = worked.start + flow.legs[inflow].end;
    }
    Expr fall = flow.rate.fallOver(wall.area, wall.offset, isCutInMiddle ? 2 : 1);
    if (const std::optional<Axis> axis = flow.rate.axis; axis && !fall.is(0)) {
        const Expr firstMoment =
            sheet.show(flow.labelOf(sheet, index, sheet.options.notation.firstMoment(), units::volume),
                       wall.area * wall.offset[*axis] / (isCutInMiddle ? 2 : 1));
        fall = flow.rate.force * firstMoment / flow.rate.moment;
    }
    worked.end = sheet.show(flow.labelOf(sheet, index, "q", units::forcePerLength), worked.start - fall);
    if (isCutInMiddle) worked.start = -worked.end;
    // Along an arc the flow turns, so its integral is no force.
    const Label label = flow.labelOf(sheet, index, wall.edge.arc ? "H" : "F", units::force);
    if (wall.edge.arc) {
        worked.arc = arcFlowOf(working, flow.rate, wall, worked.start);
        worked.force = defineOverArc(sheet.graph, label, worked.arc.at(variableTurn(wall.turn)) * wall.radius,
                                     wall.turn, worked.arc.integralsTo(wall.turn)[0] * wall.radius);
        worked.lawStep =
            sheet.remark({words::arcForce, working.model().labelOf(leg.wall), lawOfArc(working, flow.rate, worked)});
        sheet.serve(worked.lawStep, {worked.force});
        return;
    }
    // Where the flow comes back to what it was, its end need not be worked.
    const Expr ends =
        fall.is(0) ? worked.start * wall.length
                   : collected(worked.start + (same(worked.end, 0, flow.scale) ? 0 : worked.end)) * wall.length / 2;
    const bool slants = !wall.run.x.is(0) && !wall.run.y.is(0);
    const Expr bulge = slants ? flow.rate.fallOver(wall.area * wall.length, wall.run, 12)
                              : flow.rate.fallOver(wall.thickness * raised(wall.length, 3), wall.run / wall.length, 12);
    worked.force = sheet.graph.define(label, ends + bulge);
    sheet.explain(worked.force, {bulge.is(0) ? words::straightForce : words::wallForce});
    if (worked.start.is(0) && bulge.is(0))
        sheet.slips.push_back({flowTakenEven, 0, {}, {{worked.force.id(), worked.end * wall.length}}});
}

void workClosingFlows(WallWorking& working, WorkedFlow& flow) {
    Worksheet& sheet = working.sheet;
    const std::vector<Cell>& cells = working.model().cells;
    const std::size_t firstStep = sheet.steps.size();
    flow.showForces(sheet, {});
    sheet.remark({cells.size() == 1 ? words::closingFlow : words::closingFlows});
    const std::size_t lastStep = sheet.steps.size();
    std::vector<Expr> circuits;
    for (const Cell& cell : cells) {
        Expr sum;
        for (std::size_t i = 0; i < flow.legs.size(); ++i) {
            const Leg& leg = flow.route.legs[i];
            const Expr& thickness = flow.legs[i].wall.thickness;
            if (thickness.value() > 0)
                sum = sum + cell.senseOf(leg.wall) * leg.sense() * flow.legs[i].force / thickness;
        }
        circuits.push_back(-sum);
    }
    flow.cellFlows = workCellFlows(working, circuits, {"q" + flow.mark + "_{0,#}", units::forcePerLength});
    for (std::size_t step = firstStep; step < lastStep; ++step) sheet.serve(step, flow.cellFlows);
    SlipRule open{cellLeftOpen};
    for (const Expr& each : flow.cellFlows) open.overrides[each.id()] = 0;
    sheet.slips.push_back(open);
}

Note ruleOfFlow(const WallWorking& working, const WorkedFlow& flow, bool bySymmetry) {
    const TopicWord word = working.model().cells.empty() ? words::fromFreeEdge
                           : bySymmetry                  ? words::cutBySymmetry
                                                         : words::fromCut;
    if (std::ranges::none_of(flow.route.legs, [](const Leg& leg) { return leg.line.isStraight(); })) return {word};
    const std::string ends = R"(q_{\mathrm{end}}=q_{\mathrm{start}}-)";
    if (!flow.rate.axis) return {word, {}, {ends + R"(A\,\left(c_x\,d_x+c_y\,d_y\right))"}};
    return {word, {}, {ends + R"(\frac{V\,)" + working.sheet.options.notation.firstMoment() + "}{I}"}};
}

/// The flow at a place within a straight wall, where that crosses the neutral axis.
Expr flowAtNeutralAxis(WallWorking& working, const WorkedFlow& flow, const WorkedLeg& leg, const Note& note) {
    const WorkedWall& wall = leg.wall;
    const FlowRate& rate = flow.rate;
    const auto across = [&](const ExactPoint& p) { return rate.axis ? p[*rate.axis] : rate.slopes.dot(p); };
    const ExactPoint heading = wall.run / wall.length;
    const Expr place = working.sheet.show(working.sheet.labelOf(wall.element, "s_{#}", units::length),
                                          wall.length / 2 - across(wall.offset) / across(heading));
    working.sheet.explain(place, note);
    return leg.start + rate.fallOver(wall.thickness * squared(place), heading, 2);
}

/// The greatest flow in one leg, without its sign. `conclude` shows its formula as a quantity.
Expr workPeak(WallWorking& working, const WorkedFlow& flow, const ShearFlow::Peak& peak, bool isGreatestOfAll,
              const std::function<Expr(const Expr&)>& conclude) {
    Worksheet& sheet = working.sheet;
    const Walls& model = working.model();
    const Leg& leg = flow.route.legs[peak.leg];
    const WorkedLeg& worked = flow.legs[peak.leg];
    const bool atEnd = peak.place == leg.line.length;
    const bool isWithin = !atEnd && peak.place > 0;
    const Note note{!isGreatestOfAll ? words::peakInWall
                    : atEnd          ? words::peakAtEnd
                    : isWithin       ? words::peakAtNeutralAxis
                                     : words::peakAtStart,
                    model.labelOf(leg.wall)};
    Expr formula = atEnd ? worked.end : worked.start;
    if (isWithin && leg.line.isStraight()) {
        formula = flowAtNeutralAxis(working, flow, worked, note);
    } else if (isWithin) {
        const double degrees = tidy(toDegrees(peak.place / leg.line.radius()), 1e5);
        const Label label = sheet.labelOf(worked.wall.element, "\\phi _{#}", radianUnits);
        const Expr halfway = magnitude(worked.wall.edge.arc.value_or(ExactArc{}).sweep) / 2;
        const Turn turn = turnOf(sheet.graph, same(halfway, degrees) ? halfway : degrees, label);
        sheet.explain(turn.radians, note);
        working.offerLines({turn.radians}, {});
        formula = worked.arc.at(turn);
    }
    for (std::size_t i = 0; i < flow.cellFlows.size(); ++i)
        formula = formula + model.cells[i].senseOf(leg.wall) * leg.sense() * flow.cellFlows[i];
    Expr greatest = conclude(formula.value() < 0 ? Expr::of(Op::Abs, formula) : formula);
    sheet.explain(greatest, note);
    if (isWithin && !worked.start.is(0) && flow.cellFlows.empty())
        sheet.slips.push_back({webLeftOut, 0, {}, {{greatest.id(), magnitude(worked.start)}}});
    if (isWithin && !leg.line.isStraight()) sheet.serve(worked.lawStep, {greatest});
    sheet.serve(flow.opening[0], {greatest});
    sheet.steps[flow.opening[1]].quantities.push_back(greatest.id());
    return greatest;
}

}  // namespace

Expr FlowRate::fallOver(const Expr& area, const ExactPoint& offset, double divisor) const {
    return axis ? force * area * offset[*axis] / (divisor * moment) : area * slopes.dot(offset) / divisor;
}

Expr ArcFlow::at(const Turn& turn) const {
    return constant + linear * turn.radians + turn.sin * sine + (1 - turn.cos) * versine;
}

std::array<Expr, 3> ArcFlow::integralsTo(const Turn& turn) const {
    const auto& [a, s, c, half] = turn;
    return {a * constant + a * half * linear + (1 - c) * sine + (a - s) * versine,
            s * constant + (a * s + c - 1) * linear + squared(s) / 2 * sine + (s - half - s * c / 2) * versine,
            (1 - c) * constant + (s - a * c) * linear + (half - s * c / 2) * sine + squared(1 - c) / 2 * versine};
}

Turn variableTurn(const Turn& whole) {
    const Expr angle = Expr::variable("\\phi ", 0.3 * whole.radians.value());
    return {angle, Expr::of(Op::Sin, angle), Expr::of(Op::Cos, angle)};
}

Expr defineOverArc(Graph& graph, const Label& label, const Expr& integrand, const Turn& whole, const Expr& value) {
    const Integral integral{integrand, variableTurn(whole).radians, 0, whole.radians};
    return graph.add({.kind = Quantity::Kind::Worked,
                      .label = label,
                      .formula = value,
                      .integral = std::make_shared<const Integral>(integral)});
}

Label WorkedFlow::labelOf(const Worksheet& sheet, std::size_t leg, const std::string& letter, Units units) const {
    return sheet.labelOf(legs[leg].wall.element, letter + mark + "_{#}", units);
}

void WorkedFlow::showForces(Worksheet& sheet, const std::vector<Expr>& purposes) const {
    for (const WorkedLeg& leg : legs) {
        sheet.line(leg.force);
        sheet.serve(sheet.steps.size() - 1, purposes);
    }
}

WorkedFlow WorkedFlow::of(WallWorking& working, const ExactPoint& force, TopicWord figure) {
    Worksheet& sheet = working.sheet;
    const Point centroid = working.found.section.centroid;
    WorkedFlow flow{force, std::string(working.loadCases++, '\''), Route::of(working.model(), centroid, force.value())};
    const bool bySymmetry = flow.route.cut != Route::Cut::Anywhere &&
                            working.isSymmetricUnder(mirrorIn(force.x.is(0) ? Axis::X : Axis::Y, centroid));
    flow.scale = norm(force.value()) / sheet.size();
    flow.rate = workRate(working, flow);
    const std::size_t rule = sheet.remark(ruleOfFlow(working, flow, bySymmetry));
    const std::size_t picture = sheet.steps.size();
    sheet.figure(figure, {});
    for (std::size_t i = 0; i < flow.route.legs.size(); ++i) {
        workLeg(working, flow, i,
                bySymmetry && flow.route.cut == Route::Cut::InMiddleOfLeg && flow.route.legs[i].startsAtCut);
        sheet.serve(rule, {flow.legs[i].end, flow.legs[i].force});
    }
    sheet.steps[picture].quantities = sheet.steps[rule].purposes;
    flow.opening = {rule, picture};
    if (!working.model().cells.empty() && !bySymmetry) workClosingFlows(working, flow);
    return flow;
}

void workGreatestFlow(WallWorking& working, const WorkedFlow& flow) {
    Worksheet& sheet = working.sheet;
    const ShearFlow exact = working.found.flow.value_or(ShearFlow{});
    const ShearFlow::Peak peak = exact.peak(working.found.section);
    const Expr greatest =
        workPeak(working, flow, peak, true, [&](const Expr& formula) { return sheet.result("thin.flow", formula); });
    const ShearFlow::Peak worst = exact.peakOfStress(working.found.section);
    const Label label = sheet.labelOf(flow.legs[worst.leg].wall.element, "q_{\\mathrm{max},#}", units::forcePerLength);
    const Expr there =
        worst.leg == peak.leg
            ? greatest
            : workPeak(working, flow, worst, false, [&](const Expr& formula) { return sheet.show(label, formula); });
    const Expr stress = sheet.result("thin.shear_stress", there / flow.legs[worst.leg].wall.thickness);
    sheet.explain(stress, {words::worstWall, working.model().labelOf(flow.route.legs[worst.leg].wall)});
    bending::explainStressUnit(sheet, stress);
    sheet.figure(figures::flowOfLoad, {greatest, stress});
}

}  // namespace gyradius::thin
