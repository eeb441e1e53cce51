#include "app/topic_ui/topic_ui.h"

#include <QCoreApplication>

namespace gyradius {

bool hasTopicFields(const Document& document) {
    return std::ranges::any_of(topicUis(), [&](const TopicUi* topic) { return !topic->formState(document).empty(); });
}

QString topicsTitle(const Document& document) {
    QStringList titles;
    for (const TopicUi* topic : topicUis()) {
        if (!topic->formState(document).empty()) titles += topic->tabTitle();
    }
    titles.removeDuplicates();
    return titles.size() == 1 ? titles[0] : QCoreApplication::translate("Tr", "Inputs");
}

QString textOf(TopicWord word) {
    for (const TopicUi* topic : topicUis()) {
        for (const auto& [each, text] : topic->wording()) {
            if (each == word) return text;
        }
    }
    return {};
}

DatumControls datumControls() {
    for (const TopicUi* topic : topicUis()) {
        if (const std::optional<DatumControls> controls = topic->datumControls()) return *controls;
    }
    return {};
}

}  // namespace gyradius
