#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

bool warnsOfBurial(const std::string& parts) {
    return hasCode(evaluate(documentOf(parts)).warnings, Code::Buried);
}

std::string barWith(const std::string& members) {
    return R"({"shape": "circle", "r": 10, "at": [100, 50], )" + members + "}";
}

std::string blockWith(const std::string& members, int x = 0, int width = 300) {
    return R"({"shape": "rectangle", "h": 500, "b": )" + std::to_string(width) + R"(, "at": [)" + std::to_string(x) +
           ", 0], " + members + "}";
}

TEST(BuriedParts, WarnOnlyWhereAMaterialIsLost) {
    const std::string steel = barWith(R"("e": 200)");
    const std::string concrete = R"("e": 25)";
    EXPECT_TRUE(warnsOfBurial(steel + "," + blockWith(concrete)));
    EXPECT_TRUE(warnsOfBurial(steel + "," + blockWith(concrete, 0, 100) + "," + blockWith(concrete, 100)));
    EXPECT_TRUE(warnsOfBurial(barWith(R"("density": 7850, "z": 0)") + "," + blockWith(R"("density": 2400)")));
    EXPECT_FALSE(warnsOfBurial(blockWith(concrete) + "," + steel));
    EXPECT_FALSE(warnsOfBurial(steel + "," + blockWith(concrete, 100)));
    EXPECT_FALSE(warnsOfBurial(steel + "," + blockWith(R"("e": 200)")));
    EXPECT_FALSE(warnsOfBurial(barWith(R"("density": 7850, "z": 5)") + "," + blockWith(R"("density": 2400)")));
}

}  // namespace
}  // namespace gyradius::test
