#include "core/edits/settle.h"
#include "core/files/section/section_file.h"
#include "core/working/chapters/worksheet.h"
#include "core/working/letters/letters.h"
#include "core/working/solution/solution.h"
#include "tests/support/lattice.h"
#include "tests/support/sections.h"

#include <cstdlib>
#include <gtest/gtest.h>
#include <limits>
#include <set>

namespace gyradius::test {
namespace {

/// Where holes leave a sliver, its second moment is a difference of far larger ones. That may miss the engine's number,
/// but by no more than the rounding of those.
void expectOnlyRoundingDistrusted(const Worksheet& sheet) {
    double largest = 0;
    for (const WorkedPiece& piece : sheet.pieces)
        largest = std::max({largest, std::abs(piece.moments[0].value()), std::abs(piece.moments[1].value())});
    for (const auto& [key, value] : sheet.distrusted) {
        EXPECT_EQ(findRow(sheet.rows, key)->units(), units::secondMoment) << key;
        EXPECT_NEAR(value, findRow(sheet.rows, key)->value, 32 * std::numeric_limits<double>::epsilon() * largest)
            << key;
    }
}

/// Each formula is printed, read again by the parser of section files, and worked from the values before it.
void expectTrueWorking(const Document& document) {
    const Results results = evaluate(document, Scrutiny::Full);
    const Worksheet sheet(document, results, {.printed = false});
    expectOnlyRoundingDistrusted(sheet);
    Scope scope;
    std::set<std::string> symbols;
    for (std::size_t id = 0; id < sheet.graph.size(); ++id) {
        const Quantity& quantity = sheet.graph[id];
        double value = quantity.value();
        const std::string text = sheet.graph.written(quantity.formula);
        if (quantity.kind == Quantity::Kind::Worked && text.size() < 900) value = Formula(text).evaluate(scope);
        double largest = 1;
        quantity.formula.forEachQuantity(
            [&](std::size_t operand) { largest = std::max(largest, std::abs(sheet.graph[operand].value())); });
        ASSERT_NEAR(value, quantity.value(), 1e-9 * std::abs(value) + 1e-12 * largest)
            << quantity.name << " = " << text;
        ASSERT_TRUE(scope.names.emplace(quantity.name, quantity.value()).second) << quantity.name;
        EXPECT_TRUE(!quantity.label.hasSymbol() || symbols.insert(quantity.symbol()).second) << quantity.symbol();
        const Row* row = findRow(sheet.rows, quantity.key);
        EXPECT_TRUE(row == nullptr || row->agreesWith(value)) << quantity.key;
    }
    EXPECT_FALSE(results.area && solutionOf(document, results).blocks.empty());
}

TEST(Graph, EndsAtTheEnginesResultsForEveryCase) {
    for (const char* suite : {"homework", "shapes", "course", "letters", "working", "torsion"}) {
        for (const Document& document : caseDocuments(suite)) {
            SCOPED_TRACE(writeSection(document));
            expectTrueWorking(document);
        }
    }
}

void expectTrueWorkingAtRandom(std::uint64_t seed) {
    Dice dice(seed);
    Document document = latticeSection(dice);
    askAtRandom(document, dice);
    SCOPED_TRACE(seed);
    expectTrueWorking(document);
}

TEST(Graph, EndsAtTheEnginesResultsForRandomSectionsAndTopics) {
    for (std::uint64_t seed = 1; seed <= seedCount(30); ++seed) expectTrueWorkingAtRandom(seed);
}

TEST(Graph, IntegratesPastCurvesThatTouchInTheMiddleOfABand) {
    for (const std::uint64_t seed : {102, 608}) expectTrueWorkingAtRandom(seed);
}

TEST(Graph, TakesNoTaperFromAnArcThatEndsAtTheEqualAreaLine) {
    for (const std::uint64_t seed : {2556, 2893}) expectTrueWorkingAtRandom(seed);
}

TEST(Graph, GivesWayToTheEngineWhereHolesLeaveASliver) {
    for (const std::uint64_t seed : {406, 1686, 2191}) expectTrueWorkingAtRandom(seed);
}

TEST(Graph, WorksEveryExampleByHand) {
    for (const std::string& name : exampleNames()) {
        const Document document = example(name);
        SCOPED_TRACE(name);
        expectTrueWorking(document);
        for (const ListedQuantity& quantity : solutionOf(document, evaluate(document), {.listed = true}).quantities)
            EXPECT_TRUE(quantity.kind != Quantity::Kind::Computed || quantity.key.starts_with("torsion."))
                << quantity.name;
    }
}

/// Every length of a lattice section is a multiple of s, so its contacts are the same at any s.
TEST(Letters, HoldFarFromThePresentSizesOfRandomSections) {
    int held = 0;
    for (std::uint64_t seed = 1; seed <= seedCount(20); ++seed) {
        Dice dice(seed);
        const Document document = latticeSection(dice);
        const Results larger = evaluate(withParameters(document, {{"s", 2.7}}), Scrutiny::Full);
        const std::vector<Row> rows = rowsOf(larger);
        SCOPED_TRACE(seed);
        for (const ResultInLetters& result : resultsInLetters(document, evaluate(document, Scrutiny::Full))) {
            const Row* row = findRow(rows, result.key);
            if (row == nullptr || result.text.empty() || result.text.size() > 900) continue;
            EXPECT_TRUE(row->agreesWith(Formula(result.text).evaluate(larger.layout.scope)))
                << result.key << " = " << result.text;
            ++held;
        }
    }
    EXPECT_GT(held, 100);
}

TEST(Letters, FollowTheCornerOfATypedCurve) {
    for (const auto& [curve, area] : {std::pair("abs(x - a)", 2.5), {"min(x, a)", 2.5}, {"max(x^2/a, a)", 29.0 / 3}}) {
        const Document document = documentWith(R"("parameters": {"a": 2}, "parts": [{"shape": "between-curves",
            "from": 0, "to": "3*a", "upper": ")" +
                                               std::string(curve) + "\"}]");
        const std::vector<ResultInLetters> found = resultsInLetters(document, evaluate(document));
        const auto result = std::ranges::find(found, "area", &ResultInLetters::key);
        ASSERT_TRUE(result != found.end() && !result->text.empty()) << curve;
        EXPECT_NEAR(Formula(result->text).evaluate(Scope{.names = {{"a", 7}}}), 49 * area, 1e-10) << result->text;
    }
}

}  // namespace
}  // namespace gyradius::test
