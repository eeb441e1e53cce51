#pragma once

#include "core/problems/grading.h"

namespace gyradius {

struct GradebookOptions {
    bool zeroForNothing = false;  ///< Otherwise one who has no mark gets a blank.
    /// An import of the list's other marks would undo whatever has been regraded since it was exported.
    bool dropsOtherMarks = false;
    bool fillsOwnColumn = false;  ///< If the gradebook has one for the heading already.
};

/// The class list as it came, with a last column of points under `heading`. Those of the list whom the assignment does
/// not know go to `warnings`.
std::string gradebookOf(const Assignment& assignment, const Grades& grades, const ClassList& list,
                        const std::string& heading, std::vector<Diagnostic>& warnings,
                        const GradebookOptions& options = {});
/// Headed as in "Homework 2", Canvas's "Homework 2 (55013)" or Moodle's "Assignment: Homework 2 (Real)".
std::optional<std::size_t> gradebookColumnOf(const ClassList& list, const std::string& heading);

}  // namespace gyradius
