// The pieces of a portion of the section, such as one material or what lies beyond a cut. The section's own pieces are
// reused if their moments add up to the portion's exact ones. Otherwise its outline is decomposed afresh.

#include "core/working/chapters/chapters.h"

#include "core/results/topic.h"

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

std::vector<WorkedPiece> piecesOnSide(Worksheet& sheet, Axis axis, bool high, const Expr& level,
                                      const std::string& letter, const Outline* within) {
    const Region& region = sheet.results.region;
    const AreaProperties& area = areaOf(sheet.results);
    Box away = area.localBounds.grown(area.localBounds.size());
    const double cut = level.value() - along(region.origin, axis);
    const double low = along(area.localBounds.low, axis);
    const double top = along(area.localBounds.high, axis);
    if (high ? cut >= top : cut <= low) return {};
    Point& corner = high ? away.high : away.low;
    (axis == Axis::X ? corner.x : corner.y) =
        std::clamp(cut, low - area.localBounds.size() / 2, top + area.localBounds.size() / 2);
    const std::array<Point, 4> corners{away.low, {away.high.x, away.low.y}, away.high, {away.low.x, away.high.y}};
    Layers layers;
    layers.add(chained(within != nullptr ? *within : region.overlay.boundary), Layers::Kind::Solid);
    layers.add({{corners[0], corners[1]}, {corners[1], corners[2]}, {corners[2], corners[3]}, {corners[3], corners[0]}},
               Layers::Kind::Hole);
    const Overlay kept = overlay(layers, region.reach);
    if (kept.fault || kept.boundary.empty()) return {};
    Tracing tracing = sheet.tracing;
    tracing.addLevel(axis, level);
    return workPieces(sheet, piecesWithin(region.inWorld(kept.boundary), tracing, {Element::Role::Portion, 0, letter}));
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
    std::vector<Weighed> rows;
    for (const WorkedPiece& piece : pieces) {
        const Label label = sheet.labelOf(piece.element, axis == Axis::X ? "d_{x,#}" : "d_{y,#}", {1});
        rows.push_back({piece.element,
                        piece.area,
                        {sheet.graph.define(label, piece.centroid[axis] - sheet.section.centroid[axis])}});
    }
    return rows.empty() ? 0 : workTotals(sheet, rows).moments[0];
}

std::vector<WorkedPiece> piecesBeyond(Worksheet& sheet, Axis axis, const Expr& level, const std::string& letter,
                                      const Outline* within) {
    return piecesOnSide(sheet, axis, true, level, letter, within);
}

std::vector<WorkedPiece> piecesShortOf(Worksheet& sheet, Axis axis, const Expr& level, const std::string& letter,
                                       const Outline* within) {
    return piecesOnSide(sheet, axis, false, level, letter, within);
}

}  // namespace gyradius
