// The working goes the way that a person would, and gives a reason where a term drops out.
#include <gtest/gtest.h>

#include <numbers>

#include "core/results/given_amount.h"
#include "core/topics/bending/shear.h"
#include "core/working/checking/check.h"
#include "tests/support/answered.h"

namespace gyradius::test {
namespace {

/// Its centroid is 125 above the foot, and its second moment is 53.125e6.
const std::string teeOfPlates = R"("parts": [{"shape": "rectangle", "b": 50, "h": 150, "at": [50, 0]},
                                             {"shape": "rectangle", "b": 150, "h": 50, "at": [0, 150]}])";

bool printsAnywhere(const Answered& answered, const std::string& text) {
    const auto has = [&](const std::string& line) { return line.find(text) != std::string::npos; };
    return std::ranges::any_of(answered.lines(), has) || std::ranges::any_of(answered.lines(true), has);
}

TEST(ShortWays, AMomentHasOneSignOnThePage) {
    for (const char* loads : {R"("loads": {"mx": "3 kN*m"})", R"("loads": {"mx": "-3 kN*m"})",
                              R"("parameters": {"M": "3 kN*m"}, "loads": {"mx": "M"})"}) {
        const Answered answered(teeOfPlates + ", " + loads, {"stress.max"});
        EXPECT_FALSE(printsAnywhere(answered, "M_x") || printsAnywhere(answered, "M_s")) << loads;
        EXPECT_TRUE(answered.isByHand());
    }
    EXPECT_EQ(Answered(teeOfPlates + R"(, "loads": {"mx": "3 kN*m"})", {"stress.max"})["M"], -3e6);
}

TEST(ShortWays, ShearTakesTheSimplerSideOfTheCut) {
    const Answered answered(teeOfPlates + R"(, "loads": {"vy": -10000})", {"shear.max"});
    EXPECT_TRUE(answered.says(bending::words::areaBelow));
    EXPECT_NEAR(answered["Q_NA"], 50 * 125.0 * 125 / 2, 1e-6);
    EXPECT_TRUE(answered.lineFrom("Q=").starts_with(R"(Q=A_{\mathrm{a}}\,d_{\mathrm{a}}=)"));
}

TEST(ShortWays, ShearTakesARolledSectionAsThreePlatesAndThatCountsAsRight) {
    const Answered answered(R"("parts": [{"shape": "rolled", "size": "IPE 200"}], "loads": {"vy": 50000})",
                            {"shear.max"});
    const double q = 100 * 8.5 * (100 - 8.5 / 2) + 5.6 * 91.5 * 91.5 / 2;
    EXPECT_TRUE(answered.says(bending::words::plainPlates));
    EXPECT_NEAR(answered["Q_NA"], q, 1e-6);
    EXPECT_TRUE(answered.accepts("shear.max", 50000 * q / (1943e4 * 5.6)));
}

TEST(ShortWays, SayWhyNoParallelAxisTermIsNeeded) {
    const Answered answered(teeOfPlates, {"centroidal.iy"});
    EXPECT_TRUE(answered.says(words::noTransfer));
    EXPECT_EQ(std::ranges::count(answered.solution.blocks, Block::Kind::Table, &Block::kind), 0);
    EXPECT_FALSE(answered.says(words::partsAndCentroid));
    EXPECT_FALSE(Answered(teeOfPlates, {"centroidal.ix"}).says(words::noTransfer));
}

TEST(ShortWays, AxesAtTheOriginTakeTheHandbooksMoments) {
    const Answered answered(R"("parts": [{"shape": "quarter-circle", "r": 2}], "axes": {"at": [0, 0], "angle": 30})",
                            {"axes.ix"});
    EXPECT_NEAR(answered["I_x"], std::numbers::pi, 1e-12);
    EXPECT_FALSE(answered.says(words::shiftToCentroid) || answered.says(words::parallelAxes));
}

TEST(ShortWays, PartsThatStandOnTheAxisTakeTheHandbooksMomentsAboutTheirBase) {
    const Answered answered(
        R"("parts": [{"shape": "rectangle", "b": 6, "h": 4, "at": [-6, 0]}, {"shape": "quarter-circle", "r": 4},
                                         {"shape": "circle", "r": 1, "at": [-3, 2], "hole": true}])",
        {"origin.ix", "origin.ixy"});
    constexpr double pi = std::numbers::pi;
    EXPECT_NEAR(answered["I_x"], 6 * 64 / 3.0 + pi * 256 / 16 - (pi / 4 + pi * 4), 1e-9);
    EXPECT_NEAR(answered["I_xy"], -36 * 16 / 4.0 + 256 / 8.0 + pi * 6, 1e-9);
    EXPECT_TRUE(answered.isByHand() && answered.says(words::onAxis));
    EXPECT_FALSE(answered.says(words::shiftToCentroid));
}

