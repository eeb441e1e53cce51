#include "core/files/dxf/material.h"

#include "core/files/dxf/marks.h"
#include "core/files/dxf/names.h"
#include "core/files/dxf/sheet.h"
#include "core/files/outlines/precision.h"
#include "core/geometry/integrals.h"
#include "core/support/text.h"

namespace gyradius::dxf {
namespace {

using Indices = std::vector<std::size_t>;

/// Beside the section, what is smaller than this share of its size is an arrowhead, a letter or a symbol.
constexpr double markSize = 0.15;
/// Absolute. It only keeps a division from being by zero.
constexpr double leastArea = 1e-300;

class Chooser {
public:
    Chooser(std::vector<Piece>& pieces, const Clues& clues)
        : pieces_(pieces), clues_(clues), sheet_(findSheet(pieces, clues)), isMark_(pieces.size()) {
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            pieces[i].material = false;
            if (!sheet_.furniture[i] && (!pieces[i].parent || sheet_.furniture[*pieces[i].parent]))
                outermost_.push_back(i);
        }
    }

    std::vector<Diagnostic> run() {
        if (const Indices filled = filledPieces(); !filled.empty()) followFills(filled);
        else followOutlines();
        for (std::size_t i = 0; i < pieces_.size(); ++i) {
            if (!isEdge(pieces_, i) || clues_.isFilled(i)) continue;
            const Loop::Source source = loopOf(i).source;
            if (source == Loop::Source::Trimmed) doubt(Code::DoubtTrimmed, i);
            if (source == Loop::Source::Cell && !clues_.isFilled(pieces_[i].parent.value_or(i)))
                doubt(Code::DoubtHole, i);
        }
        return std::move(doubts_);
    }

private:
    const Loop& loopOf(std::size_t i) const { return pieces_[i].loop; }
    double sizeOf(std::size_t i) const { return loopOf(i).box().size(); }
    bool isPatterned(std::size_t i) const { return clues_.isFilled(i) && clues_.coverOf(i).fill->pattern; }

    /// Each kind once, with a point that --pick would take for that piece.
    void doubt(Code code, std::size_t piece, std::size_t count) { doubt(code, piece, {std::to_string(count)}); }
    void doubt(Code code, std::size_t piece, const std::vector<std::string>& args = {}) {
        if (std::ranges::any_of(doubts_, [&](const Diagnostic& known) { return known.code == code; })) return;
        Diagnostic& diagnostic = doubts_.emplace_back(Diagnostic{code, args});
        if (const std::vector<InnerPoint> points = pointsWithin(pieces_, piece); !points.empty()) {
            const double step = std::pow(
                10.0, std::floor(std::log10(std::min(points.front().width, 0.02 * loopOf(piece).box().height()))));
            diagnostic.where =
                Point{std::round(points.front().at.x / step), std::round(points.front().at.y / step)} * step;
        }
    }

    /// Leaves out the solid fills that are only arrowheads, dots or lettering.
    Indices filledPieces() {
        Indices all;
        Box patterned;
        double largest = 0;
        double largestFilled = 0;
        for (std::size_t i = 0; i < pieces_.size(); ++i) {
            if (sheet_.furniture[i]) continue;
            largest = std::max(largest, sizeOf(i));
            if (!clues_.isFilled(i)) continue;
            all.push_back(i);
            largestFilled = std::max(largestFilled, sizeOf(i));
            if (isPatterned(i)) patterned.add(loopOf(i).box());
        }
        const bool onlyMarks = patterned.empty() && largestFilled < markSize * largest;
        Indices filled;
        for (const std::size_t i : all) {
            // Thin steel is filled where concrete is hatched, so a fill that is near or large may be of the section.
            const bool beside =
                !patterned.empty() && !patterned.grown(drafting::contact * patterned.size()).meets(loopOf(i).box()) &&
                (sizeOf(i) < markSize * patterned.size() || !patterned.grown(patterned.size()).meets(loopOf(i).box()));
            const bool arrowhead = loopOf(i).edges().size() == 3 && sizeOf(i) < markSize * largestFilled;
            isMark_[i] = !isPatterned(i) && (onlyMarks || beside || arrowhead);
            if (!isMark_[i]) filled.push_back(i);
            else if (beside && !arrowhead && !clues_.isAnnotated()) doubt(Code::DoubtPieces, i, 1);
        }
        return filled;
    }

