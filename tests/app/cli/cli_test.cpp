#include "core/files/section/json_text.h"
#include "core/files/section/section_file.h"
#include "tests/app/cli/cli_fixture.h"
#include "tests/app/window_fixture.h"

#include <QDir>
#include <QRegularExpression>

namespace gyradius::test {
namespace {

class Cli : public CliTest {
protected:
    QString bracket(const QString& name = "bracket.section") {
        return save(name, writeSection(caseDocument("homework", "bracket")));
    }
};

TEST_F(Cli, AWrongCallExitsWithTwo) {
    const QString file = bracket();
    for (const QStringList& call : std::vector<QStringList>{{},
                                                            {"prop", file},
                                                            {"props"},
                                                            {"props", file, "--jsn"},
                                                            {"props", file, "--json", "--csv"},
                                                            {"props", file, "--unit", "yd"},
                                                            {"props", file, "--set", "a"},
                                                            {"report", file},
                                                            {"export", file, "-o", "a.doc"},
                                                            {"check", file},
                                                            {"solve", file, "--vary", "a"}}) {
        EXPECT_EQ(run(call), 2) << call.join(' ').toStdString();
        EXPECT_TRUE(out_.isEmpty() && errors_.contains("gyradius-cli props"));
    }
}

TEST_F(Cli, OneBadFileDoesNotStopTheOthers) {
    for (int i = 0; i < 11; ++i) bracket(QString("s%1.section").arg(i));
    save("=bad.section", "{");
    EXPECT_EQ(run({"props", folder_.path(), "--csv"}), 1);
    EXPECT_EQ(out_.count(",mm,13828.3185307"), 11);
    EXPECT_TRUE(errors_.contains("[12/12]") && errors_.contains("=bad.section: Line 1: "));
    EXPECT_EQ(run({"report", bracket(), folder_.filePath("=bad.section"), bracket("bracket.txt"), "-o",
                   folder_.filePath("pdf")}),
              1);
    EXPECT_EQ(QDir(folder_.filePath("pdf")).entryList(QDir::Files), (QStringList{"bracket-2.pdf", "bracket.pdf"}));
}

TEST_F(Cli, AnOutputThatCannotBeWrittenIsNamed) {
    EXPECT_EQ(run({"export", bracket(), "-o", folder_.filePath("missing/out.svg")}), 1);
    EXPECT_TRUE(errors_.contains("out.svg: The file cannot be written"));
    const QString table = save("corners.csv", "0,0\n3,0\n0,2\n");
    EXPECT_EQ(run({"export", table, "-o", table}), 1);
    EXPECT_EQ(fileText(table.toStdString()), "0,0\n3,0\n0,2\n");
}

TEST_F(Cli, ChecksAnAnswer) {
    EXPECT_EQ(run({"check", bracket(), "area=23881", "--json"}), 0);
    const Json found = parseJson(out_.toStdString());
    EXPECT_EQ(found["verdict"], "wrong");
    EXPECT_EQ(found["mistakes"][0]["code"], "hole-added");
}

TEST_F(Cli, ReportsInOtherLanguagesButKeepsItsJson) {
    for (const auto& [code, words] : std::map<QString, QString>{{"de", "Schwerpunkt"}, {"es", "Centroide"}}) {
        EXPECT_EQ(run({"report", bracket(), "-o", folder_.filePath("r.pdf"), "--lang", code}), 0)
            << errors_.toStdString();
        const QString text = pdfText(folder_.filePath("r.pdf"));
        EXPECT_TRUE(text.contains(words) && text.contains("54,79") && !text.contains("Results")) << code.toStdString();
        EXPECT_EQ(run({"props", bracket(), "--json", "--lang", code}), 0);
        EXPECT_TRUE(out_.contains("\"centroid\":{\"x\":54.79"));
    }
}

#ifdef __linux__
TEST_F(Cli, AFolderIncludesNamesThatAreNotUtf8) {
    std::filesystem::copy_file(pathOf(bracket()), pathOf(folder_.path()) / "M\x81ller.SECTION");
    ASSERT_EQ(run({"props", folder_.path(), "--csv"}), 0);
    EXPECT_EQ(out_.count('\n'), 3);
    EXPECT_TRUE(out_.contains("Müller.SECTION"));
    ASSERT_EQ(run({"report", textOfPath(pathOf(folder_.path()) / "M\x81ller.SECTION"), "-o", folder_.filePath("out/")}),
              0);
    EXPECT_TRUE(QFile::exists(folder_.filePath("out/Müller.pdf")));
}
#endif

TEST_F(Cli, CsvForSpreadsheetsFollowsTheLanguageAndThatForScriptsDoesNot) {
    const QString file = save("a.txt", "0 0\n3 0\n0 1\n");
    run({"props", file, "--csv", "--lang", "de"});
    EXPECT_TRUE(out_.startsWith("file,title,unit,area,") && out_.contains(",mm,1.5,"));
    run({"props", file, "--spreadsheet", "--lang", "de"});
    EXPECT_TRUE(out_.startsWith(QChar(0xFEFF) + QString("file;title;unit;area;")) && out_.contains(";mm;1,5;"));
    run({"export", file, "-o", folder_.filePath("a.csv"), "--lang", "de"});
    const std::string text = fileText(folder_.filePath("a.csv").toStdString());
    EXPECT_TRUE(text.starts_with("\xEF\xBB\xBF") && text.find(";area;1,5;") != std::string::npos) << text;
}

TEST_F(Cli, WarnsOfASettingThatMayBeAListAndRefusesBadImportOptions) {
    const QString file = save(
        "a.section", writeSection(documentWith(R"("parameters": {"b": 1}, "parts": [{"shape": "circle", "r": "b"}])")));
    run({"props", file, "--json", "--set", "b=100,120"});
    EXPECT_EQ(parseJson(out_.toStdString())["warnings"].at(0)["code"], "doubtful");
    for (const QStringList& option : {QStringList{"--pick", "1,5,2"}, {"--scale", "0"}, {"--file-unit", "km"}})
        EXPECT_EQ(run(QStringList{"props", file} + option), 2);
}

TEST_F(Cli, OverlapHatchingStaysWithinTheOverlapInAnSvg) {
    const QString file =
        save("a.section",
             writeSection(documentOf(
                 R"({"shape": "rectangle", "b": 100, "h": 100}, {"shape": "circle", "r": 40, "at": [50, 50]})")));
    run({"export", file, "-o", folder_.filePath("a.svg")});
    const QImage image(folder_.filePath("a.svg"));
    Box plate;
    std::vector<Point> hatched;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QColor colour = image.pixelColor(x, y);
            if (colour == Theme::light().material) plate.add(Point{1.0 * x, 1.0 * y});
            if (std::abs(colour.hue() - Theme::light().warning.hue()) < 5 && colour.saturation() > 40)
                hatched.push_back({1.0 * x, 1.0 * y});
        }
    }
    const auto isOutside = [&](Point p) { return distance(p, plate.centre()) > 0.42 * plate.size(); };
    EXPECT_GT(hatched.size(), 500U);
    EXPECT_LT(std::ranges::count_if(hatched, isOutside), 100);
}

