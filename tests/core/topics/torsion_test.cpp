#include "core/files/section/section_file.h"
#include "core/support/number_text.h"
#include "core/topics/torsion/mesh.h"
#include "core/topics/torsion/scaled_body.h"
#include "core/topics/torsion/torsion.h"
#include "core/topics/torsion/wedges.h"
#include "tests/support/plates.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <random>

namespace gyradius::test {
namespace {

torsion::Torsion twisted(const std::string& parts, const std::string& question = "{}") {
    return evaluate(twistedDocument(parts, question)).answers.get<torsion::Torsion>();
}

/// Saint-Venant's series, for a ≥ b.
double rectangleConstant(double a, double b) {
    double sum = 0;
    for (int n = 1; n < 2000; n += 2) sum += std::tanh(n * pi * a / (2 * b)) / std::pow(n, 5);
    return a * b * b * b / 3 * (1 - 192 * b / (std::pow(pi, 5) * a) * sum);
}

/// The series for a sector of unit radius, which has an inside corner beyond 180°.
double sectorConstant(double degrees) {
    const double angle = toRadians(degrees);
    double sum = 0;
    for (int n = 1; n < 20000; n += 2) sum += 1 / (n * n * std::pow(n * pi / angle + 2, 2));
    return 8 * angle / (pi * pi) * sum;
}

void expectConstant(const torsion::Torsion& found, double exact) {
    const double error = std::abs(found.constant / exact - 1);
    EXPECT_LT(error, 1e-6);
    EXPECT_LT(error, found.error + 1e-12) << "The estimate is too hopeful.";
}

TEST(Torsion, RectanglesFollowTheSeries) {
    for (const double length : {1.0, 2.5, 10.0, 200.0})
        expectConstant(twisted(platePart({}, {length, 1})), rectangleConstant(length, 1));
}

TEST(Torsion, SectorsFollowTheSeriesPastAnInsideCorner) {
    for (const double angle : {20.0, 90.0, 180.0, 270.0, 330.0, 359.0}) {
        SCOPED_TRACE(angle);
        expectConstant(twisted(R"({"shape": "sector", "r": 1, "angle": )" + numberText(angle) + "}"),
                       sectorConstant(angle));
    }
}

TEST(Torsion, AHollowEllipseIsTheDifferenceOfTwo) {
    const torsion::Torsion found =
        twisted(R"({"shape": "ellipse", "a": 5, "b": 2}, {"shape": "ellipse", "a": 4, "b": 1.6, "hole": true})",
                R"({"torque": -7})");
    const double left = 1 - std::pow(0.8, 4);
    expectConstant(found, pi * 125 * 8 / 29 * left);
    EXPECT_NEAR(found.warpingConstant / (pi / 24 * 1000 * std::pow(21.0 / 29, 2) * (1 - std::pow(0.8, 6))), 1, 1e-6);
    EXPECT_NEAR(found.peak.value_or(torsion::Torsion::Peak{}).stress / (2 * 7 / (pi * 5 * 4 * left)), 1, 1e-4);
}

TEST(Torsion, TheMapOfAShaftGrowsWithTheRadiusAndFlowsWithTheTorque) {
    const Results results =
        evaluate(documentWith(R"("parts": [{"shape": "circle", "r": 2, "at": [5, 1]}], "torsion": {"torque": 3})"));
    const torsion::StressMap& map = *results.answers.get<torsion::Torsion>().map;
    const Point centre = Point{5, 1} - results.region.origin;
    for (std::size_t cell = 0; cell < map.stresses.size(); cell += 7) {
        const std::size_t row = cell / map.columns;
        const double radius =
            distance(map.corner + Point{static_cast<double>(cell % map.columns) + 0.5, static_cast<double>(row) + 0.5} *
                                      map.pitch,
                     centre);
        if (radius < 2) {
            ASSERT_NEAR(map.stresses[cell], 3 * radius / (8 * pi), 1e-3);
        }
    }
    ASSERT_FALSE(map.flowLines.empty());
    for (const auto& [from, to] : map.flowLines) ASSERT_GE(cross(from - centre, to - from), 0);
}

/// An I or a box of random plates, with walls that do not line up.
class RandomWalls : public testing::TestWithParam<unsigned> {
protected:
    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(random_() % 1000) / 1000;
    }

