#include "core/edits/document_edits.h"
#include "core/edits/settle.h"
#include "core/files/section/section_file.h"
#include "core/problems/proposals.h"
#include "core/sizing/lightest.h"
#include "core/sizing/sizing.h"
#include "core/support/number_text.h"
#include "core/topics/beam/edits.h"
#include "tests/support/expect_results.h"
#include "tests/support/expect_working.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

const std::string noSection = R"("parts": [], )";
/// I = 1, the extreme fibres lie 1/2 from the centroid, and EI = 1000.
const std::string unitBar = R"("parts": [{"shape": "rectangle", "b": 12, "h": 1, "e": 1000}], )";
/// The centroid is 125 above the bottom and 75 below the top, and I = 53.125e6.
const std::string teeSection = R"("parts": [{"shape": "rectangle", "b": 50, "h": 150, "at": [50, 0]},
                                            {"shape": "rectangle", "b": 150, "h": 50, "at": [0, 150]}], )";

std::string beamOf(const std::string& length, const std::string& supports, const std::string& loads,
                   const std::string& more = "") {
    return R"("beam": {"length": )" + length + R"(, "supports": [)" + supports + R"(], "loads": [)" + loads + "]" +
           more + "}";
}

std::string simpleBeam(const std::string& length, const std::string& loads, const std::string& more = "") {
    return beamOf(length, R"({"at": 0, "kind": "pin"}, {"at": )" + length + R"(, "kind": "roller"})", loads, more);
}

std::string cantilever(const std::string& length, const std::string& loads) {
    return beamOf(length, R"({"at": 0, "kind": "fixed"})", loads);
}

/// M is 2.640625e6 at 1625, and -3e6 over the roller.
std::string overhangingTee(const std::string& more = "") {
    return teeSection + beamOf("5000", R"({"at": 0, "kind": "pin"}, {"at": 4000, "kind": "roller"})",
                               R"({"from": 0, "to": 5000, "w": 2}, {"at": 5000, "force": 2000})", more);
}

bool warnsOf(const std::string& members, std::string_view name) {
    return std::ranges::count(evaluate(documentWith(members)).warnings, name, &Diagnostic::name) > 0;
}

TEST(Beam, GivesTheHandbooksValues) {
    expectResults(unitBar + simpleBeam("6", R"({"from": 0, "to": 6, "w": [0, 9]})"),
                  {{"beam.reactions.0.force", 9},
                   {"beam.resultants.0.at", 4},
                   {"beam.moment.max", 36 / std::sqrt(3)},
                   {"beam.moment.max_at", 6 / std::sqrt(3)},
                   {"beam.deflection_at", 6 * std::sqrt(1 - std::sqrt(8.0 / 15))}});
    expectResults(unitBar + simpleBeam("6", R"({"at": 4, "force": 3})"),
                  {{"beam.moment.max", 4}, {"beam.deflection", 6 * std::pow(32, 1.5) / (9 * std::sqrt(3) * 6000)}});
    expectResults(unitBar + beamOf("2", R"({"at": 2, "kind": "fixed"})", R"({"at": 0, "force": 3})"),
                  {{"beam.reactions.0.couple", -6},
                   {"beam.moment.min", -6},
                   {"beam.deflection", 0.008},
                   {"beam.deflection_at", 0}});
    // The moment jumps at a couple, and both sides count.
    expectResults(noSection + simpleBeam("4", R"({"at": 1, "couple": 8})"),
                  {{"beam.reactions.0.force", 2}, {"beam.moment.max", 2}, {"beam.moment.min", -6}});
}

TEST(Beam, IntegratesATypedLoadToRounding) {
    expectResults(unitBar + simpleBeam("3", R"j({"from": 0, "to": 3, "w": "5*sin(pi*x/3)"})j"),
                  {{"beam.reactions.0.force", 15 / pi},
                   {"beam.moment.max", 45 / (pi * pi)},
                   {"beam.moment.max_at", 1.5},
                   {"beam.deflection", 0.405 / std::pow(pi, 4)}});
    expectResults(noSection + cantilever("2", R"j({"from": 0, "to": 2, "w": "sqrt(4 - x^2)"})j"),
                  {{"beam.reactions.0.force", pi}, {"beam.reactions.0.couple", 8.0 / 3}});
    expectResults(noSection + cantilever("2", R"j({"from": 0, "to": 2, "w": "abs(x - 0.7)"})j"),
                  {{"beam.reactions.0.force", (0.49 + 1.69) / 2}});
    // This spike lies between the nodes of the first panel.
    expectResults(noSection + cantilever("2", R"j({"from": 0, "to": 2, "w": "1 + 1000*exp(-1e6*(x - 1)^2)"})j"),
                  {{"beam.reactions.0.force", 2 + std::sqrt(pi)}});
}

