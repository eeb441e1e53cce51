#include "core/files/dxf/outlining.h"

#include "core/files/outlines/pieces.h"
#include "core/files/outlines/precision.h"
#include "core/files/outlines/untangling.h"
#include "core/geometry/box_tree.h"
#include "core/support/input_limits.h"
#include "core/support/progress.h"

#include <utility>

namespace gyradius::dxf {
namespace {

template <class Thing, class BoxOf>
BoxTree treeOf(const std::vector<Thing>& things, const BoxOf& boxOf) {
    std::vector<Box> boxes;
    boxes.reserve(things.size());
    for (const Thing& thing : things) boxes.push_back(boxOf(thing));
    return BoxTree(std::move(boxes));
}

class Outliner {
public:
    Outliner(const std::vector<Item>& items, Rank rank, bool flatten) {
        Box box;
        for (const Item& item : items) {
            if (item.rank <= rank) box.add(item.box);
        }
        result_.size = box.empty() ? 0 : std::hypot(box.width(), box.height());
        for (const Item& item : items) {
            if (item.rank > rank) continue;
            const bool inPlane = item.trace.depth <= silentGap * result_.size;
            if (inPlane || (flatten && !item.box.empty())) items_.push_back(&item);
            else ++result_.tilted;
        }
        result_.flattened = flatten;
    }

    Outlining run() {
        std::vector<const Run*> drawn;
        const bool anyWide =
            std::ranges::any_of(items_, [](const Item* item) { return item->trace.kind == Trace::Kind::Wide; });
        if (anyWide) tree_ = treeOf(items_, [](const Item* item) { return item->box; });
        for (const Item* item : items_) {
            const Trace& trace = item->trace;
            const bool pen = trace.kind == Trace::Kind::Wide && isPenLine(*item);
            if (pen) result_.penLines.push_back(item->box);
            if (trace.kind != Trace::Kind::Line && !pen) addFill(trace);
            else
                for (const Run& run : trace.runs) drawn.push_back(&run);
        }
        result_.loops = loopsOf(drawn, result_.size, true);
        addFillLoops();
        dropRepeats(result_.loops, silentGap * result_.size);
        return std::move(result_);
    }

private:
    /// A width is a pen's, and not a wall's, if it is very small, or small on a line that holds or joins others.
    bool isPenLine(const Item& item) const {
        const Run& run = item.trace.runs.front();
        const double share = item.trace.width / item.box.size();
        if (run.edges.empty() || share > 0.03 || items_.size() == 1)
            return !run.edges.empty() && run.closed && share < 0.003;
        if (share < 0.003 && (run.closed || run.edges.size() == 1)) return true;
        const Point start = startOf(run.edges.front());
        const Box inside = item.box.grown(-item.trace.width);
        bool pen = false;
        tree_.forEachMeeting(run.closed ? inside : Box{start, start}.grown(item.trace.width), [&](BoxTree::Index i) {
            const Item& other = *items_[i];
            if (&other == &item || other.trace.kind > Trace::Kind::Wide || other.trace.runs.empty()) return;
            const Run& next = other.trace.runs.front();
            if (run.closed || next.closed || next.edges.empty()) {
                pen = pen || (run.closed && (next.closed || item.onSheetLayer) && inside.contains(other.box));
                return;
            }
            const double gap =
                std::min(distance(start, startOf(next.edges.front())), distance(start, endOf(next.edges.back())));
            pen = pen || (other.trace.kind == Trace::Kind::Line && gap <= silentGap * result_.size);
        });
        return pen;
    }

    void addLoop(std::vector<Loop>& loops, std::vector<Edge> edges, Loop::Source source) {
        checkCancelled();
        if (++loopCount_ > 4 * limits::parts) refuse(Code::TooManyParts, {std::to_string(limits::parts)});
        Loop loop(std::move(edges));
        const bool crosses = loop.selfCrossing().has_value();
        if (crosses && !loop.isEmpty()) loop = loop.withoutSnags();
        loop.source = source;
        if (crosses && loop.selfCrossing()) result_.crossed.push_back(std::move(loop));
        else if (!loop.isEmpty()) loops.push_back(std::move(loop));
    }

