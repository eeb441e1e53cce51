
// The working of the topics uses the course's methods, and what those give counts as right.

#include "core/files/section/section_file.h"
#include "core/sizing/lightest.h"
#include "core/sizing/sizing.h"
#include "core/topics/bending/shear.h"
#include "core/topics/revolution/revolution.h"
#include "core/topics/torsion/torsion.h"
#include "core/working/chapters/mohr_strokes.h"
#include "core/working/checking/choices.h"
#include "core/working/checking/standard.h"
#include "core/working/solution/solution.h"
#include "tests/support/answered.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

/// The first number in the box of a line.
double boxedNumberOf(const std::string& line) {
    const std::string start = "\\boxed{\\num{";
    const std::size_t box = line.find(start);
    return box == std::string::npos ? std::nan("") : std::stod(line.substr(box + start.size()));
}

const std::string joist = R"("parts": [{"shape": "rectangle", "b": 100, "h": 200}], )";

TEST(BendingMethod, NamesTheSenseAndTheFibreInTension) {
    const Answered sagging(joist + R"("loads": {"mx": "-20 kN*m"})", {"stress.max"});
    EXPECT_TRUE(sagging.says(bending::words::sagging) && sagging.says(bending::words::atBottom));
    EXPECT_FALSE(sagging.says(bending::words::atTop));
    EXPECT_DOUBLE_EQ(sagging["M"], 20e6);
    EXPECT_DOUBLE_EQ(sagging["yp_bot"], -100);
    EXPECT_EQ(sagging.lineFrom("\\sigma ="), R"(\sigma =-\frac{M\,y'}{\bar{I}_{x}})");
    const Answered hogging(joist + R"("loads": {"mx": "20 kN*m"})", {"stress.max"});
    EXPECT_TRUE(hogging.says(bending::words::hogging) && hogging.says(bending::words::atTop));
}

TEST(BendingMethod, NamesTheCriticalCorners) {
    const Answered both(joist + R"("loads": {"mx": 1e6, "my": 1e6})", {"stress.max", "stress.min"});
    EXPECT_LT(both.placeOf(bending::words::atUpperLeft), both.placeOf(bending::words::atLowerRight));
    EXPECT_TRUE(both.says(bending::words::atLowerRight));
    EXPECT_DOUBLE_EQ(both["xp_A"], -50);
    EXPECT_DOUBLE_EQ(both["yp_B"], -100);
    EXPECT_TRUE(Answered(R"("parts": [{"shape": "circle", "r": 9}], "loads": {"mx": 3, "my": 4})", {"stress.max"})
                    .says(bending::words::atRim));
}

TEST(BendingMethod, GivesTheStressesOfEachMaterial) {
    const Answered beam(R"("parts": [{"shape": "rectangle", "b": 100, "h": 200, "e": 10},
        {"shape": "rectangle", "b": 100, "h": 10, "at": [0, 200], "e": 200},
        {"shape": "rectangle", "b": 100, "h": 10, "at": [0, -10], "e": 200}], "loads": {"mx": -1e7})",
                        {"stress.max"});
    const double inertia = 100 * (std::pow(200, 3) + 20 * (std::pow(220, 3) - std::pow(200, 3))) / 12;
    EXPECT_NEAR(beam["sigma_1_bot"], 1e7 * 100 / inertia, 1e-9);
    EXPECT_NEAR(beam["sigma_2_3_bot"], 20 * 1e7 * 110 / inertia, 1e-9);
}

TEST(BendingMethod, MeasuresAFibreOnceForStressAndModulus) {
    const std::string beam = joist + R"("loads": {"mx": -1e6})";
    const std::vector<std::string> lines = Answered(beam, {"stress.max", "elastic.bottom"}).lines();
    EXPECT_EQ(std::ranges::count_if(lines, [](const std::string& line) { return line.starts_with("y'_"); }), 1);
    EXPECT_FALSE(Answered(beam, {"elastic.bottom"}).says(bending::words::bending));
}

TEST(BendingMethod, PutsShearAtTheNeutralAxisOnlyWhereItIs) {
    EXPECT_TRUE(Answered(joist + R"("loads": {"vy": -1000})", {"shear.max"}).says(bending::words::shearAtNeutralAxis));
    const Answered triangle(R"("parts": [{"shape": "triangle", "b": 60, "h": 90, "c": 30}], "loads": {"vy": 1})",
                            {"shear.max"});
    EXPECT_FALSE(triangle.says(bending::words::shearAtNeutralAxis));
}

