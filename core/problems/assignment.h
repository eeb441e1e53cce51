#pragma once

#include "core/problems/answer_box.h"
#include "core/problems/headings.h"
#include "core/problems/roster.h"
#include "core/problems/variants.h"

namespace gyradius {

/// One problem of an assignment.
struct SetProblem {
    Document document{};  ///< With its question, its ranges, its seed and its conventions.
    std::optional<double> statedPoints{};
    /// From the hand-out on, these two say what everybody was asked.
    std::vector<AnswerBox> boxes{};
    std::vector<Variant> variants{};  ///< One for each student. Where there are too few, they repeat.
    /// Its sheets were written without an assignment, so it keeps to their variants and their units.
    bool wentOutAlone = false;
    /// A variant in which a common slip stays within the tolerance is dealt only if there are too few others.
    bool skipsWeak = false;

    /// Settles what is asked, and in which units. Refuses a document that makes no problem.
    void freeze();
    /// Adds variants that nobody has yet, up to that many.
    void deal(std::size_t count);
    std::size_t distinctCount() const;
    /// From 1.
    Document documentOf(std::size_t variant) const;
    std::vector<std::string> keys() const;
    /// One for each result, unless they are stated. The results share them equally.
    double points() const { return statedPoints.value_or(static_cast<double>(boxes.size())); }
};

/// One result of one problem.
struct Question {
    std::size_t problem = 0;  ///< From 0.
    AnswerBox box{};
    double points = 0;

    /// As in "2:centroid.y".
    std::string name() const { return std::to_string(problem + 1) + ":" + box.key; }
};

struct FormColumn {
    std::string heading{};
    ColumnRole role = ColumnRole::Unused;
    std::string question{};  ///< Its name, for an answer.
    bool isGuess = false;    ///< Its heading does not name the result, and nobody has confirmed it.
    bool operator==(const FormColumn&) const = default;
};

/// A mark that the instructor gave in place of the program's.
struct Override {
    double share = 0;  ///< Of the question's points.
    std::string comment{};
    std::string typed{};  ///< The answer that it was given for. It lapses if that changes.
    bool operator==(const Override&) const = default;
};

/// An answer that the instructor typed in for a student, from paper or to correct it.
struct EnteredAnswer {
    std::string text{};
    std::string sent{};  ///< What the form had then. It lapses if the student sends another.
    bool operator==(const EnteredAnswer&) const = default;
};

/// What the class sent, and what the instructor has decided about it.
struct Responses {
    std::string file{};
    char separator = ',';
    std::vector<FormColumn> columns{};
    std::vector<Spreadsheet::Row> rows{};
    /// Whose each row is that could not be matched, by its signature: a variant, or zero for nobody's.
    std::map<std::string, std::size_t> matches{};
    std::map<std::pair<std::size_t, std::string>, Override> overrides{};     ///< By variant and question.
    std::map<std::pair<std::size_t, std::string>, EnteredAnswer> entered{};  ///< Likewise.
    bool operator==(const Responses&) const = default;
};

/// Several problems for one class. From the hand-out on, nothing changes anybody's problem.
struct Assignment {
    std::string title{};
    bool europeanSymbols = false;
    bool lettersYZ = false;
    std::vector<SetProblem> problems{};
    std::vector<Student> students{};  ///< The first has variant 1. Those who leave keep their places.
    std::string classList{};          ///< The latest, as it came. The gradebook is made from it.
    bool isHandedOut = false;
    bool isSingle = false;  ///< It stands for one problem without an assignment, and is never saved.
    Responses responses{};
    std::vector<UnknownKey> unknown{};
    std::string course{};
    std::string instructions{};  ///< For the head of the sheets, such as when and where to hand in.

    /// The first variants of one problem, for the names in their order. There may be no names.
    static Assignment single(Variants& variants, std::size_t count, const std::vector<std::string>& names);
    /// For marking the sheets that were written of one problem without an assignment: for a list, or else that many.
    static Assignment ofLooseSheets(const Document& document, const ClassList* list, std::size_t count);

    /// Before the hand-out the list is the class. Afterwards its newcomers are added. Returns how many those are.
    std::size_t enrol(const ClassList& list);
    /// Sheets without names, up to that many in all.
    void enrolUnnamed(std::size_t count);
    /// Freezes the problems, and gives each student a variant. A refusal names the problem in its key.
    void handOut();
    /// Lets the problems be changed again, and forgets the answers.
    void takeBack();

    std::vector<Question> questions() const;
    double points() const;
    bool hasNames() const;
    /// For each student, whether the latest list no longer has them.
    std::vector<bool> whoHasLeft() const;
    /// Those that get a sheet, from `first` on.
    std::vector<std::size_t> variantsFrom(std::size_t first) const;
};

}  // namespace gyradius
