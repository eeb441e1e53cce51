#include "core/problems/assignment.h"

#include "core/edits/settle.h"
#include "core/files/section/section_file.h"
#include "core/problems/likely_slips.h"
#include "core/problems/matching.h"
#include "core/problems/origin.h"
#include "core/results/question.h"
#include "core/support/input_limits.h"
#include <utility>

namespace gyradius {
namespace {

constexpr std::size_t mostWeakAtFirst = 100;
constexpr std::size_t mostWeakForEach = 4;

std::vector<double> numbersOf(const Variant& variant) {
    std::vector<double> numbers;
    for (const Parameter& parameter : variant) numbers.push_back(parameter.value.number());
    return numbers;
}

std::set<std::vector<double>> distinctOf(const std::vector<Variant>& variants) {
    std::set<std::vector<double>> distinct;
    for (const Variant& variant : variants) distinct.insert(numbersOf(variant));
    return distinct;
}

void requireRoomFor(std::size_t students) {
    if (students > mostVariants) refuse(Code::TooManyVariants, {std::to_string(mostVariants)});
}

/// A later list may spell a name anew, or come from another system. What was known still finds the student.
void updateStudent(Student& known, const Student& listed) {
    std::vector<std::string> others = listed.otherIds;
    others.push_back(listed.id);
    if (!listed.email.empty()) others.push_back(std::exchange(known.email, listed.email));
    if (!listed.name.empty()) known.name = listed.name;
    if (known.id.empty()) known.id = listed.id;
    for (const std::string& id : others) {
        if (!id.empty() && id != known.id && id != known.email && std::ranges::count(known.otherIds, id) == 0)
            known.otherIds.push_back(id);
    }
}

}  // namespace

void SetProblem::freeze() {
    document.underlay.reset();
    // The solver moves a dimensioned sketch as little as it can, which would take it off the origin.
    if (document.isDimensioned() && !wentOutAlone) keepOrigin(document);
    Exercise& exercise = document.questions.get<Exercise>();
    exercise.unit = exercise.unit.value_or(document.unit);
    exercise.negativeProduct = exercise.negativeProduct.value_or(false);
    document.questions.put(Find{Variants(document, exercise.seed).keys()});
    // The sheets must come from the very document that the file gives back.
    document = readSection(writeSection(document)).document;
    boxes = sheetBoxes(document, resultsAsAsked(document));
    variants.clear();
}

void SetProblem::deal(std::size_t count) {
    if (variants.size() >= count) return;
    Variants search(document, document.questions.get<Exercise>().seed,
                    wentOutAlone ? Variants::Walls::Any : Variants::Walls::Sensible);
    std::set<std::vector<double>> given = distinctOf(variants);
    std::vector<Variant> weak;
    for (std::size_t number = 1; variants.size() < count && search.findUpTo(number) == number; ++number) {
        if (!given.insert(numbersOf(search[number])).second) continue;
        // Where nearly every variant is weak, the search for the others must end.
        const bool looks = skipsWeak && weak.size() < mostWeakAtFirst + mostWeakForEach * variants.size();
        (looks && isWeak(*this, search.documentOf(number)) ? weak : variants).push_back(search[number]);
    }
    weak.resize(std::min(weak.size(), count - variants.size()));
    variants.insert(variants.end(), weak.begin(), weak.end());
    if (variants.empty()) refuse(Code::TooFewVariants, {"0"});
    while (variants.size() < count) variants.push_back(Variant(variants[variants.size() % given.size()]));
}

std::size_t SetProblem::distinctCount() const {
    return distinctOf(variants).size();
}

Document SetProblem::documentOf(std::size_t variant) const {
    return withParameters(document, variants[variant - 1]);
}

std::vector<std::string> SetProblem::keys() const {
    std::vector<std::string> all;
    for (const AnswerBox& box : boxes) all.push_back(box.key);
    return all;
}

Assignment Assignment::single(Variants& variants, std::size_t count, const std::vector<std::string>& names) {
    variants.require(count);
    const Document& document = variants.original();
    Assignment assignment{.title = document.title, .isHandedOut = true, .isSingle = true};
    SetProblem& problem =
        assignment.problems.emplace_back(SetProblem{document, {}, keyBoxes(document, resultsAsAsked(document))});
    for (std::size_t i = 0; i < count; ++i) {
        problem.variants.push_back(variants[i + 1]);
        assignment.students.push_back({i < names.size() ? names[i] : ""});
    }
    return assignment;
}

Assignment Assignment::ofLooseSheets(const Document& document, const ClassList* list, std::size_t count) {
    Assignment assignment{.title = document.title, .problems = {{.document = document, .wentOutAlone = true}}};
    assignment.students = list != nullptr ? list->byVariant() : std::vector<Student>(count);
    requireRoomFor(assignment.students.size());
    if (list != nullptr) assignment.classList = list->sheet.text();
    assignment.handOut();
    return assignment;
}

std::size_t Assignment::enrol(const ClassList& list) {
    std::vector<Student> all = isHandedOut ? students : std::vector<Student>{};
    const std::size_t before = all.size();
    const std::vector<std::optional<std::size_t>> same = samePeople(all, list.students);
    // One who is in two sections is listed twice.
    std::set<std::array<std::string, 3>> added;
    for (std::size_t i = 0; i < same.size(); ++i) {
        const Student& student = list.students[i];
        const bool identified = !student.id.empty() || !student.email.empty();
        if (const std::optional<std::size_t> known = same[i]) updateStudent(all[*known], student);
        else if (!identified || added.insert({idKey(student.id), idKey(student.email), nameKey(student.name)}).second)
            all.push_back(student);
    }
    requireRoomFor(all.size());
    for (SetProblem& problem : problems) problem.deal(isHandedOut ? all.size() : 0);
    students = std::move(all);
    classList = list.sheet.text();
    return students.size() - before;
}

void Assignment::enrolUnnamed(std::size_t count) {
    requireRoomFor(count);
    if (!isHandedOut) {
        students.clear();
        classList.clear();
    }
    for (SetProblem& problem : problems) problem.deal(isHandedOut ? count : 0);
    students.resize(std::max(count, students.size()));
}

void Assignment::handOut() {
    if (isHandedOut) return;
    if (problems.empty()) refuse(Code::NoProblems);
    if (problems.size() > limits::problems) refuse(Code::TooManyProblems, {std::to_string(limits::problems)});
    if (students.empty()) refuse(Code::NoNames);
    std::vector<SetProblem> frozen = problems;
    for (std::size_t i = 0; i < frozen.size(); ++i) {
        forKey("problems." + std::to_string(i + 1), [&] {
            frozen[i].freeze();
            frozen[i].deal(students.size());
        });
    }
    problems = std::move(frozen);
    isHandedOut = true;
}

void Assignment::takeBack() {
    isHandedOut = false;
    responses = {};
    for (SetProblem& problem : problems)
        problem = {.document = problem.document, .statedPoints = problem.statedPoints, .skipsWeak = problem.skipsWeak};
}

std::vector<Question> Assignment::questions() const {
    std::vector<Question> all;
    for (std::size_t i = 0; i < problems.size(); ++i) {
        for (const AnswerBox& box : problems[i].boxes)
            all.push_back({i, box, problems[i].points() / static_cast<double>(problems[i].boxes.size())});
    }
    return all;
}

double Assignment::points() const {
    double sum = 0;
    for (const SetProblem& problem : problems) sum += problem.points();
    return sum;
}

std::vector<bool> Assignment::whoHasLeft() const {
    std::vector<bool> left(students.size());
    if (classList.empty()) return left;
    for (std::size_t i = 0; i < students.size(); ++i) left[i] = students[i].isNamed();
    for (const std::optional<std::size_t>& index :
         samePeople(students, ClassList::of(Spreadsheet::read(classList)).students)) {
        if (index) left[*index] = false;
    }
    return left;
}

std::vector<std::size_t> Assignment::variantsFrom(std::size_t first) const {
    const bool onlyNamed = isSingle && hasNames();
    std::vector<std::size_t> variants;
    for (std::size_t variant = first; variant <= students.size(); ++variant) {
        if (!onlyNamed || students[variant - 1].isNamed()) variants.push_back(variant);
    }
    return variants;
}

bool Assignment::hasNames() const {
    return std::ranges::any_of(students, &Student::isNamed);
}

}  // namespace gyradius
