#include "core/topics/density/working.h"

#include "core/working/typesetting/math_text.h"

namespace gyradius::density {
namespace {

struct StatedDensities {
    std::map<std::size_t, Expr> ofPart{};
};

}  // namespace

std::optional<Expr> uniformDensityOf(Worksheet& sheet, std::size_t part) {
    const Part& owner = sheet.document.parts[part];
    const Value* density = owner.property(densityKey);
    if (density == nullptr || density->uses("x") || density->uses("y")) return std::nullopt;
    std::map<std::size_t, Expr>& stated = sheet.shared.get<StatedDensities>().ofPart;
    if (!stated.contains(part)) {
        const Units units = Units::of(owner.hasArea() ? Units::Kind::Density : Units::Kind::LineDensity);
        stated[part] = sheet.state(
            *density, {owner.hasArea() ? "\\rho _{#}" : "\\lambda _{#}", units, sheet.document.refTo(part).label()});
    }
    return stated[part];
}

Expr inMetres(const Worksheet& sheet, int power) {
    return Expr::conversion(raised(convertLength(1, sheet.document.unit, Unit::Metre), power));
}

void explainMetres(Worksheet& sheet, const Expr& quantity, int power) {
    const std::string exponent = std::to_string(power);
    if (sheet.document.unit != Unit::Metre)
        sheet.explain(quantity, {{},
                                 {},
                                 {"1\\,\\unit{" + exponent + "}=" + math::given(inMetres(sheet, power).value()) +
                                  "\\,\\mathrm{m}" + (power > 1 ? "^" + exponent : "")}});
}

}  // namespace gyradius::density
