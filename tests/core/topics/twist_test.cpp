// The angle of twist, and what the working and the checker make of torsion and thin walls.

#include "core/results/question.h"
#include "core/sizing/sizing.h"
#include "core/topics/thin/words.h"
#include "core/topics/torsion/torsion.h"
#include "core/working/checking/check.h"
#include "core/working/solution/solution.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

Verdict verdictOn(const Document& document, const std::string& key, double value) {
    const Results results = evaluate(document);
    return checkAnswer(document, results, key, readAnswer(std::to_string(value), key, document, results));
}

bool namesSlip(const Document& document, const std::string& key, double value, Slip slip) {
    return std::ranges::count(verdictOn(document, key, value).mistakes, slip, &Mistake::slip) > 0;
}

std::map<std::string, ListedQuantity> stepsTo(Document document, const std::string& key, bool letters = false) {
    document.questions.put(Find{{key}});
    std::map<std::string, ListedQuantity> steps;
    for (const ListedQuantity& each :
         solutionOf(document, evaluate(document), {.letters = letters, .listed = true}).quantities)
        steps[each.key.empty() ? each.name : each.key] = each;
    return steps;
}

bool areByHand(const std::map<std::string, ListedQuantity>& steps) {
    return std::ranges::none_of(steps, [](const auto& step) { return step.second.kind == Quantity::Kind::Computed; });
}

Document twistedShaft(const std::string& parts) {
    return documentWith(R"("torsion": {"torque": "-4 kN*m", "length": "1.5 m"}, "parts": [)" + parts + "]");
}

TEST(AngleOfTwist, IsTorqueTimesLengthOverStiffness) {
    const Document shaft = twistedShaft(R"({"shape": "circle", "r": 30, "g": "80 GPa"})");
    EXPECT_NEAR(resultOf(shaft, "torsion.twist"), toDegrees(4e6 * 1500 / (80000 * pi * std::pow(30, 4) / 2)), 1e-6);
    EXPECT_TRUE(areByHand(stepsTo(shaft, "torsion.twist")));
    const Document square = twistedShaft(R"({"shape": "rectangle", "b": 50, "h": 50, "g": 80000})");
    EXPECT_NEAR(resultOf(square, "torsion.twist"), toDegrees(4e6 * 1500 / (80000 * 0.140577 * std::pow(50, 4))), 1e-4);
}

TEST(AngleOfTwist, AddsTheStiffnessesOfCoreAndSleeve) {
    const double core = pi * std::pow(20, 4) / 2;
    const double stiffness = 80000 * core + 40000 * (pi * std::pow(30, 4) / 2 - core);
    for (const auto& moduli : {std::pair(R"("g": 80000)", R"("g": "40 GPa")"),
                               {R"("g": 80000, "e": 1)", R"("g": 40000, "e": 9)"},
                               {R"("g": 80000, "e": 200)", R"("e": 100)"},
                               {R"("e": 200)", R"("g": 40000, "e": 100)"}}) {
        const Document shaft = twistedShaft(std::string(R"({"shape": "circle", "r": 20, )") + moduli.first +
                                            R"(}, {"shape": "tube", "d": 60, "t": 10, )" + moduli.second + "}");
        EXPECT_NEAR(resultOf(shaft, "torsion.twist"), toDegrees(4e6 * 1500 / stiffness), 1e-5) << moduli.first;
        EXPECT_NEAR(resultOf(shaft, "torsion.stress"), 4e6 * 80000 * 20 / stiffness, 0.02) << moduli.first;
        EXPECT_TRUE(areByHand(stepsTo(shaft, "torsion.twist"))) << moduli.first;
        EXPECT_TRUE(areByHand(stepsTo(shaft, "torsion.stress"))) << moduli.first;
    }
}

