#include "core/working/typesetting/unit_math.h"

#include "core/support/text.h"

namespace gyradius::math {

std::string unit(std::string_view name) {
    if (name.empty()) return {};
    std::string markup = "\\mathrm{" + std::string(name) + "}";
    for (std::size_t at = markup.find('^'); at != std::string::npos; at = markup.find('^', at + 2)) {
        markup.insert(markup.find_first_not_of("-0123456789", at + 1), "}\\mathrm{");
        markup.replace(at, 1, "}^{");
    }
    for (const auto& [sign, command] : {std::pair("·", "\\cdot "), {"°", "\\degree "}, {"%", "\\% "}, {"µ", "\\mu "}})
        replaceAll(markup, sign, std::string("}") + command + "\\mathrm{");
    replaceAll(markup, "\\mathrm{}", "");
    return markup;
}

std::string withUnit(const std::string& number, const std::string& unit) {
    return number + (unit.empty() || unit == math::unit("°") ? "" : "\\,") + unit;
}

}  // namespace gyradius::math
