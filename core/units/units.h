#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace gyradius {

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
constexpr double convertLength(double value, Unit from, Unit to) {
    constexpr std::array<double, 5> tenths{10, 100, 10000, 254, 3048};
    return from == to ? value : value * tenths[static_cast<std::size_t>(from)] / tenths[static_cast<std::size_t>(to)];
}

enum class ForceUnit { Newton, Kilonewton, Pound, Kip };

inline constexpr std::array allForceUnits{ForceUnit::Newton, ForceUnit::Kilonewton, ForceUnit::Pound, ForceUnit::Kip};

constexpr std::string_view nameOf(ForceUnit unit) {
    return std::array<std::string_view, 4>{"N", "kN", "lbf", "kip"}[static_cast<std::size_t>(unit)];
}

constexpr double newtonsIn(ForceUnit unit) {
    return std::array<double, 4>{1, 1000, 4.4482216152605, 4448.2216152605}[static_cast<std::size_t>(unit)];
}

}  // namespace gyradius
