#include "core/results/notation.h"

#include "core/results/topic.h"
#include "core/support/text.h"

namespace gyradius {
namespace {

Symbols areaSymbols(const Notation& notation) {
    const std::string radius = notation.european ? "i" : "k";
    Symbols symbols{{"area", "A"},
                    {"perimeter", "P"},
                    {"centroid.x", "\\bar{x}"},
                    {"centroid.y", "\\bar{y}"},
                    {"qx", notation.firstMoment() + "_x"},
                    {"qy", notation.firstMoment() + "_y"},
                    {"principal.i1", "I_1"},
                    {"principal.i2", "I_2"},
                    {"principal.angle", "\\theta _1"},
                    {"principal.k1", radius + "_1"},
                    {"principal.k2", radius + "_2"},
                    {"mohr.centre", "I_m"},
                    {"mohr.radius", "R"},
                    {"bounds.xmin", "x_{\\mathrm{min}}"},
                    {"bounds.xmax", "x_{\\mathrm{max}}"},
                    {"bounds.ymin", "y_{\\mathrm{min}}"},
                    {"bounds.ymax", "y_{\\mathrm{max}}"}};
    constexpr std::array<std::string_view, 7> centroidal{"centroidal.ix", "centroidal.iy", "centroidal.ixy",
                                                         "centroidal.j",  "centroidal.kx", "centroidal.ky",
                                                         "centroidal.ko"};
    constexpr std::array<std::string_view, 7> origin{"origin.ix", "origin.iy", "origin.ixy", "origin.j",
                                                     "origin.kx", "origin.ky", "origin.ko"};
    std::ranges::copy(notation.ofInertia(centroidal, "\\bar", "", "C"), std::back_inserter(symbols));
    std::ranges::copy(notation.ofInertia(origin, "", "", "O"), std::back_inserter(symbols));
    return symbols;
}

}  // namespace

Symbols Notation::ofInertia(std::span<const std::string_view, 7> keys, const std::string& mark,
                            const std::string& prime, const std::string& at) const {
    const auto symbol = [&](const char* letter, const std::string& index) {
        return (mark.empty() ? letter : mark + "{" + letter + "}") + "_{" + index + "}";
    };
    const char* radius = european ? "i" : "k";
    const std::string polar = !european ? at : mark.empty() ? "p," + at : "p";
    return {{keys[0], symbol("I", "x" + prime)},
            {keys[1], symbol("I", "y" + prime)},
            {keys[2], symbol("I", "x" + prime + "y" + prime)},
            {keys[3], symbol(european ? "I" : "J", polar)},
            {keys[4], symbol(radius, "x" + prime)},
            {keys[5], symbol(radius, "y" + prime)},
            {keys[6], symbol(radius, polar)}};
}

std::string symbolOf(std::string_view key, const Notation& notation) {
    std::string pattern(key);
    std::string number;
    if (const std::size_t dot = key.find_last_of('.'); dot != key.npos && dot + 1 < key.size() &&
                                                       key.size() - dot < 9 &&
                                                       key.find_first_not_of("0123456789", dot + 1) == key.npos) {
        number = std::to_string(std::stoi(pattern.substr(dot + 1)) + 1);
        pattern.replace(dot + 1, key.npos, "#");
    }
    const auto symbolIn = [&](const Symbols& symbols) {
        const auto found = std::ranges::find(symbols, pattern, &Symbols::value_type::first);
        return found == symbols.end() ? std::string() : found->second;
    };
    std::string symbol = symbolIn(areaSymbols(notation));
    for (const Topic* topic : topics()) {
        if (symbol.empty()) symbol = symbolIn(topic->symbols(notation));
    }
    replaceAll(symbol, "#", number);
    return symbol;
}

}  // namespace gyradius
