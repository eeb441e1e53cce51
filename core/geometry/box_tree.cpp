// A packed R-tree, built from the bottom up. The boxes are radix sorted by the Morton codes of their centres.

#include "core/geometry/box_tree.h"

#include <array>
#include <numeric>

namespace gyradius {
namespace {

constexpr std::size_t unsortedUpTo = 24;

/// Spreads a fraction's 16 leading bits over the even bits of the result.
std::uint64_t spread(double fraction) {
    std::uint64_t bits = fraction > 0 ? static_cast<std::uint32_t>(std::min(fraction, 1.0) * 65535) : 0;
    bits = (bits | bits << 8) & 0x00FF00FF;
    bits = (bits | bits << 4) & 0x0F0F0F0F;
    bits = (bits | bits << 2) & 0x33333333;
    return (bits | bits << 1) & 0x55555555;
}

/// A stable radix sort by the upper 32 bits, which keeps the whole build linear.
void sortByCode(std::vector<std::uint64_t>& keys) {
    std::vector<std::uint64_t> sorted(keys.size());
    for (int shift = 32; shift < 64; shift += 8) {
        std::array<std::size_t, 257> starts{};
        for (const std::uint64_t key : keys) ++starts[(key >> shift & 255) + 1];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        for (const std::uint64_t key : keys) sorted[starts[key >> shift & 255]++] = key;
        keys.swap(sorted);
    }
}

}  // namespace

BoxTree::BoxTree(std::vector<Box> boxes) : order_(boxes.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    if (boxes.size() <= unsortedUpTo) {
        levels_.push_back(std::move(boxes));
        return;
    }
    Box all;
    for (const Box& box : boxes) all.add(box);
    std::vector<std::uint64_t> keys(boxes.size());
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        const Point place = (boxes[i].centre() - all.low) / all.size();
        keys[i] = (spread(place.x) | spread(place.y) << 1) << 32 | i;
    }
    sortByCode(keys);
    std::vector<Box> leaves(boxes.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        order_[i] = static_cast<Index>(keys[i]);
        leaves[i] = boxes[order_[i]];
    }
    levels_.push_back(std::move(leaves));
    while (levels_.back().size() > fanOut) {
        const std::vector<Box>& below = levels_.back();
        std::vector<Box> above((below.size() + fanOut - 1) / fanOut);
        for (std::size_t i = 0; i < below.size(); ++i) above[i / fanOut].add(below[i]);
        levels_.push_back(std::move(above));
    }
}

}  // namespace gyradius
