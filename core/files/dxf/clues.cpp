#include "core/files/dxf/clues.h"

#include "core/files/outlines/precision.h"
#include "core/geometry/integrals.h"
#include "core/support/progress.h"

namespace gyradius::dxf {

Clues::Clues(const std::vector<Piece>& pieces, const Content& content, const Outlining& outlining)
    : content_(content), covers_(pieces.size()) {
    measureCovers(pieces, outlining.fills);
    for (const Edge& edge : outlining.open) strays_.push_back({startOf(edge), endOf(edge)});
    for (const Item& item : content.items) {
        if (item.rank != Rank::Broken && item.rank != Rank::Annotation) continue;
        for (const Run& run : item.trace.runs) {
            if (!run.edges.empty()) strays_.push_back({startOf(run.edges.front()), endOf(run.edges.back())});
        }
    }
    annotated_ = !strays_.empty() || !content.lettering.empty() || !content.dimensions.empty();
    std::vector<Box> boxes;
    for (const Curve& stray : strays_) boxes.push_back({stray.start, stray.start});
    strayTree_ = BoxTree(std::move(boxes));
    boxes = {};
    for (const Point p : content.lettering) boxes.push_back({p, p});
    letteringTree_ = BoxTree(std::move(boxes));
    boxes = {};
    for (const Item& item : content.items) {
        if (item.rank != Rank::Plain || item.trace.kind != Trace::Kind::Line) continue;
        for (const Run& run : item.trace.runs) {
            if (run.edges.empty()) continue;
            const Point start = lineStarts_.emplace_back(startOf(run.edges.front()), item.layer).first;
            boxes.push_back({start, start});
        }
    }
    lineStartTree_ = BoxTree(std::move(boxes));
}

void Clues::measureCovers(const std::vector<Piece>& pieces, const std::vector<Fill>& fills) {
    std::vector<std::pair<const Fill*, const Loop*>> loops;
    std::vector<Box> boxes;
    for (const Fill& fill : fills) {
        for (const Loop& loop : fill.loops) boxes.push_back(loops.emplace_back(&fill, &loop).second->box());
    }
    const BoxTree tree(std::move(boxes));
    for (std::size_t i = 0; i < pieces.size() && !fills.empty(); ++i) {
        checkCancelled();
        double whole = 0;
        Cover& cover = covers_[i];
        for (const InnerPoint& point : pointsWithin(pieces, i)) {
            std::map<const Fill*, bool> inside;
            tree.forEachMeeting({point.at, point.at}, [&](BoxTree::Index k) {
                inside[loops[k].first] ^= loops[k].second->encloses(point.at);
            });
            std::erase_if(inside, [](const auto& entry) { return !entry.second; });
            for (const auto& entry : inside) {
                if (cover.fill == nullptr || (entry.first->pattern && !cover.fill->pattern)) cover.fill = entry.first;
            }
            whole += point.width;
            cover.share += inside.empty() ? 0 : point.width;
        }
        cover.share = whole > 0 ? cover.share / whole : 0;
    }
}

std::size_t Clues::letteringIn(const Box& box) const {
    std::size_t count = 0;
    letteringTree_.forEachMeeting(box, [&](BoxTree::Index /*i*/) { ++count; });
    return count;
}

std::size_t Clues::dimensionsIn(const Box& box) const {
    return static_cast<std::size_t>(
        std::ranges::count_if(content_.dimensions, [&](Point p) { return box.contains(p); }));
}

std::string_view Clues::layerOf(const Loop& loop) const {
    const double slack = silentGap * loop.box().size();
    std::optional<BoxTree::Index> first;
    lineStartTree_.forEachMeeting(loop.box().grown(slack), [&](BoxTree::Index i) {
        if (i < first.value_or(i + 1) && loop.passesThrough(lineStarts_[i].first, slack)) first = i;
    });
    return first ? std::string_view(*lineStarts_[*first].second) : std::string_view();
}

bool Clues::isOnSheetLayer(const Loop& loop) const {
    const double slack = drafting::contact * loop.box().size();
    return std::ranges::any_of(content_.items, [&](const Item& item) {
        return item.onSheetLayer && item.box.size() > 0.5 * loop.box().size() &&
               item.box.grown(slack).contains(loop.box().low) && loop.box().grown(slack).contains(item.box);
    });
}

std::size_t Clues::linesAcross(const Loop& loop) const {
    const double slack = drafting::contact * loop.box().size();
    std::size_t count = 0;
    strayTree_.forEachMeeting(loop.box().grown(slack), [&](BoxTree::Index i) {
        const Curve& line = strays_[i];
        const bool across = loop.passesThrough(line.start, slack) && loop.passesThrough(line.end, slack) &&
                            loop.encloses(midpoint(line.start, line.end));
        // Slanting ones are an exploded hatch.
        count += across && std::min(std::abs(line.start.x - line.end.x), std::abs(line.start.y - line.end.y)) <= slack
                     ? 1
                     : 0;
    });
    return count;
}

bool areAlike(const Loop& a, const Loop& b) {
    const auto near = [](double x, double y) { return std::abs(x - y) <= drafting::likeness * x; };
    return near(a.area(), b.area()) && near(lineMomentsOf(a.outline()).length, lineMomentsOf(b.outline()).length);
}

Box boxOf(const std::vector<Piece>& pieces, const std::vector<std::size_t>& members) {
    Box box;
    for (const std::size_t i : members) box.add(pieces[i].loop.box());
    return box;
}

std::vector<std::vector<std::size_t>> bodiesOf(const std::vector<Piece>& pieces,
                                               const std::vector<std::size_t>& members) {
    std::vector<Box> boxes;
    for (const std::size_t i : members)
        boxes.push_back(pieces[i].loop.box().grown(drafting::contact * pieces[i].loop.box().size()));
    UnionFind sets(members.size());
    BoxTree(std::move(boxes)).forEachPair([&](BoxTree::Index a, BoxTree::Index b) {
        if (sets.find(a) == sets.find(b)) return;
        checkCancelled();
        const Loop& first = pieces[members[a]].loop;
        const Loop& second = pieces[members[b]].loop;
        const auto reaches = [](const Loop& from, const Loop& into) {
            return std::ranges::any_of(from.samples(), [&](Point p) { return into.encloses(p); });
        };
        if (first.touches(second) || reaches(first, second) || reaches(second, first)) sets.unite(a, b);
    });
    std::map<UnionFind::Index, std::pair<double, std::vector<std::size_t>>> groups;
    for (UnionFind::Index k = 0; k < members.size(); ++k) {
        auto& [area, group] = groups[sets.find(k)];
        area += pieces[members[k]].loop.area();
        group.push_back(members[k]);
    }
    std::multimap<double, std::vector<std::size_t>, std::greater<>> sorted;
    for (auto& entry : groups) sorted.insert(std::move(entry.second));
    std::vector<std::vector<std::size_t>> bodies;
    for (auto& entry : sorted) bodies.push_back(std::move(entry.second));
    return bodies;
}

}  // namespace gyradius::dxf
