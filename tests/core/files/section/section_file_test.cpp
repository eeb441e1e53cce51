#include "core/files/files.h"
#include "core/sketch/features/measurement.h"
#include "gyradius/section.h"
#include "tests/support/sections.h"

#include "core/files/section/section_file.h"
#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

Diagnostic problemIn(const std::string& members) {
    return refusalOf([&] { evaluate(documentWith(members)); });
}

// The fixture of a released format version must never change.
TEST(SectionFile, Version1OpensWhole) {
    const std::string text = fileText("tests/fixtures/version-1.section");
    const Loaded loaded = readSection(text);
    const Document& document = loaded.document;
    EXPECT_EQ(writeSection(document), text);
    EXPECT_EQ(loaded.warnings.size(), 2U);
    // The plate, the post with its round top, a quarter ellipse and a parabolic segment.
    EXPECT_NEAR(resultOf(document, "area"), 10 + (8 + pi / 2) + 1.5 * pi + 2, 1e-11);
    EXPECT_EQ(resultOf(document, "wire.length"), 12);
    const Layout layout = layOut(document);
    EXPECT_EQ(layout[2].frame.origin, (Point{5, 1}));
    const std::array<double, 3> values{10, 6, 90};
    for (std::size_t i = 0; i < values.size(); ++i)
        EXPECT_NEAR(measure(document, layout, document.dimensions.at(i)).value().value, values[i], 1e-12);
}

TEST(SectionFile, EveryCaseSurvivesSaving) {
    for (const char* suite : {"homework", "shapes", "contacts", "course"}) {
        for (const Document& document : caseDocuments(suite))
            EXPECT_TRUE(readSection(writeSection(document)).document == document) << writeSection(document);
    }
}

TEST(SectionFile, OpensAsNotepadSavesIt) {
    const std::string ascii = R"({"format": "gyradius-section", "version": 1, "title": "?"})"
                              "\r\n";
    const auto with = [&](const std::string& letter) { return std::string(ascii).replace(ascii.find('?'), 1, letter); };
    std::string little = "\xFF\xFE";
    std::string big;
    for (const char c : with("\xE4")) {
        little += {c, '\0'};
        big += {'\0', c};
    }
    for (const std::string& bytes : {with("ä"), "\xEF\xBB\xBF" + with("ä"), with("\xE4"), little, big})
        EXPECT_EQ(readSection(bytes).document.title, "ä");
}

TEST(SectionFile, ErrorsNameTheLineOrThePart) {
    EXPECT_EQ(problemIn("\n\n\"parts\": [,]").line, 3);
    const Diagnostic negative =
        problemIn(R"("parts": [{"shape": "circle", "r": 1}, {"name": "Web", "shape": "rectangle", "b": -1, "h": 1}])");
    EXPECT_EQ(negative.parts.at(0).name + " " + negative.key, "Web b");
    for (const auto& [members, code] : std::map<std::string, Code>{
             {R"("unit": "mm", "unit": "cm")", Code::DuplicateKey},
             {R"("parts": {})", Code::ExpectedList},
             {R"("parts": [{"shape": "arc"}])", Code::UnknownShape},
             {R"("parts": [{"shape": "circle", "r": 1, "hole": "true"}])", Code::ExpectedFlag},
             {R"("parts": [{"shape": "circle", "r": 1, "at": [1]}])", Code::ExpectedPoint},
             {R"("parts": [{"shape": "circle", "r": 1e999}])", Code::TooLarge},
             {R"("parts": [{"shape": "circle", "r": 1e78}])", Code::TooLarge},
             {R"("dimensions": [{"kind": "aligned", "part": 4, "key": "b"}])", Code::BadReference},
             {R"("parts": [{"id": 1, "shape": "circle", "r": 1, "attach": {"x": {"point": 0, "to": [1, 0]}}}])",
              Code::AttachmentCycle}})
        EXPECT_EQ(problemIn(members).code, code) << members;
    EXPECT_EQ(refusalOf([] { readSection(R"({"format": "gyradius-section", "version": 2, "parts": 7})"); }).code,
              Code::NewerVersion);
    EXPECT_EQ(refusalOf([] { readSection("{}"); }).code, Code::NotASection);
    EXPECT_EQ(refusalOf([] { loadFile("tests/no such file.section"); }).code, Code::CannotRead);
}

TEST(SectionFile, RefusesWhatIsBeyondTheLimits) {
    const auto repeated = [](const std::string& item, int count) {
        std::string list = item;
        for (int i = 1; i < count; ++i) list += "," + item;
        return list;
    };
    EXPECT_EQ(problemIn(R"("parts": [)" + repeated("{}", 20'001) + "]").code, Code::TooManyParts);
    EXPECT_EQ(problemIn(R"("parts": [{"points": [)" + repeated("0", 500'001) + "]}]").code, Code::TooManyEdges);
    EXPECT_EQ(problemIn(R"("parts": [{"shape": "regular-polygon", "r": 1, "n": 500001}])").key, "n");
    EXPECT_EQ(problemIn(R"("x": )" + std::string(100'000, '[')).code, Code::TooDeep);
}

TEST(PublicInterface, AnalysesASectionAndNamesErrors) {
    const Section disc = Section::parse(
        R"({"format": "gyradius-section", "version": 1, "parameters": {"r": 1}, "parts": [{"shape": "circle", "r": "r"}]})");
    EXPECT_NEAR(disc.withParameter("r", 2).analyse().results.at("centroidal.ix"), 4 * pi, 1e-12);
    EXPECT_NEAR(Section::parse(disc.text()).analyse().results.at("area"), pi, 1e-12);
    try {
        disc.withParameter("r", -1).analyse();
        FAIL();
    } catch (const Error& error) {
        EXPECT_EQ(error.code(), "must-be-positive");
    }
}

}  // namespace
}  // namespace gyradius::test
