#pragma once

#include "app/editor/editor.h"

class QWidget;

namespace gyradius {

/// A list in which to tick what is asked. Each tick is a step of the document's history.
QWidget* questionPicker(Editor& editor);
/// What is asked, in a few words.
QString questionSummary(const Editor& editor);

}  // namespace gyradius
