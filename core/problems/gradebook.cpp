#include "core/problems/gradebook.h"

#include "core/problems/matching.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

namespace gyradius {
namespace {

/// That of the marks which the list has already, or else the one that goes with its separator.
char decimalMarkOf(const Spreadsheet& sheet) {
    for (const Spreadsheet::Row& row : sheet.rows) {
        for (const std::string& cell : row.cells) {
            const std::size_t mark = cell.find_first_not_of("0123456789");
            if (mark > 0 && mark != cell.npos && cell.size() <= mark + 3 &&
                cell.find_last_not_of("0123456789") == mark && (cell[mark] == '.' || cell[mark] == ','))
                return cell[mark];
        }
    }
    return sheet.decimalMark();
}

/// A spreadsheet would run it. A number stays, and so does the dash for no grade.
bool startsLikeFormula(std::string cell) {
    replaceAll(cell, ",", ".");
    return !cell.empty() && std::string_view("=+-@").find(cell[0]) != std::string_view::npos && cell != "-" &&
           !readNumber(cell);
}

}  // namespace

std::optional<std::size_t> gradebookColumnOf(const ClassList& list, const std::string& heading) {
    if (!list.headingRow) return std::nullopt;
    const std::vector<std::string>& cells = list.sheet.rows[*list.headingRow].cells;
    const auto isTitle = [&](std::string_view text) { return foldedCase(trimmed(text)) == foldedCase(heading); };
    for (std::size_t column = list.firstMarkColumn; column < cells.size(); ++column) {
        const std::string_view cell = cells[column];
        const std::string_view name = cell.ends_with(')') ? cell.substr(0, cell.rfind('(')) : cell;
        if (isTitle(cell) || isTitle(name) || isTitle(name.substr(name.find(':') + 1))) return column;
    }
    return std::nullopt;
}

std::string gradebookOf(const Assignment& assignment, const Grades& grades, const ClassList& list,
                        const std::string& heading, std::vector<Diagnostic>& warnings,
                        const GradebookOptions& options) {
    Spreadsheet sheet = list.sheet;
    const char mark = decimalMarkOf(sheet);
    const auto number = [&](double points) {
        std::string text = numberText(std::round(100 * points) / 100);
        std::ranges::replace(text, '.', mark);
        return text;
    };
    std::vector<std::string> last(sheet.rows.size());
    if (list.headingRow) last[*list.headingRow] = startsLikeFormula(heading) ? "'" + heading : heading;
    if (list.pointsRow) last[*list.pointsRow] = number(assignment.points());
    // Where the sheets had no names, the students gave their own.
    std::vector<Student> known = assignment.students;
    for (const Grade& grade : grades.students) known[grade.variant - 1].name = grade.name;
    const std::vector<std::optional<std::size_t>> same = samePeople(known, list.students);
    for (std::size_t i = 0; i < same.size(); ++i) {
        const std::optional<std::size_t> index = same[i];
        if (!index)
            warnings.push_back({.code = Code::NoVariantYet,
                                .args = {excerpt(list.students[i].label())},
                                .line = sheet.rows[list.rows[i]].line});
        else if (const Grade* grade = grades.of(*index + 1)) last[list.rows[i]] = number(grade->total());
        else if (options.zeroForNothing) last[list.rows[i]] = "0";
    }
    std::size_t width = 0;
    for (const Spreadsheet::Row& row : sheet.rows) width = std::max(width, row.written.size());
    const std::size_t own = options.fillsOwnColumn ? gradebookColumnOf(list, heading).value_or(width) : width;
    const bool fills = own < width;
    for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
        Spreadsheet::Row& row = sheet.rows[i];
        for (std::size_t column = 0; column < row.written.size(); ++column) {
            std::string& written = row.written[column];
            const std::size_t start = written.find_first_not_of("\" \t\n");
            if (start != written.npos &&
                startsLikeFormula(written.substr(start, written.find_last_not_of("\" ") + 1 - start)))
                written = sheet.quoted("'" + row.at(column));
        }
        // What the gradebook has in its own column stays, where there is nothing to put in its place.
        row.written.resize(width);
        const bool stays = fills && (last[i].empty() || i == list.headingRow);
        const std::string cell = stays ? row.written[own] : sheet.quoted(last[i]);
        if (options.dropsOtherMarks) row.written.resize(std::min(width, list.firstMarkColumn));
        (fills && !options.dropsOtherMarks ? row.written[own] : row.written.emplace_back()) = cell;
    }
    return sheet.text();
}

}  // namespace gyradius
