// A week's teaching through the command line. Each expected answer is a closed form in the key's parameters.

#include "core/files/section/json_text.h"
#include "tests/app/cli/cli_fixture.h"
#include "tests/app/window_fixture.h"

#include "core/files/tables/sheet.h"
#include <QDir>

namespace gyradius::test {
namespace {

class AssignmentVerbs : public CliTest {
protected:
    using Key = QHash<QString, QHash<QString, QString>>;

    QString problem(const QString& name, const std::string& members) {
        return save(name + ".section",
                    R"({"format": "gyradius-section", "version": 1, "parameters": {"b": 50}, )" + members + "}");
    }
    QString path(const QString& name) const { return folder_.filePath(name); }
    void succeed(const QStringList& call) { ASSERT_EQ(run(call), 0) << errors_.toStdString(); }

    /// By ID and heading.
    Key key() {
        succeed({"problems", set_, "-o", path("key.csv")});
        const Spreadsheet sheet = Spreadsheet::read(fileText(path("key.csv").toStdString()));
        Key cells;
        for (std::size_t i = 1; i < sheet.rows.size(); ++i) {
            for (std::size_t c = 0; c < sheet.rows[0].cells.size(); ++c)
                cells[qs(sheet.rows[i].at(2))][qs(sheet.rows[0].at(c))] = qs(sheet.rows[i].at(c));
        }
        return cells;
    }

    /// The area in mm², -∫xy dA in cm⁴ and the stress in MPa.
    static std::string rightIn(const QHash<QString, QString>& row, double stressFactor = 1) {
        const auto b = [&](const char* heading) { return row[heading].toDouble(); };
        return QString(",%1,%2,%3\n")
            .arg(30 * b("1:b"))
            .arg(-b("2:b") * b("2:b") * 400 / 4 / 1e4)
            .arg(stressFactor * 6 * 2e6 / (b("3:b") * 3600))
            .toStdString();
    }

