#include "app/problems/quiz.h"

#include <QIODevice>

namespace gyradius {
namespace {

/// The first match wins, so the right answer stands first.
QString clozeOf(const QuizItem::Gap& gap) {
    const auto choice = [](const char* credit, const Standard::Range& range, const QString& feedback) {
        return credit + quizNumber(range.middle) + ":" + quizNumber(range.margin) + "#" + moodleFeedback(feedback);
    };
    QStringList choices;
    for (const Standard::Range& range : gap.right) choices += choice("=", range, htmlText(Tr::tr("Correct")));
    for (const QuizItem::WrongAnswer& slip : gap.slips) choices += choice("%0%", slip.range, slip.feedback);
    const QString cloze = "{1:NUMERICAL:" + choices.join('~');
    return cloze + "~*#" + moodleFeedback(htmlText(Tr::tr("None of the usual slips gives that number."))) + "}";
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
        html += "<p>" + htmlText(Tr::tr("Type only the number, with any power of ten as in 19.36e6.")) + "</p>";
        const XmlElement text(xml, "questiontext", {{"format", "html"}});
        XmlElement(xml, "text").holding(html);
        XmlElement(xml, "file", {{"name", "section.png"}, {"path", "/"}, {"encoding", "base64"}})
            .holding(item.picture.toBase64());
    }
    const XmlElement feedback(xml, "generalfeedback", {{"format", "html"}});
    XmlElement(xml, "text").holding(item.solutions[0]);
}

}  // namespace

/// htmlText() has made entities of the other signs that a gap reads. Moodle decodes entities once as it imports a gap.
QString moodleFeedback(QString html) {
    return html.replace('&', "&amp;").replace('#', "\\#");
}

void writeMoodleBank(QIODevice& file, const ProblemSet& set) {
    QXmlStreamWriter xml(&file);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    const auto plain = [](QString title) { return title.replace('<', "‹").replace('>', "›"); };
    // A single slash would start a subcategory.
    const auto level = [&](const QString& title) { return plain(title).replace("/", "//"); };
    const qsizetype digits = QString::number(set.assignment.students.size()).size();
    {
        const XmlElement quiz(xml, "quiz");
        forEachQuizItem(set, [&](std::size_t problem, std::size_t number, const QuizItem& item) {
            if (number == 1) {
                const XmlElement question(xml, "question", {{"type", "category"}});
                const XmlElement category(xml, "category");
                XmlElement(xml, "text")
                    .holding("top/" + level(set.title()) +
                             (set.assignment.isSingle ? "" : "/" + level(set.titleOf(problem))));
            }
            writeQuestion(xml, plain(set.titleOf(problem)) + " " + QString::number(number).rightJustified(digits, '0'),
                          item);
        });
    }
    xml.writeEndDocument();
}

}  // namespace gyradius