TEST(AngleOfTwist, SaysWhatItLacks) {
    const auto warns = [](const Document& document, TopicWord word) {
        return std::ranges::count(evaluate(document).warnings, word, &Diagnostic::word) == 1;
    };
    EXPECT_TRUE(warns(twistedShaft(R"({"shape": "circle", "r": 9})"), torsion::words::twistNeedsModulus));
    EXPECT_TRUE(warns(twistedShaft(R"({"shape": "circle", "r": 9, "g": 1}, {"shape": "tube", "d": 20, "t": 1})"),
                      torsion::words::shearModulusMissing));
    EXPECT_EQ(refusalOf([] { evaluate(twistedShaft(R"({"shape": "circle", "r": 9, "g": 0})")); }).key, "g");
    EXPECT_EQ(refusalOf([] {
                  evaluate(documentWith(R"("torsion": {"length": -1}, "parts": [{"shape": "circle", "r": 9}])"));
              }).key,
              "torsion.length");
}

TEST(AngleOfTwist, SizesAShaft) {
    Document shaft = documentWith(R"("parameters": {"r": 10}, "torsion": {"torque": "4 kN*m", "length": "1.5 m"},
                                     "parts": [{"shape": "circle", "r": "r", "g": "80 GPa"}])");
    shaft = solved(shaft, {"r"}, {"torsion.twist=2"});
    EXPECT_NEAR(scopeOf(shaft).names.at("r"), std::pow(2 * 4e6 * 1500 / (pi * 80000 * toRadians(2)), 0.25), 1e-4);
}

TEST(TorqueOfADrive, IsWorkedFromItsPowerAndSpeed) {
    for (const char* torque : {"50 kW / 1500 rpm", "50 kW/(25 Hz)", "P/n", "50000 N*m/s / 157.07963267948966 rad/s"}) {
        const Document shaft = documentWith(std::string(R"("parameters": {"P": "50 kW", "n": "1500 rpm"},
            "parts": [{"shape": "circle", "r": 20}], "torsion": {"torque": ")") +
                                            torque + "\"}");
        const auto steps = stepsTo(shaft, "torsion.stress");
        EXPECT_TRUE(areByHand(steps)) << torque;
        ASSERT_TRUE(steps.contains("omega")) << torque;
        EXPECT_NEAR(steps.at("omega").value, 50 * pi, 1e-9) << torque;
        EXPECT_NEAR(steps.at("T").value, 1e6 / pi, 1e-6) << torque;
    }
    const Document shaft =
        documentWith(R"("parts": [{"shape": "circle", "r": 20}], "torsion": {"torque": "50 kW / 1500 rpm"})");
    EXPECT_TRUE(namesSlip(shaft, "torsion.stress", 2 * (5e7 / 25) / (pi * 8000), torsion::speedInRevolutions));
}

TEST(ThinMethod, GivesTheStressOfABoxWithSharpCorners) {
    const Document box = twistedShaft(R"({"shape": "rectangle", "b": 100, "h": 60, "g": 26000},
                                    {"shape": "rectangle", "b": 94, "h": 50, "at": [3, 5], "hole": true})");
    const double enclosed = 97 * 55;
    const double constant = 4 * enclosed * enclosed / (2 * 97 / 5.0 + 2 * 55 / 3.0);
    EXPECT_TRUE(areByHand(stepsTo(box, "torsion.stress")));
    EXPECT_TRUE(verdictOn(box, "torsion.stress", 4e6 / (2 * enclosed * 3)).correct);
    EXPECT_TRUE(verdictOn(box, "torsion.twist", toDegrees(4e6 * 1500 / (26000 * constant))).correct);
    EXPECT_TRUE(namesSlip(box, "torsion.stress", 4e6 / (enclosed * 3), thin::twoOmitted));
    EXPECT_TRUE(namesSlip(box, "torsion.stress", 4e6 / (2 * 6000 * 3), thin::outerArea));
    EXPECT_TRUE(namesSlip(box, "torsion.stress", 4e6 / (2 * enclosed * 5), thin::wrongWall));
    EXPECT_TRUE(namesSlip(box, "torsion.j", (2 * 97 * 125 + 2 * 55 * 27) / 3.0, thin::closedAsOpen));
}

TEST(ThinMethod, FindsTheSlipsInAChannelsShearCentre) {
    const Document channel =
        documentWith(R"("torsion": {}, "parts": [{"shape": "channel", "d": 212, "b": 86, "tf": 12, "tw": 12}])");
    const double offset = 3 * 80 * 80 / (200 + 6 * 80.0);
    for (const char* key : {"thin.shear_centre.x", "torsion.shear_centre.x"}) {
        EXPECT_TRUE(verdictOn(channel, key, 6 - offset).correct) << key;
        EXPECT_TRUE(namesSlip(channel, key, 6 + offset, thin::wrongSide)) << key;
        EXPECT_TRUE(namesSlip(channel, key, 6 - 2 * offset, thin::flowTakenEven)) << key;
        EXPECT_TRUE(namesSlip(channel, key, offset, thin::distanceForPlace)) << key;
    }
}

TEST(ThinMethod, GivesTheShearCentresDistanceFromTheWeb) {
    const Document channel =
        documentWith(R"("loads": {"vy": 8000}, "parts": [{"shape": "thin-wall", "t": 3, "at": [7, 9],
        "points": [[60, 0], [0, 0], [0, 150], [60, 150]]}])");
    const double inertia = 3 * std::pow(150, 3) / 12 + 2 * 180 * 75 * 75;
    EXPECT_NEAR(resultOf(channel, "thin.shear_offset"), 3 * 3600 / (150 + 360.0), 1e-10);
    EXPECT_TRUE(areByHand(stepsTo(channel, "thin.shear_offset")));
    EXPECT_TRUE(namesSlip(channel, "thin.flow", 8000 * 180 * 75 / inertia, thin::webLeftOut));
    const Document gutter = documentOf(R"({"shape": "thin-wall", "t": 2, "points": [[-50, 20, 1], [50, 20]]})");
    EXPECT_NEAR(resultOf(gutter, "thin.shear_offset"), 200 / pi, 1e-10);
    EXPECT_TRUE(areByHand(stepsTo(gutter, "thin.shear_offset")));
}

