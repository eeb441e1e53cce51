#pragma once

#include <QByteArray>
#include <QString>
#include <utility>
#include <vector>

namespace gyradius {

/// An archive of these files, each under its path.
QByteArray zipOf(const std::vector<std::pair<QString, QByteArray>>& files);

}  // namespace gyradius
