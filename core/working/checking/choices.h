
#pragma once

#include "core/working/checking/check.h"

namespace gyradius {

/// A value that a class may vote for, in the document's units.
struct Choice {
    double value = 0;
    std::optional<Mistake> mistake{};  ///< None for the right one.
};

inline constexpr std::size_t mostChoices = 4;

/// The value that the working gives, among those that the commonest slips give, from the least to the greatest. No
/// two are close, and the checker would accept only the one. There are fewer where too few slips change the result.
std::vector<Choice> choicesFor(const Document& document, const Results& results, const std::string& key);

}  // namespace gyradius
