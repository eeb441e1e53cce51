#include "core/units/unit_table.h"

#include "core/support/text.h"

#include <map>

namespace gyradius::units {
namespace {

constexpr Size millimetre = sizeOf(Unit::Millimetre);
constexpr Size metre = sizeOf(Unit::Metre);
constexpr Size inch = sizeOf(Unit::Inch);
constexpr Size foot = sizeOf(Unit::Foot);
constexpr Size newton = sizeOf(ForceUnit::Newton);
constexpr Size pound = sizeOf(ForceUnit::Pound);
constexpr Size kip = sizeOf(ForceUnit::Kip);
constexpr Size kilogram = newton * second * second / metre;
constexpr Size pascals = newton / raised(metre, 2);
constexpr Size watt = newton * metre / second;
constexpr Size turn{angle, 360};
constexpr Size thousandth{none, 1, 1000};

/// Of two names that differ only in their capitals, the one that students mean stands first.
constexpr auto table = std::to_array<TableUnit>({
    {"mm", millimetre, " millimetre millimetres millimeter millimeters "},
    {"cm", sizeOf(Unit::Centimetre), " centimetre centimetres centimeter centimeters "},
    {"dm", 100 * millimetre},
    {"m", metre, " metre metres meter meters "},
    {"km", 1000 * metre},
    {"µm", thousandth* millimetre, " μm um "},
    {"in", inch, " \" ″ inch inches "},
    {"ft", foot, " ' ′ foot feet "},
    {"yd", 3 * foot, " yard yards "},
    {"litre", raised(100 * millimetre, 3), " litres liter liters "},

    {"N", newton, " newton newtons ", ForceUnit::Newton},
    {"daN", 10 * newton, {}, ForceUnit::Newton},
    {"kN", 1e3 * newton, " kilonewton kilonewtons ", ForceUnit::Kilonewton},
    {"MN", 1e6 * newton, {}, ForceUnit::Kilonewton},
    {"mN", thousandth* newton, {}, ForceUnit::Newton},
    {"kgf", standardGravity* newton},
    {"lb", pound, " lbf lbs pound pounds ", ForceUnit::Pound},
    {"oz", Size{none, 1, 16} * pound, " ounce ounces ", ForceUnit::Pound},
    {"kip", kip, " kips k ", ForceUnit::Kip},
    {"plf", pound / foot, {}, ForceUnit::Pound},
    {"klf", kip / foot, {}, ForceUnit::Kip},
    {"pcf", pound / raised(foot, 3), {}, ForceUnit::Pound},

    {"Pa", pascals},
    {"kPa", 1e3 * pascals},
    {"bar", 1e5 * pascals},
    {"MPa", 1e6 * pascals},
    {"GPa", 1e9 * pascals},
    {"psi", pound / raised(inch, 2), {}, ForceUnit::Pound},
    {"ksi", kip / raised(inch, 2), {}, ForceUnit::Kip},
    {"Msi", 1e3 * kip / raised(inch, 2), {}, ForceUnit::Kip},
    {"psf", pound / raised(foot, 2), {}, ForceUnit::Pound},
    {"ksf", kip / raised(foot, 2), {}, ForceUnit::Kip},

    {"kg", kilogram, " kilogram kilograms "},
    {"g", thousandth* kilogram, " gram grams "},
    {"t", 1e3 * kilogram, " Mg tonne tonnes "},
    {"mg", thousandth* thousandth* kilogram},
    {"lbm", 0.45359237 * kilogram, {}, ForceUnit::Pound},
    {"slug", pound* second* second / foot, " slugs ", ForceUnit::Pound},

    {"°", {angle}, " º deg degree degrees Grad grados "},
    {"rad", radian, " radian radians "},
    {"rev", turn, " revolution revolutions "},
    {"s", second, " sec second seconds "},
    {"min", 60 * second, " minute minutes "},
    {"rpm", turn / (60 * second)},
    {"Hz", turn / second},  // A shaft at 1 Hz turns once a second.

    {"J", newton* metre},
    {"kJ", 1e3 * newton* metre},
    {"W", watt, " watt watts "},
    {"kW", 1e3 * watt},
    {"MW", 1e6 * watt},
    {"hp", 550 * pound* foot / second, {}, ForceUnit::Pound},
    {"%", {none, 1, 100}},
});

using Index = std::map<std::string, const TableUnit*, std::less<>>;

Index indexOfSpellings(bool inLowerCase) {
    Index index;
    for (const TableUnit& unit : table) {
        const auto add = [&](std::string_view word) {
            index.emplace(inLowerCase ? lowerCase(word) : std::string(word), &unit);
        };
        add(unit.name);
        for (std::size_t at = 1; at < unit.spellings.size(); at = unit.spellings.find(' ', at) + 1)
            add(unit.spellings.substr(at, unit.spellings.find(' ', at) - at));
    }
    return index;
}

const TableUnit* unitIn(const Index& index, std::string_view word) {
    const auto found = index.find(word);
    return found == index.end() ? nullptr : found->second;
}

}  // namespace

const TableUnit* tableUnit(std::string_view word) {
    static const Index index = indexOfSpellings(false);
    return unitIn(index, word);
}

const TableUnit* tableUnitInAnyCase(std::string_view word) {
    static const Index index = indexOfSpellings(true);
    const TableUnit* exact = tableUnit(word);
    return exact != nullptr ? exact : unitIn(index, lowerCase(word));
}

}  // namespace gyradius::units
