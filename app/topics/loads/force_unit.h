#pragma once

#include "app/panels/topic_form.h"

namespace gyradius {

/// The choice of the unit in which loads are given.
void addForceUnit(TopicForm& form);

}  // namespace gyradius
