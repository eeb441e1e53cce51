#pragma once

#include "core/problems/grading.h"

namespace gyradius {

/// The class list as it came, with a last column of points under `heading`. One who has no mark gets a blank. Those of
/// the list whom the assignment does not know go to `warnings`.
std::string gradebookOf(const Assignment& assignment, const Grades& grades, const ClassList& list,
                        const std::string& heading, std::vector<Diagnostic>& warnings);

}  // namespace gyradius