    const std::string vary_ = R"("vary": {"b": {"from": 40, "to": 98, "step": 2}})";
    const QStringList problems_{
        problem("Plate", R"("parts": [{"shape": "rectangle", "b": "b", "h": 30}], "find": ["area"], "problem": {)" +
                             vary_ + "}"),
        problem(
            "Product",
            R"("parts": [{"shape": "rectangle", "b": "b", "h": 20}], "find": ["origin.ixy"], "problem": {"seed": 2, "unit": "cm", "negative_product": true, )" +
                vary_ + "}"),
        problem(
            "Beam",
            R"("parts": [{"shape": "rectangle", "b": "b", "h": 60}], "loads": {"mx": "2 kN*m"}, "find": ["stress.max"], "problem": {"seed": 3, )" +
                vary_ + "}")};
    const std::string head_ = "Student,ID,SIS Login ID,Section\n    Points Possible,,,\n";
    const std::string stayers_ = "\"Li, Bo\",5002,bo@uni.example,A\n\"Li, Bo\",5003,bo2@uni.example,A\n\"Núñez, "
                                 "José\",5004,jn@uni.example,A\n\"Student, Test\",5099,t,A\n";
    const QString set_ = path("Week 3.assignment");
};

TEST_F(AssignmentVerbs, TakeAChangingClassFromItsListToTheGradebook) {
    succeed(QStringList{"assign"} + problems_ +
            QStringList{"--roster", save("first.csv", head_ + "\"Abel, Al\",5001,al@uni.example,A\n" + stayers_),
                        "--points", "2,3,5", "-o", set_});
    const Key handedOut = key();
    ASSERT_EQ(handedOut.size(), 4);

    // One drops and one joins, and a section is changed.
    const QString second =
        save("second.csv", head_ + "\"=Aa, Di\",5005,di@uni.example,B\n\"Fox, Ed\",5006,ed@uni.example,B\n" + stayers_);
    problem("Plate", R"("parts": [{"shape": "circle", "r": "b"}], "find": ["perimeter"])");
    succeed({"assign", set_, "--roster", second, "-o", set_});
    const Key now = key();
    for (const QString& id : handedOut.keys()) EXPECT_EQ(now[id], handedOut[id]);
    EXPECT_EQ(now["5005"]["variant"], "5");

    succeed({"problems", set_, "-o", path("sheets/")});
    const QString sheets = pdfText(path("sheets/004 Núñez José 5004.pdf")).simplified();
    for (const char* stated : {"5004", "Problem 2 of 3: Product", "1 %", "cm⁴", "MPa", "Tension is positive"})
        EXPECT_TRUE(sheets.contains(stated)) << stated;

    const QString form =
        save("form.csv", "Timestamp,Email Address,Your name,Your variant,What is the area?,Problem 2: Ixy,Q3\n"
                         "2026/10/05 2:03:11 PM GMT+3,bo2@uni.example,Bo Li,2" +
                             rightIn(now["5003"]) +
                             "2026/10/05 9:00:00 AM GMT+3,bo2@uni.example,Bo Li,3,1,1,1\n"
                             "2026/10/05 3:00:00 PM GMT+3,,jose nunez," +
                             rightIn(now["5004"], 1e3) +
                             "2026/10/05 4:00:00 PM GMT+3,di@uni.example,,,<b>x</b>,=1/0,\n"
                             "2026/10/05 5:00:00 PM GMT+3,,Bo Li," +
                             rightIn(now["5002"]));
    const QStringList mark{"mark", set_, form, "--column", "Q3=3:stress.max"};
    succeed(mark + QStringList{"--json"});
    EXPECT_TRUE(errors_.contains("--match 6=ID"));
    const QStringList lines = out_.split('\n', Qt::SkipEmptyParts);
    ASSERT_EQ(lines.size(), 3);
    Json first = parseJson(lines[0].toStdString());
    EXPECT_EQ(first["id"], "5003");
    EXPECT_EQ(first["variant"], 3);
    EXPECT_EQ(first["score"], 1);
    EXPECT_EQ(first["answers"]["2:origin.ixy"]["verdict"], "correct");
    EXPECT_EQ(parseJson(lines[1].toStdString())["score"], 0.5) << "kPa is not the unit beside the box";

    succeed(mark + QStringList{"--match", "6=5002", "--gradebook", second, "-o", path("gradebook.csv"), "--feedback",
                               path("back")});
    EXPECT_EQ(fileText(path("gradebook.csv").toStdString()),
              "Student,ID,SIS Login ID,Section,Week 3\n    Points Possible,,,,10\n\"'=Aa, "
              "Di\",5005,di@uni.example,B,0\n\"Fox, Ed\",5006,ed@uni.example,B,\n"
              "\"Li, Bo\",5002,bo@uni.example,A,10\n\"Li, Bo\",5003,bo2@uni.example,A,10\n\"Núñez, "
              "José\",5004,jn@uni.example,A,5\n\"Student, Test\",5099,t,A,\n");
    EXPECT_EQ(QDir(path("back")).entryList({"*.pdf"}).size(), 4);
    const QString feedback = pdfText(path("back/004 Núñez José 5004.pdf")).simplified();
    EXPECT_TRUE(feedback.contains("5 of 10") && feedback.contains("power of ten")) << feedback.toStdString();
    EXPECT_TRUE(pdfText(path("back/005 Aa Di 5005.pdf")).contains("<b>x</b>"));
}

TEST_F(AssignmentVerbs, MarkSheetsWithoutNamesByTheirVariants) {
    succeed(QStringList{"assign"} + problems_ + QStringList{"--count", "2", "-o", set_});
    key();
    succeed({"mark", set_, path("key.csv"), "--csv"});
    EXPECT_TRUE(out_.contains("\n1,,,,1,3,") && out_.contains("\n2,,,,1,3,")) << out_.toStdString();
}

TEST_F(AssignmentVerbs, NameTheCauseOfAWrongCallOrFile) {
    succeed({"assign", problems_[0], "--count", "2", "-o", set_});
    const QString table = save("table.csv", "variant,area\n1,2\n");
    for (const auto& [call, status, cause] : std::vector<std::tuple<QStringList, int, QString>>{
             {{"assign", problems_[0], "-o", set_}, 2, "--count or --roster"},
             {{"assign", problems_[0], "--count", "2", "-o", table}, 2, "assignment"},
             {{"assign", set_, problems_[0], "--count", "2", "-o", set_}, 2, "alone"},
             {{"assign", problems_[0], path("absent.section"), "--count", "2", "-o", path("other.assignment")},
              1,
              "absent.section"},
             {{"mark", set_, table, "--gradebook", table}, 2, "together"},
             {{"mark", problems_[0], table, "--feedback", path("back")}, 2, "for an assignment"},
             {{"mark", set_, table, "--column", "area=2:area"}, 1, "asks for 1:area"},
             {{"mark", set_, table, "--column", "Ix=1:area"}, 1, "Ix"},
             {{"mark", set_, save("nobody.csv", "area,mood\n1,fine\n")}, 1, "who answered"},
             {{"props", set_}, 1, "an assignment"}}) {
        EXPECT_EQ(run(call), status) << call.join(' ').toStdString();
        EXPECT_TRUE(errors_.section("\n\n", 0, 0).contains(cause)) << errors_.toStdString();
    }
    EXPECT_FALSE(QFile::exists(path("other.assignment")));
}

}  // namespace
}  // namespace gyradius::test
