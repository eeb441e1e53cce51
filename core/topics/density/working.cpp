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
    if (stated.contains(part)) return stated[part];
    // Parts of one material share its symbol.
    for (const auto& [other, known] : stated) {
        const Part& earlier = sheet.document.parts[other];
        if (earlier.hasArea() == owner.hasArea() && *earlier.property(densityKey) == *density)
            return stated[part] = known;
    }
    const std::string letter = owner.hasArea() ? "\\rho " : "\\lambda ";
    const Label label{letter + "_{#}", unitsOf(owner), sheet.document.refTo(part).label()};
    return stated[part] = sheet.state(*density, label.orPlain(letter));
}

std::optional<Expr> commonDensityOf(Worksheet& sheet) {
    std::optional<Expr> common;
    for (const std::size_t part : sheet.results.region.partOfLayer) {
        if (sheet.document.parts[part].hole) continue;
        const std::optional<Expr> own = uniformDensityOf(sheet, part);
        if (!own || (common && !common->isIdentical(*own))) return std::nullopt;
        common = own;
    }
    return common;
}

void headMass(Worksheet& sheet, const std::string& centreKey) {
    const bool massOnly =
        sheet.asksOnly({"mass.total", "mass.weight", "revolve.", "area"}) &&
        std::ranges::none_of(sheet.options.find, [&](const std::string& key) { return key.starts_with(centreKey); });
    sheet.heading(massOnly ? words::mass : words::centreOfMass);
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
