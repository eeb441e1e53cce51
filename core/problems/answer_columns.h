#pragma once

#include "core/problems/responses.h"

/// Proposes which column of a form answers which question. Only the columns that are `open` are decided.
namespace gyradius {

/// Takes those that are headed as in the key: "2:centroid.y", or the key alone where only one problem asks for it.
void nameAnswerColumns(Assignment& assignment, std::vector<bool>& open);
/// Takes the rest by the symbols and words in their headings, by whose values the class's numbers come near, and at
/// last by their order.
void guessAnswerColumns(Assignment& assignment, const std::vector<bool>& open, const std::vector<QuestionWords>& words);

/// With commas between them.
std::string namesOf(const std::vector<Question>& questions);

}  // namespace gyradius