TEST(ShortWays, LeadFromTheBaseToTheCentroidWhereBothAreAsked) {
    const Answered answered(
        R"("parts": [{"shape": "rectangle", "b": 1, "h": 4, "at": [-0.5, 0]}, {"shape": "rectangle", "b": 4, "h": 1, "at": [-2, 4]}])",
        {"origin.ix", "origin.ixy", "centroidal.ix"});
    EXPECT_NEAR(answered["Ibar_x"], 64 / 3.0 + 4 / 12.0 + 4 * 4.5 * 4.5 - 8 * 3.25 * 3.25, 1e-12);
    EXPECT_LT(answered.placeOf(words::onAxis), answered.placeOf(words::backToCentroid));
    EXPECT_TRUE(answered.says(words::backToCentroid) && answered.says(words::noProductBySymmetry));
}

TEST(ShortWays, AZedNeedsNoDimensionToAnOriginAtItsMiddle) {
    const Document zed = documentOf(R"({"shape": "rectangle", "b": 2, "h": 12, "at": [-1, -6]},
        {"shape": "rectangle", "b": 5, "h": 2, "at": [1, 4]}, {"shape": "rectangle", "b": 5, "h": 2, "at": [-6, -6]})");
    for (const Dimension& dimension : fullyDimensioned(zed, evaluate(zed)).dimensions)
        EXPECT_TRUE(!dimension.key.empty() || (dimension.from.part != noPart && dimension.to.part != noPart));
    EXPECT_TRUE(Answered(zed, {"centroidal.ixy"}).says(words::centreOfSymmetry));
}

TEST(ShortWays, AQuarterCircleOfWireIsKnownHoweverItIsTurned) {
    const Answered answered(R"("parts": [], "wires": [{"shape": "arc", "r": 6, "angle": 90, "rotation": 45}])",
                            {"wire.centroid"});
    EXPECT_FALSE(printsAnywhere(answered, "\\sin") || printsAnywhere(answered, "\\psi"));
    EXPECT_TRUE(answered.isByHand());
}

TEST(ShortWays, ARootIsSquaredAwayToFindTheLimits) {
    const Answered answered(R"json("parts": [{"shape": "between-curves", "upper": "3*sqrt(x)", "lower": "x"}])json",
                            {"area"});
    EXPECT_TRUE(answered.says(words::squareBothSides));
}

TEST(ShortWays, ASizingHasNoMinusUnderItsRootAndIsCheckedInNumbers) {
    const auto sized = [](const std::string& b) {
        return Answered(R"("parameters": {"b": )" + b + R"(}, "parts": [{"shape": "rectangle", "b": "b", "h": "2b"}],
            "loads": {"mx": 8e6}, "sizing": {"vary": ["b"], "until": ["stress.min=-12"]})",
                        {});
    };
    const Answered answered = sized("100");  // 3M/(2b³) = 12.
    EXPECT_EQ(answered["sigma_allow"], 12);
    EXPECT_NE(answered.lineFrom("\\name{b}={").find("\\left|M\\right|"), std::string::npos);
    EXPECT_NE(answered.lines().back().find("\\num{-12"), std::string::npos);
    EXPECT_FALSE(answered.says(words::sizingLapsed));
    EXPECT_TRUE(sized("90").says(words::sizingLapsed));
}

TEST(ShortWays, ALoadKeepsTheUnitInWhichItWasTyped) {
    for (const char* members :
         {R"("loads": {"mx": "-600 kip*in"})", R"("parameters": {"M": "600 kip*in"}, "loads": {"mx": "-M"})"}) {
        const Document document = documentWith(R"("unit": "in", "force_unit": "kip", )" + teeOfPlates + ", " + members);
        EXPECT_NEAR(givenAmount(document, evaluate(document), -600, units::moment).value, -600, 1e-9) << members;
    }
}

TEST(BendingSlips, NameAReversedMomentAndHalfTheDepth) {
    const Document document = documentWith(teeOfPlates + R"(, "loads": {"mx": "-17 kN*m"})");
    const Results results = evaluate(document);
    const auto slipBehind = [&](const std::string& typed) {
        const Verdict verdict =
            checkAnswer(document, results, "stress.max", readAnswer(typed, "stress.max", document, results));
        return verdict.mistakes.empty() ? "" : nameOf(verdict.mistakes[0].slip);
    };
    // M/I is 0.32, and the fibres lie 125 and 75 from the centroid.
    EXPECT_EQ(slipBehind("24.00"), "sense-reversed");
    EXPECT_EQ(slipBehind("32.00"), "half-depth");
}

}  // namespace
}  // namespace gyradius::test
