#include "core/files/tables/cells.h"

#include "core/diagnostics/diagnostic.h"
#include "core/files/text/encoding.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/support/text.h"

namespace gyradius::table {
namespace {

constexpr std::size_t mostColumns = 64;

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// With the blanks, minus signs and invisible marks of word processors made plain.
std::string plainCell(std::string_view raw) {
    constexpr std::size_t longest = 400;  // Enough for any number or heading, and it keeps the work linear.
    std::string cell(raw.size() > longest ? excerpt(trimmed(raw)) : std::string(raw));
    if (std::any_of(raw.begin(), raw.end(), [](char c) { return (c & 0x80) != 0; })) {
        for (const auto& [from, to] : {std::pair("\u00A0", " "),
                                       {"\u202F", " "},
                                       {"\u2009", " "},
                                       {"−", "-"},
                                       {"–", "-"},
                                       {"’", "'"},
                                       {"\u200B", ""},
                                       {"\uFEFF", ""}}) {
            for (std::size_t at = cell.find(from); at != std::string::npos; at = cell.find(from, at))
                cell.replace(at, std::string_view(from).size(), to);
        }
    }
    narrowFullWidth(cell);
    std::string_view text = trimmed(cell);
    // A spreadsheet's marks for a number kept as text.
    if (text.size() > 2 && text.starts_with("=\"") && text.ends_with('"')) text = text.substr(2, text.size() - 3);
    if (text.starts_with('\'')) text = text.substr(1, text.size() - (text.size() > 1 && text.ends_with('\'') ? 2 : 1));
    return std::string(text);
}

std::vector<std::string> cellsOf(std::string_view line, char separator) {
    line = separator == '\t' ? line : trimmed(line);
    // Points as they are written in a book: (2, 5).
    if (line.size() > 2 && ((line.front() == '(' && line.find(')') == line.size() - 1) ||
                            (line.front() == '[' && line.find(']') == line.size() - 1)))
        line = line.substr(1, line.size() - 2);
    std::vector<std::string> cells;
    std::string cell;
    bool quoted = false;
    for (std::size_t i = 0; i <= line.size() && cells.size() < mostColumns; ++i) {
        if (i == line.size() || (!quoted && (line[i] == separator || (separator == ' ' && line[i] == '\t')))) {
            if (separator != ' ' || !cell.empty()) cells.push_back(plainCell(cell));
            cell.clear();
        } else if (line[i] == '"' && (quoted || trimmed(cell).empty())) {
            if (quoted && i + 1 < line.size() && line[i + 1] == '"') cell += line[++i];
            else quoted = !quoted;
        } else {
            cell += line[i];
        }
    }
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    return cells;
}

std::string_view withoutUnit(std::string_view cell) {
    const std::size_t end = cell.find_last_of("0123456789") + 1;
    return unitSuffix(cell) ? cell.substr(0, end) : cell;
}

/// The number, if `mark` is its decimal mark. Any other mark must group thousands.
std::optional<double> readWith(std::string_view cell, char mark) {
    cell = withoutUnit(cell);
    std::string text;
    std::size_t run = 0;
    bool grouped = false;
    std::size_t i = 0;
    if (cell.starts_with('-') || cell.starts_with('+')) text += cell[i++];
    for (; i < cell.size() && cell[i] != mark && cell[i] != 'e' && cell[i] != 'E'; ++i) {
        if (isDigit(cell[i])) {
            text += cell[i];
            ++run;
            continue;
        }
        const bool leads = !grouped && run >= 1 && run <= 3 && text[text.size() - run] != '0';
        if (std::string_view("., '").find(cell[i]) == std::string_view::npos || !(leads || (grouped && run == 3)))
            return std::nullopt;
        grouped = true;
        run = 0;
    }
    if (grouped && (run != 3 || (i < cell.size() && cell[i] != mark))) return std::nullopt;
    if (i < cell.size() && cell[i] == mark && (++i == cell.size() && mark == ',')) return std::nullopt;
    if (i > 0 && cell[i - 1] == mark) text += '.';
    return readNumber(text.append(cell.substr(i)));
}

/// A spreadsheet's #REF! or #N/A is a damaged row, and no comment.
bool isCellError(std::string_view line) {
    const std::string_view cell = line.substr(0, line.find_first_of(",;\t "));
    return cell.size() > 3 && cell[0] == '#' &&
           (cell.ends_with('!') || cell.ends_with('?') || cell == "#N/A" || cell == "#NV");
}

int scoreOf(std::string_view text, char separator) {
    int score = 0;
    for (int lines = 0; lines < 400 && !text.empty(); ++lines) {
        const std::vector<std::string> cells = cellsOf(takeLine(text), separator);
        const auto numbers = std::count_if(cells.begin(), cells.end(), looksNumeric);
        // A label has a letter. A cell of digits and marks that is not a number was split in the wrong place.
        const bool broken = std::any_of(cells.begin(), cells.end(), [](const std::string& cell) {
            return !cell.empty() && !looksNumeric(cell) &&
                   cell.find_first_not_of("0123456789.,;|+- \t") == std::string::npos;
        });
        if (numbers >= 2) score += broken ? 1 : 2;
    }
    return score;
}

/// Refuses too many rows before the slower work of reading them. Captions and empty rows may stand between loops.
void checkLength(std::string_view text) {
    std::size_t lines = 0;
    std::size_t filled = 0;
    std::size_t bare = 0;  // Rows of nothing but numbers.
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    const auto isBare = [&](char c) {
        return isDigit(c) || std::string_view(".,;+-eE \t").find(c) != std::string_view::npos;
    };
    while (!text.empty()) {
        const std::string_view line = trimmed(takeLine(text));
        ++lines;
        filled += line.size() > 2 ? 1 : 0;
        bare += line.size() > 2 && isDigit(line.back()) && std::ranges::all_of(line, isBare) ? 1 : 0;
        if (lines > 2 * limits::edges + 1000 || filled > limits::edges + limits::parts || bare > limits::edges)
            refuse(Code::TooManyEdges, {std::to_string(limits::edges)});
    }
}

}  // namespace

std::optional<Unit> unitCalled(std::string_view word) {
    const std::string name = lowerCase(trimmed(word));
    if (name == "\"" || name == "in." || name.starts_with("inch") || name == "zoll" || name.starts_with("pulg"))
        return Unit::Inch;
    if (name == "feet" || name == "foot") return Unit::Foot;
    if (name.starts_with("millimet") || name.starts_with("milímet")) return Unit::Millimetre;
    if (name.starts_with("centimet") || name.starts_with("zentimet") || name.starts_with("centímet"))
        return Unit::Centimetre;
    if (name.starts_with("metr") || name.starts_with("meter")) return Unit::Metre;
    return unitNamed(name);
}

std::optional<Unit> unitSuffix(std::string_view cell) {
    const std::size_t end = cell.find_last_of("0123456789") + 1;
    return end == 0 || end == cell.size() ? std::nullopt : unitCalled(cell.substr(end));
}

bool looksNumeric(std::string_view cell) {
    return readWith(cell, '.') || readWith(cell, ',');
}

Cells splitCells(std::string_view text) {
    checkLength(text);
    Cells result;
    int best = -1;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        const int score = scoreOf(text, separator);
        if (score > best) result.separator = separator;
        best = std::max(best, score);
    }
    std::size_t cells = 0;
    const auto length = static_cast<double>(text.size());
    for (int number = 1; !text.empty(); ++number) {
        if (number % 4096 == 0) reportProgress(1 - static_cast<double>(text.size()) / length);
        const std::string_view line = takeLine(text);
        const std::string_view plain = trimmed(line);
        if (line.starts_with("sep=") || line.starts_with("```")) continue;
        // The first comments may hold the header.
        if (plain.starts_with("//") ||
            (number > 1 && cells > 8 && (plain.starts_with('#') || plain.starts_with('!') || plain.starts_with('%')) &&
             !isCellError(plain))) {
            result.lines.push_back({number, {}, plain});
            continue;
        }
        cells += result.lines.emplace_back(Line{number, cellsOf(line, result.separator)}).cells.size();
        if (cells > 12 * limits::edges) refuse(Code::TooManyValues);
    }
    return result;
}

