#include "app/problems/problem_set.h"
#include "app/report/exports.h"
#include "core/files/section/section_file.h"
#include "tests/app/window_fixture.h"

#include "app/problems/quiz.h"
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTest>
#include <QXmlStreamReader>
#include <gtest/gtest.h>
#include <zip.h>

namespace gyradius::test {
namespace {

/// An element of an XML file, read without any of the writer's code.
struct Tag {
    QString name{};
    QString text{};
    QXmlStreamAttributes attributes{};
    std::vector<Tag> children{};

    static Tag read(const QByteArray& bytes) {
        std::vector<Tag> open(1);
        QXmlStreamReader xml(bytes);
        while (!xml.atEnd()) {
            xml.readNext();
            if (xml.isStartElement()) open.push_back({xml.name().toString(), {}, xml.attributes()});
            if (xml.isCharacters()) open.back().text += xml.text();
            if (!xml.isEndElement()) continue;
            open[open.size() - 2].children.push_back(open.back());
            open.pop_back();
        }
        EXPECT_FALSE(xml.hasError());
        return open[0];
    }

    std::vector<Tag> all(const QString& wanted) const {
        std::vector<Tag> found;
        for (const Tag& child : children) {
            if (child.name == wanted) found.push_back(child);
            std::ranges::copy(child.all(wanted), std::back_inserter(found));
        }
        return found;
    }
};

/// The feedback of the first alternative that takes the number, after "=" if that is the right one.
QString moodleMarks(const QString& gap, double answer) {
    for (const QString& alternative : gap.split('~')) {
        const auto match = QRegularExpression(R"(^(=|%0%)([-\d.]+):([\d.]+)#(.*)$)").match(alternative);
        if (match.hasMatch() && std::abs(answer - match.captured(2).toDouble()) <= match.captured(3).toDouble())
            return (match.captured(1) == "=" ? "=" : "") + match.captured(4);
    }
    return {};
}

QHash<QString, QByteArray> unzipped(const QString& path) {
    QHash<QString, QByteArray> files;
    zip_t* archive = zip_open(path.toUtf8().constData(), ZIP_CHECKCONS, nullptr);
    zip_stat_t stat;
    for (zip_uint64_t i = 0; archive != nullptr && zip_stat_index(archive, i, 0, &stat) == 0; ++i) {
        QByteArray& bytes = files[stat.name] = QByteArray(static_cast<qsizetype>(stat.size), 0);
        zip_file_t* file = zip_fopen_index(archive, i, 0);
        zip_fread(file, bytes.data(), stat.size);
        zip_fclose(file);
    }
    zip_discard(archive);
    return files;
}

class ProblemSets : public WindowTest {
protected:
    QString write(const QString& name, const std::vector<std::string>& roster = {}) {
        writeProblemSet(pathTo(name), {Assignment::single(variants_, 2, roster)});
        return pathTo(name);
    }

    void take(const std::string& members) { variants_ = Variants(documentWith(members), 1); }
    Tag canvasQuiz() {
        const QHash<QString, QByteArray> files = unzipped(write("quiz.zip"));
        return Tag::read(
            files[Tag::read(files["imsmanifest.xml"]).all("file").at(0).attributes.value("href").toString()]);
    }

    /// Of a rectangle 30 high, whose base lies 20 above the axis.
    double widthOf(std::size_t number) const { return variants_[number][0].value.number(); }
    double rightFor(std::size_t number) const { return widthOf(number) * (27000 / 12.0 + 30 * 35 * 35); }
    double withoutTransferFor(std::size_t number) const { return widthOf(number) * 27000 / 12; }

