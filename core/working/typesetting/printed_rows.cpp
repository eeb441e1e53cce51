#include "core/working/typesetting/printed_rows.h"

#include "core/working/typesetting/math_text.h"

#include "core/geometry/integrals.h"
#include "core/geometry/tolerances.h"
#include "core/support/number_text.h"
#include <algorithm>
#include <cmath>

namespace gyradius {
namespace {

constexpr std::size_t mostPrintedRows = 12;

std::vector<std::string> printedRowOf(const RolledSize& size, const std::string& parts, bool whole, bool inDetail) {
    std::string name = size.name;
    std::erase_if(name, [](char c) { return c == '{' || c == '}'; });
    std::vector<std::string> row{"\\mathrm{" + parts + ": " + name + "}"};
    const auto add = [&](const std::string& symbol, double value, int power) {
        if (value != 0)
            row.push_back(symbol + "=" + math::given(value) +
                          (power == 0 ? "" : "\\,\\unit{" + std::to_string(power) + "}"));
    };
    add("d", size.d, 1);
    add("b", size.b, 1);
    if (inDetail || size.slope == 0) add(size.shape == "angle" ? "t" : "t_f", size.tf, 1);
    if (size.shape != "angle") add("t_w", size.tw, 1);
    if (inDetail) {
        add("r", size.r, 1);
        add("r_2", size.r2, 1);
        add("\\mu ", size.slope, 0);
    }
    if (!whole) return row;
    const auto [area, centroid, moments] = PrintedValues::of(size);
    for (const auto& [start, value, power] :
         {std::tuple("A_{", area, 2), {"\\bar{I}_{x,", moments.ix, 4}, {"\\bar{I}_{y,", moments.iy, 4}})
        add(start + std::string("\\mathrm{tab}}"), value, power);
    // Tables give it without its sign, which depends on how the angle lies.
    add(R"(\left|\bar{I}_{xy,\mathrm{tab}}\right|)", std::abs(moments.ixy), 4);
    add(R"(\bar{x}_{\mathrm{tab}})", centroid.x, 1);
    add(R"(\bar{y}_{\mathrm{tab}})", centroid.y, 1);
    return row;
}

}  // namespace

PrintedValues PrintedValues::of(const RolledSize& size) {
    constexpr int figures = 4;
    const Moments moments = momentsOf(outlineOf(size.figureIn(size.unit)));
    const Inertia own = withoutNoise(Inertia::of(moments.central()), tolerances::roundingNoise);
    const auto either = [](double printed, double exact) {
        return printed > 0 ? printed : readNumber(numberText(exact, figures)).value_or(exact);
    };
    const auto offset = [&](double printed, double exact, double extent) {
        return std::abs(exact - extent / 2) <= tolerances::samePlace * extent ? 0 : either(printed, exact);
    };
    return {either(size.area, static_cast<double>(moments.area)),
            {offset(size.x, moments.centroid().x, size.b), offset(size.y, moments.centroid().y, size.d)},
            {either(size.ix, own.ix), either(size.iy, own.iy), either(0, own.ixy)}};
}

std::vector<std::size_t> wholeRolledParts(const Document& document, const Results& results) {
    const Region& region = results.region;
    std::vector<std::size_t> whole;
    std::vector<Outline> visible;
    for (std::size_t layer = 0; results.area && layer < region.partOfLayer.size(); ++layer) {
        const std::size_t part = region.partOfLayer[layer];
        if (!document.parts[part].rolled || document.parts[part].hole ||
            std::ranges::count(region.overlay.surplus, static_cast<int>(layer), &Overlay::Surplus::layer) > 0)
            continue;
        if (visible.empty()) visible = region.overlay.visibleOutlines(region.partOfLayer.size());
        const auto share =
            static_cast<double>(momentsOf(visible[layer]).area / momentsOf(results.layout.parts[part].outline).area);
        if (std::abs(share - 1) <= tolerances::sameValue) whole.push_back(part);
    }
    return whole;
}

std::vector<std::vector<std::string>> printedRowsOf(const Document& document, const Results& results, bool inDetail) {
    struct Use {
        RolledRef size;
        bool isWhole;
        std::string parts;
    };
    const std::vector<std::size_t> whole = wholeRolledParts(document, results);
    std::vector<Use> uses;
    for (std::size_t i = 0; i < document.parts.size() && uses.size() < mostPrintedRows; ++i) {
        const Part& part = document.parts[i];
        if (!part.rolled || part.hidden) continue;
        const bool isWhole = std::ranges::count(whole, i) > 0;
        const auto same = std::ranges::find_if(
            uses, [&](const Use& use) { return use.size == part.rolled && use.isWhole == isWhole; });
        if (same == uses.end()) uses.push_back({part.rolled, isWhole, std::to_string(i + 1)});
        else same->parts += ", " + std::to_string(i + 1);
    }
    std::vector<std::vector<std::string>> rows;
    for (const Use& use : uses)
        rows.push_back(printedRowOf(use.size->in(document.unit), use.parts, use.isWhole, inDetail || !use.isWhole));
    return rows;
}

}  // namespace gyradius
