#include "app/canvas/canvas.h"
#include "app/panels/flow_view.h"
#include "app/text/result_table.h"
#include "tests/app/window_fixture.h"

#include <QComboBox>
#include <QListWidget>
#include <QScrollBar>
#include <QTabWidget>

namespace gyradius::test {
namespace {

class Finding : public WindowTest {
protected:
    QString bestMatchFor(const QString& query) {
        trigger("search");
        type(query);
        QString best = window_->findChild<QListWidget*>("commandMatches")->item(0)->text();
        key(Qt::Key_Escape);
        return best;
    }
    bool showsChart() { return window_->findChild<QWidget*>("chart")->isVisible(); }
    static Document plateWith(const std::string& members) {
        return documentWith(R"("parts": [{"shape": "rectangle", "b": 100, "h": 200}])" + members);
    }
};

TEST_F(Finding, TheSearchKnowsTheWordsOfTheCourse) {
    load(plateWith(""));
    const std::map<QString, QString> wanted{{"T-beam", "Tee"},
                                            {"t beam", "Tee"},
                                            {"I beam", "I-section"},
                                            {"pipe", "Tube"},
                                            {"rotated axes", "Shifted or Rotated Axes"},
                                            {"rotated axis", "Shifted or Rotated Axes"},
                                            {"parallel axis", "Shifted or Rotated Axes"},
                                            {"center of gravity", "Centre of Mass"},
                                            {"pappus", "Solid of Revolution"},
                                            {"nails", "Nailed or Glued Joint"},
                                            {"glue", "Nailed or Glued Joint"},
                                            {"kern", "Kern"},
                                            {"eccentric load", "Eccentric Force"},
                                            {"middle third", "Eccentric Force"},
                                            {"shape factor", "Plastic Bending"},
                                            {"section modulus", "Bending and Shear"},
                                            {"CIRC", "Circle"},
                                            {"xylophone", "No shape or command is called that."}};
    for (const auto& [query, title] : wanted)
        EXPECT_EQ(bestMatchFor(query).toStdString(), title.toStdString()) << query.toStdString();
}

TEST_F(Finding, EnterRunsTheMatchAndNeverWithdrawsATopic) {
    load(plateWith(""));
    trigger("search");
    type("T-beam\n");
    EXPECT_EQ(window_->canvas().toolName(), "tee");
    for (int time = 0; time < 2; ++time) {
        trigger("search");
        type("rotated axes\n");
        EXPECT_TRUE(editor().results().datum);
    }
    EXPECT_EQ(window_->leftTabs().tabText(window_->leftTabs().currentIndex()), "Axes");
}

TEST_F(Finding, TheChartFollowsTheQuestion) {
    load(plateWith(""));
    EXPECT_TRUE(showsChart());
    load(plateWith(R"(, "loads": {"mx": "5 kN*m"})"));
    EXPECT_FALSE(showsChart());
    load(plateWith(R"(, "loads": {"mx": "5 kN*m"}, "find": ["principal"])"));
    EXPECT_TRUE(showsChart());
    load(plateWith(R"(, "find": ["centroid"])"));
    EXPECT_FALSE(showsChart());
    trigger("largeChart");
    EXPECT_TRUE(showsChart());
}

TEST_F(Finding, WhatWasAskedComesFirstAndExplainsItself) {
    load(plateWith(R"(, "find": ["mohr.radius", "origin.iy"])"));
    const auto& items = static_cast<FlowView*>(window_->findChild<QWidget*>("results"))->revealed().first;
    const auto first = std::ranges::find_if(items, [](const Flow::Item& item) { return !item.tips.isEmpty(); });
    ASSERT_NE(first, items.end());
    EXPECT_TRUE(first->tips.front().startsWith("Mohr circle: Radius\nThe largest product"));
    EXPECT_TRUE(first->tips.back().startsWith("About the origin: Second moment\n"));
}

TEST_F(Finding, ANewDiagramIsBroughtIntoView) {
    load(plateWith(R"(, "loads": {"mx": "5 kN*m"})"));
    for (int i = 0; i < 6; ++i) trigger("zoomIn");
    const double zoomed = window_->canvas().view().scale;
    fill("mx", "7000\n");
    EXPECT_EQ(window_->canvas().view().scale, zoomed);
    fill("vy", "3 kN\n");
    EXPECT_LT(window_->canvas().view().scale, zoomed);
}

TEST_F(Finding, StepsStartAtTheTopForANewFile) {
    ASSERT_TRUE(window_->file().open("resources/examples/bracket.section"));
    window_->showPanel("steps");
    auto* steps = window_->findChild<QAbstractScrollArea*>("steps");
    steps->viewport()->repaint();
    steps->verticalScrollBar()->setValue(300);
    ASSERT_EQ(steps->verticalScrollBar()->value(), 300);
    ASSERT_TRUE(window_->file().open("resources/examples/tee.section"));
    EXPECT_EQ(steps->verticalScrollBar()->value(), 0);
}

}  // namespace
}  // namespace gyradius::test
