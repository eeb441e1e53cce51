#include "core/units/units.h"

#include <cstdlib>

namespace gyradius {

double convert(double value, Units held, Unit from, Unit to) {
    const int power = held.ofFile.length;
    for (int i = 0; i < std::abs(power); ++i)
        value = power > 0 ? convertLength(value, from, to) : convertLength(value, to, from);
    return value;
}

units::Size units::sizeOf(Units held, System file) {
    const auto sizeIn = [](Dimension d, System system, Size turn) {
        return raised(sizeOf(system.length), d.length) * raised(sizeOf(system.force), d.force) *
               raised(second, d.time) * raised(turn, d.angle);
    };
    return sizeIn(held.ofFile, file, {angle}) * sizeIn(held.ofSi, {Unit::Metre, ForceUnit::Newton}, radian);
}

std::optional<units::Size> units::standingFor(Size unit, Dimension wanted) {
    if (unit.dimension == wanted) return unit;
    if (wanted.hasMass() && unit.dimension == wanted * acceleration)
        return unit / (standardGravity * sizeOf(Unit::Metre) / raised(second, 2));
    const Size withoutAngle = unit / raised(radian, unit.dimension.angle);
    return withoutAngle.dimension == wanted && wanted != none ? std::optional(withoutAngle) : std::nullopt;
}

}  // namespace gyradius
