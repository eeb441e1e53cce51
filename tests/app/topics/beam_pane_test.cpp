#include "app/report/report.h"
#include "core/topics/beam/span.h"
#include "tests/app/window_fixture.h"

#include <QComboBox>
#include <QFile>
#include <QTest>
#include <QToolButton>
#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

class BeamPane : public WindowTest {
protected:
    QWidget& view() { return *window_->findChild<QWidget*>("beamView"); }
    const beam::Span& span() { return editor().results().answers.get<beam::Span>(); }

    void send(QEvent::Type type, QPoint at, Qt::MouseButton button, Qt::MouseButtons held) {
        QMouseEvent event(type, at, view().mapToGlobal(at), button, held, {});
        QApplication::sendEvent(&view(), &event);
    }

    /// The rightmost place in the top half where the pointer shows that something can be moved.
    QPoint lastHandle() {
        view().repaint();
        for (int x = view().width() - 1; x > 0; x -= 2) {
            send(QEvent::MouseMove, {x, 28}, Qt::NoButton, {});
            if (view().cursor().shape() == Qt::SizeHorCursor) return {x - 2, 28};
        }
        return {};
    }

    void pull(QPoint from, QPoint to) {
        send(QEvent::MouseButtonPress, from, Qt::LeftButton, Qt::LeftButton);
        send(QEvent::MouseMove, to, Qt::NoButton, Qt::LeftButton);
    }

    void letGo() { send(QEvent::MouseButtonRelease, {}, Qt::LeftButton, {}); }
};

TEST_F(BeamPane, ABeamNeedsNoSection) {
    EXPECT_FALSE(view().isVisible());
    trigger("beam");
    EXPECT_TRUE(view().isVisible());
    fill("length", "6\n");
    fill("load0", "5\n");
    EXPECT_DOUBLE_EQ(result("beam.moment.max"), 5 * 36e6 / 8);
    EXPECT_EQ(editor().results().course.force, ForceUnit::Kilonewton);
    emit window_->findChild<QComboBox*>("beamArrangement")->activated(1);
    EXPECT_DOUBLE_EQ(result("beam.moment.min"), -5 * 36e6 / 2);
    fill("load0", "2x\n");
    EXPECT_NEAR(result("beam.reactions.0.force"), 36e3, 1e-6);
    window_->findChild<QToolButton*>("addLoad")->click();
    EXPECT_EQ(span().loads.size(), 2U);
    trigger("beam");
    EXPECT_FALSE(view().isVisible());
}

TEST_F(BeamPane, ADragIsOneStepAndEscapeTakesItBack) {
    load(example("overhanging-tee"));
    QTest::qWait(20);
    const QPoint tip = lastHandle();
    ASSERT_FALSE(tip.isNull());
    pull(tip, tip - QPoint(150, 0));
    EXPECT_LT(result("beam.reactions.1.force"), 8750);
    QTest::keyClick(&view(), Qt::Key_Escape);
    letGo();
    EXPECT_DOUBLE_EQ(result("beam.reactions.1.force"), 8750);

    pull(tip, tip - QPoint(150, 0));
    letGo();
    const double place = span().loads[1].from;
    EXPECT_LT(place, 4500);
    EXPECT_EQ(std::fmod(place, 100), 0);
    EXPECT_DOUBLE_EQ(result("beam.reactions.1.force"), 6250 + place / 2);
    editor().undo();
    EXPECT_DOUBLE_EQ(result("beam.reactions.1.force"), 8750);
}

TEST_F(BeamPane, DraggingAlongADiagramSetsTheStation) {
    load(example("overhanging-tee"));
    QTest::qWait(20);
    view().repaint();
    const QPoint start(view().width() / 2, view().height() * 2 / 3);
    pull(start, start);
    letGo();
    EXPECT_FALSE(span().station);
    pull(start, start - QPoint(60, 0));
    letGo();
    const double x = span().station.value_or(0);
    EXPECT_GT(x, 1000);
    EXPECT_NEAR(result("stress.max"), (3250 * x - x * x) * 125 / 53.125e6, 1e-9);
}

TEST_F(BeamPane, TheKeyboardMovesSizesAndRemoves) {
    load(example("overhanging-tee"));
    view().setFocus(Qt::TabFocusReason);
    key(Qt::Key_Tab);
    key(Qt::Key_Left);
    EXPECT_EQ(span().supports[1].at, 3900);
    key(Qt::Key_Tab);
    key(Qt::Key_Up);
    EXPECT_DOUBLE_EQ(result("beam.resultants.0.force"), 12500);
    key(Qt::Key_Delete);
    EXPECT_EQ(span().loads.size(), 1U);
    EXPECT_EQ(document().parts.size(), 2U);
}

TEST_F(BeamPane, TheSheetShowsTheLoadsAndOnlyTheReportTheDiagrams) {
    const State state = State::of(example("overhanging-tee"));
    const auto textOfPdf = [&](bool sheet) {
        QFile file(pathTo("beam.pdf"));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(reportPdf(*state.document, *state.results, {.sheet = sheet}));
        file.close();
        return pdfText(file.fileName());
    };
    const QString sheet = textOfPdf(true);
    EXPECT_TRUE(sheet.contains("2 kN/m"));
    for (const char* answer : {"8.75", "2.641", "hogging"}) {
        EXPECT_FALSE(sheet.contains(answer)) << answer;
        EXPECT_TRUE(textOfPdf(false).contains(answer)) << answer;
    }
}

}  // namespace
}  // namespace gyradius::test
