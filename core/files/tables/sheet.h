#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace gyradius {

/// A table of text, as a spreadsheet saves it.
struct Spreadsheet {
    struct Row {
        int line = 0;
        std::vector<std::string> cells{};
        std::vector<std::string> written{};  ///< Each cell as the file has it, with its quotes and blanks.

        std::string at(std::size_t column) const { return column < cells.size() ? cells[column] : std::string(); }
        bool operator==(const Row&) const = default;
    };

    char separator = ',';
    std::vector<Row> rows{};  ///< Without the empty ones, and rules.
    std::string opening{};    ///< What must stand before the rows to write them again, such as a byte-order mark.
    std::string lineEnd = "\n";
    std::set<int> guessedLines{};  ///< Those whose encoding is not known.

    /// For a table that comes from a workbook. An empty row is left out.
    void addRow(int line, const std::vector<std::string>& cells);
    /// As UTF-8, and otherwise as it came.
    std::string text() const;
    /// The cell as a file with this separator must have it.
    std::string quoted(std::string cell) const;
    char decimalMark() const { return separator == ';' ? ',' : '.'; }

    /// In any usual encoding. Refuses a workbook, and what is not text.
    static Spreadsheet read(std::string_view bytes);
};

}  // namespace gyradius
