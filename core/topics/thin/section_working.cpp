// The centre-line section by hand: a table of the walls, the principle of moments and the parallel-axis theorem.

#include "core/topics/thin/working.h"

#include "core/topics/thin/wall_finding.h"
#include "core/working/chapters/chapters.h"

#include <numeric>

namespace gyradius::thin {
namespace {

/// A size with a longer formula is better measured than worked out.
constexpr double longestWallFormula = 90;

Expr defineSize(Graph& graph, const Label& label, const Expr& formula) {
    return formula.length() > longestWallFormula ? graph.computed(label, formula.value())
                                                 : graph.define(label, formula);
}

void measureArc(Worksheet& sheet, WorkedWall& wall, const ExactArc& arc, const Label& label) {
    Graph& graph = sheet.graph;
    const bool isNamed = arc.radius.isQuantity() && graph[arc.radius].label.hasSymbol();
    wall.radius = isNamed ? arc.radius : defineSize(graph, label.with("r_{#}", units::length), arc.radius);
    wall.turn = turnOf(graph, magnitude(arc.sweep), label.with("\\alpha _{#}", radianUnits));
    wall.length = graph.define(label, wall.turn.radians * wall.radius);
    for (const std::size_t end : {0, 1}) {
        const ExactPoint way = arc.centre.runTo(end == 0 ? wall.edge.start : wall.edge.end);
        if (way.x.is(0) || way.y.is(0)) {
            wall.spokes[end] = way.unit();
            continue;
        }
        const double degrees = degreesOf(way.value());
        const Expr angle = angleOfTangent(way.y, way.x, degrees);
        const Expr whole = std::round(degrees);
        wall.bearings[end] = defineSize(graph, label.with(end == 0 ? "\\beta _{#}" : "\\gamma _{#}", angleUnits),
                                        same(angle, whole, 100) ? whole : angle);
        sheet.explain(wall.bearings[end], {words::bearings});
        wall.spokes[end] = {cosine(wall.bearings[end]), sine(wall.bearings[end])};
    }
    const ExactPoint chord = wall.spoke(true) - wall.spoke(false);
    wall.centroid = arc.centre + chord.left() * (-wall.way() * wall.radius) / wall.turn.radians;
}

void measureStraight(Worksheet& sheet, WorkedWall& wall, const Label& label) {
    Graph& graph = sheet.graph;
    const ExactEdge& edge = wall.edge;
    const ExactPoint run = edge.start.runTo(edge.end);
    const bool slants = !run.x.is(0) && !run.y.is(0);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        wall.centroid[axis] = run[axis].is(0) ? edge.start[axis] : collected((edge.start[axis] + edge.end[axis]) / 2);
        if (slants)
            wall.run[axis] = (run[axis].value() < 0 ? -1 : 1) *
                             defineSize(graph, label.with(axis == Axis::X ? "b_{#}" : "h_{#}", units::length),
                                        collected(magnitude(run[axis])));
    }
    const Expr drawn = sheet.inputs.lengthOf(edge, {});
    wall.length = defineSize(graph, label,
                             !slants              ? collected(run.length())
                             : drawn.isQuantity() ? drawn
                                                  : wall.run.length());
    if (!slants) wall.run = run.unit() * wall.length;
}

/// `plate` is the one of which it is a piece, if it is.
WorkedWall measured(WallWorking& working, const Wall& wall, const std::string& name, const WorkedWall* plate) {
    Worksheet& sheet = working.sheet;
    const std::size_t element = sheet.add({Element::Role::Edge, 0, name, wall.line.curves()});
    sheet.elements[element].ownCentroid = lineMomentsOf(sheet.elements[element].outline).centroid();
    WorkedWall worked{element, working.exact.edgeOf(wall)};
    const Label label = sheet.labelOf(element, "l_{#}", units::length);
    if (const std::optional<ExactArc> arc = worked.edge.arc) measureArc(sheet, worked, *arc, label);
    else measureStraight(sheet, worked, label);
    worked.thickness = plate != nullptr          ? plate->thickness
                       : working.commonThickness ? *working.commonThickness
                                                 : defineSize(sheet.graph, label.with("t_{#}", units::length),
                                                              working.exact.thicknessOf(wall));
    worked.area = sheet.graph.define(label.with("A_{#}", units::area), worked.length * worked.thickness);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (plate == nullptr)
            worked.centroid[axis] =
                defineSize(sheet.graph, label.with(axis == Axis::X ? "\\bar{x}_{#}" : "\\bar{y}_{#}", units::length),
                           worked.centroid[axis]);
    }
    return worked;
}

