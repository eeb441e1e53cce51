#pragma once

#include <nlohmann/json.hpp>

namespace gyradius {

using Json = nlohmann::ordered_json;

/// Refuses bad syntax by its line, a key given twice, and JSON beyond the limits, before it takes memory for it.
Json parseJson(std::string_view text);

/// Indented by two, with a list of plain values on one line and whole numbers without a fraction.
std::string prettyJson(const Json& json);

}  // namespace gyradius
