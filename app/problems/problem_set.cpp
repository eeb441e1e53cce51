#include "app/problems/problem_set.h"

#include "app/problems/quiz.h"
#include "app/report/exports.h"
#include "core/results/rows.h"

#include <QFileInfo>
#include <QIODevice>

namespace gyradius {
namespace {

void writeSheets(QIODevice& file, const ProblemSet& set) {
    ReportBook book(file, set.options.paper, set.title());
    ReportOptions options = set.options;
    options.runLong = ReportOptions{}.runLong;
    set.forEach([&](std::size_t number, const Document& document, const Results& results) {
        options.variant = number;
        book.add(document, results, options);
    });
    if (!book.finish()) refuse(Code::CannotWrite, {file.errorString().toStdString()});
}

QByteArray keyOf(const ProblemSet& set, const TableStyle& style) {
    QStringList header{"variant"};
    if (!set.roster.empty()) header += "name";
    for (const Parameter& parameter : set.blank ? Variant{} : set.variants[1]) header += qs(parameter.name);
    for (const std::string& key : set.variants.keys()) header += qs(key);
    QString text = style.start + header.join(style.separator) + '\n';
    set.forEach([&](std::size_t number, const Document& document, const Results& results) {
        QStringList cells{QString::number(number)};
        if (!set.roster.empty()) cells += textCell(qs(document.author), style.separator);
        for (const Parameter& parameter : set.blank ? Variant{} : set.variants[number])
            cells += style.number(parameter.value.number());
        const std::vector<Row> rows = rowsOf(results);
        for (const std::string& key : set.variants.keys())
            cells += set.blank ? "" : style.number(findRow(rows, key)->value);
        text += cells.join(style.separator) + '\n';
    });
    return text.toUtf8();
}

}  // namespace

void ProblemSet::forEach(const std::function<void(std::size_t, const Document&, const Results&)>& use) const {
    for (std::size_t number = 1; number <= count; ++number) {
        Document document = variants.documentOf(number);
        // The name is the student's, or left for the student to write.
        document.author = number <= roster.size() ? roster[number - 1] : "";
        use(number, document, variants.resultsOf(document));
        progress(number);
    }
}

QString ProblemSet::title() const {
    const QString own = qs(variants.original().title).simplified();
    return (own.isEmpty() ? options.fallbackTitle : own).left(200);
}

QStringList problemSetExtensions() {
    return {"pdf", "csv", "xml", "zip"};
}

void writeProblemSet(const QString& path, const ProblemSet& set, const TableStyle& style) {
    set.variants.require(set.count);
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == "csv") writeFile(path, keyOf(set, style));
    else if (extension == "zip") writeFile(path, canvasPackage(set));
    else
        writeFile(path,
                  [&](QIODevice& file) { extension == "xml" ? writeMoodleBank(file, set) : writeSheets(file, set); });
}

}  // namespace gyradius
