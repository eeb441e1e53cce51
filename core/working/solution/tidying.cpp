
#include "core/working/solution/tidying.h"

#include "core/algebra/algebra.h"

namespace gyradius {

void tidyLongFormulas(Graph& graph, const std::vector<std::size_t>& ends) {
    // In numbers, letters and signs. A shorter formula needs no tidying, and a longer one would take too long.
    constexpr double shortest = 14;
    constexpr double longest = 150;
    constexpr double worthwhileShare = 0.8;
    constexpr int mostTried = 60;
    const std::vector<bool> needed = graph.leadingTo(ends);
    int tried = 0;
    for (std::size_t id = 0; id < graph.size() && tried < mostTried; ++id) {
        const Quantity& quantity = graph[id];
        const double length = quantity.formula.length();
        if (!needed[id] || quantity.kind != Quantity::Kind::Worked || quantity.isSum || quantity.isParameter ||
            quantity.integral || !quantity.key.empty() ||
            (quantity.label.units != Units{1} && quantity.label.units != Units{}) || length < shortest ||
            length > longest)
            continue;
        ++tried;
        const std::optional<Expr> tidy = algebra::simplified(quantity.formula);
        if (tidy && tidy->length() <= worthwhileShare * length && same(*tidy, quantity.formula))
            graph.rewrite(id, *tidy);
    }
}

void numberSlopes(Worksheet& sheet, const std::vector<bool>& needed) {
    std::vector<std::size_t> slopes = sheet.inputs.slopes();
    std::erase_if(slopes, [&](std::size_t id) { return !needed[id]; });
    for (std::size_t i = 0; i < slopes.size(); ++i)
        sheet.graph.setIndex(slopes[i], slopes.size() == 1 ? "" : std::to_string(i + 1));
}

void spellOutShortSums(Worksheet& sheet, const std::vector<bool>& needed) {
    constexpr std::size_t mostTerms = 5;
    std::vector<bool> hasLine(needed.size());
    for (const Step& step : sheet.steps) {
        if (step.kind == Step::Kind::Line) hasLine[step.quantities[0]] = true;
    }
    const auto isNeeded = [&](const Expr& cell) { return needed[cell.id()]; };
    for (Step& step : sheet.steps) {
        if (step.kind != Step::Kind::Table || step.elements.size() < 2 || step.elements.size() > mostTerms) continue;
        std::vector<Expr> totals;
        for (const Step::Column& column : step.columns) {
            if (column.total && isNeeded(*column.total)) totals.push_back(*column.total);
        }
        const Step::Column& first = step.columns[0];
        const auto standsAlone = [&](const Expr& cell) {
            return hasLine[cell.id()] || !sheet.graph[cell].label.hasSymbol();
        };
        if (totals.size() != 1 || !first.total || !totals[0].isIdentical(*first.total) ||
            !std::ranges::all_of(first.cells, standsAlone))
            continue;
        sheet.graph.spellOut(totals[0].id());
        step.columns.clear();
    }
}

void letterPortions(Worksheet& sheet, const std::vector<bool>& needed) {
    constexpr std::string_view letters = "abcdefghjkmnpqrstuvw";  // Without those that stand for a row or an axis.
    std::map<std::size_t, std::vector<std::size_t>> quantitiesOf;
    for (std::size_t id = 0; id < needed.size(); ++id) {
        const std::optional<std::size_t> element = sheet.graph[id].label.element;
        if (!needed[id] || !element || sheet.elements[*element].role != Element::Role::Portion) continue;
        // Those that are pieces of one part start with its number.
        if (const std::string& label = sheet.elements[*element].label; !label.empty() && label[0] >= 'a')
            quantitiesOf[*element].push_back(id);
    }
    if (quantitiesOf.size() > letters.size()) return;
    const char* letter = letters.data();
    for (const auto& [element, quantities] : quantitiesOf) {
        sheet.elements[element].label = *letter++;
        for (const std::size_t id : quantities) sheet.graph.setIndex(id, sheet.elements[element].label);
    }
}

}  // namespace gyradius
