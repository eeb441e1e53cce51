// The inputs of tests/cases through the core alone, for the builds that have no command line: those with sanitizers and
// those for other systems. tests/app/cli/cases_test.cpp is what checks every expectation.

#include "tests/support/cases.h"

#include "core/files/files.h"
#include "core/files/section/section_file.h"
#include "tests/support/sections.h"

#include <cmath>
#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

std::vector<Row> rowsOfInput(const AcceptanceCase& item) {
    const FileKind kind = kindOf("case" + item.suffix, item.bytes);
    const Loaded loaded =
        kind == FileKind::Section ? readSection(item.bytes) : importOf(kind, item.bytes).soundSection();
    const Results results = evaluate(loaded.document, Scrutiny::Full);
    requireComplete(results);
    return rowsOf(results);
}

class CaseInputs : public testing::TestWithParam<std::string> {};

TEST_P(CaseInputs, AreReadAndEvaluated) {
    for (const AcceptanceCase& item : casesOf(GetParam())) {
        SCOPED_TRACE(item.name);
        const bool plainCall = item.args == std::vector<std::string>{"props"};
        std::vector<Row> rows;
        try {
            rows = rowsOfInput(item);
        } catch (const Refusal& refusal) {
            // A drawing may need the call's options to be read.
            const bool needsOptions = !plainCall && item.suffix != ".section";
            EXPECT_TRUE(item.refused || item.orRefused || needsOptions) << refusal.diagnostic.name();
            continue;
        }
        EXPECT_FALSE(rows.empty() || (plainCall && item.refused));
        for (const Row& row : rows) EXPECT_FALSE(std::isnan(row.value)) << row.key;
        if (!plainCall || item.orWarning) continue;
        for (const Expectation& wanted : item.expect) {
            if (const Row* row = findRow(rows, wanted.path);
                row != nullptr && wanted.kind == Expectation::Kind::Number) {
                EXPECT_NEAR(row->value, wanted.number, wanted.allowedError) << wanted.path;
            }
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Suites, CaseInputs, testing::ValuesIn(suiteNames()),
                         [](const auto& suite) { return suite.param; });

TEST(CaseLoader, RejectsWhatWouldGoUnchecked) {
    for (const auto& [fields, fault] : std::vector<std::pair<std::string, std::string>>{
             {R"("expects": {"area": [1, 0]})", "unknown field expects"},
             {R"("args": ["props"])", "checks nothing"},
             {R"("expect": {})", "empty field expect"},
             {R"("prints": "")", "empty field prints"},
             {R"("expect": {"area": 1})", "area must be"},
             {R"("expect": {"area": [1]})", "area must be"},
             {R"("refused": "a", "expect": {"area": [1, 0]})", "no output"},
             {R"("prints": "a", "or_warning": "doubtful")", "or_warning needs"},
             {R"("prints": "a", "variables": {"x": 1})", "variables needs"},
             {R"("refused": "a", "section": {})", "one input"},
             {R"("refused": "a", "encoding": "koi8")", "unknown encoding"}}) {
        try {
            AcceptanceCase::read("suite", R"({"name": "a", "text": "", )" + fields + "}");
            ADD_FAILURE() << fields;
        } catch (const std::runtime_error& error) {
            EXPECT_NE(std::string(error.what()).find(fault), std::string::npos) << error.what();
        }
    }
}

TEST(CaseLoader, GivesTheInputsBytes) {
    const auto bytesOf = [](const std::string& fields) {
        return AcceptanceCase::read("suite", R"({"name": "a", "refused": "a", )" + fields + "}").bytes;
    };
    EXPECT_EQ(bytesOf(R"("base64": "Zm9vYg==")"), "foob");
    EXPECT_EQ(bytesOf(R"("text": "ä", "encoding": "cp1252")"), "\xE4");
    EXPECT_EQ(bytesOf(R"("text": "Ω", "encoding": "utf-16")"), "\xFF\xFE\xA9\x03");
    EXPECT_EQ(bytesOf(R"("text": "ä", "encoding": "utf-8-sig")"), "\xEF\xBB\xBF\xC3\xA4");
}

}  // namespace
}  // namespace gyradius::test
