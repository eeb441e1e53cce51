// The length and centroid of each edge of an outline: by formulas for lines and arcs, and by the arc-length integral
// for graphs. A length that differs from the exact result is replaced by that result.

#include "core/working/chapters/chapters.h"

#include "core/algebra/algebra.h"
#include "core/working/chapters/integration.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius {
namespace {

struct OutlineStretches {
    std::vector<Stretch> stretches{};
};

/// Returns the length and the centroid in the edge's own frame.
std::pair<Expr, ExactPoint> workArc(Worksheet& sheet, const Label& length, const ExactEdge& edge, const ExactArc& arc) {
    const Expr r = sheet.named(length.with("r_{#}", {1}), arc.radius);
    const Expr opening = magnitude(arc.sweep);
    const bool fromTable = sheet.differential == Differential::None;
    const Expr pi = Expr::pi();
    if (fromTable && same(opening, 360)) return {sheet.show(length, 2 * pi * r), arc.centre};
    const ExactPoint outward = opening.value() > 360 - tolerances::sameAngle ? ExactPoint{1, 0} : edge.outward();
    if (fromTable && same(opening, 180)) return {sheet.show(length, pi * r), arc.centre + outward * (2 * r / pi)};
    const std::array spokes{arc.centre.runTo(edge.start), arc.centre.runTo(edge.end)};
    if (fromTable && same(opening, 90) && (spokes[0].x.is(0) || spokes[0].y.is(0)))
        return {sheet.show(length, pi * r / 2), arc.centre + (spokes[0].unit() + spokes[1].unit()) * (2 * r / pi)};
    const Expr alpha = sheet.show(length.with("\\alpha _{#}", radianUnits), inRadians(collected(opening / 2)));
    const Label offset = length.with("e_{#}", {1});
    if (fromTable) {
        const Expr whole = sheet.show(length, 2 * alpha * r);
        return {whole, arc.centre + outward * sheet.show(offset, r * Expr::of(Op::Sin, alpha) / alpha)};
    }
    const Expr angle = Expr::variable("\\phi ", 0.3 * alpha.value());
    const Expr whole = workIntegral(sheet, length, "\\int \\mathrm{d}L", {r, angle, -alpha, alpha});
    sheet.explain(whole, {words::arcElement, {}, {"\\mathrm{d}L=r\\,\\mathrm{d}\\phi ", "u=r\\cos \\phi "}});
    const Expr moment =
        workIntegral(sheet, length.with(sheet.options.notation.firstMoment() + "_{#}", {2}), "\\int u\\,\\mathrm{d}L",
                     {squared(r) * Expr::of(Op::Cos, angle), angle, -alpha, alpha});
    return {whole, arc.centre + outward * sheet.show(offset, moment / whole)};
}

std::optional<std::pair<Expr, ExactPoint>> workGraph(Worksheet& sheet, const Label& length, const Integral& graph) {
    const Expr curve = sheet.graph.inParameters(graph.integrand.at(graph.variable));
    const std::optional<Expr> slope = algebra::derivative(curve, graph.variable);
    if (!slope) return std::nullopt;
    const Expr rate = squareRoot(1 + squared(*slope));
    const std::string t = graph.variable.text();
    const std::string first = sheet.options.notation.firstMoment();
    const Expr whole = workIntegral(sheet, length, "\\int \\mathrm{d}L", {rate, graph.variable, graph.from, graph.to});
    sheet.explain(whole, {{},
                          {},
                          {"f\\left(" + t + "\\right)=" + math::typeset(curve, sheet.graph),
                           "\\mathrm{d}L=\\sqrt{1+{f'}^2}\\,\\mathrm{d}" + t},
                          false});
    const Expr along = workIntegral(sheet, length.with(first + "_{" + t + ",#}", {2}), "\\int " + t + "\\,\\mathrm{d}L",
                                    {graph.variable * rate, graph.variable, graph.from, graph.to});
    const Expr up = workIntegral(sheet, length.with(first + "_{f,#}", {2}), "\\int f\\,\\mathrm{d}L",
                                 {curve * rate, graph.variable, graph.from, graph.to});
    return std::pair(whole, ExactPoint{along / whole, up / whole});
}

/// The edge as y(x) between two limits, in its carrier's frame. Nothing unless it lies on a graph and its ends are
/// known.
std::optional<Integral> graphOfEdge(const TracedEdge& edge, const Tracing& tracing) {
    if (!edge.carrier || edge.carrier->kind != Carrier::Kind::Graph) return std::nullopt;
    const ExactFrame& frame = edge.carrier->frame;
    const std::optional<ExactPoint> start = tracing.pointAt(edge.curves.front().start);
    const std::optional<ExactPoint> end = tracing.pointAt(edge.curves.back().end);
    if (!start || !end) return std::nullopt;
    Expr from = frame.u.dot(*start - frame.origin);
    Expr to = frame.u.dot(*end - frame.origin);
    if (from.value() > to.value()) std::swap(from, to);
    return Integral{edge.carrier->graph, Expr::variable("x", 0.587 * from.value() + 0.413 * to.value()), from, to};
}

}  // namespace

