#pragma once

#include "app/report/report.h"
#include "app/window/main_window.h"

namespace gyradius {

void addFileMenu(MainWindow& window);
void addEditMenu(MainWindow& window);
void addAlignMenu(MainWindow& window, QMenu* menu);
void addDrawMenu(MainWindow& window);
void addViewMenu(MainWindow& window);
void addAnalyseMenu(MainWindow& window);
void addCourseMenu(MainWindow& window);
void addHelpMenu(MainWindow& window);
void addToolBars(MainWindow& window);

/// Asks whether to convert the numbers or keep them.
void changeUnit(MainWindow& window, Unit unit);
ReportOptions reportOptionsOf(MainWindow& window);
/// Has the user click or type a point for each prompt.
void pickPoints(MainWindow& window, const QStringList& prompts,
                const std::function<void(const std::vector<Point>&)>& use, bool snaps = true);

}  // namespace gyradius
