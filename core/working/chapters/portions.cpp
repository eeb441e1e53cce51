// The pieces of a portion of the section, such as one material or what lies beyond a cut. The section's own pieces are
// reused if their moments add up to the portion's exact ones. Otherwise its outline is decomposed afresh.

#include "core/working/chapters/chapters.h"

#include <utility>

#include "core/results/topic.h"
#include "core/working/typesetting/printed_rows.h"

namespace gyradius {
namespace {

/// What may be left of an outline's moments once its pieces are subtracted, relative to the section's area. It allows
/// for the rounding of five sums.
constexpr double portionResidual = 1e-11;

struct SolidPieces {
    std::vector<std::pair<std::size_t, WorkedPiece>> pieces{};
};

bool addUpToOutline(const Worksheet& sheet, const std::vector<const WorkedPiece*>& pieces, const Outline& local) {
    const Moments exact = momentsOf(local);
    Moments rest = exact;
    for (const WorkedPiece* piece : pieces)
        rest += sheet.elements[piece->element].momentsAbout(sheet.results.region.origin) * -1;
    const double area = areaOf(sheet.results).area;
    const double reach = areaOf(sheet.results).localBounds.reach();
    return std::abs(rest.area) + (std::abs(rest.x) + std::abs(rest.y)) / reach +
               (std::abs(rest.xx) + std::abs(rest.yy)) / reach / reach <=
           portionResidual * area;
}

/// What lies on the high or the low side of a line.
Elements elementsBeside(const Worksheet& sheet, Axis axis, const Expr& level, bool high, const std::string& letter,
                        const Outline* within, double sign = 1) {
    const Region& region = sheet.results.region;
    const Box bounds = within != nullptr ? boundsOf(*within) : areaOf(sheet.results).localBounds;
    const double cut = level.value() - along(region.origin, axis);
    if (high ? cut >= along(bounds.high, axis) : cut <= along(bounds.low, axis)) return {};
    Box removed = bounds.grown(bounds.size());
    Point& edge = high ? removed.high : removed.low;
    (axis == Axis::X ? edge.x : edge.y) =
        std::clamp(cut, along(bounds.low, axis) - bounds.size() / 2, along(bounds.high, axis) + bounds.size() / 2);
    const std::array<Point, 4> corners{
        removed.low, {removed.high.x, removed.low.y}, removed.high, {removed.low.x, removed.high.y}};
    Layers layers;
    layers.add(chained(within != nullptr ? *within : region.overlay.boundary), Layers::Kind::Solid);
    layers.add({{corners[0], corners[1]}, {corners[1], corners[2]}, {corners[2], corners[3]}, {corners[3], corners[0]}},
               Layers::Kind::Hole);
    const Overlay rest = overlay(layers, region.reach);
    if (rest.fault || rest.boundary.empty()) return {};
    Tracing tracing = sheet.tracing;
    tracing.addLevel(axis, level);
    return piecesWithin(region.inWorld(rest.boundary), tracing,
                        {.role = Element::Role::Portion, .label = letter, .sign = sign});
}

/// What lies on one side of a line: pieces of the section as they are, and new ones that the line cuts off.
struct Share {
    std::vector<WorkedPiece> whole{};
    Elements cut{};