void NumberReader::observe(std::string_view cell) {
    const bool point = readWith(cell, '.').has_value();
    const bool comma = readWith(cell, ',').has_value();
    points_ = points_ || (point && !comma);
    commas_ = commas_ || (comma && !point);
}

double NumberReader::read(std::string_view cell, int line) const {
    const std::optional<double> point = readWith(cell, '.');
    const std::optional<double> comma = readWith(cell, ',');
    if (cell.empty()) refuseLine(line, Code::MissingCoordinate);
    if (!point && !comma) refuseLine(line, Code::NotANumber, {excerpt(cell)});
    double value = point.value_or(comma.value_or(0));
    if (point && comma && *point != *comma) {
        // "1.250" or "1,250". The other numbers decide, or else the custom that goes with the separator.
        const bool hasPoint = cell.find('.') != std::string_view::npos;
        const bool byCustom = !points_ && !commas_ && hasPoint == (separator_ != ';');
        if (points_ == commas_ && !byCustom) refuseLine(line, Code::AmbiguousNumber, {excerpt(cell)});
        value = (byCustom ? hasPoint : points_) ? *point : *comma;
    }
    if (std::abs(value) > limits::largest) refuseLine(line, Code::TooLarge, {numberText(limits::largest)});
    return value;
}

}  // namespace gyradius::table
