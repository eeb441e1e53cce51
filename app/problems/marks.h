#pragma once

#include "app/text/result_table.h"
#include "core/problems/grading.h"
#include "core/problems/likely_slips.h"
#include "core/problems/marking.h"
#include "core/problems/responses.h"

namespace gyradius {

/// The questions of an assignment, as people know them.
struct NamedQuestions {
    std::vector<Question> questions;
    std::vector<ShownResult> shown;  ///< For each question.

    explicit NamedQuestions(const Assignment& assignment);

    /// As in "Īx", in plain text.
    QString symbolOf(std::size_t q) const;
    /// As in "Problem 2, Īx: About the centroid – Second moment".
    QString labelOf(std::size_t q) const;
    std::vector<QuestionWords> words() const;
    /// That of a bare number in the question's column.
    std::string unitIn(const Responses& responses, std::size_t q) const;
    /// A sentence on those that no column answers. Empty if there are none.
    QString withoutColumn(const Responses& responses) const;
    /// What it follows from, what each of its mistakes was, or why it is unreadable.
    QStringList messagesOn(std::size_t q, const MarkedAnswer& answer) const;
    /// What each of its mistakes was.
    QStringList mistakesIn(std::size_t q, const MarkedAnswer& answer) const;
    /// The right answer of a variant, as its box wants it.
    QString exactText(std::size_t q, const Results& results) const;
    /// A line for each common slip that the tolerance of that problem lets through.
    QStringList warningsOf(std::size_t problem, const std::vector<PassingSlip>& slips) const;

private:
    std::vector<Display> displays_;
    std::vector<Results> originals_;
};

/// The marked table of a single problem, in words.
struct ClassMarks {
    NamedQuestions named;
    std::vector<MarkedRow> rows{};
    std::vector<Diagnostic> warnings{};

    static ClassMarks of(Variants& variants, const Spreadsheet& table, const std::vector<std::string>& roster);
    QString asCsv(const TableStyle& style) const;
};

/// A row for each student who has a mark, with every answer.
QString gradesAsCsv(const Assignment& assignment, const Grades& grades, const TableStyle& style);

/// To two decimals, without zeros at the end.
QString pointsText(double points);
/// A bare number gets the unit that it was read in.
QString typedWithUnit(const MarkedAnswer& answer);
/// In a word or two of the user's language.
QString verdictTextOf(const MarkedAnswer& answer);
/// "correct", "wrong", "blank" or "unreadable", in every language.
const char* verdictWordOf(const MarkedAnswer& answer);
int scoreOf(const MarkedRow& row);
QString remarksOf(const std::vector<Diagnostic>& remarks);

/// Of rows or of grades.
template <class Marked>
std::vector<std::pair<Slip, int>> slipsMadeBy(const std::vector<Marked>& students) {
    std::vector<const std::vector<MarkedAnswer>*> answers;
    for (const Marked& student : students) answers.push_back(&student.answers);
    return slipsMade(answers);
}

}  // namespace gyradius
