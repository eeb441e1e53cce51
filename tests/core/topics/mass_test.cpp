#include "core/topics/mass/mass.h"
#include "tests/support/expect_results.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(Mass, FollowsDensitiesThatVary) {
    expectResults(
        R"j("unit": "m", "parts": [{"shape": "circle", "r": 2, "density": "1/sqrt(x^2+y^2)", "thickness": 0.5}, {"shape": "circle", "r": 1, "hole": true}])j",
        {{"mass.total", pi}, {"mass.centre.x", 0}});
    expectResults(
        R"("unit": "cm", "wires": [{"shape": "path", "points": [[0, 0], [100, 0]], "density": "x/50"}], "masses": [{"mass": 1, "at": [0, 30, 4]}])",
        {{"mass.total", 2},
         {"mass.centre.x", 100.0 / 3},
         {"mass.centre.y", 15},
         {"mass.centre.z", 2},
         {"mass.weight", 2 * 9.80665}});
}

TEST(Mass, ALaterSolidReplacesWhatItCovers) {
    expectResults(
        R"("unit": "m", "parts": [{"shape": "rectangle", "b": 2, "h": 1, "density": 1}, {"shape": "rectangle", "b": 2, "h": 1, "at": [1, 0], "density": 3}])",
        {{"mass.total", 7}, {"mass.centre.x", 12.5 / 7}});
}

TEST(Mass, SaysWhatItCannotKnow) {
    EXPECT_EQ(
        evaluate(documentOf(R"({"shape": "circle", "r": 1, "density": 1}, {"shape": "circle", "r": 1, "at": [2, 0]})"))
            .warnings.at(0)
            .name(),
        "density-missing");
    EXPECT_EQ(faultOf(R"("parts": [{"shape": "circle", "r": 1, "density": "x"}])"), "bad-density");
    EXPECT_EQ(
        faultOf(
            R"("parts": [{"shape": "circle", "r": 1}], "supports": {"pin": [0, 1], "roller": [0, -1], "direction": 90})"),
        "supports-unstable");
}

TEST(Mass, RestsOnSupportsAndHangsPlumb) {
    expectResults(
        R"("parts": [{"shape": "triangle", "b": 6, "h": 3}], "supports": {"pin": [0, 0], "roller": [6, 0], "direction": 135})",
        {{"supports.roller", std::numbers::sqrt2 / 3}, {"supports.pin.x", 1.0 / 3}, {"supports.pin.y", 2.0 / 3}});
    EXPECT_NEAR(mass::hangingTurn({0, 0}, {1, -1}), -45, 1e-12);
}

Document blocksWith(const std::string& second) {
    return documentWith(
        R"("unit": "m", "parts": [{"shape": "rectangle", "b": 4, "h": 2, "density": 10, "thickness": 2}, )" + second +
        "]");
}

TEST(Mass, CountsBothOfTwoStackedBlocks) {
    const Document stack =
        blocksWith(R"({"shape": "rectangle", "b": 1, "h": 2, "density": 30, "thickness": 2, "z": 2})");
    EXPECT_NEAR(resultOf(stack, "mass.total"), 160 + 120, 1e-9);
    EXPECT_NEAR(resultOf(stack, "mass.centre.z"), 120 * 2 / 280.0, 1e-12);
}

TEST(Mass, CountsSharedSpaceOnce) {
    const Document peg = blocksWith(R"({"shape": "rectangle", "b": 1, "h": 2, "density": 30, "thickness": 2, "z": 1})");
    EXPECT_NEAR(resultOf(peg, "mass.total"), 160 - 20 + 120, 1e-9);
    EXPECT_NEAR(resultOf(peg, "mass.centre.z"), (120 * 1 - 20 * 0.5) / 260, 1e-12);
}

TEST(Mass, TakesAHoleWithoutAThicknessRightThrough) {
    for (const std::string level : {"", R"(, "z": 0.5)", R"(, "z": 30)"}) {
        const Document pierced = blocksWith(R"({"shape": "rectangle", "b": 1, "h": 2, "hole": true)" + level + "}");
        EXPECT_NEAR(resultOf(pierced, "mass.total"), 160 - 40, 1e-9) << level;
        EXPECT_NEAR(resultOf(pierced, "mass.centre.z"), 0, 1e-12) << level;
    }
}

TEST(Mass, TakesAHoleWithAHeightAndAThicknessForAPocket) {
    const Document pocket =
        blocksWith(R"({"shape": "rectangle", "b": 1, "h": 2, "hole": true, "thickness": 1, "z": 0.5})");
    EXPECT_NEAR(resultOf(pocket, "mass.total"), 160 - 20, 1e-9);
    EXPECT_NEAR(resultOf(pocket, "mass.centre.z"), -20 * 0.5 / 140, 1e-12);
}

}  // namespace
}  // namespace gyradius::test
