#pragma once

#include "core/problems/assignment.h"
#include "core/problems/marked_answer.h"
#include "core/support/parallel.h"

namespace gyradius {

/// A submission that a later one has replaced.
struct EarlierSubmission {
    std::string time{};
    std::vector<std::string> cells{};  ///< For each question.
};

/// Of one student. The lists have an entry for each question.
struct Grade {
    std::size_t variant = 0;
    std::string name{};
    int line = 0;  ///< Of the submission that counts. Zero if there are only overrides.
    std::vector<MarkedAnswer> answers{};
    std::vector<std::optional<Override>> overrides{};
    std::vector<double> points{};
    std::vector<Diagnostic> remarks{};
    std::vector<std::string> sent{};  ///< What the form has. The instructor may have entered another answer.
    std::vector<EarlierSubmission> earlier{};

    double total() const;
    /// From 0 to 1.
    double scoreOutOf(double most) const {
        return most > 0 ? std::min(1.0, std::round(1e12 * total() / most) / 1e12) : 0;
    }
};

/// A row that the program could not give to a student.
struct Stray {
    int line = 0;
    std::string sender{};
    std::string signature{};
    Diagnostic cause{};
    std::optional<std::size_t> decided{};  ///< The variant that the instructor gave it, or zero for nobody's.
    std::optional<std::size_t> likely{};   ///< The variant of one whose ID, email or name is nearly the sender's.
};

struct Grades {
    std::vector<Grade> students{};  ///< Those who answered, in the order of their variants.
    std::vector<Stray> strays{};
    std::vector<Diagnostic> warnings{};

    /// Null if that student has no mark.
    const Grade* of(std::size_t variant) const;
    /// The other answers, each by its student and question, that are wrong in the same way and have the program's mark.
    std::vector<std::pair<const Grade*, std::size_t>> wrongLike(std::size_t variant, std::size_t question) const;
};

/// Marks the responses of one assignment. It remembers each verdict, so that a correction costs only what it changes.
class Grader {
public:
    /// Each student is marked on their own variant, and by their latest submission.
    Grades grade(const Assignment& assignment, const Counter& counter = {});

private:
    std::map<std::string, std::vector<MarkedAnswer>> known_;
};

}  // namespace gyradius
