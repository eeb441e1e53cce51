#include "core/problems/likely_slips.h"
#include "core/working/checking/standard.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

/// "correct", the first slip, or "wrong".
std::string outcomeOf(const Document& document, const std::string& key, const std::string& typed) {
    const Results results = evaluate(document, Scrutiny::Full);
    const Verdict verdict = checkAnswer(document, results, key, readAnswer(typed, key, document, results));
    return verdict.correct            ? "correct"
           : verdict.mistakes.empty() ? "wrong"
                                      : std::string(nameOf(verdict.mistakes[0].slip));
}

void expectOutcome(const Document& document, const std::string& key, const std::string& outcome,
                   std::initializer_list<const char*> answers) {
    for (const char* typed : answers) EXPECT_EQ(outcomeOf(document, key, typed), outcome) << key << " = " << typed;
}

/// Ix = 120·150³/12 = 33.75e6, and the stresses are ±22.5.
Document bentPlate(const std::string& more = "") {
    return documentWith(
        R"("parts": [{"shape": "rectangle", "b": 120, "h": 150}], "loads": {"mx": "10.125 kN*m", "vy": "-12 kN"})" +
        more);
}

}  // namespace

TEST(Standard, ReadsAnswersAsStudentsWriteThem) {
    expectOutcome(bentPlate(), "centroidal.ix", "correct",
                  {"Ix = 33.75X10^6", "Ī_x ≈ 33.8 (10^6) mm^4", "33.75(10)^6 mm4", "33.75 x 10⁶ MM^4", "33.75E+06",
                   "3.375*10^-5 m^4", "6750/2 cm^4", "33 750 000 mm⁴.", "33'750'000", "120 x 150^3/12",
                   "81.1 in.^4 Ans.", "I = 33.75e6 mm^4 = 3375 cm^4", "33,75·10^6 [mm^4]"});
    expectOutcome(bentPlate(), "area", "correct", {"18*10^3 mm^2", "27 9/10 sq in", "12 cm x 15 cm", "0.018 m2"});
}

TEST(Standard, TakesASenseInPlaceOfASign) {
    expectOutcome(bentPlate(), "stress.min", "correct",
                  {"22.5 MPa (C)", "22.5 compression", "-22.5 MPa (C)", "22,5 N/mm², Druck", "3263 psi C", "−22.5"});
    expectOutcome(bentPlate(), "stress.max", "correct", {"22.5 MPa (T)", "22.5 in tension"});
    expectOutcome(bentPlate(), "stress.min", "wrong-sign", {"22.5", "22.5 MPa (T)"});
    expectOutcome(bentPlate(), "stress.max", "wrong-sign", {"22.5 MPa (C)"});
    expectOutcome(bentPlate(), "centroidal.ix", "wrong-sign", {"-33.75e6"});
    expectOutcome(bentPlate(), "shear.max", "correct", {"1 MPa", "-1 MPa"});
}

TEST(Standard, JudgesAnAngleByItsPeriodAndAbsolutely) {
    const auto turned = [](const std::string& degrees) {
        return documentOf(R"({"shape": "rectangle", "b": 10, "h": 50, "rotation": )" + degrees + "}");
    };
    expectOutcome(turned("-21"), "principal.angle", "correct",
                  {"159", "21° CW", "21 degrees clockwise", "-201", "-0.3665 rad", "-21.5"});
    expectOutcome(turned("-21"), "principal.angle", "wrong-sign", {"21", "21° CCW"});
    expectOutcome(turned("0.04"), "principal.angle", "correct", {"0", "180"});
    expectOutcome(turned("80"), "principal.angle", "wrong", {"80.6"});
    expectOutcome(documentOf(R"({"shape": "circle", "r": 5})"), "principal.angle", "correct", {"0", "45"});
}

TEST(Standard, HoldsAStatedToleranceExactly) {
    const Document problem = bentPlate(R"(, "find": ["area"], "problem": {"tolerance": 0.01})");
    expectOutcome(problem, "area", "correct", {"18180", "17820", "181.8 cm^2"});
    for (const char* typed : {"18180.1", "17819.9", "2e4"})
        EXPECT_NE(outcomeOf(problem, "area", typed), "correct") << typed;
}

TEST(Standard, NamesASlipOnlyToTheFiguresTyped) {
    // About the base, Ix is 135e6.
    expectOutcome(bentPlate(), "centroidal.ix", "wrong-axis", {"135e6", "135.0e6", "135000000"});
    expectOutcome(bentPlate(), "centroidal.ix", "wrong", {"135.2e6", "132.23e6"});
}

TEST(Standard, GivesAQuizTheRangesThatItAccepts) {
    const Document problem =
        bentPlate(R"(, "axes": {"at": [5, 9], "angle": 20}, "find": ["area"], "problem": {"tolerance": 0.02})");
    const Results results = evaluate(problem, Scrutiny::Full);
    for (const Row& row : rowsOf(results)) {
        const Standard standard = Standard::of(problem, results, row);
        for (const auto& [middle, margin] : standard.ranges()) {
            EXPECT_EQ(standard.judge(middle + margin), Standard::Fit::Right) << row.key;
            EXPECT_NE(standard.judge(middle + 1.01 * margin + 1e-300), Standard::Fit::Right) << row.key;
        }
    }
    const Standard standard = Standard::of(problem, results, *findRow(rowsOf(results), "centroidal.ix"));
    const std::vector<LikelySlip> likely = likelySlips(problem, results, "centroidal.ix", standard);
    ASSERT_FALSE(likely.empty());
    for (const auto& [mistake, margin] : likely) EXPECT_LE(margin, 0.005 * std::abs(mistake.value));
}

}  // namespace gyradius::test
