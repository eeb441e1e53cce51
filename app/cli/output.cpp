#include "app/cli/output.h"

#include "app/text/diagnostics.h"
#include "app/text/solution_text.h"
#include "app/text/verdict_text.h"
#include "core/results/topic.h"
#include "core/support/number_text.h"

#include <QHash>
#include <QRegularExpression>
#include <nlohmann/json.hpp>

namespace gyradius::cli {
namespace {

using Json = nlohmann::ordered_json;

QString lineOf(const Json& json) {
    return qs(json.dump(-1, ' ', false, Json::error_handler_t::replace)) + '\n';
}

Json::json_pointer pointerTo(std::string key) {
    std::replace(key.begin(), key.end(), '.', '/');
    return Json::json_pointer("/" + key);
}

QString unitOf(const Row& row, const Outcome& outcome) {
    if (!row.declared->shareOf.empty()) return "× " + Tr::tr("weight");
    return unitText(units::heldIn(row.units(), {outcome.unit, outcome.forceUnit}).name);
}

Json jsonOf(const QString& file, const Marking& marking) {
    const auto& [exact, answer, verdict, messages] = marking;
    Json json{
        {"file", file.toStdString()}, {"key", exact.key},          {"verdict", verdict.correct ? "correct" : "wrong"},
        {"exact", exact.value},       {"mistakes", Json::array()}, {"read", verdict.read},
        {"read_unit", answer.unit}};
    for (const Mistake& mistake : verdict.mistakes) {
        const Json part = !mistake.part                ? Json()
                          : mistake.part->name.empty() ? Json("#" + std::to_string(mistake.part->number))
                                                       : Json(mistake.part->name);
        Json entry{{"code", nameOf(mistake.slip)},
                   {"part", part},
                   {"message", messages[&mistake - verdict.mistakes.data()].toStdString()}};
        if (mistake.piece && !mistake.piece->label.empty()) entry["piece"] = mistake.piece->label;
        if (!mistake.otherKey.empty()) entry["other_key"] = mistake.otherKey;
        json["mistakes"].push_back(entry);
    }
    return json;
}

Json jsonOf(const QString& file, const NamedQuestions& named, std::size_t q, const MarkedAnswer& answer) {
    const AnswerBox& box = named.questions[q].box;
    if (answer.state == MarkedAnswer::State::Judged)
        return jsonOf(file, {{box.key, box.factor * answer.verdict.exact + 0.0},
                             answer.answer,
                             answer.verdict,
                             named.mistakesIn(q, answer)});
    Json json{{"key", box.key}, {"verdict", verdictWordOf(answer)}, {"mistakes", Json::array()}};
    if (answer.state == MarkedAnswer::State::Unreadable) json["error"] = causeOf(answer.cause).toStdString();
    return json;
}

QString slipsChart(const std::vector<std::pair<Slip, int>>& slips) {
    QString text = slips.empty() ? QString() : '\n' + Tr::tr("Slips made most") + '\n';
    for (const auto& [slip, count] : slips)
        text += "  " + qs(nameOf(slip)).leftJustified(22) + QString::number(count).rightJustified(4) + " " +
                QString(std::max(1, count * std::min(30, slips[0].second) / slips[0].second), QChar(0x2588)) + '\n';
    return text;
}

}  // namespace

QString asJson(const Outcome& outcome) {
    Json json{{"file", outcome.file.toStdString()}, {"unit", nameOf(outcome.unit)}};
    for (const Row& row : outcome.rows) json[pointerTo(row.key)] = row.value;
    for (const Topic* topic : topics()) {
        for (const std::string_view key : topic->listKeys()) {
            const Json::json_pointer list = pointerTo(std::string(key));
            if (json.contains(list.parent_pointer()) && !json.contains(list)) json[list] = Json::array();
        }
    }
    if (!outcome.size.isEmpty()) json["size"] = outcome.size.toStdString();
    json["parameters"] = Json::object();
    for (const auto& [name, value] : outcome.parameters) json["parameters"][name] = value;
    if (outcome.letters) json["letters"] = Json::object();
    for (const ResultInLetters& result : outcome.letters.value_or(std::vector<ResultInLetters>{})) {
        if (result.obstacle == algebra::Obstacle::None) json["letters"][result.key] = result.text;
        else
            json["no_letters"][result.key] =
                result.obstacle == algebra::Obstacle::TooLong ? "too-long" : "no-closed-form";
    }
    json["warnings"] = Json::array();
    for (const Diagnostic& warning : outcome.warnings)
        json["warnings"].push_back({{"code", warning.name()}, {"message", describe(warning).toStdString()}});
    return lineOf(json);
}

QString asTable(const Outcome& outcome) {
    QString text = outcome.file + '\n';
    if (!outcome.size.isEmpty())
        text += "  " + QString("size").leftJustified(24) + outcome.size.rightJustified(18) + '\n';
    QStringList remarks;
    const std::vector<ResultInLetters> letters = outcome.letters.value_or(std::vector<ResultInLetters>{});
    if (outcome.letters && !outcome.parameters.empty()) remarks += wordsOf({.word = words::holdsForContacts}, {}, {});
    const auto addLine = [&](const std::string& key, double value, QString unit) {
        if (const auto exact = std::ranges::find(letters, key, &ResultInLetters::key); exact != letters.end()) {
            if (exact->obstacle == algebra::Obstacle::None) unit = unit.leftJustified(10) + qs(exact->text);
            else if (!remarks.contains(describe(exact->obstacle))) remarks += describe(exact->obstacle);
        }
        text += QString("  " + qs(key).leftJustified(24) + qs(numberText(value, 8)).rightJustified(18) + "  " + unit)
                    .replace(QRegularExpression(" +$"), "") +
                '\n';
    };
    for (const auto& [name, value] : outcome.parameters) {
        const auto known = outcome.measured.find(name);
        const Units held = known != outcome.measured.end() && known->second.isFixed() ? known->second.units : Units{};
        addLine("parameters." + name, value, unitText(units::heldIn(held, {outcome.fileUnit, outcome.forceUnit}).name));
    }
    for (const Row& row : outcome.rows)
        addLine(row.key, row.figures > 0 ? roundedTo(row.value, row.figures) : row.value, unitOf(row, outcome));
    for (const QString& remark : remarks) text += "  " + remark + '\n';
    const Row* radius = findRow(outcome.rows, "mohr.radius");
    if (radius != nullptr && radius->value == 0) text += "  " + Tr::tr("Every axis is principal") + '\n';
    for (const Diagnostic& warning : outcome.warnings)
        text += "  " + qs(warning.name()) + ": " + describe(warning) + '\n';
    return text;
}

QString asCsv(const std::vector<Outcome>& outcomes, const TableStyle& style) {
    QStringList keys;
    std::vector<QHash<QString, double>> values;
    for (const Outcome& outcome : outcomes) {
        QHash<QString, double>& own = values.emplace_back();
        const auto add = [&](const QString& key, double value) {
            if (!keys.contains(key)) keys += key;
            own[key] = value;
        };
        for (const Row& row : outcome.rows) add(qs(row.key), row.value);
        for (const auto& [name, value] : outcome.parameters) add("parameters." + qs(name), value);
    }
    const bool sized = std::ranges::any_of(outcomes, [](const Outcome& outcome) { return !outcome.size.isEmpty(); });
    QString text = style.start +
                   (QStringList{"file", "title", "unit"} + QStringList(sized ? 1 : 0, "size") + keys +
                    QStringList{"warnings", "error"})
                       .join(style.separator) +
                   '\n';
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        const Outcome& outcome = outcomes[i];
        QStringList cells{textCell(outcome.file, style.separator), textCell(outcome.title, style.separator),
                          outcome.error.isEmpty() ? unitText(outcome.unit) : ""};
        if (sized) cells += textCell(outcome.size, style.separator);
        for (const QString& key : keys) cells += values[i].contains(key) ? style.number(values[i][key]) : "";
        QStringList codes;
        for (const Diagnostic& warning : outcome.warnings) codes += qs(warning.name());
        codes.removeDuplicates();
        text += (cells << codes.join(' ') << textCell(outcome.error, style.separator)).join(style.separator) + '\n';
    }
    return text;
}

