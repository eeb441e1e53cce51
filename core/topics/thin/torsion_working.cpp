// The course's formulas for the torsion of thin walls: Σ l t³/3 for an open section, and Bredt's for cells.

#include "core/topics/thin/working.h"

#include "core/topics/bending/working.h"

#include "core/topics/torsion/working.h"

namespace gyradius::thin {
namespace {

using TermOf = std::function<Expr(const WorkedWall&)>;

/// The length and the thickness of each wall, and a term of the two. Returns the sum of the terms.
Expr workWallTable(const WallWorking& working, const std::vector<WorkedWall>& walls, Units units,
                   const TermOf& termOf) {
    Worksheet& sheet = working.sheet;
    std::vector<std::size_t> rows;
    std::vector<Step::Column> columns(3);
    for (const WorkedWall& wall : walls) {
        if (wall.thickness.value() == 0) continue;
        rows.push_back(wall.element);
        columns[0].cells.push_back(wall.length);
        columns[1].cells.push_back(wall.thickness);
        columns[2].cells.push_back(sheet.graph.define(sheet.labelOf(wall.element, "~wall", units), termOf(wall)));
    }
    const Expr sum = columns[2].total.emplace(sheet.sum(columns[2].cells));
    working.offerGivenSizes({sum});
    if (working.commonThickness) columns.erase(columns.begin() + 1);
    sheet.table(rows, std::move(columns));
    sheet.serve(sheet.steps.size() - 1, {sum});
    return rows.size() == 1 ? sheet.graph[sum].formula : sum;
}

void offerSizes(const WallWorking& working, bool ofEachWall) {
    for (const WorkedWall& wall : working.plates) {
        const bool slants = !wall.run.x.is(0) && !wall.run.y.is(0);
        if (ofEachWall) working.offerLines({wall.length, wall.thickness}, {});
        else if (slants) working.offerLines({magnitude(wall.run.x), magnitude(wall.run.y)}, {});
        else working.offerLines({wall.radius, wall.turn.radians}, {});
    }
}

Expr openConstantOf(const WallWorking& working) {
    Expr sum;
    for (const WorkedWall& plate : working.plates) sum = sum + plate.length * raised(plate.thickness, 3) / 3;
    return sum;
}

/// `stressFor` gives the formula of the stress in a wall of that thickness.
Expr concludeWallStress(WallWorking& working, Note note, const std::function<Expr(const Expr&)>& stressFor) {
    Worksheet& sheet = working.sheet;
    const Expr& thickness = working.walls[working.found.torsion.value_or(WallTorsion{}).worstWall].thickness;
    if (!working.found.stress) return 0;
    // Where the exact stress has no bound, this one is the answer under either key.
    const bool standsIn = sheet.results.answers.get<torsion::Torsion>().wallStress.has_value();
    const bool asTorsion = standsIn && !sheet.asks("thin.stress");
    Expr stress = sheet.result(asTorsion ? "torsion.stress" : "thin.stress", stressFor(thickness));
    if (standsIn) {
        sheet.result(asTorsion ? "thin.stress" : "torsion.stress", stress);
        sheet.explain(stress, {words::awayFromCorners});
    }
    std::set<double> others;
    for (const WorkedWall& plate : working.plates) {
        if (plate.thickness.value() == 0 || same(plate.thickness, thickness) ||
            !others.insert(plate.thickness.value()).second)
            continue;
        sheet.slips.push_back(
            {wrongWall, static_cast<int>(others.size()), {}, {{stress.id(), stressFor(plate.thickness)}}});
    }
    if (others.empty() && note.argument.empty()) note.word = words::evenThickness;
    sheet.explain(stress, std::move(note));
    bending::explainStressUnit(sheet, stress);
    return stress;
}

Expr workOpenTorsion(WallWorking& working, const Expr& torque) {
    Worksheet& sheet = working.sheet;
    const std::size_t rule = sheet.remark({words::openWalls, {}, {R"(I_T\approx \Sigma \frac{l\,t^3}{3})"}});
    const Expr sum = workWallTable(working, working.plates, units::secondMoment,
                                   [](const WorkedWall& wall) { return wall.length * raised(wall.thickness, 3) / 3; });
    offerSizes(working, true);
    Expr constant = sheet.result("thin.j", sum);
    sheet.serve(rule, {constant});
    sheet.slips.push_back({thirdOmitted, 0, {}, {{constant.id(), 3 * sum}}});
    concludeWallStress(working, {words::thickestWall},
                       [&](const Expr& thickness) { return torque * thickness / constant; });
    return constant;
}

Expr workOneCell(WallWorking& working, const Expr& torque) {
    Worksheet& sheet = working.sheet;
    std::vector<WorkedWall> walls;
    for (std::size_t i = 0; i < working.walls.size(); ++i) {
        if (working.model().cells[0].senseOf(i) != 0) walls.push_back(working.walls[i]);
    }
    const Expr sum =
        workWallTable(working, walls, units::none, [](const WorkedWall& wall) { return wall.length / wall.thickness; });
    offerSizes(working, true);
    const Expr& enclosed = working.enclosedAreas[0];
    sheet.line(enclosed);
    Expr constant = sheet.result("thin.j", 4 * squared(enclosed) / sum);
    sheet.explain(constant, {words::bredt});
    const Expr stress = concludeWallStress(working, {words::thinnestWall},
                                           [&](const Expr& thickness) { return torque / (2 * enclosed * thickness); });
    if (stress.isQuantity())
        sheet.slips.push_back({twoOmitted, 0, {}, {{stress.id(), 2 * sheet.graph[stress].formula}}});
    double outer = 0;
    const Outline loops = chained(sheet.results.region.overlay.boundary);
    for (const std::span<const Curve> loop : chainsOf(loops))
        outer = std::max(outer, static_cast<double>(momentsOf(Outline(loop.begin(), loop.end())).area));
    sheet.slips.push_back({outerArea, 0, {}, {{enclosed.id(), outer}}});
    return constant;
}

Expr workSeveralCells(WallWorking& working, const Expr& torque) {
    Worksheet& sheet = working.sheet;
    const Walls& model = working.model();
    std::vector<std::size_t> rows;
    std::vector<Step::Column> columns(2);
    for (const WorkedWall& wall : working.walls) {
        rows.push_back(wall.element);
        columns[0].cells.push_back(wall.length);
        columns[1].cells.push_back(wall.thickness);
    }
    working.offerGivenSizes({});
    if (working.commonThickness) columns.pop_back();
    sheet.table(rows, columns);
    offerSizes(working, true);
    std::vector<Expr> circuits;
    for (const Expr& area : working.enclosedAreas) {
        sheet.line(area);
        circuits.push_back(2 * area);
    }
    const std::size_t rule =
        sheet.remark({words::severalCells, {}, {R"(q=u\,\frac{T}{I_T})", R"(\Sigma \frac{u\,l}{t}=2\,A_m)"}});
    const std::vector<Expr> shares = workCellFlows(working, circuits, {"u_{#}", units::area});
    Expr sum;
    Expr share;
    const std::size_t worst = working.found.torsion.value_or(WallTorsion{}).worstWall;
    for (std::size_t i = 0; i < shares.size(); ++i) {
        sum = sum + working.enclosedAreas[i] * shares[i];
        share = share + model.cells[i].senseOf(worst) * shares[i];
    }
    Expr constant = sheet.result("thin.j", 2 * sum);
    sheet.serve(rule, {constant});
    sheet.explain(constant, {words::torqueOfCells});
    concludeWallStress(working, {words::worstWall, model.labelOf(worst)}, [&](const Expr& thickness) {
        return collected(magnitude(share)) * torque / (constant * thickness);
    });
    return constant;
}

/// Σ l t³/3 over rectangles that butt against each other. Those that run along `through` take the corners.
double constantOfRectangles(const Walls& walls, Axis through) {
    double constant = 0;
    for (const Plate& plate : walls.plates) {
        const Wall& own = plate.whole;
        double length = own.line.length;
        for (const std::size_t node : {own.from, own.to}) {
            double change = 0;
            for (const Plate& other : walls.plates) {
                const Wall& met = other.whole;
                if (&other == &plate || met.line.distanceTo(walls.nodes[node]) > walls.tolerance ||
                    !met.line.isStraight() || !own.line.isStraight() ||
                    std::abs(dot(own.line.heading, met.line.heading)) > tolerances::parallel)
                    continue;
                const bool isCorner = met.from == node || met.to == node;
                const bool takesCorner =
                    isCorner && std::abs(along(own.line.heading, through)) > std::abs(along(met.line.heading, through));
                change = (takesCorner ? 1 : -1) * met.thickness / 2;
            }
            length += change;
        }
        constant += length * std::pow(own.thickness, 3) / 3;
    }
    return constant;
}

}  // namespace

void acceptTorsion(Worksheet& sheet, const WallTorsion& other) {
    const auto& twisting = sheet.results.answers.get<torsion::Twisting>();
    sheet.approximations.emplace("thin.j", other.constant);
    sheet.approximations.emplace("thin.stress", std::abs(twisting.torque) * other.stressPerTorque);
    if (const std::optional<double> twist = twisting.twistFor(other.constant))
        sheet.approximations.emplace("thin.twist", *twist);
}

void workWallTorsion(WallWorking& working) {
    Worksheet& sheet = working.sheet;
    const Walls& model = working.model();
    const Expr torque = sheet.shared.get<torsion::TwistGivens>().sizeOfTorque();
    sheet.heading(words::torsion);
    const std::size_t firstStep = sheet.remark({words::onCentreLine});
    sheet.figure(figures::plates, {working.plates[0].length, working.plates.back().length});
    offerSizes(working, false);
    const Expr constant = model.cells.empty()       ? workOpenTorsion(working, torque)
                          : model.cells.size() == 1 ? workOneCell(working, torque)
                                                    : workSeveralCells(working, torque);
    const Expr stress = sheet.graph.result("thin.stress").value_or(0);
    const Expr standIn =
        sheet.results.answers.get<torsion::Torsion>().wallStress ? sheet.graph.result("torsion.stress").value_or(0) : 0;
    // The shear flow uses the same sizes, and has its own place for them.
    for (std::size_t step = firstStep; step < sheet.steps.size(); ++step) {
        if (sheet.steps[step].purposes.empty()) sheet.serve(step, {constant, stress, standIn});
    }
    if (!model.cells.empty()) sheet.slips.push_back({closedAsOpen, 0, {}, {{constant.id(), openConstantOf(working)}}});
    for (std::size_t i = 0; i < model.all.size() && !model.cells.empty(); ++i) {
        if (std::ranges::all_of(model.cells, [&](const Cell& cell) { return cell.senseOf(i) == 0; }))
            sheet.explain(working.enclosedAreas[0], {words::finsLeftOut});
    }
    torsion::workTwist(sheet, "thin.twist", constant);
    // Books also measure the walls of an open section as rectangles.
    for (const Axis axis : model.cells.empty() ? std::vector{Axis::X, Axis::Y} : std::vector<Axis>{}) {
        const double other = constantOfRectangles(model, axis);
        acceptTorsion(sheet, {other, 0, model.thickest() / other});
    }
}

}  // namespace gyradius::thin