TEST(TorsionMethod, WorksARoundShaftInThreeLines) {
    const Answered shaft(R"("parts": [{"shape": "circle", "r": 25, "at": [7, 3]}], "torsion": {"torque": -2e6})",
                         {"torsion.stress"});
    EXPECT_EQ(shaft.lines().size(), 3U);
    EXPECT_NEAR(boxedNumberOf(shaft.lines().back()), 2 * 2e6 / (pi * std::pow(25, 3)), 1e-9);
}

TEST(TorsionMethod, SharesATorqueBetweenCoreAndSleeve) {
    const Answered shaft(R"("parts": [{"shape": "circle", "r": 30, "e": 40}, {"shape": "circle", "r": 20, "e": 80}],
        "torsion": {"torque": 4e6})",
                         {"torsion.stress"});
    const double stiffness = pi / 2 * (80 * std::pow(20, 4) + 40 * (std::pow(30, 4) - std::pow(20, 4)));
    EXPECT_TRUE(shaft.isByHand());
    EXPECT_NEAR(shaft["tau_1"], 4e6 * 40 * 30 / stiffness, 1e-9);
    EXPECT_NEAR(shaft["tau_2"], 4e6 * 80 * 20 / stiffness, 1e-9);
}

TEST(TorsionMethod, TakesAnEllipseFromTheHandbook) {
    EXPECT_TRUE(Answered(R"("parts": [{"shape": "ellipse", "a": 10, "b": 20}], "torsion": {"torque": 5})",
                         {"torsion.stress", "torsion.j"})
                    .isByHand());
}

TEST(TorsionMethod, AcceptsBredtsFormulaForAnyOneCell) {
    const double side = 50 * std::sqrt(3);
    const double stadium = 6000 + 900 * pi;
    for (
        const auto& [parts, constant] :
        {std::pair(R"({"shape": "box", "b": 100, "d": 60, "t": 4})", 4 * std::pow(96 * 56, 2) * 4 / 304),
         {R"({"shape": "rectangle", "b": 100, "h": 60}, {"shape": "rectangle", "b": 94, "h": 50, "at": [3, 5], "hole": true})",
          4 * std::pow(97 * 55, 2) / (2 * 97 / 5.0 + 2 * 55 / 3.0)},
         {R"({"shape": "regular-polygon", "n": 3, "r": 54}, {"shape": "regular-polygon", "n": 3, "r": 46, "hole": true})",
          std::pow(side, 3) * 4 / 4},
         {R"({"shape": "polygon", "points": [[0, -32], [100, -32, 1], [100, 32], [0, 32, 1]]},
                 {"shape": "polygon", "points": [[0, -28], [100, -28, 1], [100, 28], [0, 28, 1]], "hole": true})",
          4 * stadium * stadium * 4 / (200 + 60 * pi)}}) {
        const Answered tube(R"("torsion": {}, "parts": [)" + std::string(parts) + "]", {"torsion.j"});
        EXPECT_NEAR(tube["thin.j"] / constant, 1, 1e-9) << parts;
        EXPECT_TRUE(tube.accepts("torsion.j", constant)) << parts;
        EXPECT_FALSE(tube.accepts("torsion.j", 0.95 * constant)) << parts;
    }
    const Answered rounded(
        R"("parts": [{"shape": "box", "b": 100, "d": 60, "t": 4, "r": 8}], "torsion": {"torque": 1e6})", {});
    EXPECT_TRUE(rounded.accepts("torsion.stress", 1e6 / (2 * 96 * 56 * 4)));
    EXPECT_TRUE(rounded.accepts("torsion.stress", 1e6 / (2 * (96 * 56 - (4 - pi) * 36) * 4)));
}

TEST(TorsionMethod, AcceptsTheSumOverThinStripsHoweverTheyWereDrawn) {
    for (const char* parts : {R"({"shape": "channel", "d": 200, "b": 80, "tf": 10, "tw": 6})",
                              R"({"shape": "rectangle", "b": 80, "h": 200},
                                 {"shape": "rectangle", "b": 74, "h": 180, "at": [6, 10], "hole": true})"}) {
        const Answered channel(R"("torsion": {}, "parts": [)" + std::string(parts) + "]", {"torsion.j"});
        EXPECT_NEAR(channel["thin.j"], (2 * 77 * 1000 + 190 * 216) / 3.0, 1e-6) << parts;
        EXPECT_TRUE(channel.accepts("torsion.j", (2 * 80 * 1000 + 180 * 216) / 3.0)) << parts;
    }
    const Answered bent(
        R"("torsion": {}, "parts": [{"shape": "polygon", "points": [[52, 0, 1], [-52, 0], [-48, 0, -1], [48, 0]]}])",
        {"torsion.j"});
    EXPECT_NEAR(bent["thin.j"], 50 * pi * 64 / 3, 1e-6);
    const Answered stubby(R"("torsion": {}, "parts": [{"shape": "rectangle", "b": 30, "h": 10}])", {"torsion.j"});
    EXPECT_FALSE(stubby.accepts("torsion.j", 30 * 1000 / 3.0));
}

