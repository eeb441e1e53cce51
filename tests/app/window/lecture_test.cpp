
#include "app/panels/flow_view.h"
#include "app/window/presentation.h"
#include "core/working/chapters/mohr_strokes.h"
#include "tests/app/window_fixture.h"

#include <QComboBox>
#include <QLabel>
#include <QScreen>

namespace gyradius::test {
namespace {

class Lecture : public WindowTest {
protected:
    void presentAngle() {
        load(documentWith(R"("parts": [{"shape": "angle", "d": 150, "b": 100, "t": 10}],
                             "find": ["principal.i1", "principal.i2", "principal.angle"])"));
        key(Qt::Key_F5);
    }
    QWidget& widget(const char* name) { return *window_->findChild<QWidget*>(name); }
    QString chapter() { return widget("chapters").accessibleName(); }
    unsigned strokes() { return editor().viewing().overlays.construction.value_or(Construction{}).strokes; }
};

TEST_F(Lecture, JumpsByChapterWithOneKey) {
    presentAngle();
    key(Qt::Key_End);
    EXPECT_EQ(chapter(), "Parts and centroid");
    key(Qt::Key_4);
    EXPECT_EQ(chapter(), "Mohr circle and principal axes");
    key(Qt::Key_PageDown);
    key(Qt::Key_Home);
    EXPECT_EQ(strokes(), mohr_strokes::points);
    key(Qt::Key_Home);
    EXPECT_EQ(chapter(), "About the centroidal axes");
    key(Qt::Key_9);
    EXPECT_TRUE(widget("results").isVisible());
}

TEST_F(Lecture, ConstructsTheMohrCircleStrokeByStrokeInView) {
    presentAngle();
    key(Qt::Key_3);
    EXPECT_FALSE(widget("chart").isVisible());
    key(Qt::Key_4);
    std::set<unsigned> stages;
    for (int step = 0; step < 20 && strokes() != mohr_strokes::all; ++step) {
        EXPECT_TRUE(widget("chart").isVisible() && widget("steps").isVisible());
        EXPECT_FALSE(editor().viewing().overlays.shows("principal.angle"));
        stages.insert(strokes());
        key(Qt::Key_PageDown);
    }
    EXPECT_EQ(stages, (std::set<unsigned>{1, 3, 7, 15, 31, 63, 127}));
    EXPECT_TRUE(editor().viewing().overlays.shows("principal.angle"));
    key(Qt::Key_Escape);
    EXPECT_FALSE(editor().viewing().overlays.construction);
}

TEST_F(Lecture, KeepsTheFullTypeOnTheFigureOfEveryExample) {
    key(Qt::Key_F5);
    window_->showNormal();
    window_->resize(1366, 768);
    for (const std::string& name : exampleNames()) {
        load(example(name));
        editor().changeViewing([](Viewing& viewing) { viewing.textScale = 31.0 / 13; });
        for (int chapter = 0; chapter < 12 && !widget("results").isVisible(); ++chapter) {
            window_->canvas().fit();
            // A beam takes half the height, and the section's labels may then give way.
            EXPECT_NEAR(window_->canvas().labelSize(), 31, widget("beamView").isVisible() ? 9 : 1e-9)
                << name << ", chapter " << chapter;
            key(Qt::Key_End);
        }
    }
}

TEST_F(Lecture, IsLegibleFromTheBackRowAndHasItsDimensions) {
    presentAngle();
    const double size = 13 * editor().viewing().textScale;
    EXPECT_GE(size, window_->screen()->size().height() / 25.0 - 1e-9);
    EXPECT_EQ(currentTheme().faint, currentTheme().ink);
    EXPECT_GE(editor().scene().extraDimensions.size(), 3U);
    EXPECT_FALSE(editor().isModified());
    key(Qt::Key_Plus);
    EXPECT_GT(13 * editor().viewing().textScale, size);
    key(Qt::Key_Minus);
    EXPECT_DOUBLE_EQ(13 * editor().viewing().textScale, size);
    key(Qt::Key_Escape);
    EXPECT_FALSE(currentTheme().isProjected);
    EXPECT_TRUE(editor().scene().extraDimensions.empty());
}

TEST_F(Lecture, HoldsBackAResultUntilTheClassHasChosen) {
    presentAngle();
    key(Qt::Key_3);
    auto& steps = static_cast<FlowView&>(widget("steps"));
    auto& poll = static_cast<FlowView&>(widget("poll"));
    const std::size_t before = steps.revealed().second;
    key(Qt::Key_A);
    EXPECT_TRUE(poll.isVisible() && !steps.isVisible());
    const std::size_t asked = poll.revealed().second;
    trigger("nextStep");
    EXPECT_EQ(poll.revealed().second, asked + 3);  // A slip for each wrong choice.
    EXPECT_EQ(steps.revealed().second, before);
    trigger("nextStep");
    EXPECT_FALSE(poll.isVisible());
    const auto [items, count] = steps.revealed();
    EXPECT_EQ(items[count - 1].keys, QStringList{"centroidal.ix"});
}

TEST_F(Lecture, TheMomentsFieldSaysWhichFibreItStretches) {
    load(documentWith(R"("parameters": {"w": 2, "L": 4000}, "parts": [{"shape": "rectangle", "b": 100, "h": 200}],
                         "loads": {"mx": "w*L^2/8", "probes": [[0, 0]]})"));
    window_->showPanel("topics");
    const auto choose = [this](int sense) {
        for (QComboBox* box : window_->findChildren<QComboBox*>()) {
            if (box->accessibleName() == "Sense") emit box->activated(sense);
        }
    };
    EXPECT_TRUE(window_->findChild<QLabel*>("momentEffect")->text().contains("top"));
    choose(0);
    EXPECT_NEAR(result("stress.at.0"), 6, 1e-12);
    EXPECT_TRUE(window_->findChild<QLabel*>("momentEffect")->text().contains("bottom"));
    choose(1);
    EXPECT_NEAR(result("stress.at.0"), -6, 1e-12);
}

}  // namespace
}  // namespace gyradius::test
