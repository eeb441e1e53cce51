#include "core/problems/responses.h"

#include "core/problems/answer_columns.h"
#include "core/problems/times.h"
#include "core/support/text.h"
#include "core/units/unit_text.h"
#include <utility>

namespace gyradius {
namespace {

constexpr std::size_t mostFormRows = 4 * mostVariants;

/// A title may stand above the headings.
std::size_t headingRowOf(const Spreadsheet& sheet) {
    const std::size_t last = std::min<std::size_t>(sheet.rows.size(), 10);
    std::size_t widest = 0;
    for (std::size_t i = 0; i < last; ++i) widest = std::max(widest, sheet.rows[i].cells.size());
    for (std::size_t i = 0; i < last; ++i) {
        const std::vector<std::string>& cells = sheet.rows[i].cells;
        if (cells.size() > 1 &&
            2 * (std::ssize(cells) - std::ranges::count(cells, "")) > static_cast<std::ptrdiff_t>(widest))
            return i;
    }
    return 0;
}

bool holdsOnlyUnits(const Spreadsheet::Row& row) {
    return row.cells[0].empty() && std::ranges::all_of(row.cells, [](const std::string& cell) {
               return cell.empty() || cell == "-" || units::parseUnit(cell) || cell.find("10^") < 2;
           });
}

/// A quiz adds these for each question, as "Points - Q", "Puntos: Q" or "Q [Score]", and a total.
bool isOfQuiz(const std::string& heading, const std::vector<FormColumn>& columns) {
    constexpr std::array<std::string_view, 7> totals{
        "totalscore", "totalpoints", "score", "quizfeedback", "gesamtpunktzahl", "totaldepuntos", "puntuacióntotal"};
    const auto isQuestion = [&](const std::string& text) {
        return std::ranges::count(columns, text, &FormColumn::heading) > 0;
    };
    // With a number before it, as in "Problem 2: Area", it is a question of its own.
    const auto repeatsAfter = [&](std::string_view mark) {
        const std::size_t at = heading.find(mark);
        return at < heading.find_first_of("0123456789") && isQuestion(heading.substr(at + mark.size()));
    };
    const std::size_t bracket = heading.rfind(" [");
    return repeatsAfter(" - ") || repeatsAfter(" – ") || repeatsAfter(": ") ||
           (bracket != heading.npos && isQuestion(heading.substr(0, bracket))) ||
           std::ranges::count(totals, plainHeading(heading)) > 0;
}

/// What a form writes for the address of one who was not signed in.
bool isAnonymous(const std::string& cell) {
    constexpr std::array<std::string_view, 5> words{"anonymous", "anonym", "anonyme", "anonimo", "anoniem"};
    return std::ranges::count(words, withoutAccents(foldedCase(cell))) > 0;
}

std::vector<std::string> filledCells(const Responses& responses, std::size_t column) {
    std::vector<std::string> cells;
    for (const Spreadsheet::Row& row : responses.rows) {
        if (!row.at(column).empty()) cells.push_back(row.at(column));
    }
    return cells;
}

bool holdsTimes(const std::vector<std::string>& cells) {
    const std::vector<std::optional<double>> times = readTimes(cells);
    return 2 * std::ranges::count(times, true, &std::optional<double>::has_value) > std::ssize(cells) &&
           cells[0].find(':') != std::string::npos;
}

/// Whatever the language of its heading.
ColumnRole roleOfCells(const std::vector<std::string>& cells, const StudentIndex& index) {
    const auto mostly = [&](const auto& test) { return 2 * std::ranges::count_if(cells, test) > std::ssize(cells); };
    if (mostly([](const std::string& cell) { return cell.find('@') != cell.npos; })) return ColumnRole::Email;
    if (mostly([&](const std::string& cell) { return cell.size() > 2 && !index.withId(cell).empty(); }))
        return ColumnRole::Id;
    return mostly([&](const std::string& cell) { return !index.withName(cell).empty(); }) ? ColumnRole::Name
                                                                                          : ColumnRole::Unused;
}

/// Decides those of the `open` columns that say who answered and when.
void proposeSenders(Assignment& assignment, std::vector<bool>& open) {
    Responses& responses = assignment.responses;
    std::vector<FormColumn>& columns = responses.columns;
    const StudentIndex index(assignment.students);
    std::optional<std::size_t> time;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (!open[i]) continue;
        const std::vector<std::string> cells = filledCells(responses, i);
        ColumnRole role = roleOfHeading(columns[i].heading);
        const bool timed = role == ColumnRole::Time || holdsTimes(cells);
        // Microsoft Forms numbers its rows under ID, and gives the start and then the completion.
        const bool countsRows = i == 0 && plainHeading(columns[i].heading) == "id" && columns.size() > 2 &&
                                std::ranges::all_of(std::array<std::size_t, 2>{1, 2}, [&](std::size_t next) {
                                    return roleOfHeading(columns[next].heading) == ColumnRole::Time ||
                                           holdsTimes(filledCells(responses, next));
                                });
        if (timed && (!time || (*time + 1 == i && cells.size() >= filledCells(responses, *time).size()))) time = i;
        if (role == ColumnRole::Unused) role = roleOfCells(cells, index);
        else if (role == ColumnRole::Id && roleOfCells(cells, index) == ColumnRole::Email) role = ColumnRole::Email;
        open[i] = !timed && !countsRows && role == ColumnRole::Unused;
        if (!timed && !countsRows) columns[i].role = role;
    }
    const auto with = [&](ColumnRole role) { return std::ranges::find(columns, role, &FormColumn::role); };
    if (time && with(ColumnRole::Time) == columns.end()) columns[*time].role = ColumnRole::Time;
    // Name beside Vorname is the surname, and Nombre beside Apellidos is the first name.
    const bool hasFirst = with(ColumnRole::FirstName) != columns.end();
    if (hasFirst == (with(ColumnRole::LastName) != columns.end())) return;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i].role == ColumnRole::Name && roleOfCells(filledCells(responses, i), index) != ColumnRole::Name) {
            columns[i].role = hasFirst ? ColumnRole::LastName : ColumnRole::FirstName;
            return;
        }
    }
}

