#include "app/report/exports.h"
#include "app/report/latex.h"
#include "core/edits/part_edits.h"
#include "core/results/question.h"
#include "tests/app/window_fixture.h"

#include <QProcess>
#include <QXmlStreamReader>

namespace gyradius::test {
namespace {

constexpr const char* hostile = R"(=1+1 <b>&amp; 100%1 $x_\input{y})";

class Exports : public testing::Test {
protected:
    QString write(const Document& document, const QString& extension, const ReportOptions& options = {}) {
        QString path = folder_.filePath("out." + extension);
        exportFile(path, document, evaluate(document), options);
        return path;
    }
    static Document named() {
        Document document = caseDocument("homework", "unequal-angle");
        document.title = document.author = document.parts[0].name = hostile;
        return document;
    }
    static QString poppler(const QString& tool, const QStringList& arguments) {
        QProcess process;
        process.start(tool, arguments);
        process.waitForFinished();
        return QString::fromUtf8(process.readAllStandardOutput());
    }

private:
    QTemporaryDir folder_;
};

TEST_F(Exports, TheReportIsVectorWithItsFontsAndPaper) {
    const QString path = write(caseDocument("course", "skew-bending"), "pdf", {.paper = QPageSize::Letter});
    EXPECT_EQ(poppler("pdfimages", {"-list", path}).count('\n'), 2) << "only the heading";
    const QStringList fonts = poppler("pdffonts", {path}).trimmed().split('\n').mid(2);
    EXPECT_FALSE(fonts.isEmpty());
    for (const QString& font : fonts) EXPECT_TRUE(font.contains("Identity-H       yes")) << font.toStdString();
    EXPECT_TRUE(poppler("pdfinfo", {path}).contains("612 x 792"));
}

TEST_F(Exports, AProblemSheetGivesNothingAway) {
    const QString text = pdfText(write(caseDocument("homework", "bracket"), "pdf",
                                       {.results = false, .charts = false, .steps = false, .convention = false}));
    EXPECT_TRUE(text.contains("120") && text.contains("Page 1 of 1"));
    EXPECT_FALSE(text.contains("54.79") || text.contains("Mohr"));
}

TEST_F(Exports, ALongTableRepeatsItsHeader) {
    Document document = documentOf(
        R"({"shape": "rectangle", "b": 610, "h": 10}, {"shape": "circle", "r": 2, "at": [7, 5], "hole": true})");
    repeatInRow(document, layOut(document), {2}, 90, {6, 0});
    const QStringList pages =
        pdfText(write(document, "pdf", {.results = false, .charts = false, .convention = false})).split('\f');
    const auto tables = std::ranges::count_if(pages, [](const QString& page) { return page.contains("−12.57 "); });
    EXPECT_GE(tables, 7);
    for (const QString& page : pages)
        EXPECT_TRUE(!page.contains("−12.57 ") || page.contains(" mm ")) << page.toStdString();
}

TEST_F(Exports, UsersTextStaysText) {
    EXPECT_GE(pdfText(write(named(), "pdf")).simplified().count(hostile), 4);
    EXPECT_NE(fileText(write(named(), "csv").toStdString()).find(std::string(",\"'") + hostile + "\","),
              std::string::npos);
    QXmlStreamReader svg(QByteArray::fromStdString(fileText(write(named(), "svg").toStdString())));
    QString title;
    while (!svg.atEnd()) {
        if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"title") title = svg.readElementText();
    }
    EXPECT_FALSE(svg.hasError());
    EXPECT_EQ(title, hostile);
    EXPECT_EQ(latexText(hostile), R"(=1+1 \textless{}b\textgreater{}\&amp; 100\%1 \$x\_\textbackslash{}input\{y\})");
    EXPECT_EQ(fileText(write(named(), "tex").toStdString()).find(R"(\input)"), std::string::npos);
}

TEST_F(Exports, TheLatexHoldsTheWorkingInTheChosenLetters) {
    const QString text = qs(fileText(
        write(caseDocument("homework", "unequal-angle"), "tex", {.display = {.lettersYZ = true}}).toStdString()));
    EXPECT_TRUE(text.contains(
        R"(\bar{I}_{y,\mathrm{1}}=\frac{b_{\mathrm{1}}\,{h_{\mathrm{1}}}^{3}}{12}=\frac{1\cdot {8}^{3}}{12}=42.667\,\mathrm{in}^{4})"));
    EXPECT_TRUE(text.contains(R"(h_{\mathrm{1}}=8\,\mathrm{in})"));
    EXPECT_EQ(text.count('{'), text.count('}'));
}

TEST_F(Exports, TheLatexFitsOnlyItsLongFractionsToTheLine) {
    const QString text =
        qs(fileText(write(example("rolled-angle"), "tex", {.display = {.inLetters = true}}).toStdString()));
    EXPECT_TRUE(text.contains(R"(k_1=\sqrt{\frac{I_1}{A}}=\allowbreak\snug{\sqrt{\frac{\frac{)"));
    EXPECT_EQ(text.count('{'), text.count('}'));
}

TEST_F(Exports, ACentroidQuestionFitsOnePageOfEitherPaper) {
    Document bracket = example("bracket");
    bracket.questions.put(Find{{"centroid"}});
    for (const QPageSize::PageSizeId paper : {QPageSize::A4, QPageSize::Letter}) {
        const QString text = pdfText(write(bracket, "pdf", {.paper = paper}));
        EXPECT_TRUE(text.contains("Page 1 of 1") && text.contains("54.79"));
        EXPECT_FALSE(text.contains("Mohr"));
    }
}

TEST_F(Exports, AProblemSheetStatesTheLoadsAndNoResult) {
    Document beam = example("flitched-beam");
    beam.questions.put(Find{{"stress.max"}});
    const QString text = pdfText(write(beam, "pdf", {.sheet = true}));
    EXPECT_TRUE(text.contains("Find") && text.contains("kN"));
    for (const char* answer : {"97.41", "12.92", "47.5", "N.A."}) EXPECT_FALSE(text.contains(answer)) << answer;
}

TEST_F(Exports, TheDrawingNumbersThePiecesOfASplitPart) {
    const Document tee = documentOf(R"({"shape": "tee", "d": 100, "b": 80, "tf": 20, "tw": 20})");
    const QString svg = qs(fileText(write(tee, "svg", {.overlays = {.partNumbers = true}}).toStdString()));
    EXPECT_TRUE(svg.contains(">1a<") && svg.contains(">1b<"));
    EXPECT_FALSE(svg.contains(">1c<"));
}

TEST_F(Exports, ThePictureShowsTheSection) {
    const QImage image(write(documentOf(R"({"shape": "rectangle", "b": 100, "h": 80})"), "png"));
    EXPECT_EQ(image.pixelColor(image.width() / 3, image.height() / 3), Theme::light().material);
    EXPECT_EQ(image.pixelColor(1, 1), QColor(Qt::white));
}

}  // namespace
}  // namespace gyradius::test
