#include "core/files/section/section_file.h"
#include "tests/app/window_fixture.h"
#include "tests/support/lattice.h"

namespace gyradius::test {
namespace {

class RandomWalk : public WindowTest {
protected:
    void step(Dice& dice) {
        const auto anywhere = [&] { return Point{10.0 * dice.between(-2, 14), 10.0 * dice.between(-4, 10)}; };
        const QStringList tools{"rectangle", "circle", "triangle",  "polygon",   "semicircle", "i-section", "sector",
                                "ellipse",   "path",   "dimension", "dimension", "select",     "select",    "select"};
        const QStringList commands{
            "hole",         "duplicate",        "delete",        "turnLeft",    "mirrorSideways", "toggleHole",
            "hide",         "earlier",          "later",         "release",     "toPolygon",      "addCorner",
            "dimensionAll", "originToCentroid", "undo",          "redo",        "copy",           "paste",
            "axes",         "strips",           "revolve",       "mass",        "supports",       "bending",
            "shearCut",     "panel-steps",      "panel-results", "panel-parts", "nextDimension",  "fit"};
        const int kind = dice.between(0, 9);
        if (kind == 0) {
            trigger(dice.pick(tools));
        } else if (kind <= 3) {
            click(anywhere());
        } else if (kind <= 6) {
            const Point from = anywhere();
            drag(from, anywhere());
        } else if (kind == 7) {
            window_->canvas().setFocus();
            type(dice.pick(QStringList{"\n", "\n25\n", "30\t20\n", "\nq = 35\n", "\x1b"}) + "\x1b");
        } else if (const QString name = dice.pick(commands); window_->commands()[name]->isEnabled()) {
            trigger(name);
        }
    }
};

TEST_F(RandomWalk, UndoesToTheStartAndSurvivesSaving) {
    const char* wanted = std::getenv("GYRADIUS_WALKS");
    for (int seed = 1; seed <= (wanted != nullptr ? std::stoi(wanted) : 2); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Document start = caseDocument("homework", "bracket");
        load(start);
        for (int i = 0; i < 250; ++i) step(dice);
        window_->canvas().finishTool();
        while (!editor().redoLabel().isEmpty()) editor().redo();
        const Document end = document();
        const Document reopened = readSection(writeSection(end)).document;
        EXPECT_EQ(writeSection(reopened), writeSection(end));
        const std::vector<Row> rows = rowsOf(evaluate(reopened));
        const std::vector<Row> live = rowsOf(editor().results());
        EXPECT_TRUE(std::ranges::equal(
            rows, live, [](const Row& a, const Row& b) { return a.key == b.key && a.value == b.value; }));
        int steps = 0;
        for (; !editor().undoLabel().isEmpty(); ++steps) editor().undo();
        EXPECT_GT(steps, 5);
        EXPECT_TRUE(document() == start);
        EXPECT_FALSE(editor().isModified());
        while (!editor().redoLabel().isEmpty()) editor().redo();
        EXPECT_TRUE(document() == end);
    }
}

}  // namespace
}  // namespace gyradius::test