    /// Of the pieces that a fill leaves bare, the ones that are not simply its holes.
    void judgeBare(std::size_t i) {
        Indices touching;
        double rest = loopOf(i).area();
        for (const std::size_t child : pieces_[i].children) {
            rest -= loopOf(child).area();
            if (pieces_[child].material && loopOf(child).touches(loopOf(i))) touching.push_back(child);
        }
        if (touching.empty()) return doubt(Code::DoubtOnlyHatched, i);
        // Hatches on two sides of a bare part are the walls of a bore.
        const bool whole = rest < 0.01 * loopOf(i).area();
        pieces_[i].material = whole || bodiesOf(pieces_, touching).size() == 1;
        if (!whole) doubt(pieces_[i].material ? Code::DoubtPartlyHatched : Code::DoubtOnlyHatched, i);
    }

    /// Several hatched bodies are one section, unless they are unlike, and far apart on a sheet or small beside it.
    void dropOtherFills(const Indices& filled) {
        const std::vector<Indices> bodies = bodiesOf(pieces_, filled);
        const Box main = boxOf(pieces_, bodies.front());
        std::size_t dropped = 0;
        for (std::size_t k = 1; k < bodies.size(); ++k) {
            const Box box = boxOf(pieces_, bodies[k]);
            const bool near = main.grown(0.1 * main.size()).meets(box);
            const bool lettering = box.size() < markSize * main.size() && !isPatterned(bodies[k].front()) &&
                                   clues_.isAnnotated() && !main.meets(box);
            if (!lettering && (near || !(sheet_.found || clues_.dimensionCount() > 0))) continue;
            if (!lettering && areAlike(loopOf(bodies[k].front()), loopOf(bodies.front().front()))) {
                doubt(Code::DoubtSeparate, bodies[k].front(), bodies.size());
                continue;
            }
            for (const std::size_t i : bodies[k]) pieces_[i].material = false;
            dropped = bodies[k].front();
        }
        if (dropped > 0)
            doubt(Code::DoubtPieces, dropped,
                  static_cast<std::size_t>(std::ranges::count_if(
                      bodies, [&](const Indices& body) { return !pieces_[body.front()].material; })));
    }

    void followFills(const Indices& filled) {
        for (const std::size_t i : filled) pieces_[i].material = true;
        dropOtherFills(filled);
        const bool patterned = std::ranges::any_of(filled, [&](std::size_t i) { return isPatterned(i); });
        const Box box = boxOf(pieces_, filled);
        for (const std::size_t i : outermost_) {
            if (clues_.isFilled(i)) continue;
            const bool holdsFill =
                std::ranges::any_of(pieces_[i].children, [&](std::size_t child) { return pieces_[child].material; });
            // A pattern is the draughtsman's word for a section. A solid fill or a wide line may be anything.
            const bool rival = sizeOf(i) > markSize * box.size() &&
                               (!patterned || loopOf(i).box().grown(drafting::contact * sizeOf(i)).meets(box));
            if (holdsFill) judgeBare(i);
            else if (rival) doubt(Code::DoubtOnlyHatched, i);
        }
        for (std::size_t i = 0; i < pieces_.size(); ++i) {
            const std::optional<std::size_t> parent = pieces_[i].parent;
            const Clues::Cover& cover = clues_.coverOf(i);
            if (cover.share > 0.1 && cover.share < 0.9 && !isMark_[i])
                doubt(pieces_[i].material ? Code::DoubtPartlyHatched : Code::DoubtOnlyHatched, i);
            if (!parent) continue;
            if (isMark_[i]) pieces_[i].material = pieces_[*parent].material;
            const bool paintedOver = pieces_[i].material && pieces_[*parent].material &&
                                     loopOf(i).source == Loop::Source::Lines && cover.fill != nullptr &&
                                     cover.fill == clues_.coverOf(*parent).fill && !cover.fill->ignoresIslands;
            if (paintedOver) doubt(Code::DoubtNotAHole, i);
        }
    }

