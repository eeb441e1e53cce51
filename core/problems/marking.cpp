#include "core/problems/marking.h"

#include "core/problems/roster.h"
#include "core/results/rows.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/support/text.h"

#include "core/problems/answer_box.h"
#include "core/problems/headings.h"
#include "core/working/checking/standard.h"
#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace gyradius {
namespace {

struct AnswerColumn {
    std::size_t index = 0;
    std::string heading{};  ///< It may give a unit, as in "area (cm^2)".
};

struct AnswerHeader {
    NameColumns names{};
    std::optional<std::size_t> variant{};
    std::vector<std::optional<AnswerColumn>> answers{};

    static AnswerHeader in(const Spreadsheet::Row& row, const std::vector<std::string>& keys) {
        AnswerHeader header{NameColumns::in(row), {}, std::vector<std::optional<AnswerColumn>>(keys.size())};
        for (std::size_t i = row.cells.size(); i-- > 0;) {
            const std::string& cell = row.cells[i];
            const std::string heading = plainHeading(withoutBrackets(cell));
            if (heading == "variant" || heading == "variante" || heading == "version") header.variant = i;
            const auto key = std::ranges::find(keys, heading, plainHeading);
            if (key != keys.end()) header.answers[static_cast<std::size_t>(key - keys.begin())] = {i, cell};
        }
        return header;
    }

    bool namesStudents() const { return variant || !names.columns.empty(); }

    /// True if the row is nobody's and gives units in place of answers. They then stand for the columns.
    bool takeUnits(const Spreadsheet::Row& row) {
        const auto isNumber = [&](const std::optional<AnswerColumn>& column) {
            const std::string cell = column ? row.at(column->index) : "";
            const std::size_t digit = cell.find_first_of("0123456789");
            return digit != std::string::npos && digit == cell.find_first_not_of("+-.,");
        };
        if (!names.nameIn(row).empty() || (variant && !row.at(*variant).empty()) ||
            std::ranges::any_of(answers, isNumber))
            return false;
        for (std::optional<AnswerColumn>& column : answers) {
            std::string unit = column ? row.at(column->index) : "";
            std::erase_if(unit, [](char c) { return std::string_view("()[]-").find(c) != std::string_view::npos; });
            if (!unit.empty()) column->heading = "in (" + unit + ")";
        }
        return true;
    }
};

/// How well a row's answers fit a variant: how many are right there, and then how near they come.
std::pair<int, double> fitOf(const MarkedRow& row, const std::vector<Standard>& standards) {
    std::pair<int, double> fit;
    for (std::size_t k = 0; k < row.answers.size(); ++k) {
        const double value = row.answers[k].answer.value;
        if (row.answers[k].state != MarkedAnswer::State::Judged || standards[k].judge(value) != Standard::Fit::Right)
            continue;
        ++fit.first;
        fit.second -= value == 0 ? 0 : std::abs(standards[k].missOf(value, standards[k].values[0]) / value);
    }
    return fit;
}

/// A student who joins or leaves moves all who follow them in the list to a neighbouring variant.
void remarkOnShifts(Variants& variants, std::size_t listed, MarkedTable& table) {
    constexpr std::size_t mostLeft = 30;  // The list may once have been this much longer.
    constexpr std::size_t nearby = 3;
    constexpr double fourFigures = 5e-4;
    const auto isDoubtful = [](const MarkedRow& row) {
        return std::ranges::any_of(row.answers, &MarkedAnswer::isWrong);
    };
    if (std::ranges::none_of(table.rows, isDoubtful)) return;
    std::vector<std::vector<Standard>> standards(variants.findUpTo(std::min(listed + mostLeft, mostVariants)));
    for (std::size_t i = 0; i < standards.size(); ++i) {
        checkCancelled();
        const Document document = variants.documentOf(i + 1);
        const std::vector<Row> rows = rowsOf(resultsAsAsked(document));
        for (const std::string& key : variants.keys())
            standards[i].push_back(Standard::ofValue(document, *findRow(rows, key), findRow(rows, key)->value));
    }
    int shifted = 0;
    for (MarkedRow& row : table.rows) {
        if (!isDoubtful(row)) continue;
        const auto right = std::ranges::count_if(row.answers, &MarkedAnswer::isCorrect);
        const auto wrong = std::ranges::count_if(row.answers, &MarkedAnswer::isWrong);
        std::pair<int, double> best;
        std::size_t other = 0;
        for (std::size_t number = 1; number <= standards.size(); ++number) {
            const std::pair<int, double> fit = fitOf(row, standards[number - 1]);
            // Among a hundred variants, one wrong number is nearly always right for somebody.
            const bool beyondChance = std::max(number, row.variant) - std::min(number, row.variant) <= nearby ||
                                      fit.first > right + 1 || -fit.second <= fourFigures * fit.first;
            if (fit.first > right && 2 * fit.first > right + wrong && beyondChance && fit > best)
                std::tie(best, other) = std::pair(fit, number);
        }
        if (other == 0) continue;
        row.remarks.push_back({Code::FitsOtherVariant, {std::to_string(other)}});
        ++shifted;
    }
    if (shifted > 0) table.warnings.push_back({Code::ListShifted, {std::to_string(shifted)}});
}

class Marker {
public:
    Marker(Variants& variants, const std::vector<std::string>& roster, AnswerHeader header, char decimalMark)
        : variants_(variants), roster_(roster), header_(std::move(header)), decimalMark_(decimalMark) {
        for (std::size_t i = 0; i < roster.size(); ++i) listed_[nameKey(roster[i])].push_back(i + 1);
        listed_.erase("");
        const auto spelt = listed_;
        // A name may be typed without its accents, unless it is then another student's.
        for (std::size_t i = 0; i < roster.size(); ++i) {
            const std::string plain = nameKey(withoutAccents(foldedCase(roster[i])));
            if (!plain.empty() && !spelt.contains(plain)) listed_[plain].push_back(i + 1);
        }
    }