/// Ix, Iy and +Ixy about its own centroid.
std::array<Expr, 3> ownMomentsOf(const WorkedWall& wall) {
    if (!wall.edge.arc) {
        if (wall.run.x.is(0)) return {wall.thickness * raised(wall.length, 3) / 12, 0, 0};
        if (wall.run.y.is(0)) return {0, wall.thickness * raised(wall.length, 3) / 12, 0};
        return {wall.area * squared(wall.run.y) / 12, wall.area * squared(wall.run.x) / 12,
                wall.area * wall.run.x * wall.run.y / 12};
    }
    const ExactPoint a = wall.spoke(wall.way() < 0);
    const ExactPoint b = wall.spoke(wall.way() > 0);
    const Expr& angle = wall.turn.radians;
    const Expr products = collected(b.x * b.y - a.x * a.y);
    const ExactPoint chord = b - a;
    const Expr scale = wall.thickness * raised(wall.radius, 3);
    // About the centre of the arc, less the area times the square of the way to its centroid.
    return {(wall.turn.half - products / 2 - squared(chord.x) / angle) * scale,
            (wall.turn.half + products / 2 - squared(chord.y) / angle) * scale,
            (collected(squared(b.y) - squared(a.y)) / 2 + chord.x * chord.y / angle) * scale};
}

/// The line of symmetry on which that coordinate is constant: through a plate, or halfway between two.
std::optional<Expr> lineOfMirror(const WallWorking& working, Axis axis, const Expr& centroid) {
    const Worksheet& sheet = working.sheet;
    if (!sheet.options.shortcuts || !working.isSymmetricUnder(mirrorIn(axis, working.found.section.centroid)))
        return std::nullopt;
    for (const WorkedWall& plate : working.plates) {
        if (same(plate.centroid[axis], centroid, sheet.size())) return plate.centroid[axis];
    }
    for (const WorkedWall& plate : working.plates) {
        const Expr middle = (working.plates[0].centroid[axis] + plate.centroid[axis]) / 2;
        if (same(middle, centroid, sheet.size())) return middle;
    }
    return std::nullopt;
}

/// Returns whether the section has a horizontal or a vertical line of symmetry.
bool workWallCentroid(WallWorking& working) {
    Worksheet& sheet = working.sheet;
    std::vector<Weighed> rows;
    for (const WorkedWall& plate : working.plates)
        rows.push_back({plate.element, plate.area, {plate.centroid.x, plate.centroid.y}});
    const Totals totals = workTotals(sheet, rows);
    working.section.area = sheet.result("thin.area", totals.weight);
    bool symmetric = false;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto k = static_cast<std::size_t>(axis);
        const Expr formula = totals.only.empty() ? totals.moments[k] / working.section.area : totals.only[k];
        const std::optional<Expr> line = lineOfMirror(working, axis, formula);
        Expr& centroid = working.section.centroid[axis];

        centroid = sheet.result(axis == Axis::X ? "thin.centroid.x" : "thin.centroid.y", line.value_or(formula));
        if (line && rows.size() > 1) sheet.explain(centroid, {gyradius::words::symmetricAbout});
        symmetric |= line.has_value();
    }
    return symmetric;
}

ExactPoint offsetOf(WallWorking& working, const WorkedWall& wall, Axis axis) {
    const Label label = working.sheet.labelOf(wall.element, axis == Axis::X ? "d_{x,#}" : "d_{y,#}", units::length);
    ExactPoint offset = wall.offset;
    offset[axis] = working.sheet.graph.define(label, wall.centroid[axis] - working.section.centroid[axis]);
    return offset;
}

