#include "app/problems/quiz.h"

#include "app/report/exports.h"
#include "app/text/plain_math.h"
#include "app/text/questions.h"
#include "app/text/solution_text.h"
#include "app/text/steps_text.h"
#include "app/text/verdict_text.h"
#include "core/problems/marking.h"
#include "core/results/rows.h"
#include "core/support/number_text.h"
#include "core/working/chapters/words.h"

#include <QImage>
#include <QLocale>

namespace gyradius {
namespace {

QString paragraphOf(const QString& text) {
    return "<p>" + htmlText(text).replace('\n', "<br>") + "</p>";
}

QString statementOf(const Document& document, const Results& results, const Display& display) {
    SolutionOptions options = solutionOptionsOf(display);
    options.problemOnly = true;
    QString html;
    QStringList givens;
    for (const Block& block : solutionOf(document, results, options).blocks) {
        if (block.word == words::statement) html += paragraphOf(qs(block.argument));
        for (const std::string& equation : block.equations) givens += plainMath(qs(equation), display, document.unit);
    }
    if (!givens.isEmpty()) html += paragraphOf(Tr::tr("Given") + ": " + givens.join("; "));
    return html + paragraphOf(Tr::tr("Unit of length in the figure: %1.").arg(unitText(document.unit)));
}

QuizItem::Gap gapOf(const ShownResult& shown, const Document& document, const Results& results,
                    const Display& display) {
    Standard standard = Standard::of(document, results, *findRow(rowsOf(results), shown.key));
    standard.statedTolerance = document.questions.get<Exercise>().tolerance;
    const auto asShown = [&](Standard::Range range) {
        return Standard::Range{range.middle * shown.factor + 0.0, range.margin * std::abs(shown.factor)};
    };
    const AskedItem asked = askedItems({shown.key}, results, display)[0];
    QuizItem::Gap gap{htmlText(asked.text + ": " + plainMath(asked.symbols, display)), htmlText(shown.unit)};
    std::ranges::transform(standard.ranges(), std::back_inserter(gap.right), asShown);
    for (const auto& [mistake, margin] : likelySlips(document, results, shown.key, standard, shown.factor))
        gap.slips.push_back({asShown({mistake.value, margin}), htmlText(describe(mistake, results, display))});
    return gap;
}

}  // namespace

QuizItem QuizItem::of(const Document& document, const Results& results, const ProblemSet& set) {
    constexpr double density = 1.5;
    ReportOptions options{.display = set.options.display};
    options.display.inLetters = options.overlays.answers = false;
    options.overlays.partNumbers = true;
    const Display& display = options.display;
    const QImage image = drawingImage(document, results, options, {520, 420}, density);
    QuizItem item{statementOf(document, results, display), pngBytes(image), image.size() / density};
    const std::vector<ShownResult> shown = shownResults(results, display);
    for (const std::string& key : set.variants.keys()) {
        const auto result = std::ranges::find(shown, key, &ShownResult::key);
        if (result == shown.end()) refuse(Code::UnknownResult, {key});
        item.gaps.push_back(gapOf(*result, document, results, display));
    }
    item.solution = "<pre>" + htmlText(stepsAsText(document, results, display)) + "</pre>";
    return item;
}

QString QuizItem::htmlWith(const QString& address) const {
    return statement + "<p><img src=\"" + address + "\" alt=\"" + htmlText(Tr::tr("The dimensioned section")) +
           QString(R"(" width="%1" height="%2"></p>)").arg(pictureSize.width()).arg(pictureSize.height());
}

QString xmlSafe(QString text) {
    return text.removeIf([](QChar c) { return (c < ' ' && c != '\n' && c != '\t') || c.isNonCharacter(); });
}

QString htmlText(const QString& text) {
    QString html;
    for (const QChar c : xmlSafe(text).toHtmlEscaped())
        html += QStringLiteral("{}~@\\$").contains(c) ? QString("&#%1;").arg(c.unicode()) : QString(c);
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