Document sizedJoist(const std::string& shape, const std::string& condition) {
    return solved(documentWith(R"("parameters": {"b": 200}, "loads": {"mx": "-187.5 kN*m"}, "parts": [)" + shape + "]"),
                  {"b"}, {condition});
}

TEST(SizingMethod, SolvesForTheUnknownAndNeverGivesIt) {
    const Document document = sizedJoist(R"({"shape": "rectangle", "b": "b", "h": "2b"})", "stress.max=12");
    for (const bool letters : {false, true}) {
        const Answered sized(document, {"stress.max"}, {.letters = letters});
        EXPECT_NE(sized.lineFrom("\\name{b}=").find("286.178"), std::string::npos);
        EXPECT_NE(sized.lineFrom("\\name{b}=").find("\\boxed"), std::string::npos);
        for (std::ptrdiff_t i = 0; i < sized.placeOf(words::sizing); ++i) {
            for (const std::string& line : sized.solution.blocks[i].equations)
                EXPECT_EQ(line.find("286"), std::string::npos) << line;
        }
    }
    for (const std::string& line : Answered(document, {}, {.problemOnly = true}).lines(true))
        EXPECT_EQ(line.find("286"), std::string::npos) << line;
}

TEST(SizingMethod, ConvertsALimitToTheUnitsOfItsFormula) {
    const Document beam = documentWith(R"("unit": "m", "parameters": {"b": 1}, "loads": {"mx": -15000},
                                          "parts": [{"shape": "rectangle", "b": "b", "h": 0.3}])");
    const Answered sized(solved(beam, {"b"}, {"stress.max=10 MPa"}), {"stress.max"});
    EXPECT_NE(sized.lineFrom("\\sigma _{\\mathrm{allow}}="), "");
    EXPECT_NEAR(boxedNumberOf(sized.lineFrom("\\name{b}=")), 0.1, 1e-12);
}

TEST(SizingMethod, SaysWhereItSolvesNumerically) {
    const Answered cubic(
        sizedJoist(R"({"shape": "i-section", "d": "b", "b": 99, "tf": 10, "tw": 6})", "stress.max=400"),
        {"stress.max"});
    EXPECT_TRUE(cubic.says(words::solvedNumerically));
    const Answered bar(
        solved(documentWith(
                   R"("parameters": {"b": 20}, "torsion": {}, "parts": [{"shape": "rectangle", "b": "b", "h": "b"}])"),
               {"b"}, {"torsion.j=1e5"}),
        {"torsion.j"});
    EXPECT_TRUE(bar.says(words::foundByTrial));
    EXPECT_NEAR(boxedNumberOf(bar.lineFrom("\\name{b}=")), std::pow(1e5 / 0.1406, 0.25), 0.01);
}

TEST(SizingMethod, ShowsTheRequiredModulusAndTheCandidates) {
    Document document =
        documentWith(R"("parts": [{"shape": "rolled", "size": "IPE 270"}], "loads": {"mx": "-60 kN*m"})");
    std::vector<RolledSize> table = standardSizes();
    table.push_back(sizeNamed("IPE 240"));
    table.back().name = "IPE 239";
    table.back().area *= 0.99;
    document.questions.put(sizingFor(sizeNamed("IPE 270"), table, {Comparison::parse("stress.max <= 165 MPa")}));
    const Document saved = readSection(writeSection(document)).document;
    EXPECT_EQ(saved.questions.get<Sizing>(), document.questions.get<Sizing>());
    const Answered choice(saved, {"stress.max"});
    EXPECT_NEAR(choice["S_req"], 60e6 / 165, 1e-6);
    std::string names;
    for (const Table::Row& row : choice.solution.blocks.at(choice.placeOf(words::candidates) + 1).table.rows)
        names += row.cells[0];
    EXPECT_EQ(names, R"(\mathrm{IPE 220}\mathrm{IPE 239}\mathrm{IPE 240}\mathrm{IPE 270}\mathrm{IPE 300})");
    document.questions.get<bending::Loads>().mx = -1e6;
    EXPECT_FALSE(Answered(document, {"stress.max"}).says(words::sizeChoice));
}

