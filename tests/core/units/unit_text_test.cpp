#include "core/units/course_units.h"
#include "core/units/unit_text.h"

#include <gtest/gtest.h>
#include <map>

namespace gyradius::test {
namespace {

/// In metres, newtons, seconds and radians.
double inSi(const char* text) {
    const units::Size size = units::parseUnit(text).value().size;
    return units::times(1, size / units::sizeOf({units::none, size.dimension}, {}));
}

std::string shownAs(const units::CourseUnits& course, double value, Units held) {
    const units::Amount amount = course.shown(value, held);
    return testing::PrintToString(static_cast<float>(amount.value)) + " " + amount.unit.name;
}

}  // namespace

/// The factors are those of NIST Special Publication 811, appendix B, to its seven figures.
TEST(UnitTable, HasThePublishedFactors) {
    const std::map<const char*, double> factors{
        {"yd", 0.9144},      {"lb", 4.448222},      {"kip", 4448.222}, {"oz", 0.2780139},      {"kgf", 9.80665},
        {"psi", 6894.757},   {"ksi", 6.894757e6},   {"psf", 47.88026}, {"bar", 1e5},           {"slug", 14.59390},
        {"lbm", 0.4535924},  {"t", 1000},           {"hp", 745.6999},  {"rpm", 0.1047198},     {"deg", 0.01745329},
        {"lb·ft", 1.355818}, {"lb·in", 0.1129848},  {"plf", 14.59390}, {"lbm/ft^3", 16.01846}, {"slug/ft^3", 515.3788},
        {"g/cm^3", 1000},    {"in^4", 4.162314e-7}, {"litre", 1e-3}};
    for (const auto& [text, factor] : factors) EXPECT_NEAR(inSi(text) / factor, 1, 5e-7) << text;
}

TEST(UnitText, ReadsTheUsualSpellings) {
    const std::map<std::string, std::vector<const char*>> spellings{
        {"kN·m", {"kN*m", "kNm", "kN m", "kN.m", "kN-m", "KN.M", "knm", "(kN·m)"}},
        {"kip·ft", {"kip-ft", "k-ft", "kips*ft", "kip feet", "kipft"}},
        {"N/mm^2", {"N/mm²", "N/mm2", "N / mm**2", "N/(mm^2)", "N per mm^2"}},
        {"in^2", {"sq in", "in.^2", "square inches", "IN2"}},
        {"cm^4", {"[CM^4]", "cm⁴", "cm4", "cm^(4)"}},
        {"MPa", {"Mpa", "mpa", "MPA"}},
        {"kg·m^2", {"kgm²", "kg m^2"}},
        {"°", {"deg", "Degrees", "º"}}};
    for (const auto& [name, texts] : spellings) {
        for (const char* text : texts)
            EXPECT_EQ(units::parseUnit(text).value_or(units::WrittenUnit{}).name, name) << text;
    }
    for (const char* text : {"", "furlong", "mm^", "mm^0.5", "kN/", "m^99", "2 m"})
        EXPECT_FALSE(units::parseUnit(text)) << text;
}

TEST(CourseUnits, AreThoseOfTheCourse) {
    const units::CourseUnits metric{{Unit::Millimetre, ForceUnit::Kilonewton}, ForceUnit::Kilonewton};
    EXPECT_EQ(shownAs(metric, 22'500, units::moment), "22.5 kN·m");
    EXPECT_EQ(shownAs(metric, 50, units::moment), "50 N·m");
    EXPECT_EQ(shownAs(metric, 0.1, units::stress), "100 MPa");
    EXPECT_EQ(shownAs(metric, 2e-5, units::stress), "20 kPa");
    EXPECT_EQ(metric.forWorking(units::moment).name, "N·mm");
    const units::CourseUnits customary{{Unit::Inch, ForceUnit::Kip}, ForceUnit::Kip};
    EXPECT_EQ(shownAs(customary, 96, units::moment), "8 kip·ft");
    EXPECT_EQ(shownAs(customary, 0.04, units::stress), "40 psi");
    EXPECT_EQ(shownAs(customary, 24, units::stress), "24 ksi");
    EXPECT_EQ(shownAs(customary, 4448.2216152605, newtonUnits), "1 kip");
}

}  // namespace gyradius::test
