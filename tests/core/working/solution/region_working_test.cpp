#include "core/edits/settle.h"
#include "core/working/letters/inside_point.h"
#include "core/working/letters/letters.h"
#include "core/working/solution/solution.h"
#include "core/working/typesetting/curve_labels.h"
#include "tests/support/regions.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

/// Holds each formula against the wanted one, at other parameters and at x = 0.6, y = 0.7.
void expectRegionLetters(const Document& document, const std::map<std::string, std::string>& wanted) {
    Scope scope = scopeOf(document);
    double change = 1;
    for (auto& [name, value] : scope.names) value *= change += 0.03;
    scope.names.insert({{"x", 0.6}, {"y", 0.7}});
    const std::vector<ResultInLetters> results = resultsInLetters(document, evaluate(document));
    for (const auto& [key, formula] : wanted) {
        const auto found = std::ranges::find(results, key, &ResultInLetters::key);
        ASSERT_TRUE(found != results.end() && !found->text.empty()) << key;
        EXPECT_NEAR(Value::parse(found->text).in(scope), Value::parse(formula).in(scope), 1e-10)
            << key << " = " << found->text;
        EXPECT_LE(found->text.size(), 2 * formula.size() + 12) << found->text;
    }
}

TEST(RegionWorking, CutsTheStripsWhereTheirEndsChangeCurves) {
    const auto byStrips = [](const std::string& element) {
        return regionWith("y^2 = 4ax; y = 2x - 4a", R"("a", 0)",
                          R"("parameters": {"a": 2}, "integrate": {"element": ")" + element + "\"},");
    };
    expectRegionLetters(byStrips("vertical"), {{"area", "9*a^2"},
                                               {"integrate.0.from", "0"},
                                               {"integrate.0.to", "a"},
                                               {"integrate.0.low", "-2*sqrt(a*x)"},
                                               {"integrate.1.to", "4*a"},
                                               {"integrate.1.low", "2*x - 4*a"},
                                               {"integrate.1.high", "2*sqrt(a*x)"}});
    expectRegionLetters(byStrips("horizontal"), {{"centroid.x", "8*a/5"},
                                                 {"integrate.0.from", "-2*a"},
                                                 {"integrate.0.to", "4*a"},
                                                 {"integrate.0.low", "y^2/(4*a)"},
                                                 {"integrate.0.high", "y/2 + 2*a"}});
}

TEST(RegionWorking, GivesTextbookFormulas) {
    const std::string sizes = R"("parameters": {"a": 5, "b": 3},)";
    expectRegionLetters(regionWith("x^2/a^2 + y^2/b^2 = 1; x = 0; y = 0", "1, 1", sizes),
                        {{"area", "pi*a*b/4"}, {"centroid.x", "4*a/(3*pi)"}, {"origin.ix", "pi*a*b^3/16"}});
    expectRegionLetters(regionWith("x^2 + y^2 = a^2; x^2 + y^2 = b^2", "4, 0", sizes),
                        {{"origin.ix", "pi*(a^4 - b^4)/4"}, {"perimeter", "2*pi*(a + b)"}});
    expectRegionLetters(regionWith("y = b sin(x/a); y = b cos(x/a); x = 0", "1, 2", sizes),
                        {{"area", "(sqrt(2) - 1)*a*b"}});
    expectRegionLetters(regionWith("y = sin(x); y = sin(2x)", "0.5, 0.6"), {{"area", "1/4"}});
    expectRegionLetters(regionWith("y^2 = x^2 (1 - x^2)", "0.5, 0"), {{"area", "2/3"}});
}

TEST(RegionWorking, SolvesForTheCrossings) {
    const auto linesOf = [](const Document& document) {
        const Solution solution = solutionOf(document, evaluate(document));
        std::vector<std::string> lines;
        for (auto block = std::ranges::find(solution.blocks, words::crossings, &Block::word);
             block != solution.blocks.end() && block->word != words::stripElement; ++block)
            lines.insert(lines.end(), block->equations.begin(), block->equations.end());
        return lines;
    };
    const std::vector<std::string> exact = linesOf(regionWith("y^2 = 4x; y = 2x - 4", "1, 0"));
    ASSERT_EQ(exact.size(), 4U);  // The equation, its factors, and the two points.
    EXPECT_TRUE(exact[1].ends_with("=0")) << exact[1];
    EXPECT_EQ(exact[3], "y=4,\\quad x=4");
    // The fixed point of the cosine.
    const std::vector<std::string> numerical = linesOf(regionWith("y = cos(x); y = x; x = 0", "0.1, 0.5"));
    ASSERT_EQ(numerical.size(), 1U);
    EXPECT_NE(numerical[0].find("0.739085133215"), std::string::npos) << numerical[0];
}

TEST(RegionWorking, FindsAPointThatFollowsTheParameters) {
    Document document = regionWith("y = h(x/a)^2; y = h; x = 0", "4, 2.9", R"("parameters": {"a": 5, "h": 3},)");
    const std::optional<ValuePoint> inside = insideInLetters(document, 1);
    ASSERT_TRUE(inside);
    document.parts[0].inside = inside.value_or(ValuePoint{});
    EXPECT_NEAR(resultOf(withParameters(document, {{"a", 0.3}, {"h", 100}}), "area"), 2 * 0.3 * 100 / 3, 1e-11);
    EXPECT_FALSE(insideInLetters(regionWith("y = x^2; y = 1", "0, 0.5"), 1));
}

TEST(RegionWorking, LabelsTheCurvesInTheDrawingsAxes) {
    Document document = regionWith("y = x^2; y = 1; y = 7", "0, 0.5");
    document.parts[0].at = {3, 0};
    const std::vector<CurveLabel> labels = curveLabelsOf(document.parts[0], layOut(document).parts[0]);
    ASSERT_EQ(labels.size(), 2U);
    EXPECT_NE(labels[0].equation.find("x-\\given{3}"), std::string::npos) << labels[0].equation;
    EXPECT_EQ(labels[1].at, (Point{3, 1}));
}

}  // namespace
}  // namespace gyradius::test