TEST_F(Cli, ListsStepsThatAnyoneCanWorkThrough) {
    ASSERT_EQ(run({"steps", bracket(), "--find", "centroid.y", "--json"}), 0);
    const Json steps = parseJson(out_.toStdString())["steps"];
    Scope scope;
    for (const Json& step : steps) {
        const bool given = step.contains("given");
        scope.names[step["name"].get<std::string>()] =
            given ? step["value"].get<double>() : Formula(step["formula"].get<std::string>()).evaluate(scope);
    }
    EXPECT_EQ(steps.back()["key"], "centroid.y");
    EXPECT_NEAR(scope.names[steps.back()["name"].get<std::string>()],
                (384000 - 72000 + 1800 * pi * 80 + 144000 - 1600 * pi * 80) / (13200 + 200 * pi), 1e-10);
    EXPECT_EQ(run({"steps", bracket(), "--find", "centroid.q"}), 1);
    EXPECT_TRUE(errors_.contains("centroid.q"));
}

TEST_F(CliTest, LettersComeInTheUnitOfTheValuesBesideThem) {
    const QString file =
        save("plate.section", R"({"format": "gyradius-section", "version": 1, "parameters": {"b": 30, "h": 50},
        "parts": [{"shape": "rectangle", "b": "b", "h": "h"}]})");
    ASSERT_EQ(run({"props", file, "--letters", "--unit", "cm"}), 0);
    EXPECT_TRUE(out_.contains(QRegularExpression(R"(area +15 +cm² +b\*h/100\n)"))) << out_.toStdString();
    EXPECT_TRUE(out_.contains(QRegularExpression(R"(centroidal.ix +31.25 +cm⁴ +b\*h\^3/120000\n)")));
    ASSERT_EQ(run({"props", file, "--letters", "--unit", "in"}), 0);
    EXPECT_TRUE(out_.contains(QRegularExpression(R"(centroid.x .* in +5\*b/254\n)"))) << out_.toStdString();
}

}  // namespace
}  // namespace gyradius::test
