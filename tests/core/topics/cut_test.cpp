#include "core/files/section/section_file.h"
#include "tests/support/expect_results.h"
#include "tests/support/expect_working.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(ShearCut, GivesQAndTheWidthThatJoinsItsSides) {
    expectResults(R"("parts": [{"shape": "i-section", "d": 10, "b": 6, "tf": 1, "tw": 0.5}], "cut": {"y": 9})",
                  {{"cut.q", 27}, {"cut.width", 0.5}});
    expectResults(R"("parts": [{"shape": "tube", "d": 6, "t": 1}], "cut": {"x": 0})",
                  {{"cut.q", 38.0 / 3}, {"cut.width", 2}});
}

TEST(ShearCut, FollowsTheCentroid) {
    const Document triangle = readSection(writeSection(documentWith(R"("parameters": {"b": 6, "h": 9},
        "parts": [{"shape": "triangle", "b": "b", "h": "h", "at": [5, 7]}], "cut": {"y": "centroid"})")))
                                  .document;
    // What lies above the centroid is the same triangle at two thirds of the size, so Q = 4 b h²/81.
    EXPECT_NEAR(resultOf(triangle, "cut.q"), 24, 1e-12);
    EXPECT_NEAR(resultOf(triangle, "cut.width"), 4, 1e-12);
    EXPECT_NEAR(inLettersAt(triangle, "cut.q", {{"b", 81}, {"h", 2}}), 16, 1e-12);
    expectResults(R"("parts": [{"shape": "circle", "r": 3, "at": [8, 1]}], "cut": {"x": "centroid"})", {{"cut.q", 18}});
}

TEST(ShearCut, StillTakesAParameterCalledCentroid) {
    expectResults(
        R"("parameters": {"centroid": 3}, "parts": [{"shape": "rectangle", "b": 2, "h": 4}], "cut": {"y": "centroid"})",
        {{"cut.q", 3}});
}

}  // namespace
}  // namespace gyradius::test
