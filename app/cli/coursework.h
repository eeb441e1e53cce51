#pragma once

#include "app/cli/call.h"
#include "app/problems/problem_set.h"
#include "core/problems/grading.h"

class QTextStream;

namespace gyradius::cli {

/// The verbs assign, problems and mark. Each throws a Refusal about the file that `culprit` then names.
class Coursework {
public:
    Coursework(const Call& call, QTextStream& out, QTextStream& errors, QString& culprit)
        : call_(call), out_(out), errors_(errors), culprit_(culprit) {}

    /// Does the verb for a section, or for `assign` keeps it until all are there.
    void takeSection(const QString& file, Document document);
    /// Ends `assign`, once every section has been taken.
    void assignSections();
    void takeAssignment(const QString& path);

private:
    Spreadsheet tableIn(const QString& path);
    ClassList listIn(const QString& path);
    void warn(const QString& file, const std::vector<Diagnostic>& warnings);
    void warnOfVariants(const QString& file, const Assignment& assignment);
    void enrolAndSave(Assignment& assignment);
    void writeSet(const Assignment& assignment);
    void takeAnswers(Assignment& assignment);
    void matchRows(Assignment& assignment, const Grades& grades);
    void mark(Assignment& assignment);
    /// Refuses an output that is one of the inputs.
    void aimAt(const QString& output);
    Counter counter() const;
    TableStyle tableStyle() const { return call_.spreadsheet ? TableStyle::spreadsheet() : TableStyle{}; }

    const Call& call_;
    QTextStream& out_;
    QTextStream& errors_;
    QString& culprit_;
    Assignment draft_;
};

}  // namespace gyradius::cli
