#include "core/files/section/section_file.h"
#include "core/problems/drill.h"
#include "core/problems/variants.h"
#include "tests/support/sections.h"

#include <filesystem>
#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

using Kind = Drill::Judgement::Kind;

TEST(Drill, TellsAnErrorCarriedForwardFromANewSlip) {
    const Document document =
        documentOf(R"({"shape": "rectangle", "b": 10, "h": 6}, {"shape": "triangle", "b": 10, "h": 9, "at": [0, 6]})");
    const Results results = evaluate(document);
    Drill drill(document, results, {});
    // The columns are A, x, y, x A and y A.
    const auto enter = [&](std::size_t row, std::size_t column, const char* typed) {
        const std::size_t id = drill.grids().at(0).rows.at(row).cells.at(column).value_or(Drill::Cell{}).id;
        drill.enter(id, typed, '.');
        return drill.judgementOf(id).value_or(Drill::Judgement{});
    };
    EXPECT_EQ(enter(1, 0, "10*9/2").kind, Kind::Right);
    EXPECT_EQ(enter(1, 1, "3,33").kind, Kind::Right);
    EXPECT_EQ(enter(1, 2, "12").slip, slips::partCentroid);
    EXPECT_EQ(enter(1, 4, "540").kind, Kind::Follows);
    EXPECT_EQ(enter(2, 4, "720").kind, Kind::Follows);
    EXPECT_EQ(enter(2, 4, "700").kind, Kind::Wrong);
    EXPECT_FALSE(drill.isSolved());
    const std::size_t area = drill.grids()[0].rows[1].cells[0].value_or(Drill::Cell{}).id;
    EXPECT_EQ(drill.hintFor(area, false).find("45"), std::string::npos);
    EXPECT_EQ(drill.elementOf(area)->part, 1U);
}

TEST(Drill, HasFreshFiguresAndCellsForEveryPracticeProblem) {
    int problems = 0;
    for (const auto& file : std::filesystem::directory_iterator("resources/practice")) {
        SCOPED_TRACE(file.path().string());
        Variants variants(readSection(fileText(file.path().string())).document, 3);
        EXPECT_EQ(variants.findUpTo(20), 20U);
        const Document document = variants.documentOf(1);
        const Results results = evaluate(document);
        EXPECT_GE(Drill(document, results, {}).blankCount(), 2U);
        ++problems;
    }
    EXPECT_GE(problems, 24);
}

}  // namespace
}  // namespace gyradius::test
