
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

}  // namespace gyradius