/// Both are filled in, but never in the same row.
bool areOfTwoForms(const Responses& responses, std::size_t a, std::size_t b) {
    return !filledCells(responses, a).empty() && !filledCells(responses, b).empty() &&
           std::ranges::none_of(responses.rows,
                                [&](const Spreadsheet::Row& row) { return !row.at(a).empty() && !row.at(b).empty(); });
}

std::vector<const Spreadsheet::Row*> rowsOnlyIn(const Responses& earlier, const Responses& later) {
    std::set<std::string> signatures;
    for (const Spreadsheet::Row& row : later.rows) signatures.insert(signatureOf(later, row));
    std::vector<const Spreadsheet::Row*> rows;
    for (const Spreadsheet::Row& row : earlier.rows) {
        if (!signatures.contains(signatureOf(earlier, row))) rows.push_back(&row);
    }
    return rows;
}

}  // namespace

std::size_t rowsMissingFrom(const Responses& later, const Responses& earlier) {
    return rowsOnlyIn(earlier, later).size();
}

void keepRowsOf(const Responses& earlier, Responses& later) {
    const std::vector<const Spreadsheet::Row*> kept = rowsOnlyIn(earlier, later);
    if (kept.size() + later.rows.size() > mostFormRows) refuse(Code::TooManyValues);
    std::vector<FormColumn> columns = earlier.columns;
    std::vector<std::size_t> places;
    for (const FormColumn& column : later.columns) {
        std::size_t place = 0;
        while (place < columns.size() && (columns[place] != column || std::ranges::count(places, place) > 0)) ++place;
        if (place == columns.size()) columns.push_back(column);
        places.push_back(place);
    }
    std::vector<Spreadsheet::Row> rows;
    // A row with too many cells must still have too many.
    const auto add = [&](const Spreadsheet::Row& row, std::size_t width, const auto& placeOf) {
        std::vector<std::string> cells(columns.size());
        for (std::size_t i = 0; i < row.cells.size(); ++i)
            (i < width ? cells[placeOf(i)] : cells.emplace_back()) = row.cells[i];
        rows.push_back({row.line, std::move(cells)});
    };
    for (const Spreadsheet::Row* row : kept) add(*row, earlier.columns.size(), std::identity());
    for (const Spreadsheet::Row& row : later.rows) add(row, places.size(), [&](std::size_t i) { return places[i]; });
    later.columns = std::move(columns);
    later.rows = std::move(rows);
    later.file = earlier.file + " + " + later.file;
}

