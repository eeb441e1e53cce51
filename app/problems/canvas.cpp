#include "app/problems/quiz.h"

#include "app/problems/zip.h"

#include <QCryptographicHash>

namespace gyradius {
namespace {

/// Canvas saves no longer comment.
constexpr qsizetype longestComment = 5120;

struct CanvasItem {
    std::size_t problem = 0;
    std::size_t variant = 0;
    QuizItem content{};
};

/// Canvas keeps a course's pictures in one folder, so the name must differ from every other quiz's.
QString pictureName(const QString& quiz, const CanvasItem& item) {
    return QString("images/%1-%2-%3.png").arg(quiz).arg(item.problem + 1).arg(item.variant);
}

QString ownFigureNote() {
    return "<p>" +
           htmlText(
               Tr::tr("Each question has its own figure, and its sizes differ from those of the other questions.")) +
           "</p>";
}

QByteArray xmlOf(const std::function<void(QXmlStreamWriter&)>& write) {
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(1);
    xml.writeStartDocument();
    write(xml);
    xml.writeEndDocument();
    return bytes;
}

void writeMaterial(QXmlStreamWriter& xml, const QString& html) {
    const XmlElement material(xml, "material");
    XmlElement(xml, "mattext", {{"texttype", "text/html"}}).holding(html);
}

void writeFields(QXmlStreamWriter& xml, std::initializer_list<std::pair<const char*, QString>> fields) {
    const XmlElement metadata(xml, "qtimetadata");
    for (const auto& [label, entry] : fields) {
        const XmlElement field(xml, "qtimetadatafield");
        XmlElement(xml, "fieldlabel").holding(label);
        XmlElement(xml, "fieldentry").holding(entry);
    }
}

/// Canvas rounds what is typed to four decimals, so a narrow range is asked for in a smaller unit.
QuizItem::Gap inLargeEnoughUnit(QuizItem::Gap gap) {
    constexpr double leastMargin = 0.005;  // The range then holds a hundred numbers.
    const auto [middle, margin] = gap.right[0];
    // Zero can be typed in any unit.
    if (margin >= leastMargin || margin <= 0 || std::abs(middle) <= margin) return gap;
    const int exponent = 3 * static_cast<int>(std::floor(std::log10(margin / leastMargin) / 3));
    const auto enlarge = [factor = std::pow(10.0, -exponent)](Standard::Range& range) {
        range = {range.middle * factor, range.margin * factor};
    };
    std::ranges::for_each(gap.right, enlarge);
    for (QuizItem::WrongAnswer& slip : gap.slips) enlarge(slip.range);
    gap.unit.prepend("10" + superscript(exponent) + " ");
    return gap;
}

/// Canvas takes every listed range for right, so the slips stand in the one comment for wrong answers.
void writeProcessing(QXmlStreamWriter& xml, const QuizItem::Gap& gap) {
    const auto feedback = [&](const char* name) {
        XmlElement(xml, "displayfeedback", {{"feedbacktype", "Response"}, {"linkrefid", name}}).holding({});
    };
    const auto otherwise = [&](const char* name) {
        const XmlElement condition(xml, "respcondition", {{"continue", "Yes"}});
        {
            const XmlElement variable(xml, "conditionvar");
            xml.writeEmptyElement("other");
        }
        feedback(name);
    };
    const XmlElement processing(xml, "resprocessing");
    {
        const XmlElement outcomes(xml, "outcomes");
        XmlElement(xml, "decvar",
                   {{"maxvalue", "100"}, {"minvalue", "0"}, {"varname", "SCORE"}, {"vartype", "Decimal"}})
            .holding({});
    }
    otherwise("general_fb");
    for (const Standard::Range& range : gap.right) {
        const auto compare = [&](const char* test, double value) {
            XmlElement(xml, test, {{"respident", "response1"}}).holding(quizNumber(value));
        };
        const XmlElement condition(xml, "respcondition", {{"continue", "No"}});
        {
            const XmlElement variable(xml, "conditionvar");
            const XmlElement either(xml, "or");
            compare("varequal", range.middle);
            const XmlElement both(xml, "and");
            compare("vargte", range.middle - range.margin);
            compare("varlte", range.middle + range.margin);
        }
        XmlElement(xml, "setvar", {{"action", "Set"}, {"varname", "SCORE"}}).holding("100");
    }
    otherwise("general_incorrect_fb");
}

QString slipsComment(const QuizItem::Gap& gap) {
    const QString start = "<p>" + htmlText(Tr::tr("Is your answer one of these?")) + "</p><ul>";
    const QString end = "</ul>";
    QString list;
    for (const QuizItem::WrongAnswer& slip : gap.slips) {
        const QString entry = "<li>" + formatNumber(slip.range.middle, 4) + ": " + slip.feedback + "</li>";
        if ((start + list + entry + end).toUtf8().size() <= longestComment) list += entry;
    }
    return list.isEmpty() ? list : start + list + end;
}

QString solutionComment(const QuizItem& item) {
    const auto fits = std::ranges::find_if(item.solutions,
                                           [](const QString& html) { return html.toUtf8().size() <= longestComment; });
    return fits == item.solutions.end() ? QString() : *fits;
}

void writeItem(QXmlStreamWriter& xml, const QString& ident, const QString& picture, const CanvasItem& entry,
               std::size_t k, const QString& points) {
    const QuizItem& item = entry.content;
    const QuizItem::Gap gap = inLargeEnoughUnit(item.gaps[k]);
    const XmlElement element(xml, "item", {{"ident", ident}, {"title", Tr::tr("Variant %1").arg(entry.variant)}});
    {
        const XmlElement metadata(xml, "itemmetadata");
        writeFields(xml, {{"question_type", "numerical_question"}, {"points_possible", points}});
    }
    {
        const XmlElement presentation(xml, "presentation");
        writeMaterial(xml, ownFigureNote() + item.htmlWith("%24IMS-CC-FILEBASE%24/" + picture) + "<p>" + gap.label +
                               (gap.unit.isEmpty() ? "" : " (" + gap.unit + ")") + "</p>");
        const XmlElement response(xml, "response_str", {{"ident", "response1"}, {"rcardinality", "Single"}});
        const XmlElement blank(xml, "render_fib", {{"fibtype", "Decimal"}});
        XmlElement(xml, "response_label", {{"ident", "answer1"}}).holding({});
    }
    writeProcessing(xml, gap);
    for (const auto& [name, html] :
         {std::pair("general_fb", solutionComment(item)), {"general_incorrect_fb", slipsComment(gap)}}) {
        const XmlElement feedback(xml, "itemfeedback", {{"ident", name}});
        const XmlElement flow(xml, "flow_mat");
        writeMaterial(xml, html);
    }
}

/// A group for each result, from which one variant is drawn.
void writeQuiz(QXmlStreamWriter& xml, const QString& ident, const ProblemSet& set,
               const std::vector<CanvasItem>& items) {
    const XmlElement root(xml, "questestinterop", {{"xmlns", "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}});
    const XmlElement assessment(xml, "assessment", {{"ident", ident}, {"title", set.title()}});
    writeFields(xml, {{"cc_maxattempts", "1"}});
    const XmlElement section(xml, "section", {{"ident", "root_section"}});
    const std::vector<Question> questions = set.assignment.questions();
    for (std::size_t q = 0, k = 0; q < questions.size(); ++q) {
        k = q > 0 && questions[q - 1].problem == questions[q].problem ? k + 1 : 0;
        const QString group = ident + QString("_%1").arg(q + 1);
        const QString points = quizNumber(questions[q].points);
        const XmlElement inner(xml, "section", {{"ident", group}, {"title", QString::number(q + 1)}});
        {
            const XmlElement ordering(xml, "selection_ordering");
            const XmlElement selection(xml, "selection");
            XmlElement(xml, "selection_number").holding("1");
            const XmlElement extension(xml, "selection_extension");
            XmlElement(xml, "points_per_item").holding(points);
        }
        for (const CanvasItem& item : items) {
            if (item.problem == questions[q].problem)
                writeItem(xml, group + QString("_%1").arg(item.variant), pictureName(ident, item), item, k, points);
        }
    }
}

void writeManifest(QXmlStreamWriter& xml, const QString& ident, const std::vector<CanvasItem>& items) {
    const auto file = [&](const QString& path) { XmlElement(xml, "file", {{"href", path}}).holding({}); };
    const XmlElement manifest(
        xml, "manifest",
        {{"identifier", ident + "_manifest"}, {"xmlns", "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"}});
    {
        const XmlElement metadata(xml, "metadata");
        XmlElement(xml, "schema").holding("IMS Content");
        XmlElement(xml, "schemaversion").holding("1.1.3");
    }
    xml.writeEmptyElement("organizations");
    const XmlElement resources(xml, "resources");
    {
        const XmlElement quiz(xml, "resource", {{"identifier", ident}, {"type", "imsqti_xmlv1p2"}});
        file(ident + "/" + ident + ".xml");
        XmlElement(xml, "dependency", {{"identifierref", ident + "_meta"}}).holding({});
    }
    const auto resource = [&](const QString& name, const char* type, const QString& path) {
        const XmlElement element(xml, "resource", {{"identifier", ident + name}, {"type", type}, {"href", path}});
        file(path);
    };
    resource("_meta", "associatedcontent/imscc_xmlv1p1/learning-application-resource", ident + "/assessment_meta.xml");
    for (std::size_t i = 0; i < items.size(); ++i)
        resource(QString("_picture_%1").arg(i + 1), "webcontent", pictureName(ident, items[i]));
}

}  // namespace

QByteArray canvasPackage(const ProblemSet& set) {
    std::vector<CanvasItem> items;
    // Canvas replaces a quiz that has the same identifier, so that follows from all that the quiz says and shows.
    QCryptographicHash hash(QCryptographicHash::Sha1);
    forEachQuizItem(set, [&](std::size_t problem, std::size_t variant, QuizItem item) {
        hash.addData(item.picture);
        items.push_back({problem, variant, std::move(item)});
    });
    hash.addData(xmlOf([&](QXmlStreamWriter& xml) { writeQuiz(xml, {}, set, items); }));
    const QString ident = "gyradius_" + hash.result().toHex().left(24);
    std::vector<std::pair<QString, QByteArray>> files;
    for (const CanvasItem& item : items) files.emplace_back(pictureName(ident, item), item.content.picture);
    files.emplace_back("imsmanifest.xml", xmlOf([&](QXmlStreamWriter& xml) { writeManifest(xml, ident, items); }));
    files.emplace_back(ident + "/" + ident + ".xml",
                       xmlOf([&](QXmlStreamWriter& xml) { writeQuiz(xml, ident, set, items); }));
    files.emplace_back(ident + "/assessment_meta.xml", xmlOf([&](QXmlStreamWriter& xml) {
                           const XmlElement quiz(
                               xml, "quiz",
                               {{"identifier", ident}, {"xmlns", "http://canvas.instructure.com/xsd/cccv1p0"}});
                           XmlElement(xml, "title").holding(set.title());
                           XmlElement(xml, "description").holding(ownFigureNote());
                           XmlElement(xml, "quiz_type").holding("assignment");
                           XmlElement(xml, "points_possible").holding(quizNumber(set.assignment.points()));
                       }));
    return zipOf(files);
}

}  // namespace gyradius
