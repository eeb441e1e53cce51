// The centre-line results, against the closed forms of the textbooks and against the exact theory.

#include "core/edits/document_edits.h"
#include "core/files/section/section_file.h"
#include "core/topics/thin/thin.h"
#include "core/topics/thin/words.h"
#include "core/working/chapters/worksheet.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <random>

namespace gyradius::test {
namespace {

std::string wall(const std::string& points, const std::string& rest = R"("t": 2)") {
    return R"({"shape": "thin-wall", "points": [)" + points + "], " + rest + "}";
}

Document loaded(const std::string& parts) {
    return documentWith(R"("loads": {"vy": 1000}, "torsion": {"torque": 1e5}, "parts": [)" + parts + "]");
}

Document sheared(const std::string& parts) {
    return documentWith(R"("loads": {"vy": 1000}, "parts": [)" + parts + "]");
}

bool warns(const Document& document, TopicWord word) {
    return std::ranges::count(evaluate(document).warnings, word, &Diagnostic::word) > 0;
}

/// The hand method is checked against the quadrature, and falls back on it where the two differ.
void expectWorkedByHand(const Document& document, const std::string& context) {
    const Results results = evaluate(document);
    for (const bool shortcuts : {true, false}) {
        const Worksheet sheet(document, results, {.shortcuts = shortcuts, .fromFigure = shortcuts});
        for (const auto& [key, value] : sheet.distrusted)
            EXPECT_FALSE(key.starts_with("thin.")) << key << " = " << value << " in " << context;
        EXPECT_EQ(sheet.graph[sheet.graph.result("thin.flow").value()].kind, Quantity::Kind::Worked) << context;
    }
}

TEST(ThinWalls, GiveAChannelTheSameResultsHoweverItWasDrawn) {
    const double b = 80, h = 200, tf = 6, tw = 4;
    const double inertia = tw * h * h * h / 12 + b * tf * h * h / 2;
    for (const std::string& parts :
         {wall("[80, 200], [0, 200], [0, 0], [80, 0]", R"("t": [6, 4, 6])"),
          wall("[-80, 0], [0, 0], [0, 120], [0, 200], [-80, 200]", R"("t": [6, 4, 4, 6], "mirror": true)"),
          wall("[0, 200], [80, 200]", R"("t": 6)") + "," + wall("[0, 0], [0, 200]", R"("t": 4)") + "," +
              wall("[0, 0], [80, 0]", R"("t": 6)"),
          std::string(R"({"shape": "channel", "d": 206, "b": 82, "tf": 6, "tw": 4, "at": [-2, -3]})"),
          std::string(R"({"shape": "channel", "d": 206, "b": 82, "tf": 6, "tw": 4, "r": 5, "at": [-2, -3]})"),
          std::string(R"({"shape": "rectangle", "b": 82, "h": 206, "at": [-2, -3]},
                         {"shape": "rectangle", "b": 78, "h": 194, "at": [2, 3], "hole": true})")}) {
        const Document channel = sheared(parts);
        EXPECT_NEAR(resultOf(channel, "thin.area"), 2 * b * tf + h * tw, 1e-9) << parts;
        EXPECT_NEAR(resultOf(channel, "thin.ix"), inertia, 1e-6) << parts;
        EXPECT_NEAR(resultOf(channel, "thin.j"), (2 * b * std::pow(tf, 3) + h * std::pow(tw, 3)) / 3, 1e-8) << parts;
        EXPECT_NEAR(resultOf(channel, "thin.shear_centre.x"), -b * b * h * h * tf / (4 * inertia), 1e-10) << parts;
        EXPECT_NEAR(resultOf(channel, "thin.shear_centre.y"), 100, 1e-10) << parts;
        EXPECT_NEAR(resultOf(channel, "thin.flow"), 1000 * (b * tf * h / 2 + tw * h * h / 8) / inertia, 1e-10) << parts;
        expectWorkedByHand(channel, parts);
    }
}

TEST(ThinWalls, FindTheGreatestStressInAThinFlange) {
    const Document channel = sheared(wall("[80, 100], [0, 100], [0, 0], [80, 0]", R"("t": [2, 5, 2])"));
    const double inertia = 5e6 / 12 + 2 * 160 * 2500;
    EXPECT_NEAR(resultOf(channel, "thin.shear_stress"), 1000 * 160 * 50 / (inertia * 2), 1e-12);
    EXPECT_GT(resultOf(channel, "thin.shear_stress"), resultOf(channel, "thin.flow") / 5);
    expectWorkedByHand(channel, "thin flanges");
}

TEST(ThinWalls, PlaceTheShearCentreOfAnyArc) {
    for (const double half : {30.0, 90.0, 135.0, 179.0}) {
        const double a = toRadians(half);
        Document arc = sheared(wall("[0, 0], [0, 1]"));
        arc.parts[0].corners = {{ValuePoint::of(direction(-half) * 50), std::tan(a / 2)},
                                {ValuePoint::of(direction(half) * 50)}};
        EXPECT_NEAR(resultOf(arc, "thin.shear_centre.x"),
                    100 * (std::sin(a) - a * std::cos(a)) / (a - std::sin(a) * std::cos(a)), 1e-9);
        EXPECT_NEAR(resultOf(arc, "thin.ix"), 2 * std::pow(50, 3) * (a - std::sin(a) * std::cos(a)), 1e-6);
        expectWorkedByHand(arc, std::to_string(half));
    }
}

TEST(ThinWalls, TellASlitTubeFromAClosedOne) {
    const Document slit = loaded(wall("[-50, 0, 1], [50, 0, 1], [-50, 0]"));
    EXPECT_NEAR(resultOf(slit, "thin.shear_centre.x"), 100, 1e-9);
    EXPECT_NEAR(resultOf(slit, "thin.j"), 2 * pi * 50 * 8 / 3, 1e-9);
    EXPECT_NEAR(resultOf(slit, "thin.flow"), 2 * 1000 / (pi * 50), 1e-9);
    EXPECT_TRUE(warns(slit, thin::words::takenAsSlit));
    for (const std::string& parts : {wall("[-50, 0, 1], [50, 0, 1]", R"("t": 2, "closed": true)"),
                                     std::string(R"({"shape": "tube", "d": 102, "t": 2})")}) {
        const Document tube = loaded(parts);
        EXPECT_NEAR(resultOf(tube, "thin.j"), 2 * pi * std::pow(50, 3) * 2, 1e-6);
        EXPECT_NEAR(resultOf(tube, "thin.flow"), 1000 / (pi * 50), 1e-9);
        EXPECT_NEAR(resultOf(tube, "thin.stress"), 1e5 / (2 * pi * 2500 * 2), 1e-9);
        EXPECT_FALSE(warns(tube, thin::words::takenAsSlit));
        expectWorkedByHand(tube, parts);
    }
}

TEST(ThinWalls, JoinAWebThatEndsOnAFlangesFaceOrCentreLine) {
    const double top = std::pow(100, 3), bottom = std::pow(60, 3);
    const std::string flanges =
        wall("[-50, 200], [50, 200]", R"("t": 4)") + "," + wall("[-30, 0], [30, 0]", R"("t": 4)") + ",";
    for (const char* web : {"[0, 0], [0, 200]", "[0, 2], [0, 198]", "[0, -1], [0, 202]"}) {
        const Document beam = sheared(flanges + wall(web));
        EXPECT_NEAR(resultOf(beam, "thin.shear_centre.y"), 200 * top / (top + bottom), 1e-9) << web;
        EXPECT_NEAR(resultOf(beam, "thin.area"), 1040, 1e-9) << web;
        EXPECT_TRUE(evaluate(beam).warnings.empty()) << web;
        expectWorkedByHand(beam, web);
    }
}

TEST(ThinWalls, WarnOfAWallThatJustMissesAnother) {
    const std::string hat = wall("[0, 0], [0, 100], [80, 100], [80, 0]") + ",";
    EXPECT_TRUE(warns(documentOf(hat + wall("[0, 20], [78.5, 20]")), thin::words::endsShort));
    EXPECT_FALSE(warns(documentOf(hat + wall("[0, 20], [79, 20]")), thin::words::endsShort));
    EXPECT_FALSE(warns(documentOf(hat + wall("[0, 20], [70, 20]")), thin::words::endsShort));
    EXPECT_FALSE(
        warns(documentOf(wall("[80, 1], [80, 50], [0, 50], [0, -50], [80, -50], [80, -1]")), thin::words::endsShort));
}

TEST(ThinWalls, AllowForTheProductOfInertia) {
    // A Z with flanges half as wide as it is deep has 9V/(7h) in the middle of its web.
    const Document zed = sheared(wall("[-50, 100], [0, 100], [0, 0], [50, 0]"));
    EXPECT_NEAR(resultOf(zed, "thin.flow"), 9 * 1000 / (7 * 100.0), 1e-10);
    EXPECT_NEAR(resultOf(zed, "thin.ixy"), -2 * std::pow(100, 3) / 8, 1e-7);
    EXPECT_EQ(resultOf(zed, "thin.shear_centre.y"), 50);
    const Document angle = sheared(R"({"shape": "angle", "d": 100, "b": 60, "t": 4})");
    EXPECT_NEAR(resultOf(angle, "thin.shear_centre.x"), 2, 1e-10);
    EXPECT_NEAR(resultOf(angle, "thin.shear_centre.y"), 2, 1e-10);
}

TEST(ThinWalls, SolveSeveralCellsTogether) {
    // 100 u1 - 25 u2 = 2·10000 and -25 u1 + 150 u2 = 2·20000.
    const double first = 4e6 / 14375, second = 4.5e6 / 14375;
    const double constant = 2 * (1e4 * first + 2e4 * second);
    const std::string t = R"("t": 4)", closed = R"("t": 4, "closed": true)";
    for (
        const std::string& parts :
        {wall("[100, 0], [100, 100], [0, 100], [0, 0], [300, 0], [300, 100], [100, 100]", t),
         wall("[0, 0], [300, 0], [300, 100], [0, 100]", closed) + "," + wall("[100, 0], [100, 100]", t),
         wall("[0, 0], [100, 0], [100, 100], [0, 100]", closed) + "," +
             wall("[100, 0], [300, 0], [300, 100], [100, 100]", closed),
         std::string(
             R"({"shape": "rectangle", "b": 304, "h": 104}, {"shape": "rectangle", "b": 96, "h": 96, "at": [4, 4], "hole": true},
                         {"shape": "rectangle", "b": 196, "h": 96, "at": [104, 4], "hole": true})")}) {
        const Document cells = loaded(parts);
        EXPECT_NEAR(resultOf(cells, "thin.j") / constant, 1, 1e-12) << parts;
        EXPECT_NEAR(resultOf(cells, "thin.stress"), 1e5 * second / constant / 4, 1e-12) << parts;
        EXPECT_NEAR(resultOf(cells, "thin.shear_centre.x"), resultOf(cells, "torsion.shear_centre.x"), 0.5) << parts;
        expectWorkedByHand(cells, parts);
    }
}

TEST(ThinWalls, ApproachTheExactTheoryInRandomSections) {
    std::mt19937 dice(26);
    const auto between = [&](int low, int high) {
        return low + static_cast<int>(dice() % static_cast<unsigned>(high - low + 1));
    };
    for (int trial = 0; trial < 12; ++trial) {
        Document document = documentWith(R"("loads": {"vx": 300, "vy": 1000}, "torsion": {}, "parts": [)" +
                                         wall("[0, 0], [0, 1]", R"("t": 1)") + "]");
        Part& part = document.parts[0];
        part.closed = trial % 2 == 1;
        part.corners.clear();
        for (int i = 0; i < 4; ++i) {
            const Point at = direction(90 * i + between(-20, 20)) * between(70, 130);
            part.corners.push_back({{std::round(at.x), std::round(at.y)},
                                    between(0, 2) == 0 ? between(1, 3) / 10.0 : 0,
                                    between(2, 5) / 4.0});
        }
        const std::string context = writeSection(document);
        const std::vector<Row> rows = rowsOf(evaluate(document));
        const auto value = [&](const char* key) { return findRow(rows, key)->value; };
        EXPECT_NEAR(value("thin.ix") / value("centroidal.ix"), 1, 2e-3) << context;
        EXPECT_NEAR(value("thin.j") / value("torsion.j"), 1, 0.02) << context;
        EXPECT_NEAR(value("thin.shear_centre.x"), value("torsion.shear_centre.x"), 0.5) << context;
        EXPECT_NEAR(value("thin.shear_centre.y"), value("torsion.shear_centre.y"), 0.5) << context;
        expectWorkedByHand(document, context);
    }
}

TEST(ThinWalls, StepBetweenCentreLinesThatMissEachOther) {
    const Document plated = loaded(
        R"({"shape": "channel", "d": 200, "b": 100, "tf": 2, "tw": 2}, {"shape": "rectangle", "b": 50, "h": 2, "at": [25, 200]})");
    EXPECT_NEAR(resultOf(plated, "thin.shear_centre.x"), resultOf(plated, "torsion.shear_centre.x"), 0.2);
    EXPECT_NEAR(resultOf(plated, "thin.shear_centre.y"), resultOf(plated, "torsion.shear_centre.y"), 0.2);
    expectWorkedByHand(plated, "cover plate");
}

TEST(ThinWalls, GiveNothingWhereTheTheoryDoesNotHold) {
    const auto has = [](const Document& document, const char* key) {
        return findRow(rowsOf(evaluate(document)), key) != nullptr;
    };
    EXPECT_FALSE(has(sheared(R"({"shape": "rectangle", "b": 30, "h": 100})"), "thin.area"));
    EXPECT_FALSE(has(sheared(R"({"shape": "box", "b": 40, "d": 40, "t": 12})"), "thin.area"));
    EXPECT_FALSE(has(documentOf(R"({"shape": "channel", "d": 200, "b": 80, "tf": 4, "tw": 4})"), "thin.area"));
    EXPECT_FALSE(has(sheared(R"({"shape": "tee", "b": 160, "d": 200, "tf": 30, "tw": 30})"), "thin.area"));
    EXPECT_FALSE(has(sheared(wall("[0, 0], [100, 0]")), "thin.flow"));
    EXPECT_NEAR(resultOf(sheared(wall("[0, 0], [0, 100]")), "thin.flow"), 15, 1e-12);
    EXPECT_FALSE(
        has(sheared(wall("[0, 0], [0, 100]") + "," + wall("[20, 0], [20, 100], [50, 100]")), "thin.shear_centre.x"));
    const Document twoMetals = sheared(wall("[0, 0], [0, 100]", R"("t": 2, "e": 70)") + "," +
                                       wall("[0, 100], [50, 100]", R"("t": 2, "e": 200)"));
    EXPECT_FALSE(has(twoMetals, "thin.flow"));
    EXPECT_TRUE(warns(twoMetals, thin::words::mixedMaterials));
    EXPECT_TRUE(
        warns(documentOf(wall("[0, 0], [0, 100]") + R"(, {"shape": "circle", "r": 30})"), thin::words::noCentreLine));
}

TEST(ThinWallShape, HasMitredCornersAndStepsBetweenThicknesses) {
    const Document box =
        documentOf(wall("[0, 0], [200, 0], [200, 100], [0, 100]", R"("t": [4, 3, 4, 6], "closed": true)"));
    EXPECT_NEAR(resultOf(box, "area"), 204.5 * 104 - 195.5 * 96, 1e-9);
    const Document vee = documentOf(wall("[-100, 100], [0, 0], [100, 100]", R"("t": 10)"));
    EXPECT_NEAR(resultOf(vee, "area"), 2000 * std::sqrt(2), 1e-9);
    EXPECT_NEAR(resultOf(vee, "bounds.ymin"), -5 * std::sqrt(2), 1e-12);
    EXPECT_NEAR(resultOf(documentOf(wall("[0, 0], [50, 0], [80, 0]", R"("t": [2, 6])")), "area"), 280, 1e-9);
    // A semicircle on a flat: the outer half disc and the inner one, each cut off by a face of the flat.
    const auto capArea = [](double r, double d) { return r * r * std::acos(d / r) - d * std::sqrt(r * r - d * d); };
    EXPECT_NEAR(resultOf(documentOf(wall("[0, 50, 1], [0, -50]", R"("t": 4, "closed": true)")), "area"),
                capArea(52, -2) - capArea(48, 2), 1e-9);
    EXPECT_NEAR(resultOf(documentOf(wall("[0, 0], [100, 0], [100, 50], [50, 50], [50, -30]")), "area"), 2 * 280 - 4,
                1e-9);
}

TEST(ThinWallShape, IsRefusedWithTheCause) {
    for (const auto& each : std::vector<std::pair<std::string, Code>>{
             {wall("[0, 0]"), Code::TooFewCorners},
             {wall("[0, 0], [9, 0]", R"("t": 1, "closed": true)"), Code::TooFewCorners},
             {wall("[0, 0], [9, 0], [4, 0]"), Code::WallTurnsBack},
             {wall("[0, 0, 1], [0, 4]", R"("t": 5)"), Code::WallTooThick},
             {wall("[20, 0], [0, 0], [0, 3], [20, 3]", R"("t": 5)"), Code::WallTooThick},
             {wall("[0, 0], [9, 0], [9, 9]", R"("t": [1, 2, 3])"), Code::ThicknessCount},
             {wall("[0, 0], [9, 0], [9, 9]", R"("t": [])"), Code::ThicknessCount},
             {wall("[0, 0], [9, 0], [9, 9]", R"("t": [1, 0])"), Code::MustBePositive},
             {wall("[0, 0], [9, 0]", R"("name": "bare")"), Code::MissingKey}})
        EXPECT_EQ(refusalOf([&] { evaluate(documentOf(each.first)); }).code, each.second) << each.first;
}

TEST(ThinWallShape, KeepsItsThicknessesInAFileAndInAnotherUnit) {
    Document box = documentWith(
        R"("parameters": {"s": 2}, "torsion": {"torque": 1e6, "length": 900}, "parts": [)" +
        wall("[0, 0], [200, 0], [200, 100], [0, 100]", R"("t": [4, "s + 1", 4, 6], "closed": true, "g": 26000)") + "]");
    EXPECT_EQ(readSection(writeSection(box)).document, box);
    const double constant = 4 * 2e4 * 2e4 / (50 + 100 / 3.0 + 50 + 100 / 6.0);
    convertUnit(box, Unit::Inch);
    EXPECT_NEAR(resultOf(box, "thin.j") * std::pow(25.4, 4) / constant, 1, 1e-9);
    EXPECT_NEAR(resultOf(box, "thin.twist"), toDegrees(1e6 * 900 / (26000 * constant)), 1e-9);
}

}  // namespace
}  // namespace gyradius::test
