#include "core/support/number_text.h"
#include "core/working/checking/check.h"
#include "core/working/checking/slips.h"
#include "tests/support/lattice.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <iomanip>

namespace gyradius::test {
namespace {

Verdict verdictOn(const Document& document, const std::string& key, const std::string& typed) {
    const Results results = evaluate(document, Scrutiny::Full);
    return checkAnswer(document, results, key, readAnswer(typed, key, document, results));
}

std::string_view slipIn(const Verdict& verdict) {
    return verdict.mistakes.empty() ? "" : nameOf(verdict.mistakes[0].slip);
}

TEST(Check, AllowsForRoundingAndNotation) {
    const Document bracket = caseDocument("homework", "bracket");
    for (const char* typed :
         {"34.25e6", "34e6", "34,2 × 10^6", "34.25 × 10⁶ mm⁴", "3425 cm^4", "34 245 227", "34,245,227", "34.1e6"})
        EXPECT_TRUE(verdictOn(bracket, "centroidal.ix", typed).correct) << typed;
    EXPECT_FALSE(verdictOn(bracket, "centroidal.ix", "34.00e6").correct);
    EXPECT_TRUE(verdictOn(bracket, "principal.angle", "164.3°").correct);
    EXPECT_EQ(refusalOf([&] { verdictOn(bracket, "area", "lots"); }).code, Code::NotANumber);
}

TEST(Check, ReadsALoneCommaByTheLanguageAndTheResult) {
    const Document bracket = caseDocument("homework", "bracket");
    EXPECT_TRUE(verdictOn(bracket, "area", "13,828").correct);
    EXPECT_TRUE(verdictOn(bracket, "centroid.x", "54,793").correct);
    EXPECT_FALSE(readAnswer("13,828", "area", bracket, evaluate(bracket), {.decimalMark = ','}).mayGroup);
    EXPECT_TRUE(readAnswer("13.828", "area", bracket, evaluate(bracket), {.decimalMark = ','}).mayGroup);
    for (const char* grouped : {"1,234,567.5", "1.234.567,5", "12,34,567.5", "1 234 567,5"})
        EXPECT_EQ(readQuantity(grouped, {}, Sense::None, {}).value, 1234567.5) << grouped;
    for (const char* garbled : {"1,2,3", "13.8.28", "1,234.567,8"})
        EXPECT_EQ(refusalOf([&] { readQuantity(garbled, {}, Sense::None, {}); }).code, Code::NotANumber) << garbled;
}

TEST(Check, FindsSlipsInOneTermOfARoundPart) {
    const Document plate = documentOf(R"({"shape": "rectangle", "b": 100, "h": 120, "at": [-50, 0]},
                                         {"shape": "circle", "r": 20, "at": [0, 70], "hole": true})");
    const double solid = 100 * std::pow(120, 3) / 3;
    const double own = pi * std::pow(20, 4) / 4;
    const double transfer = pi * 20 * 20 * 70 * 70;
    for (const auto& [value, slip] : {std::pair(solid - 16 * own - transfer, slips::diameterAsRadius),
                                      {solid - own + transfer, slips::holeAdded}}) {
        const Verdict verdict = verdictOn(plate, "origin.ix", std::to_string(value));
        ASSERT_FALSE(verdict.mistakes.empty());
        EXPECT_EQ(verdict.mistakes[0].slip, slip);
    }
    const Verdict arc =
        verdictOn(documentOf(R"({"shape": "semicircle", "r": 30})"), "centroid.y", std::to_string(60 / pi));
    ASSERT_FALSE(arc.mistakes.empty());
    EXPECT_EQ(arc.mistakes[0].slip, slips::partCentroid);
}

TEST(Check, FollowsAStudentWhoDividesTheSectionAnotherWay) {
    const auto slipOf = [](const Document& document, const char* key, double value) {
        const Verdict verdict = verdictOn(document, key, std::to_string(value));
        return verdict.mistakes.empty() ? "" : nameOf(verdict.mistakes[0].slip);
    };
    for (const char* angle : {R"({"shape": "polygon", "points": [[0,0], [6,0], [6,1], [1,1], [1,8], [0,8]]})",
                              R"({"shape": "angle", "d": 8, "b": 6, "t": 1})"}) {
        EXPECT_EQ(slipOf(documentOf(angle), "centroidal.ix", (8 * 8 * 8 + 5) / 12.0), "transfer-omitted") << angle;
        EXPECT_EQ(slipOf(documentOf(angle), "centroidal.ix", (7 * 7 * 7 + 6) / 12.0), "transfer-omitted") << angle;
        EXPECT_EQ(slipOf(documentOf(angle), "area", 8 + 6), "overlap-counted-twice") << angle;
    }
    const Document beam = documentOf(R"({"shape": "i-section", "d": 100, "b": 80, "tf": 20, "tw": 10})");
    EXPECT_EQ(slipOf(beam, "area", 2 * 80 * 20 + 100 * 10), "overlap-counted-twice");
}

TEST(Check, DoesNotGuess) {
    const Verdict verdict = verdictOn(caseDocument("homework", "unequal-angle"), "centroidal.ix", "123.45");
    EXPECT_FALSE(verdict.correct);
    EXPECT_TRUE(verdict.mistakes.empty());
}

TEST(Check, ExcusesNoMoreThanFivePercentOfRounding) {
    const Document plate = documentOf(R"({"shape": "rectangle", "b": 1354, "h": 100000})");
    EXPECT_EQ(slipIn(verdictOn(plate, "area", "1e8")), "too-coarse");
    EXPECT_TRUE(verdictOn(plate, "area", "1.4e8").correct);
    EXPECT_FALSE(verdictOn(plate, "area", "1.3e8").correct);
}

TEST(Check, TakesAUnitOfTheRightKind) {
    const Document beam = example("tee-in-bending");
    for (const char* typed : {"101.3 MPa", "101.3 N/mm²", "14.69 ksi", "0.1013"})
        EXPECT_TRUE(verdictOn(beam, "stress.max", typed).correct) << typed;
    EXPECT_EQ(readAnswer("101.3", "stress.max", beam, evaluate(beam), {units::parseUnit("MPa")}).unit, "MPa");
    EXPECT_EQ(refusalOf([&] { verdictOn(beam, "stress.max", "101.3 mm"); }).code, Code::WrongUnit);
}

TEST(Check, SaysWhichOtherResultWasFound) {
    // The unequal angle has Ix = 8^3/3 + 5/3 about its base.
    const Verdict verdict = verdictOn(example("unequal-angle"), "centroidal.ix", "172.3");
    ASSERT_FALSE(verdict.mistakes.empty());
    EXPECT_EQ(verdict.mistakes[0].otherKey, "origin.ix");
}

TEST(Check, NamesThePieceOfAPolygon) {
    const Document angle = documentOf(R"({"shape": "polygon", "points": [[0,0], [6,0], [6,1], [1,1], [1,8], [0,8]]})");
    const double centroid = 34.5 / 13;
    const double withoutFoot = (512 + 5) / 12.0 + 8 * std::pow(4 - centroid, 2);
    const Verdict verdict = verdictOn(angle, "centroidal.ix", numberText(withoutFoot, 5));
    ASSERT_EQ(slipIn(verdict), "transfer-omitted");
    EXPECT_EQ(verdict.mistakes[0].piece.value_or(PieceRef{}).bounds.width(), 5);
}

TEST(Check, TakesAFormulaInAnyFormAndFindsItsSlip) {
    const Document plate =
        documentWith(R"("parameters": {"b": 2, "h": 4}, "parts": [{"shape": "triangle", "b": "b", "h": "h"}])");
    for (const char* typed : {"b*h^3/36", "(b h/2) h²/18", "0.02778 b h^3"})
        EXPECT_TRUE(verdictOn(plate, "centroidal.ix", typed).correct) << typed;
    const Verdict swapped = verdictOn(plate, "centroidal.ix", "h*b^3/36");
    EXPECT_EQ(std::ranges::count(swapped.mistakes, slips::sidesSwapped, &Mistake::slip), 1);
    const Verdict lucky = verdictOn(plate, "centroidal.ix", "2*b^4/9");
    EXPECT_FALSE(lucky.correct);
    EXPECT_EQ(slipIn(lucky), "only-at-these-sizes");
}

TEST(Check, TakesAnAngleInAFormulaInRadiansOrDegrees) {
    const Document arc = caseDocument("letters", "arc-centroid");
    for (const char* typed : {"r*sin(alpha)/alpha", "180*r*sind(alpha)/(pi*alpha)"})
        EXPECT_TRUE(verdictOn(arc, "wire.centroid.x", typed).correct) << typed;
    EXPECT_FALSE(verdictOn(arc, "wire.centroid.x", "2*r*sin(alpha)/(3*alpha)").correct);
}

std::string inFigures(double value, int figures) {
    std::ostringstream text;
    text << std::scientific << std::setprecision(figures - 1) << value;
    return text.str();
}

/// The share that the manual states. The numbers lie evenly, on a logarithmic scale, within a factor of two.
TEST(Check, SeldomDiagnosesARandomWrongNumber) {
    Dice dice(1);
    int tried = 0;
    int diagnosed = 0;
    int worst = 0;
    for (const char* name : {"bracket", "unequal-angle", "tee", "stepped-zed", "house", "pulley", "channel", "dam"}) {
        const Document document = example(name);
        const Results results = evaluate(document);
        for (const std::string key : {"area", "centroid.y", "centroidal.ix", "origin.iy", "principal.i1"}) {
            const double exact = resultOf(document, key);
            const std::vector<SlipOutcome> outcomes = outcomesOf(document, results, key, {});
            const int before = diagnosed;
            for (int i = 0; i < 200; ++i, ++tried) {
                const double factor = std::pow(2, (0.08 + 0.92 * dice.fraction()) * (dice.oneIn(2) ? 1 : -1));
                const Answer answer = readAnswer(inFigures(exact * factor, 3 + i % 2), key, document, results);
                diagnosed += mistakesBehind(outcomes, {answer.value}, answer.lastFigure, exact).empty() ? 0 : 1;
            }
            worst = std::max(worst, diagnosed - before);
        }
    }
    RecordProperty("percent", numberText(100.0 * diagnosed / tried, 2));
    RecordProperty("worst_percent", worst / 2);
    EXPECT_LE(diagnosed, tried / 10);
}

}  // namespace
}  // namespace gyradius::test
