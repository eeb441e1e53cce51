#include "core/working/letters/inside_point.h"

#include "core/algebra/algebra.h"
#include "core/working/chapters/integration.h"

namespace gyradius {

std::optional<ValuePoint> insideInLetters(const Document& document, PartId region) {
    constexpr double longestCoordinate = 60;  // In numbers, letters and signs.
    const algebra::Budget budget(algebra::mostSeconds / 2);
    const Layout layout = layOut(document);
    const Outline& outline = layout[region].outline;
    Graph graph;
    const ExactFigure figure = Inputs(document, layout, graph, true).termOf(document.indexOf(region)).figure;
    if (std::ranges::none_of(figure.equations, hasQuantities)) return std::nullopt;
    Tracing tracing(boundsOf(outline));
    tracing.add({figure});
    const std::optional<std::vector<Band>> bands = bandsOf(outline, tracing, figure.variable);
    if (!bands) return std::nullopt;
    const Band& band = *std::ranges::max_element(*bands, {}, [](const Band& b) { return (b.to - b.from).value(); });
    const Expr place = (band.from + band.to) / 2;
    ValuePoint inside;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::optional<Expr> formula =
            algebra::simplified(axis == figure.variable ? place : ((band.low + band.high) / 2).at(place));
        if (!formula || formula->length() > longestCoordinate) return std::nullopt;
        bool lettered = true;
        formula->forEachQuantity([&](std::size_t id) { lettered = lettered && graph[id].isParameter; });
        if (!lettered) return std::nullopt;
        inside[axis] = Value::parse(graph.written(*formula));
    }
    return encloses(outline, inside.in(layout.scope)) ? std::optional(inside) : std::nullopt;
}

}  // namespace gyradius
