#include "app/problems/marks.h"

#include "app/text/diagnostics.h"
#include "app/text/solution_text.h"
#include "app/text/verdict_text.h"

namespace gyradius {

ClassMarks ClassMarks::of(Variants& variants, std::string_view table, const std::vector<std::string>& roster,
                          const Display& display) {
    ClassMarks marks{variants.keys(), markTable(variants, table, roster)};
    const Document& document = variants.original();
    const Results results = variants.resultsOf(document);
    for (const MarkedRow& row : marks.rows) {
        std::vector<QStringList>& ofRow = marks.messages.emplace_back();
        for (const MarkedAnswer& answer : row.answers) {
            QStringList& messages = ofRow.emplace_back();
            if (answer.state == MarkedAnswer::State::Unreadable) messages += causeOf(answer.cause);
            for (const Mistake& mistake : answer.verdict.mistakes) messages += describe(mistake, results, display);
        }
    }
    return marks;
}

QString ClassMarks::asCsv(const TableStyle& style) const {
    QStringList header{"variant", "name", "score"};
    for (const std::string& key : keys) {
        for (const char* column : {"", ".exact", ".verdict", ".slip", ".message"}) header += qs(key) + column;
    }
    QString text = style.start + (header << "error").join(style.separator) + '\n';
    const auto cell = [&](const QString& content) { return textCell(content, style.separator); };
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const MarkedRow& row = rows[i];
        const bool marked = row.variant > 0;
        QStringList cells{marked ? QString::number(row.variant) : "", cell(qs(row.name)),
                          marked ? QString::number(scoreOf(row)) : ""};
        for (std::size_t k = 0; k < row.answers.size(); ++k) {
            const MarkedAnswer& answer = row.answers[k];
            const std::vector<Mistake>& mistakes = answer.verdict.mistakes;
            cells << cell(qs(answer.typed))
                  << (answer.state == MarkedAnswer::State::Judged ? style.number(answer.verdict.exact) : "")
                  << verdictWordOf(answer) << (mistakes.empty() ? "" : qs(nameOf(mistakes[0].slip)))
                  << cell(messages[i][k].value(0));
        }
        cells.resize(header.size() - 1);
        text += (cells << cell(remarksOf(row))).join(style.separator) + '\n';
    }
    return text;
}

const char* verdictWordOf(const MarkedAnswer& answer) {
    if (answer.state == MarkedAnswer::State::Judged) return answer.verdict.correct ? "correct" : "wrong";
    return answer.state == MarkedAnswer::State::Blank ? "blank" : "unreadable";
}

int scoreOf(const MarkedRow& row) {
    return static_cast<int>(std::ranges::count_if(row.answers, &MarkedAnswer::isCorrect));
}

QString remarksOf(const MarkedRow& row) {
    QStringList remarks;
    for (const Diagnostic& remark : row.remarks) remarks += causeOf(remark);
    return remarks.join(' ');
}

}  // namespace gyradius
