#include "core/problems/roster.h"

#include "core/diagnostics/diagnostic.h"
#include "core/files/text/encoding.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <algorithm>
#include <sstream>

namespace gyradius {
namespace {

constexpr std::size_t mostTitleRows = 10;

bool isLetterByte(char c) {
    return (c & 0x80) != 0 || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

bool looksLikeName(const std::string& cell) {
    return std::ranges::any_of(cell, isLetterByte) && cell.find('@') == std::string::npos &&
           std::ranges::count_if(cell, [](char c) { return c >= '0' && c <= '9'; }) < 4;
}

/// Whether it shows what another code page gives when read as Windows-1252: a sign within a word, an accented capital
/// after a small letter, or a run of accented letters.
bool looksGarbled(std::string_view name) {
    constexpr std::u32string_view inNames = U"ªº´·\u00AD‘’“”ŠšŽžŒœ";
    constexpr std::u32string_view capitals = U"ŠŽŒ";
    constexpr int longestRun = 3;
    int run = 0;
    char32_t before = 0;
    for (const char32_t c : codePointsOf(name)) {
        const bool letter = (c >= U'À' && c <= U'ÿ' && c != U'×' && c != U'÷');
        const bool capital = (c >= U'À' && c <= U'Þ') || capitals.find(c) != capitals.npos;
        run = c < 0x80 ? 0 : run + 1;
        if (run > longestRun || (capital && before >= U'a' && before <= U'z') ||
            (c >= 0x80 && !letter && inNames.find(c) == inNames.npos))
            return true;
        before = c;
    }
    return false;
}

/// Without headings, the first column or two that hold names in nearly every row.
NameColumns guessedColumns(const Spreadsheet& sheet) {
    NameColumns names;
    for (std::size_t column = 0; column < 8 && names.columns.size() < 2; ++column) {
        const auto share = [&](const auto& test) {
            return static_cast<double>(
                       std::ranges::count_if(sheet.rows, [&](const auto& row) { return test(row.at(column)); })) /
                   static_cast<double>(sheet.rows.size());
        };
        const bool named = share([&](const std::string& cell) {
                               return looksLikeName(cell) && (names.columns.empty() || cell.size() > 1);
                           }) > (names.columns.empty() ? 0.5 : 0.8);
        if (named) names.columns.push_back(column);
        const bool whole = share([](const std::string& cell) { return cell.find(' ') != std::string::npos; }) > 0.8;
        if (!names.columns.empty() && (!named || whole)) break;
    }
    return names;
}

}  // namespace

std::string plainHeading(std::string_view cell) {
    std::string text = foldedCase(cell);
    std::erase_if(text, [](char c) { return !isLetterByte(c) && c != '.' && (c < '0' || c > '9'); });
    return text;
}

NameColumns NameColumns::in(const Spreadsheet::Row& header) {
    const auto column = [&](std::initializer_list<std::string_view> headings) -> std::optional<std::size_t> {
        for (const std::string_view heading : headings) {
            const auto found = std::ranges::find(header.cells, heading, plainHeading);
            if (found != header.cells.end()) return found - header.cells.begin();
        }
        return std::nullopt;
    };
    const auto first = column({"firstname", "first", "givenname", "forename", "vorname", "nombre", "nombres"});
    const auto last =
        column({"lastname", "last", "surname", "familyname", "nachname", "familienname", "apellidos", "apellido"});
    const auto whole = column({"fullname", "studentname", "name", "names", "student", "students", "vollständigername",
                               "nombrecompleto", "estudiante", "alumno", "studierende", "teilnehmer"});
    if (first && last) return {{*first, *last}};
    // In German, Name beside Vorname is the surname.
    if (first && whole && plainHeading(header.cells[*first]) == "vorname") return {{*first, *whole}};
    for (const auto& only : {whole, last, first}) {
        if (only) return {{*only}};
    }
    return {};
}

std::string NameColumns::nameIn(const Spreadsheet::Row& row) const {
    std::string name;
    for (const std::size_t column : columns) name += " " + row.at(column);
    return std::string(trimmed(name));
}

std::string nameKey(std::string_view name) {
    std::string text = foldedCase(name);
    replaceAll(text, ",", " ");
    replaceAll(text, "’", "'");
    std::istringstream stream(text);
    std::vector<std::string> parts;
    for (std::string part; stream >> part;) parts.push_back(part);
    std::ranges::sort(parts);
    std::string key;
    for (const std::string& part : parts) key += part + " ";
    return key;
}

std::vector<std::string> readRoster(std::string_view bytes) {
    const Spreadsheet sheet = Spreadsheet::read(bytes);
    NameColumns columns;
    std::size_t first = 0;
    while (columns.columns.empty() && first < std::min(sheet.rows.size(), mostTitleRows))
        columns = NameColumns::in(sheet.rows[first++]);
    // One column of "Roe, Ann" that nobody quoted.
    const bool split = !columns.columns.empty() && sheet.rows[first - 1].cells.size() == 1 && sheet.separator == ',';
    if (columns.columns.empty()) std::tie(columns, first) = std::pair(guessedColumns(sheet), 0);
    const std::set<int> guessed = guessedLines(bytes);
    std::vector<std::string> names;
    for (std::size_t i = first; i < sheet.rows.size(); ++i) {
        std::string name = columns.nameIn(sheet.rows[i]);
        if (split && sheet.rows[i].cells.size() > 1) name += ", " + sheet.rows[i].cells[1];
        if (guessed.contains(sheet.rows[i].line) && looksGarbled(name))
            refuseLine(sheet.rows[i].line, Code::GarbledName, {excerpt(name)});
        // Canvas puts this row under its headings.
        if (!name.empty() && name != "Points Possible") names.push_back(std::move(name));
    }
    if (names.empty()) refuse(Code::NoNames);
    return names;
}

}  // namespace gyradius
