#pragma once

#include "app/editor/editor.h"

/// Tells of the snaps and typed sizes that the last step overruled.
namespace gyradius {

/// For the status line. Empty if there are none.
QString overruledText(const Editor& editor);
void paintOverruled(Pen& pen, const View& view, const Editor& editor);

}  // namespace gyradius