TEST(ThinMethod, AcceptsCentreLineMomentsOnlyOfWallsDrawnAsSuch) {
    const double thin = 20 * std::pow(100, 3) / 12 + 2 * 80 * 20 * 2500.0;
    EXPECT_TRUE(
        verdictOn(documentOf(R"({"shape": "thin-wall", "points": [[80, 100], [0, 100], [0, 0], [80, 0]], "t": 20})"),
                  "centroidal.ix", thin)
            .correct);
    EXPECT_FALSE(
        verdictOn(twistedShaft(R"({"shape": "channel", "d": 120, "b": 90, "tf": 20, "tw": 20})"), "centroidal.ix", thin)
            .correct);
}

TEST(ThinMethod, GivesShearCentresInLetters) {
    const auto centreOf = [](const std::string& points, const std::map<std::string, double, std::less<>>& at) {
        const Document section = documentWith(R"("parameters": {"b": 80, "h": 200, "t": 4},
            "parts": [{"shape": "thin-wall", "t": "t", "points": [)" +
                                              points + "]}]");
        return Value::parse(stepsTo(section, "thin.shear_centre.x", true).at("thin.shear_centre.x").letters)
            .in({.names = at});
    };
    EXPECT_NEAR(centreOf(R"(["b", "h"], [0, "h"], [0, 0], ["b", 0])", {{"b", 3}, {"h", 7}}), -3 * 9 / (7 + 18.0),
                1e-12);
    EXPECT_NEAR(centreOf(R"([0, "b", 1], [0, "-b"])", {{"b", 3}}), -4 * 3 / pi, 1e-12);
    EXPECT_NEAR(centreOf(R"(["b", 0, 1], ["-b", 0, 1], ["b", 0])", {{"b", 3}}), -6, 1e-12);
}

}  // namespace
}  // namespace gyradius::test