    static void expectAlike(const torsion::Torsion& a, const torsion::Torsion& b, double scale, const Frame& frame) {
        EXPECT_NEAR(b.constant / a.constant / std::pow(scale, 4), 1, 1e-6);
        EXPECT_NEAR(b.warpingConstant / a.warpingConstant / std::pow(scale, 6), 1, 2e-6);
        EXPECT_LT(distance(frame(a.shearCentre.value_or(Point{}) * scale), b.shearCentre.value_or(Point{})),
                  1e-4 * scale);
    }

private:
    std::mt19937 random_{GetParam()};
};

TEST_P(RandomWalls, TorsionDoesNotDependOnThePlace) {
    std::vector<Point> corners(7);
    for (std::size_t i = 0; i < corners.size(); ++i)
        corners[i] = direction(360.0 * static_cast<double>(i) / 7 + between(0, 30)) * between(15, 60);
    const auto polygon = [&](double scale, const std::string& placing) {
        std::string points;
        for (const Point p : corners)
            points += (points.empty() ? "[" : ",[") + numberText(p.x * scale) + "," + numberText(p.y * scale) + "]";
        return R"({"shape": "polygon", "points": [)" + points + "]" + placing + "}";
    };
    const double scale = std::pow(10, between(-3, 3));
    const Point at = Point{between(-1e4, 1e4), between(-1e4, 1e4)} * scale;
    const double angle = between(0, 360);
    const bool mirror = GetParam() % 2 == 0;
    const std::string placing = R"(, "at": [)" + numberText(at.x) + "," + numberText(at.y) + R"(], "rotation": )" +
                                numberText(angle) + R"(, "mirror": )" + (mirror ? "true" : "false");
    expectAlike(twisted(polygon(1, {})), twisted(polygon(scale, placing)), scale, Frame::placed(at, angle, mirror));
}

TEST_P(RandomWalls, TorsionDoesNotDependOnTheDivision) {
    const Point size{between(60, 120), between(60, 120)};
    const Point low{between(4, 15), between(4, 15)};
    const Point high = size - Point{between(4, 15), between(4, 15)};
    const bool closed = GetParam() % 2 == 0;
    const double split = between(20, 40);
    const std::string cutOut =
        platePart({}, size) + "," + platePart(low, {closed ? high.x : size.x, high.y}, R"(, "hole": true)");
    std::string walls = platePart({}, {split, low.y}) + "," + platePart({split, 0}, {size.x, low.y}) + "," +
                        platePart({0, low.y}, {low.x, size.y}) + "," + platePart({0, high.y}, size);
    if (closed) walls += "," + platePart({high.x, low.y}, {size.x, high.y});
    expectAlike(twisted(cutOut), twisted(walls), 1, {});
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomWalls, testing::Range(0U, 12U));

TEST(Torsion, ThePanelsDoNotShowWhereThePartsEnd) {
    const auto panelCount = [](const std::string& parts) {
        const Region region = evaluate(documentOf(parts)).region;
        const std::vector<double> ratios(region.partOfLayer.size(), 1);
        const auto body = torsion::ScaledBody::of(torsion::bodiesOf(region.overlay, ratios).at(0));
        return torsion::Mesh(body.borders).panels().size();
    };
    EXPECT_EQ(
        panelCount(platePart({}, {3, 4}) + "," + platePart({3, 0}, {197, 4}) + "," + platePart({197, 0}, {200, 4})),
        panelCount(platePart({}, {200, 4})));
    EXPECT_EQ(panelCount(R"({"shape": "sector", "r": 5, "angle": 20}, {"shape": "sector", "r": 5, "angle": 340,
                             "rotation": 180})"),
              panelCount(R"({"shape": "circle", "r": 5})"));
}