void workWallMoments(WallWorking& working, bool symmetric) {
    Worksheet& sheet = working.sheet;
    std::vector<WorkedPiece> pieces;
    for (WorkedWall& plate : working.plates) {
        for (const Axis axis : {Axis::X, Axis::Y}) plate.offset = offsetOf(working, plate, axis);
        WorkedPiece& piece = pieces.emplace_back(WorkedPiece{{plate.area, plate.offset}, plate.element});
        const std::array own = ownMomentsOf(plate);
        for (std::size_t k = 0; k < 3; ++k) {
            const char* symbol = std::array{"\\bar{I}_{x,#}", "\\bar{I}_{y,#}", "\\bar{I}_{xy,#}"}[k];
            piece.moments[k] = sheet.graph.define(sheet.labelOf(plate.element, symbol, units::secondMoment),
                                                  (k == 2 ? sheet.productSign() : 1) * own[k]);
            sheet.explain(piece.moments[k], {words::noCubes});
        }
    }
    const std::size_t firstStep = sheet.steps.size();
    const std::size_t firstSlip = sheet.slips.size();
    // The pieces are placed by their offsets, which the shear flow uses too.
    working.section.moments = workTransfer(sheet, pieces, {}, {}, [&](std::size_t k, const Expr& formula) {
        const bool vanishes = k == 2 && symmetric;
        Expr moment = sheet.adopt(std::array{"thin.ix", "thin.iy", "thin.ixy"}[k], vanishes ? 0 : formula);
        if (vanishes) sheet.explain(moment, {gyradius::words::noProductBySymmetry});
        return moment;
    });
    for (std::size_t i = firstStep; i < sheet.steps.size(); ++i)
        sheet.steps[i].reference = working.found.section.centroid;
    // A wall is no part, so a slip in one cannot be laid at a part's door.
    for (std::size_t i = firstSlip; i < sheet.slips.size(); ++i) sheet.slips[i].element.reset();
}

/// Nothing unless it has a letter of its own, which then serves for every wall.
std::optional<Expr> commonThicknessOf(const WallWorking& working) {
    const std::vector<Wall>& walls = working.model().all;
    const Expr first = working.exact.thicknessOf(walls[0]);
    const bool isCommon = first.isQuantity() && working.sheet.graph[first].label.hasSymbol() &&
                          std::ranges::all_of(walls, [&](const Wall& wall) {
                              return working.exact.thicknessOf(wall).isIdentical(first);
                          });
    return isCommon ? std::optional(first) : std::nullopt;
}

/// The pieces of the plates, as far as the shear flow needs them.
void measureWalls(WallWorking& working) {
    Worksheet& sheet = working.sheet;
    const Walls& model = working.model();
    working.walls.resize(model.all.size());
    for (std::size_t i = 0; i < model.plates.size(); ++i) {
        const WorkedWall& plate = working.plates[i];
        for (const std::size_t index : model.plates[i].walls) {
            const bool isPiece = model.plates[i].walls.size() > 1;
            WorkedWall wall = isPiece ? measured(working, model.all[index], model.labelOf(index), &plate) : plate;
            for (const Axis axis : {Axis::X, Axis::Y}) {
                if (isPiece && wall.run[axis].is(0)) wall.offset[axis] = plate.offset[axis];
                else if (isPiece) wall.offset = offsetOf(working, wall, axis);
                if (same(wall.offset[axis], 0, sheet.size())) wall.offset[axis] = 0;
            }
            for (const Expr& each :
                 {magnitude(wall.run.x), magnitude(wall.run.y), wall.length, wall.area, wall.offset.x, wall.offset.y}) {
                if (isPiece && each.isQuantity()) sheet.line(each);
            }
            working.walls[index] = wall;
        }
    }
}

}  // namespace

WorkedWall WorkedWall::reversed() const {
    WorkedWall other = *this;
    other.edge = edge.reversed();
    other.run = -run;
    other.spokes = {spokes[1], spokes[0]};
    return other;
}

Turn turnOf(Graph& graph, const Expr& degrees, const Label& label) {
    constexpr int step = 15;
    const auto steps = static_cast<int>(std::lround(degrees.value() / step));
    if (!same(degrees, steps * step)) {
        const Expr radians = defineSize(graph, label, inRadians(degrees));
        return {radians, Expr::of(Op::Sin, radians), Expr::of(Op::Cos, radians), radians / 2};
    }
    const auto shareOfPi = [steps](int stepsInPi) {
        const int common = std::gcd(steps, stepsInPi);
        const int above = steps / common;
        const int below = stepsInPi / common;
        return above * Expr::pi() / below;
    };
    return {shareOfPi(180 / step), sine(steps * step), cosine(steps * step), shareOfPi(360 / step)};
}

