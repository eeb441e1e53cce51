#include "app/text/display.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

std::string shown(double value, int figures = 4) {
    return formatNumber(value, figures).replace(QChar(0x202F), ' ').toStdString();
}

TEST(Display, RoundsToEngineeringNotation) {
    for (const auto& [value, text] : std::map<double, std::string>{{0, "0"},
                                                                   {13828.3, "13 828"},
                                                                   {34245226.8, "34.25 × 10⁶"},
                                                                   {36.6, "36.6"},
                                                                   {36.6001, "36.60"},
                                                                   {-0.0012344, "−0.001234"},
                                                                   {8.3333e-8, "83.33 × 10⁻⁹"},
                                                                   {999999.7, "1.000 × 10⁶"},
                                                                   {9.99996, "10.00"},
                                                                   {5e9, "5 × 10⁹"},
                                                                   {720000, "720 000"}})
        EXPECT_EQ(shown(value), text);
    EXPECT_EQ(shown(54.79329, 6), "54.7933");
}

TEST(Display, FollowsTheLocalesDecimalMarkBothWays) {
    setLanguage("de");
    const Value value = Value::parse("max(1.5, 2)");
    EXPECT_EQ(shown(54.79329), "54,79");
    EXPECT_EQ(editText(value), "max(1,5; 2)");
    EXPECT_EQ(withDecimalPoints(editText(value).toStdString()), value.text());
    setLanguage("en");
}

}  // namespace
}  // namespace gyradius::test
