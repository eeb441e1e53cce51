#pragma once

#include "app/topic_ui/topic_ui.h"

namespace gyradius::beam {

std::vector<std::pair<TopicWord, QString>> beamWording();
ResultWords beamResultWords();

}  // namespace gyradius::beam