TEST(Beam, ALoadOfNoAreaIsACouple) {
    const std::string members = noSection + simpleBeam("6", R"({"from": 0, "to": 6, "w": [-2, 2]})");
    expectResults(members, {{"beam.resultants.0.force", 0}, {"beam.reactions.1.force", 2}});
    EXPECT_EQ(findRow(rowsOf(evaluate(documentWith(members))), "beam.resultants.0.at"), nullptr);
}

TEST(Beam, SaysWhyItCannotBeSolved) {
    const auto faultWith = [](const std::string& supports, const std::string& loads) {
        return faultOf(noSection + beamOf("4", supports, loads));
    };
    const std::string pin = R"({"at": 0, "kind": "pin"})";
    const std::string wall = R"({"at": 4, "kind": "fixed"})";
    EXPECT_EQ(faultWith("", ""), "beam-no-support");
    EXPECT_EQ(faultWith(pin, ""), "beam-would-fall");
    EXPECT_EQ(faultWith(pin + "," + pin, ""), "beam-would-fall");
    EXPECT_EQ(faultWith(pin + "," + wall, ""), "beam-indeterminate");
    EXPECT_EQ(faultWith(pin + R"(, {"at": 2, "kind": "roller"}, {"at": 4, "kind": "roller"})", ""),
              "beam-indeterminate");
    EXPECT_EQ(faultWith(R"({"at": 5, "kind": "fixed"})", ""), "support-off-beam");
    EXPECT_EQ(faultWith(wall, R"({"at": -1, "force": 1})"), "load-off-beam");
    EXPECT_EQ(faultWith(wall, R"({"from": 3, "to": 1, "w": 1})"), "load-backwards");
    for (const std::string formula : {"1/x", "1/(x - 1.3)", "sqrt(x - 1)", "tan(x)"})
        EXPECT_EQ(faultWith(wall, R"({"from": 0, "to": 4, "w": ")" + formula + "\"}"), "load-unbounded") << formula;
    EXPECT_EQ(faultOf(noSection + simpleBeam("4", "", R"(, "at": 4.5)")), "station-off-beam");
    EXPECT_EQ(refusalOf([] { evaluate(documentWith(noSection + simpleBeam("0", ""))); }).key, "beam.length");
    EXPECT_EQ(refusalOf([] { documentWith(noSection + simpleBeam("4", R"({"at": 1})")); }).name(), "load-kind");
}

TEST(Beam, TakesAThousandLoadsAndNoMore) {
    std::string loads = R"({"at": 0.5, "force": 1})";
    for (int i = 1; i < 1000; ++i) loads += R"(, {"at": )" + std::to_string(i) + R"(.5, "force": 1})";
    expectResults(noSection + simpleBeam("1000", loads), {{"beam.moment.max", 125000}, {"beam.shear", 500}});
    EXPECT_EQ(
        refusalOf([&] { documentWith(noSection + simpleBeam("1000", loads + R"(, {"at": 1, "force": 1})")); }).name(),
        "too-many-loads");
}

TEST(Beam, AnOverhangingTeeIsWorstAtTwoStations) {
    expectResults(overhangingTee(), {{"stress.max", 2.640625 * 125 / 53.125},
                                     {"beam.tension_at", 1625},
                                     {"stress.min", -3 * 125 / 53.125},
                                     {"beam.compression_at", 4000},
                                     {"shear.max", 4750 * (125 * 125 / 2.0) / 53.125e6}});
    expectResults(overhangingTee(R"(, "at": 1000)"), {{"beam.station.shear", 1250},
                                                      {"beam.station.moment", 2.25e6},
                                                      {"stress.max", 2.25 * 125 / 53.125},
                                                      {"stress.min", -2.25 * 75 / 53.125}});
    expectResults(overhangingTee(R"(, "at": 4000)"), {{"beam.station.shear", -4750}});
}

