#pragma once

#include "core/diagnostics/diagnostic.h"

namespace gyradius {

/// Either mark is read as a decimal mark. These warn where it may well have been meant otherwise.

/// "1,200" where the language's decimal mark is a point, and "1.200" where it is a comma.
std::optional<Diagnostic> doubtOverTyped(std::string_view typed, char decimalMark);
/// On a command line, "100,120" may also be a list.
std::optional<Diagnostic> doubtOverSetting(std::string_view typed);

}  // namespace gyradius
