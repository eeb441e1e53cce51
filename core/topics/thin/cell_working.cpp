// What torsion and shear both need of the cells: the areas that they enclose, and one equation for each.

#include "core/topics/thin/working.h"

#include "core/working/chapters/chapters.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius::thin {
namespace {

/// With more unknowns, Cramer's rule is no way to solve equations by hand.
constexpr std::size_t mostCellsByFormula = 3;

using Matrix = std::vector<std::vector<Expr>>;

Expr determinantOf(const Matrix& matrix) {
    if (matrix.size() == 1) return matrix[0][0];
    Expr sum;
    for (std::size_t column = 0; column < matrix.size(); ++column) {
        Matrix minor(matrix.begin() + 1, matrix.end());
        for (std::vector<Expr>& row : minor) row.erase(row.begin() + static_cast<std::ptrdiff_t>(column));
        const Expr rest = determinantOf(minor);
        sum = sum + (column % 2 == 0 ? 1 : -1) *
                        (rest.isIdentical(matrix[0][column]) ? squared(rest) : matrix[0][column] * rest);
    }
    return sum;
}

/// Σ l/t round each cell, and less that of the walls which two cells share.
struct CellFlexibilities {
    Matrix matrix{};
    std::vector<Expr> quantities{};
};

const CellFlexibilities& flexibilitiesOf(WallWorking& working) {
    Worksheet& sheet = working.sheet;
    if (const auto* known = sheet.shared.find<CellFlexibilities>()) return *known;
    const std::vector<Cell>& cells = working.model().cells;
    CellFlexibilities found{Matrix(cells.size(), std::vector<Expr>(cells.size()))};
    for (std::size_t i = 0; i < cells.size(); ++i) {
        for (std::size_t k = i; k < cells.size(); ++k) {
            Expr sum;
            for (std::size_t index = 0; index < working.walls.size(); ++index) {
                const WorkedWall& wall = working.walls[index];
                if (cells[i].senseOf(index) != 0 && cells[k].senseOf(index) != 0 && wall.thickness.value() > 0)
                    sum = sum + wall.length / wall.thickness;
            }
            if (sum.is(0)) continue;
            const std::string index =
                cells.size() == 1 ? "" : std::to_string(i + 1) + (i == k ? "" : "," + std::to_string(k + 1));
            const Expr quantity =
                found.quantities.emplace_back(sheet.graph.define({"\\delta _{#}", units::none, index}, sum));
            found.matrix[i][k] = found.matrix[k][i] = i == k ? quantity : -quantity;
        }
    }
    return sheet.shared.put(std::move(found));
}

/// A rectangle, a triangle on a horizontal or vertical side, or a circle.
std::optional<Expr> areaOfSimpleCell(const std::vector<WorkedWall>& round) {
    if (round.size() == 1) return Expr::pi() * squared(round[0].radius);
    if (std::ranges::any_of(round, [](const WorkedWall& wall) { return wall.edge.arc.has_value(); }))
        return std::nullopt;
    const auto isSquare = [](const WorkedWall& wall) { return wall.run.x.is(0) || wall.run.y.is(0); };
    if (round.size() == 4 && std::ranges::all_of(round, isSquare)) return round[0].length * round[1].length;
    for (std::size_t i = 0; i < round.size() && round.size() == 3; ++i) {
        const ExactPoint& side = round[(i + 1) % 3].run;
        if (isSquare(round[i])) return round[i].length * magnitude(round[i].run.y.is(0) ? side.y : side.x) / 2;
    }
    return std::nullopt;
}

/// The triangles from one corner to each wall, and the segment beyond the chord of each arc.
Expr areaByTriangles(const std::vector<WorkedWall>& round) {
    const auto bent = std::ranges::find_if(round, [](const WorkedWall& wall) { return wall.edge.arc.has_value(); });
    const ExactPoint apex = (bent == round.end() ? round[0] : *bent).edge.start;
    Expr area;
    for (const WorkedWall& wall : round) {
        const Expr twice =
            apex.runTo(wall.edge.start).cross(wall.edge.arc ? wall.edge.start.runTo(wall.edge.end) : wall.run);
        if (!same(twice, 0, wall.length.value() * wall.length.value())) area = area + twice / 2;
        if (wall.edge.arc) area = area + wall.way() * (wall.turn.radians - wall.turn.sin) * squared(wall.radius) / 2;
    }
    return area;
}

}  // namespace

void workEnclosedAreas(WallWorking& working) {
    const std::vector<Cell>& cells = working.model().cells;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        std::vector<WorkedWall> round;
        for (const auto& [index, backwards] : cells[i].walls)
            round.push_back(backwards ? working.walls[index].reversed() : working.walls[index]);
        const Label label{"A_{m,#}", units::area, cells.size() == 1 ? "" : std::to_string(i + 1)};
        const std::optional<Expr> simple = areaOfSimpleCell(round);
        const Expr area = working.sheet.graph.define(label, simple ? *simple : areaByTriangles(round));
        working.sheet.explain(area, {words::enclosedArea});
        working.enclosedAreas.push_back(area);
    }
}

std::vector<Expr> workCellFlows(WallWorking& working, const std::vector<Expr>& circuits, const Label& unknown) {
    Worksheet& sheet = working.sheet;
    const CellFlexibilities& flexibilities = flexibilitiesOf(working);
    const Matrix& matrix = flexibilities.matrix;
    const std::size_t count = circuits.size();
    const std::size_t firstStep = sheet.steps.size();
    working.offerLines(flexibilities.quantities, {});
    Note equations{words::solvedTogether, {}, {}};
    std::vector<double> values;
    for (std::size_t i = 0; i < count; ++i) {
        Expr sum;
        for (std::size_t k = 0; k < count; ++k)
            sum = sum + matrix[i][k] * Expr::variable(unknown.symbolWith(std::to_string(k + 1)), 1);
        equations.equations.push_back(math::typeset(sum, sheet.graph) + "=" + math::typeset(circuits[i], sheet.graph));
        values.push_back(circuits[i].value());
    }
    values = cellFlowsFor(working.model(), values);
    if (count > 1) sheet.remark(equations);
    const std::size_t lastStep = sheet.steps.size();
    std::vector<Expr> flows;
    for (std::size_t i = 0; i < count; ++i) {
        Label label = unknown;
        label.index = count == 1 ? "" : std::to_string(i + 1);
        std::optional<Expr> formula;
        if (count <= mostCellsByFormula) {
            Matrix replaced = matrix;
            for (std::size_t k = 0; k < count; ++k) replaced[k][i] = circuits[k];
            formula = determinantOf(replaced) / determinantOf(matrix);
        }
        flows.push_back(sheet.show(label, formula, values[i]));
    }
    for (std::size_t step = firstStep; step < lastStep; ++step) sheet.serve(step, flows);
    // A computed solution has no formula that would bring its equations onto the page.
    std::vector<Expr> terms = count > mostCellsByFormula ? flexibilities.quantities : std::vector<Expr>{};
    if (!terms.empty()) terms.insert(terms.end(), circuits.begin(), circuits.end());
    for (const Expr& term : terms) {
        term.forEachQuantity([&](std::size_t id) { working.besideComputed.emplace_back(flows[0].id(), id); });
    }
    return flows;
}

}  // namespace gyradius::thin
