#include "core/edits/document_edits.h"
#include "tests/support/expect_results.h"
#include "tests/support/expect_working.h"

#include <set>

namespace gyradius::test {
namespace {

constexpr const char* hybridTee = R"("parts": [{"shape": "rectangle", "b": 100, "h": 20, "fy": 355},
    {"shape": "rectangle", "b": 10, "h": 200, "fy": 235, "at": [45, 20]}])";

TEST(PlasticBending, GivesTheShapeFactorsOfTheHandbook) {
    expectResults(R"("parts": [{"shape": "rectangle", "b": 4, "h": 6, "fy": "0.25 GPa"}])",
                  {{"plastic.mx", 250 * 36},
                   {"plastic.my", 250 * 24},
                   {"plastic.first_yield.mx", 250 * 24},
                   {"plastic.shape_factor.my", 1.5}});
    expectResults(R"("parts": [{"shape": "circle", "r": 3, "fy": 2, "at": [50, 9]}])",
                  {{"plastic.mx", 72}, {"plastic.shape_factor.mx", 16 / (3 * pi)}});
    expectResults(R"("parts": [{"shape": "triangle", "b": 6, "h": 3, "c": 3, "fy": 1}])",
                  {{"plastic.shape_factor.mx", 4 * (2 - std::numbers::sqrt2)}});
}

TEST(PlasticBending, BalancesTheForcesOfSeveralYieldStresses) {
    const double level = (355.0 * 2000 + 235 * 2000) / 2 / (355 * 100);
    const double moment = 35500 * (level * level + (20 - level) * (20 - level)) / 2 + 470000 * (120 - level);
    expectResults(hybridTee, {{"plastic.neutral.y", level},
                              {"plastic.mx", moment},
                              {"plastic.my", 355.0 * 20 * 100 * 100 / 4 + 235.0 * 200 * 10 * 10 / 4},
                              {"plastic.y", 20}});
    // A later solid takes the place of what it covers, and a hole carries nothing.
    expectResults(R"("parts": [{"shape": "circle", "r": 3, "fy": 5}, {"shape": "circle", "r": 2, "fy": 1},
                               {"shape": "circle", "r": 1, "hole": true}])",
                  {{"plastic.mx", 4.0 / 3 * (5 * (27 - 8) + (8 - 1))}});
}

TEST(PlasticBending, TakesThePrincipalModuliAlongWithATurnedSection) {
    for (const std::string rotation : {"0", "90", "27", "-64"})
        expectResults(R"("parts": [{"shape": "rectangle", "b": 4, "h": 6, "at": [9, 2], "rotation": )" + rotation +
                          "}]",
                      {{"plastic.z1", 36}, {"plastic.z2", 24}});
    expectResults(R"("parts": [{"shape": "triangle", "b": 6, "h": 3, "c": 3, "rotation": 20}])",
                  {{"plastic.z1", 9}, {"plastic.z2", 9 * (2 - std::numbers::sqrt2)}});
}

TEST(PlasticBending, NeedsAPositiveYieldStressForEverySolid) {
    const Results results = evaluate(
        documentOf(R"({"shape": "circle", "r": 1, "fy": 1}, {"shape": "rectangle", "b": 1, "h": 1, "at": [1, -0.5]})"));
    EXPECT_EQ(results.warnings.back().name(), "yield-missing");
    EXPECT_EQ(results.warnings.back().parts.at(0).number, 2);
    EXPECT_EQ(findRow(rowsOf(results), "plastic.mx"), nullptr);
    EXPECT_EQ(refusalOf([] { evaluate(documentOf(R"({"shape": "circle", "r": 1, "fy": 0})")); }).code,
              Code::MustBePositive);
}

TEST(PlasticBending, KeepsItsMomentThroughAChangeOfUnits) {
    Document document = documentWith(hybridTee);
    const double moment = resultOf(document, "plastic.mx");
    convertUnit(document, Unit::Metre);
    convertForceUnit(document, ForceUnit::Kilonewton);
    EXPECT_NEAR(resultOf(document, "plastic.mx"), moment / 1e6, 1e-9);
}

TEST(PlasticBending, KeepsTheReleasedOrderOfItsRows) {
    const Results results = evaluate(documentWith(
        R"("parts": [{"shape": "circle", "r": 1, "e": 1, "fy": 1}], "loads": {"vy": 1}, "cut": {"y": 0})"));
    std::string groups;
    for (const Row& row : rowsOf(results)) {
        if (std::set<std::string>{"elastic.right", "plastic.zx", "plastic.y", "cut.q", "transformed.area", "shear.max",
                                  "cut.flow"}
                .contains(row.key))
            groups += row.key + " ";
    }
    EXPECT_EQ(groups, "elastic.right plastic.zx plastic.y cut.q transformed.area shear.max cut.flow ");
}

TEST(PlasticBending, IsWorkedInNumbersAndInLetters) {
    expectWorkedByHand(documentWith(hybridTee),
                       {"plastic.mx", "plastic.my", "plastic.neutral.y", "plastic.zx", "plastic.z1"});
    expectWorkedByHand(documentOf(R"({"shape": "trapezoid", "b": 9, "a": 3, "h": 4, "c": 3, "fy": 2},
                                     {"shape": "rectangle", "b": 3, "h": 1, "at": [3, 4], "fy": 3})"),
                       {"plastic.mx", "plastic.neutral.y"});
    const Document lettered = documentWith(R"("parameters": {"b": 60, "h": 120, "s": 250},
        "parts": [{"shape": "rectangle", "b": "b", "h": "h", "fy": "s"}])");
    EXPECT_NEAR(inLettersAt(lettered, "plastic.mx", {{"b", 2}, {"h", 4}, {"s", 3}}), 24, 1e-12);
}

TEST(PlasticBending, HasItsSlips) {
    const Document tee = documentOf(R"({"shape": "rectangle", "b": 50, "h": 150, "at": [50, 0], "fy": 100},
                                       {"shape": "rectangle", "b": 150, "h": 30, "at": [0, 150], "fy": 100})");
    // The centroid is 108.75 mm up, so the web below it has a first moment of 50 × 108.75²/2.
    EXPECT_EQ(slipBehind(tee, "plastic.mx", "59.13 kN*m"), "plastic-about-centroid");
    const Document bar = documentOf(R"({"shape": "rectangle", "b": 70, "h": 120, "fy": 100})");
    EXPECT_EQ(slipBehind(bar, "plastic.mx", "25.2 kN*m"), "correct");
    EXPECT_EQ(slipBehind(bar, "plastic.mx", "12.6 kN*m"), "one-half-only");
}

}  // namespace
}  // namespace gyradius::test
