#pragma once

#include "core/files/tables/sheet.h"

namespace gyradius {

/// A table of text, or the first visible sheet of an .xlsx workbook. A formula gives its last value, and a date is
/// written as in 2026-10-05 14:03:11. Refuses a workbook that unpacks to more than the limit.
Spreadsheet readSpreadsheet(std::string_view bytes);

}  // namespace gyradius
