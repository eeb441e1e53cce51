#include "core/files/tables/blocks.h"
#include "core/files/tables/notations.h"
#include "core/files/tables/table.h"
#include "core/files/tables/words.h"
#include "core/files/text/encoding.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

namespace gyradius {
namespace {

using namespace table;

std::size_t numberCount(const Line& line) {
    return static_cast<std::size_t>(std::count_if(line.cells.begin(), line.cells.end(), looksNumeric));
}

std::string_view cellAt(const Line& line, std::size_t column) {
    return column < line.cells.size() ? std::string_view(line.cells[column]) : "";
}

/// A bit for each cell that is a number.
std::uint64_t patternOf(const Line& line) {
    std::uint64_t bits = 0;
    for (std::size_t k = 0; k < line.cells.size(); ++k)
        bits |= static_cast<std::uint64_t>(looksNumeric(line.cells[k])) << k % 64;
    return bits;
}

bool hasWord(std::string_view cell, std::size_t letters) {
    return !looksNumeric(cell) &&
           std::ranges::any_of(wordsOf(cell), [&](const std::string& word) { return word.size() >= letters; });
}

class TableReader {
public:
    explicit TableReader(std::string_view text) : cells_(splitCells(text)), numbers_(cells_.separator) {}

    CornerTable run() {
        std::vector<Line>& lines = cells_.lines;
        if (cells_.separator == ' ') std::transform(lines.begin(), lines.end(), lines.begin(), rejoined);
        findFirstRow();
        dropFlags();
        dropSummary();
        readHeader();
        if (!x_ || !y_) guessColumns();
        else if (z_) preferVaryingColumns();
        const std::array columns{x_.value_or(0), y_.value_or(0)};
        takeInDamagedRows(columns);
        for (std::size_t i = first_; i < lines.size(); ++i) {
            for (const std::size_t column : columns) numbers_.observe(cellAt(lines[i], column));
        }
        findGroups(columns);
        readRows(columns);
        keepOutline(result_, captions_);
        return std::move(result_);
    }

private:
    /// The first of two rows of numbers, so that a title with a date in it is passed over.
    void findFirstRow() {
        const std::vector<Line>& lines = cells_.lines;
        std::optional<std::size_t> named;
        for (std::size_t i = 0; i < lines.size() && i < 50 && !named; ++i) {
            const auto axes = std::count_if(lines[i].cells.begin(), lines[i].cells.end(),
                                            [](const std::string& cell) { return Heading(cell).name.size() == 1; });
            const bool amongRows =
                i >= 3 && numberCount(lines[0]) >= 2 && numberCount(lines[1]) >= 2 && numberCount(lines[2]) >= 2;
            if (axes >= 2 && numberCount(lines[i]) == 0 && !amongRows) named = i;
        }
        const auto isRow = [&](const Line& line) {
            return numberCount(line) >= 2 &&
                   (named || cells_.separator != ' ' || line.cells.size() <= numberCount(line) + 2);
        };
        first_ = static_cast<std::size_t>(
            std::find_if(lines.begin() + static_cast<std::ptrdiff_t>(named.value_or(0)), lines.end(), isRow) -
            lines.begin());
        if (first_ == lines.size()) refuse(Code::NoCorners);
        // A title may hold numbers too: "NACA 64 212". So may a line of settings under it.
        const auto isOdd = [&](std::size_t i) {
            const auto filledAfter = [&](auto at) {
                return at == lines.end()
                           ? at
                           : std::find_if(at + 1, lines.end(), [](const Line& line) { return !line.cells.empty(); });
            };
            const auto next = filledAfter(lines.begin() + static_cast<std::ptrdiff_t>(i));
            if (named || cells_.separator != ' ' || lines.end() - filledAfter(next) < 3 ||
                patternOf(*next) != patternOf(*filledAfter(next)) || numberCount(*next) < 2)
                return false;
            return patternOf(lines[i]) != patternOf(*next) && numberCount(*next) == next->cells.size() &&
                   (hasWord(lines[i].cells[0], 2) || (i > 0 && numberCount(lines[i]) >= numberCount(*next) + 2));
        };
        if (!isOdd(first_)) return;
        ++skipped_;
        first_ = static_cast<std::size_t>(
            std::find_if(lines.begin() + static_cast<std::ptrdiff_t>(first_) + 1, lines.end(), isRow) - lines.begin());
    }

