#include "core/files/tables/blocks.h"

#include "core/files/outlines/loops.h"
#include "core/files/outlines/run.h"
#include "core/files/tables/words.h"
#include "core/support/text.h"

namespace gyradius::table {
namespace {

struct RowBlock {
    std::size_t first = 0;
    std::size_t end = 0;
    const Caption* caption = nullptr;
    bool dropped = false;

    std::size_t size() const { return end - first; }
};

bool namesOtherRows(const Caption& caption) {
    const std::string text = foldedCase(caption.text);
    const auto mentions = [&](std::initializer_list<std::string_view> stems) {
        return std::ranges::any_of(stems, [&](std::string_view stem) { return text.find(stem) != std::string::npos; });
    };
    return mentions({"refer",      "camber",   "chord line", "mean line", "centre line", "center line",
                     "centerline", "centroid", "neutral",    "rebar",     "reinforc",    "tendon",
                     "load",       "stress",   "result",     "bezug",     "skelett",     "sehne",
                     "schwerp",    "bewehr",   "cuerda",     "curvatura", "armadura"}) &&
           !mentions({"hole", "void", "duct", "opening", "inner", "upper", "lower", "loch", "hueco"});
}

class BlockSorter {
public:
    BlockSorter(CornerTable& table, const std::map<std::size_t, Caption>& captions)
        : table_(table), corners_(table.corners) {
        std::vector<std::size_t> ends = table.breaks;
        ends.push_back(corners_.size());
        for (const std::size_t end : ends) {
            const std::size_t first = blocks_.empty() ? 0 : blocks_.back().end;
            const auto caption = captions.find(first);
            blocks_.push_back({first, end, caption != captions.end() ? &caption->second : nullptr});
        }
    }

    void run() {
        constexpr std::size_t mostBlocks = 200;  // More are the loops of one section.
        if (blocks_.size() > 1 && blocks_.size() <= mostBlocks) dropOthers();
        joinSurfaces();
    }

private:
    Loop loopOf(const RowBlock& block) const {
        return Loop(polylineRun({corners_.begin() + static_cast<std::ptrdiff_t>(block.first),
                                 corners_.begin() + static_cast<std::ptrdiff_t>(block.end)},
                                true)
                        .edges);
    }
    bool isClosed(const RowBlock& block) const {
        return block.size() > 3 && corners_[block.first].at == corners_[block.end - 1].at;
    }

    /// The end of the run from `first` along which x goes one way.
    std::size_t endOfSweep(std::size_t first, std::size_t end, double way) const {
        while (++first < end && (corners_[first].at.x - corners_[first - 1].at.x) * way >= 0) {
        }
        return first;
    }
    bool isSweep(const RowBlock& block) const {
        return endOfSweep(block.first, block.end, 1) == block.end ||
               endOfSweep(block.first, block.end, -1) == block.end;
    }

    /// `main` is the block that holds the most area.
    bool isStray(const RowBlock& block, const RowBlock& main, const Loop& outline) const {
        if (isClosed(block) || main.size() < 3 || isSweep(main)) return false;
        const Point first = corners_[block.first].at;
        const Point last = corners_[block.end - 1].at;
        const RowBlock& later = block.first > main.first ? block : main;
        const bool captioned = later.caption != nullptr;
        if (block.size() > 2) {
            // A line drawn through the outline from end to end, as a camber line is.
            const double slack = 0.01 * outline.box().size();
            return (captioned || isClosed(main)) && isSweep(block) && outline.passesThrough(first, slack) &&
                   outline.passesThrough(last, slack) && outline.encloses(corners_[(block.first + block.end) / 2].at);
        }
        const bool allButClosed =
            distance(corners_[main.first].at, corners_[main.end - 1].at) < 0.03 * outline.box().size();
        if (allButClosed) return distance(first, corners_[main.first].at) > 0 || block.size() > 1;
        return blocks_.size() == 2 && captioned && (!later.caption->remark || outline.encloses(first));
    }

