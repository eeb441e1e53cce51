#pragma once

#include "core/geometry/point.h"

#include <cstdint>
#include <vector>

namespace gyradius {

/// Finds the boxes that meet a box, or each other. Boxes are packed in Z order, eight to a node.
class BoxTree {
public:
    using Index = std::uint32_t;

    BoxTree() = default;
    explicit BoxTree(std::vector<Box> boxes);

    bool empty() const { return order_.empty(); }

    template <class Visit>
    void forEachMeeting(const Box& query, const Visit& visit) const {
        if (!empty()) search(levels_.size() - 1, 0, levels_.back().size(), query, visit);
    }

    /// Visits each pair once.
    template <class Visit>
    void forEachPair(const Visit& visit) const {
        if (!empty()) pairUp(levels_.size() - 1, 0, 0, levels_.back().size(), visit);
    }

private:
    static constexpr std::size_t fanOut = 8;

    template <class Visit>
    void search(std::size_t level, std::size_t first, std::size_t count, const Box& query, const Visit& visit) const {
        const std::vector<Box>& boxes = levels_[level];
        for (std::size_t i = first; i < std::min(first + count, boxes.size()); ++i) {
            if (!boxes[i].meets(query)) continue;
            if (level == 0) visit(order_[i]);
            else search(level - 1, i * fanOut, fanOut, query, visit);
        }
    }

    template <class Visit>
    void pairUp(std::size_t level, std::size_t first, std::size_t second, std::size_t count, const Visit& visit) const {
        const std::vector<Box>& boxes = levels_[level];
        const std::size_t secondEnd = std::min(second + count, boxes.size());
        for (std::size_t i = first; i < std::min(first + count, boxes.size()); ++i) {
            for (std::size_t j = std::max(second, level == 0 ? i + 1 : i); j < secondEnd; ++j) {
                if (!boxes[i].meets(boxes[j])) continue;
                if (level == 0) visit(order_[i], order_[j]);
                else pairUp(level - 1, i * fanOut, j * fanOut, fanOut, visit);
            }
        }
    }

    std::vector<std::vector<Box>> levels_;  ///< Leaves first.
    std::vector<Index> order_;              ///< The caller's index of each leaf.
};

/// Disjoint sets of indices. The lowest index of a set stands for it.
class UnionFind {
public:
    using Index = std::uint32_t;

    explicit UnionFind(std::size_t count = 0) : parent_(count) {
        for (Index i = 0; i < count; ++i) parent_[i] = i;
    }
    Index add() {
        parent_.push_back(static_cast<Index>(parent_.size()));
        return parent_.back();
    }
    Index find(Index i) {
        while (parent_[i] != i) i = parent_[i] = parent_[parent_[i]];
        return i;
    }
    void unite(Index a, Index b) {
        a = find(a);
        b = find(b);
        parent_[std::max(a, b)] = std::min(a, b);
    }

private:
    std::vector<Index> parent_;
};

}  // namespace gyradius
