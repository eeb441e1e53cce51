#pragma once

#include "core/files/section/members.h"

namespace gyradius {

/// The member "problem" of a section file.
void readExercise(Members& top, Document& document);
void writeExercise(const Document& document, Json& top);

}  // namespace gyradius
