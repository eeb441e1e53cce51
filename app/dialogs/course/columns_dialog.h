#pragma once

#include "core/problems/assignment.h"

class QWidget;

namespace gyradius {

/// Shows what each column of the responses was taken for, and lets the user correct it. Returns false on Cancel.
bool confirmColumns(QWidget* parent, Assignment& assignment);

}  // namespace gyradius
