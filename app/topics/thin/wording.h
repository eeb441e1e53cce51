#pragma once

#include "app/topic_ui/topic_ui.h"

namespace gyradius::thin {

std::vector<std::pair<TopicWord, QString>> wordingOfWalls();

}  // namespace gyradius::thin
