#include "tests/app/window_fixture.h"

#include <QAbstractButton>
#include <QComboBox>

namespace gyradius::test {
namespace {

class LoadedTee : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        load(documentOf(R"({"shape": "rectangle", "b": 50, "h": 150, "at": [50, 0]},
                           {"shape": "rectangle", "b": 150, "h": 50, "at": [0, 150]})"));
    }
    void clickButton(const QString& text) {
        for (QAbstractButton* button : window_->findChildren<QAbstractButton*>()) {
            if (button->text() == text) return button->click();
        }
        ADD_FAILURE() << text.toStdString();
    }
    /// Ix about the centroid, which is 125 mm up.
    static constexpr double inertia = 53.125e6;
};

TEST_F(LoadedTee, TheJointIsClickedAndItsNailsAreSpaced) {
    trigger("joint");
    click({20, 175});
    key(Qt::Key_Return);
    EXPECT_TRUE(textsOf(*window_).contains("The shear flow needs a shear force"));
    fill("vy", "3 kN\n");
    fill("fastener", "1500\n");
    for (const QComboBox* box : window_->findChildren<QComboBox*>())
        EXPECT_TRUE(box->accessibleName() != "Force unit" || box->currentText() == "kN");
    fill("rows", "2\n");
    EXPECT_NEAR(result("joint.spacing"), inertia / 375000, 1e-9);
    clickButton("Choose Parts");
    click({75, 40});
    EXPECT_TRUE(textsOf(*window_).contains("Fastened on: part 1 (Rectangle), part 2 (Rectangle)"));
    EXPECT_EQ(editor().results().faults.at(0).name(), "joint-all-chosen");
    click({20, 175});
    EXPECT_NEAR(result("joint.q"), 375000, 1e-6);
    key(Qt::Key_Escape);
    trigger("joint");
    EXPECT_EQ(findRow(rowsOf(editor().results()), "joint.q"), nullptr);
}

TEST_F(LoadedTee, UndoGivesTheJointItsDeletedPartBack) {
    trigger("joint");
    click({20, 175});
    key(Qt::Key_Escape);
    editor().select({{document().parts[1].id}});
    key(Qt::Key_Delete);
    EXPECT_EQ(editor().results().faults.at(0).name(), "joint-none-chosen");
    trigger("undo");
    EXPECT_NEAR(result("joint.q"), 375000, 1e-6);
}

TEST_F(LoadedTee, TheForceIsDraggedOntoTheKern) {
    trigger("bending");
    trigger("eccentricForce");
    EXPECT_GT(result("stress.max"), 0);
    EXPECT_TRUE(textsOf(*window_).contains("Outside the kern"));
    const double top = 125 + inertia / 15000 / 125;
    drag({75, 200}, {75, top + 0.5});
    EXPECT_NEAR(result("stress.eccentricity.y"), top - 125, 1e-9);
    EXPECT_TRUE(textsOf(*window_).contains("On the edge of the kern"));
    drag({75, top}, {75, 140});
    EXPECT_LT(result("stress.max"), 0);
    EXPECT_TRUE(textsOf(*window_).contains("Inside the kern"));
}

TEST_F(LoadedTee, TheCutStaysAtTheCentroidUntilItIsPlaced) {
    trigger("shearCut");
    EXPECT_NEAR(result("cut.q"), 50 * 125 * 125 / 2.0, 1e-6);
    editor().perform("Widen", [](Document& edited, const Layout& /*layout*/) { edited.parts[1].keys["b"] = 100; });
    EXPECT_NEAR(result("cut.q"), 50 * 115 * 115 / 2.0, 1e-6);
    clickButton("At the centroid");
    fill("cut", "150\n");
    EXPECT_NEAR(result("cut.q"), 5000 * 60, 1e-6);
}

TEST_F(LoadedTee, OneYieldStressIsGivenToEveryPart) {
    trigger("plastic");
    fill("yieldOfAll", "300\n");
    EXPECT_NEAR(result("plastic.mx"), 300 * 7500 * 100.0, 1e-3);
    editor().select({{document().parts[1].id}});
    window_->showPanel("parts");
    fill("fy", "100\n");
    // Half of the 3 MN lies in the lowest 100 mm of the web.
    EXPECT_NEAR(result("plastic.neutral.y"), 100, 1e-9);
}

}  // namespace
}  // namespace gyradius::test
