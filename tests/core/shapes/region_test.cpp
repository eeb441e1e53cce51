#include "core/edits/document_edits.h"
#include "core/edits/placing.h"
#include "core/edits/settle.h"
#include "core/files/section/section_file.h"
#include "core/problems/variants.h"
#include "tests/support/regions.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

struct KnownRegion {
    const char* equations;
    const char* inside;
    double area;
};

void expectAreas(std::initializer_list<KnownRegion> regions, double accuracy = 1e-12) {
    for (const auto& [equations, inside, area] : regions)
        EXPECT_NEAR(resultOf(regionWith(equations, inside), "area") / area, 1, accuracy) << equations;
}

Code faultOfRegion(const std::string& equations, const std::string& inside) {
    return refusalOf([&] { evaluate(regionWith(equations, inside)); }).code;
}

TEST(RegionShape, TakesEveryBranch) {
    expectAreas({{"y^2 = 4x; y = 2x - 4", "1, 0", 9},
                 {"y^2 = x^3; x = 1", "0.8, 0", 0.8},
                 {"y^3 = x^2; y = 1", "0, 0.5", 0.8},
                 {"x^2 = 4; y^2 = 1", "0, 0", 8},
                 {"xy = 0; x + y = 1", "0.2, 0.2", 0.5},
                 {"xy = x; x + y = 3", "0.2, 1.5", 2},
                 {"abs(x) + abs(y) = 2", "0, 0", 8},
                 {"y^2 = (x - 0.1)^2 (1.1 - x)", "0.5, 0", 8 / 15.0},
                 {"sqrt(x) + sqrt(y) = 2; x = 0; y = 0", "0.1, 0.1", 8 / 3.0},
                 {"x^4 + y^4 = 1", "0, 0", 4 * std::pow(std::tgamma(1.25), 2) / std::tgamma(1.5)}});
}

TEST(RegionShape, TakesTheFaceRoundThePoint) {
    expectAreas({{"y = x^3; y = 4x; x = 1", "0.5, 1", 1.75},
                 {"y = x^3; y = 4x; x = 1", "1.5, 5", 2.25},
                 {"y = x^3; y = 4x; x = 1", "-1, -2", 4}});
}

TEST(RegionShape, FollowsConicsAndOtherFunctions) {
    expectAreas({{"x^2/9 + y^2/4 = 1; x/3 + y/2 = 1", "2, 1", 1.5 * pi - 3},
                 {"x^2 + xy + y^2 = 3", "0, 1", 2 * std::sqrt(3) * pi},
                 {"x^2 - y^2 = 1; x = 2", "1.5, 0", 2 * std::sqrt(3) - std::acosh(2)},
                 {"xy = 4; x + y = -5", "-2.4, -2.4", 7.5 - 4 * std::log(4)},
                 {"x^2 - 2xy + y^2 = x + y; x + y = 2", "0.5, 0.5", 4 * std::sqrt(2) / 3},
                 {"x = 4y - y^2; x = 0", "1, 2", 32 / 3.0},
                 {"y = sin(x); y = cos(x)", "2, 0.1", 2 * std::sqrt(2)},
                 {"y = ln(x); y = 0; x = 0; y = 1", "0.5, 0.5", std::exp(1) - 1},
                 {"y = tan(x); y = 1; x = 0", "0.1, 0.5", pi / 4 - std::log(2) / 2},
                 {"y = 1/x^2; y = 4; y = 0; x = 1; x = -1", "0, 1", 6},
                 {"y = exp(-x^2); y = 0; x = 10; x = -10", "0, 0.5", std::sqrt(pi)}});
}

TEST(RegionShape, IsClosedByCurvesThatOnlyTouch) {
    expectAreas(
        {{"y = x^2; y = 2x - 1; y = 0", "0.5, 0.1", 1 / 12.0},
         {"y = x^3; y = x^2", "0.5, 0.2", 1 / 12.0},
         {"y = sin(x); y = 1", "4, 0", 2 * pi},
         {"x^2 + y^2 = 4; x = 2; y = 2", "1.9, 1.9", 4 - pi},
         {"y = x^2; x^2 + (y - 1/2)^2 = 1/4; y = 1", "0.6, 0.9", 2 / 3.0 - pi / 8},
         {"x^2 + y^2 = 1; (x - 2)^2 + y^2 = 1; (x - 1)^2 + (y - sqrt(3))^2 = 1", "1, 0.5", std::sqrt(3) - pi / 2}});
}

