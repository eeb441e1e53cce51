#include "core/topics/density/working.h"

#include "core/working/typesetting/math_text.h"
#include "core/working/typesetting/unit_math.h"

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

        stated[part] = sheet.state(*density, {owner.hasArea() ? "\\rho _{#}" : "\\lambda _{#}", unitsOf(owner),
                                              sheet.document.refTo(part).label()});
    }
    return stated[part];
}

Expr inMetres(const Worksheet& sheet, int power) {
    return Expr::conversion(raised(convertLength(1, sheet.document.unit, Unit::Metre), power));
}

void explainMetres(Worksheet& sheet, const Expr& quantity, int power) {
    const Unit from = sheet.document.unit;
    const Unit to = isCustomary(sheet.results.course.force) ? Unit::Foot : Unit::Metre;
    const auto amount = [&](double number, Unit unit) {
        return math::withUnit(math::given(number), math::unit(units::heldIn(power, {unit}).name));
    };
    if (from != to)
        sheet.explain(quantity, {{}, {}, {amount(1, from) + "=" + amount(convert(1, power, from, to), to)}});
}

}  // namespace gyradius::density
