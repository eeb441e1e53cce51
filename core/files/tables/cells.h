#pragma once

#include "core/units/units.h"

#include <string>
#include <vector>

/// From the text of a table to its cells and their numbers.
namespace gyradius::table {

struct Line {
    int number = 0;
    std::vector<std::string> cells{};  ///< Without the empty ones at the end, so an empty row has none.
    std::string_view remark{};         ///< A comment, which has no cells.
};

struct Cells {
    char separator = ',';  ///< A space stands for any run of blanks.
    std::vector<Line> lines{};
};

/// Splits by whichever separator yields the most numbers.
Cells splitCells(std::string_view text);

/// Whether the cell is a number with either decimal mark, perhaps with thousands grouped or a unit.
bool looksNumeric(std::string_view cell);

/// Works out the decimal mark from all the numbers of a table, then reads them.
class NumberReader {
public:
    explicit NumberReader(char separator) : separator_(separator) {}
    void observe(std::string_view cell);
    /// Refuses, by its line, a cell that is not a number or could be two.
    double read(std::string_view cell, int line) const;

private:
    char separator_;
    bool points_ = false;  ///< Some number can only have that decimal mark.
    bool commas_ = false;
};

/// The unit that ends a cell such as "2.5 mm".
std::optional<Unit> unitSuffix(std::string_view cell);
/// A unit by its symbol or its name, in any case.
std::optional<Unit> unitCalled(std::string_view word);

}  // namespace gyradius::table