TEST(RegionShape, HasHolesButNoLooseEnds) {
    expectAreas({{"x^2 + y^2 = 25; x^2 + y^2 = 9", "4, 0", 16 * pi},
                 {"x^2 + y^2 = 25; (x - 1.2)^2 + (y - 1.6)^2 = 9", "-4, 0", 16 * pi},
                 {"x^2 + y^2 = 100; (x - 3)^2 + y^2 = 1; (x + 3)^2 + y^2 = 4; (x + 3)^2 + y^2 = 1", "0, 5", 95 * pi},
                 {"y = x^2; y = x^2; y = 1; 2y = 2", "0, 0.5", 4 / 3.0}});
    // The root ends within the square.
    EXPECT_NEAR(resultOf(regionWith("y = sqrt(x); x^2 = 4; y^2 = 1", "1, -0.5"), "perimeter"), 12, 1e-12);
}

TEST(RegionShape, IsFoundAtAnySizeAndPlace) {
    expectAreas({{"y^2 = 4e-6 x; y = 2x - 4e-6", "1e-6, 0", 9e-12},
                 {"y^2 = 4e9 x; y = 2x - 4e9", "1e9, 0", 9e18},
                 {"y^2 = 4x; y = 2x - 4", "1e-6, 0", 9},
                 {"y = x(1000 - x)/1e6; y = 0", "500, 0.1", 1000 / 6.0}});
    expectAreas({{"(x - 1e6)^2 + (y - 2e6)^2 = 25; x = 1000003", "1000004, 2e6", 25 * std::acos(0.6) - 12},
                 {"(y - 5e4)^2 = 4(x - 1e5); y - 5e4 = 2(x - 1e5) - 4", "100001, 5e4", 9},
                 {"y = sin(x); y = 0", "3143, 0.2", 2}},
                1e-10);
}

TEST(RegionShape, HasTrueLinesAndArcs) {
    for (const char* equations :
         {"x^2 + y^2 = 25; x = 3", "y = sqrt(25 - x^2); y = 0; x = 3", "x^2 + y^2 = 8x; y = x"}) {
        const Outline outline = layOut(regionWith(equations, "4, 1")).parts[0].outline;
        EXPECT_TRUE(std::ranges::none_of(outline, [](const Curve& curve) { return curve.span != nullptr; }))
            << equations;
    }
    const PlacedPart cap = layOut(regionWith("x^2 + y^2 = 25; x = 3", "4, 0")).parts[0];
    EXPECT_EQ(cap.keyPoint(1), (Point{3, 4}));
    EXPECT_EQ(cap.keyPoint(2), (Point{3, -4}));
}

TEST(RegionShape, IsNotClosedByAnAsymptote) {
    for (const char* equations : {"y = 1/x^2; y = 0; x = 1", "y = exp(-x); y = 0; x = 0", "y = exp(-x^2); y = 0"})
        EXPECT_EQ(faultOfRegion(equations, "1.1, 0.1"), Code::PointNotEnclosed) << equations;
    EXPECT_EQ(faultOfRegion("y = ln(x); x = 0; y = 0", "0.1, -0.1"), Code::PointNotEnclosed);
    EXPECT_EQ(refusalOf([] { evaluate(regionWith("y = exp(-x) (2 + sin(x)); y = 0; x = 0", "1, 0.1")); }).name(),
              "point-not-enclosed");
}

