#pragma once

#include "app/report/report.h"
#include "app/text/result_table.h"
#include "core/problems/assignment.h"
#include "core/support/parallel.h"

namespace gyradius {

/// What is written of an assignment that has been handed out.
struct ProblemSet {
    const Assignment& assignment;
    QPageSize::PageSizeId paper = QPageSize::A4;
    bool solutions = false;  ///< In place of the sheets.
    bool blank = false;      ///< The key has no values, and is a table to collect the answers in.
    std::size_t first = 1;   ///< The variant at which the sheets start, for those who joined late.
    Counter progress = [](std::size_t /*done*/, std::size_t /*count*/) {};

    QString title() const;
    /// With its number, if it is one of an assignment's, and if wanted how many there are.
    QString titleOf(std::size_t problem, bool withCount = false) const;
    /// Those of one variant's sheet.
    std::vector<AnswerBox> boxesOf(std::size_t problem, const Document& document, const Results& results) const;
};

/// "pdf" for sheets or solutions, "csv" for the key, "xml" for Moodle and "zip" for Canvas.
QStringList problemSetExtensions();
/// In the format of the path's extension. A run that fails leaves the file as it was.
void writeProblemSet(const QString& path, const ProblemSet& set, const TableStyle& style = {});

}  // namespace gyradius
