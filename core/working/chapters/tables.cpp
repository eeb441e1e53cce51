// The tables of the method of composite areas: the principle of moments for centroids, and the parallel-axis theorem
// for second moments.

#include "core/working/chapters/chapters.h"

#include "core/working/chapters/base_moments.h"
#include "core/working/chapters/integration.h"

namespace gyradius {
namespace {

/// The distances of the pieces from a point, along each axis. None where they are all zero.
std::array<std::vector<Expr>, 2> distancesOf(Worksheet& sheet, const std::vector<WorkedPiece>& pieces,
                                             const ExactPoint& point, const std::string& symbol) {
    std::array<std::vector<Expr>, 2> distances;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto isThere = [&](const WorkedPiece& piece) {
            return same(piece.centroid[axis], point[axis], sheet.size());
        };
        if (sheet.options.shortcuts && std::ranges::all_of(pieces, isThere)) continue;
        for (const WorkedPiece& piece : pieces) {
            const Label label = sheet.labelOf(piece.element, symbol + (axis == Axis::X ? "_{x,#}" : "_{y,#}"), {1});
            distances[static_cast<std::size_t>(axis)].push_back(
                point[axis].is(0) ? piece.centroid[axis]
                                  : sheet.graph.define(label, piece.centroid[axis] - point[axis]));
        }
    }
    return distances;
}

void addTransferSlips(Worksheet& sheet, const WorkedPiece& piece, const Expr& term, const Expr& fromOrigin,
                      bool product) {
    const Element& element = sheet.elements[piece.element];
    if (sheet.options.shortcuts) return;
    const Expr right = sheet.graph[term].formula;
    sheet.slips.push_back({slips::transferOmitted, 0, piece.element, {{term.id(), 0}}});
    sheet.slips.push_back({slips::wrongAxis, 0, piece.element, {{term.id(), fromOrigin}}});
    if (element.sign < 0 && !element.isCorrection())
        sheet.slips.push_back({slips::holeAdded, 0, piece.element, {{term.id(), -right}}});
    if (product) sheet.slips.push_back({slips::productSign, 0, piece.element, {{term.id(), -right}}});
}

}  // namespace

std::vector<Weighed> weighedOf(const std::vector<WorkedPiece>& pieces) {
    std::vector<Weighed> rows;
    for (const WorkedPiece& piece : pieces)
        rows.push_back({piece.element, piece.area, {piece.centroid.x, piece.centroid.y}});
    return rows;
}

Totals workTotals(Worksheet& sheet, const std::vector<Weighed>& rows) {
    const std::size_t places = rows[0].at.size();
    std::vector<Step::Column> columns(1 + 2 * places);
    std::vector<std::size_t> elements;
    for (const Weighed& row : rows) {
        elements.push_back(row.element);
        columns[0].cells.push_back(row.weight);
        const Units units = sheet.graph[row.weight].label.units * units::length;
        for (std::size_t k = 0; k < places; ++k) {
            columns[1 + k].cells.push_back(row.at[k]);
            const std::string& name = sheet.graph[row.at[k]].name;
            const std::string stem = "~moment_" + name.substr(0, name.find('_'));
            columns[1 + places + k].cells.push_back(
                sheet.graph.define(sheet.labelOf(row.element, stem, units), row.at[k] * row.weight));
        }
    }
    Totals totals{columns[0].total.emplace(sheet.sum(columns[0].cells))};
    for (std::size_t k = 0; k < places; ++k) {
        Step::Column& column = columns[1 + places + k];
        totals.moments.push_back(column.total.emplace(sheet.sum(column.cells)));
        if (rows.size() > 1) sheet.explain(column.cells[0], {words::principleOfMoments});
    }
    if (rows.size() == 1) totals.only = rows[0].at;
    for (std::size_t k = 0; k < totals.only.size(); ++k) totals.moments[k] = totals.only[k] * totals.weight;
    sheet.table(elements, std::move(columns));
    return totals;
}