TEST(Beam, AnAxialForceActsAllAlongIt) {
    const std::string span = unitBar + simpleBeam("4", R"({"at": 2, "force": 2})");
    expectResults(span + R"(, "loads": {"n": -24, "probes": [[0, 0.75]]})",
                  {{"stress.max", -1}, {"stress.min", -3}, {"stress.at.0", -2.5}});
    // Below the centroid it bends the beam upward, so the ends are the worst off.
    const std::string prestressed = span + R"(, "loads": {"n": -12, "n_at": [6, 0.25]})";
    expectResults(prestressed, {{"stress.max", 0.5}, {"stress.min", -2.5}, {"beam.tension_at", 0}});
    EXPECT_TRUE(warnsOf(prestressed, "deflection-partial"));
    expectResults(span + R"(, "loads": {"mx": 500, "vy": 70})", {{"stress.max", 1}, {"shear.max", 0.125}});
    EXPECT_TRUE(warnsOf(span + R"(, "loads": {"mx": 500})", "loads-replaced"));
}

TEST(Beam, DeflectsAsItsTransformedSectionAndSidewaysIfThatIsSkew) {
    const std::string span = cantilever("10", R"({"at": 10, "force": 3})");
    // Referred to the first material, I = 13/12.
    expectResults(R"("parts": [{"shape": "rectangle", "b": 1, "h": 1, "e": 1e4},
                               {"shape": "rectangle", "b": 1, "h": 1, "at": [0, 1], "e": 3e4}], )" +
                      span,
                  {{"beam.deflection", 0.1 * 12 / 13}});
    // A 1 by 2 bar at 45°, with principal moments of 2/3 and 1/6.
    expectResults(R"("parts": [{"shape": "rectangle", "b": 1, "h": 2, "rotation": 45, "e": 1e4}], )" + span,
                  {{"beam.deflection", 0.1 * (1.5 + 6) / 2}, {"beam.deflection_sideways", 0.1 * (6 - 1.5) / 2}});
    EXPECT_TRUE(warnsOf(R"("parts": [{"shape": "rectangle", "b": 1, "h": 1, "e": 1}], )" + span, "deflection-large"));
}

TEST(Beam, KeepsItsMeaningInOtherUnitsAndWhenSaved) {
    Document document =
        documentWith(unitBar + simpleBeam("4", R"({"from": 0, "to": 3, "w": "2*x^2"}, {"from": 1, "to": 4, "w": [1, 2]},
                                     {"at": 1, "couple": 5}, {"at": 2, "force": "3 N"})",
                                          R"(, "at": 2.5)"));
    EXPECT_EQ(readSection(writeSection(document)).document, document);
    const double deflection = resultOf(document, "beam.station.deflection");
    const double moment = resultOf(document, "beam.moment.max");
    convertForceUnit(document, ForceUnit::Kilonewton);
    EXPECT_NEAR(resultOf(document, "beam.moment.max"), moment / 1e3, 1e-14);
    convertUnit(document, Unit::Centimetre);
    EXPECT_NEAR(resultOf(document, "beam.moment.max"), moment / 1e4, 1e-14);
    EXPECT_NEAR(resultOf(document, "beam.station.deflection"), deflection / 10, 1e-14);
}

TEST(Beam, SaysWhatXIsMeasuredIn) {
    EXPECT_TRUE(
        warnsOf(noSection + cantilever(R"("3 m")", R"({"from": 0, "to": "3 m", "w": "2*x kN/m"})"), "unit-of-x"));
    Document document = documentWith(noSection + cantilever(R"("3 m")", R"({"from": 0, "to": "3 m", "w": "2 kN/m"})"));
    for (const char* typed : {"2x^2", "2*x^2 kN/m", "2000 N/m * x^2", "4x^2/2 kN/m"}) {
        const Value size = beam::typedIntensity(Value::parse(typed), evaluate(document));
        document.questions.get<beam::Beam>().loads[0].size = size;
        EXPECT_NEAR(resultOf(document, "beam.reactions.0.force"), 18000, 1e-8) << typed;
        EXPECT_TRUE(evaluate(document).warnings.empty());
    }
    EXPECT_EQ(beam::intensityAsTyped(document.questions.get<beam::Beam>().loads[0].size, evaluate(document)).text(),
              "4*x^2/2");
}

