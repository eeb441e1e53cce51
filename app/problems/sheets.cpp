#include "app/problems/sheets.h"

#include "app/drawing/flow/flow.h"
#include "app/problems/conventions.h"
#include "app/problems/marks.h"
#include "app/report/exports.h"
#include "app/text/diagnostics.h"

#include <QDir>
#include <QFontMetricsF>
#include <QPainter>
#include <QRegularExpression>

namespace gyradius {
namespace {

void addAnswerBoxes(Flow& flow, const QString& heading, const Conventions& conventions,
                    const std::vector<AnswerBox>& boxes) {
    const double em = flow.em();
    const Theme& theme = flow.theme();
    flow.heading(heading);
    flow.paragraph(conventions.sentences.join(' '), theme.ink, true);
    if (!conventions.equations.empty()) flow.equations(conventions.equations);
    const double pitch = flow.width() / 2;
    for (std::size_t first = 0; first < boxes.size(); first += 2) {
        std::vector<std::pair<MathBox, MathBox>> line;
        for (std::size_t k = first; k < std::min(first + 2, boxes.size()); ++k)
            line.emplace_back(typeset(qs(symbolOf(boxes[k].key, notationOf(flow.math().display))) + "=", flow.math()),
                              MathBox::plain(unitText(boxes[k].unit.name), em));
        flow.add({3 * em, [line, em, pitch, &theme](QPainter& painter) {
                      double left = 0;
                      for (const auto& [symbol, unit] : line) {
                          symbol.paint(painter, {left + 5 * em - symbol.width, 1.85 * em}, theme.ink);
                          painter.setPen(QPen(theme.faint, 0.7));
                          painter.drawRect(QRectF(left + 5.5 * em, 0.3 * em, pitch - 11 * em, 2.4 * em));
                          unit.paint(painter, {left + pitch - 5 * em, 1.85 * em}, theme.ink);
                          left += pitch;
                      }
                  }});
    }
}

/// What was typed, the verdict, the right value and the points, on one line.
void addMarkLine(Flow& flow, const NamedQuestions& named, std::size_t q, const Grade& grade, const Results& results) {
    const double em = flow.em();
    const Theme& theme = flow.theme();
    const Question& question = named.questions[q];
    const MarkedAnswer& answer = grade.answers[q];
    const QColor colour = grade.points[q] >= question.points ? theme.datum
                          : grade.points[q] > 0              ? theme.warning
                                                             : theme.error;
    const double own = answer.isCorrect() || !answer.follows.empty() ? question.points : 0;
    const bool isChanged = grade.points[q] != own;
    const double width = flow.width();
    const QString typed = QFontMetricsF(textFont(em)).elidedText(typedWithUnit(answer), Qt::ElideRight, 0.27 * width);
    const MathBox symbol = typeset(named.shown[q].symbol + "=", flow.math());
    const MathBox points =
        MathBox::plain(pointsText(grade.points[q]) + " / " + pointsText(question.points), em, MathBox::Face::Bold);
    const std::vector<std::tuple<MathBox, double, QColor>> cells{
        {symbol, 4 * em - symbol.width, theme.ink},
        {MathBox::plain(typed, em), 4.5 * em, theme.ink},
        {MathBox::plain(isChanged ? Tr::tr("Marked by hand") : verdictTextOf(answer), em, MathBox::Face::Bold),
         0.38 * width, colour},
        {MathBox::plain(Tr::tr("Solution: %1").arg(named.exactText(q, results)), em), 0.58 * width, theme.faint},
        {points, width - points.width, colour}};
    flow.add({1.7 * em, [cells, em](QPainter& painter) {
                  for (const auto& [box, left, ink] : cells) box.paint(painter, {left, 1.2 * em}, ink);
              }});
    QStringList remarks = named.messagesOn(q, answer).mid(0, 1);
    // Another slip may give the same number, and only the student knows.
    if (answer.isWrong() && answer.follows.empty() && !answer.verdict.mistakes.empty())
        remarks[0] = Tr::tr("Most likely: %1").arg(remarks[0]);
    if (const std::optional<Override>& given = grade.overrides[q])
        remarks += given->comment.empty() ? Tr::tr("Your instructor set this mark.")
                                          : Tr::tr("Your instructor: %1").arg(qs(given->comment).left(2000));
    for (const QString& remark : remarks) {
        flow.remark(remark, 4.5 * em);
        Flow::Item& item = flow.item(flow.items().size() - 1);
        item.keepWithNext = item.leads = false;
    }
}

void addTotals(Flow& flow, const Assignment& assignment, const NamedQuestions& named, const Grade& grade) {
    flow.heading(Tr::tr("Your points: %1 of %2").arg(pointsText(grade.total()), pointsText(assignment.points())));
    std::vector<double> sums(assignment.problems.size());
    for (std::size_t q = 0; q < named.questions.size(); ++q) sums[named.questions[q].problem] += grade.points[q];
    QStringList shares;
    for (std::size_t p = 0; p < sums.size(); ++p)
        shares += Tr::tr("Problem %1").arg(p + 1) + ": " + pointsText(sums[p]) + " / " +
                  pointsText(assignment.problems[p].points());
    if (shares.size() > 1) flow.paragraph(shares.join("     "), flow.theme().ink);
}

/// One problem of one student, ready to be laid out.
struct StudentPage {
    Document document;
    Results results;
    ReportOptions options;

