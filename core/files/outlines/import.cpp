#include "core/files/outlines/import.h"

#include "core/support/number_text.h"

namespace gyradius {
namespace {

void settle(std::vector<Diagnostic>& warnings, std::initializer_list<Code> codes) {
    std::erase_if(warnings,
                  [&](const Diagnostic& warning) { return std::ranges::find(codes, warning.code) != codes.end(); });
}

void settlePieces(std::vector<Diagnostic>& warnings) {
    using enum Code;
    settle(warnings,
           {DoubtSheet, DoubtPieces, DoubtSeparate, DoubtPartlyHatched, DoubtOnlyHatched, DoubtNotAHole, DoubtInlay,
            DoubtHole, DoubtOpenOutline, DoubtTrimmed, DoubtBroken, DoubtCrossed, DoubtUnreadable});
}

/// A gap in the lettering or in another view is of no interest.
std::optional<Diagnostic> gapWarning(const std::vector<Gap>& gaps, const std::vector<Piece>& pieces, double factor) {
    std::vector<Box> boxes;
    for (const Gap& gap : gaps) boxes.push_back({gap.at, gap.at});
    const BoxTree tree(std::move(boxes));
    std::set<BoxTree::Index> used;
    for (std::size_t i = 0; i < pieces.size() && !gaps.empty(); ++i) {
        if (!isEdge(pieces, i)) continue;
        tree.forEachMeeting(pieces[i].loop.box().grown(widestClosedGap * pieces[i].loop.box().size()),
                            [&](BoxTree::Index k) {
                                if (pieces[i].loop.passesThrough(gaps[k].at, 2 * gaps[k].width)) used.insert(k);
                            });
    }
    if (used.empty()) return std::nullopt;
    const Gap& widest = gaps[std::ranges::max(used, {}, [&](BoxTree::Index k) { return gaps[k].width; })];
    return Diagnostic{.code = Code::GapClosed,
                      .args = {std::to_string(used.size()), numberText(widest.width * factor, 3)},
                      .where = widest.at};
}

}  // namespace

void Import::setUnit(Unit chosen) {
    unit = chosen;
    unitSize = 1;
    settle(warnings, {Code::UnitAssumed, Code::DoubtUnit});
}

void Import::setScale(double chosen) {
    if (!(chosen > 0)) refuse(Code::MustBePositive);
    scale = chosen;
    settle(warnings, {Code::DoubtScale});
}

void Import::toggle(std::size_t piece) {
    pieces[piece].material = !pieces[piece].material;
    settlePieces(warnings);
}

void Import::pick(const std::vector<Point>& points) {
    for (Piece& piece : pieces) piece.material = false;
    for (const Point p : points) {
        const std::optional<std::size_t> piece = pieceAt(pieces, p);
        if (!piece) throw Refusal(fault.value_or(Diagnostic{.code = Code::NoPieceThere, .where = p}));
        pieces[*piece].material = true;
    }
    if (fault && fault->code == Code::CrossesItself) fault.reset();
    settlePieces(warnings);
}

void Import::apply(const ImportOptions& options) {
    if (options.unit) setUnit(*options.unit);
    if (options.scale) setScale(*options.scale);
    if (!options.picks.empty()) pick(options.picks);
}

Loaded Import::section() const {
    const double factor = scale * unitSize;
    Loaded loaded{{.unit = unit, .parts = partsOf(pieces, factor)}, warnings};
    std::stable_partition(loaded.warnings.begin(), loaded.warnings.end(), std::mem_fn(&Diagnostic::isDoubt));
    if (std::optional<Diagnostic> warning = gapWarning(gaps, pieces, factor))
        loaded.warnings.push_back(std::move(*warning));
    std::vector<Part>& parts = loaded.document.parts;
    for (const std::vector<Vertex>& path : paths) {
        Part& part = parts.emplace_back(Part{static_cast<PartId>(parts.size() + 1), findShape("path")});
        part.closed = path.front().at == path.back().at;
        for (std::size_t i = 0; i + (part.closed ? 1 : 0) < path.size(); ++i)
            part.corners.push_back({ValuePoint::of(path[i].at * factor), path[i].bulge});
    }
    return loaded;
}

Loaded Import::soundSection() const {
    if (fault) throw Refusal(*fault);
    return section();
}

}  // namespace gyradius
