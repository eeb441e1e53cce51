#pragma once

#include "app/problems/problem_set.h"
#include "core/problems/grading.h"

/// The PDFs of an assignment. A student's own file is named by the variant, the name and the ID.
namespace gyradius {

/// Everybody's sheets or solutions, one after another.
void writeSheets(QIODevice& file, const ProblemSet& set);
/// A file for each student. The folder is made if it is not there.
void writeSheetsApart(const QString& folder, const ProblemSet& set);
/// Likewise, for each who has a mark: their answers, their slips and the solution.
void writeFeedback(const QString& folder, const ProblemSet& set, const Grades& grades);

/// The first page of one problem of a student's sheets, or of their feedback if there is a grade.
QImage pageImage(const ProblemSet& set, std::size_t problem, std::size_t variant, const Grade* grade = nullptr);

}  // namespace gyradius
