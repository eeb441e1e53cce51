#include "app/problems/quiz.h"

#include <QIODevice>

namespace gyradius {
namespace {

/// htmlText() has made entities of the other signs that a gap reads.
QString feedbackOf(QString html) {
    return html.replace('#', "\\#");
}

/// The first match wins, so the right answer stands first.
QString clozeOf(const QuizItem::Gap& gap, double tolerance) {
    QString cloze = "{1:NUMERICAL:=" + quizNumber(gap.value) + ":" + quizNumber(gap.margin) + "#" +
                    feedbackOf(htmlText(Tr::tr("Correct")));
    for (const QuizItem::WrongAnswer& slip : gap.slips)
        cloze += "~%0%" + quizNumber(slip.value) + ":" + quizNumber(tolerance * std::abs(slip.value)) + "#" +
                 feedbackOf(slip.feedback);
    return cloze + "~*#" + feedbackOf(htmlText(Tr::tr("None of the usual slips gives that number."))) + "}";
}

void writeQuestion(QXmlStreamWriter& xml, const QString& name, const QuizItem& item, double tolerance) {
    const XmlElement question(xml, "question", {{"type", "cloze"}});
    {
        const XmlElement title(xml, "name");
        XmlElement(xml, "text").holding(name);
    }
    {
        QString html = item.htmlWith("@@PLUGINFILE@@/section.png");
        for (const QuizItem::Gap& gap : item.gaps)
            html += "<p>" + gap.label + " = " + clozeOf(gap, tolerance) + " " + gap.unit + "</p>";
        const XmlElement text(xml, "questiontext", {{"format", "html"}});
        XmlElement(xml, "text").holding(html);
        XmlElement(xml, "file", {{"name", "section.png"}, {"path", "/"}, {"encoding", "base64"}})
            .holding(item.picture.toBase64());
    }
    const XmlElement feedback(xml, "generalfeedback", {{"format", "html"}});
    XmlElement(xml, "text").holding(item.solution);
}

}  // namespace

void writeMoodleBank(QIODevice& file, const ProblemSet& set) {
    QXmlStreamWriter xml(&file);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    const QString title = set.title().replace('<', "‹").replace('>', "›");
    {
        const XmlElement quiz(xml, "quiz");
        {
            const XmlElement question(xml, "question", {{"type", "category"}});
            const XmlElement category(xml, "category");
            // A single slash would start a subcategory.
            XmlElement(xml, "text").holding("$course$/top/" + QString(title).replace("/", "//"));
        }
        set.forEach([&](std::size_t number, const Document& document, const Results& results) {
            writeQuestion(xml, title + QString(" %1").arg(number, QString::number(set.count).size(), 10, QChar('0')),
                          QuizItem::of(document, results, set), document.questions.get<Exercise>().tolerance);
        });
    }
    xml.writeEndDocument();
}

}  // namespace gyradius
