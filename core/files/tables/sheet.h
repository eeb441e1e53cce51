#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gyradius {

/// A table of text, as a spreadsheet saves it.
struct Spreadsheet {
    struct Row {
        int line = 0;
        std::vector<std::string> cells{};

        std::string at(std::size_t column) const { return column < cells.size() ? cells[column] : std::string(); }
    };

    char separator = ',';
    std::vector<Row> rows{};  ///< Without the empty ones, and rules.

    /// In any usual encoding. Refuses a workbook, and what is not text.
    static Spreadsheet read(std::string_view bytes);
};

}  // namespace gyradius
