#pragma once

#include "core/model/document.h"

#include <QPixmap>

namespace gyradius {

/// What has been typed, as it is read, in a book's notation. It is null if that would show nothing more than the text.
QPixmap formulaPicture(const QString& typed, const std::vector<Parameter>& parameters, double pixelRatio);

}  // namespace gyradius
