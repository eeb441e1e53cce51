#include "core/files/dxf/sheet.h"

#include "core/files/outlines/precision.h"

namespace gyradius::dxf {
namespace {

/// A4 to A0 and the ANSI sizes, whole or within the usual margins, at the usual scales.
bool hasPaperSize(const Box& box) {
    const Point size{box.size(), std::min(box.width(), box.height())};
    constexpr std::array<Point, 10> papers{{{297, 210},
                                            {420, 297},
                                            {594, 420},
                                            {841, 594},
                                            {1189, 841},
                                            {279.4, 215.9},
                                            {431.8, 279.4},
                                            {558.8, 431.8},
                                            {863.6, 558.8},
                                            {1117.6, 863.6}}};
    constexpr std::array<Point, 5> margins{{{0, 0}, {10, 10}, {20, 20}, {25, 10}, {30, 20}}};
    for (const double scale : {1.0, 2.0, 5.0, 10.0, 20.0, 25.0, 50.0, 100.0, 1 / 25.4}) {
        for (const Point paper : papers) {
            for (const Point margin : margins) {
                const Point turned{margin.y, margin.x};
                if (std::min(distance(size / scale, paper - margin), distance(size / scale, paper - turned)) < 0.6)
                    return true;
            }
        }
    }
    return false;
}

class SheetFinder {
public:
    SheetFinder(const std::vector<Piece>& pieces, const Clues& clues)
        : pieces_(pieces), clues_(clues), sheet_{std::vector<bool>(pieces.size())} {}

    Sheet run() {
        constexpr std::size_t mostSheets = 24;
        std::size_t tried = 0;
        for (std::size_t i = 0; i < pieces_.size() && tried < mostSheets; ++i) {
            const Piece& piece = pieces_[i];
            if (piece.parent || !mayBeBorder(i)) continue;
            ++tried;
            const int score = scoreOf(i);
            if (score >= 4) addBorder(i);
            else if (score == 3 && !sheet_.suspect) sheet_.suspect = i;
        }
        return sheet_;
    }

private:
    const Loop& loopOf(std::size_t i) const { return pieces_[i].loop; }

    bool mayBeBorder(std::size_t i) const {
        const Box& box = loopOf(i).box();
        return loopOf(i).isRectangle() && !pieces_[i].children.empty() && !clues_.isFilled(i) &&
               box.size() < 3 * std::min(box.width(), box.height());
    }

    std::optional<std::size_t> innerBorderOf(std::size_t i) const {
        if (pieces_[i].children.empty()) return std::nullopt;
        const std::size_t largest = pieces_[i].children.front();
        return mayBeBorder(largest) && loopOf(largest).area() > 0.7 * loopOf(i).area() ? std::optional(largest)
                                                                                       : std::nullopt;
    }

    /// A rectangle in a corner or along an edge.
    bool isTitleBlock(std::size_t i, const Box& border) const {
        const Box& box = loopOf(i).box();
        const double horizontalMargin = std::min(box.low.x - border.low.x, border.high.x - box.high.x);
        const double verticalMargin = std::min(box.low.y - border.low.y, border.high.y - box.high.y);
        const bool lettered = clues_.letteringIn(box) > 0;
        return !clues_.isFilled(i) &&
               (lettered ? loopOf(i).isRectangle() && std::min(horizontalMargin, verticalMargin) < 0.06 * border.size()
                         : std::max(horizontalMargin, verticalMargin) < drafting::contact * border.size());
    }

    /// Four is a border. No one sign is enough, since plates are lettered and come in paper sizes too.
    int scoreOf(std::size_t outer) const {
        const std::optional<std::size_t> inner = innerBorderOf(outer);
        const std::size_t border = inner.value_or(outer);
        const Box& box = loopOf(border).box();
        bool titled = false;
        bool shaped = false;
        bool nested = false;
        bool filled = false;
        double covered = 0;
        for (const std::size_t child : pieces_[border].children) {
            const Loop& loop = loopOf(child);
            if (isTitleBlock(child, box)) {
                titled = titled || clues_.letteringIn(loop.box()) > 0 || !pieces_[child].children.empty() ||
                         loop.area() < 0.25 * loopOf(border).area();
                continue;
            }
            // A view keeps clear of the border.
            if (!box.grown(-drafting::contact * box.size()).contains(loop.box())) continue;
            covered += loop.area();
            if (loop.box().size() < 0.04 * box.size()) continue;
            shaped = shaped || !loop.isCircle();
            nested = nested || (!pieces_[child].children.empty() && loop.box().size() > 0.1 * box.size());
            filled = filled || (clues_.isFilled(child) && (clues_.coverOf(child).fill->pattern || !loop.isCircle()));
        }
        if (covered == 0 || covered > 0.6 * loopOf(border).area()) return 0;
        const double aspect = box.size() / std::min(box.width(), box.height());
        const bool paper = hasPaperSize(box) || hasPaperSize(loopOf(outer).box());
        const bool dimensioned = clues_.dimensionCount() > 0 && clues_.dimensionsIn(box) == clues_.dimensionCount();
        const bool alone = std::ranges::none_of(pieces_, [&](const Piece& piece) {
            return !piece.parent && &piece != &pieces_[outer] && !piece.loop.isRectangle() &&
                   piece.loop.box().size() > 0.2 * box.size();
        });
        return (clues_.isOnSheetLayer(loopOf(outer)) ? 2 : 0) +
               (paper                                                   ? 3
                : aspect > 1.25 && aspect < 1.6 && clues_.isAnnotated() ? 1
                                                                        : 0) +
               (titled ? 3 : 0) + (inner ? 2 : 0) + (filled ? 3 : 0) + (dimensioned ? 3 : 0) + (nested ? 2 : 0) +
               (shaped ? 1 : 0) + (clues_.letteringIn(box) > 0 ? 1 : 0) - (alone ? 0 : 2) -
               (shaped || nested || filled ? 0 : 1);
    }

    void addWithAllInside(std::size_t i) {
        sheet_.furniture[i] = true;
        for (const std::size_t child : pieces_[i].children) addWithAllInside(child);
    }

    void addBorder(std::size_t i) {
        sheet_.furniture[i] = sheet_.found = true;
        const std::optional<std::size_t> inner = innerBorderOf(i);
        for (const std::size_t child : pieces_[i].children) {
            if (child == inner) addBorder(child);
            else if (inner || isTitleBlock(child, loopOf(i).box())) addWithAllInside(child);
            else if (loopOf(child).source == Loop::Source::Cell) sheet_.furniture[child] = true;
        }
    }

    const std::vector<Piece>& pieces_;
    const Clues& clues_;
    Sheet sheet_;
};

}  // namespace

Sheet findSheet(const std::vector<Piece>& pieces, const Clues& clues) {
    return SheetFinder(pieces, clues).run();
}

}  // namespace gyradius::dxf
