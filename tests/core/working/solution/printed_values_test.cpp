
#include <gtest/gtest.h>

#include <algorithm>

#include "core/working/chapters/words.h"
#include "core/working/solution/solution.h"
#include "tests/support/sections.h"

namespace gyradius::test {
namespace {

double workedValue(const Document& document, const std::string& key) {
    const Results results = evaluate(document);
    const Worksheet sheet(document, results, {});
    EXPECT_TRUE(sheet.distrusted.empty()) << sheet.distrusted[0].first;
    return sheet.graph.result(key).value().value();
}

TEST(PrintedValues, ServeOnlyAWholePart) {
    const std::string beam = R"({"shape": "rolled", "size": "IPE 200"})";
    EXPECT_EQ(workedValue(documentOf(beam), "centroidal.ix"), 1943e4);
    // The hole leaves a strip of 100 by 5.
    const Document strip =
        documentOf(beam + R"(, {"shape": "rectangle", "b": 400, "h": 215, "at": [-50, -20], "hole": true})");
    const Results results = evaluate(strip);
    EXPECT_NEAR(Worksheet(strip, results, {}).graph.result("centroidal.ix").value().value(), 100 * 125 / 12.0, 1e-4);
    const Document buried = documentOf(beam + R"(, {"shape": "rectangle", "b": 300, "h": 400, "at": [-100, -100]})");
    EXPECT_NEAR(workedValue(buried, "area"), 300 * 400, 1e-6);
}

TEST(PrintedValues, StayForAPartBesideOneThatIsCut) {
    const std::string parts =
        R"({"shape": "rolled", "size": "IPE 200"}, {"shape": "rectangle", "b": 160, "h": 20, "at": [-30, 200]})";
    const Document document =
        documentOf(parts + R"(, {"shape": "rectangle", "b": 10, "h": 10, "at": [-20, 205], "hole": true})");
    EXPECT_NEAR(workedValue(document, "area"), document.parts[0].rolled->area + 3200 - 100, 1e-9);
}

TEST(PrintedValues, AreStillHeldAgainstTheExactResult) {
    const Document document = documentOf(R"({"shape": "rolled", "size": "IPE 200"})");
    const Results results = evaluate(document);
    Worksheet sheet(document, results, {});
    EXPECT_EQ(sheet.graph[sheet.result("area", sheet.section.area)].kind, Quantity::Kind::Worked);
    EXPECT_EQ(sheet.graph[sheet.result("area", 1.001 * sheet.section.area)].kind, Quantity::Kind::Computed);
}

TEST(PrintedValues, AreAnnouncedFirstAndDrawTheMohrCircle) {
    const Document document = documentOf(R"({"shape": "rolled", "size": "L6x4x1/2"})");
    const std::vector<Block> blocks = solutionOf(document, evaluate(document)).blocks;
    EXPECT_EQ(std::ranges::find(blocks, false, &Block::isProblem)->word, words::printedValues);
    const Inertia drawn = std::ranges::find(blocks, Step::Picture::Mohr, &Block::picture)->moments.value();
    EXPECT_EQ(drawn.ix, document.parts[0].rolled->in(document.unit).ix);
    EXPECT_NEAR(Principal::of(drawn, 0).i1 / workedValue(document, "principal.i1"), 1, 1e-12);
}

}  // namespace
}  // namespace gyradius::test
