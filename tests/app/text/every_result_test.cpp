#include "app/problems/quiz.h"
#include "app/report/report.h"
#include "app/text/plain_math.h"
#include "app/text/questions.h"
#include "app/text/result_table.h"
#include "app/text/tr.h"
#include "core/results/question.h"
#include "core/working/checking/check.h"
#include "tests/support/sections.h"

#include "app/problems/conventions.h"
#include "core/problems/assignment_file.h"
#include "core/problems/grading.h"
#include "core/problems/responses.h"
#include <QFile>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <gtest/gtest.h>
#include <set>

namespace gyradius::test {
namespace {

/// The members of some files, which between them have every result.
std::vector<std::string> questions() {
    return {
        R"("parameters": {"b": 60},
        "parts": [{"id": 1, "shape": "triangle", "b": "b", "h": 40, "at": [10, 5], "density": 7850, "thickness": 10, "e": "200 GPa"}],
        "wires": [{"shape": "path", "points": [[10, 5], [30, 20]], "density": 1}],
        "dimensions": [{"kind": "horizontal", "from": "origin", "to": [1, 0], "value": 10}],
        "axes": {"at": [1, 2], "angle": 20}, "strips": {"count": 4}, "revolve": {"direction": 90, "sweep": 180},
        "loads": {"mx": "2 kN*m", "vy": "3 kN", "probes": [[20, 10]]}, "cut": {"y": 20}, "torsion": {"torque": "100 N*m"},
        "supports": {"pin": [10, 5], "roller": [70, 5], "direction": 60}, "hang": [[10, 45]], "problem": {"vary": {"b": [60]}})",
        R"("parameters": {"b": 150}, "problem": {"vary": {"b": [150]}},
        "parts": [{"shape": "rectangle", "b": 50, "h": 150, "at": [50, 0], "fy": "30 MPa"},
                  {"shape": "rectangle", "b": "b", "h": 41.39, "at": [0, 150], "fy": "30 MPa"}],
        "loads": {"n": "-20 kN", "n_at": [90, 170], "vy": "3 kN"},
        "joint": {"parts": [2], "fastener": "1.5 kN", "rows": 2, "pitch": 100})",
        R"("parameters": {"b": 80}, "problem": {"vary": {"b": [80]}},
        "parts": [{"shape": "thin-wall", "points": [["b", 200], [0, 200], [0, 0], ["b", 0]], "t": [4, 6, 4], "g": "26 GPa"}],
        "loads": {"vy": "3 kN"}, "torsion": {"torque": "20 N*m", "length": "1 m"})",
        R"("unit": "m", "parameters": {"b": 2}, "problem": {"vary": {"b": [2]}}, "parts": [{"shape": "triangle", "b": "b", "h": 3}],
        "fluid": {"surface": 2, "density": 1000, "tilt": 60})",
        R"("parameters": {"b": 90}, "problem": {"vary": {"b": [90]}},
        "parts": [{"shape": "angle", "d": 150, "b": "b", "t": 10, "e": "200 GPa"}],
        "beam": {"length": "3 m", "supports": [{"at": 0, "kind": "pin"}, {"at": "2 m", "kind": "roller"}],
                 "loads": [{"from": 0, "to": "2 m", "w": [0, "9 kN/m"]}, {"at": "3 m", "force": "2 kN"}]})",
        R"("parameters": {"b": 90}, "problem": {"vary": {"b": [90]}},
        "parts": [{"shape": "rectangle", "b": "b", "h": 200, "e": "12 GPa"}],
        "beam": {"length": "2 m", "supports": [{"at": 0, "kind": "fixed"}], "loads": [{"at": "2 m", "force": "2 kN"}], "at": "0.5 m"})",
    };
}

Document askingEverything(const std::string& members) {
    Document document = documentWith(members);
    Find find;
    for (const Row& row : rowsOf(evaluate(document, Scrutiny::Full))) find.keys.push_back(row.key);
    document.questions.put(find);
    return document;
}

class EveryResult : public testing::TestWithParam<std::size_t> {
protected:
    const Document& document() const { return document_; }
    const Results& results() const { return results_; }
    const std::vector<std::string>& keys() const { return document_.questions.get<Find>().keys; }

    QString textOfPdf(bool sheet) const {
        const QString path = folder_.filePath("out.pdf");
        Variants variants(document(), 1);
        writeProblemSet(path, {.assignment = Assignment::single(variants, 1, {}), .solutions = !sheet});
        QProcess reader;
        reader.start("pdftotext", {"-layout", path, "-"});
        reader.waitForFinished();
        return reader.readAllStandardOutput();
    }

    QTemporaryDir folder_;

private:
    Document document_ = askingEverything(questions()[GetParam()]);
    Results results_ = evaluate(document_);
};

INSTANTIATE_TEST_SUITE_P(Questions, EveryResult, testing::Range<std::size_t>(0, questions().size()));

