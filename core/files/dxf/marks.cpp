#include "core/files/dxf/marks.h"

#include "core/files/outlines/precision.h"
#include "core/support/progress.h"

namespace gyradius::dxf {
namespace {

bool hasNotch(const Loop& loop) {
    const Outline& outline = loop.outline();
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point before = outline[i].tangentAt(0.5);
        if (cross(before, outline[(i + 1) % outline.size()].tangentAt(0.5)) < -0.1) return true;
    }
    return false;
}

bool isWord(const std::vector<Piece>& pieces, const std::vector<std::size_t>& row) {
    const auto hasCounter = [&](std::size_t i) { return !pieces[i].children.empty(); };
    const auto isNotched = [&](std::size_t i) { return hasNotch(pieces[i].loop); };
    const auto differs = [&](std::size_t i) { return !areAlike(pieces[i].loop, pieces[row.front()].loop); };
    if (std::ranges::any_of(row, hasCounter)) return row.size() >= 2;
    return row.size() >= 2 && std::ranges::count_if(row, isNotched) >= 2 && std::ranges::any_of(row, differs);
}

}  // namespace

std::vector<std::size_t> pitchCircles(const std::vector<Piece>& pieces, const std::vector<std::size_t>& holes) {
    std::vector<std::size_t> circles;
    std::ranges::copy_if(holes, std::back_inserter(circles), [&](std::size_t i) { return pieces[i].loop.isCircle(); });
    std::vector<Box> centres;
    for (const std::size_t i : circles)
        centres.push_back({pieces[i].loop.box().centre(), pieces[i].loop.box().centre()});
    const BoxTree tree(std::move(centres));
    std::vector<std::size_t> found;
    for (const std::size_t i : circles) {
        checkCancelled();
        const Box& box = pieces[i].loop.box();
        const double slack = drafting::likeness * box.size();
        int through = 0;
        tree.forEachMeeting(box.grown(slack), [&](BoxTree::Index k) {
            const Box& other = pieces[circles[k]].loop.box();
            through += other.size() < 0.7 * box.size() &&
                               std::abs(distance(other.centre(), box.centre()) - box.size() / 2) <= slack
                           ? 1
                           : 0;
        });
        if (through >= 2) found.push_back(i);
    }
    return found;
}

std::vector<std::size_t> letters(const std::vector<Piece>& pieces, const std::vector<std::size_t>& holes,
                                 const Box& within) {
    std::vector<std::size_t> small;
    std::vector<Box> reaches;
    for (const std::size_t i : holes) {
        const Box& box = pieces[i].loop.box();
        if (box.height() > 0.3 * std::min(within.width(), within.height()) || box.width() > 1.5 * box.height() ||
            pieces[i].loop.isCircle())
            continue;
        small.push_back(i);
        reaches.push_back({box.low - Point{0.4, 0.08} * box.height(),
                           Point{box.high.x, box.low.y} + Point{0.4, 0.08} * box.height()});
    }
    UnionFind sets(small.size());
    BoxTree(std::move(reaches)).forEachPair([&](BoxTree::Index a, BoxTree::Index b) {
        const double ratio = pieces[small[a]].loop.box().height() / pieces[small[b]].loop.box().height();
        if (ratio > 0.65 && ratio < 1 / 0.65) sets.unite(a, b);
    });
    std::map<UnionFind::Index, std::vector<std::size_t>> rows;
    for (UnionFind::Index k = 0; k < small.size(); ++k) rows[sets.find(k)].push_back(small[k]);
    std::vector<std::size_t> found;
    for (const auto& [first, row] : rows) {
        if (isWord(pieces, row)) found.insert(found.end(), row.begin(), row.end());
    }
    return found;
}

}  // namespace gyradius::dxf