void WallWorking::offerLines(const std::vector<Expr>& quantities, const std::vector<Expr>& purposes) const {
    for (const Expr& quantity : quantities) {
        if (!quantity.isQuantity() || quantity.id() < sheet.inputCount) continue;
        sheet.line(quantity);
        sheet.serve(sheet.steps.size() - 1, purposes);
    }
}

void WallWorking::offerGivenSizes(const std::vector<Expr>& purposes) const {
    const std::vector<std::size_t>& parts = sheet.results.region.partOfLayer;
    for (std::size_t i = 0; i < parts.size() && plates.size() > 1; ++i) {
        for (const std::size_t id : sheet.inputs.numbersOf(parts[i])) {
            if (sheet.graph[id].kind != Quantity::Kind::Given) continue;
            sheet.line(sheet.graph.reference(id));
            sheet.serve(sheet.steps.size() - 1, purposes);
        }
    }
}

bool WallWorking::isSymmetricUnder(const Frame& motion) const {
    const std::optional<std::vector<std::size_t>> images = model().imagesUnder(motion);
    if (!images || !sheet.options.forAnyValues) return images.has_value();
    for (std::size_t i = 0; i < images->size(); ++i) {
        const Wall& wall = model().all[i];
        const Wall& image = model().all[(*images)[i]];
        const auto chordOf = [&](const Wall& each) { return exact.node(each.from).runTo(exact.node(each.to)); };
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (!same(magnitude(chordOf(wall)[axis]), magnitude(chordOf(image)[axis]), sheet.size())) return false;
        }
        if (!same(exact.thicknessOf(wall), exact.thicknessOf(image))) return false;
    }
    return true;
}

void workCentreLine(WallWorking& working) {
    Worksheet& sheet = working.sheet;
    const Walls& model = working.model();
    sheet.heading(words::centreLine);
    std::vector<std::size_t> rows;
    working.commonThickness = commonThicknessOf(working);
    std::vector<Step::Column> columns(5);
    std::vector<Expr> sizes;
    for (const Plate& plate : model.plates) {
        const WorkedWall& worked =
            working.plates.emplace_back(measured(working, plate.whole, labelOfPlate(rows.size()), nullptr));
        rows.push_back(worked.element);
        const std::array cells{worked.length, worked.thickness, worked.area, worked.centroid.x, worked.centroid.y};
        for (std::size_t k = 0; k < cells.size(); ++k) columns[k].cells.push_back(cells[k]);
        if (worked.edge.arc)
            sizes.insert(sizes.end(), {worked.radius, worked.turn.radians, worked.bearings[0], worked.bearings[1]});
        else if (!worked.run.x.is(0) && !worked.run.y.is(0))
            sizes.insert(sizes.end(), {magnitude(worked.run.x), magnitude(worked.run.y)});
        if (plate.whole.thickness == 0) sheet.explain(worked.length, {words::step, labelOfPlate(rows.size() - 1)});
    }
    const bool rounded = !model.areDrawn &&
                         std::ranges::all_of(model.all, [](const Wall& wall) { return wall.line.isStraight(); }) &&
                         !std::ranges::all_of(sheet.results.region.overlay.boundary, &Curve::isLine);
    if (rounded) sheet.explain(working.plates[0].length, {words::squareCorners});
    const std::size_t first = sheet.remark({words::onCentreLine});
    sheet.figure(figures::plates, columns[0].cells);
    working.offerGivenSizes({});
    working.offerLines(sizes, {});
    if (working.commonThickness) columns.erase(columns.begin() + 1);
    sheet.table(rows, columns);
    for (const Step::Column& column : columns) working.offerLines(column.cells, {});
    const std::size_t sized = sheet.steps.size();
    const bool symmetric = workWallCentroid(working);
    workWallMoments(working, symmetric);
    const Measures& section = working.section;
    // Torsion needs only the lengths and the thicknesses, and has its own table for them.
    for (std::size_t step = first; step < sized; ++step)
        sheet.serve(step,
                    {section.area, section.centroid.x, section.centroid.y, section.moments[0], section.moments[1]});
    if (!symmetric) {
        for (std::size_t step = first; step < sized; ++step) sheet.serve(step, {section.moments[2]});
    }
    measureWalls(working);
}

}  // namespace gyradius::thin
