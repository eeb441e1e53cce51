// The verbs `problems` and `mark`, on a rectangle b wide and 30 high whose base lies 20 above the x axis.

#include "core/files/section/json_text.h"
#include "tests/app/cli/cli_fixture.h"
#include "tests/app/window_fixture.h"

#include <QFile>
#include <QRegularExpression>
#include <set>
#include <zip.h>

namespace gyradius::test {
namespace {

class ProblemVerbs : public CliTest {
protected:
    static double areaFor(double b) { return 30 * b; }
    static double ownMomentFor(double b) { return b * 30 * 30 * 30 / 12; }
    static double momentFor(double b) { return ownMomentFor(b) + areaFor(b) * 35 * 35; }

    /// Returns the path of what `problems` wrote.
    QString written(const QString& name, const QStringList& options) {
        EXPECT_EQ(run(QStringList{"problems", task_, "-o", folder_.filePath(name)} + options), 0)
            << errors_.toStdString();
        return folder_.filePath(name);
    }

    static QString textIn(const QString& path) { return qs(fileText(path.toStdString())); }

    static QList<QStringList> cellsOf(const QString& table) {
        QList<QStringList> rows;
        for (const QString& line : table.split('\n', Qt::SkipEmptyParts)) rows += line.split(',');
        return rows;
    }

    /// The b of each of the first variants, from the key.
    std::vector<double> widths(int count, const QStringList& options = {}) {
        std::vector<double> found;
        const QString key = textIn(written("widths.csv", QStringList{"--count", QString::number(count)} + options));
        for (const QStringList& row : cellsOf(key).mid(1)) found.push_back(row.value(1).toDouble());
        return found;
    }

    /// Whether the first group of some match is that number.
    static bool hasNumber(const QString& text, const QString& pattern, double number) {
        for (auto matches = QRegularExpression(pattern).globalMatch(text); matches.hasNext();) {
            if (std::abs(matches.next().captured(1).toDouble() - number) < 1e-6 * number) return true;
        }
        return false;
    }

    QString answers(const QStringList& lines) { return save("answers.csv", lines.join('\n').toStdString()); }
    static QString typed(double number) { return QString::number(number, 'g', 12); }

    std::vector<Json> printedObjects() const {
        std::vector<Json> objects;
        for (const QString& line : out_.split('\n', Qt::SkipEmptyParts))
            objects.push_back(parseJson(line.toStdString()));
        return objects;
    }

