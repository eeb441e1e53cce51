#pragma once

#include "app/text/tr.h"
#include "core/diagnostics/diagnostic.h"

namespace gyradius {

/// A sentence on what is wrong. It is plain text, and may quote the user's own.
QString sentenceOf(const Diagnostic& diagnostic);
/// With where to look, and how to choose otherwise.
QString causeOf(const Diagnostic& diagnostic);
/// The cause, after the name of the field at fault if it is one of a shape's.
QString describeBriefly(const Diagnostic& diagnostic);
/// The line, the part and the key, and then the cause.
QString describe(const Diagnostic& diagnostic);

}  // namespace gyradius
