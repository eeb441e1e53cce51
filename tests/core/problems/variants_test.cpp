#include "core/edits/document_edits.h"
#include "core/files/section/section_file.h"
#include "core/problems/proposals.h"
#include "core/problems/variants.h"
#include "core/results/question.h"
#include "tests/support/sections.h"

#include "core/edits/settle.h"
#include "core/problems/origin.h"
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

Variants everythingVaried(const Document& drawing, const std::string& key) {
    const Proposal proposal = Proposal::of(drawing);
    Document document = proposal.withNames(proposal.candidates);
    Exercise exercise;
    for (const Candidate& candidate : proposal.candidates) exercise.vary.push_back(candidate.variation);
    document.questions.put(exercise);
    document.questions.put(Find{{key}});
    Variants variants(readSection(writeSection(document)).document, 1);
    variants.require(8);
    return variants;
}

TEST(Proposal, KeepsTheOriginAtItsFeature) {
    const Variants angle = everythingVaried(
        documentOf(R"({"shape": "polygon", "points": [[0, 0], [90, 0], [90, 10], [10, 10], [10, 150], [0, 150]]})"),
        "area");
    const Variants tee = everythingVaried(
        documentOf(
            R"({"shape": "rectangle", "b": 20, "h": 100, "at": [-10, -120]}, {"shape": "rectangle", "b": 120, "h": 20, "at": [-60, -20]})"),
        "area");
    Document apart = documentWith(
        R"("parts": [{"id": 1, "shape": "polygon", "points": [[15, 25], [55, 25], [55, 45], [15, 45]]}], "parameters": {"b": 40},
        "dimensions": [{"kind": "horizontal", "from": [1, 0], "to": [1, 3], "value": "b"}])");
    keepOrigin(apart);
    const Document wider = withParameters(readSection(writeSection(apart)).document, {{"b", 80}});
    EXPECT_NEAR(distance(evaluate(wider).bounds().low, {15, 25}), 0, 1e-9);
    for (std::size_t i = 1; i <= 8; ++i) {
        EXPECT_NEAR(norm(evaluate(angle.documentOf(i)).bounds().low), 0, 1e-9);
        const Box box = evaluate(tee.documentOf(i)).bounds();
        EXPECT_NEAR(box.centre().x, 0, 1e-9);
        EXPECT_NEAR(box.high.y, 0, 1e-9);
    }
}

TEST(Proposal, LetsALoadAndAMaterialVaryInTheirOwnUnits) {
    const Document beam = documentWith(
        R"("parts": [{"shape": "rectangle", "b": 40, "h": 60, "e": "200 GPa"}, {"shape": "rectangle", "b": 40, "h": 60, "at": [0, 60], "e": "200 GPa"}],
                                          "loads": {"mx": "15 kN*m"})");
    const Variants variants = everythingVaried(beam, "stress.max");
    std::set<double> moments;
    for (std::size_t i = 1; i <= 8; ++i) {
        const Document document = variants.documentOf(i);
        const Results results = evaluate(document);
        const double moment = results.layout.scope.names.at("M");
        moments.insert(moment);
        EXPECT_EQ(std::fmod(moment, 1e6), 0) << "whole kN·m";
        EXPECT_TRUE(results.layout.scope.names.contains("E") && !results.layout.scope.names.contains("E_b"));
        const double top = results.bounds().high.y - results.area->centroid.y;
        if (results.area->centroidal.ixy == 0) {
            EXPECT_NEAR(resultOf(document, "stress.max"), moment * top / results.area->centroidal.ix, 1e-6);
        }
    }
    EXPECT_GT(moments.size(), 1U);
}

TEST(Variants, KeepTheirWallsSensibleOnRequest) {
    // The hole's centre is 30 from two edges, so r = 29 leaves a wall of 1.
    const Document plate = plateWith(R"({"vary": {"r": [10, 20, 29]}})");
    EXPECT_EQ(Variants(plate, 1).findUpTo(9), 3U);
    EXPECT_EQ(Variants(plate, 1, Variants::Walls::Sensible).findUpTo(9), 2U);
    const Document box = documentWith(
        R"("parameters": {"t": 10}, "parts": [{"shape": "box", "d": 100, "b": 60, "t": "t"}], "find": ["area"], "problem": {"vary": {"t": [1, 10]}})");
    EXPECT_EQ(Variants(box, 1, Variants::Walls::Sensible).findUpTo(9), 2U) << "that thickness was asked for";
}

}  // namespace
}  // namespace gyradius::test
