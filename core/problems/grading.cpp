#include "core/problems/grading.h"

#include "core/problems/responses.h"
#include "core/problems/times.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <numeric>

namespace gyradius {
namespace {

struct Submission {
    const Spreadsheet::Row* row = nullptr;
    std::optional<double> time{};
    std::string name{};
    std::vector<Diagnostic> remarks{};
    std::vector<const Spreadsheet::Row*> earlier{};
};

constexpr std::size_t mostStraysGuessed = 100;

/// Zero if the text is none of them.
std::size_t variantNamed(std::string text, std::size_t count) {
    text.erase(0, text.find_first_of("0123456789"));
    replaceAll(text, ",", ".");
    const double number = readNumber(text).value_or(0);
    return number >= 1 && number <= static_cast<double>(count) && number == std::floor(number)
               ? static_cast<std::size_t>(number)
               : 0;
}

/// A number is believed only for a sheet that went out without a name, or from a form that asks for nothing else.
std::size_t ownerOf(const Assignment& assignment, const StudentIndex& index, const Sender& sender,
                    const std::string& claim, bool asksWho, std::vector<Diagnostic>& remarks) {
    const std::size_t claimed = variantNamed(claim, assignment.students.size());
    try {
        return index.find(sender, remarks) + 1;
    } catch (const Refusal&) {
        if (claimed > 0 && (!asksWho || !assignment.students[claimed - 1].isNamed())) return claimed;
        if (!asksWho || !assignment.hasNames()) refuse(Code::BadVariant, {excerpt(claim)});
        throw;
    }
}

/// The one that counts, for each variant.
std::map<std::size_t, Submission> submissionsOf(const Assignment& assignment, Grades& grades) {
    const Responses& responses = assignment.responses;
    const auto has = [&](ColumnRole role) {
        return std::ranges::count(responses.columns, role, &FormColumn::role) > 0;
    };
    const bool asksWho =
        has(ColumnRole::Id) || has(ColumnRole::Email) || has(ColumnRole::Name) || has(ColumnRole::LastName);
    if (!responses.columns.empty() && !asksWho && !has(ColumnRole::Variant))
        grades.warnings.push_back({Code::NoIdentityColumn});
    std::vector<std::string> stamps;
    for (const Spreadsheet::Row& row : responses.rows) stamps.push_back(cellOf(responses, row, ColumnRole::Time));
    const std::vector<std::optional<double>> times = readTimes(stamps);
    const StudentIndex index(assignment.students);
    std::map<std::size_t, Submission> latest;
    for (std::size_t i = 0; i < responses.rows.size(); ++i) {
        const Spreadsheet::Row& row = responses.rows[i];
        const Sender sender = senderOf(responses, row);
        const std::string claim = cellOf(responses, row, ColumnRole::Variant);
        Submission next{&row, times[i], sender.names.empty() ? sender.text() : sender.names[0]};
        std::size_t variant = 0;
        try {
            variant = ownerOf(assignment, index, sender, claim, asksWho, next.remarks);
        } catch (const Refusal& refusal) {
            Stray& stray = grades.strays.emplace_back(
                Stray{row.line, sender.text(), signatureOf(responses, row), refusal.diagnostic});
            stray.cause.line = row.line;
            if (const auto near = grades.strays.size() <= mostStraysGuessed ? index.nearestTo(sender) : std::nullopt)
                stray.likely = *near + 1;
            if (const auto match = responses.matches.find(stray.signature); match != responses.matches.end())
                stray.decided = variant = match->second;
        }
        if (variant == 0) continue;
        if (!claim.empty() && variantNamed(claim, mostVariants) != variant)
            next.remarks.push_back({Code::ClaimedVariant, {excerpt(claim), std::to_string(variant)}});
        Submission& counts = latest[variant];
        const bool timed = counts.time && next.time;
        if (counts.row == nullptr || !timed || *next.time >= *counts.time) std::swap(counts, next);
        if (next.row == nullptr) continue;
        std::ranges::copy_if(next.remarks, std::back_inserter(counts.remarks),
                             [](const Diagnostic& each) { return each.code == Code::Superseded; });
        counts.earlier.insert(counts.earlier.end(), next.earlier.begin(), next.earlier.end());
        counts.earlier.push_back(next.row);
        counts.remarks.push_back({Code::Superseded, {std::to_string(next.row->line)}});
        if (!timed && has(ColumnRole::Time))
            counts.remarks.push_back(
                {Code::UnreadTime, {excerpt(cellOf(responses, counts.time ? *next.row : row, ColumnRole::Time))}});
    }
    return latest;
}

/// A column of answers, and what a bare number in it means.
struct AnswerSource {
    std::optional<std::size_t> column{};
    units::NamedUnit unit{};
    bool hasHeadingUnit = false;
    bool asksCompression = false;