    const QString task_ = save("task.section", R"({"format": "gyradius-section", "version": 1, "parameters": {"b": 50},
        "parts": [{"shape": "rectangle", "b": "b", "h": 30, "at": [0, 20]}], "find": ["area", "origin.ix"],
        "problem": {"statement": "Find them both.", "vary": {"b": {"from": 41, "to": 99, "step": 2}}}})");
    const QString roster_ = save("class.csv", "name\nAnn Roe\nJosé Núñez\nBo Li\n");
};

TEST_F(ProblemVerbs, TheKeyHasDistinctVariantsAndTheirResults) {
    const QList<QStringList> key = cellsOf(textIn(written("key.csv", {"--count", "5"})));
    ASSERT_EQ(key.size(), 6);
    EXPECT_EQ(key[0], (QStringList{"variant", "b", "area", "origin.ix"}));
    std::set<int> seen;
    for (int number = 1; number <= 5; ++number) {
        const int b = key[number].value(1).toInt();
        EXPECT_EQ(key[number][0].toInt(), number);
        EXPECT_TRUE(b >= 41 && b <= 99 && b % 2 == 1 && seen.insert(b).second) << b;
        EXPECT_NEAR(key[number].value(2).toDouble(), areaFor(b), 1e-6);
        EXPECT_NEAR(key[number].value(3).toDouble(), momentFor(b), 1e-3);
    }
}

TEST_F(ProblemVerbs, AVariantDependsOnTheSeedAndNotOnTheCount) {
    std::vector<double> six = widths(6, {"--seed", "7"});
    EXPECT_NE(six, widths(6, {"--seed", "8"}));
    six.resize(3);
    EXPECT_EQ(six, widths(3, {"--seed", "7"}));
}

TEST_F(ProblemVerbs, ARosterGivesEachNameItsVariant) {
    const std::vector<double> b = widths(3);
    const QList<QStringList> key = cellsOf(textIn(written("key.csv", {"--roster", roster_})));
    ASSERT_EQ(key.size(), 4);
    EXPECT_EQ(key[2].mid(0, 4), (QStringList{"2", "José Núñez", typed(b.at(1)), typed(areaFor(b.at(1)))}));
    const QStringList pages = pdfText(written("sheets.pdf", {"--roster", roster_})).split('\f', Qt::SkipEmptyParts);
    ASSERT_EQ(pages.size(), 3);
    EXPECT_TRUE(pages[0].contains("Ann Roe") && pages[1].contains("José Núñez") && pages[2].contains("Bo Li"));
}

TEST_F(ProblemVerbs, OnlyTheSolutionsGiveTheAnswers) {
    const QString sheets = pdfText(written("sheets.pdf", {"--count", "2"}));
    const QString solutions = pdfText(written("solutions.pdf", {"--count", "2", "--solutions"}));
    EXPECT_EQ(sheets.count("Find them both."), 2);
    for (const double b : widths(2)) {
        EXPECT_TRUE(sheets.contains(typed(b)));
        EXPECT_FALSE(sheets.contains(typed(areaFor(b))));
        EXPECT_TRUE(solutions.contains(typed(areaFor(b))));
    }
}

TEST_F(ProblemVerbs, TheMoodleBankHoldsEachRightAnswer) {
    const QString bank = textIn(written("bank.xml", {"--count", "2"}));
    EXPECT_EQ(bank.count("{1:NUMERICAL:"), 4);
    for (const double b : widths(2)) {
        for (const double right : {areaFor(b), momentFor(b)})
            EXPECT_TRUE(hasNumber(bank, R"([:~]=([\d.]+):)", right)) << right;
    }
}

TEST_F(ProblemVerbs, TheCanvasPackageTakesOnePerCentEitherWay) {
    zip_t* archive = zip_open(written("quiz.zip", {"--count", "2"}).toUtf8().constData(), ZIP_CHECKCONS, nullptr);
    ASSERT_NE(archive, nullptr);
    QString xml;
    zip_stat_t entry;
    for (zip_uint64_t i = 0; zip_stat_index(archive, i, 0, &entry) == 0; ++i) {
        if (!QString(entry.name).endsWith(".xml")) continue;
        QByteArray bytes(static_cast<qsizetype>(entry.size), 0);
        zip_file_t* file = zip_fopen_index(archive, i, 0);
        zip_fread(file, bytes.data(), entry.size);
        zip_fclose(file);
        xml += QString::fromUtf8(bytes);
    }
    zip_discard(archive);
    EXPECT_EQ(xml.count("<vargte"), 4);
    for (const double b : widths(2)) {
        for (const double right : {areaFor(b), momentFor(b)}) {
            EXPECT_TRUE(hasNumber(xml, R"(<vargte[^>]*>([\d.]+)<)", 0.99 * right)) << right;
            EXPECT_TRUE(hasNumber(xml, R"(<varlte[^>]*>([\d.]+)<)", 1.01 * right)) << right;
        }
    }
}

TEST_F(ProblemVerbs, AWrongCallExitsWithTwoAndNamesTheCause) {
    const QString key = folder_.filePath("key.csv");
    for (const auto& [call, cause] : std::vector<std::pair<QStringList, QString>>{
             {{"problems", task_, "--count", "2"}, "-o"},
             {{"problems", task_, "-o", key}, "--count or --roster"},
             {{"problems", task_, "-o", key, "--count", "2", "--roster", roster_}, "--count or --roster"},
             {{"problems", task_, "-o", key, "--count", "0"}, "--count"},
             {{"problems", task_, "-o", key, "--count", "2.5"}, "--count"},
             {{"problems", task_, "-o", key, "--count", "2", "--seed", "-1"}, "--seed"},
             {{"problems", task_, "-o", key, "--count", "2", "--json"}, "--json"},
             {{"problems", task_, "-o", key + ".doc", "--count", "2"}, "doc"},
             {{"problems", task_, task_, "-o", key, "--count", "2"}, "one file"},
             {{"mark", task_}, "table of answers"},
             {{"mark", task_, roster_, "--json", "--csv"}, "not both"},
             {{"mark", task_, roster_, "--count", "2"}, "--count"}}) {
        EXPECT_EQ(run(call), 2) << call.join(' ').toStdString();
        EXPECT_TRUE(errors_.section('\n', 0, 0).contains(cause)) << errors_.toStdString();
    }
    EXPECT_FALSE(QFile::exists(key));
}

TEST_F(ProblemVerbs, ARefusalExitsWithOneAndWritesNothing) {
    const QString key = folder_.filePath("key.csv");
    EXPECT_EQ(run({"problems", task_, "-o", key, "--count", "31"}), 1);
    EXPECT_TRUE(errors_.remove(task_).contains("30")) << "41, 43, … 99 are 30 widths";
    EXPECT_EQ(run({"problems", task_, "-o", key, "--roster", folder_.filePath("absent.csv")}), 1);
    EXPECT_TRUE(errors_.contains("absent.csv: "));
    EXPECT_FALSE(QFile::exists(key));
    EXPECT_EQ(run({"problems", task_, "-o", roster_, "--roster", roster_}), 1);
    EXPECT_TRUE(textIn(roster_).startsWith("name\nAnn Roe"));
    EXPECT_EQ(run({"mark", task_, answers({"who,what", "1,2"})}), 1);
    EXPECT_TRUE(errors_.contains("answers.csv: ") && out_.isEmpty());
}

TEST_F(ProblemVerbs, MarksEachRowAgainstItsOwnVariantAsJson) {
    const std::vector<double> b = widths(3, {"--seed", "7"});
    const QString table = answers(
        {"variant,area,origin.ix (cm^4)", "2," + typed(areaFor(b.at(1))) + "," + typed(momentFor(b.at(1)) / 1e4),
         "1," + typed(areaFor(b.at(0))) + "," + typed(ownMomentFor(b.at(0)) / 1e4), "3,,lots", "31,1,1"});
    ASSERT_EQ(run({"mark", task_, table, "--seed", "7", "--json"}), 0) << errors_.toStdString();
    std::vector<Json> rows = printedObjects();
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_EQ(rows[0]["variant"], 2);
    EXPECT_EQ(rows[0]["score"], 2);
    EXPECT_EQ(rows[1]["score"], 1);
    Json& slipped = rows[1]["answers"]["origin.ix"];
    EXPECT_EQ(slipped["verdict"], "wrong");
    EXPECT_NEAR(slipped["exact"].get<double>(), momentFor(b[0]), 1e-6);
    EXPECT_EQ(slipped["mistakes"][0]["code"], "transfer-omitted");
    EXPECT_EQ(rows[2]["score"], 0);
    EXPECT_EQ(rows[2]["answers"]["area"]["verdict"], "blank");
    EXPECT_EQ(rows[2]["answers"]["origin.ix"]["verdict"], "unreadable");
    EXPECT_TRUE(rows[3]["variant"].is_null() && rows[3].contains("error"));
}

TEST_F(ProblemVerbs, MarksByNameWithARosterAsCsvAndAsText) {
    const std::vector<double> b = widths(3);
    const QString table =
        answers({"name,area,origin.ix",
                 "NUNEZ Jose," + typed(1.009 * areaFor(b.at(1))) + "," + typed(1.011 * momentFor(b[1])), "Cy Poe,1,1"});
    ASSERT_EQ(run({"mark", task_, table, "--roster", roster_, "--csv"}), 0) << errors_.toStdString();
    const QList<QStringList> rows = cellsOf(out_);
    ASSERT_EQ(rows.size(), 3);
    const auto cell = [&](int row, const char* heading) { return rows[row].value(rows[0].indexOf(heading)); };
    EXPECT_EQ(cell(1, "variant"), "2");
    EXPECT_EQ(cell(1, "score"), "1");
    EXPECT_EQ(cell(1, "area.verdict"), "correct");
    EXPECT_EQ(cell(1, "origin.ix.verdict"), "wrong");
    EXPECT_NEAR(cell(1, "origin.ix.exact").toDouble(), momentFor(b[1]), 1e-3);
    EXPECT_TRUE(cell(2, "score").isEmpty() && cell(2, "error").contains("Cy Poe"));

    ASSERT_EQ(run({"mark", task_, table, "--roster", roster_}), 0);
    EXPECT_TRUE(out_.startsWith("Variant 2  NUNEZ Jose  1/2\n  origin.ix: wrong")) << out_.toStdString();
    ASSERT_EQ(run({"mark", task_, table, "--json"}), 0);
    EXPECT_TRUE(printedObjects().at(0)["variant"].is_null()) << "a name alone says nothing without the roster";
}

}  // namespace
}  // namespace gyradius::test
