#include "app/problems/workbook.h"
#include "app/problems/zip.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

std::string workbookWith(const QByteArray& rows, const QByteArray& strings = {},
                         const QByteArray& opening = R"(<sheet r:id="a" state="hidden"/>)") {
    return zipOf(
               {{"xl/workbook.xml",
                 R"(<workbook xmlns:r="r">)" + opening + R"(<sheet r:id="b"/><r:workbookPr/></workbook>)"},
                {"xl/_rels/workbook.xml.rels",
                 R"(<Relationships><Relationship Id="a" Target="one.xml"/><Relationship Id="b" Target="/xl/two.xml"/></Relationships>)"},
                {"xl/one.xml", "<worksheet><row><c><v>0</v></c></row></worksheet>"},
                {"xl/two.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"},
                {"xl/sharedStrings.xml", "<sst>" + strings + "</sst>"},
                {"xl/styles.xml",
                 R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="m/d/yy\ h:mm:ss"/><numFmt numFmtId="165" formatCode="0.0&quot; mm&quot;"/></numFmts>
                    <cellStyleXfs><xf numFmtId="22"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>)"}})
        .toStdString();
}

TEST(Workbook, GivesTheCellsOfItsFirstVisibleSheet) {
    const Spreadsheet sheet = readSpreadsheet(workbookWith(
        R"(<row r="2"><c r="A2" t="s"><v>1</v></c><c r="C2" t="inlineStr"><is><t>a &lt; b</t></is></c></row>
           <row r="4"><c s="1"><v>46230.5</v></c><c s="2"><v>80.780000000000001</v></c><c><f>1+1</f><v>2</v></c><c><v>1.23456789012E11</v></c></row>)",
        "<si><t>no</t></si><si><r><t>Roe, </t></r><r><t>Zoë</t></r><rPh><t>zo</t></rPh></si>"));
    ASSERT_EQ(sheet.rows.size(), 2U);
    EXPECT_EQ(sheet.rows[1].line, 4);
    EXPECT_EQ(sheet.text(), "\uFEFF\"Roe, Zoë\",,a < b\n2026-07-27 12:00:00,80.78,2,123456789012\n");
}

TEST(Workbook, IsReadAsOtherProgramsSaveIt) {
    // With a cover sheet and the dates of a Mac, a value beside its text, and escapes.
    const Spreadsheet sheet = readSpreadsheet(workbookWith(
        R"(<row><c s="1"><v>1.5</v></c><c t="inlineStr"><v>1.0</v><is><t>1.</t></is></c><c t="s"><v>0</v></c></row>)",
        "<si><t>a_x000D_b_x005F_x000D_</t></si>", R"(<workbookPr date1904="1"/><sheet r:id="a"/>)"));
    EXPECT_EQ(sheet.rows.at(0).cells, (std::vector<std::string>{"1904-01-02 12:00:00", "1.", "a b_x000D_"}));
}

TEST(Workbook, IsRefusedIfItIsDamagedOrUnpacksTooFar) {
    const auto causeFor = [](const std::string& bytes) { return refusalOf([&] { readSpreadsheet(bytes); }).code; };
    EXPECT_EQ(causeFor(workbookWith("<row>").substr(0, 100)), Code::BadWorkbook);
    EXPECT_EQ(causeFor(workbookWith("<row>")), Code::BadWorkbook);
    EXPECT_EQ(causeFor(workbookWith(R"(<row><c t="s"><v>7</v></c></row>)")), Code::BadWorkbook);
    EXPECT_EQ(causeFor(workbookWith(QByteArray(65 << 20, ' '))), Code::WorkbookTooLarge);
    EXPECT_EQ(causeFor(workbookWith("<row>" + QByteArray(R"(<c t="s"><v>0</v></c>)").repeated(70) + "</row>",
                                    "<si><t>" + QByteArray(1 << 20, 'x') + "</t></si>")),
              Code::WorkbookTooLarge);
}

}  // namespace
}  // namespace gyradius::test