TEST(IntegrationMethod, TakesThePolarMomentStraightFromRings) {
    const Answered tube(R"("parts": [{"shape": "tube", "d": 10, "t": 2}], "integrate": {"element": "ring"})",
                        {"origin.j"});
    EXPECT_TRUE(tube.says(words::ringPolar));
    EXPECT_FALSE(tube.says(words::perpendicularAxes));
    EXPECT_NEAR(tube["J_O"], pi * (625 - 81) / 2, 1e-9);
}

TEST(IntegrationMethod, SolvesForTheLimitsThatWereNotGiven) {
    const Answered crossing(R"("parts": [{"shape": "between-curves", "upper": "6 - x^2", "lower": "3 - 2x"}])",
                            {"area"});
    EXPECT_TRUE(crossing.lineFrom("x=3").starts_with("x=3,\\quad y=-\\given{3;"));
    const std::string typed = R"("parts": [{"shape": "between-curves", "upper": "x^2", "from": 0, "to": 3}])";
    EXPECT_FALSE(Answered(typed, {"area"}).says(words::crossings));
    EXPECT_TRUE(Answered(typed + R"(, "integrate": {"element": "horizontal"})", {"area"}).says(words::crossings));
}

TEST(RevolutionMethod, StatesBothTheoremsAndIntegratesTheCentroid) {
    const std::string cone = R"("parts": [{"shape": "triangle", "b": 30, "h": 60}], "revolve": {"direction": 270})";
    const Answered pappus(cone, {"revolve.volume", "revolve.surface"});
    EXPECT_TRUE(pappus.says(revolution::words::pappus) && pappus.says(revolution::words::pappusSurface));
    for (const std::string element : {"vertical", "horizontal"}) {
        const Answered strips(cone + R"(, "integrate": {"element": ")" + element + "\"}", {"revolve.centroid.y"});
        EXPECT_TRUE(strips.says(revolution::words::volumeMoment) && strips.isByHand());
        EXPECT_NEAR(strips["y_V"], 60.0 / 4, 1e-9);
    }
}

const std::string angle = R"("parts": [{"shape": "angle", "d": 150, "b": 100, "t": 10}])";

TEST(MohrMethod, DrawsNothingBeforeItIsWorked) {
    const Answered staged(documentWith(angle), {"principal.i1", "principal.i2", "principal.angle"}, {.staged = true});
    const std::map<unsigned, std::string> keys{{mohr_strokes::centre, "mohr.centre"},
                                               {mohr_strokes::radius, "mohr.radius"},
                                               {mohr_strokes::largest, "principal.i1"},
                                               {mohr_strokes::smallest, "principal.i2"},
                                               {mohr_strokes::turn, "principal.angle"}};
    unsigned drawn = 0;
    std::string worked;
    for (const Block& block : staged.solution.blocks) {
        if (!block.keys.empty()) worked = block.keys.back();
        if (block.strokes == 0) continue;
        EXPECT_EQ(block.strokes, drawn + 1);
        EXPECT_TRUE(!keys.contains(block.strokes) || keys.at(block.strokes) == worked) << worked;
        drawn |= block.strokes;
    }
    EXPECT_EQ(drawn, mohr_strokes::all);
}

TEST(Choices, AreTheRightValueAndWhatTheCommonestSlipsGive) {
    const Document document = documentWith(angle);
    const std::vector<Choice> choices = choicesFor(document, evaluate(document), "centroidal.ix");
    ASSERT_EQ(choices.size(), 4U);
    EXPECT_EQ(choices[0].mistake.value().slip, slips::transferOmitted);
    EXPECT_NEAR(choices[0].value, (10 * std::pow(150, 3) + 90 * 1000) / 12, 1e-6);
}

TEST(Choices, HaveOnlyOneThatTheCheckerAccepts) {
    for (const char* name : {"bracket", "unequal-angle", "flitched-beam", "rolled-angle"}) {
        const Answered all(example(name), {});
        for (const char* key : {"centroid.y", "centroidal.ixy", "principal.angle", "stress.max"}) {
            for (const Choice& choice : choicesFor(all.document, all.results, key))
                EXPECT_EQ(all.accepts(key, choice.value), !choice.mistake) << name << ' ' << key << ' ' << choice.value;
        }
    }
}

}  // namespace
}  // namespace gyradius::test
