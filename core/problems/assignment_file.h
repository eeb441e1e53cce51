#pragma once

#include "core/problems/assignment.h"

namespace gyradius {

inline constexpr int assignmentVersion = 1;
inline constexpr std::string_view assignmentExtension = ".assignment";

/// By how the file starts, whatever it is called.
bool isAssignmentFile(std::string_view bytes);
/// Refuses a file that does not give every student a variant of every problem, once it has been handed out.
Assignment readAssignment(std::string_view bytes);
/// Refuses one that would be too large to open again.
std::string writeAssignment(const Assignment& assignment);

}  // namespace gyradius