    /// Some programs write a row of switches and counts above the corners. It has only whole numbers, and another
    /// number of cells than the rows of decimals beneath it.
    void dropFlags() {
        constexpr std::size_t sampled = 3;
        std::vector<Line>& lines = cells_.lines;
        const auto hasDecimals = [](const Line& line) {
            return std::ranges::any_of(
                line.cells, [](const std::string& cell) { return cell.find_first_of(".,") != std::string::npos; });
        };
        Line& flags = lines[first_];
        if (first_ + sampled >= lines.size() || flags.cells.size() < 3 || numberCount(flags) < flags.cells.size() ||
            hasDecimals(flags))
            return;
        const std::size_t width = lines[first_ + 1].cells.size();
        for (std::size_t i = first_ + 1; i <= first_ + sampled; ++i) {
            if (width == flags.cells.size() || lines[i].cells.size() != width || numberCount(lines[i]) < 2 ||
                !hasDecimals(lines[i]))
                return;
        }
        result_.warnings.push_back({.code = Code::DoubtBlock, .args = {"1"}, .line = flags.number});
        flags.cells.clear();
        ++first_;
    }

    /// Blocks at the end that have words in them, and no row like the first, hold results or another table.
    void dropSummary() {
        std::vector<Line>& lines = cells_.lines;
        const std::uint64_t pattern = patternOf(lines[first_]);
        std::size_t cut = lines.size();
        for (std::size_t i = lines.size() - 1; i > first_ && patternOf(lines[i]) != pattern; --i) {
            const bool worded = std::ranges::any_of(
                lines[i].cells, [](const std::string& cell) { return hasWord(cell, 2) && cell[0] != '#'; });
            const bool apart = lines[i - 1].cells.empty() || (numberCount(lines[i]) == 0 && i + 1 < lines.size()) ||
                               (lines[i].cells.size() > lines[first_].cells.size() && hasWord(lines[i].cells[0], 3));
            const bool named = numberCount(lines[i]) == 1 && i + 1 < lines.size() && numberCount(lines[i + 1]) == 1 &&
                               !looksNumeric(lines[i].cells[0]);
            if (apart && (worded || named) && (numberCount(lines[i]) < 2 || !looksNumeric(lines[i].cells[0]))) cut = i;
        }
        skipped_ +=
            static_cast<std::size_t>(std::count_if(lines.begin() + static_cast<std::ptrdiff_t>(cut), lines.end(),
                                                   [](const Line& line) { return !line.cells.empty(); }));
        lines.resize(cut);
    }

    bool isConstant(std::size_t column) const {
        std::optional<std::string> first;
        for (std::size_t i = first_; i < cells_.lines.size(); ++i) {
            if (numberCount(cells_.lines[i]) < 2 || isTotal(cells_.lines[i])) continue;
            std::string cell(cellAt(cells_.lines[i], column));
            if (cell.find_first_not_of("-+0.,") == std::string::npos) cell = "0";
            if (cell != first.value_or(cell)) return false;
            first = cell;
        }
        return true;
    }

    /// Of x, y and z, the section lies along the two that change.
    void preferVaryingColumns() {
        if (isConstant(z_.value_or(0))) return;
        if (isConstant(x_.value_or(0))) std::tie(x_, y_) = std::pair(y_, z_);
        else if (isConstant(y_.value_or(0))) y_ = z_;
        else result_.warnings.push_back({Code::DoubtPlane});
    }

    /// "Girder 3", "8 corners" or "E 387", as against a corner with a slip of the finger in it.
    bool isTitle(const Line& line) const {
        if (headerLine_) return false;
        double reach = 0;
        for (std::size_t i = first_; i < std::min(cells_.lines.size(), first_ + 1000); ++i) {
            for (const std::string& cell : cells_.lines[i].cells)
                reach = std::max(reach, std::abs(readNumber(cell).value_or(looksNumeric(cell) ? infinity : 0)));
        }
        return std::ranges::any_of(line.cells, [&](const std::string& cell) {
            const double number = readNumber(cell).value_or(0);
            return (hasWord(cell, cells_.separator == ' ' ? 3 : 4) && cell[0] != '#' && lowerCase(cell) != "nan" &&
                    lowerCase(cell) != "null") ||
                   (number == std::floor(number) && number > 10 * reach);
        });
    }

