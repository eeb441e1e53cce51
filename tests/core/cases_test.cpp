// The textbook problems and contact cases in tests/cases, through the core alone.

#include "core/files/section/json_text.h"
#include "core/files/section/section_file.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

struct Case {
    std::string name;
    std::string line;
};

void PrintTo(const Case& item, std::ostream* stream) {
    *stream << item.name;
}

std::vector<Case> propsCases() {
    std::vector<Case> cases;
    for (const std::string suite : {"homework", "shapes", "contacts", "course", "sketch", "working", "torsion"}) {
        std::istringstream lines(fileText("tests/cases/" + suite + ".jsonl"));
        for (std::string line; std::getline(lines, line);) {
            const Json json = parseJson(line);
            std::string name = suite + "_" + json["name"].get<std::string>();
            std::replace(name.begin(), name.end(), '-', '_');
            if (!json.contains("args") && json.contains("expect")) cases.push_back({name, line});
        }
    }
    return cases;
}

class Cases : public testing::TestWithParam<Case> {};

TEST_P(Cases, GiveTheExpectedResults) {
    const Json json = parseJson(GetParam().line);
    const Results results = evaluate(readSection(prettyJson(json["section"])).document, Scrutiny::Full);
    const std::vector<Row> rows = rowsOf(results);
    for (const auto& item : json["expect"].items()) {
        if (item.value().is_string()) {
            const auto wanted = item.value().get<std::string>();
            const bool warned =
                std::any_of(results.warnings.begin(), results.warnings.end(),
                            [&](const Diagnostic& warning) { return wanted.ends_with(warning.name()); });
            EXPECT_EQ(warned, wanted[0] != '!') << wanted;
            continue;
        }
        const Row* row = findRow(rows, item.key());
        ASSERT_NE(row, nullptr) << item.key();
        EXPECT_NEAR(row->value, item.value()[0].get<double>(), item.value()[1].get<double>()) << item.key();
    }
}

INSTANTIATE_TEST_SUITE_P(Props, Cases, testing::ValuesIn(propsCases()),
                         [](const auto& item) { return item.param.name; });

}  // namespace
}  // namespace gyradius::test
