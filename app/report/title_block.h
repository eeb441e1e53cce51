#pragma once

#include "app/drawing/flow/flow.h"

namespace gyradius {

/// The title, over boxes for the name, the course and the date. A student's ID gets a box if there is one.
void addTitleBlock(Flow& flow, const QString& title, const Document& document, const QString& studentId);

}  // namespace gyradius