TEST(Beam, StatesATypedLoadInTheUnitsOfItsWorking) {
    const auto statedAtTwo = [](const std::string& unit, const std::string& length, const std::string& load) {
        const Document document =
            documentWith(R"("unit": ")" + unit + R"(", "parts": [], )" +
                         simpleBeam(length, R"({"from": 0, "to": )" + length + R"(, "w": ")" + load + "\"}"));
        const Results results = evaluate(document);
        const Worksheet sheet(document, results, {});
        EXPECT_TRUE(sheet.distrusted.empty()) << load;
        const auto& [symbol, formula, units] = sheet.statedFunctions.at(0);
        EXPECT_LT(formula.written({}).size(), 24U) << load;
        return std::pair(tidy(formula.at(2).value()), results.course.forWorking(units).name);
    };
    using Stated = std::pair<double, std::string>;
    EXPECT_EQ(statedAtTwo("m", "3", "2*x^2 kN/m"), Stated(8, "kN/m"));
    EXPECT_EQ(statedAtTwo("ft", "6", "20*x lb/ft"), Stated(40, "lb/ft"));
    EXPECT_EQ(statedAtTwo("in", R"("6 ft")", "20*x lb/ft"), Stated(480, "lb/ft"));
    EXPECT_EQ(statedAtTwo("mm", R"("3 m")", "3 kN/m * (x/(1 m))^2"), Stated(12, "kN/m"));
}

TEST(Beam, IsWorkedInLetters) {
    const Document document = documentWith(
        R"("parameters": {"P": 3, "L": 6, "a": 2, "E": 5000}, "parts": [{"shape": "rectangle", "b": 12, "h": 1, "e": "E"}], )" +
        cantilever(R"("L")", R"({"at": "a", "force": "P"})"));
    const std::map<std::string, double> elsewhere{{"P", 7}, {"L", 11}, {"a", 5}, {"E", 13}};
    EXPECT_NEAR(inLettersAt(document, "beam.moment.min", elsewhere), -35, 1e-12);
    EXPECT_NEAR(inLettersAt(document, "beam.deflection", elsewhere), 7.0 * 25 * (33 - 5) / (6 * 13), 1e-12);
}

TEST(Beam, ItsLoadItsSpanAndItsSectionCanBeSized) {
    const Document joist = documentWith(
        R"("parameters": {"w": "3 kN/m", "L": "4 m"}, "parts": [{"shape": "rectangle", "b": 100, "h": 200, "e": "12 GPa"}], )" +
        simpleBeam(R"("L")", R"({"from": 0, "to": "L", "w": "w"})"));
    EXPECT_NEAR(resultOf(solved(joist, {"w"}, {"stress.max=12 MPa"}), "beam.resultants.0.force"), 16000, 1e-6);
    EXPECT_NEAR(resultOf(solved(joist, {"L"}, {"beam.deflection=L/360"}), "beam.moment.max_at"),
                2000 * std::cbrt(4000 / 360.0 / 12.5), 1e-6);
    // 45 kN·m at 160 MPa needs 281 cm³. IPE 220 has 252, and IPE 240 has 324.
    const Document steel = documentWith(R"("parts": [{"shape": "rolled", "size": "IPE 100"}], )" +
                                        simpleBeam(R"("6 m")", R"({"from": 0, "to": "6 m", "w": "10 kN/m"})"));
    EXPECT_EQ(
        lightestSize(steel, {steel.parts[0].id}, standardSizes(), "IPE", {Comparison::parse("stress.max<=160")}).name,
        "IPE 240");
}

TEST(Beam, AVariedSpanTakesItsSupportAndItsLoadAlong) {
    const Proposal proposal =
        Proposal::of(documentWith(noSection + simpleBeam(R"("4 m")", R"({"from": 0, "to": 4000, "w": "3 kN/m"})")));
    ASSERT_EQ(proposal.candidates.size(), 2U);
    const Document longer = withParameters(proposal.withNames(proposal.candidates), {{"L", 6000}});
    EXPECT_NEAR(resultOf(longer, "beam.moment.max"), 3 * 36e6 / 8, 1e-6);
}