TEST(RegionShape, NamesWhatIsWrong) {
    EXPECT_EQ(faultOfRegion("y = x^2; y = -1", "0, 1"), Code::PointNotEnclosed);
    EXPECT_EQ(faultOfRegion("y = sin(x); y = 0", "1, 2"), Code::PointNotEnclosedNearby);
    EXPECT_EQ(faultOfRegion("x^2 + y^2 = 25", "3, 4"), Code::PointOnCurve);
    EXPECT_EQ(faultOfRegion("x^3 + y^3 = 3xy", "1, 1"), Code::CannotSolveCurve);
    EXPECT_EQ(faultOfRegion("x^2", "1, 1"), Code::NotACurve);
    EXPECT_EQ(faultOfRegion("2 = 3", "1, 1"), Code::NotACurve);
    EXPECT_EQ(faultOfRegion("y = kx", "1, 1"), Code::UnknownName);
    EXPECT_EQ(faultOfRegion("y = x/0", "1, 1"), Code::NotFinite);
    std::string many = "y = 0";
    for (int i = 0; i < 32; ++i) many += "; x = " + std::to_string(i);
    EXPECT_EQ(faultOfRegion(many, "0.5, 1"), Code::TooManyCurves);
}

TEST(RegionShape, IsEditedLikeAnyPart) {
    // A = 9a², with the centroid at (8a/5, a).
    Document document = regionWith("y^2 = 4ax; y = 2x - 4a", R"("a", 0)", R"("parameters": {"a": 10},)");
    settle(document);
    renameParameter(document, "a", "p");
    mirrorParts(document, layOut(document), {1}, {}, Axis::X);
    rotateParts(document, layOut(document), {1}, {}, 90);
    moveParts(document, layOut(document), {1}, {100, 0});
    convertUnit(document, Unit::Centimetre);
    const Document saved = readSection(writeSection(document)).document;
    EXPECT_EQ(writeSection(saved), writeSection(document));
    EXPECT_NEAR(resultOf(saved, "area"), 9, 1e-11);
    EXPECT_NEAR(resultOf(saved, "centroid.x"), 9, 1e-11);
    EXPECT_NEAR(resultOf(saved, "centroid.y"), -1.6, 1e-11);
    const double doubled = 2 * scopeOf(saved).names.at("p");
    EXPECT_NEAR(resultOf(withParameters(saved, {{"p", doubled}}), "area"), 36, 1e-11);
}

TEST(RegionShape, KeepsItsFaceInEveryVariant) {
    // Below a = 2.5 the point lies on the other side of the line x = a.
    Variants variants(regionWith("y = x; y = 0; x = a; x = 10", "2.5, 1", R"("parameters": {"a": 4}, "find": ["area"],
        "problem": {"vary": {"a": [1, 2, 3, 4, 5]}},)"),
                      1);
    ASSERT_EQ(variants.findUpTo(5), 3U);
    for (std::size_t i = 1; i <= 3; ++i)
        EXPECT_NEAR(resultOf(variants.documentOf(i), "area"), std::pow(variants[i][0].value.number(), 2) / 2, 1e-12);
}

TEST(BetweenCurves, WarnsOfALeftOutBranchThatBoundsTheArea) {
    const auto doubts = [](const std::string& members) {
        return hasCode(evaluate(documentOf(R"({"shape": "between-curves", )" + members + "}")).warnings,
                       Code::DoubtBranch);
    };
    EXPECT_TRUE(doubts(R"("upper": "y^2 = 4x", "lower": "y = 2x - 4", "from": 0, "to": 4)"));
    EXPECT_TRUE(doubts(R"("upper": "y^2 = 4x", "lower": "y = 2x - 4", "from": 1, "to": 4)"));
    EXPECT_TRUE(doubts(R"("upper": "x^2 = 4y", "lower": "x = 2y - 4", "from": 0, "to": 4, "variable": "y")"));
    EXPECT_FALSE(doubts(R"("upper": "y^2 = 4x", "lower": "y = 2x - 4", "from": 2, "to": 4)"));
    EXPECT_FALSE(doubts(R"("upper": "y^2 = 4x", "lower": "x^2 = 4y")"));
    EXPECT_FALSE(doubts(R"("upper": "x^2 + y^2 = 2")"));
}

}  // namespace
}  // namespace gyradius::test