QString asJson(const QString& file, const Marking& marking) {
    return lineOf(jsonOf(file, marking));
}

QString asJson(const QString& file, const ClassMarks& marks) {
    QString text;
    for (const MarkedRow& row : marks.rows) {
        Json json{{"line", row.line}, {"variant", row.variant > 0 ? Json(row.variant) : Json()}};
        if (!row.name.empty()) json["name"] = row.name;
        json["score"] = scoreOf(row);
        json["answers"] = Json::object();
        for (std::size_t k = 0; k < row.answers.size(); ++k)
            json["answers"][marks.named.questions[k].box.key] = jsonOf(file, marks.named, k, row.answers[k]);
        if (!row.remarks.empty()) json["error"] = remarksOf(row.remarks).toStdString();
        text += lineOf(json);
    }
    return text;
}

QString asText(const ClassMarks& marks) {
    const NamedQuestions& named = marks.named;
    QString text;
    for (const MarkedRow& row : marks.rows) {
        text += (row.variant > 0 ? Tr::tr("Variant %1").arg(row.variant) : Tr::tr("line %1").arg(row.line)) + "  " +
                qs(row.name) +
                (row.variant > 0 ? QString("  %1/%2\n").arg(scoreOf(row)).arg(named.questions.size()) : "\n");
        for (std::size_t k = 0; k < row.answers.size(); ++k) {
            const MarkedAnswer& answer = row.answers[k];
            if (!answer.isCorrect())
                text += "  " +
                        (qs(named.questions[k].box.key) + ": " + verdictWordOf(answer) + "  " +
                         named.messagesOn(k, answer).value(0))
                            .trimmed() +
                        '\n';
        }
        if (!row.remarks.empty()) text += "  " + remarksOf(row.remarks) + '\n';
    }
    return text + slipsChart(slipsMadeBy(marks.rows));
}

