#include "core/files/dxf/measure.h"

#include "core/support/number_text.h"

namespace gyradius::dxf {
namespace {

/// A dimension's length factor outside these limits is a fault in the file, and no drawing's scale.
constexpr double leastLengthFactor = 1e-6;
constexpr double greatestLengthFactor = 1e6;
/// Relative. A factor that converts units may have been typed to three or four figures.
constexpr double conversionSlack = 1e-3;

struct DrawingUnit {
    Unit unit;
    double size;
};

/// A unit that we do not have is scaled to a near one.
std::optional<DrawingUnit> unitOf(int code) {
    using enum Unit;
    constexpr double survey = 1200.0 / 3937 / 0.3048;
    const std::map<int, DrawingUnit> units{
        {1, {Inch, 1}},           {2, {Foot, 1}},         {3, {Foot, 5280}},        {4, {Millimetre, 1}},
        {5, {Centimetre, 1}},     {6, {Metre, 1}},        {7, {Metre, 1000}},       {8, {Inch, 1e-6}},
        {9, {Inch, 1e-3}},        {10, {Foot, 3}},        {11, {Millimetre, 1e-7}}, {12, {Millimetre, 1e-6}},
        {13, {Millimetre, 1e-3}}, {14, {Centimetre, 10}}, {15, {Metre, 10}},        {16, {Metre, 100}},
        {21, {Foot, survey}},     {22, {Inch, survey}},   {23, {Foot, 3 * survey}}, {24, {Foot, 5280 * survey}}};
    const auto found = units.find(code);
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

/// That of most dimensions, or else the header's. A negative one holds only on a layout.
double lengthFactorOf(const Drawing& drawing, const Content& content) {
    const auto usual =
        std::ranges::max_element(content.lengthFactors, {}, [](const auto& entry) { return entry.second; });
    const double factor = usual != content.lengthFactors.end() ? usual->first : drawing.lengthFactor;
    return factor > leastLengthFactor && factor < greatestLengthFactor ? factor : 1;
}

/// A factor may only show the lengths in another unit. Tenths are left to be scales, which they more often are.
bool onlyConverts(double factor, Unit unit) {
    return std::ranges::any_of(allUnits, [&](Unit other) {
        const double ratio = convertLength(1, unit, other);
        return std::abs(factor / ratio - 1) < conversionSlack &&
               !(unit == Unit::Millimetre && other == Unit::Centimetre);
    });
}

/// Templates set the unit, and few people look at it. Nothing if a section of that size is usual.
std::optional<Unit> likelierUnit(DrawingUnit own, double size) {
    const double metres = convertLength(size * own.size, own.unit, Unit::Metre);
    if (own.unit == Unit::Millimetre && own.size == 1) {
        if (size >= 3) return std::nullopt;
        return size >= 0.5 ? Unit::Inch : Unit::Metre;
    }
    // A bridge's deck may be that wide, so at first it is only doubted.
    if (metres > 0.003 && metres < 9) return std::nullopt;
    return metres >= (own.unit == Unit::Inch ? 9 : 19.5) ? Unit::Millimetre : own.unit;
}

}  // namespace

void measure(Import& import, const Drawing& drawing, const Content& content, double size,
             const ImportOptions& options) {
    const std::optional<DrawingUnit> own = unitOf(drawing.unitCode);
    if (own) std::tie(import.unit, import.unitSize) = std::pair(own->unit, own->size);
    else import.warnings.push_back({Code::UnitAssumed});
    if (isOurs(drawing)) return;

    if (const double factor = lengthFactorOf(drawing, content);
        std::abs(factor - 1) > tolerances::sameValue &&
        !(own && onlyConverts(factor, options.unit.value_or(own->unit)))) {
        import.scale = factor;
        import.warnings.push_back({Code::DoubtScale, { numberText(factor, 6) }});
    }
    size *= options.scale.value_or(import.scale);
    const std::optional<Unit> likelier = own && size > 0 ? likelierUnit(*own, size) : std::nullopt;
    if (!likelier) return;
    import.warnings.push_back({Code::DoubtUnit,
                               { numberText(size * own->size, 4) + " " + std::string(nameOf(own->unit)),
                                 std::string(nameOf(*likelier)) }});
    if (*likelier != own->unit) std::tie(import.unit, import.unitSize) = std::pair(*likelier, 1);
}

}  // namespace gyradius::dxf
