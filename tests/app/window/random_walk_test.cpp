#include "app/window/application.h"
#include "core/files/section/section_file.h"
#include "core/sketch/solver/solver.h"
#include "tests/app/window_fixture.h"
#include "tests/support/lattice.h"

namespace gyradius::test {
namespace {

constexpr int stepsInAWalk = 250;

/// Its parameter is the seed.
class RandomWalk : public WindowTest, public testing::WithParamInterface<int> {
protected:
    /// On the grid, on a key point or on an edge, since those are where relations come from.
    Point anywhere(Dice& dice) {
        const std::vector<Snapper::Body>& bodies = window_->canvas().snapper().bodies();
        if (bodies.empty() || dice.oneIn(2)) return {10.0 * dice.between(-2, 14), 10.0 * dice.between(-4, 10)};
        const Snapper::Body body = dice.pick(bodies);
        if (!body.points.empty() && dice.oneIn(2)) return dice.pick(body.points).at;
        return dice.pick(body.outline).pointAt(0.3);
    }

    void typeAnything(Dice& dice) {
        // Keys go to the fields if those are open, which they may be left.
        if (!window_->canvas().isAncestorOf(QApplication::focusWidget())) window_->canvas().setFocus();
        type(dice.pick(QStringList{"\n", "25\n", "\n40\n", "30\t20\n", "\nq = 35\n", "2b\n", "a\n", "2q\n", "0\n",
                                   "-15", "1e9\n", "(", "@", "<", "\t", "\x1b", "\x1b", "\x1b\x1b"}));
    }

    void dimensionAnything(Dice& dice) {
        trigger("dimension");
        const Point on = anywhere(dice);
        click(on);
        if (dice.oneIn(2)) click(anywhere(dice));
        click(on + Point{-13, 17});
        type(QString::number(5 * dice.between(1, 24)) + "\n");
    }

    void step(Dice& dice) {
        const QStringList tools{"rectangle",  "rectangle",      "circle",    "triangle", "polygon",
                                "semicircle", "quarter-circle", "i-section", "sector",   "ellipse",
                                "path",       "dimension",      "relate",    "select",   "select"};
        const QStringList commands{
            "hole",         "duplicate",        "delete",        "turnLeft",    "mirrorSideways", "toggleHole",
            "hide",         "earlier",          "later",         "release",     "toPolygon",      "addCorner",
            "dimensionAll", "originToCentroid", "delete",        "redo",        "copy",           "paste",
            "axes",         "strips",           "revolve",       "mass",        "supports",       "bending",
            "shearCut",     "panel-steps",      "panel-results", "panel-parts", "nextDimension",  "fit"};
        const int kind = dice.between(0, 19);
        if (kind <= 1) {
            trigger(dice.pick(tools));
        } else if (kind <= 8) {
            click(anywhere(dice));
        } else if (kind <= 11) {
            const Point from = anywhere(dice);
            drag(from, anywhere(dice));
        } else if (kind <= 14) {
            typeAnything(dice);
        } else if (kind == 15) {
            dimensionAnything(dice);
        } else if (kind == 16) {
            const View& view = window_->canvas().view();
            click(view.toDrawing(view.rect.topLeft() + QPointF(70, 16)));  // The count of free sizes.
        } else if (const QString name = kind == 17 ? "undo" : dice.pick(commands);
                   window_->commands()[name]->isEnabled()) {
            trigger(name);
        }
    }

    void expectSolvedAndSaveable() {
        const State& state = editor().committed();
        if (std::exchange(checked_, state.document) == state.document) return;
        const std::string saved = writeSection(*state.document);
        EXPECT_TRUE(isSolved(*state.document, layOut(*state.document))) << saved;
        const Loaded reopened = readSection(saved);
        EXPECT_EQ(writeSection(reopened.document), saved);
        EXPECT_FALSE(hasCode(reopened.warnings, Code::UnknownKey));
    }

private:
    std::shared_ptr<const Document> checked_;
};

TEST_P(RandomWalk, StaysSolvedSurvivesSavingAndUndoesToTheStart) {
    Dice dice(GetParam());
    const Document start = GetParam() % 2 == 0 ? caseDocument("homework", "bracket") : Document{};
    load(start);
    for (int i = 0; i < stepsInAWalk && !HasFailure(); ++i) {
        SCOPED_TRACE(i);
        step(dice);
        EXPECT_EQ(Application::takeFaults().join('\n').toStdString(), "");
        expectSolvedAndSaveable();
    }
    window_->canvas().finishTool();
    while (!editor().redoLabel().isEmpty()) editor().redo();
    const Document end = document();
    const std::vector<Row> rows = rowsOf(evaluate(readSection(writeSection(end)).document));
    const std::vector<Row> live = rowsOf(editor().results());
    EXPECT_TRUE(std::ranges::equal(rows, live,
                                   [](const Row& a, const Row& b) { return a.key == b.key && a.value == b.value; }));
    int steps = 0;
    for (; !editor().undoLabel().isEmpty(); ++steps) editor().undo();
    EXPECT_GT(steps, 5);
    EXPECT_TRUE(document() == start);
    EXPECT_FALSE(editor().isModified());
    while (!editor().redoLabel().isEmpty()) editor().redo();
    EXPECT_TRUE(document() == end);
}

int walkCount() {
    const char* wanted = std::getenv("GYRADIUS_WALKS");
    return wanted != nullptr ? std::stoi(wanted) : 10;
}

INSTANTIATE_TEST_SUITE_P(Seeded, RandomWalk, testing::Range(1, 1 + walkCount()), testing::PrintToStringParamName());

}  // namespace
}  // namespace gyradius::test
