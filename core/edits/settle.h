#pragma once

#include "core/sketch/solver/yielding.h"

namespace gyradius {

/// Ends every edit: solves the sketch, and takes the points of the questions along with the section. `before` is the
/// document as it was, and `layout` is its layout. Only a caller that tells the user may let more than
/// a guess give way.
void settle(Document& document, const Document& before, const Layout& layout, Strength yields = Strength::Guess);
/// For a document as it was read, whose numbers may be rough.
void settle(Document& document);
/// The document with some parameters set, and settled. Refuses a parameter that it does not have.
Document withParameters(const Document& document, const std::vector<Parameter>& settings);
/// Sets them as that does, and leaves the rest of the document unsettled.
void setParameters(Document& document, const std::vector<Parameter>& settings);
/// Refuses a parameter that the document does not have.
void setParameter(Document& document, std::string_view name, const Value& value);

/// Ties to the section the points of the questions that an edit has put on it, and unties those that have left it.
void tieQuestions(Document& document, const Document& before);

}  // namespace gyradius
