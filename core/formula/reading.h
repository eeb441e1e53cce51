#pragma once

#include "core/diagnostics/diagnostic.h"
#include "core/formula/formula.h"
#include "core/units/course_units.h"

namespace gyradius {

/// A formula as it is understood in one place: its names known, its units placed, and its dimension checked.
struct Reading {
    /// The size of each of its units is the fraction that turns the number into the program's units.
    Formula formula;
    Measured found{};  ///< Before it is converted to what the place wants.
    Units units{};     ///< In which it gives its value.
    /// Set where a dimension is wrong. The value is then that of the plain numbers in the file's units.
    std::optional<Diagnostic> misfit{};
    /// A release computed with such a misfit, so a file that has it must still open.
    bool isTolerated = true;

    static Reading of(const Formula& formula, const Scope& scope, const Variables& variables, const Wanted& wanted);
    /// The unit that ends it and belongs to all of it, if that fits.
    std::optional<units::NamedUnit> typedUnit() const;
    /// Refuses a misfit that is not tolerated.
    const Formula& usable() const;
};

Diagnostic misfitOf(std::string_view text, units::Dimension found, units::Dimension wanted);

/// Otherwise reading it would change nothing.
bool needsReading(const Formula& formula, const Scope& scope, const Variables& variables);

/// The dimensions that a formula can have where no place says which is wanted. That of the releases stands first.
std::vector<units::Dimension> possibleDimensions(const Formula& formula, const Scope& scope);

/// The units in which to compare two sides. Refuses sides of different dimensions, if a unit was typed in either.
Wanted commonUnits(const Value& left, const Value& right, const Scope& scope);

/// Refuses any misfit. For what is typed and then kept only as a number.
double typedValue(const Value& value, const Scope& scope, const Wanted& wanted);

/// The value as people would say it: in the unit that ends it, or else in the course's.
units::Amount typedAmount(const Value& value, const Scope& scope, const Wanted& wanted,
                          const units::CourseUnits& course);

/// Whether it has a unit, itself or through a name.
bool carriesUnits(const Value& value, const Scope& scope);

/// What was typed beside the name of a unit: in that unit, unless it has its own.
Value typedIn(const units::NamedUnit& unit, const Value& typed, const Scope& scope);

}  // namespace gyradius
