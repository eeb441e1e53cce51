#pragma once

#include "app/text/display.h"

namespace gyradius {

/// The markup of core/working/typesetting/math_tree.h on one line of plain text, for a terminal or a list.
QString plainMath(const QString& markup, const Display& display, Unit unit = Unit::Millimetre);

}  // namespace gyradius
