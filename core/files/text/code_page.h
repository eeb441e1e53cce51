#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gyradius {

/// As UTF-8, by the system's own tables. `encoding` is such as "CP1251" or "ISO-8859-2". Nothing if the system does not
/// know it, or the bytes do not fit it.
std::optional<std::string> fromCodePage(std::string_view bytes, const std::string& encoding);

}  // namespace gyradius
