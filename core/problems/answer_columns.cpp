#include "core/problems/answer_columns.h"

#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/support/text.h"
#include "core/working/checking/answer.h"
#include "core/working/checking/standard.h"

namespace gyradius {
namespace {

// What each kind of evidence counts. A symbol outweighs the numbers, since a whole class can mix up Ix and Iy.
constexpr double forSymbol = 4;
constexpr double forNumbers = 3;
constexpr double forName = 1;
constexpr double forProblem = 0.5;
constexpr double forUnit = 0.1;
constexpr double leastEvidence = 0.75;
constexpr std::size_t mostSampled = 24;

/// From 1, as in "Problem 2", "Q2", "2b" or "2. Find". Zero if the heading has none.
std::size_t problemNumberIn(const std::vector<std::string>& words, bool& isCertain) {
    const auto numberAt = [](std::string_view word) {
        const std::size_t digits = std::min(word.find_first_not_of("0123456789"), word.size());
        return digits == 0 || digits > 2 || word.size() > digits + 1 ? 0
                                                                     : std::stoul(std::string(word.substr(0, digits)));
    };
    for (std::size_t i = 0; i < words.size(); ++i) {
        for (const std::string_view name : {"problem", "problema", "aufgabe", "ejercicio", "exercise", "task", "p"}) {
            const std::size_t number = !words[i].starts_with(name)
                                           ? 0
                                           : numberAt(words[i] != name       ? words[i].substr(name.size())
                                                      : i + 1 < words.size() ? words[i + 1]
                                                                             : "");
            if (number == 0) continue;
            isCertain = true;
            return number;
        }
    }
    // A form may number its questions straight through.
    if (words.empty()) return 0;
    if (words.size() > 1 && (words[0] == "question" || words[0] == "q")) return numberAt(words[1]);
    return numberAt(words[0].starts_with('q') ? words[0].substr(1) : words[0]);
}

double evidenceOfHeading(const std::string& heading, const Question& question, const QuestionWords& called) {
    const std::vector<std::string> words = wordsOfHeading(heading);
    bool isCertain = false;
    const std::size_t number = problemNumberIn(words, isCertain);
    const HeadingUnit unit = HeadingUnit::in(heading, question.box.unit);
    if (isCertain && number != question.problem + 1) return -infinity;
    double evidence = number == question.problem + 1 ? forProblem : 0;
    if (unit.unit)
        evidence += units::standingFor(unit.unit->size, question.box.unit.size.dimension) ? forUnit : -forSymbol;
    const auto has = [&](const std::string& text) {
        const std::vector<std::string> wanted = wordsOfHeading(text);
        return !wanted.empty() && std::search(words.begin(), words.end(), wanted.begin(), wanted.end()) != words.end();
    };
    // A single letter may be an article, an axis or a label.
    const std::vector<std::string> symbol = wordsOfHeading(called.symbol);
    std::string unbarred = symbol.size() == 1 ? symbol[0] : "";
    replaceAll(unbarred, "bar", "");
    if (has(question.box.key) || (symbol.size() == 1 && symbol[0].size() > 1 && has(symbol[0]))) evidence += forSymbol;
    else if (unbarred.size() > 1 && has(unbarred)) evidence += forSymbol - forUnit;
    else if (!unbarred.empty() && has(unbarred)) evidence += forUnit;
    return evidence + (std::ranges::any_of(called.names, has) ? forName : 0);
}

/// For each column and question, the share of some students' numbers that would be right there.
std::vector<std::vector<double>> sharesRight(const Assignment& assignment, const std::vector<std::size_t>& columns,
                                             const std::vector<Question>& questions) {
    const Responses& responses = assignment.responses;
    const StudentIndex index(assignment.students);
    std::vector<std::pair<const Spreadsheet::Row*, std::size_t>> sample;
    for (const Spreadsheet::Row& row : responses.rows) {
        if (sample.size() == mostSampled) break;
        try {
            std::vector<Diagnostic> remarks;
            sample.emplace_back(&row, index.find(senderOf(responses, row), remarks) + 1);
        } catch (const Refusal&) {
            const double claimed = readNumber(cellOf(responses, row, ColumnRole::Variant)).value_or(0);
            if (claimed >= 1 && claimed <= static_cast<double>(assignment.students.size()))
                sample.emplace_back(&row, static_cast<std::size_t>(claimed));
        }
    }
    std::vector shares(columns.size(), std::vector<double>(questions.size()));
    for (const auto& [row, variant] : sample) {
        Document document;
        Results results;
        std::vector<Row> rows;
        for (std::size_t q = 0; q < questions.size(); ++q) {
            checkCancelled();
            const Question& question = questions[q];
            if (q == 0 || questions[q - 1].problem != question.problem) {
                document = assignment.problems[question.problem].documentOf(variant);
                results = resultsAsAsked(document);
                rows = rowsOf(results);
            }
            const Row* exact = findRow(rows, question.box.key);
            for (std::size_t c = 0; c < columns.size() && exact != nullptr; ++c) {
                const units::NamedUnit unit = HeadingUnit::in(responses.columns[columns[c]].heading, question.box.unit)
                                                  .unit.value_or(question.box.unit);
                try {
                    const Answer answer =
                        readQuantity(row->at(columns[c]), exact->units(), exact->declared->sense, results.layout.scope,
                                     {unit, 1, responses.separator == ';' ? ',' : '.'});
                    const Standard::Fit fit =
                        Standard::ofValue(document, *exact, exact->value).judge(answer.near(exact->value).value);
                    if (fit == Standard::Fit::Right || fit == Standard::Fit::WrongSign)
                        shares[c][q] += 1 / static_cast<double>(sample.size());
                } catch (const Refusal&) {
                    continue;  // It is no answer to that question.
                }
            }
        }
    }
    return shares;
}

bool holdsNumbers(const Responses& responses, std::size_t column) {
    std::ptrdiff_t balance = 0;
    for (const Spreadsheet::Row& row : responses.rows) {
        if (!row.at(column).empty()) balance += row.at(column).find_first_of("0123456789") < 8 ? 1 : -1;
    }
    return balance >= 0;
}

std::vector<Question> unanswered(const Assignment& assignment) {
    std::vector<Question> questions = assignment.questions();
    std::erase_if(questions, [&](const Question& each) {
        return std::ranges::count(assignment.responses.columns, each.name(), &FormColumn::question) > 0;
    });
    return questions;
}

}  // namespace

void nameAnswerColumns(Assignment& assignment, std::vector<bool>& open) {
    std::vector<FormColumn>& columns = assignment.responses.columns;
    const std::vector<Question> all = assignment.questions();
    std::set<std::string> beside;  // The key's columns of parameters.
    for (std::size_t p = 0; p < assignment.problems.size(); ++p) {
        for (const Parameter& parameter : assignment.problems[p].variants.at(0))
            beside.insert(std::to_string(p + 1) + ":" + parameter.name);
    }
    for (const Question& question : unanswered(assignment)) {
        const bool alone =
            std::ranges::count(all, question.box.key, [](const Question& each) { return each.box.key; }) == 1;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const std::string heading = plainHeading(withoutBrackets(columns[i].heading));
            if (!open[i] ||
                (heading != plainHeading(question.name()) && !(alone && heading == plainHeading(question.box.key))))
                continue;
            columns[i] = {columns[i].heading, ColumnRole::Answer, question.name()};
            open[i] = false;
            break;
        }
    }
    for (std::size_t i = 0; i < columns.size(); ++i)
        open[i] = open[i] && !beside.contains(std::string(withoutBrackets(columns[i].heading)));
}