    std::string cellIn(const Spreadsheet::Row* row) const { return row != nullptr && column ? row->at(*column) : ""; }
};

/// Those of one question: one for each form that was opened, and at least one.
using AnswerSources = std::vector<AnswerSource>;

AnswerSources sourcesOf(const Responses& responses, const Question& question, std::vector<Diagnostic>& warnings) {
    AnswerSources sources;
    for (std::size_t i = 0; i < responses.columns.size(); ++i) {
        const FormColumn& column = responses.columns[i];
        if (column.question != question.name()) continue;
        const HeadingUnit headed = HeadingUnit::in(column.heading, question.box.unit);
        if (!headed.unread.empty())
            warnings.push_back({Code::HeadingUnit, {excerpt(headed.unread), question.box.unit.name}});
        sources.push_back(
            {i, headed.unit.value_or(question.box.unit), headed.unit.has_value(),
             declarationOf(question.box.key)->sense == Sense::Tension && asksForCompression(column.heading)});
    }
    if (!sources.empty()) return sources;
    if (!responses.columns.empty()) warnings.push_back({Code::MissingColumn, {question.name()}});
    return {{{}, question.box.unit}};
}

const AnswerSource& sourceIn(const Spreadsheet::Row* row, const AnswerSources& sources) {
    const auto filled =
        std::ranges::find_if(sources, [&](const AnswerSource& each) { return !each.cellIn(row).empty(); });
    return filled != sources.end() ? *filled : sources[0];
}

std::vector<std::string> answersIn(const Spreadsheet::Row* row, const std::vector<AnswerSources>& sources) {
    std::vector<std::string> cells;
    for (const AnswerSources& each : sources) cells.push_back(sourceIn(row, each).cellIn(row));
    return cells;
}

/// The student's own, where their numbers show it: then 2.607 beside 39,5 may be a few thousand.
char decimalMarkIn(const std::vector<std::string>& cells, char separator) {
    std::set<char> marks;
    for (const std::string& cell : cells) {
        const std::size_t at = cell.find_last_of(".,");
        const std::size_t digits =
            at == cell.npos ? 0 : std::min(cell.find_first_not_of("0123456789", at + 1), cell.size()) - at - 1;
        if (digits > 0 && digits != 3) marks.insert(cell[at]);
    }
    return marks.size() == 1 ? *marks.begin() : separator == ';' ? ',' : '.';
}

/// One student's answers to one problem.
struct ProblemAttempt {
    const SetProblem* problem = nullptr;
    std::size_t variant = 0;
    char decimalMark = '.';
    std::vector<std::pair<std::string, const AnswerSource*>> cells{};
    std::vector<MarkedAnswer> answers{};

    /// All that its verdicts depend on, beside the problem's number.
    std::string signature() const {
        std::string text =
            std::to_string(variant) + decimalMark + numberText(problem->document.questions.get<Exercise>().tolerance);
        for (const auto& [cell, source] : cells)
            text += '\n' + cell + '\n' + source->unit.name + (source->hasHeadingUnit ? "h" : "") +
                    (source->asksCompression ? "c" : "");
        return text;
    }

