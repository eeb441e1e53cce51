#include "app/problems/marks.h"

#include "app/problems/conventions.h"
#include "app/text/diagnostics.h"
#include "app/text/questions.h"
#include "app/text/verdict_text.h"

namespace gyradius {
namespace {

QStringList answerHeadings(const QString& name) {
    QStringList header;
    for (const char* column : {"", ".exact", ".verdict", ".slip", ".message"}) header += name + column;
    return header;
}

QStringList answerCells(const NamedQuestions& named, std::size_t q, const MarkedAnswer& answer,
                        const TableStyle& style) {
    const std::vector<Mistake>& mistakes = answer.verdict.mistakes;
    return {textCell(qs(answer.typed), style.separator),
            answer.state == MarkedAnswer::State::Judged
                ? style.number(named.questions[q].box.factor * answer.verdict.exact + 0.0)
                : "",
            verdictWordOf(answer), mistakes.empty() ? "" : qs(nameOf(mistakes[0].slip)),
            textCell(named.messagesOn(q, answer).value(0), style.separator)};
}

}  // namespace

NamedQuestions::NamedQuestions(const Assignment& assignment) : questions(assignment.questions()) {
    for (const SetProblem& problem : assignment.problems) {
        const Display& display = displays_.emplace_back(displayOf(assignment, problem.document));
        const std::vector<ShownResult> all =
            shownResults(originals_.emplace_back(resultsAsAsked(problem.document)), display);
        for (const AnswerBox& box : problem.boxes) {
            const auto result = std::ranges::find(all, box.key, &ShownResult::key);
            if (result == all.end()) refuse(Code::UnknownResult, {box.key});
            shown.push_back(*result);
        }
    }
}

QString NamedQuestions::symbolOf(std::size_t q) const {
    return plainMath(shown[q].symbol, displays_[questions[q].problem]).remove('_');
}

QString NamedQuestions::labelOf(std::size_t q) const {
    const std::size_t p = questions[q].problem;
    return Tr::tr("Problem %1").arg(p + 1) + ", " + symbolOf(q) + ": " +
           askedItems({shown[q].key}, originals_[p], displays_[p])[0].text;
}

std::vector<QuestionWords> NamedQuestions::words() const {
    std::vector<QuestionWords> all;
    for (std::size_t q = 0; q < questions.size(); ++q) {
        const std::size_t p = questions[q].problem;
        all.push_back({symbolOf(q).toStdString(),
                       {shown[q].name.toStdString(),
                        askedItems({shown[q].key}, originals_[p], displays_[p])[0].text.toStdString()}});
    }
    return all;
}

std::string NamedQuestions::unitIn(const Responses& responses, std::size_t q) const {
    const units::NamedUnit& usual = questions[q].box.unit;
    const auto column = std::ranges::find(responses.columns, questions[q].name(), &FormColumn::question);
    return HeadingUnit::in(column == responses.columns.end() ? "" : column->heading, usual).unit.value_or(usual).name;
}

QString NamedQuestions::withoutColumn(const Responses& responses) const {
    QStringList missing;
    for (std::size_t q = 0; q < questions.size(); ++q) {
        if (std::ranges::count(responses.columns, questions[q].name(), &FormColumn::question) == 0)
            missing += Tr::tr("Problem %1").arg(questions[q].problem + 1) + ", " + symbolOf(q);
    }
    return missing.isEmpty() ? QString()
                             : Tr::tr("No column answers these, so they earn nothing: %1.").arg(missing.join("; "));
}

QStringList NamedQuestions::mistakesIn(std::size_t q, const MarkedAnswer& answer) const {
    QStringList messages;
    for (const Mistake& mistake : answer.verdict.mistakes)
        messages += describe(mistake, originals_[questions[q].problem], displays_[questions[q].problem]);
    return messages;
}

QStringList NamedQuestions::messagesOn(std::size_t q, const MarkedAnswer& answer) const {
    if (answer.state == MarkedAnswer::State::Unreadable) return {causeOf(answer.cause)};
    QStringList sources;
    for (std::size_t other = 0; other < questions.size(); ++other) {
        if (questions[other].problem == questions[q].problem &&
            std::ranges::count(answer.follows, questions[other].box.key) > 0)
            sources += symbolOf(other);
    }
    if (sources.isEmpty() && answer.nearMiss)
        return {Tr::tr("It is %1 off, just outside the tolerance. That may come from rounding too early.")
                    .arg(formatNumber(100 * *answer.nearMiss, 2) + "\u202F%")};
    return sources.isEmpty() ? mistakesIn(q, answer)
                             : QStringList{Tr::tr("It follows rightly from your %1.").arg(sources.join(", "))};
}

QString typedWithUnit(const MarkedAnswer& answer) {
    const bool bare = answer.state == MarkedAnswer::State::Judged && !answer.answer.hasOwnUnit;
    return withUnit(qs(answer.typed).left(200), bare ? unitText(answer.answer.unit) : QString());
}

QString NamedQuestions::exactText(std::size_t q, const Results& results) const {
    const AnswerBox& box = questions[q].box;
    const std::vector<Row> rows = rowsOf(results);
    const Row* row = findRow(rows, box.key);
    return row == nullptr ? QString()
                          : withUnit(formatNumber(box.factor * row->value + 0.0, 4), unitText(box.unit.name));
}

QStringList NamedQuestions::warningsOf(std::size_t problem, const std::vector<PassingSlip>& slips) const {
    QStringList lines;
    for (const PassingSlip& passing : slips) {
        const auto question = std::ranges::find_if(
            questions, [&](const Question& each) { return each.problem == problem && each.box.key == passing.key; });
        lines += Tr::tr("In %1 of %2 variants, %3 is within the tolerance despite this slip: “%4”")
                     .arg(QString::number(passing.passes), QString::number(passing.tried),
                          symbolOf(static_cast<std::size_t>(question - questions.begin())), describe(passing.slip));
    }
    return lines;
}

ClassMarks ClassMarks::of(Variants& variants, const Spreadsheet& table, const std::vector<std::string>& roster) {
    MarkedTable marked = markTable(variants, table, roster);
    return {NamedQuestions(Assignment::single(variants, 0, {})), std::move(marked.rows), std::move(marked.warnings)};
}

QString ClassMarks::asCsv(const TableStyle& style) const {
    QStringList header{"variant", "name", "score"};
    for (const Question& question : named.questions) header += answerHeadings(qs(question.box.key));
    QString text = style.start + (header << "error").join(style.separator) + '\n';
    for (const MarkedRow& row : rows) {
        const bool marked = row.variant > 0;
        QStringList cells{marked ? QString::number(row.variant) : "", textCell(qs(row.name), style.separator),
                          marked ? QString::number(scoreOf(row)) : ""};
        for (std::size_t k = 0; k < row.answers.size(); ++k) cells += answerCells(named, k, row.answers[k], style);
        cells.resize(header.size() - 1);
        text += (cells << textCell(remarksOf(row.remarks), style.separator)).join(style.separator) + '\n';
    }
    return text;
}

QString gradesAsCsv(const Assignment& assignment, const Grades& grades, const TableStyle& style) {
    const NamedQuestions named(assignment);
    const auto cell = [&](const std::string& content) { return textCell(qs(content), style.separator); };
    QStringList header{"variant", "name", "id", "email", "score", "points"};
    for (const Question& question : named.questions)
        header << answerHeadings(qs(question.name())) << qs(question.name()) + ".points"
               << qs(question.name()) + ".comment";
    QString text = style.start + (header << "remarks").join(style.separator) + '\n';
    for (const Grade& grade : grades.students) {
        const Student& student = assignment.students[grade.variant - 1];
        QStringList cells{QString::number(grade.variant),
                          cell(grade.name),
                          cell(student.id),
                          cell(student.email),
                          style.number(grade.scoreOutOf(assignment.points())),
                          style.number(grade.total())};
        for (std::size_t q = 0; q < grade.answers.size(); ++q)
            cells << answerCells(named, q, grade.answers[q], style) << style.number(grade.points[q])
                  << cell(grade.overrides[q].value_or(Override{}).comment);
        text += (cells << textCell(remarksOf(grade.remarks), style.separator)).join(style.separator) + '\n';
    }
    return text;
}

QString pointsText(double points) {
    return editText(std::round(100 * points) / 100);
}

QString verdictTextOf(const MarkedAnswer& answer) {
    if (answer.state == MarkedAnswer::State::Blank) return Tr::tr("Blank");
    if (answer.state == MarkedAnswer::State::Unreadable) return Tr::tr("Unreadable");
    return answer.isCorrect()                          ? Tr::tr("Correct")
           : answer.follows.empty() && answer.nearMiss ? Tr::tr("Near miss")
           : answer.follows.empty()                    ? Tr::tr("Wrong")
                                                       : Tr::tr("Follows through");
}

const char* verdictWordOf(const MarkedAnswer& answer) {
    if (answer.state == MarkedAnswer::State::Judged) return answer.verdict.correct ? "correct" : "wrong";
    return answer.state == MarkedAnswer::State::Blank ? "blank" : "unreadable";
}

int scoreOf(const MarkedRow& row) {
    return static_cast<int>(std::ranges::count_if(row.answers, &MarkedAnswer::isCorrect));
}

QString remarksOf(const std::vector<Diagnostic>& remarks) {
    QStringList sentences;
    for (const Diagnostic& remark : remarks) sentences += causeOf(remark);
    return sentences.join(' ');
}

}  // namespace gyradius
