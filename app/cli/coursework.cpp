#include "app/cli/coursework.h"

#include "app/cli/output.h"
#include "app/problems/sheets.h"
#include "app/problems/workbook.h"
#include "app/report/exports.h"
#include "app/text/diagnostics.h"
#include "core/files/files.h"
#include "core/problems/assignment_file.h"
#include "core/problems/gradebook.h"
#include "core/support/text.h"

#include "core/problems/answer_columns.h"
#include <QFileInfo>
#include <QTextStream>

namespace gyradius::cli {
namespace {

/// Those that have the heading, or failing them those that have it without its unit, or that start with it.
std::vector<std::size_t> columnsHeaded(const Responses& responses, const std::string& heading) {
    const std::string plain = plainHeading(heading);
    const std::array<std::function<bool(const std::string&)>, 4> tests{
        [&](const std::string& own) { return qs(own).simplified() == qs(heading); },
        [&](const std::string& own) { return plainHeading(own) == plain; },
        [&](const std::string& own) { return plainHeading(withoutBrackets(own)) == plain; },
        [&](const std::string& own) { return plainHeading(own).starts_with(plain); }};
    std::vector<std::size_t> found;
    for (std::size_t t = 0; t < tests.size() && found.empty(); ++t) {
        for (std::size_t i = 0; i < responses.columns.size(); ++i) {
            if (tests[t](responses.columns[i].heading)) found.push_back(i);
        }
    }
    return found;
}

void setColumns(Assignment& assignment, const Call& call) {
    std::map<std::string, std::size_t> uses;
    for (const auto& [heading, holds] : call.columns) {
        const std::vector<std::size_t> found = columnsHeaded(assignment.responses, heading);
        if (found.empty()) refuse(Code::MissingColumn, {heading});
        // A form may ask for ȳ under the same heading in each problem.
        const std::size_t index = found[std::min(uses[heading]++, found.size() - 1)];
        const auto* role = std::ranges::find(columnRoleNames, holds);
        if (role != columnRoleNames.end())
            setColumn(assignment, index, static_cast<ColumnRole>(role - columnRoleNames.begin()));
        else
            setColumn(assignment, index, ColumnRole::Answer,
                      assignment.problems.size() == 1 && holds.find(':') == holds.npos ? "1:" + holds : holds);
    }
}

}  // namespace

void Coursework::takeSection(const QString& file, Document document) {
    const std::uint64_t seed = call_.seed.value_or(std::as_const(document).questions.get<Exercise>().seed);
    if (document.title.empty()) document.title = QFileInfo(file).completeBaseName().toStdString();
    Variants variants(document, seed);
    if (call_.verb == "assign") {
        document.questions.get<Exercise>().seed = seed;
        draft_.problems.push_back({std::move(document)});
        return;
    }
    const std::vector<std::string> names =
        call_.roster.isEmpty() ? std::vector<std::string>{} : listIn(call_.roster).names();
    if (call_.verb == "mark") {
        const ClassMarks marks = ClassMarks::of(variants, tableIn(call_.answers), names);
        out_ << (call_.json ? asJson(file, marks) : call_.csv ? marks.asCsv(tableStyle()) : asText(marks));
        warn(culprit_, marks.warnings);
        return;
    }
    culprit_ = file;
    Assignment single = Assignment::single(variants, call_.count.value_or(names.size()), names);
    single.europeanSymbols = call_.european;
    writeSet(single);
    warnOfVariants(file, single);
}

void Coursework::assignSections() {
    draft_.title = QFileInfo(call_.output).completeBaseName().toStdString();
    draft_.europeanSymbols = call_.european;
    culprit_ = call_.output;
    if (QFileInfo(call_.output).isFile()) {
        const std::string old = readBytes(pathOf(call_.output));
        if (isAssignmentFile(old) && readAssignment(old).responses != Responses{})
            refuse(Code::CannotWrite, {Tr::tr("it holds the marks of an assignment").toStdString()});
        errors_ << call_.output << ": "
                << Tr::tr(
                       "It is made anew. To add newcomers and keep everybody’s variant, give the assignment as FILE.")
                << Qt::endl;
    }
    enrolAndSave(draft_);
    warnOfVariants(call_.output, draft_);
}

void Coursework::takeAssignment(const QString& path) {
    Assignment assignment = readAssignment(readBytes(pathOf(path)));
    for (const UnknownKey& unknown : assignment.unknown) warn(culprit_, {{Code::UnknownKey, {excerpt(unknown.key)}}});
    const bool enrols = call_.verb == "assign";
    for (const auto& [option, given] : {std::pair("--seed", call_.seed.has_value()),
                                        {"--set", !call_.settings.empty()},
                                        {"--find", !call_.find.empty()},
                                        {"--symbols", call_.european && !assignment.europeanSymbols},
                                        {"--roster", !enrols && !call_.roster.isEmpty()},
                                        {"--count", !enrols && call_.count}}) {
        if (given)
            errors_ << culprit_ << ": " << Tr::tr("%1 has no effect, since the assignment is frozen.").arg(option)
                    << Qt::endl;
    }
    if (enrols) return enrolAndSave(assignment);
    if (!assignment.isHandedOut) refuse(Code::NotHandedOut);
    if (call_.verb == "problems") writeSet(assignment);
    else mark(assignment);
}

Spreadsheet Coursework::tableIn(const QString& path) {
    culprit_ = shownPath(path);
    return readSpreadsheet(readBytes(pathOf(path)));
}

ClassList Coursework::listIn(const QString& path) {
    ClassList list = ClassList::of(tableIn(path));
    warn(culprit_, list.warnings);
    return list;
}

void Coursework::warn(const QString& file, const std::vector<Diagnostic>& warnings) {
    for (const Diagnostic& warning : warnings)
        errors_ << file << ": " << qs(warning.name()) << ": " << describe(warning) << Qt::endl;
}

void Coursework::warnOfVariants(const QString& file, const Assignment& assignment) {
    const NamedQuestions named(assignment);
    for (std::size_t p = 0; p < assignment.problems.size(); ++p) {
        const SetProblem& problem = assignment.problems[p];
        const QString place = assignment.isSingle ? file : file + ": " + Tr::tr("Problem %1").arg(p + 1);
        if (const std::size_t distinct = problem.distinctCount(); distinct < problem.variants.size())
            warn(place, {{Code::SharedVariants, {std::to_string(distinct)}}});
        for (const QString& line : named.warningsOf(p, passingSlips(problem)))
            errors_ << place << ": slip-passes: " << line << Qt::endl;
    }
}

void Coursework::enrolAndSave(Assignment& assignment) {
    if (!call_.title.isEmpty()) assignment.title = call_.title.toStdString();
    if (!call_.points.empty() && call_.points.size() != assignment.problems.size())
        throw WrongCall{Tr::tr("--points takes a number for each problem.")};
    for (std::size_t p = 0; p < call_.points.size(); ++p) assignment.problems[p].statedPoints = call_.points[p];
    const std::size_t before = assignment.isHandedOut ? assignment.students.size() : 0;
    if (!call_.roster.isEmpty()) assignment.enrol(listIn(call_.roster));
    else if (call_.count) assignment.enrolUnnamed(*call_.count);
    culprit_ = call_.output;
    assignment.handOut();
    writeFile(call_.output, QByteArray::fromStdString(writeAssignment(assignment)));
    out_ << Tr::tr("Problems: %1. Students: %2, of whom new: %3.")
                .arg(assignment.problems.size())
                .arg(assignment.students.size())
                .arg(assignment.students.size() - before)
         << '\n';
}

void Coursework::aimAt(const QString& output) {
    culprit_ = output;
    for (const QString& input : {call_.files[0], call_.roster, call_.answers, call_.gradebook}) {
        if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(input))
            refuse(Code::CannotWrite, {Tr::tr("it is the input file").toStdString()});
    }
}

