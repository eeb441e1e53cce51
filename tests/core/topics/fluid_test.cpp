#include "core/edits/document_edits.h"
#include "core/files/section/section_file.h"
#include "core/problems/assignment.h"
#include "core/problems/proposals.h"
#include "core/topics/fluid/fluid.h"
#include "core/working/chapters/worksheet.h"
#include "core/working/checking/check.h"
#include "tests/support/expect_results.h"

#include <numbers>
#include <random>

namespace gyradius::test {
namespace {

constexpr double halfTurn = std::numbers::pi;

std::string plateUnder(const std::string& parts, const std::string& fluid) {
    return R"("unit": "m", "force_unit": "kN", "parts": [)" + parts + R"(], "fluid": {)" + fluid + "}";
}

const char* const gate = R"({"shape": "triangle", "b": 2, "h": 3})";

TEST(Fluid, ActsTwoThirdsDownAWallThatStandsOutOfIt) {
    for (const char* height : {"3", "4"})
        expectResults(plateUnder(std::string(R"({"shape": "rectangle", "b": 2, "h": )") + height + "}",
                                 R"("surface": 3, "weight": 10)"),
                      {{"fluid.force", 10 * 2 * 9 / 2.0},
                       {"fluid.centre.y", 1},
                       {"fluid.depth", 2},
                       {"fluid.centroid_depth", 1.5}});
}

TEST(Fluid, GivesTheBooksValuesForAPipeHalfFullAndARing) {
    expectResults(plateUnder(R"({"shape": "circle", "r": 2, "at": [7, 1]})", R"("surface": 1, "weight": 9)"),
                  {{"fluid.force", 2.0 / 3 * 9 * 8},
                   {"fluid.depth", 3 * halfTurn * 2 / 16},
                   {"fluid.centre.x", 7},
                   {"fluid.area", 2 * halfTurn}});
    expectResults(plateUnder(R"({"shape": "circle", "r": 2}, {"shape": "circle", "r": 1, "hole": true})",
                             R"("surface": 5, "weight": 10, "tilt": 150)"),
                  {{"fluid.force", 10 * 2.5 * 3 * halfTurn}, {"fluid.centre.y", -(4.0 + 1) / (4 * 5)}});
}

TEST(Fluid, KeepsTheDigitsOfASliver) {
    const Document wall =
        documentWith(plateUnder(R"({"shape": "rectangle", "b": 2, "h": 3})", R"("surface": 0.0001, "weight": 10)"));
    EXPECT_NEAR(resultOf(wall, "fluid.force"), 1e-7, 1e-16);
    EXPECT_NEAR(resultOf(wall, "fluid.centre.y"), 1e-4 / 3, 1e-12);
}

TEST(Fluid, AgreesWithStripsOfRandomPlatesAndIsWorkedByHand) {
    std::mt19937 chance(26);
    const auto upTo = [&](unsigned most) { return static_cast<double>(1 + chance() % most); };
    for (int trial = 0; trial < 25; ++trial) {
        // A trapezoid with a unit square cut out of it.
        const double b = 6 + upTo(4), a = 4 + upTo(3), h = 3 + upTo(3), c = upTo(3) - 2;
        const double surface = upTo(20) / 2, tilt = 10 * upTo(9);
        const auto text = [](double value) { return std::to_string(value); };
        const Document document = documentWith(plateUnder(
            R"({"shape": "trapezoid", "b": )" + text(b) + R"(, "a": )" + text(a) + R"(, "h": )" + text(h) +
                R"(, "c": )" + text(c) + R"(}, {"shape": "rectangle", "b": 1, "h": 1, "at": [2, 1], "hole": true})",
            R"("weight": 10, "surface": )" + text(surface) + R"(, "tilt": )" + text(tilt)));
        double force = 0;
        Point moment;
        constexpr double step = 1.0 / 2000;
        for (int strip = 0; strip * step < std::min(h, surface) - step / 2; ++strip) {
            const double y = (strip + 0.5) * step;
            const double left = c * y / h, right = b + (c + a - b) * y / h, hole = y > 1 && y < 2 ? 1 : 0;
            const double pressure = 10 * (surface - y) * std::sin(tilt * halfTurn / 180) * step;
            force += pressure * (right - left - hole);
            moment =
                moment + Point{(right * right - left * left) / 2 - 2.5 * hole, y * (right - left - hole)} * pressure;
        }
        EXPECT_NEAR(resultOf(document, "fluid.force"), force, 1e-6 * force) << trial;
        EXPECT_NEAR(resultOf(document, "fluid.centre.x"), moment.x / force, 1e-5) << trial;
        EXPECT_NEAR(resultOf(document, "fluid.centre.y"), moment.y / force, 1e-5) << trial;
        const Results results = evaluate(document);
        const Worksheet sheet(document, results, {.notation = {trial % 2 == 0 ? 1.0 : -1.0}, .fromFigure = true});
        for (const std::string& key : resultsNamed({"fluid"}, sheet.rows))
            EXPECT_EQ(sheet.graph[sheet.graph.result(key).value()].kind, Quantity::Kind::Worked)
                << key << " in " << trial;
    }
}

TEST(Fluid, TakesADensityAndFollowsTheUnits) {
    Document window =
        documentWith(R"("unit": "ft", "force_unit": "lbf", "parts": [{"shape": "rectangle", "b": 2, "h": 4}],
                                      "fluid": {"surface": 6, "density": "2 slug/ft^3"})");
    const double force = 2 * 9.80665 / 0.3048 * 4 * 8;
    EXPECT_NEAR(resultOf(window, "fluid.force"), force, 1e-9);
    window.questions.put(fluid::Fluid{6, 62.4});
    convertUnit(window, Unit::Inch);
    EXPECT_NEAR(resultOf(readSection(writeSection(window)).document, "fluid.force"), 62.4 * 4 * 8, 1e-7);
}

TEST(Fluid, ReadsAWeightInKilogramsAsADensity) {
    for (const std::string weight : {"1000 kg/m^3", "1 g/cm^3", "rho", "rho * 9.80665 m/s^2"})
        expectResults(R"("parameters": {"rho": "1000 kg/m^3"}, )" +
                          plateUnder(gate, R"("surface": 5, "weight": ")" + weight + '"'),
                      {{"fluid.force", 9.80665 * 4 * 3}});
}

TEST(Fluid, SaysWhyItHasNoAnswer) {
    const Results dry = evaluate(documentWith(plateUnder(gate, R"("surface": 0, "weight": 10)")));
    EXPECT_EQ(dry.warnings.at(0).name(), "fluid-dry");
    EXPECT_EQ(resultsNamed({"fluid"}, rowsOf(dry)), std::vector<std::string>{"fluid.force"});
    const auto causeFor = [](const char* fluid) {
        return refusalOf([&] { evaluate(documentWith(plateUnder(gate, fluid))); }).word;
    };
    EXPECT_EQ(causeFor(R"("surface": 5, "weight": 10, "tilt": 0)"), fluid::words::badTilt);
    EXPECT_EQ(causeFor(R"("surface": 5, "density": -1)"), fluid::words::badWeight);
}

TEST(Fluid, NamesTheSlipBehindAnAnswer) {
    // A = 3, ȳ = 1, Īx = 1.5, Īxy = -0.5, s̄ = 4 and h̄ = 2.
    const Document document = documentWith(plateUnder(gate, R"("surface": 5, "density": 1000, "tilt": 30)"));
    const Results results = evaluate(document);
    for (const auto& [key, typed, slip] :
         std::vector<std::tuple<std::string, std::string, Slip>>{{"fluid.force", "117.68", fluid::tiltIgnored},
                                                                 {"fluid.force", "101.91", fluid::cosineForSine},
                                                                 {"fluid.force", "73.55", fluid::otherDepth},
                                                                 {"fluid.force", "6000 N", fluid::gravityOmitted},
                                                                 {"fluid.centre.y", "1.00", fluid::atCentroid},
                                                                 {"fluid.centre.y", "0.75", fluid::depthForSlope},
                                                                 {"fluid.depth", "1.0625", fluid::depthFromTop},
                                                                 {"fluid.centre.y", "1.125", fluid::aboveCentroid},
                                                                 {"fluid.centre.x", "0.6250", slips::productSign}}) {
        const Verdict verdict = checkAnswer(document, results, key, readAnswer(typed, key, document, results));
        EXPECT_EQ(verdict.mistakes.empty() ? "" : nameOf(verdict.mistakes[0].slip), nameOf(slip)) << typed;
    }
}

TEST(Fluid, VariesInAProblemThatStaysUnderWater) {
    const Proposal proposal = Proposal::of(
        documentWith(plateUnder(gate, R"("surface": 3.5, "weight": "9.81 kN/m^3")") + R"(, "find": ["fluid.force"])"));
    SetProblem problem{proposal.withNames(proposal.candidates)};
    for (const Candidate& candidate : proposal.candidates)
        problem.document.questions.get<Exercise>().vary.push_back(candidate.variation);
    problem.freeze();
    problem.deal(20);
    for (std::size_t variant = 1; variant <= 20; ++variant) {
        const Results results = evaluate(problem.documentOf(variant));
        const auto size = [&](const char* name) { return results.layout.scope.names.at(name); };
        EXPECT_GE(size("H"), size("h"));
        EXPECT_NEAR(findRow(rowsOf(results), "fluid.force")->value,
                    size("gamma") * (size("H") - size("h") / 3) * size("b") * size("h") / 2, 1e-9);
    }
}

}  // namespace
}  // namespace gyradius::test