    std::vector<Loop> loopsOf(const std::vector<const Run*>& runs, double size, bool drawn) {
        const Loop::Source source = drawn ? Loop::Source::Lines : Loop::Source::Fill;
        std::vector<Loop> loops;
        std::vector<Edge> loose;
        if (static_cast<std::size_t>(std::ranges::count_if(runs, &Run::closed)) > 2 * limits::parts)
            refuse(Code::TooManyParts, {std::to_string(limits::parts)});
        for (const Run* run : runs) {
            if (run->closed) addLoop(loops, run->edges, source);
            else loose.insert(loose.end(), run->edges.begin(), run->edges.end());
        }
        if (loose.empty()) return loops;
        Chains chains = untangle(loose, size);
        for (std::vector<Edge>& edges : chains.loops) addLoop(loops, std::move(edges), source);
        result_.gaps.insert(result_.gaps.end(), chains.gaps.begin(), chains.gaps.end());
        if (!drawn) return loops;
        for (std::vector<Edge>& edges : chains.cells) addLoop(loops, std::move(edges), Loop::Source::Cell);
        for (std::vector<Edge>& edges : trimmedLoops(chains.open, size))
            addLoop(loops, std::move(edges), Loop::Source::Trimmed);
        result_.open = std::move(chains.open);
        result_.innerEdges = chains.innerEdges;
        return loops;
    }

    void addFill(const Trace& trace) {
        Fill fill{{}, trace.kind == Trace::Kind::Pattern, trace.islands == Trace::Islands::Ignored};
        for (const Run& run : trace.kind == Trace::Kind::Wide ? trace.band : trace.runs) {
            for (Loop& loop : loopsOf({&run}, result_.size, false)) fill.loops.push_back(std::move(loop));
        }
        if (trace.islands != Trace::Islands::Alternate && fill.loops.size() > 1) {
            for (Piece& piece : nest(std::exchange(fill.loops, {}))) {
                if (piece.depth <= (fill.ignoresIslands ? 0 : 1)) fill.loops.push_back(std::move(piece.loop));
            }
        }
        if (!fill.loops.empty()) result_.fills.push_back(std::move(fill));
    }

    /// A fill adds a loop only where a drawn one does not lie on it already.
    void addFillLoops() {
        std::vector<Loop>& loops = result_.loops;
        const BoxTree tree = treeOf(loops, [](const Loop& loop) { return loop.box(); });
        for (const Fill& fill : result_.fills) {
            for (const Loop& own : fill.loops) {
                checkCancelled();
                const double tolerance =
                    std::min(drafting::likeness * own.box().size(), 0.1 * own.area() / own.box().size());
                const std::vector<Point> points = own.samples();
                const bool outlined = std::ranges::all_of(points, [&](Point p) {
                    bool found = false;
                    tree.forEachMeeting(Box{p, p}.grown(tolerance), [&](BoxTree::Index i) {
                        found = found || loops[i].passesThrough(p, tolerance);
                    });
                    return found;
                });
                if (!outlined) loops.push_back(own);
            }
        }
    }

    std::vector<const Item*> items_;
    BoxTree tree_;
    std::size_t loopCount_ = 0;
    Outlining result_;
};

}  // namespace

Outlining outline(const std::vector<Item>& items, Rank rank) {
    Outlining inPlane = Outliner(items, rank, false).run();
    if (inPlane.tilted == 0 || inPlane.open.empty()) return inPlane;
    // In a flat drawing, a slip of the snap can leave one end of a line at another height.
    Outlining flat = Outliner(items, rank, true).run();
    Box before;
    for (const Loop& loop : inPlane.loops) before.add(loop.box());
    const auto isNear = [&](const Loop& loop) { return before.empty() || loop.box().meets(before); };
    const bool completes =
        std::ranges::count_if(flat.loops, isNear) > std::ssize(inPlane.loops) && flat.open.size() < inPlane.open.size();
    return completes ? flat : inPlane;
}

}  // namespace gyradius::dxf
