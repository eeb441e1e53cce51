
#include "core/topics/torsion/thin_walls.h"

#include "core/algebra/algebra.h"
#include "core/shapes/polygon_split.h"
#include "core/topics/torsion/torsion.h"

namespace gyradius::torsion {
namespace {

/// A size with a longer formula is better measured than worked out.
constexpr double longestWallFormula = 60;
/// That of √(a² + b²). A longer one is simplified.
constexpr double longestPlainLength = 8;

Expr wallQuantity(Graph& graph, const Label& label, const Expr& formula) {
    return formula.length() > longestWallFormula ? graph.computed(label, formula.value())
                                                 : graph.define(label, formula);
}

struct WallTable {
    std::vector<Expr> thicknesses{};
    Expr sum{};
};

/// The length and the thickness of each wall, and a term of the two, which is summed.
WallTable workWallTable(Worksheet& sheet, const std::vector<Wall>& walls, Units units,
                        const std::function<Expr(const Expr&, const Expr&)>& termOf) {
    std::vector<std::size_t> rows;
    std::vector<Step::Column> columns(3);
    for (const Wall& wall : walls) {
        const auto cell = [&](std::size_t column, const char* symbol, const Expr& formula) {
            const Label label = sheet.labelOf(wall.element, symbol, units::length);
            return columns[column].cells.emplace_back(wallQuantity(sheet.graph, label, formula));
        };
        rows.push_back(wall.element);
        const Expr length = cell(0, "l_{#}", wall.length);
        const Expr thickness = cell(1, "t_{#}", wall.thickness);
        columns[2].cells.push_back(
            sheet.graph.define(sheet.labelOf(wall.element, "~wall", units), termOf(length, thickness)));
    }
    WallTable table{columns[1].cells, columns[2].total.emplace(sheet.sum(columns[2].cells))};
    if (rows.size() > 1) sheet.figure(Step::Picture::Lines, rows);
    sheet.table(rows, std::move(columns));
    return table;
}

Outline outlineOfEdge(const ExactEdge& edge) {
    const Point start = edge.start.value();
    const Point end = edge.end.value();
    if (!edge.arc) return {{start, end}};
    // In halves, since a bulge cannot describe a whole circle.
    const Point centre = edge.arc->centre.value();
    const double sweep = edge.arc->sweep.value();
    const Point middle = centre + direction(degreesOf(start - centre) + sweep / 2) * edge.arc->radius.value();
    const double bulge = std::tan(toRadians(sweep) / 8);
    return {{start, middle, bulge}, {middle, end, bulge}};
}

}  // namespace

Expr ThinWalled::stressUnder(const Expr& torque) const {
    const Expr size = torque.value() < 0 ? Expr::of(Op::Abs, torque) : torque;
    return enclosed ? size / (2 * *enclosed * thickness) : size * thickness / constant;
}

Note ThinWalled::stressNote() const {
    return {enclosed ? words::thinnestWall : words::thickestWall};
}

Note openWallsNote() {
    return {words::thinWalls, {}, {R"(I_T\approx \Sigma \frac{l\,t^3}{3})"}};
}

Note cellNote() {
    return {words::bredt, {}, {R"(I_T\approx \frac{4\,{A_m}^2}{\Sigma \,l/t})"}};
}

ThinWalled workOpenWalls(Worksheet& sheet, const std::vector<Wall>& walls, const Conclusion& showConstant) {
    const WallTable table =
        workWallTable(sheet, walls, units::secondMoment,
                      [](const Expr& length, const Expr& thickness) { return length * raised(thickness, 3) / 3; });
    return {showConstant(table.sum), *std::ranges::max_element(table.thicknesses, {}, &Expr::value)};
}

ThinWalled workCell(Worksheet& sheet, const Expr& enclosed, const std::vector<Wall>& walls,
                    const Conclusion& showConstant) {
    const Expr& first = walls[0].thickness;
    if (std::ranges::all_of(walls, [&](const Wall& wall) { return same(wall.thickness, first, sheet.size()); })) {
        Expr around;
        for (const Wall& wall : walls) around = around + wall.length;
        const Expr thickness = sheet.named({"t", units::length}, first);
        around = collected(around);
        if (around.length() > longestWallFormula) around = algebra::simplified(around).value_or(around);
        const Expr length = wallQuantity(sheet.graph, {"l_m", units::length}, around);
        sheet.line(length);
        return {showConstant(4 * squared(enclosed) * thickness / length), thickness, enclosed};
    }
    const WallTable table = workWallTable(sheet, walls, units::none,
                                          [](const Expr& length, const Expr& thickness) { return length / thickness; });
    return {showConstant(4 * squared(enclosed) / table.sum),
            *std::ranges::min_element(table.thicknesses, {}, &Expr::value), enclosed};
}

Wall wallAlong(Worksheet& sheet, const ExactEdge& centreLine, const Expr& thickness, const std::string& label) {
    const std::size_t element = sheet.add({Element::Role::Line, 0, label, outlineOfEdge(centreLine)});
    sheet.elements[element].ownCentroid = lineMomentsOf(sheet.elements[element].outline).centroid();
    if (!centreLine.arc) {
        const Expr length = centreLine.start.runTo(centreLine.end).length();
        return {element, length.length() > longestPlainLength ? algebra::simplified(length).value_or(length) : length,
                thickness};
    }
    const Expr sweep = magnitude(centreLine.arc->sweep);
    const Expr angle = sweep.is(360)   ? 2 * Expr::pi()
                       : sweep.is(180) ? Expr::pi()
                       : sweep.is(90)
                           ? Expr::pi() / 2
                           : sheet.show(sheet.labelOf(element, "\\varphi _{#}", radianUnits), inRadians(sweep));
    return {element, angle * centreLine.arc->radius, thickness};
}

Expr workEnclosedArea(Worksheet& sheet, const std::vector<ExactEdge>& centreLine) {
    Terms terms = splitPolygon(centreLine);
    const Label label{"A_m", units::area};
    if (terms.empty() && std::ranges::none_of(centreLine, [](const ExactEdge& edge) { return edge.arc.has_value(); }))
        terms.push_back({{findShape("polygon"), {}, centreLine}});
    if (terms.empty()) {
        Outline outline;
        for (const ExactEdge& edge : centreLine) std::ranges::copy(outlineOfEdge(edge), std::back_inserter(outline));
        return sheet.show(label, std::nullopt, std::abs(static_cast<double>(momentsOf(outline).area)));
    }
    const std::vector<WorkedPiece> pieces = workPieces(sheet, piecesOf(terms, {Element::Role::Portion, 0, "m"}));
    if (pieces.size() == 1) return pieces[0].area;
    Expr area;
    for (const WorkedPiece& piece : pieces) area = area + piece.area;
    return sheet.show(label, area);
}

}  // namespace gyradius::torsion
