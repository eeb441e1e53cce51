#pragma once

#include "core/shapes/shape.h"

#include <QIcon>

namespace gyradius {

/// Both are drawn when asked for, at any size, in the ink of the present theme.
QIcon iconNamed(const QString& name);
QIcon iconOf(const Shape& shape, bool hole = false);

}  // namespace gyradius