    /// How much a body looks like a section, and not like a view from the side. A circle gives 1.
    double intricacyOf(const Indices& body) const {
        double area = 0;
        double perimeter = 0;
        std::size_t across = 0;
        for (const std::size_t i : body) {
            const Outline boundary = boundaryOf(pieces_, i);
            area += static_cast<double>(momentsOf(transformed(boundary, Frame::shift(-loopOf(i).box().low))).area);
            perimeter += lineMomentsOf(boundary).length;
            across += clues_.linesAcross(loopOf(i));
        }
        const Box box = boxOf(pieces_, body);
        const bool block = area > 0.9 * box.width() * box.height() ||
                           (body.size() == 1 && loopOf(body[0]).isRectangle() && across > 0);
        return (block ? 0.5 : std::min(perimeter * perimeter / (4 * pi * std::max(area, leastArea)), 20.0)) /
               (across > 0 ? 4 : 1);
    }

    /// Whether one is a rectangle that projects from the other, as views do.
    bool areViews(const Indices& first, const Indices& second) const {
        const Box a = boxOf(pieces_, first);
        const Box b = boxOf(pieces_, second);
        const double slack = drafting::likeness * std::max(a.size(), b.size());
        const auto aligned = [&](Axis axis) {
            return std::abs(along(a.low - b.low, axis)) <= slack && std::abs(along(a.high - b.high, axis)) <= slack;
        };
        return (aligned(Axis::X) || aligned(Axis::Y)) &&
               loopOf(first.front()).isRectangle() != loopOf(second.front()).isRectangle();
    }

    Indices chooseBodies() {
        std::vector<Indices> bodies = bodiesOf(pieces_, outermost_);
        if (bodies.size() < 2) return outermost_;
        const std::size_t count = bodies.size();
        constexpr std::size_t mostRivals = 12;
        const double largest = loopOf(bodies[0][0]).area();
        std::size_t best = 0;
        double bestScore = 0;
        bool views = sheet_.found || clues_.isAnnotated();
        for (std::size_t k = 0; k < std::min(count, mostRivals); ++k) {
            views = views || (k > 0 && areViews(bodies[0], bodies[k]));
            // A section is small beside the length of its beam, but then lines up with it.
            const bool small = boxOf(pieces_, bodies[k]).size() < markSize * boxOf(pieces_, bodies[0]).size();
            if (small && !areViews(bodies[0], bodies[k])) continue;
            const double score = intricacyOf(bodies[k]) * std::pow(loopOf(bodies[k][0]).area() / largest, 0.2);
            if (score > 1.001 * bestScore) std::tie(best, bestScore) = std::pair(k, score);
        }
        const Indices main = bodies[views ? best : 0];
        const Box box = boxOf(pieces_, main);
        Indices kept;
        std::optional<std::size_t> dropped;
        std::size_t keptBodies = 0;
        bool alike = true;
        for (const Indices& body : bodies) {
            const bool twin = body.size() == main.size() && areAlike(loopOf(body[0]), loopOf(main[0]));
            const bool mark =
                boxOf(pieces_, body).size() < markSize * box.size() && !(box.meets(boxOf(pieces_, body)) && !views);
            if (body != main && (mark || (views && !(twin && box.grown(box.size()).meets(boxOf(pieces_, body)))))) {
                dropped = dropped.value_or(body[0]);
                continue;
            }
            kept.insert(kept.end(), body.begin(), body.end());
            ++keptBodies;
            alike = alike && twin;
        }
        if (dropped) doubt(Code::DoubtPieces, *dropped, count - keptBodies);
        if (keptBodies > 1 && (!alike || views)) doubt(Code::DoubtSeparate, kept.back(), keptBodies);
        return kept;
    }

