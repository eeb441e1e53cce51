#include "app/dialogs/sizing/size_list.h"
#include "app/report/exports.h"
#include "app/text/result_table.h"
#include "tests/app/window_fixture.h"
#include "tests/support/plates.h"

#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>
#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

using Beams = WindowTest;

TEST_F(Beams, ARolledSectionIsTypedPlacedAndChanged) {
    onDialog([](QDialog& dialog) {
        auto* search = dialog.findChild<QLineEdit*>("sizeSearch");
        const auto* list = dialog.findChild<QTableWidget*>();
        QTest::keyClicks(search, "ipe 310");
        EXPECT_EQ(list->item(0, 0)->text(), "IPE 300");
        EXPECT_TRUE(list->selectedItems().isEmpty());
        search->setText("he 200 b");
        dialog.accept();
    });
    trigger("rolled");
    type("10\t20\n");
    EXPECT_DOUBLE_EQ(result("bounds.xmax"), 210);
    EXPECT_DOUBLE_EQ(result("centroid.y"), 120);
    fill("size", "IPE300");
    EXPECT_DOUBLE_EQ(result("centroid.y"), 170);
    fill("size", "IPE 301\n");
    EXPECT_TRUE(textsOf(*window_).contains("The nearest are IPE 300"));
}

TEST_F(Beams, TheListSortsByMassAcrossUnits) {
    SizeList list;
    list.find({}, {});
    list.sortByColumn(2, Qt::AscendingOrder);
    double before = 0;
    for (int row = 0; row < list.rowCount(); row += 9) {
        list.selectRow(row);
        const double mass = list.chosen()->kilogramsPerMetre();
        EXPECT_GE(mass, std::exchange(before, mass));
    }
}

TEST_F(Beams, SizingReplacesBothChannelsByTheLightest) {
    load(documentOf(
        R"({"shape": "rolled", "size": "UPN 100"}, {"shape": "rolled", "size": "UPN 100", "mirror": true})"));
    onDialog([](QDialog& dialog) {
        // The tables give 1350 cm⁴ for UPN 180 and 1910 cm⁴ for UPN 200.
        dialog.findChild<QLineEdit*>("lightestTarget")->setText("30e6");
        dialog.findChild<QPushButton*>("findLightest")->click();
        dialog.reject();
    });
    trigger("sizing");
    for (const Part& part : document().parts) EXPECT_EQ(part.rolled->name, "UPN 200");
}

TEST_F(Beams, TorsionShowsItsConstantBesideThePolarMoment) {
    load(documentOf(R"({"shape": "circle", "r": 10})"));
    trigger("torsion");
    fill("torque", "1000 N*mm");
    EXPECT_NEAR(result("torsion.stress"), 2 / pi, 1e-4);
    const std::vector<ShownResult> shown = listedResults(document(), editor().results(), {});
    EXPECT_EQ(std::ranges::find(shown, "torsion.j", &ShownResult::key)[1].key, "centroidal.j");
    EXPECT_EQ(std::ranges::find(shown, "torsion.stress", &ShownResult::key)->text(8), "0.6366 MPa");
}

TEST_F(Beams, AHairlineGapIsOfferedToBeClosedInOneStep) {
    const Document open = twistedDocument(platePart({}, {200, 10}) + "," + platePart({0, 290}, {200, 300}) + "," +
                                          platePart({0, 10}, {10, 290}) + "," + platePart({190, 10}, {200, 289.7}));
    load(open);
    const double asDrawn = result("torsion.j");
    auto* offer = window_->findChild<QPushButton*>("closeGaps");
    ASSERT_NE(offer, nullptr);
    ASSERT_TRUE(offer->isVisible());
    offer->click();
    EXPECT_GT(result("torsion.j"), 300 * asDrawn);
    EXPECT_TRUE(editor().results().warnings.empty());
    EXPECT_FALSE(offer->isVisible());
    trigger("undo");
    EXPECT_EQ(document(), open);
    EXPECT_TRUE(offer->isVisible());
}

TEST_F(Beams, ASheetGivesThePrintedValuesAndAnOwnNameStaysText) {
    Document beam = example("built-up-beam");
    RolledSize size = *beam.parts[0].rolled;
    size.name = R"(U_{1} \bf 50%)";
    beam.parts[0].rolled = RolledRef(size);
    const Results results = evaluate(beam);
    exportFile(pathTo("sheet.pdf"), beam, results, {.sheet = true});
    const QString text = pdfText(pathTo("sheet.pdf"));
    for (const char* wanted : {"UPN 200", "8.5", "3220", R"(U_1 \bf 50%)"})
        EXPECT_TRUE(text.contains(wanted)) << wanted;

    exportFile(pathTo("steps.tex"), beam, results, {});
    EXPECT_TRUE(qs(fileText(pathTo("steps.tex").toStdString())).contains(R"(U\_1 \textbackslash{}bf 50\%)"));
}

}  // namespace
}  // namespace gyradius::test
