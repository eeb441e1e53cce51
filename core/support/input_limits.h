#pragma once

#include <cstddef>

/// The limits on input. The manual's page on limits states them.
namespace gyradius::limits {

inline constexpr std::size_t fileMegabytes = 64;
inline constexpr std::size_t fileBytes = fileMegabytes << 20;
inline constexpr std::size_t workbookMegabytes = 64;  ///< Of the parts that are read, unpacked.
inline constexpr std::size_t sheetCells = 2'000'000;
inline constexpr std::size_t problems = 50;  ///< Of one assignment.
inline constexpr std::size_t parts = 20'000;
inline constexpr std::size_t edges = 500'000;
inline constexpr std::size_t constraints = 10'000;  ///< Driving dimensions and relations.
inline constexpr std::size_t regionCurves = 32;     ///< The equations of one region.
inline constexpr std::size_t nesting = 64;
inline constexpr std::size_t formulaCharacters = 4'000;
/// Sums of fourth powers of these stay within the range of a double.
inline constexpr double largest = 1e75;
inline constexpr double smallest = 1e-60;

}  // namespace gyradius::limits
