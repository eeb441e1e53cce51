#pragma once

#include "core/files/tables/sheet.h"
#include "core/problems/marked_answer.h"
#include "core/problems/variants.h"

/// Marks the answers to one problem that has no assignment, where a student's variant is their row of the class list.
namespace gyradius {

struct MarkedRow {
    int line = 0;
    std::string name{};
    std::size_t variant = 0;              ///< Zero if it is not known, and then there are no answers.
    std::vector<MarkedAnswer> answers{};  ///< One for each of the problem's keys.
    std::vector<Diagnostic> remarks{};
};

struct MarkedTable {
    std::vector<MarkedRow> rows{};
    std::vector<Diagnostic> warnings{};
};

/// Marks a table with a variant or a name in each row, and a column for each key. A fault in a row stays in that row.
/// `roster` may be empty.
MarkedTable markTable(Variants& variants, const Spreadsheet& sheet, const std::vector<std::string>& roster);

}  // namespace gyradius
