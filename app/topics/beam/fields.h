#pragma once

#include "app/panels/topic_form.h"
#include "core/topics/beam/edits.h"

namespace gyradius::beam {

/// See TopicUi::formState.
std::vector<std::size_t> formStateOf(const Document& document);
void addBeamFields(TopicForm& form);

/// Brings an item's first field into view, ready to be typed over. Without an item it is that of the length.
void focusFieldOf(QWidget& window, std::optional<Item> item);

/// As its fields are headed.
QString nameOf(Item item, const Beam& beam);

}  // namespace gyradius::beam
