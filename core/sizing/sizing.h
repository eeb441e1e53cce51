#pragma once

#include "core/results/results.h"

namespace gyradius {

inline constexpr std::size_t mostVaried = 4;

/// The document with the named parameters set so that each condition, "LEFT=RIGHT", holds. Either side is a formula
/// of parameters and result keys. Refuses if it finds no solution.
Document solved(const Document& document, const std::vector<std::string>& varied,
                const std::vector<std::string>& conditions);

/// A result (y) at evenly spaced values of a parameter (x). Values that make the section impossible are left out.
std::vector<Point> resultAgainst(const Document& document, const std::string& parameter, const std::string& key,
                                 Interval range, int count);

}  // namespace gyradius
