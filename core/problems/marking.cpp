#include "core/problems/marking.h"

#include "core/problems/roster.h"
#include "core/results/rows.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/support/text.h"
#include "core/working/checking/slips.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace gyradius {
namespace {

struct AnswerColumn {
    std::size_t index = 0;
    std::string unit{};  ///< From a heading such as "area (cm^2)".
};

struct AnswerHeader {
    NameColumns names{};
    std::optional<std::size_t> variant{};
    std::vector<std::optional<AnswerColumn>> answers{};

    static AnswerHeader in(const Spreadsheet::Row& row, const std::vector<std::string>& keys) {
        AnswerHeader header{NameColumns::in(row), {}, std::vector<std::optional<AnswerColumn>>(keys.size())};
        for (std::size_t i = row.cells.size(); i-- > 0;) {
            const std::string& cell = row.cells[i];
            const std::size_t bracket = std::min(cell.find_first_of("(["), cell.size());
            const std::string heading = plainHeading(cell.substr(0, bracket));
            if (heading == "variant" || heading == "variante" || heading == "version") header.variant = i;
            const auto key = std::ranges::find(keys, heading, plainHeading);
            const std::string unit =
                bracket + 2 < cell.size() ? cell.substr(bracket + 1, cell.size() - bracket - 2) : "";
            if (key != keys.end()) header.answers[static_cast<std::size_t>(key - keys.begin())] = {i, unit};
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
            if (!unit.empty()) column->unit = unit;
        }
        return true;
    }
};

/// A bare number is in the column's unit. Failing that, it may be in the unit on the sheet or in that of the key. The
/// nearest reading is the one meant.
Answer answerOn(const std::string& typed, const std::string& columnUnit, const std::string& key,
                const Document& document, const Results& results, char decimalMark) {
    Answer best = readAnswer(typed, key, document, results, {.decimalMark = decimalMark});
    if (best.hasOwnUnit) return best;
    const Row row = *findRow(rowsOf(results), key);
    if (!columnUnit.empty()) {
        // It may have a power of ten, as in "10^6 mm^4".
        const Answer one = readAnswer("1 " + columnUnit, key, document, results);
        const units::Size size = one.value * units::sizeOf(row.units(), results.course.file);
        return readAnswer(typed, key, document, results, {{{columnUnit, size}}, 1, decimalMark});
    }
    std::vector candidates{row.shownUnit(results)};
    // The sheets of release 0.1 had these.
    const bool customary = isCustomary(document.forceUnit);
    if (row.units() == units::stress)
        candidates.push_back(units::parseUnit(customary ? "ksi" : "MPa").value_or(units::WrittenUnit{}));
    if (row.units() == newtonUnits) candidates.push_back(units::heldIn(units::force, results.course.file));
    const auto missOf = [&](const Answer& answer) {
        return std::abs(std::log(std::abs(answer.near(row.value).value / row.value)));
    };
    for (const units::NamedUnit& unit : candidates) {
        const Answer other = readAnswer(typed, key, document, results, {unit, 1, decimalMark});
        if (!(missOf(best) < missOf(other))) best = other;
    }
    return best;
}

class Marker {
public:
    Marker(Variants& variants, const std::vector<std::string>& roster, AnswerHeader header, char decimalMark)
        : variants_(variants), roster_(roster), header_(std::move(header)), decimalMark_(decimalMark) {
        for (std::size_t i = 0; i < roster.size(); ++i) listed_[nameKey(roster[i])].push_back(i + 1);
        const auto spelt = listed_;
        // A name may be typed without its accents, unless it is then another student's.
        for (std::size_t i = 0; i < roster.size(); ++i) {
            const std::string plain = nameKey(withoutAccents(foldedCase(roster[i])));
            if (!spelt.contains(plain)) listed_[plain].push_back(i + 1);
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
        const Results results = variants_.resultsOf(document);
        for (std::size_t k = 0; k < header_.answers.size(); ++k) {
            const std::optional<AnswerColumn>& column = header_.answers[k];
            MarkedAnswer& answer = marked.answers.emplace_back();
            answer.typed = column ? row.at(column->index) : "";
            if (!column || answer.typed.empty()) continue;
            try {
                const std::string& key = variants_.keys()[k];
                answer.answer = answerOn(answer.typed, column->unit, key, document, results, decimalMark_);
                answer.verdict = checkAnswer(document, results, key, answer.answer);
                answer.state = MarkedAnswer::State::Judged;
            } catch (const Refusal& refusal) {
                answer.state = MarkedAnswer::State::Unreadable;
                answer.cause = refusal.diagnostic;
            }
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

std::vector<MarkedRow> markTable(Variants& variants, std::string_view bytes, const std::vector<std::string>& roster) {
    const Spreadsheet sheet = Spreadsheet::read(bytes);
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
        Marker marker(variants, roster, header, sheet.separator == ';' ? ',' : '.');
        std::vector<MarkedRow> rows;
        for (std::size_t i = first + (unitRow ? 2 : 1); i < sheet.rows.size(); ++i) {
            reportProgress(static_cast<double>(i) / static_cast<double>(sheet.rows.size()));
            MarkedRow& row = rows.emplace_back(marker.mark(sheet.rows[i]));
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
        return rows;
    }
    std::string headings;
    for (const std::string& key : variants.keys()) headings += (headings.empty() ? "" : ", ") + key;
    if (students) refuse(Code::NoAnswerColumn, {headings});
    refuse(Code::NoStudentColumn);
}

std::vector<std::pair<Slip, int>> slipsMade(const std::vector<MarkedRow>& rows) {
    std::map<Slip, int> counts;
    for (const MarkedRow& row : rows) {
        std::set<Slip> own;
        for (const MarkedAnswer& answer : row.answers) {
            if (!answer.verdict.mistakes.empty()) own.insert(answer.verdict.mistakes[0].slip);
        }
        for (const Slip slip : own) ++counts[slip];
    }
    std::vector<std::pair<Slip, int>> made(counts.begin(), counts.end());
    std::ranges::stable_sort(made, std::greater(), &std::pair<Slip, int>::second);
    return made;
}

std::vector<LikelySlip> likelySlips(const Document& document, const Results& results, const std::string& key,
                                    const Standard& standard, double perUnit) {
    constexpr std::size_t mostSlips = 10;
    std::vector<SlipOutcome> outcomes = outcomesOf(document, results, key, {});
    std::erase_if(outcomes, [](const SlipOutcome& outcome) {
        return outcome.rarity > 1 || outcome.mistake.slip == slips::unitFactor ||
               outcome.mistake.slip == slips::otherResult;
    });
    // A slip made in every part is likelier than the same slip in one.
    std::ranges::stable_sort(outcomes, {}, [](const SlipOutcome& outcome) {
        return std::tuple(outcome.rarity, outcome.onOtherDivision, outcome.mistake.part.has_value(),
                          outcome.mistake.slip, outcome.mistake.otherKey.empty());
    });
    const Row row = *findRow(rowsOf(results), key);
    if (row.declared->sign == Sign::ByConvention && !row.declared->isProduct)
        outcomes.insert(outcomes.begin(), {{.slip = slips::wrongSign, .value = -row.value}});
    std::vector<Standard::Range> taken = standard.ranges();
    std::vector<LikelySlip> likely;
    for (const SlipOutcome& outcome : outcomes) {
        // A quiz cannot see how many figures were typed, and takes the usual three.
        const double value = outcome.mistake.value;
        const double margin = outcome.mistake.slip == slips::wrongSign ? taken[0].margin
                              : value == 0                             ? 0
                                           : 0.005 * std::pow(10.0, std::floor(std::log10(std::abs(value * perUnit)))) /
                                                 std::abs(perUnit);
        const auto meets = [&](const Standard::Range& other) {
            return std::abs(value - other.middle) <=
                   margin + other.margin + tolerances::samePlace * results.bounds().size();
        };
        if (likely.size() == mostSlips || std::ranges::any_of(taken, meets)) continue;
        taken.push_back({value, margin});
        likely.push_back({outcome.mistake, margin});
    }
    return likely;
}

}  // namespace gyradius