    /// A first row with a bad cell must not pass for a title. Read as a row, it is refused by its line.
    void takeInDamagedRows(const std::array<std::size_t, 2>& columns) {
        const std::vector<Line>& lines = cells_.lines;
        if (first_ == 0) return;
        const Line& above = lines[first_ - 1];
        const bool oneBadCell = above.cells.size() == lines[first_].cells.size() &&
                                looksNumeric(cellAt(above, columns[0])) != looksNumeric(cellAt(above, columns[1]));
        if ((oneBadCell || isStrayNumbers(above)) && !isTitle(above)) --first_;
        else if (oneBadCell) ++skipped_;
        // Under the header, only units, a rule or a caption may stand before the numbers.
        for (std::size_t i = headerLine_.value_or(first_) + 1; i < first_; ++i) {
            const std::string_view cell = lines[i].cells.size() == 1 && !isText(i, columns) && !isRowCount(lines[i])
                                              ? cellAt(lines[i], 0)
                                              : cellAt(lines[i], columns[1]);
            if (!Heading(cell).unit && cell.find_first_not_of("-=_:") != std::string_view::npos) first_ = i;
        }
    }

    /// Some programs write the number of corners above them.
    bool isRowCount(const Line& line) const {
        const double count = readNumber(cellAt(line, 0)).value_or(0);
        if (line.cells.size() != 1 || count < 3) return false;
        const auto rows = static_cast<double>(std::count_if(cells_.lines.begin() + static_cast<std::ptrdiff_t>(first_),
                                                            cells_.lines.end(),
                                                            [](const Line& row) { return row.cells.size() >= 2; }));
        return count == rows || count + 1 == rows;
    }

    bool isStrayNumbers(const Line& line) const {
        if (line.cells.size() != 1 || isRowCount(line)) return false;
        const std::string& cell = line.cells[0];
        const bool date = cell.size() == 10 &&
                          (std::ranges::count(cell, '-') == 2 || std::ranges::count(cell, '.') == 2) &&
                          cell.find_first_of(" \t,;") == std::string::npos;
        return !date && cell.find_first_not_of("0123456789.,;+- \t") == std::string::npos &&
               cell.find_first_of("0123456789") != std::string::npos;
    }

    /// A column headed "loop" or the like, which stays the same for three rows or more at a time, names the loops.
    void findGroups(const std::array<std::size_t, 2>& columns) {
        if (!headerLine_) return;
        const std::vector<std::string>& headings = cells_.lines[*headerLine_].cells;
        for (std::size_t k = 0; k < headings.size() && headings.size() == headerWidth_ && !group_; ++k) {
            if (k == columns[0] || k == columns[1] ||
                !startsWithOneOf(headings[k], {"loop", "ring", "contour", "outline", "boundary", "polygon", "part",
                                               "shape", "type", "kontur", "teil", "contorno", "parte"}))
                continue;
            std::vector<std::pair<std::string_view, std::size_t>> runs;
            for (std::size_t i = first_; i < cells_.lines.size(); ++i) {
                const Line& line = cells_.lines[i];
                if (numberCount(line) < 2 || isTotal(line)) continue;
                if (runs.empty() || startsGroup(cellAt(line, k), runs.back().first))
                    runs.emplace_back(cellAt(line, k), 0);
                ++runs.back().second;
            }
            if (runs.size() > 1 && std::ranges::all_of(runs, [](const auto& run) { return run.second >= 3; }))
                group_ = k;
        }
    }

    static bool startsGroup(std::string_view name, std::string_view last) { return !name.empty() && name != last; }

    void noteUnit(const Heading& heading, std::optional<Unit>& unit, int line) const {
        if (!heading.strangeUnit.empty())
            refuseLine(line, Code::ExpectedOneOf, {heading.strangeUnit, "mm, cm, m, in, ft"});
        if (heading.unit) unit = heading.unit;
    }

    void readHeader() {
        const std::size_t width = cells_.lines[first_].cells.size();
        for (std::size_t i = 0; i < first_; ++i) {
            const Line& line = cells_.lines[i];
            std::map<std::string, std::size_t> columns;
            // A header may have no heading over the labels, or several words for one.
            const std::size_t count = line.cells.size();
            const bool fromRight =
                count != width &&
                (cells_.separator == ' ' || (count + 1 == width && !looksNumeric(cells_.lines[first_].cells[0])));
            for (std::size_t k = 0; k < count; ++k) {
                if (fromRight && k + width < count) continue;
                // Steps from corner to corner would pass for corners.
                if (i + 1 == first_ && !headerLine_ && count == 2 && startsWithOneOf(line.cells[k], {"dx", "Δx"}))
                    refuseLine(line.number, Code::AmbiguousColumns);
                const std::string name = Heading(line.cells[k]).name;
                if (!columns.emplace(name, fromRight ? k + width - count : k).second && name.size() == 1)
                    refuseLine(line.number, Code::AmbiguousColumns);
            }
            const std::array<std::string, 2> names{columns.contains("x") ? "x" : "y",
                                                   columns.contains("x") && columns.contains("y") ? "y" : "z"};
            if (columns.contains(names[0]) && columns.contains(names[1])) {
                x_ = columns[names[0]];
                y_ = columns[names[1]];
                if (names[1] == "y" && columns.contains("z")) z_ = columns["z"];
                if (columns.contains("bulge")) bulge_ = columns["bulge"];
                headerWidth_ = fromRight ? width : count;
                headerLine_ = i;
                for (const std::string& cell : line.cells) {
                    const Heading heading(cell);
                    if (heading.name == names[0] || heading.name == names[1])
                        noteUnit(heading, units_[heading.name == names[0] ? 0 : 1], line.number);
                }
            } else {
                readLooseUnit(line);
            }
        }
    }