TEST(Torsion, WhatIsZeroBySymmetryIsZero) {
    for (const char* parts : {R"({"shape": "circle", "r": 254})", R"({"shape": "circle", "r": 0.003, "rotation": 17})",
                              R"({"shape": "circle", "r": 500}, {"shape": "circle", "r": 499, "hole": true})",
                              R"({"shape": "circle", "r": 90, "e": 200}, {"shape": "circle", "r": 80, "e": 30})"}) {
        const torsion::Torsion found = twisted(parts);
        EXPECT_EQ(found.warpingConstant, 0) << parts;
        EXPECT_EQ(found.shearCentre, Point{}) << parts;
        EXPECT_LT(found.error, 1e-6) << parts;
    }
    const torsion::Torsion channel = twisted(platePart({0, -200}, {100, -188}) + "," + platePart({0, -188}, {8, 188}) +
                                             "," + platePart({0, 188}, {100, 200}));
    EXPECT_EQ(channel.shearCentre.value_or(Point{1, 1}).y, 0);
}

TEST(Torsion, TheExponentAtAJointFollowsKelloggsFormula) {
    for (const double ratio : {10.0, 1000.0}) {
        const double found = torsion::leastPowerAt({{pi / 2, 1}, {pi / 2, ratio}, {pi / 2, 1}, {pi / 2, ratio}}, 1);
        EXPECT_NEAR(found / (4 / pi * std::atan(1 / std::sqrt(ratio))), 0.99, 0.011);
    }
    EXPECT_NEAR(torsion::leastPowerAt({{pi, 3}, {pi / 2, 0}, {pi / 2, 3}}, 1), 2.0 / 3, 0.015);
}

TEST(Torsion, StiffPartsThatTouchInAPointAmidSoftOnesGiveNoNumber) {
    const Results results =
        evaluate(twistedDocument(platePart({}, {3, 2}, R"(, "e": 1)") + "," + platePart({}, {1, 1}, R"(, "e": 3e4)") +
                                 "," + platePart({1, 1}, {3, 1.5}, R"(, "e": 3e4)")));
    EXPECT_FALSE(results.answers.has<torsion::Torsion>());
    EXPECT_EQ(results.warnings.back().name(), torsion::words::pointContact.name);
    EXPECT_EQ(results.warnings.back().where, (Point{1, 1}));
}

TEST(Torsion, SeparatePiecesAddAndHaveNoShearCentre) {
    const torsion::Torsion found = twisted(platePart({}, {2, 1}) + "," + platePart({2, 1}, {5, 2}));
    expectConstant(found, rectangleConstant(2, 1) + rectangleConstant(3, 1));
    EXPECT_FALSE(found.shearCentre);
}

TEST(Torsion, TooManyEdgesAreRefusedAndTheOtherResultsStay) {
    const Results results = evaluate(documentWith(
        R"("parts": [{"shape": "regular-polygon", "r": 10, "n": 700}, {"shape": "regular-polygon", "r": 5, "n": 700, "hole": true}], "torsion": {})"));
    EXPECT_FALSE(results.answers.has<torsion::Torsion>());
    EXPECT_EQ(results.warnings.at(0).name(), torsion::words::tooIntricate.name);
    EXPECT_NEAR(areaOf(results).area, 350 * 75 * std::sin(2 * pi / 700), 1e-9);
}

TEST(Torsion, TheQuestionIsSaved) {
    const Document document =
        documentWith(R"("parts": [{"shape": "circle", "r": 1}], "torsion": {"torque": "2 kN*m", "poisson": 0.3})");
    EXPECT_EQ(readSection(writeSection(document)).document, document);
    EXPECT_NEAR(resultOf(document, "torsion.stress"), 2e6 * 2 / pi, 200);
}

}  // namespace
}  // namespace gyradius::test