std::vector<Expr> Totals::show(Worksheet& sheet, const std::vector<std::string>& keys) const {
    std::vector<Expr> shown{sheet.adopt(keys[0], weight)};
    for (std::size_t k = 0; k < moments.size(); ++k)
        shown.push_back(only.empty() ? sheet.result(keys[k + 1], moments[k] / shown[0])
                                     : sheet.adopt(keys[k + 1], only[k]));
    return shown;
}

std::array<Expr, 3> workTransfer(Worksheet& sheet, const std::vector<WorkedPiece>& pieces, const ExactPoint& point,
                                 const std::string& distance, const Finish& finish) {
    const std::array d = distancesOf(sheet, pieces, point, distance);
    std::array<Expr, 3> moments;
    for (std::size_t k = 0; k < 3; ++k) {
        const std::array<std::size_t, 2> arms{k == 0 ? 1U : 0U, k == 1 ? 0U : 1U};
        const bool transfers = !d[arms[0]].empty() && !d[arms[1]].empty();
        std::vector<std::size_t> elements;
        Step::Column own, areas, terms;
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            const WorkedPiece& piece = pieces[i];
            elements.push_back(piece.element);
            own.cells.push_back(piece.moments[k]);
            if (!transfers) continue;
            const auto termFor = [&](const Expr& first, const Expr& second) {
                return k < 2 ? piece.area * squared(first) : sheet.productSign() * piece.area * first * second;
            };
            areas.cells.push_back(piece.area);
            terms.cells.push_back(sheet.graph.define(
                sheet.labelOf(piece.element, std::array{"~transfer_x", "~transfer_y", "~transfer_xy"}[k], {4}),
                termFor(d[arms[0]][i], d[arms[1]][i])));
            addTransferSlips(
                sheet, piece, terms.cells.back(),
                termFor(piece.centroid[static_cast<Axis>(arms[0])], piece.centroid[static_cast<Axis>(arms[1])]),
                k == 2);
        }
        Expr formula = own.total.emplace(sheet.sum(own.cells));
        std::vector columns{own};
        if (transfers) {
            formula = formula + terms.total.emplace(sheet.sum(terms.cells));
            columns.insert(columns.end(), {areas, {d[arms[0]], {}, static_cast<Axis>(arms[0])}});
            if (k == 2) columns.push_back({d[arms[1]], {}, static_cast<Axis>(arms[1])});
            columns.push_back(terms);
            sheet.explain(terms.cells[0], {k < 2 ? words::parallelAxes : words::productOfInertia});
        }
        const std::size_t reason = sheet.remark({k < 2 ? words::noTransfer : words::noProductTransfer});
        sheet.table(elements, std::move(columns), point.value());
        moments[k] = finish(k, formula);
        if (!transfers && pieces.size() > 1 && formula.value() != 0) sheet.serve(reason, {moments[k]});
    }
    return moments;
}

std::array<Expr, 3> workMomentsAbout(Worksheet& sheet, const ExactPoint& point, const std::string& distance,
                                     const Finish& finish) {
    const bool direct =
        sheet.options.resultsOnly || sheet.asksOnly({"origin.", "axes.", "area", "centroid.", "qx", "qy"});
    if (direct && !sheet.pieces.empty() && !sheet.shared.has<SectionBands>()) {
        if (standsOnAxes(sheet, point)) return workMomentsPartByPart(sheet, point, finish);
        return workTransfer(sheet, sheet.pieces, point, sheet.options.resultsOnly ? distance : "d", finish);
    }
    const Measures& section = sheet.section;
    ExactPoint d = section.centroid;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (!point[axis].is(0))
            d[axis] = sheet.show({distance + (axis == Axis::X ? "_x" : "_y"), {1}}, d[axis] - point[axis]);
    }
    const std::array terms{section.area * squared(d.y), section.area * squared(d.x),
                           sheet.productSign() * section.area * d.x * d.y};
    std::array<Expr, 3> moments;
    for (std::size_t k = 0; k < 3; ++k) {
        moments[k] = finish(k, section.moments[k] + terms[k]);
        if (k < 2) sheet.explain(moments[k], {words::parallelAxes});
        if (moments[k].isQuantity())
            sheet.slips.push_back({slips::transferOmitted, 1, {}, {{moments[k].id(), section.moments[k]}}});
    }
    return moments;
}

}  // namespace gyradius