TEST(DeclaredResults, AreAllTriedHere) {
    std::set<const Declaration*> tried;
    for (const std::string& members : questions()) {
        for (const Row& row : rowsOf(evaluate(documentWith(members), Scrutiny::Full))) tried.insert(row.declared);
    }
    for (const Declaration& declared : declarations()) EXPECT_TRUE(tried.contains(&declared)) << declared.key;
}

TEST_P(EveryResult, HasWordsAndASymbolOfItsOwnInThePanelAndTheTable) {
    for (const bool european : {false, true}) {
        const Display display{.european = european};
        const QString table = resultsAsTable(document(), results(), display, {});
        std::set<QString> symbols;
        for (const ShownResult& shown : listedResults(document(), results(), display)) {
            EXPECT_FALSE(shown.name.isEmpty() || shown.group.isEmpty()) << shown.key;
            EXPECT_TRUE(shown.explained().endsWith('.')) << shown.key;
            EXPECT_TRUE(shown.isRepeat || symbols.insert(plainMath(shown.symbol, display)).second) << shown.key;
            EXPECT_EQ(shown.unit.isEmpty(), shown.declared->units == units::none) << shown.key;
            EXPECT_TRUE(table.contains("," + qs(shown.key) + ",")) << shown.key;
        }
        EXPECT_EQ(symbols.size(), keys().size());
    }
}

TEST_P(EveryResult, IsRightAsItIsShown) {
    const Display display{.unit = Unit::Inch, .productSign = -1};
    for (const ShownResult& shown : shownResults(results(), display)) {
        for (const QString& typed : {shown.text(5), formatNumber(shown.value, 5)}) {
            const Answer answer =
                readAnswer(typed.toStdString(), shown.key, document(), results(), {shown.namedUnit, -1});
            // The estimate of the error is shown with one figure.
            EXPECT_TRUE(shown.mostFigures == 1 || checkAnswer(document(), results(), shown.key, answer).correct)
                << shown.key << " = " << typed.toStdString();
        }
    }
}

TEST_P(EveryResult, HasABoxOnTheSheetAndALineInTheReport) {
    const QString sheet = textOfPdf(true);
    const Conventions stated = Conventions::of(document(), results(), sheetBoxes(document(), results()), {});
    EXPECT_EQ(sheet.mid(sheet.indexOf("Give each")).count('='), std::ssize(keys()) + std::ssize(stated.equations));
    const QString report =
        textOfPdf(false).remove(QRegularExpression(R"(\s)", QRegularExpression::UseUnicodePropertiesOption));
    for (const ShownResult& shown : shownResults(results(), {})) {
        const auto isPrintedWith = [&](int figures) {
            return report.contains(
                numberParts(shown.value, std::min(figures, shown.mostFigures)).digits.remove(QChar(0x202F)));
        };
        // A short exact value, such as 31.875, may be printed whole.
        EXPECT_TRUE(isPrintedWith(4) || isPrintedWith(figuresOfGiven(shown.value, 4)))
            << shown.key << " = " << shown.value;
    }
}

TEST_P(EveryResult, HasAColumnInTheKeyAndAGapInTheQuiz) {
    Variants variants(document(), 1);
    const Assignment single = Assignment::single(variants, 1, {});
    const ProblemSet set{single};
    writeProblemSet(folder_.filePath("key.csv"), set);
    const QStringList header = qs(fileText(folder_.filePath("key.csv").toStdString())).section('\n', 0, 0).split(',');
    const QuizItem item = QuizItem::of(set, 0, 1);
    ASSERT_EQ(item.gaps.size(), keys().size());
    const std::vector<ShownResult> shown = shownResults(results(), {});
    for (std::size_t i = 0; i < keys().size(); ++i) {
        const ShownResult& result = *std::ranges::find(shown, keys()[i], &ShownResult::key);
        EXPECT_TRUE(header.contains(qs(result.key)) || header.contains(qs(result.key) + " (" + result.unit + ")"))
            << result.key;
        EXPECT_EQ(item.gaps[i].unit, result.unit) << result.key;
        EXPECT_NEAR(item.gaps[i].right[0].middle, result.value,
                    std::abs(result.value) * std::pow(10.0, 1 - std::min(result.mostFigures, 10)))
            << result.key;
    }
}

TEST_P(EveryResult, KeepsItsUnitInAnAssignmentAndIsRightThereAsTheKeyHasIt) {
    Assignment assignment{.problems = {{document()}}};
    assignment.enrolUnnamed(1);
    assignment.handOut();
    assignment = readAssignment(writeAssignment(assignment));
    writeProblemSet(folder_.filePath("key.csv"), {assignment});
    takeResponses(assignment, Spreadsheet::read(fileText(folder_.filePath("key.csv").toStdString())), {});
    const Grades grades = Grader().grade(assignment);
    for (std::size_t i = 0; i < keys().size(); ++i)
        EXPECT_TRUE(grades.students.at(0).answers.at(i).isCorrect()) << keys()[i];
}

}  // namespace
}  // namespace gyradius::test
