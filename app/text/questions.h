#pragma once

#include "app/text/result_table.h"

namespace gyradius {

/// Something that can be asked, in a course's words.
struct QuestionChoice {
    QString text{};                   ///< %1 and %2 stand for the letters of the axes.
    std::vector<std::string> keys{};  ///< Of results, or of groups of them.
    /// If it is set, the choice is offered even while the document lacks those results, and this supplies them.
    std::function<void(Document&)> prepare{};

    QString textFor(const Display& display) const;
};

/// Those of the area, and then the topics'.
std::vector<QuestionChoice> questionChoices();

/// A choice that is asked in full, or else one result.
struct AskedItem {
    QString text;
    QString symbols;  ///< Mathematics.

    /// In plain text, after its symbols, since the words of one result do not name its axis.
    QString line(const Display& display) const;
};
std::vector<AskedItem> askedItems(const std::vector<std::string>& keys, const Results& results, const Display& display);

}  // namespace gyradius