    /// In a row of units, or in a title such as "Corners (cm)" or "Units: cm".
    void readLooseUnit(const Line& line) {
        for (const std::string& cell : line.cells) {
            const Heading heading(cell);
            const std::size_t bracket = cell.find_first_of("([:");
            const bool stated = heading.unit != Unit::Inch || wordsOf(cell).size() <= 2 ||
                                cell.find("inch") != std::string::npos ||
                                (bracket != std::string::npos && Heading(cell.substr(bracket)).unit);
            if (!heading.unit || !stated || numberCount(line) > 0 ||
                cell.find_first_of("0123456789") != std::string::npos)
                continue;
            for (std::optional<Unit>& unit : units_) unit = unit.value_or(*heading.unit);
        }
    }

    /// Without headings, the coordinates are the two columns of numbers that neither count the rows nor stay the same.
    void guessColumns() {
        const Line& first = cells_.lines[first_];
        std::vector<const Line*> rows;
        for (std::size_t i = first_; i < cells_.lines.size(); ++i) {
            const Line& line = cells_.lines[i];
            if (numberCount(line) < 2 || isTotal(line)) continue;
            if (numberCount(line) != numberCount(first) && line.cells.size() != first.cells.size())
                refuseLine(line.number, Code::CellCount,
                           {std::to_string(line.cells.size()), std::to_string(first.cells.size())});
            rows.push_back(&line);
        }
        std::vector<std::size_t> columns;
        for (std::size_t k = 0; k < first.cells.size(); ++k) {
            const auto numeric =
                std::count_if(rows.begin(), rows.end(), [&](const Line* row) { return looksNumeric(cellAt(*row, k)); });
            if (2 * static_cast<std::size_t>(numeric) > rows.size()) columns.push_back(k);
        }
        const auto values = [&](std::size_t k, const auto& test) {
            return std::adjacent_find(rows.begin(), rows.end(), [&](const Line* a, const Line* b) {
                       return !test(cellAt(*a, k), cellAt(*b, k));
                   }) == rows.end();
        };
        const auto counts = [](std::string_view a, std::string_view b) {
            const double next = readNumber(b).value_or(-1);
            return next == readNumber(a).value_or(-9) + 1 || next == 1;
        };
        while (columns.size() > 2 && isConstant(columns.back())) columns.pop_back();
        if (columns.size() > 2 && cellAt(first, columns[0]) != cellAt(*rows[rows.size() / 2], columns[0]) &&
            values(columns[0], counts))
            columns.erase(columns.begin());
        for (const std::size_t k : {1, 0}) {
            if (columns.size() == 3 && isConstant(columns[k]))
                columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(k));
        }
        if (columns.size() != 2) refuseLine(first.number, Code::AmbiguousColumns);
        x_ = columns[0];
        y_ = columns[1];
    }

    double coordinate(const Line& line, std::size_t column, std::size_t axis) {
        const std::string_view cell = cellAt(line, column);
        const double value = numbers_.read(cell, line.number);
        const std::optional<Unit> unit = unitSuffix(cell) ? unitSuffix(cell) : units_[axis];
        if (!result_.unit) result_.unit = unit;
        return unit && result_.unit ? convertLength(value, *unit, *result_.unit) : value;
    }

