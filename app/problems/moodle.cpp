#include "app/problems/quiz.h"

#include <QIODevice>

namespace gyradius {
namespace {

/// htmlText() has made entities of the other signs that a gap reads.
QString feedbackOf(QString html) {
    return html.replace('#', "\\#");
}

/// The first match wins, so the right answer stands first.
QString clozeOf(const QuizItem::Gap& gap) {
    const auto choice = [](const char* credit, const Standard::Range& range, const QString& feedback) {
        return credit + quizNumber(range.middle) + ":" + quizNumber(range.margin) + "#" + feedbackOf(feedback);
    };
    QStringList choices;
    for (const Standard::Range& range : gap.right) choices += choice("=", range, htmlText(Tr::tr("Correct")));
    for (const QuizItem::WrongAnswer& slip : gap.slips) choices += choice("%0%", slip.range, slip.feedback);
    const QString cloze = "{1:NUMERICAL:" + choices.join('~');
    return cloze + "~*#" + feedbackOf(htmlText(Tr::tr("None of the usual slips gives that number."))) + "}";
}

void writeQuestion(QXmlStreamWriter& xml, const QString& name, const QuizItem& item) {
    const XmlElement question(xml, "question", {{"type", "cloze"}});
    {
        const XmlElement title(xml, "name");
        XmlElement(xml, "text").holding(name);
    }
    {
        QString html = item.htmlWith("@@PLUGINFILE@@/section.png");
        for (const QuizItem::Gap& gap : item.gaps)
            html += "<p>" + gap.label + " = " + clozeOf(gap) + " " + gap.unit + "</p>";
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
                          QuizItem::of(document, results, set));
        });
    }
    xml.writeEndDocument();
}

}  // namespace gyradius
