#include "app/problems/quiz.h"

#include "app/report/exports.h"
#include "app/text/plain_math.h"
#include "app/text/questions.h"
#include "app/text/solution_text.h"
#include "app/text/steps_text.h"
#include "app/text/verdict_text.h"
#include "core/results/rows.h"
#include "core/support/number_text.h"
#include "core/working/chapters/words.h"

#include "app/problems/conventions.h"
#include "core/problems/likely_slips.h"
#include <QHash>
#include <QImage>
#include <QLocale>
#include <numeric>

namespace gyradius {
namespace {

QString paragraphOf(const QString& text) {
    return "<p>" + htmlText(text).replace('\n', "<br>") + "</p>";
}

/// Of text whose scripts are marked.
QString htmlOfMarked(const QString& text) {
    static const QHash<QChar, QString> tags{
        {subscriptStart, "<sub>"}, {subscriptEnd, "</sub>"}, {superscriptStart, "<sup>"}, {superscriptEnd, "</sup>"}};
    QString html;
    qsizetype start = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (!tags.contains(text[i])) continue;
        html += htmlText(text.mid(start, i - start)) + tags[text[i]];
        start = i + 1;
    }
    return html + htmlText(text.mid(start));
}

/// Sets a variant in HTML.
struct QuizWriter {
    const Document& document;
    const Results& results;
    Display display;

    QString math(const QString& markup) const {
        return htmlOfMarked(plainMath(markup, display, document.unit, Scripts::Marked));
    }

    QString mathList(const std::vector<std::string>& equations, const char* between) const {
        QStringList all;
        for (const std::string& equation : equations) all += math(qs(equation));
        return all.join(between);
    }

    QString statement() const {
        SolutionOptions options = solutionOptionsOf(display);
        options.problemOnly = true;
        QString html;
        std::vector<std::string> givens;
        const Solution problem = solutionOf(document, results, options);
        const auto addGivens = [&](const QString& lead) {
            if (!givens.empty())
                html += "<p>" + htmlText(lead) + " " + mathList(std::exchange(givens, {}), "; ") + "</p>";
        };
        // A remark, such as how a plate stands, leads the givens that follow it.
        const QString usualLead = Tr::tr("Given") + ":";
        QString lead = usualLead;
        for (const Block& block : problem.blocks) {
            if (block.word == words::statement) html += paragraphOf(qs(block.argument));
            if (explainsGivens(block)) {
                const bool isUsed = !givens.empty() || lead == usualLead;
                addGivens(lead);
                lead = (isUsed ? "" : lead + " ") + wordsOf(block, problem, document);
            }
            std::ranges::copy(block.equations, std::back_inserter(givens));
        }
        if (givens.empty() && lead != usualLead) html += paragraphOf(lead);
        addGivens(lead);
        return html + paragraphOf(Tr::tr("Unit of length in the figure: %1.").arg(unitText(document.unit)));
    }

    QString table(const Table& cells) const {
        QString html = R"(<table border="1" cellpadding="3"><tr>)";
        for (const std::string& cell : cells.header)
            html += "<th>" + math(qs(cell).section('\n', 0, 0)) + "<br>" + math(qs(cell).section('\n', 1)) + "</th>";
        for (const Table::Row& row : cells.rows) html += "</tr><tr><td>" + mathList(row.cells, "</td><td>") + "</td>";
        return html + "</tr></table>";
    }

    /// In full, and then only the lines that give a result.
    QStringList solutions() const {
        const Solution solution = listedSolution(document, results, display);
        std::vector<std::string> sizes;
        for (const ListedQuantity& quantity : solution.quantities) {
            if (!quantity.statement.empty()) sizes.push_back(quantity.statement);
        }
        QString whole = sizes.empty() ? QString() : "<p>" + mathList(sizes, "; ") + "</p>";
        QString brief;
        for (const Block& block : solution.blocks) {
            if (block.isProblem) continue;
            const QString said = htmlText(wordsOf(block, solution, document));
            if (block.kind == Block::Kind::Heading) whole += "<h4>" + said + "</h4>";
            if (block.kind == Block::Kind::Remark) whole += "<p>" + said + "</p>";
            if (block.kind == Block::Kind::ElementTitle)
                whole += "<p><b>" + htmlText(qs(solution.elements[block.element.value_or(0)].label)) + "</b> " + said +
                         "</p>";
            if (block.kind == Block::Kind::Table) whole += table(block.table);
            if (block.kind != Block::Kind::Equations) continue;
            whole += "<p>" + mathList(block.equations, "<br>") + "</p>";
            for (std::size_t i = 0; i < block.keys.size() && i < block.equations.size(); ++i) {
                if (!block.keys[i].empty()) brief += "<p>" + math(qs(block.equations[i])) + "</p>";
            }
        }
        return {whole, brief};
    }

