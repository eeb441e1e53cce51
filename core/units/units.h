#pragma once

#include "core/units/dimension.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace gyradius {

/// The units of length that a file can have.
enum class Unit { Millimetre, Centimetre, Metre, Inch, Foot };

inline constexpr std::array allUnits{Unit::Millimetre, Unit::Centimetre, Unit::Metre, Unit::Inch, Unit::Foot};

constexpr std::string_view nameOf(Unit unit) {
    return std::array<std::string_view, 5>{"mm", "cm", "m", "in", "ft"}[static_cast<std::size_t>(unit)];
}

constexpr std::optional<Unit> unitNamed(std::string_view name) {
    for (const Unit unit : allUnits) {
        if (nameOf(unit) == name) return unit;
    }
    return std::nullopt;
}

/// Every unit is a whole number of tenths of a millimetre, so a conversion rounds as little as it can.
constexpr double tenthsIn(Unit unit) {
    return std::array<double, 5>{10, 100, 10000, 254, 3048}[static_cast<std::size_t>(unit)];
}

constexpr double convertLength(double value, Unit from, Unit to) {
    return from == to ? value : value * tenthsIn(from) / tenthsIn(to);
}

/// The units of force that a file can have.
enum class ForceUnit { Newton, Kilonewton, Pound, Kip };

inline constexpr std::array allForceUnits{ForceUnit::Newton, ForceUnit::Kilonewton, ForceUnit::Pound, ForceUnit::Kip};

constexpr std::string_view nameOf(ForceUnit unit) {
    return std::array<std::string_view, 4>{"N", "kN", "lbf", "kip"}[static_cast<std::size_t>(unit)];
}

constexpr double newtonsIn(ForceUnit unit) {
    return std::array<double, 4>{1, 1000, 4.4482216152605, 4448.2216152605}[static_cast<std::size_t>(unit)];
}

constexpr bool isCustomary(Unit unit) {
    return unit == Unit::Inch || unit == Unit::Foot;
}
constexpr bool isCustomary(ForceUnit unit) {
    return unit == ForceUnit::Pound || unit == ForceUnit::Kip;
}

/// The units in which the program holds a number. Lengths and forces follow the file, and angles are in degrees.
/// Whatever involves time, such as a mass or a density, is in SI units in any file.
struct Units {
    units::Dimension ofFile{};
    units::Dimension ofSi{};
    /// It belongs to a member's span, and so is shown in metres or feet where the section is in millimetres or inches.
    /// That changes no value, and no comparison.
    bool isOfSpan = false;

    // NOLINTNEXTLINE(google-explicit-constructor): {2} is an area.
    constexpr Units(int lengthPower = 0) : ofFile{.length = lengthPower} {}
    // NOLINTNEXTLINE(google-explicit-constructor): each dimension has its usual units.
    constexpr Units(units::Dimension dimension) { (dimension.time == 0 ? ofFile : ofSi) = dimension; }
    constexpr Units(units::Dimension inFileUnits, units::Dimension inSi) : ofFile(inFileUnits), ofSi(inSi) {}

    constexpr units::Dimension dimension() const { return ofFile * ofSi; }
    constexpr Units operator*(Units other) const { return {ofFile * other.ofFile, ofSi * other.ofSi}; }
    constexpr Units raised(int n) const { return {units::raised(ofFile, n), units::raised(ofSi, n)}; }
    constexpr Units ofSpan() const {
        Units marked = *this;
        marked.isOfSpan = true;
        return marked;
    }
    constexpr bool operator==(const Units& other) const { return ofFile == other.ofFile && ofSi == other.ofSi; }
};

inline constexpr Units angleUnits = units::angle;
inline constexpr Units radianUnits{units::none, units::angle};
inline constexpr Units newtonUnits{units::none, units::force};

/// The same quantity in a file that has another unit of length.
double convert(double value, Units held, Unit from, Unit to);

namespace units {

inline constexpr double standardGravity = 9.80665;  ///< m/s²

/// How large a unit is, in tenths of a millimetre, newtons, seconds and degrees. It is kept as a fraction, so that the
/// usual conversions are exact.
struct Size {
    Dimension dimension{};
    double above = 1;
    double below = 1;
};

constexpr Size operator*(Size a, Size b) {
    return {a.dimension * b.dimension, a.above * b.above, a.below * b.below};
}
constexpr Size operator*(double count, Size a) {
    return {a.dimension, count * a.above, a.below};
}
constexpr Size operator/(Size a, Size b) {
    return {a.dimension / b.dimension, a.above * b.below, a.below * b.above};
}
constexpr Size raised(Size a, int n) {
    Size result;
    for (int i = 0; i < n || i < -n; ++i) result = n > 0 ? result * a : result / a;
    return result;
}
constexpr Size sizeOf(Unit unit) {
    return {length, tenthsIn(unit)};
}
constexpr Size sizeOf(ForceUnit unit) {
    return {force, newtonsIn(unit)};
}
inline constexpr Size second{time};
inline constexpr Size radian{angle, 180, 3.141592653589793};

/// The units of a file.
struct System {
    Unit length = Unit::Millimetre;
    ForceUnit force = ForceUnit::Newton;
};

Size sizeOf(Units held, System file);

/// The unit as one of another dimension, if it can stand for that. A weight stands for its mass, and an angle in a
/// product, such as a radius times an angle, for its radians.
std::optional<Size> standingFor(Size unit, Dimension wanted);

/// The number times a fraction, which is mostly one unit over another.
constexpr double times(double value, Size fraction) {
    return fraction.above == fraction.below ? value : value * fraction.above / fraction.below;
}

struct NamedUnit {
    std::string name{};  ///< As in "kN·m" and "N/mm^2". Empty for a plain number.
    Size size{};
};

}  // namespace units
}  // namespace gyradius
