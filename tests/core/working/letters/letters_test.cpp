#include "core/edits/settle.h"
#include "core/files/section/json_text.h"
#include "core/files/section/section_file.h"
#include "core/working/letters/dimension_letters.h"
#include "core/working/letters/letters.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

ResultInLetters letteredOf(const Document& document, const std::string& key) {
    for (const ResultInLetters& result : resultsInLetters(document, evaluate(document, Scrutiny::Full))) {
        if (result.key == key) return result;
    }
    return {};
}

Document sizedBy(const std::string& parameters, const std::string& parts, const std::string& more = "") {
    return documentWith("\"parameters\": {" + parameters + "}, \"parts\": [" + parts + "]" + more);
}

TEST(Letters, AreWrittenAsInATextbook) {
    EXPECT_EQ(
        letteredOf(sizedBy(R"("b": 3, "h": 5)", R"({"shape": "triangle", "b": "b", "h": "h"})"), "centroidal.ix").text,
        "b*h^3/36");
    const ResultInLetters half =
        letteredOf(sizedBy(R"("r": 3)", R"({"shape": "semicircle", "r": "r"})"), "centroidal.ix");
    EXPECT_EQ(half.text, "(pi/8 - 8/(9*pi))*r^4");
    EXPECT_NE(half.markup.find("\\approx \\num{0.1097"), std::string::npos);
}

TEST(Letters, ShowAnglesInRadians) {
    const std::string markup = letteredOf(caseDocument("letters", "arc-centroid"), "wire.centroid.x").markup;
    EXPECT_EQ(markup, R"(\frac{\name{r}\,\sin\left(\alpha \right)}{\alpha })");
}

TEST(Letters, AreExactNumbersWithoutParameters) {
    const Document plate = documentOf(R"({"shape": "rectangle", "b": 120, "h": 80},
                                         {"shape": "circle", "r": 20, "at": [60, 40], "hole": true})");
    EXPECT_EQ(letteredOf(plate, "area").text, "9600 - 400*pi");
    EXPECT_EQ(letteredOf(documentOf(R"({"shape": "rectangle", "b": 12.7, "h": 1})"), "area").text, "127/10");
}

TEST(Letters, DoNotPassOffARoundedNumberAsAFraction) {
    const Document dragged =
        sizedBy(R"("b": 3)", R"({"shape": "rectangle", "b": "b", "h": 2, "at": [0, 1.7320508075688772]})");
    EXPECT_EQ(letteredOf(dragged, "centroid.y").obstacle, algebra::Obstacle::TooLong);
    EXPECT_EQ(letteredOf(dragged, "centroidal.ix").text, "2*b/3");
    EXPECT_EQ(letteredOf(documentOf(R"({"shape": "rectangle", "b": 12, "h": 100001})"), "centroidal.ix").text,
              "1000030000300001");
}

TEST(Letters, DoNotTakeAChanceEqualityForSymmetry) {
    const Document blocks = sizedBy(R"("a": 2, "b": 2)", R"({"shape": "rectangle", "b": "a", "h": 1, "at": ["-a", 0]},
                                                            {"shape": "rectangle", "b": "b", "h": 1})");
    EXPECT_DOUBLE_EQ(Formula(letteredOf(blocks, "centroid.x").text).evaluate({{}, {{"a", 3}, {"b", 8}}}), 2.5);
}

TEST(Letters, AreNotShownWithAnErrorOfHighOrder) {
    const Document square = sizedBy(R"("a": 2)", R"({"shape": "rectangle", "b": "a", "h": "a"})");
    const Results results = evaluate(square);
    for (const double error : {0, 1}) {
        for (const double order : {2, 4, 5}) {
            Worksheet sheet(square, results, {.forAnyValues = true});
            const Expr a = sheet.inputs.parameters().at("a");
            const std::size_t id = sheet.result("area", squared(a) + error * raised(a - 2, order)).id();
            EXPECT_EQ(Letters::of(sheet, {id}, false).find(id) != nullptr, error == 0) << order;
        }
    }
}

