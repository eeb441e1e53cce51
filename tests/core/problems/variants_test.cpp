#include "core/edits/document_edits.h"
#include "core/files/section/section_file.h"
#include "core/problems/proposals.h"
#include "core/problems/variants.h"
#include "core/results/question.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <set>

namespace gyradius::test {
namespace {

Document plateWith(const std::string& problem) {
    return documentWith(R"("parameters": {"b": 100, "h": 60, "r": 10}, "find": ["area"],
        "parts": [{"shape": "rectangle", "b": "b", "h": "h"}, {"shape": "circle", "r": "r", "at": [30, 30], "hole": true}],
        "problem": )" + problem);
}

std::vector<double> valuesOf(const Variant& variant) {
    std::vector<double> values;
    for (const Parameter& parameter : variant) values.push_back(parameter.value.number());
    return values;
}

TEST(Variants, AreAllDifferentAndKeepTheHoleInItsPlate) {
    Variants variants(plateWith(R"({"vary": {"b": {"from": 40, "to": 100, "step": 10}, "r": [10, 20, 30, 35]}})"), 5);
    // r = 10 needs b > 40, and r = 20 needs b > 50. A hole that touches the edge is another problem.
    ASSERT_EQ(variants.findUpTo(100), 6U + 5U);
    std::set<std::vector<double>> different;
    for (std::size_t i = 1; i <= 11; ++i) different.insert(valuesOf(variants[i]));
    EXPECT_EQ(different.size(), 11U);
    const Diagnostic tooFew = refusalOf([&] { variants.require(12); });
    EXPECT_EQ(tooFew.code, Code::TooFewVariants);
    EXPECT_EQ(tooFew.args[0], "11");
    EXPECT_EQ(refusalOf([&] { variants.require(5001); }).code, Code::TooManyVariants);
}

TEST(Variants, MeetTheConditions) {
    Variants variants(
        plateWith(R"({"require": ["b > h", "b + h != 170"], "vary": {"b": [70, 80, 90], "h": [70, 80]}})"), 1);
    EXPECT_EQ(variants.findUpTo(10), 2U);
}

/// The values are from a separate implementation of the shuffle.
TEST(Variants, NeverChange) {
    Variants variants(plateWith(R"({"vary": {"b": {"from": 60, "to": 200, "step": 0.1}, "h": [50, 60, 70]}})"), 42);
    variants.require(3);
    EXPECT_EQ(valuesOf(variants[1]), (std::vector<double>{62.1, 60}));
    EXPECT_EQ(valuesOf(variants[2]), (std::vector<double>{114.7, 60}));
    EXPECT_EQ(valuesOf(variants[3]), (std::vector<double>{76.9, 50}));
}

TEST(Variants, RefuseWhatCannotVary) {
    EXPECT_EQ(refusalOf([] { Variants(plateWith(R"({"vary": {"q": [1, 2]}})"), 1); }).code, Code::UnknownName);
    EXPECT_EQ(refusalOf([] { plateWith(R"({"vary": {"b": {"from": 2, "to": 1}}})"); }).code, Code::MustBeAtLeast);
    EXPECT_EQ(refusalOf([] { plateWith(R"({"require": ["b + h"]})"); }).code, Code::NotACondition);
}

TEST(Exercise, IsSavedAndFollowsItsParameters) {
    Document document = plateWith(R"({"statement": "Find <A>", "seed": 7, "require": ["b > h + 5"],
                                      "vary": {"b": {"from": 70, "to": 90, "step": 10}, "h": [60, 70]}})");
    EXPECT_EQ(readSection(writeSection(document)).document, document);
    renameParameter(document, "b", "w");
    convertUnit(document, Unit::Centimetre);
    const Exercise& exercise = document.questions.get<Exercise>();
    EXPECT_EQ(exercise.vary[0], (Variation{"w", {}, 7, 9, 1}));
    EXPECT_EQ(exercise.require[0].text(), "w > h + 0.5");
}

TEST(Proposal, LetsAPlainDrawingVaryWithItsContacts) {
    const Proposal proposal = Proposal::of(example("bracket"));
    Document document = proposal.withNames(proposal.candidates);
    Exercise exercise;
    for (const Candidate& candidate : proposal.candidates) exercise.vary.push_back(candidate.variation);
    document.questions.put(exercise);
    document.questions.put(Find{{"area"}});
    Variants variants(document, 1);
    variants.require(40);
    for (std::size_t i = 1; i <= 40; ++i) {
        const Results results = evaluate(variants.documentOf(i));
        const auto size = [&](const char* name) { return results.layout.scope.names.at(name); };
        const double b = size("b");
        EXPECT_NEAR(results.area->area,
                    b * size("h") + b * size("a") / 2 + pi * (b * b / 8 - size("d") * size("d") / 4), 1e-7);
    }
}

TEST(Proposal, OffersRoundRanges) {
    EXPECT_EQ(rangeAbout("b", 120), (Variation{"b", {}, 90, 150, 10}));
    EXPECT_EQ(rangeAbout("n", 6), (Variation{"n", {}, 5, 7, 1}));
    EXPECT_EQ(rangeAbout("t", -0.375), (Variation{"t", {}, -0.45, -0.3, 0.05}));
}

TEST(Variants, AClashInOneVariantPassesOverNoneThatIsSound) {
    std::string holes;
    for (int i = 0; i < 9; ++i)
        holes += R"(, {"shape": "circle", "r": "r", "hole": true, "at": [")" + std::to_string(i % 3 + 1) + R"(*p", ")" +
                 std::to_string(i / 3 + 1) + R"(*p"]})";
    const std::string members = R"("parameters": {"b": 100, "p": 20, "r": 4}, "find": ["area"],
        "problem": {"vary": {"b": {"from": 40, "to": 100, "step": 10}, "p": [12, 20, 28], "r": [4, 7, 11, 13]}},
        "parts": [{"id": 1, "shape": "rectangle", "b": "b", "h": 100})" +
                                holes + "]";
    std::size_t sound = 0;
    for (int b = 40; b <= 100; b += 10) {
        for (const int p : {12, 20, 28}) {
            for (const int r : {4, 7, 11, 13}) sound += 2 * r < p && 3 * p + r < b ? 1 : 0;
        }
    }
    for (const std::string driven : {"", R"(, "relations": [{"kind": "coincident", "points": ["origin", [1, 0]]}])"})
        EXPECT_EQ(Variants(documentWith(members + driven), 3).findUpTo(500), sound);
}

}  // namespace
}  // namespace gyradius::test
