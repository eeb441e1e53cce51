#include "app/problems/problem_set.h"

#include "app/problems/quiz.h"
#include "app/problems/sheets.h"
#include "app/report/exports.h"

#include <QFileInfo>
#include <QIODevice>

namespace gyradius {
namespace {

QStringList keyHeadings(const ProblemSet& set) {
    const Assignment& assignment = set.assignment;
    QStringList header{"variant"};
    if (!assignment.isSingle)
        header << "name"
               << "id"
               << "email";
    else if (assignment.hasNames()) header << "name";
    for (std::size_t p = 0; p < assignment.problems.size(); ++p) {
        const SetProblem& problem = assignment.problems[p];
        const QString prefix = assignment.isSingle ? QString() : QString::number(p + 1) + ":";
        for (const Parameter& parameter : set.blank ? Variant{} : problem.variants[0])
            header += prefix + qs(parameter.name);
        for (const AnswerBox& box : problem.boxes) {
            const bool inFileUnits = assignment.isSingle && std::abs(box.factor) == 1;
            header +=
                prefix + qs(box.key) + (inFileUnits || box.unit.name.empty() ? "" : " (" + qs(box.unit.name) + ")");
        }
    }
    return header;
}

QByteArray keyOf(const ProblemSet& set, const TableStyle& style) {
    const Assignment& assignment = set.assignment;
    const std::vector<std::size_t> variants = assignment.variantsFrom(1);
    std::vector<QString> lines(variants.size());
    const auto addLine = [&](std::size_t line) {
        const std::size_t i = variants[line] - 1;
        const Student& student = assignment.students[i];
        const auto text = [&](const std::string& content) { return textCell(qs(content), style.separator); };
        QStringList cells{QString::number(i + 1)};
        if (!assignment.isSingle) cells << text(student.name) << text(student.id) << text(student.email);
        else if (student.isNamed()) cells << text(student.name);
        for (const SetProblem& problem : assignment.problems) {
            if (set.blank) {
                cells.resize(cells.size() + std::ssize(problem.boxes));
                continue;
            }
            for (const Parameter& parameter : problem.variants[i]) cells += style.number(parameter.value.number());
            const std::vector<Row> rows = rowsOf(resultsAsAsked(problem.documentOf(i + 1)));
            for (const AnswerBox& box : problem.boxes) {
                const Row* row = findRow(rows, box.key);
                if (row == nullptr) refuse(Code::UnknownResult, {box.key});
                cells += style.number(box.factor * row->value + 0.0);
            }
        }
        lines[line] = cells.join(style.separator) + '\n';
    };
    forEachInParallel(lines.size(), addLine, set.progress);
    QString text = style.start + keyHeadings(set).join(style.separator) + '\n';
    for (const QString& line : lines) text += line;
    return text.toUtf8();
}

}  // namespace

QString ProblemSet::title() const {
    const QString own = qs(assignment.title).simplified().left(200);
    return own.isEmpty() ? Tr::tr("Assignment") : own;
}

QString ProblemSet::titleOf(std::size_t problem, bool withCount) const {
    if (assignment.isSingle) return title();
    const QString own = qs(assignment.problems[problem].document.title).simplified().left(200);
    return (withCount ? Tr::tr("Problem %1 of %2").arg(problem + 1).arg(assignment.problems.size())
                      : Tr::tr("Problem %1").arg(problem + 1)) +
           (own.isEmpty() ? "" : ": " + own);
}

std::vector<AnswerBox> ProblemSet::boxesOf(std::size_t problem, const Document& document,
                                           const Results& results) const {
    return assignment.isSingle ? sheetBoxes(document, results) : assignment.problems[problem].boxes;
}

QStringList problemSetExtensions() {
    return {"pdf", "csv", "xml", "zip"};
}

void writeProblemSet(const QString& path, const ProblemSet& set, const TableStyle& style) {
    if (!set.assignment.isHandedOut) refuse(Code::NotHandedOut);
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == "csv") writeFile(path, keyOf(set, style));
    else if (extension == "zip") writeFile(path, canvasPackage(set));
    else
        writeFile(path,
                  [&](QIODevice& file) { extension == "xml" ? writeMoodleBank(file, set) : writeSheets(file, set); });
}

}  // namespace gyradius