TEST(Letters, AreShownThoughAnotherFormulaTakesOverNearby) {
    const Document nearlySquare = sizedBy(R"("b": 100, "h": 102)", R"({"shape": "rectangle", "b": "b", "h": "h"})");
    EXPECT_EQ(letteredOf(nearlySquare, "principal.i1").text, "b*h^3/12");
}

TEST(Letters, HoldForAnyNumberOfSides) {
    for (const int sides : {3, 4, 5, 6, 7, 8, 9, 12}) {
        const Document polygon =
            sizedBy(R"("r": 3, "n": )" + std::to_string(sides), R"({"shape": "regular-polygon", "n": "n", "r": "r"})");
        EXPECT_EQ(letteredOf(polygon, "area").text, "n*r^2*sin(2*pi/n)/2");
        EXPECT_EQ(letteredOf(polygon, "perimeter").text, "2*n*r*sin(pi/n)");
        const Results other = evaluate(withParameters(polygon, {{"n", 17}}), Scrutiny::Full);
        const std::vector<Row> rows = rowsOf(other);
        for (const ResultInLetters& result : resultsInLetters(polygon, evaluate(polygon, Scrutiny::Full))) {
            const Row* row = findRow(rows, result.key);
            if (row == nullptr || result.text.empty()) continue;
            EXPECT_NEAR(Formula(result.text).evaluate(other.layout.scope), row->value, 1e-9)
                << sides << ": " << result.key << " = " << result.text;
        }
    }
}

TEST(Letters, SayWhereThereIsNoClosedForm) {
    const Document ellipse = sizedBy(R"("a": 3, "b": 2)", R"({"shape": "ellipse", "a": "a", "b": "b"})");
    EXPECT_EQ(letteredOf(ellipse, "area").text, "pi*a*b");
    EXPECT_EQ(letteredOf(ellipse, "perimeter").obstacle, algebra::Obstacle::NoClosedForm);
}

TEST(Letters, StopWhereAFormulaSwells) {
    const Document swollen = sizedBy(R"("a": 0.1, "b": 0.2, "c": 0.3, "d": 0.15, "e": 0.25, "f": 0.05)",
                                     R"({"shape": "rectangle", "b": "(a+b+c+d+e+f)^60", "h": "a"})");
    EXPECT_EQ(letteredOf(swollen, "centroidal.iy").obstacle, algebra::Obstacle::TooLong);
}

TEST(Letters, SolveASizingForItsRatio) {
    // A 5 by 4 rectangle has 25 Ix = 16 Iy.
    const Document sized = sizedBy(R"("a": 4, "b": 5)", R"({"shape": "rectangle", "b": "b", "h": "a"})",
                                   R"(, "sizing": {"vary": ["a"], "until": ["25*centroidal.ix = 16*centroidal.iy"]})");
    EXPECT_EQ(letteredOf(sized, "parameters.a").text, "4*b/5");
}

TEST(Integration, InvertsTheCurvesAndFindsTheLimits) {
    const Document root = sizedBy(
        R"("a": 4, "b": 2)", R"json({"shape": "between-curves", "upper": "b*sqrt(x/a)", "from": 0, "to": "a"})json",
        R"(, "integrate": {"element": "horizontal"})");
    EXPECT_EQ(letteredOf(root, "integrate.0.to").text, "b");
    EXPECT_EQ(letteredOf(root, "integrate.0.low").text, "a*y^2/b^2");
    EXPECT_EQ(letteredOf(root, "origin.ix").text, "2*a*b^3/15");
}

TEST(Integration, DerivesTheCentroidOfASectorByEitherElement) {
    for (const std::string element : {"ring", "sector"}) {
        const Document sector = sizedBy(R"("r": 4)", R"({"shape": "sector", "r": "r", "angle": 60})",
                                        R"(, "integrate": {"element": ")" + element + "\"}");
        EXPECT_EQ(letteredOf(sector, "centroid.x").text, "2*r/pi") << element;
    }
}

}  // namespace
}  // namespace gyradius::test