    /// Whether an outline within material is a second material, as bars are in concrete or a pier in its jacket. Only
    /// its layer can tell. Where that tells nothing, it is a hole, and perhaps a doubtful one.
    bool isInlay(std::size_t i, std::string_view outerLayer) {
        const std::string_view layer = clues_.layerOf(loopOf(i));
        const std::string name = foldedCase(layer);
        const Indices& children = pieces_[i].children;
        if (namesVoid(name)) return false;
        const bool otherLayer = !layer.empty() && !outerLayer.empty() && layer != outerLayer;
        const bool isHollow =
            std::ranges::any_of(children, [&](std::size_t child) { return clues_.layerOf(loopOf(child)) == layer; });
        if (otherLayer && (namesMaterial(name) || isHollow)) {
            doubt(Code::DoubtInlay, i, {excerpt(layer)});
            return true;
        }
        // Much is left on the default layer for no reason.
        if ((otherLayer && layer != "0" && outerLayer != "0") || !children.empty()) doubt(Code::DoubtHole, i);
        return false;
    }

    /// From here inwards, material and void take turns. A mark stands on what is round it.
    void alternate(std::size_t i, bool material) {
        pieces_[i].material = material;
        const Indices& children = pieces_[i].children;
        if (material) {
            for (const Indices& marks :
                 {pitchCircles(pieces_, children), letters(pieces_, children, loopOf(i).box())}) {
                for (const std::size_t mark : marks) isMark_[mark] = true;
            }
        }
        const std::string_view layer = children.empty() ? "" : clues_.layerOf(loopOf(i));
        for (const std::size_t child : children) {
            if (!isMark_[child] && material && isInlay(child, layer)) {
                if (namesReinforcement(foldedCase(clues_.layerOf(loopOf(child))))) embed(child);
                else alternate(child, true);
            } else if (!isMark_[child]) alternate(child, !material);
            else if (loopOf(child).isCircle() && !clues_.isFilled(child)) alternate(child, material);
            else cover(child, material);
            if (isMark_[child] && material && loopOf(child).edges().size() != 3) doubt(Code::DoubtNotAHole, child);
        }
    }

    /// What lies within a stirrup is concrete and bars, unless it is on a layer of another kind.
    void embed(std::size_t i) {
        pieces_[i].material = true;
        for (const std::size_t child : pieces_[i].children) {
            const std::string layer = foldedCase(clues_.layerOf(loopOf(child)));
            if (namesReinforcement(layer)) embed(child);
            else alternate(child, false);
        }
    }

    void cover(std::size_t i, bool material) {
        pieces_[i].material = material;
        for (const std::size_t child : pieces_[i].children) cover(child, material);
    }

    void followOutlines() {
        std::erase_if(outermost_, [&](std::size_t i) { return isMark_[i]; });
        if (sheet_.found)
            doubt(Code::DoubtSheet,
                  static_cast<std::size_t>(std::ranges::find(sheet_.furniture, true) - sheet_.furniture.begin()));
        if (sheet_.suspect) doubt(Code::DoubtHole, pieces_[*sheet_.suspect].children.front());
        for (const std::size_t i : chooseBodies()) alternate(i, true);
    }

    std::vector<Piece>& pieces_;
    const Clues& clues_;
    Sheet sheet_;
    std::vector<bool> isMark_;
    Indices outermost_;  ///< Within the border, if there is one.
    std::vector<Diagnostic> doubts_;
};

}  // namespace

std::vector<Diagnostic> chooseMaterial(std::vector<Piece>& pieces, const Clues& clues) {
    return Chooser(pieces, clues).run();
}

}  // namespace gyradius::dxf
