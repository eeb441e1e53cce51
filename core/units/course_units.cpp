#include "core/units/course_units.h"

#include "core/support/number_text.h"
#include "core/units/unit_table.h"

#include <cmath>
#include <vector>

namespace gyradius::units {
namespace {

/// Names of the table, each with its power.
using Powers = std::vector<std::pair<std::string_view, int>>;

NamedUnit unitOf(const Powers& powers) {
    NamedUnit unit;
    for (const bool above : {true, false}) {
        for (const auto& [name, power] : powers) {
            if (power == 0 || (power > 0) != above) continue;
            const int shown = unit.name.empty() ? power : std::abs(power);
            unit.name += unit.name.empty() ? "" : above ? "·" : "/";
            unit.name += std::string(name) + (shown == 1 ? "" : "^" + std::to_string(shown));
            unit.size = unit.size * raised(tableUnit(name)->size, power);
        }
    }
    return unit;
}

NamedUnit lone(std::string_view name) {
    return unitOf({{name, 1}});
}

/// Books write lb, where a file has lbf.
std::string_view bookNameOf(ForceUnit unit) {
    return tableUnit(nameOf(unit))->name;
}

/// What is held in SI units, in those or in US customary ones.
Powers basePowersOf(Dimension d, bool customary) {
    const std::string_view distance = customary ? "ft" : "m";
    if (d.hasMass()) return {{customary ? "slug" : "kg", 1}, {distance, (d / mass).length}};
    return {{customary ? "lb" : "N", d.force}, {distance, d.length}, {"rad", d.angle}, {"s", d.time}};
}

NamedUnit withFilePart(Powers powers, Dimension d, std::string_view forceName, Unit lengths) {
    powers.insert(powers.end(), {{forceName, d.force}, {nameOf(lengths), d.length}, {"°", d.angle}, {"s", d.time}});
    return unitOf(powers);
}

}  // namespace

NamedUnit heldIn(Units held, System file) {
    return withFilePart(basePowersOf(held.ofSi, false), held.ofFile, nameOf(file.force), file.length);
}

NamedUnit CourseUnits::forWorking(Units held) const {
    const Dimension d = held.dimension();
    if (held.isOfSpan && span) return withFilePart({}, d, bookNameOf(force), *span);
    const bool customary = isCustomary(force);
    if (d == stress && !held.isOfSpan) return lone(!customary ? "MPa" : force == ForceUnit::Kip ? "ksi" : "psi");
    if (d == power) return lone(customary ? "hp" : "kW");
    if (held == Units(angularSpeed)) return lone("rpm");
    // Nobody works in N·in or kip·mm.
    if (d == moment && customary != isCustomary(file.length)) return forField(held);
    const std::string_view forceName =
        bookNameOf(!customary && file.length == Unit::Millimetre ? ForceUnit::Newton : force);
    if (held.ofSi == units::force) return withFilePart({}, d, forceName, file.length);
    return withFilePart(basePowersOf(held.ofSi, customary), held.ofFile, forceName, file.length);
}

NamedUnit CourseUnits::forField(Units held) const {
    if (held.isOfSpan && span) return forWorking(held);
    const Dimension d = held.dimension();
    if (d.hasMass()) return heldIn(held, file);
    if (d == units::force) return lone(bookNameOf(force));
    const bool poundInches = force == ForceUnit::Pound && file.length == Unit::Inch;
    if (d == moment) return unitOf({{bookNameOf(force), 1}, {poundInches ? "in" : isCustomary(force) ? "ft" : "m", 1}});
    if (d == forcePerLength && force == ForceUnit::Kilonewton) return unitOf({{"kN", 1}, {"m", -1}});
    return forWorking(held);
}

NamedUnit CourseUnits::forResult(Units held, double size, std::optional<Unit> lengths) const {
    const Dimension d = held.dimension();
    if (held.isOfSpan && span && !(lengths && *lengths != file.length && d.isPowerOfLength())) return forWorking(held);
    if (d.isPowerOfLength()) return unitOf({{nameOf(lengths.value_or(file.length)), d.length}});
    if (d.hasMass()) return forWorking(held);
    const bool customary = isCustomary(force);
    const auto isBelow = [&](double limit, const NamedUnit& unit) {
        return size != 0 && std::abs(valueIn(unit, size, held)) < limit;
    };
    if (d == stress) {
        const NamedUnit large = lone(customary ? "ksi" : "MPa");
        return isBelow(customary ? 1 : 0.1, large) ? lone(customary ? "psi" : "kPa") : large;
    }
    if (d != units::force && d != moment && d != forcePerLength) return forField(held);
    // The unit in which the loads were typed stays, unless the number would be awkward in it.
    const ForceUnit small = customary ? ForceUnit::Pound : ForceUnit::Newton;
    const NamedUnit large = CourseUnits{file, customary ? ForceUnit::Kip : ForceUnit::Kilonewton}.forField(held);
    const bool grows = !customary && d != forcePerLength && size != 0 && !isBelow(d == moment ? 1 : 10, large);
    return (force == small ? grows : !isBelow(0.1, large)) ? large : CourseUnits{file, small}.forField(held);
}

double CourseUnits::valueIn(const NamedUnit& unit, double value, Units held) const {
    const Size own = sizeOf(held, file);
    const Size fraction = own / standingFor(unit.size, own.dimension).value_or(unit.size);
    return fraction.above == fraction.below ? value : tidy(times(value, fraction));
}

Amount CourseUnits::shown(double value, Units held) const {
    NamedUnit unit = forResult(held, value);
    return {valueIn(unit, value, held), std::move(unit)};
}

}  // namespace gyradius::units