QString asJson(const QString& file, const Assignment& assignment, const Grades& grades) {
    const NamedQuestions named(assignment);
    QString text;
    for (const Grade& grade : grades.students) {
        const Student& student = assignment.students[grade.variant - 1];
        Json json{{"name", grade.name},
                  {"id", student.id},
                  {"email", student.email},
                  {"variant", grade.variant},
                  {"line", grade.line > 0 ? Json(grade.line) : Json()},
                  {"score", grade.scoreOutOf(assignment.points())},
                  {"points", grade.total()},
                  {"out_of", assignment.points()}};
        for (std::size_t q = 0; q < grade.answers.size(); ++q) {
            Json& entry = json["answers"][named.questions[q].name()] = jsonOf(file, named, q, grade.answers[q]);
            entry["points"] = grade.points[q];
            for (const std::string& key : grade.answers[q].follows)
                entry["follows"].push_back(Question{named.questions[q].problem, {key}}.name());
            if (const std::optional<Override>& given = grade.overrides[q]) entry["override"] = given->comment;
        }
        json["remarks"] = Json::array();
        for (const Diagnostic& remark : grade.remarks)
            json["remarks"].push_back({{"code", remark.name()}, {"message", causeOf(remark).toStdString()}});
        text += lineOf(json);
    }
    return text;
}

QString asText(const Assignment& assignment, const Grades& grades) {
    const NamedQuestions named(assignment);
    QString text;
    for (const Grade& grade : grades.students) {
        text += (Tr::tr("Variant %1").arg(grade.variant) + "  " + qs(grade.name) + "  " +
                 qs(assignment.students[grade.variant - 1].id))
                    .trimmed() +
                "  " + pointsText(grade.total()) + "/" + pointsText(assignment.points()) + '\n';
        for (std::size_t q = 0; q < grade.answers.size(); ++q) {
            const MarkedAnswer& answer = grade.answers[q];
            const std::optional<Override>& given = grade.overrides[q];
            const QString said =
                given ? Tr::tr("Overridden: %1").arg(pointsText(grade.points[q])) + "  " + qs(given->comment)
                      : named.messagesOn(q, answer).value(0);
            if (!answer.isCorrect() || given)
                text += "  " + (named.labelOf(q) + ": " + verdictTextOf(answer) + "  " + said).trimmed() + '\n';
        }
        if (!grade.remarks.empty()) text += "  " + remarksOf(grade.remarks) + '\n';
    }
    return text + '\n' +
           Tr::tr("Marked: %1 of %2 students.").arg(grades.students.size()).arg(assignment.students.size()) + '\n' +
           slipsChart(slipsMadeBy(grades.students));
}

QString asText(const Marking& marking) {
    const auto& [exact, answer, verdict, messages] = marking;
    QString text = (verdict.correct ? "correct" : "wrong") + QString(": ") + qs(exact.key) + " = " +
                   qs(numberText(exact.value, 8)) + '\n';
    for (const Mistake& mistake : verdict.mistakes)
        text += "  " + qs(nameOf(mistake.slip)) + ": " + messages[&mistake - verdict.mistakes.data()] + '\n';
    if (!verdict.correct && verdict.mistakes.empty())
        text += "  " + Tr::tr("None of the usual slips gives that number.") + '\n';
    return text + "  " + readingOf(answer, verdict) + '\n';
}

}  // namespace gyradius::cli
