#include "core/geometry/slicing.h"
#include "core/topics/bending/eccentric.h"
#include "tests/support/expect_results.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(Bending, FindsExtremesOnCurvedEdges) {
    // On an ellipse, the largest of p x + q y is the length of (p a, q b).
    const double peak = std::hypot(3 * 100 / (pi * 27 * 2 / 4), 2 * 50 / (pi * 3 * 8 / 4));
    expectResults(R"("parts": [{"shape": "ellipse", "a": 3, "b": 2, "at": [7, 1]}], "loads": {"mx": 50, "my": 100})",
                  {{"stress.max", peak}, {"stress.min", -peak}});
}

TEST(Bending, OfAnUnsymmetricSectionBalancesItsLoads) {
    const Results results = evaluate(documentWith(
        R"("parts": [{"shape": "angle", "d": 15, "b": 9, "t": 1, "r": 1}], "loads": {"n": 7, "mx": 300, "my": -110})"));
    const bending::Stress& stress = results.answers.get<bending::Stress>();
    const Moments sums =
        weightedMoments(monotone(results.layout.parts[0].worldOutline()), [&](Point p) { return 100 + stress.at(p); })
            .value() +
        momentsOf(results.layout.parts[0].worldOutline()) * -100;
    const Moments central = sums.under(Frame::shift(-stress.centroid));
    EXPECT_NEAR(static_cast<double>(central.area), 7, 1e-7);
    EXPECT_NEAR(static_cast<double>(central.y), 300, 1e-6);
    EXPECT_NEAR(static_cast<double>(central.x), 110, 1e-6);
}

TEST(Bending, GivesModuliAndComposites) {
    expectResults(R"("parts": [{"shape": "triangle", "b": 6, "h": 3, "c": 3}])",
                  {{"elastic.top", 2.25},
                   {"elastic.bottom", 4.5},
                   {"plastic.y", 3 - 3 / std::numbers::sqrt2},
                   {"plastic.zx", 9 * (2 - std::numbers::sqrt2)}});
    expectResults(
        R"("parts": [{"shape": "rectangle", "b": 2, "h": 1}, {"shape": "rectangle", "b": 2, "h": 1, "at": [0, 5]}])",
        {{"plastic.y", 3}, {"plastic.zx", 10}});
    expectResults(
        R"("parts": [{"shape": "rectangle", "b": 1, "h": 1, "e": 1}, {"shape": "rectangle", "b": 1, "h": 1, "at": [0, 1], "e": 3}], "loads": {"n": 8})",
        {{"transformed.centroid.y", 1.25}, {"stress.max", 6}, {"stress.min", 2}});
}

TEST(Bending, TheKernOfARectangleIsItsMiddleThird) {
    const Results results = evaluate(documentOf(R"({"shape": "rectangle", "b": 6, "h": 12})"));
    const std::vector<Point> kern = bending::kernOf(results.region, results.area.value());
    ASSERT_EQ(kern.size(), 4U);
    for (const Point p : kern) EXPECT_NEAR(std::abs(p.x - 3) + std::abs(p.y - 6) / 2, 1, 1e-12);
}

}  // namespace
}  // namespace gyradius::test
