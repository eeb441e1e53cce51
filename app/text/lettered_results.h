#pragma once

#include "app/text/result_table.h"
#include "core/working/letters/letters.h"

namespace gyradius {

/// Gives the results their formulas. Returns what should be said about them.
QStringList addFormulas(std::vector<ShownResult>& shown, const std::vector<ResultInLetters>& letters,
                        const Document& document, const Display& display);

}  // namespace gyradius
