#pragma once

#include "app/topic_ui/topic_ui.h"

namespace gyradius {

const TopicUi& axesUi();
const TopicUi& wiresUi();
const TopicUi& stripsUi();
const TopicUi& revolutionUi();
const TopicUi& densityUi();
const TopicUi& massUi();
const TopicUi& bendingUi();
const TopicUi& cutUi();
const TopicUi& integrateUi();
const TopicUi& torsionUi();

}  // namespace gyradius
