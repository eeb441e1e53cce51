#include "app/problems/quiz.h"

#include "app/problems/zip.h"

#include <QCryptographicHash>

namespace gyradius {
namespace {

QString pictureName(std::size_t number) {
    return QString("images/section-%1.png").arg(number);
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

void writeFields(QXmlStreamWriter& xml, std::initializer_list<std::pair<const char*, const char*>> fields) {
    const XmlElement metadata(xml, "qtimetadata");
    for (const auto& [label, entry] : fields) {
        const XmlElement field(xml, "qtimetadatafield");
        XmlElement(xml, "fieldlabel").holding(label);
        XmlElement(xml, "fieldentry").holding(entry);
    }
}

/// Canvas keeps four decimals, so a small answer is asked for in a smaller unit.
QuizItem::Gap inLargeEnoughUnit(QuizItem::Gap gap) {
    const double size = std::abs(gap.right[0].middle);
    if (size == 0 || size >= 0.01) return gap;
    const int exponent = 3 * static_cast<int>(std::floor(std::log10(size) / 3));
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

void writeItem(QXmlStreamWriter& xml, const QString& ident, std::size_t number, const QuizItem& item,
               const QuizItem::Gap& gap) {
    const XmlElement element(xml, "item", {{"ident", ident}, {"title", Tr::tr("Variant %1").arg(number)}});
    {
        const XmlElement metadata(xml, "itemmetadata");
        writeFields(xml, {{"question_type", "numerical_question"}, {"points_possible", "1"}});
    }
    {
        const XmlElement presentation(xml, "presentation");
        writeMaterial(xml, item.htmlWith("%24IMS-CC-FILEBASE%24/" + pictureName(number)) + "<p>" + gap.label +
                               (gap.unit.isEmpty() ? "" : " (" + gap.unit + ")") + "</p>");
        const XmlElement response(xml, "response_str", {{"ident", "response1"}, {"rcardinality", "Single"}});
        const XmlElement blank(xml, "render_fib", {{"fibtype", "Decimal"}});
        XmlElement(xml, "response_label", {{"ident", "answer1"}}).holding({});
    }
    writeProcessing(xml, gap);
    QString slips = "<p>" + htmlText(Tr::tr("Is your answer one of these?")) + "</p><ul>";
    for (const QuizItem::WrongAnswer& slip : gap.slips)
        slips += "<li>" + formatNumber(slip.range.middle, 4) + ": " + slip.feedback + "</li>";
    for (const auto& [name, html] :
         {std::pair("general_fb", item.solution), {"general_incorrect_fb", gap.slips.empty() ? "" : slips + "</ul>"}}) {
        const XmlElement feedback(xml, "itemfeedback", {{"ident", name}});
        const XmlElement flow(xml, "flow_mat");
        writeMaterial(xml, html);
    }
}

/// A group for each result, from which one variant is drawn.
void writeQuiz(QXmlStreamWriter& xml, const QString& ident, const QString& title, const std::vector<QuizItem>& items) {
    const XmlElement root(xml, "questestinterop", {{"xmlns", "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}});
    const XmlElement assessment(xml, "assessment", {{"ident", ident}, {"title", title}});
    writeFields(xml, {{"cc_maxattempts", "1"}});
    const XmlElement section(xml, "section", {{"ident", "root_section"}});
    for (std::size_t k = 0; k < items[0].gaps.size(); ++k) {
        const QString group = ident + QString("_%1").arg(k + 1);
        const XmlElement inner(xml, "section", {{"ident", group}, {"title", QString::number(k + 1)}});
        {
            const XmlElement ordering(xml, "selection_ordering");
            const XmlElement selection(xml, "selection");
            XmlElement(xml, "selection_number").holding("1");
            const XmlElement extension(xml, "selection_extension");
            XmlElement(xml, "points_per_item").holding("1");
        }
        for (std::size_t i = 0; i < items.size(); ++i)
            writeItem(xml, group + QString("_%1").arg(i + 1), i + 1, items[i], inLargeEnoughUnit(items[i].gaps[k]));
    }
}

void writeManifest(QXmlStreamWriter& xml, const QString& ident, std::size_t count) {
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
    for (std::size_t number = 1; number <= count; ++number)
        resource(QString("_picture_%1").arg(number), "webcontent", pictureName(number));
}

}  // namespace

QByteArray canvasPackage(const ProblemSet& set) {
    std::vector<QuizItem> items;
    std::vector<std::pair<QString, QByteArray>> files;
    // Canvas replaces a quiz that has the same identifier.
    QCryptographicHash hash(QCryptographicHash::Sha1);
    set.forEach([&](std::size_t number, const Document& document, const Results& results) {
        const QuizItem& item = items.emplace_back(QuizItem::of(document, results, set));
        files.emplace_back(pictureName(number), item.picture);
        hash.addData(item.solution.toUtf8());
    });
    const QString ident = "gyradius_" + hash.result().toHex().left(24);
    files.emplace_back("imsmanifest.xml",
                       xmlOf([&](QXmlStreamWriter& xml) { writeManifest(xml, ident, items.size()); }));
    files.emplace_back(ident + "/" + ident + ".xml",
                       xmlOf([&](QXmlStreamWriter& xml) { writeQuiz(xml, ident, set.title(), items); }));
    files.emplace_back(ident + "/assessment_meta.xml", xmlOf([&](QXmlStreamWriter& xml) {
                           const XmlElement quiz(
                               xml, "quiz",
                               {{"identifier", ident}, {"xmlns", "http://canvas.instructure.com/xsd/cccv1p0"}});
                           XmlElement(xml, "title").holding(set.title());
                           XmlElement(xml, "quiz_type").holding("assignment");
                           XmlElement(xml, "points_possible").holding(QString::number(items[0].gaps.size()));
                       }));
    return zipOf(files);
}

}  // namespace gyradius
