#pragma once

#include <QString>
#include <string_view>

namespace gyradius {

/// The words for a declared result's name or group. %1 stands for its place in a list. Empty if there are none.
QString resultWords(std::string_view word);

}  // namespace gyradius