    MarkedRow mark(const Spreadsheet::Row& row) {
        MarkedRow marked{row.line, header_.names.nameIn(row)};
        try {
            marked.variant = variantOf(row, marked);
        } catch (const Refusal& refusal) {
            marked.remarks.push_back(refusal.diagnostic);
            return marked;
        }
        if (marked.name.empty() && marked.variant <= roster_.size()) marked.name = roster_[marked.variant - 1];
        if (const auto [first, fresh] = lines_.emplace(marked.variant, row.line); !fresh)
            marked.remarks.push_back({Code::RepeatedVariant, {std::to_string(first->second)}});
        const Document document = variants_.documentOf(marked.variant);
        const Results results = resultsAsAsked(document);
        const std::vector<AnswerBox> boxes = sheetBoxes(document, results);
        std::vector<TypedAnswer> typed;
        std::vector<HeadingUnit> headed;
        for (std::size_t k = 0; k < boxes.size(); ++k) {
            const std::optional<AnswerColumn>& column = header_.answers[k];
            const std::string text = column ? row.at(column->index) : "";
            const std::optional<units::NamedUnit> unit =
                headed.emplace_back(HeadingUnit::in(column ? column->heading : "", boxes[k].unit)).unit;
            typed.push_back(
                {text, boxes[k].key, unit ? *unit : likeliestUnit(text, boxes[k], decimalMark_, document, results)});
        }
        marked.answers = markAnswers(typed, decimalMark_, document, results);
        for (std::size_t k = 0; k < boxes.size(); ++k) {
            const AnswerBox& box = boxes[k];
            if (!headed[k].unread.empty())
                marked.remarks.push_back({Code::HeadingUnit, {excerpt(headed[k].unread), box.unit.name}});
            if (!headed[k].unit && marked.answers[k].isCorrect() && typed[k].unit.name != box.unit.name &&
                !markAnswers({{typed[k].text, box.key, box.unit}}, decimalMark_, document, results)[0].isCorrect())
                marked.remarks.push_back({Code::RightInOtherUnit, {typed[k].unit.name, box.unit.name}});
        }
        return marked;
    }

private:
    std::size_t variantOf(const Spreadsheet::Row& row, MarkedRow& marked) {
        std::string text = header_.variant ? row.at(*header_.variant) : "";
        auto listed = listed_.find(nameKey(marked.name));
        if (listed == listed_.end()) listed = listed_.find(nameKey(withoutAccents(foldedCase(marked.name))));
        const bool unknown = !roster_.empty() && !marked.name.empty() && listed == listed_.end();
        if (unknown && !text.empty()) marked.remarks.push_back({Code::UnknownStudent, {excerpt(marked.name)}});
        if (text.empty()) {
            if (marked.name.empty()) refuse(Code::NoStudent);
            if (roster_.empty()) refuse(Code::NeedsRoster);
            if (listed == listed_.end()) refuse(Code::UnknownStudent, {excerpt(marked.name)});
            if (listed->second.size() > 1) refuse(Code::AmbiguousStudent, {excerpt(marked.name)});
            text = std::to_string(listed->second[0]);
        }
        replaceAll(text, ",", ".");
        const double number = readNumber(text).value_or(0);
        const auto variant = static_cast<std::size_t>(number >= 1 && number <= mostVariants ? number : 0);
        if (variant == 0 || static_cast<double>(variant) != number || variants_.findUpTo(variant) < variant)
            refuse(Code::BadVariant, {excerpt(text)});
        if (listed != listed_.end() && std::ranges::count(listed->second, variant) == 0)
            marked.remarks.push_back({Code::OtherVariant, {std::to_string(listed->second[0])}});
        return variant;
    }

