#pragma once

#include "app/window/main_window.h"

namespace gyradius {

/// Parts travel as the text of a section file, so they pass between windows and programs.
void copyParts(const Editor& editor);
/// Parts, a picture to trace, or a table of corners.
void paste(MainWindow& window);

}  // namespace gyradius
