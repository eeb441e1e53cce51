#pragma once

#include "app/topic_ui/topic_ui.h"

namespace gyradius {

/// By the name of a command or a shape, what else a course calls it.
SearchWords searchWords();

/// How well a query fits a command: 0 not at all, and higher the more of it stands in the title. Capitals, accents and
/// hyphens do not count, and each word of the query may be just the start of a word.
int searchScore(const QString& query, const QString& title, const QString& otherWords);

}  // namespace gyradius
