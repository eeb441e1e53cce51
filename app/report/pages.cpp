#include "app/report/pages.h"

namespace gyradius {
namespace {

/// Of the item with those after it, for as long as they hold on to the next.
double heightOfRun(const std::vector<Flow::Item>& items, std::size_t first, bool Flow::Item::*holds, double most) {
    double height = items[first].height;
    for (std::size_t i = first; items[i].*holds && i + 1 < items.size() && height <= most; ++i)
        height += items[i + 1].height;
    return height;
}

}  // namespace

Pages pagesOf(const std::vector<Flow::Item>& items, double room) {
    const double longestKept = 0.3 * room;
    Pages pages(1);
    double used = 0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const bool led = i > 0 && items[i - 1].leads;
        double needed = led ? 0 : heightOfRun(items, i, &Flow::Item::leads, room);
        if (const double kept = heightOfRun(items, i, &Flow::Item::keepWithNext, longestKept);
            !led && kept <= longestKept)
            needed = std::max(needed, kept);
        if (used > 0 && used + std::max(needed, items[i].height) > room && items[i].paint) {
            pages.emplace_back();
            used = 0;
            if (const std::optional<std::size_t> header = items[i].header)
                used += items[pages.back().emplace_back(*header)].height;
        }
        pages.back().push_back(i);
        used += items[i].height;
    }
    return pages;
}

}  // namespace gyradius
