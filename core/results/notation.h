#pragma once

#include "core/results/rows.h"

namespace gyradius {

/// The habits of a course.
struct Notation {
    double productSign = 1;  ///< -1 where the product of inertia is -∫xy dA.
    bool european = false;   ///< W, S, i and Ip, in place of S, Q, k and J.

    /// What a result's value is multiplied by, to show it.
    double signOf(std::string_view key) const { return key.ends_with("ixy") ? productSign : 1; }
    std::string firstMoment() const { return european ? "S" : "Q"; }
    /// The symbols of ix, iy, ixy, j, kx, ky and ko. `mark` goes over the letter, and `at` names the point.
    std::vector<std::pair<std::string_view, std::string>> ofInertia(std::span<const std::string_view, 7> keys,
                                                                    const std::string& mark, const std::string& prime,
                                                                    const std::string& at) const;
    bool operator==(const Notation&) const = default;
};

/// Mathematics. No two results share one. Empty for an unknown key.
std::string symbolOf(std::string_view key, const Notation& notation);

}  // namespace gyradius