    void judge() {
        answers.resize(cells.size());
        if (std::ranges::all_of(cells, [](const auto& each) { return each.first.empty(); })) return;
        const Document document = problem->documentOf(variant);
        const Results results = resultsAsAsked(document);
        const std::vector<std::string> keys = problem->keys();
        std::vector<TypedAnswer> typed;
        for (std::size_t k = 0; k < keys.size(); ++k) {
            const auto& [text, source] = cells[k];
            typed.push_back({text, keys[k], source->unit, source->asksCompression});
            if (problem->wentOutAlone && !source->hasHeadingUnit)
                typed.back().unit =
                    likeliestUnit(text, sheetBoxes(document, results)[k], decimalMark, document, results);
        }
        answers = markAnswers(typed, decimalMark, document, results);
        followThrough(document, results, keys, answers);
    }
};

void award(Grade& grade, const Responses& responses, const std::vector<Question>& questions) {
    for (std::size_t q = 0; q < questions.size(); ++q) {
        const MarkedAnswer& answer = grade.answers[q];
        double share = answer.isCorrect() || !answer.follows.empty() ? 1 : 0;
        std::optional<Override>& given = grade.overrides.emplace_back();
        if (const auto found = responses.overrides.find({grade.variant, questions[q].name()});
            found != responses.overrides.end()) {
            if (found->second.typed == answer.typed) share = given.emplace(found->second).share;
            else grade.remarks.push_back({Code::OverrideStale, {excerpt(found->second.typed)}});
        }
        grade.points.push_back(share * questions[q].points);
    }
}

}  // namespace

double Grade::total() const {
    return tidy(std::accumulate(points.begin(), points.end(), 0.0));
}

const Grade* Grades::of(std::size_t variant) const {
    const auto found = std::ranges::lower_bound(students, variant, {}, &Grade::variant);
    return found != students.end() && found->variant == variant ? &*found : nullptr;
}

std::vector<std::pair<const Grade*, std::size_t>> Grades::wrongLike(std::size_t variant, std::size_t question) const {
    std::vector<std::pair<const Grade*, std::size_t>> others;
    const Grade* own = of(variant);
    for (const Grade& grade : students) {
        for (std::size_t q = 0; own != nullptr && q < grade.answers.size(); ++q) {
            if ((&grade != own || q != question) && !grade.overrides[q] &&
                grade.answers[q].isWrongLike(own->answers[question]))
                others.emplace_back(&grade, q);
        }
    }
    return others;
}

Grades Grader::grade(const Assignment& assignment, const Counter& counter) {
    const Responses& responses = assignment.responses;
    const std::vector<Question> questions = assignment.questions();
    Grades grades;
    std::map<std::size_t, Submission> submissions = submissionsOf(assignment, grades);
    for (const auto& [which, given] : responses.overrides) submissions[which.first];
    for (const auto& [which, answer] : responses.entered) submissions[which.first];
    submissions.erase(0);
    std::vector<AnswerSources> sources;
    for (const Question& question : questions) sources.push_back(sourcesOf(responses, question, grades.warnings));
    std::vector<std::string> signatures;
    std::vector<std::pair<std::string, ProblemAttempt>> fresh;
    for (const auto& [variant, submission] : submissions) {
        const std::vector<std::string> sent = answersIn(submission.row, sources);
        for (std::size_t p = 0, q = 0; p < assignment.problems.size(); ++p) {
            ProblemAttempt attempt{&assignment.problems[p], variant, decimalMarkIn(sent, responses.separator)};
            for (; q < questions.size() && questions[q].problem == p; ++q) {
                const auto entered = responses.entered.find({variant, questions[q].name()});
                const bool stands = entered != responses.entered.end() && entered->second.sent == sent[q];
                attempt.cells.emplace_back(stands ? entered->second.text : sent[q],
                                           &sourceIn(submission.row, sources[q]));
            }
            const std::string& signature = signatures.emplace_back(std::to_string(p) + ' ' + attempt.signature());
            if (!known_.contains(signature)) fresh.emplace_back(signature, std::move(attempt));
        }
    }
    forEachInParallel(
        fresh.size(), [&](std::size_t i) { fresh[i].second.judge(); }, counter);
    for (auto& [signature, attempt] : fresh) known_[signature] = std::move(attempt.answers);
    auto signature = signatures.begin();
    for (const auto& [variant, submission] : submissions) {
        const Student& student = assignment.students[variant - 1];
        const Spreadsheet::Row* row = submission.row;
        Grade& grade = grades.students.emplace_back(
            Grade{variant, student.isNamed() ? student.name : submission.name, row != nullptr ? row->line : 0});
        grade.remarks = submission.remarks;
        grade.sent = answersIn(row, sources);
        for (const Spreadsheet::Row* earlier : submission.earlier)
            grade.earlier.push_back({cellOf(responses, *earlier, ColumnRole::Time), answersIn(earlier, sources)});
        for (std::size_t p = 0; p < assignment.problems.size(); ++p)
            std::ranges::copy(known_.at(*signature++), std::back_inserter(grade.answers));
        // A decimal comma that nobody quoted shifts every cell after it.
        if (row != nullptr && responses.separator == ',' && row->cells.size() > responses.columns.size()) {
            grade.remarks.push_back(
                {Code::CellCount, {std::to_string(row->cells.size()), std::to_string(responses.columns.size())}});
            for (std::size_t q = 0; q < questions.size(); ++q) {
                if (!responses.entered.contains({variant, questions[q].name()}))
                    grade.answers[q] = {MarkedAnswer::State::Unreadable, grade.sent[q], {}, {}, grade.remarks.back()};
            }
        }
        award(grade, responses, questions);
    }
    return grades;
}

}  // namespace gyradius
