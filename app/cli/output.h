#pragma once

#include "app/problems/marks.h"
#include "app/text/result_table.h"
#include "core/working/checking/check.h"
#include "core/working/letters/letters.h"

namespace gyradius::cli {

/// One file's results, in the unit asked for.
struct Outcome {
    QString file{};
    QString title{};
    Unit unit = Unit::Millimetre;
    std::vector<Row> rows{};
    std::map<std::string, double, std::less<>> parameters{};
    std::vector<Diagnostic> warnings{};
    ForceUnit forceUnit = ForceUnit::Newton;
    QString error{};                                        ///< If set, the file was refused.
    std::optional<std::vector<ResultInLetters>> letters{};  ///< In the file's unit.
    std::map<std::string, Measured, std::less<>>
        measured{};  ///< Of the parameters that have units. They stay in the file's.
    Unit fileUnit = Unit::Millimetre;
    QString size{};  ///< The rolled size that was found.
};

/// One line.
QString asJson(const Outcome& outcome);
QString asTable(const Outcome& outcome);
/// A row for each file, and a column for each result that any has.
QString asCsv(const std::vector<Outcome>& outcomes, const TableStyle& style);

/// A hand result that has been checked.
struct Marking {
    Row exact{};
    Answer answer{};
    Verdict verdict{};
    QStringList messages{};  ///< One for each mistake.
};

QString asJson(const QString& file, const Marking& marking);
QString asText(const Marking& marking);

/// A line for each row.
QString asJson(const QString& file, const ClassMarks& marks);
/// With a chart of the slips.
QString asText(const ClassMarks& marks);
/// A line for each student who has a mark.
QString asJson(const QString& file, const Assignment& assignment, const Grades& grades);
QString asText(const Assignment& assignment, const Grades& grades);

}  // namespace gyradius::cli
