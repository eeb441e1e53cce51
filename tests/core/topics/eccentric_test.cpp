#include "core/edits/document_edits.h"
#include "core/files/section/section_file.h"
#include "core/topics/bending/eccentric.h"
#include "tests/support/expect_results.h"
#include "tests/support/expect_working.h"

namespace gyradius::test {
namespace {

using bending::KernSide;

constexpr const char* shortColumn =
    R"("parts": [{"shape": "rectangle", "b": 60, "h": 120}], "loads": {"n": -7200, "n_at": [30, 100]})";

TEST(EccentricForce, AddsTheCoupleOfItsEccentricity) {
    // σ = N/A (1 ± 6e/h), and the stress vanishes k²/e from the centroid.
    expectResults(shortColumn, {{"stress.min", -3},
                                {"stress.max", 1},
                                {"stress.eccentricity.x", 0},
                                {"stress.eccentricity.y", 40},
                                {"stress.neutral_axis", 0},
                                {"stress.neutral_distance", 30}});
    expectResults(
        R"("parts": [{"shape": "rectangle", "b": 60, "h": 120}], "loads": {"n": 7200, "n_at": [60, 0], "probes": [[60, 0], [0, 0]]})",
        {{"stress.at.0", 7}, {"stress.at.1", 1}, {"stress.min", -5}});
}

TEST(EccentricForce, IsCancelledByAnEqualAndOppositeMoment) {
    expectResults(
        R"("parts": [{"shape": "angle", "d": 9, "b": 6, "t": 1}], "loads": {"n": 14, "n_at": [0, 0], "mx": "14*43/14", "my": "-14*22/14"})",
        {{"stress.max", 1}, {"stress.min", 1}});
}

TEST(EccentricForce, IsMeasuredFromTheCentroidOfTheTransformedSection) {
    expectResults(
        R"("parts": [{"shape": "rectangle", "b": 1, "h": 1, "e": 1}, {"shape": "rectangle", "b": 1, "h": 1, "at": [0, 1], "e": 3}], "loads": {"n": 8, "n_at": [0.5, 1.25]})",
        {{"stress.eccentricity.y", 0}, {"stress.max", 6}, {"stress.min", 2}});
}

TEST(EccentricForce, TheKernOfACircleHasAQuarterOfItsRadius) {
    const Results results = evaluate(documentOf(R"({"shape": "circle", "r": 8, "at": [3, 1]})"));
    const auto sideAt = [&](double radius) {
        return bending::sideOfKern(results, Point{3, 1} + direction(37) * radius);
    };
    EXPECT_EQ(sideAt(1.999), KernSide::Inside);
    EXPECT_EQ(sideAt(2), KernSide::OnEdge);
    EXPECT_EQ(sideAt(2.001), KernSide::Outside);
}

TEST(EccentricForce, OnEachCornerOfACompositeKernLeavesAnEdgeUnstressed) {
    const Results results = evaluate(documentOf(
        R"({"shape": "rectangle", "b": 10, "h": 90, "e": 10}, {"shape": "rectangle", "b": 70, "h": 10, "at": [0, 90], "e": 200})"));
    const std::vector<Point> kern = bending::kernOf(results);
    ASSERT_EQ(kern.size(), 5U);
    for (const Point corner : kern) EXPECT_EQ(bending::sideOfKern(results, corner), KernSide::OnEdge);
}

TEST(EccentricForce, IsSavedAndFollowsTheUnitAndTheOrigin) {
    Document document = readSection(writeSection(documentWith(shortColumn))).document;
    moveOrigin(document, {7, 11});
    convertUnit(document, Unit::Centimetre);
    EXPECT_NEAR(resultOf(document, "stress.eccentricity.y"), 4, 1e-12);
    EXPECT_NEAR(resultOf(document, "stress.min"), -300, 1e-9);
}

TEST(EccentricForce, IsWorkedInNumbersAndInLetters) {
    expectWorkedByHand(documentWith(shortColumn), {"stress.max", "stress.min", "stress.neutral_distance"});
    expectWorkedByHand(
        documentWith(
            R"("parts": [{"shape": "angle", "d": 9, "b": 6, "t": 1}], "loads": {"n": 14, "n_at": [0, 9], "my": 5})"),
        {"stress.max", "stress.min", "stress.neutral_distance", "stress.neutral_axis"});
    const Document lettered = documentWith(R"("parameters": {"b": 60, "h": 120, "P": 900, "a": 40},
        "parts": [{"shape": "rectangle", "b": "b", "h": "h"}], "loads": {"n": "P", "n_at": ["b/2", "h/2 + a"]})");
    EXPECT_NEAR(inLettersAt(lettered, "stress.max", {{"b", 2}, {"h", 3}, {"P", 6}, {"a", 1}}), 3, 1e-12);
}

TEST(EccentricForce, HasItsSlips) {
    const Document column = documentWith(
        R"("parts": [{"shape": "rectangle", "b": 60, "h": 120}], "loads": {"n": -7200, "n_at": [30, 105]})");
    EXPECT_EQ(slipBehind(column, "stress.min", "3.25 MPa (C)"), "correct");
    EXPECT_EQ(slipBehind(column, "stress.min", "-1.000"), "eccentricity-omitted");
    EXPECT_EQ(slipBehind(column, "stress.min", "-2.25"), "axial-omitted");
    EXPECT_EQ(slipBehind(column, "stress.min", "-6.25"), "eccentricity-from-edge");
}

}  // namespace
}  // namespace gyradius::test