void takeResponses(Assignment& assignment, const Spreadsheet& sheet, const std::vector<QuestionWords>& words) {
    constexpr std::size_t mostColumns = 2000;
    if (!assignment.isHandedOut) refuse(Code::NotHandedOut);
    if (sheet.rows.empty()) refuse(Code::FileEmpty);
    std::size_t first = headingRowOf(sheet);
    const Spreadsheet::Row& header = sheet.rows[first++];
    if (sheet.rows.size() > mostFormRows || header.cells.size() > mostColumns) refuse(Code::TooManyValues);
    const Spreadsheet::Row unitRow =
        first < sheet.rows.size() && holdsOnlyUnits(sheet.rows[first]) ? sheet.rows[first++] : Spreadsheet::Row{};
    Responses& responses = assignment.responses;
    std::vector<FormColumn> known = std::exchange(responses.columns, {});
    responses.separator = sheet.separator;
    responses.rows.clear();
    for (std::size_t i = first; i < sheet.rows.size(); ++i) {
        // Two exports may have been joined.
        if (sheet.rows[i].cells != header.cells) responses.rows.push_back({sheet.rows[i].line, sheet.rows[i].cells});
    }
    std::vector<bool> open;
    for (std::size_t i = 0; i < header.cells.size(); ++i) {
        const std::string heading =
            header.cells[i] + (unitRow.at(i).empty() || unitRow.at(i) == "-" ? "" : " (" + unitRow.at(i) + ")");
        const auto same = std::ranges::find(known, heading, &FormColumn::heading);
        open.push_back(same == known.end() || same->isGuess);
        responses.columns.push_back(open.back() ? FormColumn{heading} : *same);
        if (same != known.end()) known.erase(same);
    }
    nameAnswerColumns(assignment, open);
    for (std::size_t i = 0; i < open.size(); ++i)
        open[i] = open[i] && !isOfQuiz(responses.columns[i].heading, responses.columns);
    proposeSenders(assignment, open);
    guessAnswerColumns(assignment, open, words);
}

void setColumn(Assignment& assignment, std::size_t index, ColumnRole role, const std::string& question) {
    const std::vector<Question> questions = assignment.questions();
    if (role == ColumnRole::Answer && std::ranges::count(questions, question, &Question::name) == 0)
        refuse(Code::UnknownQuestion, {excerpt(question), namesOf(questions)});
    std::vector<FormColumn>& columns = assignment.responses.columns;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const bool same = columns[i].role == role &&
                          (role == ColumnRole::Time || (role == ColumnRole::Answer && columns[i].question == question));
        if (same && !areOfTwoForms(assignment.responses, i, index)) columns[i] = {columns[i].heading};
    }
    columns[index] = {columns[index].heading, role, role == ColumnRole::Answer ? question : ""};
}

std::string cellOf(const Responses& responses, const Spreadsheet::Row& row, ColumnRole role) {
    for (std::size_t i = 0; i < responses.columns.size(); ++i) {
        if (responses.columns[i].role == role && !row.at(i).empty()) return row.at(i);
    }
    return {};
}

Sender senderOf(const Responses& responses, const Spreadsheet::Row& row) {
    Sender sender;
    for (std::size_t i = 0; i < responses.columns.size(); ++i) {
        const ColumnRole role = responses.columns[i].role;
        if (role != ColumnRole::Id && role != ColumnRole::Email && role != ColumnRole::Name) continue;
        std::vector<std::string>& list = role == ColumnRole::Name ? sender.names : sender.ids;
        const std::string cell = row.at(i);
        if (!cell.empty() && !isAnonymous(cell) && std::ranges::count(list, cell) == 0) list.push_back(cell);
    }
    const std::string first = cellOf(responses, row, ColumnRole::FirstName);
    const std::string last = cellOf(responses, row, ColumnRole::LastName);
    if (!first.empty() || !last.empty())
        sender.names.push_back(first + (first.empty() || last.empty() ? "" : " ") + last);
    return sender;
}

std::string signatureOf(const Responses& responses, const Spreadsheet::Row& row) {
    const std::string time = cellOf(responses, row, ColumnRole::Time);
    std::string signature = senderOf(responses, row).text() + " | " + time;
    for (std::size_t i = 0; i < responses.columns.size(); ++i) {
        if (responses.columns[i].role == ColumnRole::Answer && time.find(':') == time.rfind(':') && !row.at(i).empty())
            signature += " | " + row.at(i);
    }
    return signature;
}

}  // namespace gyradius