Stretch workStretch(Worksheet& sheet, std::size_t element, const std::optional<ExactEdge>& edge,
                    const ExactFrame& frame, const std::optional<Integral>& graph) {
    const Label length = sheet.labelOf(element, "L_{#}", {1});
    const LineMoments exact = lineMomentsOf(sheet.elements[element].outline);
    sheet.elements[element].ownCentroid = exact.centroid();
    std::optional<std::pair<Expr, ExactPoint>> own;
    if (edge && edge->arc) {
        own = workArc(sheet, length, *edge, *edge->arc);
    } else if (edge) {
        const ExactPoint run = edge->start.runTo(edge->end);
        const auto middle = [&](Axis axis) {
            return run[axis].is(0) ? edge->start[axis] : collected((edge->start[axis] + edge->end[axis]) / 2);
        };
        own = {sheet.show(length, sheet.inputs.lengthOf(*edge, frame)), {middle(Axis::X), middle(Axis::Y)}};
    } else if (graph) {
        own = workGraph(sheet, length, *graph);
    }
    if (own && !(std::abs(own->first.value() - exact.length) <= tolerances::sameValue * exact.length)) own.reset();
    Stretch stretch{element, own ? own->first : sheet.show(length, std::nullopt, exact.length)};
    for (const Axis axis : {Axis::X, Axis::Y})
        stretch.centroid[axis] = sheet.show(length.with(axis == Axis::X ? "\\bar{x}_{#}" : "\\bar{y}_{#}", {1}),
                                            own ? std::optional(frame(own->second)[axis]) : std::nullopt,
                                            along(sheet.elements[element].centroid(), axis));
    return stretch;
}

const std::vector<Stretch>& outlineStretches(Worksheet& sheet) {
    if (const auto* known = sheet.shared.find<OutlineStretches>()) return known->stretches;
    const Region& region = sheet.results.region;
    const Outline boundary = region.inWorld(region.overlay.boundary);
    std::vector<TracedEdge> edges;
    for (const TracedLoop& loop : sheet.tracing.loopsOf(boundary)) edges.insert(edges.end(), loop.begin(), loop.end());
    if (edges.empty()) edges.push_back({boundary});
    std::vector<std::size_t> elements;
    for (const TracedEdge& edge : edges)
        elements.push_back(sheet.add({Element::Role::Edge, 0, "e" + std::to_string(elements.size() + 1), edge.curves}));
    sheet.heading(words::perimeter);
    sheet.figure(Step::Picture::Lines, elements);
    OutlineStretches outline;
    // Symbolic integration is slow, so it is skipped unless a result that was asked for needs the outline.
    const bool asked = !sheet.options.find.empty()
                           ? !sheet.asksOnly({"area", "centroid", "q", "origin", "principal", "mohr", "axes"})
                           : sheet.has("revolve.surface") || sheet.has("outline.length");
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const std::optional<Integral> graph =
            edges[i].exact || !asked ? std::nullopt : graphOfEdge(edges[i], sheet.tracing);
        outline.stretches.push_back(workStretch(sheet, elements[i], edges[i].exact,
                                                graph ? edges[i].carrier.value_or(Carrier{}).frame : ExactFrame{},
                                                graph));
    }
    return sheet.shared.put(std::move(outline)).stretches;
}

std::vector<Weighed> weighedOf(const std::vector<Stretch>& stretches) {
    std::vector<Weighed> rows;
    for (const Stretch& stretch : stretches)
        rows.push_back({stretch.element, stretch.length, {stretch.centroid.x, stretch.centroid.y}});
    return rows;
}

}  // namespace gyradius
