#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gyradius {

/// The shortest text that reads back as the same number, with a decimal point in any locale.
std::string numberText(double value);
std::string numberText(double value, int significantFigures);

/// Reads the whole text as one finite number with a decimal point.
std::optional<double> readNumber(std::string_view text);

/// Drops the rounding noise of arithmetic on numbers of about `scale`: 0.30000000000000004 becomes 0.3. A value that
/// is not that near a short decimal stays as it is.
double tidy(double value, double scale = 0);

std::string_view trimmed(std::string_view text);

}  // namespace gyradius
