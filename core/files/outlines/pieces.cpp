// Nests loops into a tree by containment, and tells material from void by the even-odd rule.

#include "core/files/outlines/pieces.h"

#include "core/geometry/slicing.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"

namespace gyradius {
namespace {

Part partOf(std::vector<Edge> edges, double scale) {
    for (Edge& edge : edges) edge = scale == 1 ? edge : transformed(edge, {{scale, 0}, {0, scale}, {}});
    Part part;
    if (const auto* e = std::get_if<EllipseEdge>(edges.data());
        e != nullptr && edges.size() == 1 && e->to - e->from >= 360) {
        const bool round = Frame{e->u, e->v, {}}.keepsCircles();
        part.shape = findShape(round ? "circle" : "ellipse");
        if (round) part.keys = {{"r", tidy(norm(e->u))}};
        else part.keys = {{"a", tidy(norm(e->u))}, {"b", tidy(norm(e->v))}};
        part.rotation = round ? 0 : tidy(degreesOf(e->u), 360);
        part.at = ValuePoint::of(e->centre);
        return part;
    }
    const Outline curves = loopOf(edges);
    const bool circular = std::none_of(curves.begin(), curves.end(), [](const Curve& curve) { return curve.span; });
    part.shape = findShape(circular ? "polygon" : "outline");
    if (!circular) part.edges = edges;
    else
        for (const Curve& curve : curves) part.corners.push_back({ValuePoint::of(curve.start), curve.bulge});
    return part;
}

}  // namespace

std::vector<Piece> nest(std::vector<Loop> loops) {
    if (loops.size() > limits::parts) refuse(Code::TooManyParts, {std::to_string(limits::parts)});
    std::stable_sort(loops.begin(), loops.end(), [](const Loop& a, const Loop& b) { return a.area() > b.area(); });
    const BoxTree tree = treeOf(loops);
    std::vector<Piece> pieces;
    std::vector<BoxTree::Index> around;
    for (std::size_t i = 0; i < loops.size(); ++i) {
        reportProgress(static_cast<double>(i) / static_cast<double>(loops.size()));
        Piece& piece = pieces.emplace_back(Piece{std::move(loops[i])});
        around.clear();
        tree.forEachMeeting({piece.loop.box().centre(), piece.loop.box().centre()}, [&](BoxTree::Index j) {
            if (j < i) around.push_back(j);
        });
        std::sort(around.rbegin(), around.rend());
        const auto parent =
            std::ranges::find_if(around, [&](BoxTree::Index j) { return pieces[j].loop.contains(piece.loop); });
        if (parent == around.end()) continue;
        piece.parent = *parent;
        piece.depth = pieces[*parent].depth + 1;
        piece.material = !pieces[*parent].material;
        pieces[*parent].children.push_back(i);
        if (piece.depth >= static_cast<int>(limits::nesting)) refuse(Code::TooDeep, {std::to_string(limits::nesting)});
    }
    return pieces;
}

std::optional<std::size_t> pieceAt(const std::vector<Piece>& pieces, Point at) {
    for (std::size_t i = pieces.size(); i-- > 0;) {
        if (pieces[i].loop.encloses(at)) return i;
    }
    return std::nullopt;
}

Outline boundaryOf(const std::vector<Piece>& pieces, std::size_t index) {
    Outline outline = pieces[index].loop.outline();
    for (const std::size_t child : pieces[index].children)
        std::ranges::copy(reversed(pieces[child].loop.outline()), std::back_inserter(outline));
    return outline;
}

std::vector<InnerPoint> pointsWithin(const std::vector<Piece>& pieces, std::size_t index) {
    const Outline boundary = boundaryOf(pieces, index);
    const Box& box = pieces[index].loop.box();
    std::vector<InnerPoint> points;
    // Shares that no drawing is likely to have an edge at.
    for (const double share : {0.4871, 0.2713, 0.7237, 0.0931, 0.9119}) {
        const double level = box.low.y + share * box.height();
        for (const Chord& chord :
             chordsAt(boundary, Axis::Y, level, tolerances::samePlace * box.size(), OnEdge::BothSides))
            points.push_back({{(chord.low + chord.high) / 2, level}, chord.high - chord.low});
    }
    std::ranges::stable_sort(points, std::greater<>(), &InnerPoint::width);
    return points;
}

bool isEdge(const std::vector<Piece>& pieces, std::size_t index) {
    const Piece& piece = pieces[index];
    return piece.material != (piece.parent && pieces[*piece.parent].material);
}

std::vector<Part> partsOf(const std::vector<Piece>& pieces, double scale) {
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (isEdge(pieces, i)) order.push_back(i);
    }
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return pieces[i].depth; });
    std::vector<Part> parts;
    for (const std::size_t i : order) {
        Part& part = parts.emplace_back(partOf(pieces[i].loop.edges(), scale));
        part.id = static_cast<PartId>(parts.size());
        part.hole = !pieces[i].material;
    }
    return parts;
}

}  // namespace gyradius
