#include "core/problems/assignment_file.h"
#include "core/problems/gradebook.h"
#include "core/problems/likely_slips.h"
#include "core/problems/proposals.h"
#include "core/problems/responses.h"
#include "core/problems/times.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <numbers>

namespace gyradius::test {
namespace {

ClassList classOf(const std::string& text) {
    return ClassList::of(Spreadsheet::read(text));
}

/// One problem: a tee with a web 20 × 100 under a flange b × 20.
class Assignments : public testing::Test {
protected:
    Assignments() {
        assignment_.problems.push_back(
            {documentWith(R"("parameters": {"b": 100}, "find": ["area", "centroid.y", "centroidal.ix"],
            "problem": {"vary": {"b": {"from": 60, "to": 200, "step": 20}}},
            "parts": [{"shape": "rectangle", "b": 20, "h": 100, "at": [-10, 0]}, {"shape": "rectangle", "b": "b", "h": 20, "at": ["-b/2", 100]}])")});
        assignment_.enrol(classOf(
            "Name,ID,Email\nAnn Roe,01001,ann@uni.example\nBo Li,1002,bo@uni.example\nBo Li,1003,bo2@uni.example\n"));
        assignment_.handOut();
    }

    double widthOf(std::size_t variant) const {
        return assignment_.problems[0].variants.at(variant - 1)[0].value.number();
    }
    double areaOf(std::size_t variant) const { return 2000 + 20 * widthOf(variant); }
    double centroidOf(std::size_t variant) const { return (2000 * 50 + 20 * widthOf(variant) * 110) / areaOf(variant); }
    double momentAbout(std::size_t variant, double y) const {
        return 20e6 / 12 + 2000 * (y - 50) * (y - 50) + widthOf(variant) * (8000.0 / 12 + 20 * (y - 110) * (y - 110));
    }
    static std::string cells(std::initializer_list<double> values) {
        std::string text;
        for (const double value : values) text += "," + numberText(value, 5);
        return text + "\n";
    }
    std::string rightFor(std::size_t variant) const {
        return cells({areaOf(variant), centroidOf(variant), momentAbout(variant, centroidOf(variant))});
    }

    Grades gradesOf(const std::string& table) {
        takeResponses(assignment_, Spreadsheet::read(table),
                      {{"A", {"Area"}}, {"ȳ", {"Centroid"}}, {"Īx", {"Second moment"}}});
        return Grader().grade(assignment_);
    }

    Assignment assignment_;
    const std::string keys_ = ",area,centroid.y,centroidal.ix\n";
};

TEST_F(Assignments, KeepEveryVariantWhenTheClassChanges) {
    const std::vector<Variant> before = assignment_.problems[0].variants;
    EXPECT_EQ(assignment_.enrol(classOf("Name,ID,Email\nAl New,1004,al@uni.example\nBo Li-Wu,1003,bo2@uni.example\nAnn "
                                        "Roe,1001,\nAl New,1004,al@uni.example\n")),
              1U);
    ASSERT_EQ(assignment_.students.size(), 4U);
    EXPECT_EQ(assignment_.students[2].name, "Bo Li-Wu");
    EXPECT_EQ(assignment_.students[3].id, "1004");
    EXPECT_TRUE(std::equal(before.begin(), before.end(), assignment_.problems[0].variants.begin()));
    EXPECT_EQ(assignment_.problems[0].distinctCount(), 4U);
    assignment_.enrolUnnamed(11);
    EXPECT_EQ(assignment_.problems[0].distinctCount(), 8U) << "60, 80, … 200";
    EXPECT_EQ(assignment_.problems[0].variants.size(), 11U);
}

TEST_F(Assignments, MatchByIdEmailOrNameAndAskAboutTheRest) {
    const std::string table = "Your name,Student number,Email,Variant" + keys_ + "Annie,1001,,3" + rightFor(1) +
                              "Bo Li,,BO2@uni.example," + rightFor(3) + "Bo Li,,," + rightFor(2) + "Ann Roe,1002,," +
                              rightFor(1) + "Cy Poe,,,1" + rightFor(1);
    Grades grades = gradesOf(table);
    ASSERT_EQ(grades.students.size(), 2U);
    EXPECT_EQ(grades.of(1)->total(), 3);
    EXPECT_TRUE(hasCode(grades.of(1)->remarks, Code::ClaimedVariant));
    EXPECT_EQ(grades.of(3)->total(), 3);
    ASSERT_EQ(grades.strays.size(), 3U);
    EXPECT_EQ(grades.strays[0].cause.code, Code::Namesakes);
    EXPECT_EQ(grades.strays[1].cause.code, Code::StudentsDisagree);
    EXPECT_EQ(grades.strays[2].cause.code, Code::UnknownStudent);
    assignment_.responses.matches[grades.strays[0].signature] = 2;
    grades = gradesOf(table + "Di Fox,,,1" + rightFor(1));
    EXPECT_EQ(grades.of(2)->total(), 3) << "the decision holds for a later export";
}

TEST_F(Assignments, CountTheLaterSubmissionWhereverItStands) {
    for (const auto& [later, earlier] : {std::pair("2026/10/05 1:03:11 PM GMT+3", "2026/10/05 11:59:00 AM GMT+3"),
                                         {"2026/10/05 1:00:00 AM GMT+1", "2026/10/05 12:30:00 AM GMT+1"},
                                         {"10/1/26 8:00:00", "9/30/26 19:06:23"},
                                         {"01.10.2026 08:00", "30.09.2026 19:06"},
                                         {"01/11/2026 08:00:00", "12/10/2026 19:06:00"},
                                         {"2026-10-25T02:10:00+01:00", "2026-10-25T02:50:00+02:00"}}) {
        const Grades grades =
            gradesOf("Marca temporal,ID" + keys_ + later + ",1002" + rightFor(2) + earlier + ",1002,1,1,1\n");
        // 1 November is nearer to 12 October than 11 January is to 10 December.
        EXPECT_EQ(grades.of(2)->line, 2) << later;
        EXPECT_TRUE(hasCode(grades.of(2)->remarks, Code::Superseded));
    }
    EXPECT_EQ(gradesOf("ID" + keys_ + "1002,1,1,1\n1002" + rightFor(2)).of(2)->total(), 3);
    EXPECT_FALSE(readTimes({"13/13/2026 10:00"})[0].has_value());
}

TEST_F(Assignments, ProposeTheColumnsOfMicrosoftForms) {
    const std::string start = ",7/27/26 19:00:00,7/27/26 19:06:23,";
    const Grades grades = gradesOf("ID,Start time,Completion time,Email,Name,Total points,Ix [cm^4],Points - Ix "
                                   "[cm^4],Wie hoch?,Wie groß?,Comments\n"
                                   "1002" +
                                   start + "ann@uni.example,,0," + numberText(momentAbout(1, centroidOf(1)) / 1e4, 4) +
                                   ",0," + numberText(centroidOf(1), 4) + "," + numberText(areaOf(1)) + ",none\n1003" +
                                   start + "anonymous,,0,1,0,1,1\n");
    EXPECT_EQ(assignment_.responses.columns[0].role, ColumnRole::Unused);
    EXPECT_EQ(assignment_.responses.columns[2].role, ColumnRole::Time);
    ASSERT_EQ(grades.students.size(), 1U);
    EXPECT_EQ(grades.of(1)->total(), 3);
    EXPECT_EQ(grades.strays.at(0).cause.code, Code::NobodyNamed);
}

TEST_F(Assignments, GiveCreditForWhatFollowsFromAnEarlierSlip) {
    const double y = centroidOf(1) - 12;
    const double fromBase = momentAbout(2, 0) - areaOf(2) * 60 * 60;
    const Grades grades =
        gradesOf("ID" + keys_ + "1001" + cells({areaOf(1), y, momentAbout(1, y)}) + "1002" +
                 cells({areaOf(2), 60, fromBase}) + "1003" + cells({areaOf(3), 60, 1.2 * momentAbout(3, 60)}));
    for (const std::size_t variant : {1, 2}) {
        EXPECT_EQ(grades.of(variant)->points, (std::vector<double>{1, 0, 1})) << variant;
        EXPECT_EQ(grades.of(variant)->answers[2].follows, std::vector<std::string>{"centroid.y"});
    }
    EXPECT_EQ(grades.of(3)->total(), 1);
    EXPECT_EQ(gradesOf("ID" + keys_ + "1001,0,0,0\n").of(1)->total(), 0);
}

TEST_F(Assignments, SaveOverridesAndOpenTheSame) {
    assignment_.problems[0].statedPoints = 6;
    gradesOf("ID" + keys_ + "1001,1,2,3\n");
    assignment_.responses.overrides[{1, "1:area"}] = {0.5, "Method \"right\"", "1"};
    assignment_.responses.overrides[{3, "1:area"}] = {1, "On paper", ""};
    const std::string saved = writeAssignment(assignment_);
    assignment_ = readAssignment(saved);
    EXPECT_EQ(writeAssignment(assignment_), saved);
    EXPECT_EQ(gradesOf("ID" + keys_ + "1001,1,2,3\n").of(1)->total(), 1);
    const Grades grades = gradesOf("ID" + keys_ + "1001,7,2,3\n");
    EXPECT_EQ(grades.of(1)->total(), 0);
    EXPECT_TRUE(hasCode(grades.of(1)->remarks, Code::OverrideStale));
    EXPECT_EQ(grades.of(3)->total(), 2);
}

TEST_F(Assignments, RefuseAFileThatWouldMisplaceAVariant) {
    const auto refusalWith = [&](const std::string& old, const std::string& text) {
        std::string saved = writeAssignment(assignment_);
        return refusalOf([&] { readAssignment(saved.replace(saved.find(old), old.size(), text)); }).code;
    };
    EXPECT_EQ(refusalWith("\"version\": 1", "\"version\": 2"), Code::NewerVersion);
    EXPECT_EQ(refusalWith("\"variant\": 2", "\"variant\": 3"), Code::BadVariant);
    EXPECT_EQ(refusalWith("\"variants\"", "\"lost\""), Code::BadVariant);
    EXPECT_EQ(refusalWith("\"mm^2\"", "\"kN\""), Code::ExpectedOneOf);
}

TEST_F(Assignments, GiveTheListBackAsItCameWithTextAsText) {
    assignment_.problems[0].statedPoints = 4.5;
    const Grades grades = gradesOf("ID" + keys_ + "1003" + rightFor(3));
    std::vector<Diagnostic> warnings;
    const ClassList list =
        classOf("\uFEFFStudent;ID;SIS Login ID;Quiz (7)\r\n    Points Possible;;;10,00\r\n\"Li, "
                "Bo\";1003;b2;-1,50\r\n=1+1;1001;a;-\r\nCy Poe;1009;c;\r\n\"Student, Test\";99;t;\r\n");
    EXPECT_EQ(gradebookOf(assignment_, grades, list, "Week 3", warnings),
              "\uFEFFStudent;ID;SIS Login ID;Quiz (7);Week 3\r\n    Points Possible;;;10,00;4,5\r\n\"Li, "
              "Bo\";1003;b2;-1,50;4,5\r\n'=1+1;1001;a;-;\r\nCy Poe;1009;c;;\r\n\"Student, Test\";99;t;;\r\n");
    EXPECT_EQ(warnings.at(0).args.at(0), "Cy Poe");
}

TEST_F(Assignments, StopMarkingOnRequest) {
    gradesOf("ID" + keys_ + "1001,1,2,3\n");
    Progress progress;
    progress.cancelled = true;
    const ProgressScope scope(progress);
    EXPECT_THROW(Grader().grade(assignment_), Cancelled);
}

TEST_F(Assignments, LeaveOutTheColumnsOfAQuizInOtherLanguages) {
    const Grades grades = gradesOf("ID,Startzeit,Fertigstellungszeit,E-Mail,Name,Gesamtpunktzahl,Matrikelnummer,Eins,"
                                   "Punkte – Eins,Zwei,Puntos: Zwei,Drei\n"
                                   "1,27.07.26 19:06:23,27.07.26 19:16:23,anonym,,0,1002,1,0,2,0,3\n");
    std::vector<std::string> answered;
    for (const FormColumn& column : assignment_.responses.columns) {
        if (column.role == ColumnRole::Answer) answered.push_back(column.heading);
    }
    EXPECT_EQ(answered, (std::vector<std::string>{"Eins", "Zwei", "Drei"}));
    EXPECT_EQ(senderOf(assignment_.responses, assignment_.responses.rows.at(0)).text(), "1002");
    EXPECT_EQ(grades.students.at(0).variant, 2U);
}

TEST_F(Assignments, AddLateWorkFromAnotherFormInItsOwnUnits) {
    gradesOf("Timestamp,Email" + keys_ + "2026/10/05 2:03:11 PM,ann@uni.example" + rightFor(1) +
             "2026/10/05 2:04:11 PM,bo@uni.example,1,2,3\n");
    const Responses first = assignment_.responses;
    gradesOf("Completion time,ID number,area (cm^2)\n10/27/26 19:06:23,1002" + cells({areaOf(2) / 100}));
    EXPECT_EQ(rowsMissingFrom(assignment_.responses, first), 2U);
    keepRowsOf(first, assignment_.responses);
    EXPECT_EQ(rowsMissingFrom(assignment_.responses, first), 0U);
    const Grades grades = Grader().grade(readAssignment(writeAssignment(assignment_)));
    EXPECT_EQ(grades.of(1)->total(), 3);
    EXPECT_EQ(grades.of(2)->total(), 1);
    EXPECT_EQ(grades.of(2)->earlier.at(0).cells, (std::vector<std::string>{"1", "2", "3"}));
}

TEST_F(Assignments, MarkAnAnswerThatTheInstructorEnteredUntilAnotherIsSent) {
    gradesOf("ID" + keys_ + "1001,1,,\n");
    assignment_.responses.entered[{1, "1:area"}] = {numberText(areaOf(1)), "1"};
    assignment_.responses.entered[{3, "1:area"}] = {numberText(areaOf(3)), ""};
    assignment_ = readAssignment(writeAssignment(assignment_));
    EXPECT_EQ(Grader().grade(assignment_).of(1)->total(), 1);
    const Grades later = gradesOf("ID" + keys_ + "1001,2,,\n");
    EXPECT_EQ(later.of(1)->total(), 0);
    EXPECT_EQ(later.of(3)->total(), 1);
}

TEST_F(Assignments, FindNearMissesAndFollowANewTolerance) {
    Grader grader;
    gradesOf("ID" + keys_ + "1001" + cells({areaOf(1) * 1.0143}) + "1002" + cells({areaOf(2) * 0.9831}) + "1003" +
             cells({areaOf(3) * 10}));
    const Grades grades = grader.grade(assignment_);
    EXPECT_NEAR(grades.of(1)->answers[0].nearMiss.value_or(0), 0.0143, 1e-4);
    ASSERT_EQ(grades.wrongLike(1, 0).size(), 1U);
    EXPECT_EQ(grades.wrongLike(1, 0)[0].first->variant, 2U);
    assignment_.problems[0].document.questions.get<Exercise>().tolerance = 0.015;
    EXPECT_EQ(grader.grade(assignment_).of(1)->total(), 1);
}

TEST_F(Assignments, ReadAPointAsThousandsBesideAStudentsDecimalComma) {
    std::string area = numberText(areaOf(1));
    area.insert(1, ".");
    EXPECT_TRUE(gradesOf("ID" + keys_ + "1001," + area + ",\"39,5\",\n").of(1)->answers[0].isCorrect());
}

TEST_F(Assignments, SuggestWhoseAMistypedAddressIsAndKnowWhoHasLeft) {
    const Grades grades = gradesOf("Email" + keys_ + "anm@uni.example,1,2,3\nbo3@uni.example,1,2,3\n");
    EXPECT_EQ(grades.strays.at(0).likely, 1U);
    EXPECT_FALSE(grades.strays.at(1).likely);
    assignment_.enrol(classOf("Name,ID\nAnn Roe,01001\nBo Li,1003\n"));
    EXPECT_EQ(assignment_.whoHasLeft(), (std::vector{false, true, false}));
}

TEST_F(Assignments, FillTheColumnThatTheGradebookHasAlready) {
    const Grades grades = gradesOf("ID" + keys_ + "1001" + rightFor(1));
    std::vector<Diagnostic> warnings;
    const ClassList canvas =
        classOf("Student,ID,SIS Login ID,Section,Week 2 (51),Student ID quiz (52),Week 3 (53),Current Score\n"
                "Points Possible,,,,10,1,3,\nAnn Roe,1001,ann,A,6,1,,60\nBo Li,1002,bo,A,7,1,2,70\n");
    EXPECT_EQ(gradebookOf(assignment_, grades, canvas, "Week 3", warnings, {.fillsOwnColumn = true}),
              "Student,ID,SIS Login ID,Section,Week 2 (51),Student ID quiz (52),Week 3 (53),Current Score\n"
              "Points Possible,,,,10,1,3,\nAnn Roe,1001,ann,A,6,1,3,60\nBo Li,1002,bo,A,7,1,2,70\n");
    EXPECT_EQ(
        gradebookOf(assignment_, grades, canvas, "Week 4", warnings, {.zeroForNothing = true, .dropsOtherMarks = true}),
        "Student,ID,SIS Login ID,Section,Week 4\nPoints Possible,,,,3\nAnn Roe,1001,ann,A,3\nBo Li,1002,bo,A,0\n");
    EXPECT_EQ(gradebookColumnOf(
                  classOf("First name,Last name,Email address,Assignment: Week 3 (Real)\nAnn,Roe,ann@uni.example,-\n"),
                  "Week 3"),
              3U);
}

TEST(CompressiveStress, NeedsNoSignWhereTheFormAsksForIt) {
    // M·c/I = 720 000 × 30 / 720 000.
    const Document beam =
        documentWith(R"("parts": [{"shape": "rectangle", "b": 40, "h": 60}], "loads": {"mx": 720000})");
    const Results results = evaluate(beam);
    const auto isRight = [&](const char* typed, const char* heading) {
        return markAnswers(
                   {{typed, "stress.min", {"MPa", units::sizeOf(units::stress, {})}, asksForCompression(heading)}}, '.',
                   beam, results)[0]
            .isCorrect();
    };
    for (const char* typed : {"30", "-30", "30 MPa", "30 (C)"})
        EXPECT_TRUE(isRight(typed, "Greatest compressive stress (MPa)")) << typed;
    for (const char* typed : {"+30", "30 (T)"})
        EXPECT_FALSE(isRight(typed, "Greatest compressive stress (MPa)")) << typed;
    for (const char* heading : {"Lowest stress", "Greatest tension and compression", "Compression (negative)"})
        EXPECT_FALSE(isRight("30", heading)) << heading;
}

TEST(WeakVariants, AreDealtLastAndARoundSlipIsNamed) {
    // Leaving out the hole gives 45, which is within 1 % of ȳ only where the hole is at 44 or 46.
    SetProblem problem{documentWith(
        R"("parameters": {"c": 30}, "find": ["centroid.y"], "problem": {"vary": {"c": [25, 30, 44, 46, 60]}},
        "parts": [{"shape": "rectangle", "b": 130, "h": 90}, {"shape": "circle", "r": 20, "at": [40, "c"], "hole": true}])")};
    problem.skipsWeak = true;
    problem.freeze();
    problem.deal(5);
    for (std::size_t i = 0; i < 5; ++i)
        EXPECT_EQ(std::abs(problem.variants[i][0].value.number() - 45) < 2, i >= 3) << i;
    const Document first = problem.documentOf(1);
    EXPECT_EQ(markAnswers({{"45", "centroid.y", problem.boxes[0].unit}}, '.', first, evaluate(first))[0]
                  .verdict.mistakes.at(0)
                  .slip,
              slips::holeIgnored);
}

TEST(VariedBeam, KeepsItsSupportAtTheEndItsLoadInTheMiddleAndItsSpanInMetres) {
    const Proposal proposal =
        Proposal::of(documentWith(R"("parts": [{"shape": "rectangle", "b": 50, "h": 200}], "find": ["beam.moment.max"],
        "beam": {"length": "4 m", "supports": [{"at": 0, "kind": "pin"}, {"at": "4 m", "kind": "roller"}],
                 "loads": [{"at": "2 m", "force": "6 kN"}, {"from": 0, "to": "4 m", "w": "2 kN/m"}]})"));
    SetProblem problem{proposal.withNames(proposal.candidates)};
    for (const Candidate& candidate : proposal.candidates)
        problem.document.questions.get<Exercise>().vary.push_back(candidate.variation);
    problem.freeze();
    problem.deal(10);
    for (std::size_t variant = 1; variant <= 10; ++variant) {
        const Results results = evaluate(problem.documentOf(variant));
        const auto& given = results.layout.scope.names;
        const double span = given.at("L");
        EXPECT_NEAR(findRow(rowsOf(results), "beam.moment.max")->value,
                    given.at("F") * span / 4 + given.at("w") * span * span / 8, 1e-3);
        EXPECT_EQ(results.course.span, Unit::Metre);
    }
}

TEST(VariedLoad, IsAPositiveParameterEvenWhereTheLoadIsNegative) {
    const Proposal proposal = Proposal::of(
        documentWith(R"("parts": [{"shape": "rectangle", "b": 50, "h": 200}], "loads": {"mx": "-20 kN*m"})"));
    const Document named = proposal.withNames(proposal.candidates);
    EXPECT_DOUBLE_EQ(scopeOf(named).names.at("M"), 20e6);
    EXPECT_NEAR(resultOf(named, "stress.max"), 60, 1e-9);
}

TEST(LooseSheets, AreMarkedOnTheVariantsAndInTheUnitsThatTheyHad) {
    // With a hole of 28 the wall is too thin for an assignment, and the sheets of release 0.1 gave this stress in MPa.
    const Document plate = documentWith(R"("parameters": {"r": 10}, "loads": {"n": 100}, "find": ["stress.max"],
        "problem": {"vary": {"r": [10, 28, 29]}},
        "parts": [{"shape": "rectangle", "b": 60, "h": 60}, {"shape": "circle", "r": "r", "at": [30, 30], "hole": true}])");
    Variants released(plate, plate.questions.get<Exercise>().seed);
    released.require(3);
    const ClassList list = classOf("Participant\nAnn Roe\nBo Li\n");
    Assignment assignment = readAssignment(writeAssignment(Assignment::ofLooseSheets(plate, &list, 0)));
    const auto stressOf = [&](std::size_t variant) {
        return 100 / (3600 - std::numbers::pi * std::pow(released[variant][0].value.number(), 2));
    };
    takeResponses(assignment,
                  Spreadsheet::read("name,stress.max\nAnn Roe," + numberText(stressOf(2), 4) + "\nBo Li," +
                                    numberText(stressOf(3), 4)),
                  {});
    const Grades grades = Grader().grade(assignment);
    ASSERT_EQ(grades.students.size(), 2U);
    for (const Grade& grade : grades.students) EXPECT_EQ(grade.total(), 1) << grade.name;
}

TEST(AssignmentFile, OfVersionOneAlwaysOpens) {
    const Assignment assignment = readAssignment(fileText("tests/fixtures/version-1.assignment"));
    const Grades grades = Grader().grade(assignment);
    // Ann's rectangle is 80 × 30, so her 24 cm² is right. Bo's row was matched by hand, and got half of the two points.
    EXPECT_EQ(grades.of(1)->total(), 2);
    EXPECT_EQ(grades.of(2)->total(), 1);
    EXPECT_EQ(grades.of(2)->overrides.at(0).value_or(Override{}).comment, "Right method");
    EXPECT_TRUE(assignment.unknown.empty());
}

TEST(PassingSlips, CountTheVariantsInWhichAHoleCanBeIgnored) {
    // Ignoring the hole gives 6000 for 6000 - πr², which is within 1 % for r = 3 and r = 4.
    SetProblem problem{
        documentWith(R"("parameters": {"r": 10}, "find": ["area"], "problem": {"vary": {"r": [3, 4, 5, 10]}},
        "parts": [{"shape": "rectangle", "b": 100, "h": 60}, {"shape": "circle", "r": "r", "at": [30, 30], "hole": true}])")};
    problem.freeze();
    problem.deal(4);
    const PassingSlip first = passingSlips(problem).at(0);
    EXPECT_EQ(first.slip, slips::holeIgnored);
    EXPECT_EQ(first.passes, 2U);
    EXPECT_EQ(first.tried, 4U);
}

TEST(FollowThrough, ReachesAStressFromAWrongCentroidOrAWrongMoment) {
    // A rectangle 40 × 60 has I = 720 000 mm⁴. Under a negative moment, the greatest tension M·ȳ/I is at its base.
    const Document beam = documentWith(
        R"("parts": [{"shape": "rectangle", "b": 40, "h": 20}, {"shape": "rectangle", "b": 40, "h": 40, "at": [0, 20]}],
                                          "loads": {"mx": -720000}, "problem": {})");
    const Results results = evaluate(beam);
    const std::vector<std::string> keys{"centroid.y", "centroidal.ix", "stress.max"};
    for (const auto& [typed, source] : std::vector<std::pair<std::vector<std::string>, std::string>>{
             {{"35 mm", "720000 mm^4", "35 MPa"}, "centroid.y"},
             {{"30 mm", "360000 mm^4", "60 MPa"}, "centroidal.ix"}}) {
        std::vector<MarkedAnswer> answers =
            markAnswers({{typed[0], keys[0]}, {typed[1], keys[1]}, {typed[2], keys[2]}}, '.', beam, results);
        followThrough(beam, results, keys, answers);
        EXPECT_EQ(answers[2].follows, std::vector{source});
    }
}

}  // namespace
}  // namespace gyradius::test