    void dropOthers() {
        std::vector<double> areas;
        for (const RowBlock& block : blocks_) areas.push_back(loopOf(block).area());
        const RowBlock& main = blocks_[static_cast<std::size_t>(std::ranges::max_element(areas) - areas.begin())];
        const Loop outline = loopOf(main);
        std::size_t rows = 0;
        std::vector<int> guessed;
        for (RowBlock& block : blocks_) {
            const bool named = block.caption != nullptr && namesOtherRows(*block.caption) && !isClosed(block) &&
                               (block.first > 0 || block.size() < 3);
            block.dropped = &block != &main && !outline.isEmpty() && (named || isStray(block, main, outline));
            rows += block.dropped ? block.size() : 0;
            if (block.dropped && !named && !isCountRow(block)) guessed.push_back(table_.lines[block.first]);
        }
        if (rows == 0) return;
        table_.warnings.push_back({Code::Skipped, {"other-rows", std::to_string(rows)}});
        if (!guessed.empty())
            table_.warnings.push_back(
                {.code = Code::DoubtBlock, .args = {std::to_string(guessed.size())}, .line = guessed.front()});
        CornerTable kept{.unit = table_.unit, .warnings = table_.warnings};
        for (const RowBlock& block : blocks_) {
            if (!block.dropped && !kept.corners.empty()) {
                kept.breaks.push_back(kept.corners.size());
                if (block.caption != nullptr && !block.caption->remark) kept.captioned.push_back(kept.corners.size());
            }
            for (std::size_t i = block.first; i < block.end && !block.dropped; ++i)
                kept.add(corners_[i], table_.lines[i]);
        }
        table_ = std::move(kept);
    }

    /// Lednicer's layout starts with the number of points on each surface.
    bool isCountRow(const RowBlock& block) const {
        const Point counts = corners_[0].at;
        return block.first == 0 && block.size() == 1 && counts.x >= 3 && counts.y >= 3 &&
               counts == Point{std::floor(counts.x), std::floor(counts.y)} &&
               std::abs(counts.x + counts.y - static_cast<double>(corners_.size() - 1)) <= 2;
    }

    /// Two runs from the nose to the tail, or both the other way, become one loop.
    void joinSurfaces() {
        const std::size_t end = corners_.size();
        for (const std::size_t first : {std::size_t{0}, std::size_t{1}}) {
            if (end < first + 7 || (first == 1 && !isCountRow({0, 1}))) continue;
            const double way = corners_[first + 2].at.x > corners_[first].at.x ? 1 : -1;
            const std::size_t middle = endOfSweep(first, end, way);
            if (middle < first + 3 || middle + 3 > end || endOfSweep(middle, end, way) != end) continue;
            const Point nose = corners_[first].at;
            const Point tail = corners_[middle - 1].at;
            const double slack = 0.05 * std::abs(tail.x - nose.x);
            const auto bends = [](const Vertex& corner) { return corner.bulge != 0; };
            const bool paired =
                std::min(distance(corners_[middle].at, nose), distance(corners_[end - 1].at, tail)) <= 0.2 * slack &&
                std::abs(corners_[middle].at.x - nose.x) <= slack && std::abs(corners_[end - 1].at.x - tail.x) <= slack;
            if (!paired || std::ranges::any_of(corners_, bends)) continue;
            CornerTable joined{.unit = table_.unit, .warnings = table_.warnings};
            for (std::size_t i = first; i < end; ++i) {
                const std::size_t from = i < middle ? i : end - 1 - (i - middle);
                joined.add(corners_[from], table_.lines[from]);
            }
            table_ = std::move(joined);
            return;
        }
    }

    CornerTable& table_;
    const std::vector<Vertex>& corners_;
    std::vector<RowBlock> blocks_;
};

}  // namespace

void keepOutline(CornerTable& table, const std::map<std::size_t, Caption>& captions) {
    if (!table.corners.empty()) BlockSorter(table, captions).run();
}

}  // namespace gyradius::table
