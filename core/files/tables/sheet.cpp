#include "core/files/tables/sheet.h"

#include "core/diagnostics/diagnostic.h"
#include "core/files/text/encoding.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include "core/support/input_limits.h"
#include <algorithm>
#include <map>
#include <utility>

namespace gyradius {
namespace {

std::string sheetCell(std::string cell) {
    for (const char* blank : {"\u00A0", "\u202F", "\n", "\t"}) replaceAll(cell, blank, " ");
    for (const char* invisible : {"\u200B", "\uFEFF"}) replaceAll(cell, invisible, "");
    narrowFullWidth(cell);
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
    std::size_t start = 0;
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
            if (++cells > limits::sheetCells) refuse(Code::TooManyValues);
            row.cells.push_back(sheetCell(std::exchange(cell, {})));
            row.written.emplace_back(text.substr(start, i - start));
            start = i + 1;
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

Spreadsheet splitByLikeliest(std::string_view text) {
    if (text.starts_with("sep=") && text.size() > 4) {
        const char separator = text[4];
        takeLine(text);
        Spreadsheet sheet = splitSheet(text, separator, 2);
        sheet.opening = std::string("sep=") + separator + '\n';
        return sheet;
    }
    // Commas stand in names and in numbers too, so another separator that splits most rows is the one.
    const std::ptrdiff_t byComma = splitRows(text, ',');
    for (const char separator : {'\t', ';', '|'}) {
        if (const std::ptrdiff_t rows = splitRows(text, separator); rows > 0 && 2 * rows > byComma)
            return splitSheet(text, separator, 1);
    }
    return splitSheet(text, ',', 1);
}

}  // namespace

Spreadsheet Spreadsheet::read(std::string_view bytes) {
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) refuse(Code::Workbook);
    Spreadsheet sheet = splitByLikeliest(decodeText(bytes));
    sheet.guessedLines = gyradius::guessedLines(bytes);
    if (bytes.find('\r') != bytes.npos) sheet.lineEnd = "\r\n";
    // What was in another encoding needs the mark that tells a spreadsheet of UTF-8.
    if (bytes.starts_with("\uFEFF") || bytes.find('\0') != bytes.npos || !sheet.guessedLines.empty())
        sheet.opening.insert(0, "\uFEFF");
    return sheet;
}

void Spreadsheet::addRow(int line, const std::vector<std::string>& cells) {
    Row row{line};
    for (const std::string& cell : cells) {
        row.cells.push_back(sheetCell(cell));
        row.written.push_back(quoted(cell));
    }
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    if (!row.cells.empty()) rows.push_back(std::move(row));
}

std::string Spreadsheet::text() const {
    std::string all = opening;
    for (const Row& row : rows) {
        for (std::size_t i = 0; i < row.written.size(); ++i)
            all.append(i > 0 ? 1 : 0, separator).append(row.written[i]);
        all += lineEnd;
    }
    return all;
}

std::string Spreadsheet::quoted(std::string cell) const {
    if (cell.find_first_of(std::string("\"\n\r\t;|") + separator) == cell.npos) return cell;
    replaceAll(cell, "\"", "\"\"");
    return '"' + cell + '"';
}

}  // namespace gyradius