    /// A caption, a repeated header, or a note at the end.
    bool isText(std::size_t index, const std::array<std::size_t, 2>& columns) const {
        const Line& line = cells_.lines[index];
        if (headerLine_ && line.cells == cells_.lines[*headerLine_].cells) return true;
        if (looksNumeric(cellAt(line, columns[0])) || looksNumeric(cellAt(line, columns[1]))) return false;
        const auto words = std::count_if(line.cells.begin(), line.cells.end(),
                                         [](const std::string& cell) { return wordsOf(cell).front().size() >= 3; });
        const bool apart = cells_.lines[index - 1].cells.empty() || index + 1 == cells_.lines.size() ||
                           numberCount(cells_.lines[index + 1]) < 2;
        if (line.cells[0].starts_with('!') || line.cells[0].starts_with('%')) return true;
        if (numberCount(line) == 0 && std::ranges::count_if(line.cells, [](const std::string& cell) {
                                          return Heading(cell).name.size() == 1;
                                      }) >= 2)
            return true;
        return line.cells[0].starts_with('#')
                   ? line.cells.size() != cells_.lines[first_].cells.size() || !line.cells[0].ends_with('!')
                   : words > 0 && (line.cells.size() == 1 || (cells_.separator == ' ' && numberCount(line) == 0) ||
                                   (apart && numberCount(line) <= 1));
    }

    void closeGroup() {
        result_.close(groupStart_);
        groupStart_ = result_.corners.size();
    }

    void addCaption(const Line& line) {
        if (line.cells.empty() && line.remark.empty()) return;
        Caption& caption = captions_[result_.corners.size()];
        if (caption.text.size() > 1000) caption.text.erase(0, 500);
        caption.text += line.remark.substr(0, 400);
        for (const std::string& cell : line.cells) caption.text += " " + cell;
        caption.remark = caption.remark && (line.cells.empty() || line.cells[0].find_first_of("#!%") == 0);
    }

    void readRows(const std::array<std::size_t, 2>& columns) {
        const std::vector<Line>& lines = cells_.lines;
        std::vector<std::pair<std::size_t, int>> gaps;
        int blanks = 0;
        std::string_view groupName;
        for (std::size_t i = first_ - std::min<std::size_t>(first_, 3); i < first_; ++i) addCaption(lines[i]);
        for (std::size_t i = first_; i < lines.size(); ++i) {
            const Line& line = lines[i];
            if (line.cells.empty() || (i > first_ && (isTotal(line) || isText(i, columns)))) {
                // A caption parts blocks even in a table that is double-spaced.
                blanks += line.cells.empty() && line.remark.empty() ? 1 : 2;
                skipped_ += line.cells.empty() ? 0 : 1;
                addCaption(line);
                continue;
            }
            // Decimal commas in a comma-separated file show as cells too many.
            if (headerLine_ && line.cells.size() > headerWidth_ && looksNumeric(line.cells[headerWidth_]))
                refuseLine(line.number, Code::CellCount,
                           {std::to_string(line.cells.size()), std::to_string(headerWidth_)});
            if (group_ && startsGroup(cellAt(line, *group_), groupName)) {
                groupName = cellAt(line, *group_);
                closeGroup();
            }
            if (blanks > 0 && !group_) gaps.emplace_back(result_.corners.size(), blanks);
            blanks = 0;
            const Point at{coordinate(line, columns[0], 0), coordinate(line, columns[1], 1)};
            result_.add(
                {at, bulge_ && !cellAt(line, *bulge_).empty() ? numbers_.read(cellAt(line, *bulge_), line.number) : 0},
                line.number);
        }
        if (result_.corners.size() > limits::edges) refuse(Code::TooManyEdges, {std::to_string(limits::edges)});
        if (group_) closeGroup();
        const int usual = gaps.size() + 1 >= result_.corners.size() ? 1 : 0;  // Double spacing.
        for (const auto& [corner, count] : gaps) {
            if (count <= usual || corner == 0) continue;
            result_.breaks.push_back(corner);
            if (const auto caption = captions_.find(corner); caption != captions_.end() && !caption->second.remark)
                result_.captioned.push_back(corner);
        }
        if (skipped_ > 0) result_.warnings.push_back({Code::Skipped, {"rows", std::to_string(skipped_)}});
    }

    Cells cells_;
    NumberReader numbers_;
    std::size_t first_ = 0;
    std::optional<std::size_t> headerLine_;
    std::size_t headerWidth_ = 0;
    std::optional<std::size_t> x_;
    std::optional<std::size_t> y_;
    std::optional<std::size_t> z_;
    std::optional<std::size_t> bulge_;
    std::optional<std::size_t> group_;
    std::size_t groupStart_ = 0;
    std::array<std::optional<Unit>, 2> units_;
    std::size_t skipped_ = 0;
    std::map<std::size_t, Caption> captions_;
    CornerTable result_;
};

}  // namespace

CornerTable readCornerTable(std::string_view bytes) {
    const std::string text = decodeText(bytes);
    for (const auto notation : {readWkt, readListing}) {
        if (std::optional<CornerTable> table = notation(text)) return std::move(*table);
    }
    return TableReader(text).run();
}

}  // namespace gyradius
