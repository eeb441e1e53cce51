#pragma once

#include "app/text/display.h"

namespace gyradius {

enum class Scripts {
    Plain,  ///< As in I_x.
    Marked  ///< Between the marks below, which no text may hold, for a writer of HTML to replace.
};
inline constexpr QChar subscriptStart(0xFDD0);
inline constexpr QChar subscriptEnd(0xFDD1);
inline constexpr QChar superscriptStart(0xFDD2);
inline constexpr QChar superscriptEnd(0xFDD3);

/// The markup of core/working/typesetting/math_tree.h on one line of plain text, for a terminal or a list.
QString plainMath(const QString& markup, const Display& display, Unit unit = Unit::Millimetre,
                  Scripts scripts = Scripts::Plain);

}  // namespace gyradius
