#include "core/topics/wires/working.h"

#include "core/topics/wires/wires.h"

namespace gyradius::wires {
namespace {

constexpr std::size_t mostStretches = 600;

struct WireShare {
    std::size_t element = 0;
    std::optional<ExactEdge> edge{};
    ExactFrame frame{};
    std::optional<Integral> graph{};
};

/// An arc whose ends lie along the axes from its centre is a quarter or a half circle, however the file turns it.
void placeAlongAxes(WireShare& share, const Expr& radius, double size) {
    ExactEdge edge = share.edge.value_or(ExactEdge{}).under({share.frame.u, share.frame.v, {}});
    for (ExactPoint* end : {&edge.start, &edge.end}) {
        const Point way = end->value() / radius.value();
        const ExactPoint plain = ExactPoint{std::round(way.x) + 0.0, std::round(way.y) + 0.0} * radius;
        if (!same(plain.x, end->x, size) || !same(plain.y, end->y, size)) return;
        *end = plain;
    }
    share.edge = edge;
    share.frame = ExactFrame::shift(share.frame.origin);
}

void addShares(Worksheet& sheet, std::size_t part, std::vector<WireShare>& shares) {
    const PlacedPart& wire = sheet.results.layout.parts[part];
    const Term& term = sheet.inputs.termOf(part);
    const ExactFigure& figure = term.figure;
    const std::string label = sheet.document.refTo(part).label();
    const auto add = [&](const std::string& name, const Outline& outline) {
        return sheet.add({Element::Role::Line, part, name, outline, wire.frame});
    };
    if (figure.edges.size() == wire.outline.size()) {
        const std::string stem = figure.edges.size() == 1 ? label : sheet.document.parts.size() == 1 ? "" : label + ".";
        for (std::size_t i = 0; i < figure.edges.size(); ++i)
            shares.push_back({add(stem + (figure.edges.size() > 1 ? std::to_string(i + 1) : ""), {wire.outline[i]}),
                              figure.edges[i], term.frame});
        return;
    }
    WireShare& share = shares.emplace_back(WireShare{add(label, wire.outline), {}, term.frame});
    if (figure.shape->hasGraphs()) {
        const bool rises = figure["from"].value() < figure["to"].value();
        const Expr& from = figure[rises ? "from" : "to"];
        const Expr& to = figure[rises ? "to" : "from"];
        share.graph = {figure["formula"], variableAlong(figure.variable, 0.587 * from.value() + 0.413 * to.value()),
                       from, to};
        if (figure.variable == Axis::Y) share.frame = term.frame * ExactFrame{{0, 1}, {1, 0}, {}};
    } else if (figure.shape->key("angle") != nullptr) {
        const ExactPoint end = ExactPoint{cosine(figure["angle"] / 2), sine(figure["angle"] / 2)} * figure["r"];
        share.edge = {{end.x, -end.y}, end, ExactArc{{}, figure["r"], figure["angle"]}};
        placeAlongAxes(share, figure["r"], sheet.size());
    }
}

void workWireLines(Worksheet& sheet, const WireProperties& wires) {
    sheet.heading(words::wires);
    const std::vector<std::string> keys{"wire.length", "wire.centroid.x", "wire.centroid.y"};
    std::vector<WireShare> shares;
    for (const WireProperties::Item& item : wires.items) {
        if (shares.size() <= mostStretches) addShares(sheet, item.part, shares);
    }
    if (shares.size() > mostStretches) {
        for (const std::string& key : keys) sheet.result(key, std::nullopt);
        return;
    }
    std::vector<std::size_t> elements;
    for (const WireShare& share : shares) elements.push_back(share.element);
    sheet.figure(Step::Picture::Lines, elements);
    WireStretches worked;
    for (const auto& [element, edge, frame, graph] : shares) {
        worked.stretches.push_back(workStretch(sheet, element, edge, frame, graph));
        worked.edges.push_back(edge ? std::optional(edge->under(frame)) : std::nullopt);
    }
    workTotals(sheet, weighedOf(worked.stretches)).show(sheet, keys);
    sheet.shared.put(std::move(worked));
}

}  // namespace

void workWires(Worksheet& sheet) {
    if (sheet.has("outline.length")) {
        sheet.heading(words::outlineCentroid);
        workTotals(sheet, weighedOf(outlineStretches(sheet)))
            .show(sheet, {"outline.length", "outline.centroid.x", "outline.centroid.y"});
    }
    if (const auto* wires = sheet.results.answers.find<WireProperties>()) workWireLines(sheet, *wires);
}

}  // namespace gyradius::wires
