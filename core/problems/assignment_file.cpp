#include "core/problems/assignment_file.h"

#include "core/files/section/json_text.h"
#include "core/files/section/members.h"
#include "core/files/section/section_file.h"
#include "core/files/text/encoding.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/units/unit_text.h"

namespace gyradius {
namespace {

double amountOf(const Json& json) {
    if (from_json::numberOf(json) < 0) refuse(Code::MustNotBeNegative);
    return from_json::numberOf(json);
}

void readBoxes(const Json& json, SetProblem& problem) {
    if (!json.is_object()) refuse(Code::ExpectedObject);
    const std::vector<AnswerBox> usual = sheetBoxes(problem.document, resultsAsAsked(problem.document));
    for (const auto& item : json.items()) {
        const auto box = std::ranges::find(usual, item.key(), &AnswerBox::key);
        if (box == usual.end()) refuse(Code::UnknownResult, {item.key()});
        const std::string name = from_json::textOf(item.value());
        const std::optional<units::NamedUnit> unit =
            name == box->unit.name ? box->unit : std::optional<units::NamedUnit>(units::parseUnit(name));
        if (!unit || !units::standingFor(unit->size, box->unit.size.dimension))
            refuse(Code::ExpectedOneOf, {name, box->unit.name});
        problem.boxes.push_back(AnswerBox::in(*unit, box->key, problem.document));
    }
}

SetProblem problemOf(Members& members) {
    SetProblem problem;
    members.require("section", problem.document, [](const Json& json) { return readSection(json.dump()).document; });
    members.read("points", problem.statedPoints, amountOf);
    members.read("went_out_alone", problem.wentOutAlone, from_json::flagOf);
    members.read("skip_weak_variants", problem.skipsWeak, from_json::flagOf);
    members.with("units", [&](const Json& json) { readBoxes(json, problem); });
    members.with("variants", [&](const Json& json) {
        const std::vector<Variation>& varied = std::as_const(problem.document).questions.get<Exercise>().vary;
        if (from_json::listOf(json).size() > mostVariants)
            refuse(Code::TooManyVariants, {std::to_string(mostVariants)});
        for (const Json& numbers : json) {
            if (from_json::listOf(numbers).size() != varied.size())
                refuse(Code::BadVariant, {std::to_string(problem.variants.size() + 1)});
            Variant& variant = problem.variants.emplace_back();
            for (std::size_t i = 0; i < varied.size(); ++i)
                variant.push_back({varied[i].name, from_json::numberOf(numbers[i])});
        }
    });
    return problem;
}

Student studentOf(Members& members, std::size_t number) {
    Student student;
    // A row that was deleted by hand would give everybody after it another's problem.
    int variant = 0;
    members.require("variant", variant, from_json::indexOf);
    if (static_cast<std::size_t>(variant) != number) refuse(Code::BadVariant, {std::to_string(variant)});
    members.read("name", student.name, from_json::textOf);
    members.read("id", student.id, from_json::textOf);
    members.read("email", student.email, from_json::textOf);
    members.read("other_ids", student.otherIds, from_json::textsOf);
    return student;
}

void readResponses(Members& top, Assignment& assignment) {
    Responses& responses = assignment.responses;
    const std::vector<Question> questions = assignment.questions();
    const auto questionOf = [&](const Json& json) {
        std::string name = from_json::textOf(json);
        if (std::ranges::count(questions, name, &Question::name) == 0) refuse(Code::UnknownResult, {name});
        return name;
    };
    const auto variantOf = [&](const Json& json) {
        const auto variant = static_cast<std::size_t>(from_json::indexOf(json));
        if (variant > assignment.students.size()) refuse(Code::BadVariant, {std::to_string(variant)});
        return variant;
    };
    top.read("file", responses.file, from_json::textOf);
    top.read("separator", responses.separator,
             [](const Json& json) { return (from_json::textOf(json) + ',').front(); });
    top.objects("columns", [&](Members& members) {
        FormColumn& column = responses.columns.emplace_back();
        members.read("heading", column.heading, from_json::textOf);
        members.require("holds", column.role, [](const Json& json) {
            return static_cast<ColumnRole>(from_json::choiceOf(json, {columnRoleNames.begin(), columnRoleNames.end()}));
        });
        if (column.role == ColumnRole::Answer) members.require("question", column.question, questionOf);
        members.read("guess", column.isGuess, from_json::flagOf);
    });
    top.objects("rows", [&](Members& members) {
        Spreadsheet::Row& row = responses.rows.emplace_back();
        members.require("line", row.line, from_json::indexOf);
        members.require("cells", row.cells, from_json::textsOf);
    });
    top.objects("matches", [&](Members& members) {
        std::string signature;
        members.require("row", signature, from_json::textOf);
        members.require("variant", responses.matches[signature], variantOf);
    });
    top.objects("overrides", [&](Members& members) {
        std::pair<std::size_t, std::string> which;
        members.require("variant", which.first, variantOf);
        members.require("question", which.second, questionOf);
        Override& given = responses.overrides[which];
        members.require("share", given.share, amountOf);
        members.read("comment", given.comment, from_json::textOf);
        members.read("answer", given.typed, from_json::textOf);
    });
    top.objects("entered", [&](Members& members) {
        std::pair<std::size_t, std::string> which;
        members.require("variant", which.first, variantOf);
        members.require("question", which.second, questionOf);
        members.require("answer", responses.entered[which].text, from_json::textOf);
        members.read("sent", responses.entered[which].sent, from_json::textOf);
    });
}

Json jsonOfProblem(const SetProblem& problem) {
    Json json = Json::object();
    if (problem.statedPoints) json["points"] = *problem.statedPoints;
    if (problem.wentOutAlone) json["went_out_alone"] = true;
    if (problem.skipsWeak) json["skip_weak_variants"] = true;
    for (const AnswerBox& box : problem.boxes) json["units"][box.key] = box.unit.name;
    json["section"] = Json::parse(writeSection(problem.document));
    for (const Variant& variant : problem.variants) {
        Json& numbers = json["variants"].emplace_back(Json::array());
        for (const Parameter& parameter : variant) numbers.push_back(parameter.value.number());
    }
    return json;
}

Json jsonOfResponses(const Responses& responses) {
    Json json{{"file", responses.file}, {"separator", std::string(1, responses.separator)}};
    for (const FormColumn& column : responses.columns) {
        Json& entry = json["columns"].emplace_back(
            Json{{"heading", column.heading}, {"holds", columnRoleNames[static_cast<std::size_t>(column.role)]}});
        if (column.role == ColumnRole::Answer) entry["question"] = column.question;
        if (column.isGuess) entry["guess"] = true;
    }
    for (const Spreadsheet::Row& row : responses.rows)
        json["rows"].push_back({{"line", row.line}, {"cells", row.cells}});
    for (const auto& [signature, variant] : responses.matches)
        json["matches"].push_back({{"row", signature}, {"variant", variant}});
    for (const auto& [which, given] : responses.overrides)
        json["overrides"].push_back({{"variant", which.first},
                                     {"question", which.second},
                                     {"share", given.share},
                                     {"comment", given.comment},
                                     {"answer", given.typed}});
    for (const auto& [which, answer] : responses.entered)
        json["entered"].push_back(
            {{"variant", which.first}, {"question", which.second}, {"answer", answer.text}, {"sent", answer.sent}});
    return json;
}

}  // namespace

bool isAssignmentFile(std::string_view bytes) {
    std::string start(bytes.substr(0, 400));
    std::erase(start, '\0');  // Of UTF-16.
    return start.find('"' + std::string(assignmentFormatName) + '"') != start.npos;
}

Assignment readAssignment(std::string_view bytes) {
    const Json json = parseJson(decodeText(bytes));
    if (!json.is_object()) refuse(Code::NotAnAssignment);
    Assignment assignment;
    Members::of(json, "", assignment.unknown, [&](Members& top) {
        std::string format;
        top.read("format", format, from_json::textOf);
        if (format != assignmentFormatName) refuse(Code::NotAnAssignment);
        double version = 0;
        top.require("version", version, from_json::numberOf);
        if (version > assignmentVersion)
            refuse(Code::NewerVersion, {numberText(version), std::to_string(assignmentVersion)});
        if (version != assignmentVersion) refuseKey("version", Code::MustBeAtLeast, {"1"});
        top.read("title", assignment.title, from_json::textOf);
        top.read("course", assignment.course, from_json::textOf);
        top.read("instructions", assignment.instructions, from_json::textOf);
        top.read("handed_out", assignment.isHandedOut, from_json::flagOf);
        top.read("european_symbols", assignment.europeanSymbols, from_json::flagOf);
        top.read("axes_yz", assignment.lettersYZ, from_json::flagOf);
        top.objects("problems", [&](Members& members) {
            if (assignment.problems.size() == limits::problems)
                refuse(Code::TooManyProblems, {std::to_string(limits::problems)});
            assignment.problems.push_back(problemOf(members));
        });
        top.objects("students", [&](Members& members) {
            if (assignment.students.size() == mostVariants)
                refuse(Code::TooManyVariants, {std::to_string(mostVariants)});
            assignment.students.push_back(studentOf(members, assignment.students.size() + 1));
        });
        top.read("class_list", assignment.classList, from_json::textOf);
        top.object("responses", [&](Members& members) { readResponses(members, assignment); });
    });
    if (!assignment.isHandedOut) {
        assignment.takeBack();
        return assignment;
    }
    if (assignment.problems.empty()) refuse(Code::NoProblems);
    if (assignment.students.empty()) refuse(Code::MissingKey, {"students"});
    for (const SetProblem& problem : assignment.problems) {
        if (problem.boxes.empty()) refuseKey("problems", Code::MissingKey, {"units"});
        if (problem.variants.size() < assignment.students.size())
            refuseKey("problems.variants", Code::BadVariant, {std::to_string(problem.variants.size() + 1)});
    }
    return assignment;
}

std::string writeAssignment(const Assignment& assignment) {
    Json json{{"format", assignmentFormatName},
              {"version", assignmentVersion},
              {"title", assignment.title},
              {"handed_out", assignment.isHandedOut}};
    if (!assignment.course.empty()) json["course"] = assignment.course;
    if (!assignment.instructions.empty()) json["instructions"] = assignment.instructions;
    if (assignment.europeanSymbols) json["european_symbols"] = true;
    if (assignment.lettersYZ) json["axes_yz"] = true;
    for (const SetProblem& problem : assignment.problems) json["problems"].push_back(jsonOfProblem(problem));
    for (const Student& student : assignment.students) {
        Json& students = json["students"];
        Json& entry = students.emplace_back(Json{{"variant", students.size() + 1}});
        for (const auto& [key, text] :
             {std::pair("name", &student.name), {"id", &student.id}, {"email", &student.email}}) {
            if (!text->empty()) entry[key] = *text;
        }
        if (!student.otherIds.empty()) entry["other_ids"] = student.otherIds;
    }
    if (!assignment.classList.empty()) json["class_list"] = assignment.classList;
    if (assignment.responses != Responses{}) json["responses"] = jsonOfResponses(assignment.responses);
    for (const UnknownKey& unknown : assignment.unknown) {
        const Json::json_pointer parent(unknown.parent);
        if (json.contains(parent)) json[parent][unknown.key] = Json::parse(unknown.json);
    }
    std::string text = prettyJson(json);
    if (text.size() > limits::fileBytes) refuse(Code::FileTooLarge, {std::to_string(limits::fileMegabytes)});
    return text;
}

}  // namespace gyradius
