#include "core/topics/torsion/closing.h"
#include "core/topics/torsion/gaps.h"
#include "core/topics/torsion/torsion.h"
#include "tests/support/plates.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

/// Three walls of a 200 × 300 box, and the parts that should be the fourth.
Document boxWith(const std::string& wall) {
    return twistedDocument(platePart({}, {200, 10}) + "," + platePart({0, 290}, {200, 300}) + "," +
                           platePart({0, 10}, {10, 290}) + "," + wall);
}

std::vector<torsion::Gap> gapsIn(const Document& document) {
    const Results results = evaluate(document);
    const std::vector<torsion::Gap>& gaps = results.answers.get<torsion::Gaps>().all;
    EXPECT_EQ(std::ranges::count_if(results.warnings, &Diagnostic::isDoubt), gaps.empty() ? 0 : 1);
    return gaps;
}

/// Closes the gaps, which must leave the whole box in that many parts.
Document expectClosesToTheBox(Document document, std::size_t parts) {
    torsion::closeGaps(document);
    EXPECT_EQ(document.parts.size(), parts);
    const Results results = evaluate(document);
    EXPECT_FALSE(std::ranges::any_of(results.warnings, &Diagnostic::isDoubt));
    EXPECT_NEAR(areaOf(results).area, 200 * 300 - 180 * 280, 1e-8);
    const double bredt = 4 * std::pow(190 * 290, 2) * 10 / (2 * (190 + 290));
    EXPECT_NEAR(results.answers.get<torsion::Torsion>().constant / bredt, 1, 0.03);
    return document;
}

TEST(HairlineGaps, AShortWebIsDoubtedAtItsPlaceAndSolvedAsDrawn) {
    const Results results = evaluate(boxWith(platePart({190, 10}, {200, 289.99})));
    ASSERT_TRUE(results.warnings.at(0).isDoubt());
    EXPECT_LT(distance(results.warnings[0].where.value_or(Point{}), {195, 289.995}), 1e-9);
    EXPECT_NEAR(results.answers.get<torsion::Gaps>().all.at(0).width(), 0.01, 1e-9);
    const double asStrips = 2 * (190 + 290) * 1000.0 / 3;
    EXPECT_NEAR(results.answers.get<torsion::Torsion>().constant / asStrips, 1, 0.01);
}

TEST(HairlineGaps, OneThatRoundingSwampsGivesNoNumber) {
    const Results results = evaluate(boxWith(platePart({190, 10}, {200, 290 - 1e-7})));
    EXPECT_TRUE(results.warnings.at(0).isDoubt());
    EXPECT_EQ(results.warnings.at(1).name(), torsion::words::tooSlender.name);
    EXPECT_FALSE(results.answers.has<torsion::Torsion>());
}

TEST(HairlineGaps, AreFoundBetweenPiecesAndBetweenCurves) {
    EXPECT_EQ(gapsIn(twistedDocument(platePart({}, {50, 10}) + "," + platePart({0, 10.02}, {50, 20}))).size(), 1);
    const std::vector<torsion::Gap> gaps =
        gapsIn(twistedDocument(R"({"shape": "circle", "r": 10}, {"shape": "circle", "r": 9.99, "at": [12, 16]})"));
    ASSERT_EQ(gaps.size(), 1);
    EXPECT_LT(distance(gaps[0].place, Point{0.6, 0.8} * 10.005), 1e-4);
}

TEST(HairlineGaps, AreNotSawCutsPinholesOrCusps) {
    EXPECT_TRUE(gapsIn(boxWith(platePart({190, 10}, {200, 288}))).empty());
    for (const std::string& more :
         {std::string(R"({"shape": "circle", "r": 0.01, "at": [20, 5], "hole": true})"),
          platePart({20, 9.99}, {20.01, 10}, R"(, "hole": true)"), platePart({10, 0.01}, {30, 5}, R"(, "hole": true)"),
          std::string(R"({"shape": "circle", "r": 8, "at": [20, 18], "rotation": 0.3})")})
        EXPECT_TRUE(gapsIn(twistedDocument(platePart({}, {50, 10}) + "," + more)).empty()) << more;
}

TEST(HairlineGaps, AShortWebIsLengthened) {
    for (const double gap : {0.2, 1e-7}) {
        const Document closed = expectClosesToTheBox(boxWith(platePart({190, 10}, {200, 290 - gap})), 4);
        EXPECT_NEAR(layOut(closed).parts[3].figure["h"], 280, 1e-10);
    }
    expectClosesToTheBox(boxWith(platePart({190, 10 + 1e-7}, {200, 290 - 1e-7})), 4);
}

TEST(HairlineGaps, AMisplacedPlateIsMoved) {
    Document document = twistedDocument(platePart({}, {50, 10}) + "," + platePart({10, 10.02}, {30, 15.02}));
    torsion::closeGaps(document);
    EXPECT_EQ(evaluate(document).region.overlay.bodies, 1);
    EXPECT_NEAR(resultOf(document, "area"), 600, 1e-9);
}

TEST(HairlineGaps, AWedgeIsClosedByMovingItsCorner) {
    expectClosesToTheBox(
        boxWith(R"({"shape": "polygon", "points": [[190, 10], [200, 10], [200, 289.95], [190, 290]]})"), 4);
}

TEST(HairlineGaps, AHoleThatIsOnlyTheGapIsRemoved) {
    expectClosesToTheBox(
        boxWith(platePart({190, 10}, {200, 290}) + "," + platePart({185, 100}, {205, 100.1}, R"(, "hole": true)")), 4);
}

TEST(HairlineGaps, AGapThatNoSizeClosesIsFilled) {
    // Rolled sections have no size to change, and the plates around these keep them from moving.
    Document document = twistedDocument(
        R"({"shape": "rolled", "size": "UPN 200"}, {"shape": "rolled", "size": "UPN 200", "mirror": true, "at": [150.05, 0]},)" +
        platePart({0, -10}, {150.05, 0}) + "," + platePart({-10, -10}, {0, 50}) + "," +
        platePart({150.05, -10}, {160, 50}));
    const double open = resultOf(document, "torsion.j");
    torsion::closeGaps(document);
    EXPECT_TRUE(gapsIn(document).empty());
    EXPECT_GT(resultOf(document, "torsion.j"), 20 * open);
}

}  // namespace
}  // namespace gyradius::test