    QuizItem::Gap gap(const AnswerBox& box) const {
        const std::vector<Row> rows = rowsOf(results);
        const Row* row = findRow(rows, box.key);
        if (row == nullptr) refuse(Code::UnknownResult, {box.key});
        Standard standard = Standard::of(document, results, *row);
        standard.statedTolerance = document.questions.get<Exercise>().tolerance;
        const auto asShown = [&](Standard::Range range) {
            return Standard::Range{range.middle * box.factor + 0.0, range.margin * std::abs(box.factor)};
        };
        const AskedItem asked = askedItems({box.key}, results, display)[0];
        QuizItem::Gap made{htmlText(asked.text) + ": <i>" + math(asked.symbols) + "</i>",
                           htmlText(unitText(box.unit.name))};
        std::ranges::transform(standard.ranges(), std::back_inserter(made.right), asShown);
        for (const auto& [mistake, margin] : likelySlips(document, results, box.key, standard, box.factor))
            made.slips.push_back(
                {asShown({mistake.value, margin}),
                 htmlOfMarked(describe(byPlace(mistake, document, results), results, display, Scripts::Marked))});
        return made;
    }
};

}  // namespace

QuizItem QuizItem::of(const ProblemSet& set, std::size_t problem, std::size_t variant) {
    constexpr double density = 1.5;
    const Document document = set.assignment.problems[problem].documentOf(variant);
    const Results results = resultsAsAsked(document);
    const QuizWriter writer{document, results, displayOf(set.assignment, document)};
    ReportOptions options{.display = writer.display};
    options.overlays.answers = false;
    options.overlays.partNumbers = true;
    const QImage image = drawingImage(document, results, options, {520, 420}, density);
    QuizItem item{writer.statement(), pngBytes(image), image.size() / density};
    const std::vector<AnswerBox> boxes = set.boxesOf(problem, document, results);
    const Conventions conventions = Conventions::of(document, results, boxes, writer.display);
    item.conventions =
        "<p>" +
        (htmlText(conventions.sentences.join(' ')) + " " + writer.mathList(conventions.equations, "; ")).trimmed() +
        "</p>";
    QString answers;
    for (const AnswerBox& box : boxes) {
        const Gap& gap = item.gaps.emplace_back(writer.gap(box));
        answers += "<p>" + gap.label + " = " + formatNumber(gap.right[0].middle, 4) + " " + gap.unit + "</p>";
    }
    item.solutions = writer.solutions() << answers;
    return item;
}

void forEachQuizItem(const ProblemSet& set, const std::function<void(std::size_t, std::size_t, QuizItem)>& use) {
    std::vector<std::size_t> counts;
    for (const SetProblem& problem : set.assignment.problems) counts.push_back(problem.distinctCount());
    const std::size_t total = std::accumulate(counts.begin(), counts.end(), std::size_t{0});
    for (std::size_t problem = 0, done = 0; problem < counts.size(); ++problem) {
        for (std::size_t variant = 1; variant <= counts[problem]; ++variant) {
            use(problem, variant, QuizItem::of(set, problem, variant));
            set.progress(++done, total);
        }
    }
}

QString QuizItem::htmlWith(const QString& address) const {
    return statement + "<p><img src=\"" + address + "\" alt=\"" + htmlText(Tr::tr("The dimensioned section")) +
           QString(R"(" width="%1" height="%2"></p>)").arg(pictureSize.width()).arg(pictureSize.height()) + conventions;
}

QString xmlSafe(QString text) {
    return text.removeIf([](QChar c) { return (c < ' ' && c != '\n' && c != '\t') || c.isNonCharacter(); });
}

QString htmlText(const QString& text) {
    QString html;
    for (const QChar c : xmlSafe(text).toHtmlEscaped())
        html += QStringLiteral("{}~@\\$").contains(c) ? "&#" + QString::number(static_cast<int>(c.unicode())) + ";"
                                                      : QString(c);
    return html;
}

QString quizNumber(double value) {
    return QString::number(readNumber(numberText(value, 10)).value_or(0) + 0.0, 'f', QLocale::FloatingPointShortest);
}

XmlElement::XmlElement(QXmlStreamWriter& xml, const QString& name,
                       std::initializer_list<std::pair<const char*, QString>> attributes)
    : xml_(xml) {
    xml.writeStartElement(name);
    for (const auto& [key, value] : attributes) xml.writeAttribute(key, xmlSafe(value));
}

}  // namespace gyradius