void guessAnswerColumns(Assignment& assignment, const std::vector<bool>& open,
                        const std::vector<QuestionWords>& words) {
    Responses& responses = assignment.responses;
    const std::vector<Question> all = assignment.questions();
    const std::vector<Question> questions = unanswered(assignment);
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < open.size(); ++i) {
        responses.columns[i].isGuess |= open[i];
        if (open[i] && holdsNumbers(responses, i)) columns.push_back(i);
    }
    if (questions.empty() || columns.empty()) return;
    const std::vector<std::vector<double>> shares = sharesRight(assignment, columns, questions);
    std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
    std::set<std::pair<std::size_t, std::size_t>> barred;
    for (std::size_t q = 0; q < questions.size(); ++q) {
        const auto place =
            static_cast<std::size_t>(std::ranges::find(all, questions[q].name(), &Question::name) - all.begin());
        for (std::size_t c = 0; c < columns.size(); ++c) {
            const double evidence =
                forNumbers * shares[c][q] + evidenceOfHeading(responses.columns[columns[c]].heading, questions[q],
                                                              words.empty() ? QuestionWords{} : words[place]);
            if (evidence >= leastEvidence) pairs.emplace_back(-evidence, c, q);
            if (evidence < 0) barred.emplace(c, q);
        }
    }
    std::ranges::sort(pairs);
    std::set<std::size_t> freeColumns;
    std::set<std::size_t> freeQuestions;
    for (std::size_t c = 0; c < columns.size(); ++c) freeColumns.insert(c);
    for (std::size_t q = 0; q < questions.size(); ++q) freeQuestions.insert(q);
    const auto take = [&](std::size_t c, std::size_t q) {
        FormColumn& column = responses.columns[columns[c]];
        if (!barred.contains({c, q})) column = {column.heading, ColumnRole::Answer, questions[q].name(), true};
        freeColumns.erase(c);
        freeQuestions.erase(q);
    };
    for (const auto& [evidence, c, q] : pairs) {
        if (freeColumns.contains(c) && freeQuestions.contains(q)) take(c, q);
    }
    while (!freeColumns.empty() && freeColumns.size() == freeQuestions.size())
        take(*freeColumns.begin(), *freeQuestions.begin());
}

std::string namesOf(const std::vector<Question>& questions) {
    std::string names;
    for (const Question& question : questions) names += (names.empty() ? "" : ", ") + question.name();
    return names;
}

}  // namespace gyradius
