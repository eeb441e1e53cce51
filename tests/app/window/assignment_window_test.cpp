#include "app/window/assignment_window.h"

#include "app/report/output_file.h"
#include "core/problems/assignment_file.h"
#include "tests/app/window_fixture.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableWidget>
#include <QTest>

namespace gyradius::test {
namespace {

class AssignmentWindows : public WindowTest {
protected:
    void TearDown() override {
        for (AssignmentWindow* window : AssignmentWindow::all()) {
            window->editor().markSaved();
            delete window;
        }
        WindowTest::TearDown();
    }

    static AssignmentWindow& shown() { return *AssignmentWindow::all().at(0); }
    static const Assignment& assignment() { return shown().editor().assignment(); }

    template <class Widget>
    static Widget& child(const char* name) {
        QTest::qWait(20);
        EXPECT_TRUE(QTest::qWaitFor(
            [&] { return shown().findChild<Widget*>(name) != nullptr && QApplication::activeModalWidget() == nullptr; },
            30'000))
            << name;
        return *shown().findChild<Widget*>(name);
    }

    static void push(const char* name) {
        QPushButton& button = child<QPushButton>(name);
        ASSERT_TRUE(QTest::qWaitFor([&] { return button.isVisible() && button.isEnabled(); }, 30'000)) << name;
        button.click();
    }

    QString saved(const QString& name, const QByteArray& bytes) {
        writeFile(pathTo(name), bytes);
        return pathTo(name);
    }

    void setPlate() {
        load(documentWith(R"("parts": [{"shape": "rectangle", "b": 100, "h": 30}], "find": ["area"])"));
        editor().changeViewing([](Viewing& viewing) { viewing.display.unit = Unit::Centimetre; });
        trigger("problemSet");
        child<QTableWidget>("ranges").item(0, 1)->setText("90; 110");
    }
};

TEST_F(AssignmentWindows, LeadFromAPlainDrawingToTheGradebook) {
    setPlate();
    const Document drawing = document();
    push("next");
    onFileDialog(saved("class.csv", "Name,ID\nAnn Roe,1001\nBo Li,1002\n"));
    push("openList");
    push("next");
    onFileDialog(pathTo("week.assignment"));
    onFileDialog(pathTo("sheets.pdf"));
    push("sheets");
    EXPECT_TRUE(pdfText(pathTo("sheets.pdf")).contains("cm²"));
    EXPECT_EQ(document(), drawing);

    // The settings of the drawing's window have no more say.
    editor().changeViewing([](Viewing& viewing) { viewing.display.unit = Unit::Inch; });
    const QByteArray area = QByteArray::number(resultOf(assignment().problems.at(0).documentOf(1), "area") / 100);
    push("next");
    onFileDialog(saved("form.csv", "Student ID,Age,How large?\n1001,19," + area + "\n2001,20,1\n"));
    onDialog([](QDialog& dialog) {
        EXPECT_TRUE(dialog.findChild<QComboBox*>("column-3")->currentText().contains("Area"));
        dialog.accept();
    });
    push("openAnswers");
    QComboBox& stray = child<QComboBox>("stray-3");
    emit stray.activated(stray.findText("Bo Li", Qt::MatchStartsWith));
    ASSERT_TRUE(QTest::qWaitFor([] { return child<QTableWidget>("marks").item(1, 2) != nullptr; }, 30'000));
    child<QTableWidget>("marks").setCurrentCell(1, 2);
    child<QDoubleSpinBox>("markPoints").setValue(0.5);
    QTest::keyClicks(&child<QPlainTextEdit>("comment"), "Right method");

    push("next");
    onFileDialog(pathTo("gradebook.csv"));
    push("gradebook");
    EXPECT_EQ(fileText(pathTo("gradebook.csv").toStdString()), "Name,ID,week\nAnn Roe,1001,1\nBo Li,1002,0.5\n");
    EXPECT_EQ(
        readAssignment(fileText(pathTo("week.assignment").toStdString())).responses.overrides.at({2, "1:area"}).comment,
        "Right method");
}

TEST_F(AssignmentWindows, MarkSheetsThatWereMadeWithoutAnAssignment) {
    load(documentWith(
        R"("parameters": {"b": 100}, "parts": [{"shape": "rectangle", "b": "b", "h": 30}], "find": ["area"],
                         "problem": {"seed": 7, "vary": {"b": [60, 80, 120, 140]}})"));
    Variants released(document(), 7);
    released.require(2);
    onDialogClick("Open Class List…");
    onFileDialog(saved("class.csv", "Name\nAnn Roe\nBo Li\n"));
    trigger("mark");
    onFileDialog(saved("form.csv", "name,area\nBo Li," + QByteArray::number(30 * released[2][0].value.number())));
    onDialog([](QDialog& dialog) { dialog.accept(); });
    push("openAnswers");
    ASSERT_TRUE(QTest::qWaitFor([] { return child<QTableWidget>("marks").item(1, 1) != nullptr; }, 30'000));
    EXPECT_EQ(child<QTableWidget>("marks").item(1, 1)->text(), "1 / 1");
}

TEST_F(AssignmentWindows, AddLateWorkTakeAnAnswerFromPaperAndMarkOneSlipAlike) {
    Assignment week{
        .problems = {{documentWith(R"("parts": [{"shape": "rectangle", "b": 123, "h": 37}], "find": ["area"])")}}};
    week.enrol(ClassList::of(
        Spreadsheet::read("Name,Email\nAnn Roe,ann@uni.example\nBo Li,boli@uni.example\nCy Wu,cy@uni.example\n")));
    week.handOut();
    AssignmentWindow::open(window_.get(), saved("week.assignment", QByteArray::fromStdString(writeAssignment(week))));
    onFileDialog(saved("form.csv", "Email,area\nann@uni.example,45.51\n"));
    onDialog([](QDialog& dialog) { dialog.accept(); });
    push("openAnswers");
    onFileDialog(saved("late.csv", "Email,area\nbolli@uni.example,4.551\n"));
    onDialog([](QDialog& dialog) { dialog.accept(); });
    onDialogClick("Add");
    push("openAnswers");
    push("likely-2");
    QTableWidget& marks = child<QTableWidget>("marks");
    const auto pointsAre = [&](int row, const char* text) {
        return QTest::qWaitFor([&] { return marks.item(row, 1) != nullptr && marks.item(row, 1)->text() == text; },
                               30'000);
    };
    ASSERT_TRUE(pointsAre(1, "0 / 1"));
    marks.setCurrentCell(0, 2);
    child<QDoubleSpinBox>("markPoints").setValue(0.5);
    push("markAlike");
    EXPECT_TRUE(pointsAre(1, "0.5 / 1"));
    marks.setCurrentCell(2, 2);
    QTest::keyClicks(&child<QLineEdit>("markAnswer"), "45.5 cm^2");
    QTest::keyClick(&child<QLineEdit>("markAnswer"), Qt::Key_Return);
    EXPECT_TRUE(pointsAre(2, "1 / 1"));
    EXPECT_TRUE(pointsAre(0, "0.5 / 1"));
}

TEST_F(AssignmentWindows, StayOnAProblemWhoseRangeCannotBeUsedAndUndoIt) {
    setPlate();
    child<QTableWidget>("ranges").item(0, 1)->setText("wide");
    push("next");
    EXPECT_EQ(child<QTabWidget>("steps").currentIndex(), 0);
    EXPECT_TRUE(textsOf(shown()).contains("wide"));
    shown().editor().undo();
    EXPECT_TRUE(assignment().problems.at(0).document.questions.get<Exercise>().vary.empty());
    EXPECT_EQ(child<QTableWidget>("ranges").item(0, 0)->checkState(), Qt::Unchecked);
}

TEST_F(AssignmentWindows, AskBeforeClosingAndAreRecoveredAfterACrash) {
    setPlate();
    onDialogClick("Cancel");
    EXPECT_FALSE(shown().close());
    QTest::qWait(1500);
    const std::string work = writeAssignment(assignment());
    delete &shown();
    onDialogClick("Recover");
    window_->offerRecovery();
    ASSERT_EQ(AssignmentWindow::all().size(), 1U);
    EXPECT_EQ(writeAssignment(assignment()), work);
    EXPECT_TRUE(shown().editor().isModified());
}

}  // namespace
}  // namespace gyradius::test
