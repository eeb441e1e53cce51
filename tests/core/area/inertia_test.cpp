#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(Principal, AngleFollowsTheConvention) {
    EXPECT_EQ(
        resultOf(documentOf(R"({"shape": "rectangle", "b": 5, "h": 1, "at": [1234.567, -0.1]})"), "principal.angle"),
        90);
    EXPECT_NEAR(resultOf(documentOf(R"({"shape": "rectangle", "b": 1, "h": 5, "rotation": 100})"), "principal.angle"),
                -80, 1e-10);
    const Results heptagon =
        evaluate(documentOf(R"({"shape": "regular-polygon", "n": 7, "r": 3, "rotation": 11, "at": [400, 9]})"));
    EXPECT_TRUE(heptagon.area.value().principal.everyAxis);
    EXPECT_EQ(heptagon.area.value().principal.angle, 0);
}

}  // namespace
}  // namespace gyradius::test