    Variants& variants_;
    const std::vector<std::string>& roster_;
    AnswerHeader header_;
    char decimalMark_;
    std::map<std::string, std::vector<std::size_t>> listed_;
    std::map<std::size_t, int> lines_;
};

}  // namespace

MarkedTable markTable(Variants& variants, const Spreadsheet& sheet, const std::vector<std::string>& roster) {
    const auto answers = [](const AnswerHeader& header) {
        return std::ranges::any_of(header.answers, [](const auto& each) { return each.has_value(); });
    };
    bool students = false;
    for (std::size_t first = 0; first < std::min<std::size_t>(sheet.rows.size(), 10); ++first) {
        AnswerHeader header = AnswerHeader::in(sheet.rows[first], variants.keys());
        students |= header.namesStudents();
        if (!header.namesStudents() || !answers(header)) continue;
        if (sheet.rows.size() > 4 * mostVariants) refuse(Code::TooManyVariants, {std::to_string(mostVariants)});
        const bool unitRow = first + 1 < sheet.rows.size() && header.takeUnits(sheet.rows[first + 1]);
        Marker marker(variants, roster, header, sheet.decimalMark());
        MarkedTable table;
        for (std::size_t i = first + (unitRow ? 2 : 1); i < sheet.rows.size(); ++i) {
            reportProgress(static_cast<double>(i) / static_cast<double>(sheet.rows.size()));
            MarkedRow& row = table.rows.emplace_back(marker.mark(sheet.rows[i]));
            // A decimal comma that nobody quoted shifts every cell after it.
            if (const std::size_t wanted = sheet.rows[first].cells.size();
                sheet.separator == ',' && sheet.rows[i].cells.size() > wanted) {
                row.remarks.push_back(
                    {Code::CellCount, {std::to_string(sheet.rows[i].cells.size()), std::to_string(wanted)}});
                for (MarkedAnswer& answer : row.answers)
                    answer = {MarkedAnswer::State::Unreadable, answer.typed, {}, {}, row.remarks.back()};
            }
            for (std::size_t k = 0; k < row.answers.size(); ++k) {
                if (!header.answers[k]) row.remarks.push_back({Code::MissingColumn, {variants.keys()[k]}});
            }
        }
        if (!roster.empty()) remarkOnShifts(variants, roster.size(), table);
        return table;
    }
    std::string headings;
    for (const std::string& key : variants.keys()) headings += (headings.empty() ? "" : ", ") + key;
    if (students) refuse(Code::NoAnswerColumn, {headings});
    refuse(Code::NoStudentColumn);
}

}  // namespace gyradius
