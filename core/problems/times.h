#pragma once

#include <optional>
#include <string>
#include <vector>

namespace gyradius {

/// Reads a column of dates with their times, as forms write them in any country, into seconds that put them in order.
/// Where no date shows whether the day or the month comes first, the reading that keeps them closest together is taken.
std::vector<std::optional<double>> readTimes(const std::vector<std::string>& cells);

}  // namespace gyradius
