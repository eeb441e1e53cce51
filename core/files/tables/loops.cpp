#include "core/files/outlines/loops.h"
#include "core/files/outlines/run.h"
#include "core/files/tables/table.h"
#include "core/geometry/box_tree.h"
#include "core/support/input_limits.h"
#include "core/support/progress.h"

namespace gyradius {
namespace {

using Breaks = std::vector<std::size_t>;

class Splitter {
public:
    explicit Splitter(const CornerTable& table) : table_(table) {}

    /// The finest split at the breaks in which every loop is closed, or lies in or around another.
    std::vector<Loop> run() {
        const Breaks breaks = withClosures();
        checkEdges(breaks.size() + 1);
        std::vector<Breaks> choices{breaks};
        if (breaks.size() <= 8 && table_.corners.size() <= 2000) {
            choices.assign(std::size_t{1} << breaks.size(), {});
            for (std::size_t mask = 0; mask < choices.size(); ++mask) {
                for (std::size_t i = 0; i < breaks.size(); ++i) {
                    if ((mask >> i & 1) != 0) choices[mask].push_back(breaks[i]);
                }
            }
            std::stable_sort(choices.begin(), choices.end(),
                             [](const Breaks& a, const Breaks& b) { return a.size() > b.size(); });
        } else {
            choices.push_back(afterClosedLoops(breaks));
        }
        for (const Breaks& choice : choices) {
            if (std::vector<Loop> loops = choice.empty() ? std::vector<Loop>{} : loopsAt(choice); !loops.empty()) {
                used_ = choice;
                return loops;
            }
        }
        return {whole()};
    }

    /// The line of the first row that carries an outline on past a caption, other than from a shared corner.
    std::optional<int> joinedAt() const {
        for (const std::size_t corner : table_.captioned) {
            if (!std::ranges::binary_search(used_, corner) &&
                table_.corners[corner].at != table_.corners[corner - 1].at)
                return table_.lines[corner];
        }
        return std::nullopt;
    }

private:
    /// Before the slower search for crossings. A repeated corner is no edge, and each loop may repeat its first.
    void checkEdges(std::size_t loops) const {
        const std::vector<Vertex>& corners = table_.corners;
        std::size_t distinct = 0;
        for (std::size_t i = 0; i < corners.size(); ++i)
            distinct += i == 0 || corners[i].at != corners[i - 1].at ? 1 : 0;
        if (distinct > limits::edges + loops) refuse(Code::TooManyEdges, {std::to_string(limits::edges)});
    }

    bool isClosed(std::size_t first, std::size_t end) const {
        return end - first > (table_.corners[first].bulge != 0 ? 2U : 3U) &&
               table_.corners[first].at == table_.corners[end - 1].at;
    }

    Loop loopOf(std::size_t first, std::size_t end) const {
        const auto begin = table_.corners.begin();
        return Loop(
            polylineRun({begin + static_cast<std::ptrdiff_t>(first), begin + static_cast<std::ptrdiff_t>(end)}, true)
                .edges);
    }

    /// Coming back to its first corner may end a loop too.
    Breaks withClosures() const {
        Breaks breaks;
        std::size_t first = 0;
        for (std::size_t end = 1; end < table_.corners.size(); ++end) {
            if (isClosed(first, end) || std::binary_search(table_.breaks.begin(), table_.breaks.end(), end))
                breaks.push_back(first = end);
        }
        return breaks;
    }

    Breaks afterClosedLoops(const Breaks& breaks) const {
        Breaks kept;
        for (const std::size_t end : breaks) {
            if (isClosed(kept.empty() ? 0 : kept.back(), end)) kept.push_back(end);
        }
        return kept;
    }

    /// Nothing if that split does not hold.
    std::vector<Loop> loopsAt(Breaks breaks) const {
        breaks.push_back(table_.corners.size());
        std::vector<Loop> loops;
        std::vector<bool> stands;
        std::vector<Box> boxes;
        std::size_t first = 0;
        for (const std::size_t end : breaks) {
            checkCancelled();
            const Loop& loop = loops.emplace_back(loopOf(first, end).withoutSnags());
            if (loop.isEmpty() || loop.selfCrossing()) return {};
            boxes.push_back(loop.box());
            stands.push_back(isClosed(first, end));
            first = end;
        }
        bool touching = false;
        BoxTree(std::move(boxes)).forEachPair([&](BoxTree::Index a, BoxTree::Index b) {
            if (loops[a].area() < loops[b].area()) std::swap(a, b);
            if ((stands[a] && stands[b]) || !loops[a].contains(loops[b])) return;
            stands[a] = stands[b] = true;
            const std::vector<Point> points = loops[b].samples();
            touching = touching || std::any_of(points.begin(), points.end(), [&](Point p) {
                           return loops[a].passesThrough(p, tolerances::samePlace * loops[a].box().size());
                       });
        });
        if (std::find(stands.begin(), stands.end(), false) != stands.end()) return {};
        // Half of a plain outline can lie against the inside of its other half.
        if (touching && !loopOf(0, table_.corners.size()).selfCrossing()) return {};
        return loops;
    }

    Loop whole() const {
        Loop loop = loopOf(0, table_.corners.size()).withoutSnags();
        if (const std::optional<Point> where = loop.selfCrossing()) {
            const auto nearest =
                std::min_element(table_.corners.begin(), table_.corners.end(), [&](const Vertex& a, const Vertex& b) {
                    return distance(a.at, *where) < distance(b.at, *where);
                });
            const std::size_t row = table_.breaks.empty() ? static_cast<std::size_t>(nearest - table_.corners.begin())
                                                          : table_.breaks.front();
            throw Refusal({.code = Code::CrossesItself, .line = table_.lines[row], .where = where});
        }
        if (loop.isEmpty())
            refuseLine(table_.lines.front(), table_.corners.size() < 3 ? Code::TooFewCorners : Code::EnclosesNothing);
        return loop;
    }

    const CornerTable& table_;
    Breaks used_;
};

}  // namespace

Import readTable(std::string_view bytes) {
    const CornerTable table = readCornerTable(bytes);
    Splitter splitter(table);
    std::vector<Loop> loops = splitter.run();
    dropRepeats(loops, tolerances::roundingNoise * loops.front().box().size());
    Import import{
        .pieces = nest(std::move(loops)), .unit = table.unit.value_or(Unit::Millimetre), .warnings = table.warnings};
    if (const std::optional<int> line = splitter.joinedAt())
        import.warnings.push_back({.code = Code::DoubtJoined, .line = *line});
    if (!table.unit) import.warnings.push_back({Code::UnitAssumed});
    return import;
}

}  // namespace gyradius
