#include "core/problems/roster.h"

#include "core/problems/headings.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace gyradius {
namespace {

constexpr std::size_t mostTitleRows = 10;

bool isLetterByte(char c) {
    return (c & 0x80) != 0 || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

bool looksLikeEmail(const std::string& cell) {
    const std::size_t at = cell.find('@');
    return at != cell.npos && at > 0 && cell.find('.', at) != cell.npos && cell.find(' ') == cell.npos;
}

bool looksLikeId(const std::string& cell) {
    return cell.find_first_of(" @,.:") == cell.npos &&
           std::ranges::count_if(cell, [](char c) { return c >= '0' && c <= '9'; }) >= 4;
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

/// The share of the rows from `first` on whose cell passes the test.
template <class Test>
double shareOfCells(const Spreadsheet& sheet, std::size_t first, std::size_t column, const Test& test) {
    std::size_t count = 0;
    for (std::size_t i = first; i < sheet.rows.size(); ++i) count += test(sheet.rows[i].at(column)) ? 1 : 0;
    return count == 0 ? 0 : static_cast<double>(count) / static_cast<double>(sheet.rows.size() - first);
}

/// Without headings, the first column or two that hold names in nearly every row.
NameColumns guessedColumns(const Spreadsheet& sheet, std::size_t first) {
    NameColumns names;
    for (std::size_t column = 0; column < 8 && names.columns.size() < 2; ++column) {
        const auto share = [&](const auto& test) { return shareOfCells(sheet, first, column, test); };
        const bool named = share([&](const std::string& cell) {
                               return looksLikeName(cell) && (names.columns.empty() || cell.size() > 1);
                           }) > (names.columns.empty() ? 0.5 : 0.8);
        if (named) names.columns.push_back(column);
        const bool whole = share([](const std::string& cell) { return cell.find(' ') != std::string::npos; }) > 0.8;
        if (!names.columns.empty() && (!named || whole)) break;
    }
    return names;
}

constexpr std::size_t mostListColumns = 12;  ///< Beyond these stand only marks.

/// Whether a row heads the list, in words that we do not know: it lacks what the rows under it have.
bool standsApart(const Spreadsheet& sheet, std::size_t index) {
    const Spreadsheet::Row& row = sheet.rows[index];
    if (index + 1 == sheet.rows.size() || std::ranges::any_of(row.cells, looksLikeEmail) ||
        std::ranges::any_of(row.cells, looksLikeId))
        return false;
    const auto isNumber = [](const std::string& cell) { return readNumber(cell).has_value(); };
    for (std::size_t column = 0; column < mostListColumns; ++column) {
        const auto mostly = [&](const auto& test) { return shareOfCells(sheet, index + 1, column, test) > 0.5; };
        const bool filled = !row.at(column).empty() || row.cells.size() == 1;
        if (filled &&
            (mostly(looksLikeEmail) || mostly(looksLikeId) || (mostly(isNumber) && !isNumber(row.at(column)))))
            return true;
    }
    return false;
}

/// One word, above names that all have two.
bool isLoneWord(const Spreadsheet& sheet, std::size_t index) {
    const auto hasBlank = [](const std::string& cell) { return cell.find(' ') != cell.npos; };
    return sheet.rows[index].cells.size() == 1 && !hasBlank(sheet.rows[index].cells[0]) &&
           shareOfCells(sheet, index + 1, 0, hasBlank) > 0.9;
}

struct ListLayout {
    std::size_t first = 0;  ///< The row after the headings.
    NameColumns names{};
    std::vector<std::size_t> ids{};
    std::optional<std::size_t> email{};
    bool isCanvas = false;
    bool isSplit = false;  ///< One column of "Roe, Ann" that nobody quoted.
};

void findHeadings(const Spreadsheet& sheet, ListLayout& layout, std::vector<Diagnostic>& warnings) {
    const std::size_t last = std::min(sheet.rows.size(), mostTitleRows);
    for (std::size_t i = 0; i < last; ++i) {
        layout.names = NameColumns::in(sheet.rows[i]);
        // In a list without headings, "Student" and "Last" can be somebody's names.
        if (layout.names.columns.empty() || std::ranges::any_of(sheet.rows[i].cells, looksLikeEmail)) continue;
        layout.first = i + 1;
        layout.isSplit = sheet.rows[i].cells.size() == 1 && sheet.separator == ',';
        return;
    }
    for (; layout.first + 1 < last; ++layout.first) {
        const Spreadsheet::Row& row = sheet.rows[layout.first];
        const bool worded = std::ranges::none_of(row.cells, looksLikeEmail) &&
                            std::ranges::none_of(row.cells, looksLikeId) &&
                            (soundsLikeHeading(row.cells[0]) || soundsLikeHeading(row.at(1)));
        if (!standsApart(sheet, layout.first)) {
            if (!worded && !(layout.first == 0 && isLoneWord(sheet, 0))) break;
            warnings.push_back({Code::DoubtHeading, {excerpt(row.cells[0])}});
        }
        // Only a title can have headings under it.
        if (row.cells.size() > 1 || sheet.rows[layout.first + 1].cells.size() == 1) {
            ++layout.first;
            break;
        }
    }
    layout.names = guessedColumns(sheet, layout.first);
}

ListLayout layoutOfList(const Spreadsheet& sheet, std::vector<Diagnostic>& warnings) {
    ListLayout layout;
    findHeadings(sheet, layout, warnings);
    const Spreadsheet::Row header = layout.first > 0 ? sheet.rows[layout.first - 1] : Spreadsheet::Row{};
    std::optional<std::size_t> likelyId;
    for (std::size_t column = 0; column < mostListColumns && !layout.isSplit; ++column) {
        if (std::ranges::count(layout.names.columns, column) > 0) continue;
        const ColumnRole role = roleOfHeading(header.at(column));
        layout.isCanvas |= header.at(column).starts_with("SIS ");
        // The title of an assignment may have any word.
        if (header.at(column).ends_with(')') && header.at(column).find_first_of("0123456789") != std::string::npos)
            continue;
        if (role == ColumnRole::Id) layout.ids.push_back(column);
        if (role == ColumnRole::Email ||
            (!layout.email && shareOfCells(sheet, layout.first, column, looksLikeEmail) > 0))
            layout.email = column;
        std::set<std::string> seen;
        const auto isFresh = [&](const std::string& cell) { return looksLikeId(cell) && seen.insert(cell).second; };
        if (!likelyId && shareOfCells(sheet, layout.first, column, isFresh) > 0.5) likelyId = column;
    }
    if (layout.ids.empty() && likelyId) layout.ids.push_back(*likelyId);
    return layout;
}

std::size_t firstMarkColumnOf(const Spreadsheet& sheet, const ListLayout& layout) {
    std::size_t last = layout.isSplit ? 1 : layout.email.value_or(0);
    for (const auto* columns : {&layout.names.columns, &layout.ids}) {
        for (const std::size_t column : *columns) last = std::max(last, column);
    }
    // Canvas's import needs the section, which follows the IDs. Its assignments have their numbers in brackets.
    const Spreadsheet::Row header = layout.first > 0 ? sheet.rows[layout.first - 1] : Spreadsheet::Row{};
    for (std::size_t column = last + 1; column < mostListColumns && !header.at(column).ends_with(')'); ++column) {
        if (plainHeading(header.at(column)) == "section" ||
            (layout.isCanvas && column == last + 1 && !header.at(column).empty()))
            last = column;
    }
    return last + 1;
}

Student studentIn(const Spreadsheet::Row& row, const ListLayout& layout) {
    Student student{layout.names.nameIn(row)};
    if (layout.isSplit && row.cells.size() > 1) student.name += ", " + row.cells[1];
    if (layout.email && looksLikeEmail(row.at(*layout.email))) student.email = row.at(*layout.email);
    for (const std::size_t column : layout.ids) {
        const std::string id = row.at(column);
        if (id.empty() || id == "-" || id == student.email) continue;
        if (student.id.empty()) student.id = id;
        else student.otherIds.push_back(id);
    }
    return student;
}

/// Canvas lists the account of its Student View, whose login is forty hexadecimal digits in every language.
bool isTestStudent(const Student& student) {
    constexpr std::size_t loginLength = 40;
    return nameKey(student.name) == nameKey("Student, Test") ||
           std::ranges::any_of(student.otherIds, [](const std::string& id) {
               return id.size() == loginLength && id.find_first_not_of("0123456789abcdef") == id.npos;
           });
}

bool isSummary(const Student& student) {
    constexpr std::array<std::string_view, 9> words{"total",          "totals", "sum",        "average", "mean",
                                                    "overallaverage", "summe",  "mittelwert", "promedio"};
    return student.email.empty() && std::ranges::count(words, plainHeading(student.name)) > 0;
}

/// The rows that release 0.1 took for students. Sheets that have gone out depend on it, so it may never change.
std::vector<std::size_t> numberedRows(const Spreadsheet& sheet) {
    constexpr std::array<std::string_view, 27> known{
        "firstname",         "first",          "givenname",   "forename",   "vorname",     "nombre",       "nombres",
        "lastname",          "last",           "surname",     "familyname", "nachname",    "familienname", "apellidos",
        "apellido",          "fullname",       "studentname", "name",       "names",       "student",      "students",
        "vollständigername", "nombrecompleto", "estudiante",  "alumno",     "studierende", "teilnehmer"};
    NameColumns columns;
    std::size_t first = 0;
    while (columns.columns.empty() && first < std::min(sheet.rows.size(), mostTitleRows)) {
        Spreadsheet::Row header = sheet.rows[first++];
        for (std::string& cell : header.cells) {
            if (std::ranges::count(known, plainHeading(cell)) == 0) cell.clear();
        }
        columns = NameColumns::in(header);
    }
    if (columns.columns.empty()) std::tie(columns, first) = std::pair(guessedColumns(sheet, 0), 0);
    std::vector<std::size_t> rows;
    for (std::size_t i = first; i < sheet.rows.size(); ++i) {
        if (const std::string name = columns.nameIn(sheet.rows[i]); !name.empty() && name != "Points Possible")
            rows.push_back(i);
    }
    return rows;
}

}  // namespace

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

std::string looseNameKey(std::string_view name) {
    std::string text = withoutAccents(foldedCase(name));
    std::ranges::replace_if(
        text, [](char c) { return c == '-' || c == '.'; }, ' ');
    return nameKey(text);
}

std::string idKey(std::string_view id) {
    std::string key = foldedCase(id);
    std::erase(key, ' ');
    // A spreadsheet may show a number as 1001.0, 1,001 or 1.001e3.
    if (key.ends_with(".0") || key.ends_with(",0")) key.resize(key.size() - 2);
    if (key.find_first_not_of("0123456789.,'") == key.npos) std::erase_if(key, [](char c) { return c < '0'; });
    else if (const double number = readNumber(key).value_or(0);
             key.find('.') == 1 && number >= 1 && number < 1e15 && number == std::floor(number))
        key = std::to_string(std::llround(number));
    if (!key.empty() && key.find_first_not_of("0123456789") == key.npos)
        key.erase(0, std::min(key.find_first_not_of('0'), key.size() - 1));
    return key;
}

ClassList ClassList::of(Spreadsheet table) {
    ClassList list{std::move(table)};
    const Spreadsheet& sheet = list.sheet;
    const ListLayout layout = layoutOfList(sheet, list.warnings);
    list.firstMarkColumn = firstMarkColumnOf(sheet, layout);
    if (layout.first > 0) list.headingRow = layout.first - 1;
    for (std::size_t i = layout.first; i < sheet.rows.size(); ++i) {
        const Spreadsheet::Row& row = sheet.rows[i];
        Student student = studentIn(row, layout);
        if (sheet.guessedLines.contains(row.line) && looksGarbled(student.name))
            refuseLine(row.line, Code::GarbledName, {excerpt(student.name)});
        if (row.cells[0] == "Points Possible" ||
            (layout.isCanvas && list.students.empty() && student.id.empty() && !student.name.empty())) {
            list.pointsRow = i;
        } else if (student.isNamed() && !isTestStudent(student) && !isSummary(student)) {
            list.students.push_back(std::move(student));
            list.rows.push_back(i);
        }
    }
    if (list.students.empty()) refuse(Code::NoNames);
    return list;
}

std::vector<Student> ClassList::byVariant() const {
    const std::vector<std::size_t> numbered = numberedRows(sheet);
    std::vector<Student> all;
    std::vector<Student> unnumbered;
    for (std::size_t i = 0; i < students.size(); ++i) {
        if (students[i].name.empty()) continue;
        const auto place = std::ranges::lower_bound(numbered, rows[i]);
        if (place == numbered.end() || *place != rows[i]) {
            unnumbered.push_back(students[i]);
            continue;
        }
        all.resize(static_cast<std::size_t>(place - numbered.begin()));
        all.push_back(students[i]);
    }
    all.insert(all.end(), unnumbered.begin(), unnumbered.end());
    if (all.empty()) refuse(Code::NoNames);
    return all;
}

std::vector<std::string> ClassList::names() const {
    std::vector<std::string> all;
    for (const Student& student : byVariant()) all.push_back(student.name);
    return all;
}

}  // namespace gyradius