    /// Less is better.
    auto effort() const {
        const bool byHand = std::ranges::count(cut, Element::Method::Boundary, &Element::method) == 0;
        return std::tuple((cut.empty() && whole.empty()) || !byHand, cut.size() + whole.size(), cut.size());
    }
};

/// For each of the section's pieces that a sketch of a share has just shown, the element that stands for it there.
struct SketchedPieces {
    std::map<std::size_t, std::size_t> standIns{};
};

/// The section's own pieces serve, unless the outline on that side falls into fewer.
Share shareBeside(const Worksheet& sheet, Axis axis, const Expr& level, bool high, const std::string& letter,
                  const Outline* within) {
    constexpr std::size_t mostTried = 24;
    Share afresh{{}, elementsBeside(sheet, axis, level, high, letter, within)};
    if (within != nullptr || sheet.pieces.size() > mostTried) return afresh;
    Share reused;
    for (const WorkedPiece& piece : sheet.pieces) {
        const Element& element = sheet.elements[piece.element];
        if (element.outline.empty()) return afresh;
        const Outline local = transformed(element.outline, Frame::shift(-sheet.results.region.origin) * element.frame);
        const Box box = boundsOf(element.worldOutline());
        const double past = high ? along(box.low, axis) - level.value() : level.value() - along(box.high, axis);
        const double reach = past + along(box.high - box.low, axis);
        if (past >= -sheet.tracing.tolerance()) reused.whole.push_back(piece);
        else if (reach > sheet.tracing.tolerance())
            std::ranges::move(elementsBeside(sheet, axis, level, high, letter + std::to_string(piece.element + 1),
                                             &local, element.sign),
                              std::back_inserter(reused.cut));
    }
    double surplus = 0;
    for (const Element& element : afresh.cut) surplus -= element.sign * element.area;
    for (const Element& element : reused.cut) surplus += element.sign * element.area;
    for (const WorkedPiece& piece : reused.whole)
        surplus += sheet.elements[piece.element].sign * sheet.elements[piece.element].area;
    const bool addsUp = std::abs(surplus) <= tolerances::sameValue * areaOf(sheet.results).area;
    const bool isShorter =
        reused.effort() <= afresh.effort() || (!reused.whole.empty() && reused.cut.size() < afresh.cut.size() &&
                                               reused.whole.size() <= afresh.cut.size() + 1);
    return addsUp && isShorter ? reused : afresh;
}

std::vector<WorkedPiece> workShare(Worksheet& sheet, const Share& share) {
    const std::size_t sketch = sheet.steps.size();
    std::vector<WorkedPiece> pieces = workPieces(sheet, share.cut);
    for (const WorkedPiece& piece : share.whole) {
        Element standIn = sheet.elements[piece.element];
        standIn.role = Element::Role::Portion;
        const std::size_t index = sheet.add(standIn);
        sheet.marks[index] = {piece.figure.keys};
        sheet.steps[sketch].elements.push_back(index);
        sheet.shared.get<SketchedPieces>().standIns[piece.element] = index;
        pieces.push_back(piece);
    }
    return pieces;
}

/// A piece of the section itself has this distance from its parallel-axis table, and one distance keeps one letter.
std::optional<Expr> knownDistance(const Worksheet& sheet, const WorkedPiece& piece, Axis axis, const Expr& level) {
    const Expr formula = piece.centroid[axis] - level;
    for (std::size_t id = piece.centroid[axis].isQuantity() ? piece.centroid[axis].id() + 1 : 0;
         id < sheet.graph.size(); ++id) {
        const Quantity& known = sheet.graph[id];
        if (known.label.element == piece.element && known.formula.isIdentical(formula))
            return sheet.graph.reference(id);
    }
    return std::nullopt;
}

/// The formula of a worked quantity, with those of its operands that have no symbol.
Expr spelledOut(const Graph& graph, const Expr& quantity) {
    if (graph[quantity].kind != Quantity::Kind::Worked) return quantity;
    return graph[quantity].formula.replaced([&](const Expr& leaf) {
        return leaf.isQuantity() && !graph[leaf].label.hasSymbol() && !graph[leaf].isSum ? spelledOut(graph, leaf)
                                                                                         : leaf;
    });
}

}  // namespace

std::vector<WorkedPiece> piecesOfPortion(Worksheet& sheet, std::size_t part, const Outline& local,
                                         const std::string& label) {
    std::vector<const WorkedPiece*> own;
    std::vector<WorkedPiece> pieces;
    for (const WorkedPiece& piece : sheet.pieces) {
        const Element& element = sheet.elements[piece.element];
        if (element.part == part && element.role == Element::Role::Part) own.push_back(&piece);
    }
    if (!addUpToOutline(sheet, own, local)) {
        pieces = workPieces(sheet, piecesWithin(sheet.results.region.inWorld(local), sheet.tracing,
                                                {Element::Role::Portion, part, label}));
        workOwnMoments(sheet, pieces);
        return pieces;
    }
    for (const WorkedPiece* piece : own) pieces.push_back(*piece);
    return pieces;
}

const std::vector<std::pair<std::size_t, WorkedPiece>>& piecesBySolid(Worksheet& sheet) {
    if (const auto* known = sheet.shared.find<SolidPieces>()) return known->pieces;
    const Region& region = sheet.results.region;
    std::map<std::size_t, std::vector<const WorkedPiece*>> hosted;
    for (const WorkedPiece& piece : sheet.pieces) hosted[sheet.elements[piece.element].host].push_back(&piece);
    SolidPieces solids;
    if (sheet.elements[sheet.pieces.back().element].role == Element::Role::Rest) return sheet.shared.put(solids).pieces;
    const std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        const std::size_t part = region.partOfLayer[layer];
        if (outlines[layer].empty()) continue;
        if (addUpToOutline(sheet, hosted[part], outlines[layer])) {
            for (const WorkedPiece* piece : hosted[part]) solids.pieces.emplace_back(part, *piece);
            continue;
        }
        for (const WorkedPiece& piece : piecesOfPortion(sheet, part, outlines[layer], std::to_string(part + 1) + "'"))
            solids.pieces.emplace_back(part, piece);
    }
    return sheet.shared.put(std::move(solids)).pieces;
}