TEST(Beam, AnyPlaceOfAnExtremeIsRight) {
    const Document document =
        documentWith(noSection + simpleBeam("9", R"({"at": 3, "force": 1}, {"at": 6, "force": 1})"));
    for (const char* place : {"3", "4.5", "6"}) EXPECT_EQ(slipBehind(document, "beam.moment.max_at", place), "correct");
    EXPECT_NE(slipBehind(document, "beam.moment.max_at", "7"), "correct");
}

TEST(Beam, ItsStressesAreWorkedByHand) {
    expectWorkedByHand(example("overhanging-tee"),
                       {"stress.max", "stress.min", "shear.max", "beam.deflection", "beam.tension_at"});
    const std::string span = simpleBeam(R"("4 m")", R"({"at": "1 m", "couple": "8 kN*m"})", R"(, "at": "1 m")");
    for (const std::string& section :
         {teeSection, teeSection + R"("loads": {"n": -9000, "n_at": [60, 20], "my": 1e5}, )",
          std::string(R"("parts": [{"shape": "angle", "d": 150, "b": 90, "t": 10}], )"),
          std::string(R"("parts": [{"shape": "rectangle", "b": 90, "h": 10, "e": 2e5},
                                   {"shape": "rectangle", "b": 90, "h": 200, "at": [0, 10], "e": 1e4}], )")})
        expectWorkedByHand(documentWith(section + span), {"stress.max", "stress.min", "shear.max"});
}

TEST(Beam, AStandardCaseTakesItsMomentFromTheTable) {
    for (const std::string& span :
         {simpleBeam("4", R"({"from": 0, "to": 4, "w": 3})"), simpleBeam("4", R"({"at": 2, "force": -3})"),
          cantilever("4", R"({"from": 0, "to": 4, "w": 3})"),
          beamOf("4", R"({"at": 4, "kind": "fixed"})", R"({"at": 0, "force": 3})")}) {
        const Document document = documentWith(unitBar + span);
        const Results results = evaluate(document);
        const Worksheet sheet(document, results, {.find = {"stress.max", "shear.max"}});
        const std::array ends{sheet.graph.result("stress.max").value().id(),
                              sheet.graph.result("shear.max").value().id()};
        const std::vector<bool> needed = sheet.graph.leadingTo(ends);
        EXPECT_FALSE(needed[sheet.graph.result("beam.reactions.0.force").value().id()]) << span;
        for (const char* key : {"beam.moment.max", "beam.moment.min", "beam.shear", "stress.max", "shear.max"})
            EXPECT_EQ(sheet.graph[sheet.graph.result(key).value()].kind, Quantity::Kind::Worked) << key << span;
    }
}

TEST(Beam, ItsSlipsAreNamed) {
    const auto slipOn = [](const std::string& loads, const std::string& key, const std::string& typed) {
        return slipBehind(documentWith(noSection + simpleBeam("7", loads)), key, typed);
    };
    const std::string ramp = R"({"from": 0, "to": 6, "w": [0, 9]})";
    EXPECT_EQ(slipOn(ramp, "beam.reactions.1.force", "7.714"), "resultant-misplaced");
    EXPECT_EQ(slipOn(ramp, "beam.reactions.1.force", "30.86"), "triangle-as-rectangle");
    EXPECT_EQ(slipOn(R"({"from": 0, "to": 7, "w": 3})", "beam.moment.max", "36.75"), "load-concentrated");
    EXPECT_EQ(slipOn(R"({"at": 2, "force": 9}, {"at": 3, "couple": 5})", "beam.reactions.1.force", "3.286"),
              "couple-reversed");
    EXPECT_EQ(slipBehind(documentWith(overhangingTee()), "stress.max", "4.235"), "one-section-only");
    EXPECT_EQ(slipBehind(documentWith(overhangingTee()), "stress.min", "-3.728"), "one-section-only");
}

TEST(Beam, WhatStandsAtItsEndFollowsItsLength) {
    Document document =
        documentWith(noSection + simpleBeam("4", R"({"from": 0, "to": 4, "w": 2}, {"at": 1, "force": 6})"));
    beam::setLength(document.questions.get<beam::Beam>(), 6, evaluate(document));
    EXPECT_DOUBLE_EQ(resultOf(document, "beam.reactions.1.force"), 7);
}

}  // namespace
}  // namespace gyradius::test
