#pragma once

#include "core/files/tables/sheet.h"

#include <optional>

namespace gyradius {

/// The names of a class, in the order of its list. Refuses a list without any.
std::vector<std::string> readRoster(std::string_view bytes);

/// In lower case, with nothing but its letters, digits and points.
std::string plainHeading(std::string_view cell);

/// Where a table has its names: in one column, or in two.
struct NameColumns {
    std::vector<std::size_t> columns{};

    /// Empty if the row heads no such column.
    static NameColumns in(const Spreadsheet::Row& header);
    std::string nameIn(const Spreadsheet::Row& row) const;
};

/// The same for "Roe, Ann" and "ann roe".
std::string nameKey(std::string_view name);

}  // namespace gyradius
