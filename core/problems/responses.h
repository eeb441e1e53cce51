#pragma once

#include "core/problems/assignment.h"
#include "core/problems/matching.h"

namespace gyradius {

/// What people call a question, in their language. Core has no words of its own.
struct QuestionWords {
    std::string symbol{};  ///< In plain text, as "Ī_x".
    std::vector<std::string> names{};
};

/// Takes a form's export in place of the last one, and proposes what each column holds. What the instructor has decided
/// about a heading, a row or a mark stays. `words` is for each question, or empty.
void takeResponses(Assignment& assignment, const Spreadsheet& sheet, const std::vector<QuestionWords>& words);

/// How many rows of `earlier` are not in `later`, as when that is another form for those who were late.
std::size_t rowsMissingFrom(const Responses& later, const Responses& earlier);
/// Keeps those rows too. A column that the two do not share is blank in the rows of the other.
void keepRowsOf(const Responses& earlier, Responses& later);

/// No other column of the same rows then holds that question or the time. Refuses a question that the assignment does
/// not ask.
void setColumn(Assignment& assignment, std::size_t index, ColumnRole role, const std::string& question = {});

Sender senderOf(const Responses& responses, const Spreadsheet::Row& row);
/// The first filled cell of a column that has the role. Empty if there is none.
std::string cellOf(const Responses& responses, const Spreadsheet::Row& row, ColumnRole role);
/// The same in every export of the form.
std::string signatureOf(const Responses& responses, const Spreadsheet::Row& row);

}  // namespace gyradius
