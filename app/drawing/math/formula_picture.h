#pragma once

#include "core/model/document.h"

#include <QPixmap>

namespace gyradius {

/// What has been typed, as it is read, in a book's notation. It is null if that would show nothing more than the text.
QPixmap formulaPicture(const QString& typed, const Scope& scope, const Wanted& wanted, double pixelRatio);

}  // namespace gyradius