Counter Coursework::counter() const {
    constexpr std::size_t every = 100;
    return [this, shown = std::size_t{0}](std::size_t done, std::size_t count) mutable {
        if (done / every > std::exchange(shown, done / every))
            errors_ << '[' << done << '/' << count << ']' << Qt::endl;
    };
}

void Coursework::writeSet(const Assignment& assignment) {
    const ProblemSet set{
        .assignment = assignment, .paper = call_.paper, .solutions = call_.solutions, .progress = counter()};
    aimAt(call_.output);
    if (namesFolder(call_.output)) writeSheetsApart(call_.output, set);
    else writeProblemSet(call_.output, set, tableStyle());
}

void Coursework::takeAnswers(Assignment& assignment) {
    const NamedQuestions named(assignment);
    if (!call_.answers.isEmpty()) takeResponses(assignment, tableIn(call_.answers), named.words());
    else if (assignment.responses == Responses{}) throw WrongCall{Tr::tr("mark takes a file and a table of answers.")};
    setColumns(assignment, call_);
    const std::vector<FormColumn>& columns = assignment.responses.columns;
    if (!call_.answers.isEmpty() && std::ranges::count(columns, ColumnRole::Answer, &FormColumn::role) == 0)
        refuse(Code::NoAnswerColumn, {namesOf(named.questions)});
    for (const FormColumn& column : columns) {
        if (column.isGuess && column.role == ColumnRole::Answer)
            errors_ << culprit_ << ": column-guessed: "
                    << Tr::tr("“%1” was taken for %2. To choose otherwise, use --column.")
                           .arg(qs(excerpt(column.heading)), qs(column.question))
                    << Qt::endl;
    }
}

