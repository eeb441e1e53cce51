#pragma once

#include "app/editor/editor.h"

class QAction;
class QWidget;

/// Each panel follows the editor by itself, and does no work while it is hidden.
namespace gyradius {

class FlowView;

FlowView* resultsPanel(Editor& editor);
/// Holds a FlowView named "steps", and a button named "find" that opens the question.
QWidget* stepsPanel(Editor& editor);
QWidget* checkPanel(Editor& editor);
/// Offers each chart that the document has something for.
QWidget* chartPanel(Editor& editor);
/// Of such a panel, which folds away while no chart bears on the question.
void unfoldChart(QWidget* panel);
/// The list, with the actions as buttons beneath it, and the fields of the selected part.
QWidget* partsPanel(Editor& editor, const QList<QAction*>& actions);
QWidget* parametersPanel(Editor& editor);
/// The fields of the questions that are on.
QWidget* topicsPanel(Editor& editor);

/// Calls `update` whenever the widget is shown, and while it shows, whenever the editor changes.
void follow(QWidget* widget, Editor& editor, const std::function<void()>& update);

}  // namespace gyradius
