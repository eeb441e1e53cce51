#pragma once

#include "app/editor/editor.h"

class QWidget;

namespace gyradius {

/// Finds the lightest size for the rolled parts that have one size. Null if there are no rolled parts.
QWidget* lightestForm(Editor& editor);

}  // namespace gyradius