void Coursework::matchRows(Assignment& assignment, const Grades& grades) {
    const StudentIndex index(assignment.students);
    for (const auto& [line, who] : call_.matches) {
        const auto stray = std::ranges::find(grades.strays, qs(line).toInt(), &Stray::line);
        if (stray == grades.strays.end())
            throw WrongCall{Tr::tr("--match: line %1 is not among the rows without a student.").arg(qs(line))};
        std::vector<Diagnostic> remarks;
        assignment.responses.matches[stray->signature] = who == "-" ? 0 : index.find({{who}}, remarks) + 1;
    }
}

void Coursework::mark(Assignment& assignment) {
    const QString file = culprit_;
    const std::optional<ClassList> list =
        call_.gradebook.isEmpty() ? std::nullopt : std::optional(listIn(call_.gradebook));
    culprit_ = file;
    takeAnswers(assignment);
    Grader grader;
    Grades grades = grader.grade(assignment, counter());
    if (std::ranges::count(grades.warnings, Code::NoIdentityColumn, &Diagnostic::code) > 0)
        refuse(Code::NoIdentityColumn);
    if (!call_.matches.empty()) {
        matchRows(assignment, grades);
        grades = grader.grade(assignment);
    }
    warn(culprit_, grades.warnings);
    for (const Stray& stray : grades.strays) {
        if (!stray.decided)
            errors_ << culprit_ << ": " << qs(stray.cause.name()) << ": " << describe(stray.cause) << ' '
                    << Tr::tr("It is not marked. To say whose it is, use --match %1=ID.").arg(stray.line) << Qt::endl;
    }
    out_ << (call_.json  ? asJson(file, assignment, grades)
             : call_.csv ? gradesAsCsv(assignment, grades, tableStyle())
                         : asText(assignment, grades))
         << Qt::flush;
    const ProblemSet set{.assignment = assignment, .paper = call_.paper, .progress = counter()};
    if (list) {
        std::vector<Diagnostic> warnings;
        const std::string bytes = gradebookOf(assignment, grades, *list, set.title().toStdString(), warnings);
        warn(shownPath(call_.gradebook), warnings);
        if (gradebookColumnOf(*list, set.title().toStdString()))
            errors_ << shownPath(call_.gradebook) << ": "
                    << Tr::tr("It has a column for “%1” already. The marks are in a second one, at the end.")
                           .arg(set.title())
                    << Qt::endl;
        aimAt(call_.output);
        writeFile(call_.output, QByteArray::fromStdString(bytes));
    }
    if (call_.feedback.isEmpty()) return;
    aimAt(call_.feedback);
    writeFeedback(call_.feedback, set, grades);
}

}  // namespace gyradius::cli