    /// The name is the student's, or left for the student to write.
    StudentPage(const ProblemSet& set, std::size_t problem, std::size_t variant, const std::string& name)
        : document(set.assignment.problems[problem].documentOf(variant)),
          results(resultsAsAsked(document)), options{set.paper, displayOf(set.assignment, document)} {
        const Student& student = set.assignment.students[variant - 1];
        document.author = name;
        document.title = set.titleOf(problem).toStdString();
        if (!set.assignment.isSingle) {
            document.title = (set.title() + ", ").toStdString() + set.titleOf(problem, true).toStdString();
            if (!set.assignment.course.empty()) document.course = set.assignment.course;
        }
        options.variant = variant;
        options.studentId = qs(student.id.empty() ? student.email : student.id);
        // Canvas lists its own number first, and then the university's, which is the one that a student knows.
        if (!student.otherIds.empty() && student.otherIds[0].find('@') == std::string::npos)
            options.studentId = qs(student.otherIds[0]) + " · " + options.studentId;
    }
};

StudentPage sheetOf(const ProblemSet& set, std::size_t problem, std::size_t variant) {
    StudentPage page(set, problem, variant, set.assignment.students[variant - 1].name);
    page.options.sheet = !set.solutions;
    if (set.solutions) return page;
    if (const QString instructions = qs(set.assignment.instructions).trimmed().left(2000);
        problem == 0 && !instructions.isEmpty())
        page.options.opening = [instructions](Flow& flow) { flow.paragraph(instructions, flow.theme().ink); };
    const std::vector<AnswerBox> boxes = set.boxesOf(problem, page.document, page.results);
    const QString heading =
        set.assignment.isSingle
            ? Tr::tr("Answers")
            : Tr::tr("Answers (points: %1)").arg(pointsText(set.assignment.problems[problem].points()));
    page.options.closing = [heading, boxes,
                            conventions = Conventions::of(page.document, page.results, boxes, page.options.display)](
                               Flow& flow) { addAnswerBoxes(flow, heading, conventions, boxes); };
    return page;
}

/// The arguments must outlive it.
StudentPage feedbackOf(const ProblemSet& set, const NamedQuestions& named, std::size_t problem, const Grade& grade) {
    StudentPage page(set, problem, grade.variant, grade.name);
    page.options.opening = [&set, &named, &grade, problem, results = page.results](Flow& flow) {
        if (problem == 0) addTotals(flow, set.assignment, named, grade);
        flow.heading(Tr::tr("Your answers"));
        for (std::size_t q = 0; q < named.questions.size(); ++q) {
            if (named.questions[q].problem == problem) addMarkLine(flow, named, q, grade, results);
        }
        flow.space(0.6);
    };
    return page;
}

void addProblems(ReportBook& book, const ProblemSet& set, const std::function<StudentPage(std::size_t)>& pageOf) {
    for (std::size_t problem = 0; problem < set.assignment.problems.size(); ++problem) {
        const StudentPage page = pageOf(problem);
        book.add(page.document, page.results, page.options);
    }
}

void addSheets(ReportBook& book, const ProblemSet& set, std::size_t variant) {
    addProblems(book, set, [&](std::size_t problem) { return sheetOf(set, problem, variant); });
}

void writeBook(QIODevice& file, const ProblemSet& set, const std::function<void(ReportBook&)>& fill) {
    ReportBook book(file, set.paper, set.title());
    fill(book);
    if (!book.finish()) refuse(Code::CannotWrite, {file.errorString().toStdString()});
}

/// The variant makes it unique, and keeps it from being a name that some system reserves.
QString pathForStudent(const QString& folder, const ProblemSet& set, std::size_t variant, const std::string& name) {
    static const QRegularExpression unsafe(R"([^\p{L}\p{M}\p{N}@_-]+)");
    constexpr int longest = 36;  // Characters. With four bytes to each, two such parts still fit a file's name.
    const Student& student = set.assignment.students[variant - 1];
    QStringList parts{QString::number(variant).rightJustified(3, '0')};
    for (const std::string& text : {name, student.id.empty() ? student.email : student.id})
        parts += qs(text).left(longest).replace(unsafe, " ");
    if (!QDir().mkpath(folder)) cannotWrite(Tr::tr("the folder cannot be made"));
    return QDir(folder).filePath(parts.join(' ').simplified() + ".pdf");
}

}  // namespace

void writeSheets(QIODevice& file, const ProblemSet& set) {
    const std::vector<std::size_t> variants = set.assignment.variantsFrom(set.first);
    writeBook(file, set, [&](ReportBook& book) {
        std::size_t done = 0;
        for (const std::size_t variant : variants) {
            addSheets(book, set, variant);
            set.progress(++done, variants.size());
        }
    });
}

void writeSheetsApart(const QString& folder, const ProblemSet& set) {
    if (!set.assignment.isHandedOut) refuse(Code::NotHandedOut);
    const std::vector<std::size_t> variants = set.assignment.variantsFrom(set.first);
    std::size_t done = 0;
    for (const std::size_t variant : variants) {
        writeFile(
            pathForStudent(folder, set, variant, set.assignment.students[variant - 1].name),
            [&](QIODevice& file) { writeBook(file, set, [&](ReportBook& book) { addSheets(book, set, variant); }); });
        set.progress(++done, variants.size());
    }
}

void writeFeedback(const QString& folder, const ProblemSet& set, const Grades& grades) {
    const NamedQuestions named(set.assignment);
    std::size_t done = 0;
    for (const Grade& grade : grades.students) {
        writeFile(pathForStudent(folder, set, grade.variant, grade.name), [&](QIODevice& file) {
            writeBook(file, set, [&](ReportBook& book) {
                addProblems(book, set, [&](std::size_t problem) { return feedbackOf(set, named, problem, grade); });
            });
        });
        set.progress(++done, grades.students.size());
    }
}

QImage pageImage(const ProblemSet& set, std::size_t problem, std::size_t variant, const Grade* grade) {
    constexpr int resolution = 160;
    const NamedQuestions named(set.assignment);
    const StudentPage page =
        grade != nullptr ? feedbackOf(set, named, problem, *grade) : sheetOf(set, problem, variant);
    return firstPageOf(page.document, page.results, page.options, resolution);
}

}  // namespace gyradius
