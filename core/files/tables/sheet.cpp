#include "core/files/tables/sheet.h"

#include "core/diagnostics/diagnostic.h"
#include "core/files/text/encoding.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <utility>

namespace gyradius {
namespace {

constexpr std::size_t mostSheetCells = 2'000'000;

std::string sheetCell(std::string cell) {
    for (const char* blank : {"\u00A0", "\u202F", "\n", "\t"}) replaceAll(cell, blank, " ");
    for (const char* invisible : {"\u200B", "\uFEFF"}) replaceAll(cell, invisible, "");
    std::string_view text = trimmed(cell);
    // A spreadsheet's marks for what it must keep as text.
    if (text.size() > 2 && text.starts_with("=\"") && text.ends_with('"')) text = text.substr(2, text.size() - 3);
    if (text.size() > 1 && text[0] == '\'' && std::string_view("=+-@0123456789").find(text[1]) != text.npos)
        text.remove_prefix(1);
    return std::string(text);
}

/// Where the quoted cell that starts there ends. A quote that closes no cell is plain text.
std::size_t closingQuote(std::string_view text, std::size_t start, char separator) {
    constexpr std::size_t longest = 4000;
    for (std::size_t i = start + 1; i < std::min(text.size(), start + longest); ++i) {
        if (text[i] != '"' || text.substr(i, 2) == "\"\"") {
            i += text[i] == '"' ? 1 : 0;
            continue;
        }
        const std::size_t next = text.find_first_not_of(' ', i + 1);
        return next == text.npos || text[next] == separator || text[next] == '\n' ? i : text.npos;
    }
    return text.npos;
}

/// The fence round a table in Markdown, or a rule across it.
bool isMarkup(const Spreadsheet::Row& row) {
    const auto isRule = [](const std::string& cell) { return cell.find_first_not_of("-=:+ ") == std::string::npos; };
    return row.cells[0].starts_with("```") || row.cells[0].starts_with("~~~") || std::ranges::all_of(row.cells, isRule);
}

Spreadsheet splitSheet(std::string_view text, char separator, int line) {
    Spreadsheet sheet{separator};
    Spreadsheet::Row row{line};
    std::string cell;
    std::size_t cells = 0;
    for (std::size_t i = 0; i <= text.size(); ++i) {
        const char c = i < text.size() ? text[i] : '\n';
        const std::size_t close =
            c == '"' && cell.size() < 8 && trimmed(cell).empty() ? closingQuote(text, i, separator) : text.npos;
        if (close != text.npos) {
            cell = text.substr(i + 1, close - i - 1);
            line += static_cast<int>(std::ranges::count(cell, '\n'));
            replaceAll(cell, "\"\"", "\"");
            i = close;
        } else if (c != separator && c != '\n') {
            cell += c;
        } else {
            if (++cells > mostSheetCells) refuse(Code::TooManyValues);
            row.cells.push_back(sheetCell(std::exchange(cell, {})));
        }
        if (c != '\n') continue;
        while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
        if (!row.cells.empty() && !isMarkup(row)) sheet.rows.push_back(std::move(row));
        row = {++line};
    }
    return sheet;
}

/// How many of the first rows have several cells.
std::ptrdiff_t splitRows(std::string_view text, char separator) {
    const Spreadsheet sheet = splitSheet(text.substr(0, 20'000), separator, 1);
    return std::ranges::count_if(sheet.rows, [](const Spreadsheet::Row& row) { return row.cells.size() > 1; });
}

}  // namespace

Spreadsheet Spreadsheet::read(std::string_view bytes) {
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) refuse(Code::Workbook);
    const std::string decoded = decodeText(bytes);
    std::string_view text = decoded;
    if (text.starts_with("sep=") && text.size() > 4) {
        const char separator = text[4];
        takeLine(text);
        return splitSheet(text, separator, 2);
    }
    // Commas stand in names and in numbers too, so another separator that splits most rows is the one.
    const std::ptrdiff_t byComma = splitRows(text, ',');
    for (const char separator : {'\t', ';', '|'}) {
        if (const std::ptrdiff_t rows = splitRows(text, separator); rows > 0 && 2 * rows > byComma)
            return splitSheet(text, separator, 1);
    }
    return splitSheet(text, ',', 1);
}

}  // namespace gyradius
