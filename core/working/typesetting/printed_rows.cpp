#include "core/working/typesetting/printed_rows.h"

#include "core/working/typesetting/math_text.h"

#include <algorithm>

namespace gyradius {
namespace {

constexpr std::size_t mostPrintedRows = 12;

std::vector<std::string> printedRowOf(const RolledSize& size, const std::string& parts) {
    std::string name = size.name;
    std::erase_if(name, [](char c) { return c == '{' || c == '}'; });
    const auto measured = [](double value, int power) {
        return math::given(value) + "\\,\\unit{" + std::to_string(power) + "}";
    };
    std::vector<std::string> row{"\\mathrm{" + parts + ": " + name + "}",
                                 math::given(size.d) + "\\times " + measured(size.b, 1)};
    for (const auto& [start, value, power] : {std::tuple("A_{", size.area, 2),
                                              {"\\bar{I}_{x,", size.ix, 4},
                                              {"\\bar{I}_{y,", size.iy, 4},
                                              {"\\bar{x}_{", size.x, 1},
                                              {"\\bar{y}_{", size.y, 1}}) {
        if (value > 0) row.push_back(start + ("\\mathrm{tab}}=" + measured(value, power)));
    }
    return row;
}

}  // namespace

std::vector<std::vector<std::string>> printedRowsOf(const Document& document) {
    std::vector<std::pair<RolledRef, std::string>> used;
    for (std::size_t i = 0; i < document.parts.size() && used.size() < mostPrintedRows; ++i) {
        const Part& part = document.parts[i];
        if (!part.rolled || part.hidden) continue;
        const auto same = std::ranges::find_if(used, [&](const auto& each) { return each.first == part.rolled; });
        if (same == used.end()) used.emplace_back(part.rolled, std::to_string(i + 1));
        else same->second += ", " + std::to_string(i + 1);
    }
    std::vector<std::vector<std::string>> rows;
    for (const auto& [size, parts] : used) rows.push_back(printedRowOf(size->in(document.unit), parts));
    return rows;
}

}  // namespace gyradius
