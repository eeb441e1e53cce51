#include "core/topics/strips/strips.h"

#include "core/topics/revolution/working.h"
#include "core/working/chapters/integration.h"

namespace gyradius::strips {
namespace {

constexpr std::size_t mostWorkedStrips = 200;

/// The bands that a line crosses. Along an edge it takes the side with more material.
std::vector<const Band*> bandsAt(const std::vector<Band>& bands, double place, double slack) {
    std::array<std::vector<const Band*>, 2> sides;
    std::array<double, 2> lengths{};
    for (const Band& band : bands) {
        for (const std::size_t side : {0, 1}) {
            const double beside = place + (side == 0 ? -slack : slack);
            if (beside < band.from.value() || beside > band.to.value()) continue;
            sides[side].push_back(&band);
            lengths[side] += (band.high - band.low).at(place).value();
        }
    }
    return sides[lengths[1] > lengths[0] ? 1 : 0];
}

struct StripTables {
    std::vector<std::size_t> elements{};
    std::vector<Step::Column> ends = std::vector<Step::Column>(3);
    std::vector<Step::Column> moments = std::vector<Step::Column>(2);
    std::vector<Weighed> rows{};
};

void addStripRow(Worksheet& sheet, StripTables& tables, const Band& band, Axis axis, const Expr& first,
                 const Expr& width, std::size_t number, const std::string& label) {
    const std::string t = axis == Axis::X ? "x" : "y";
    const std::string u = axis == Axis::X ? "y" : "x";
    const std::size_t element =
        tables.elements.emplace_back(sheet.add({.role = Element::Role::Portion, .label = label}));
    const auto define = [&](const std::string& symbol, int power, const Expr& formula) {
        return sheet.graph.define(sheet.labelOf(element, symbol, {power}), formula);
    };
    const Expr place =
        define(t + "_{s,#}", 1,
               first + (sheet.graph.given(sheet.labelOf(element, "#", {}), static_cast<double>(number)) - Expr(1) / 2) *
                           width);
    const Expr low = define(u + "_{b,#}", 1, band.low.at(place));
    const Expr high = define(u + "_{t,#}", 1, band.high.at(place));
    const Expr area = define("\\Delta A_{#}", 2, (high - low) * width);
    const Expr middle = define(u + "_{s,#}", 1, (high + low) / 2);
    for (std::size_t k = 0; k < 3; ++k) tables.ends[k].cells.push_back(std::array{place, low, high}[k]);
    tables.moments[axis == Axis::X ? 0 : 1].cells.push_back(
        define("\\Delta I_{" + t + ",#}", 4, (raised(high, 3) - raised(low, 3)) / 3 * width));
    tables.moments[axis == Axis::X ? 1 : 0].cells.push_back(
        define("\\Delta I_{" + u + ",#}", 4, squared(place) * area));
    tables.rows.push_back({element, area, axis == Axis::X ? std::vector{place, middle} : std::vector{middle, place}});
    const Point half =
        unitAlong(axis) * (width.value() / 2) + unitAlong(across(axis)) * ((high.value() - low.value()) / 2);
    Element& strip = sheet.elements[element];
    strip.ownCentroid = {tables.rows.back().at[0].value(), tables.rows.back().at[1].value()};
    const std::array<Point, 4> corners{strip.ownCentroid - half, strip.ownCentroid + Point{half.x, -half.y},
                                       strip.ownCentroid + half, strip.ownCentroid + Point{-half.x, half.y}};
    for (std::size_t k = 0; k < 4; ++k) strip.outline.push_back({corners[k], corners[(k + 1) % 4]});
}

StripTables tablesOfStrips(Worksheet& sheet, const StripSum& sum) {
    StripTables tables;
    const Region& region = sheet.results.region;
    const std::string t = sum.axis == Axis::X ? "x" : "y";
    const Expr count = sheet.state(sheet.document.questions.get<Strips>().count, {"n"});
    const std::optional<Expr> first = sheet.graph.result("bounds." + t + "min");
    const std::optional<Expr> last = sheet.graph.result("bounds." + t + "max");
    const auto bands = sum.strips.size() > mostWorkedStrips
                           ? std::nullopt
                           : bandsOf(region.inWorld(region.overlay.boundary), sheet.tracing, sum.axis);
    if (!bands || !first || !last) return tables;
    const Expr width = sheet.show({"\\Delta " + t, {1}}, (*last - *first) / count);
    for (std::size_t i = 0; i < sum.strips.size(); ++i) {
        const std::vector<const Band*> crossed = bandsAt(*bands, sum.strips[i].middle, sheet.tracing.tolerance());
        for (std::size_t k = 0; k < crossed.size(); ++k)
            addStripRow(sheet, tables, *crossed[k], sum.axis, *first, width, i + 1,
                        std::to_string(i + 1) + (crossed.size() > 1 ? "." + std::to_string(k + 1) : ""));
    }
    double area = 0;
    for (const Weighed& row : tables.rows) area += row.weight.value();
    return std::abs(area - sum.area) <= tolerances::sameValue * sum.area ? tables : StripTables{};
}

}  // namespace

void workStrips(Worksheet& sheet) {
    const auto* sum = sheet.results.answers.find<StripSum>();
    if (sum == nullptr) return;
    sheet.heading(words::stripSum);
    StripTables tables = tablesOfStrips(sheet, *sum);
    if (tables.rows.empty()) {
        for (const Row& row : sheet.rows) {
            if (row.key.starts_with("strips.")) sheet.result(row.key, std::nullopt);
        }
        return;
    }
    sheet.table(tables.elements, tables.ends);
    workTotals(sheet, tables.rows).show(sheet, {"strips.area", "strips.centroid.x", "strips.centroid.y"});
    const std::array totals{tables.moments[0].total.emplace(sheet.sum(tables.moments[0].cells)),
                            tables.moments[1].total.emplace(sheet.sum(tables.moments[1].cells))};
    sheet.table(tables.elements, tables.moments);
    sheet.adopt("strips.ix", totals[0]);
    sheet.adopt("strips.iy", totals[1]);
    const auto* axis = sheet.shared.find<revolution::WorkedAxis>();
    if (axis == nullptr) return;
    std::vector<Step::Column> columns(2);
    for (const Weighed& row : tables.rows) {
        const Expr radius = columns[0].cells.emplace_back(
            sheet.graph.define(sheet.labelOf(row.element, "r_{s,#}", {1}), axis->radiusOf({row.at[0], row.at[1]})));
        columns[1].cells.push_back(
            sheet.graph.define(sheet.labelOf(row.element, "\\Delta V_{#}", {3}), axis->sweep * radius * row.weight));
    }
    sheet.explain(columns[1].cells[0], {words::discsOrShells});
    const Expr volume = columns[1].total.emplace(sheet.sum(columns[1].cells));
    sheet.table(tables.elements, columns);
    sheet.adopt("strips.volume", volume);
}

}  // namespace gyradius::strips
