#pragma once

#include "app/editor/editor.h"

namespace gyradius {

/// A file in resources/examples. Its title stands here, where it can be translated.
struct Example {
    const char* file;
    const char* untranslatedTopic;
    const char* untranslatedTitle;
    bool inLetters = false;

    QString topic() const { return Tr::tr(untranslatedTopic); }
    QString title() const { return Tr::tr(untranslatedTitle); }
    /// With its dimensions laid out.
    State open() const;
};

/// Grouped by topic.
const std::vector<Example>& examples();

}  // namespace gyradius