Expr workFirstMoment(Worksheet& sheet, const std::vector<WorkedPiece>& pieces, Axis axis) {
    std::vector<std::pair<WorkedPiece, Expr>> once;
    for (const WorkedPiece& piece : pieces) once.emplace_back(piece, 1);
    return workFirstMoment(sheet, once, axis, sheet.section.centroid[axis]);
}

Expr workFirstMoment(Worksheet& sheet, const std::vector<std::pair<WorkedPiece, Expr>>& pieces, Axis axis,
                     const Expr& level, double way) {
    constexpr std::size_t mostInOneLine = 4;
    const bool inOneLine = pieces.size() <= mostInOneLine;
    std::vector<Weighed> rows;
    Expr moment;
    for (const auto& [piece, factor] : pieces) {
        const Label label = sheet.labelOf(piece.element, axis == Axis::X ? "d_{x,#}" : "d_{y,#}", {1});
        const std::optional<Expr> known = knownDistance(sheet, piece, axis, level);
        if (inOneLine) {
            // A piece that only serves here needs no line for its centroid.
            const bool isCutOff = sheet.elements[piece.element].role == Element::Role::Portion;
            const Expr place = isCutOff ? spelledOut(sheet.graph, piece.centroid[axis]) : piece.centroid[axis];
            const Expr distance = known && (way > 0 || known->value() <= 0)
                                      ? *known
                                      : sheet.graph.define(label.orPlain("d_{#}"), collected(way * (place - level)));
            sheet.line(distance);
            moment = moment +
                     factor * piece.area *
                         (way < 0 && known && distance.isIdentical(*known) ? Expr::of(Op::Abs, distance) : distance);
            const auto standIn = sheet.shared.get<SketchedPieces>().standIns.extract(piece.element);
            if (!isCutOff && !standIn) continue;
            Marks& marks = sheet.marks[isCutOff ? piece.element : standIn.mapped()];
            marks.origin[axis] = level;
            marks.centroid[axis] = distance;
            continue;
        }
        const Expr area = factor.is(1) ? piece.area : sheet.graph.define(label.with("~nA", {2}), factor * piece.area);
        rows.push_back(
            {piece.element,
             area,
             {known && way > 0 ? *known : sheet.graph.define(label, collected(way * (piece.centroid[axis] - level)))}});
    }
    return inOneLine ? moment : workTotals(sheet, rows).moments[0];
}

std::vector<WorkedPiece> piecesBeyond(Worksheet& sheet, Axis axis, const Expr& level, const std::string& letter,
                                      const Outline* within) {
    return workShare(sheet, shareBeside(sheet, axis, level, true, letter, within));
}

std::vector<WorkedPiece> piecesShortOf(Worksheet& sheet, Axis axis, const Expr& level, const std::string& letter,
                                       const Outline* within) {
    return workShare(sheet, shareBeside(sheet, axis, level, false, letter, within));
}

std::optional<Outline> outlineOfPlainPlates(Worksheet& sheet) {
    if (!sheet.options.printed) return std::nullopt;
    std::optional<Layout> layout;
    for (const std::size_t part : wholeRolledParts(sheet.document, sheet.results)) {
        ExactFigure plain = sheet.inputs.profileOf(part);
        bool changed = false;
        for (std::size_t k = 0; k < plain.keys.size(); ++k) {
            const std::string_view name = plain.shape->keys[k].name;
            if (name == "r" || name == "r2" || name == "slope") changed |= !std::exchange(plain.keys[k], 0).is(0);
        }
        if (!changed) continue;
        if (!layout) layout = sheet.results.layout;
        layout->parts[part].outline = outlineOf(plain.value());
        for (const Element& piece : piecesOf({{plain, sheet.inputs.termOf(part).frame}}, {}))
            sheet.tracing.add(piece.term);
    }
    if (!layout) return std::nullopt;
    const Region region = regionOf(sheet.document, *layout);
    if (region.overlay.fault) return std::nullopt;
    return transformed(region.overlay.boundary, Frame::shift(region.origin - sheet.results.region.origin));
}

std::pair<std::vector<WorkedPiece>, bool> piecesOnSimplerSide(Worksheet& sheet, Axis axis, const Expr& level,
                                                              const std::string& letter, const Outline* within) {
    const Share high = shareBeside(sheet, axis, level, true, letter, within);
    const Share low = shareBeside(sheet, axis, level, false, letter, within);
    const bool isHigh = high.effort() <= low.effort();
    return {workShare(sheet, isHigh ? high : low), isHigh};
}

}  // namespace gyradius