    Variants variants_{documentWith(R"("title": "a/b <i>", "parameters": {"b": 50}, "find": ["origin.ix"],
        "parts": [{"name": "}#~", "shape": "rectangle", "b": "b", "h": 30, "at": [0, 20]}],
        "problem": {"statement": "<b>Bold</b> {1:SA:=x} \u0001 @@PLUGINFILE@@", "vary": {"b": [40, 60, 80]}})"),
                       1};
};

TEST_F(ProblemSets, MoodleMarksTheRightAnswerAndNamesTheSlip) {
    const std::vector<Tag> questions =
        Tag::read(QByteArray::fromStdString(fileText(write("bank.xml").toStdString()))).all("question");
    ASSERT_EQ(questions.size(), 3U);
    for (const std::size_t number : {1, 2}) {
        const QString html = questions[number].all("questiontext").at(0).all("text").at(0).text;
        EXPECT_TRUE(html.contains("&lt;b&gt;Bold") && html.count('{') == 1 && html.count('}') == 1 &&
                    html.count("@@PLUGINFILE@@") == 1);
        const QString gap = html.section("{1:NUMERICAL:", 1).section('}', 0, 0);
        EXPECT_EQ(moodleMarks(gap, 1.009 * rightFor(number)), "=Correct");
        EXPECT_EQ(moodleMarks(gap, 1.011 * rightFor(number)), "");
        EXPECT_TRUE(moodleMarks(gap, withoutTransferFor(number)).contains("A·d²"));
        EXPECT_FALSE(
            QImage::fromData(QByteArray::fromBase64(questions[number].all("file").at(0).text.toLatin1())).isNull());
    }
}

TEST_F(ProblemSets, CanvasTakesOnlyTheRightAnswerAndListsTheSlips) {
    const QHash<QString, QByteArray> files = unzipped(write("quiz.zip"));
    const std::vector<Tag> listed = Tag::read(files["imsmanifest.xml"]).all("file");
    EXPECT_EQ(std::ssize(listed) + 1, files.size());
    for (const Tag& file : listed) EXPECT_TRUE(files.contains(file.attributes.value("href").toString()));
    const std::vector<Tag> items = Tag::read(files[listed.at(0).attributes.value("href").toString()]).all("item");
    ASSERT_EQ(items.size(), 2U);
    for (const std::size_t number : {1, 2}) {
        const Tag& item = items[number - 1];
        ASSERT_EQ(item.all("vargte").size(), 1U);
        EXPECT_NEAR(item.all("vargte")[0].text.toDouble(), 0.99 * rightFor(number), 1e-3);
        EXPECT_NEAR(item.all("varlte").at(0).text.toDouble(), 1.01 * rightFor(number), 1e-3);
        EXPECT_TRUE(item.all("itemfeedback")
                        .at(1)
                        .all("mattext")
                        .at(0)
                        .text.contains(formatNumber(withoutTransferFor(number), 4) + ": You left out"));
    }
}

TEST_F(ProblemSets, SheetsAndTheKeyCarryTheNamesAsText) {
    const std::vector<std::string> roster{"=1+1", "<i>Bo</i>"};
    const QString sheets = pdfText(write("sheets.pdf", roster));
    EXPECT_TRUE(sheets.contains("=1+1") && sheets.contains("<i>Bo</i>") && sheets.contains("<b>Bold</b>") &&
                sheets.contains("Variant 2"));
    const QStringList key = qs(fileText(write("key.csv", roster).toStdString())).split('\n');
    EXPECT_EQ(key[0], "variant,name,b,origin.ix");
    EXPECT_TRUE(key[1].startsWith("1,'=1+1,"));
    EXPECT_NEAR(key[2].section(',', -1).toDouble(), rightFor(2), 1e-6);
}

TEST_F(ProblemSets, ACancelledRunLeavesTheOldFile) {
    writeFile(pathTo("sheets.pdf"), "old");
    const Assignment single = Assignment::single(variants_, 3, {});
    ProblemSet set{single};
    set.progress = [](std::size_t done, std::size_t /*count*/) {
        if (done == 2) refuse(Code::Interrupted);
    };
    EXPECT_THROW(writeProblemSet(pathTo("sheets.pdf"), set), Refusal);
    EXPECT_EQ(fileText(pathTo("sheets.pdf").toStdString()), "old");
    EXPECT_EQ(QDir(pathTo(".")).entryList({"sheets*"}).size(), 1);
}

TEST_F(ProblemSets, MoodleGetsTypesetSymbolsAndFeedbackThatSurvivesItsImport) {
    take(R"("title": "L", "parameters": {"b": 60}, "find": ["centroidal.ix"], "problem": {"vary": {"b": [50, 60]}},
        "parts": [{"shape": "rectangle", "b": 10, "h": 80}, {"shape": "rectangle", "b": "b", "h": 10, "at": [10, 0]}])");
    const QString bank = qs(fileText(write("bank.xml").toStdString()));
    const std::vector<Tag> questions = Tag::read(bank.toUtf8()).all("question");
    EXPECT_EQ(questions.at(0).all("text").at(0).text, "top/L");
    const QString html = questions.at(1).all("questiontext").at(0).all("text").at(0).text;
    EXPECT_TRUE(html.contains("<i>Ī<sub>x</sub></i>") && !bank.contains("Ī_"));
    EXPECT_FALSE(html.contains("overlap") || html.contains(QRegularExpression(R"((piece|part) \d)")));
    EXPECT_EQ(htmlText("{a}~"), "&#123;a&#125;&#126;");
    EXPECT_EQ(moodleFeedback(htmlText("a<b}")), R"(a&amp;lt;b&amp;\#125;)");
}

TEST_F(ProblemSets, CanvasGetsRangesThatCanBeTypedAndCommentsThatItSaves) {
    std::string plates;
    for (int i = 0; i < 24; ++i)
        plates +=
            R"(, {"shape": "circle", "r": 0.001, "hole": true, "at": [)" + std::to_string(0.004 * (i + 1)) + ", 0.05]}";
    take(
        R"("unit": "m", "parameters": {"b": 0.1}, "find": ["area", "centroidal.ix"], "problem": {"tolerance": 0.001, "vary": {"b": [0.11, 0.12]}},
        "parts": [{"shape": "rectangle", "b": "b", "h": 0.2})" +
        plates + "]");
    const std::vector<Tag> items = canvasQuiz().all("item");
    ASSERT_EQ(items.size(), 4U);
    for (const Tag& item : items) {
        EXPECT_GE(item.all("varlte").at(0).text.toDouble() - item.all("vargte").at(0).text.toDouble(), 100 * 1e-4);
        EXPECT_TRUE(item.all("mattext").at(0).text.contains("its own figure"));
        for (const Tag& comment : item.all("itemfeedback")) EXPECT_LE(comment.all("mattext").at(0).text.size(), 5120);
        EXPECT_FALSE(item.all("itemfeedback").at(0).all("mattext").at(0).text.isEmpty());
    }
}

TEST_F(ProblemSets, AQuizSaysHowAPlateStandsAndKnowsTheTopicsSlips) {
    take(
        R"("unit": "m", "parameters": {"b": 2}, "parts": [{"shape": "triangle", "b": "b", "h": 3}], "find": ["fluid.force"],
            "fluid": {"surface": 5, "weight": "10 kN/m^3", "tilt": 25}, "problem": {"vary": {"b": [1, 2]}})");
    const QString bank = QString::fromStdString(fileText(write("bank.xml").toStdString()));
    EXPECT_TRUE(bank.contains("with y up its slope"));
    EXPECT_TRUE(bank.contains("the cosine of the tilt"));
}

TEST_F(ProblemSets, TwoQuizzesShareAnIdentifierOnlyIfTheyAreTheSame) {
    QStringList identifiers;
    for (const std::string problem :
         {R"("tolerance": 0.01)", R"("tolerance": 0.02)", R"("statement": "Other")", R"("tolerance": 0.01)"}) {
        take(
            R"("parameters": {"b": 5}, "parts": [{"shape": "rectangle", "b": "b", "h": 3}], "find": ["area"], "problem": {"vary": {"b": [4, 6]}, )" +
            problem + "}");
        identifiers += canvasQuiz().all("assessment").at(0).attributes.value("ident").toString();
    }
    EXPECT_EQ(identifiers[0], identifiers[3]);
    EXPECT_EQ(identifiers.removeDuplicates(), 1);
}

TEST_F(ProblemSets, PracticeJudgesEachCellAtOnce) {
    load(documentWith(
        R"("parts": [{"shape": "rectangle", "b": 4, "h": 3}, {"shape": "rectangle", "b": 2, "h": 5, "at": [4, 0]}], "problem": {})"));
    onDialog([](QDialog& dialog) {
        const auto verdictOn = [&](const char* cell, const char* typed) {
            auto* field = dialog.findChild<QLineEdit*>(cell);
            QTest::keyClicks(field, typed);
            QTest::keyClick(field, Qt::Key_Return);
            return dialog.findChild<QLabel*>("message")->text();
        };
        EXPECT_TRUE(verdictOn("cell-1", "4*3").contains("Correct"));
        EXPECT_TRUE(verdictOn("cell-2", "3").startsWith("✗"));
        EXPECT_TRUE(verdictOn("cell-4", "36").contains("follows"));
        QTest::mouseClick(dialog.findChild<QWidget*>("figure"), Qt::LeftButton);
        EXPECT_TRUE(dialog.findChild<QLabel*>("guess")->text().contains("from the centroid"));
        dialog.reject();
    });
    trigger("drill");
}

}  // namespace
}  // namespace gyradius::test
