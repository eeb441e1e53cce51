#include "core/sizing/sizing.h"
#include "core/support/progress.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(Sizing, MeetsFourConditionsAtOnce) {
    const Document box = documentWith(
        R"("parameters": {"b": 50, "h": 50, "u": 0, "v": 1}, "parts": [{"shape": "rectangle", "b": "b", "h": "h", "at": ["u", "v"]}])");
    const Scope found =
        scopeOf(solved(box, {"b", "h", "u", "v"}, {"area=12", "centroidal.ix=16", "centroid.x=0", "bounds.ymax=-b"}));
    for (const auto& [name, value] : std::map<std::string, double>{{"b", 3}, {"h", 4}, {"u", -1.5}, {"v", -7}})
        EXPECT_NEAR(found.names.at(name), value, 1e-9) << name;
}

TEST(Sizing, SaysWhenThereIsNoSolution) {
    const Document plate =
        documentWith(R"("parameters": {"b": 5}, "parts": [{"shape": "rectangle", "b": "b", "h": 10}])");
    for (const char* condition : {"area=-5", "area=0", "centroidal.kx=1", "area/perimeter=5"})
        EXPECT_EQ(refusalOf([&] { solved(plate, {"b"}, {condition}); }).code, Code::NoSolution) << condition;
    EXPECT_EQ(refusalOf([&] { solved(plate, {"b"}, {"aera=1"}); }).code, Code::UnknownName);
}

TEST(Sizing, ChartsAResultAndCanBeCancelled) {
    const Document disc = documentWith(R"("parameters": {"r": 5}, "parts": [{"shape": "circle", "r": "r"}])");
    const std::vector<Point> points = resultAgainst(disc, "r", "area", {-1, 2}, 4);
    ASSERT_EQ(points.size(), 2U);
    EXPECT_NEAR(points[1].y, 4 * pi, 1e-12);
    Progress progress;
    progress.cancelled = true;
    const ProgressScope scope(progress);
    EXPECT_THROW(solved(disc, {"r"}, {"area=1"}), Cancelled);
}

}  // namespace
}  // namespace gyradius::test
