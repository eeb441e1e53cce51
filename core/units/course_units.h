#pragma once

#include "core/units/units.h"

namespace gyradius::units {

/// The name of the units in which a number is held, such as "N/mm^2" or "kg".
NamedUnit heldIn(Units held, System file);

/// A number as people see it.
struct Amount {
    double value = 0;
    NamedUnit unit{};
};

/// Chooses the units that a course would use. Every number that people see with a unit gets it here.
struct CourseUnits {
    System file{};
    ForceUnit force = ForceUnit::Newton;  ///< That in which the loads were typed.
    std::optional<Unit> span{};           ///< That in which a member's length was typed, if it is not the file's.

    /// For the lines of a working. They fit together, so that N·mm and mm⁴ give MPa.
    NamedUnit forWorking(Units held) const;
    /// For a number that is typed. It does not depend on the value.
    NamedUnit forField(Units held) const;
    /// For results of up to this size, as it is held: kN·m, or psi where ksi would be small. Lengths and their powers
    /// are in `lengths` if that is given.
    NamedUnit forResult(Units held, double size, std::optional<Unit> lengths = {}) const;

    /// From the units in which the value is held.
    double valueIn(const NamedUnit& unit, double value, Units held) const;
    /// A result that stands alone.
    Amount shown(double value, Units held) const;
};

}  // namespace gyradius::units
