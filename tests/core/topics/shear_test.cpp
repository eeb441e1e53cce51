#include "core/topics/bending/shear.h"
#include "tests/support/expect_results.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(Shear, ACircleHasFourThirdsOfTheMean) {
    expectResults(R"("parts": [{"shape": "circle", "r": 10, "at": [3, 7]}], "loads": {"vy": -900})",
                  {{"shear.max", 4 * 900 / (300 * pi)}, {"shear.level", 7}});
}

TEST(Shear, ADiamondHasItsGreatestOffTheCentroid) {
    // 9/8 of the mean, an eighth of the depth from the middle.
    const Document diamond = documentWith(
        R"("parts": [{"shape": "polygon", "points": [[0, -8], [8, 0], [0, 8], [-8, 0]]}], "loads": {"vy": 128})");
    EXPECT_NEAR(resultOf(diamond, "shear.max"), 9.0 / 8, 1e-12);
    EXPECT_NEAR(std::abs(resultOf(diamond, "shear.level")), 2, 1e-9);
}

TEST(Shear, ACrossHasItsGreatestWhereTheStemMeetsTheBar) {
    const double inertia = (10.0 * 100 * 100 * 100 + 90.0 * 20 * 20 * 20) / 12;
    const Document cross = documentWith(
        R"("parts": [{"shape": "rectangle", "b": 10, "h": 40, "at": [-5, 10]}, {"shape": "rectangle", "b": 10, "h": 40, "at": [-5, -50]},
        {"shape": "rectangle", "b": 100, "h": 20, "at": [-50, -10]}], "loads": {"vy": 1000})");
    EXPECT_NEAR(resultOf(cross, "shear.max"), 1000 * 400 * 30 / inertia / 10, 1e-12);
    EXPECT_NEAR(std::abs(resultOf(cross, "shear.level")), 10, 1e-9);
}

TEST(Shear, ALevelForceIsCutUpright) {
    expectResults(R"("parts": [{"shape": "rectangle", "b": 40, "h": 10}], "loads": {"vx": 800}, "cut": {"x": 30})",
                  {{"shear.max", 3}, {"shear.level", 20}, {"cut.stress", 2.25}, {"cut.flow", 22.5}});
}

TEST(Shear, TheFlowInAnUnsymmetricSectionAddsUpToTheForce) {
    // The flow is quadratic along each leg, so Simpson's rule is exact.
    const auto flow = [](const std::string& axis, double level) {
        return resultOf(
            documentWith(
                R"("parts": [{"shape": "angle", "d": 100, "b": 60, "t": 10}], "loads": {"vy": 500}, "cut": {")" + axis +
                "\": " + std::to_string(level) + "}"),
            "cut.flow");
    };
    const auto total = [&](const std::string& axis, double end) {
        return 10.0 / 6 * (4 * flow(axis, 5) + flow(axis, 10)) +
               (end - 10) / 6 * (flow(axis, 10) + 4 * flow(axis, (10 + end) / 2));
    };
    EXPECT_NEAR(total("y", 100), 500, 1e-9);
    EXPECT_NEAR(total("x", 60), 0, 1e-9);
}

TEST(Shear, AStifferPartCarriesMoreFlow) {
    // Two 10 × 10 squares with n = 3 above: the centroid is at 12.5, and I = 4 × 833.3 + 100 × 7.5² + 300 × 2.5².
    expectResults(
        R"("parts": [{"shape": "rectangle", "b": 10, "h": 10, "e": 1}, {"shape": "rectangle", "b": 10, "h": 10, "at": [0, 10], "e": 3}],
        "loads": {"vy": 100}, "cut": {"y": 10})",
        {{"cut.flow", 100 * 750 / (40000.0 / 12 + 7500)}});
}

TEST(Shear, PiecesThatAreNotJoinedGetNoStress) {
    const Results results = evaluate(documentWith(
        R"("parts": [{"shape": "rectangle", "b": 10, "h": 10}, {"shape": "rectangle", "b": 10, "h": 10, "at": [0, 20]}], "loads": {"vy": 100})"));
    EXPECT_FALSE(results.answers.has<bending::Shear>());
    EXPECT_EQ(results.warnings.back().name(), bending::words::shearUnjoined.name);
}

/// The sweep carries the flow from level to level. A cut integrates all that lies beyond it afresh.
TEST(Shear, TheDiagramOfASpikyCompositeAgreesWithCutsThroughIt) {
    std::string points;
    for (int i = 0; i < 120; ++i) {
        const Point p = direction(3 * i + 1.3) * (i % 2 == 0 ? 100 : 130 + i % 7);
        points +=
            (i > 0 ? ",[" : "[") + std::to_string(p.x) + "," + std::to_string(p.y) + (i % 9 == 0 ? ",0.005]" : "]");
    }
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const Results results =
            evaluate(documentWith(R"("parts": [{"shape": "polygon", "e": 10, "points": [)" + points +
                                  R"(]}, {"shape": "circle", "r": 20, "at": [30, 40], "e": 70},
            {"shape": "ellipse", "a": 30, "b": 12, "at": [-35, -20], "rotation": 25, "hole": true}], "loads": {")" +
                                  (axis == Axis::X ? "vx" : "vy") + R"(": 5000})"));
        const auto& shear = results.answers.get<bending::Shear>();
        ASSERT_GT(shear.diagram.size(), 500U);
        std::size_t agreeing = 0;
        for (const Point sample : shear.diagram) {
            const double level = sample.y - along(results.region.origin, axis);
            double width = 0;
            for (const Chord& chord : chordsAt(results.region.overlay.boundary, axis, level, 0, OnEdge::EitherSide))
                width += chord.high - chord.low;
            agreeing += std::abs(sample.x * width - shear.flowAt(results, axis, level)) < 1e-5 ? 1 : 0;
            EXPECT_LE(std::abs(sample.x), shear.greatest * (1 + 1e-9));
        }
        EXPECT_EQ(agreeing, shear.diagram.size());
    }
}

}  // namespace
}  // namespace gyradius::test
