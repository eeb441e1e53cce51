#pragma once

#include "core/formula/formula.h"

#include <cstdint>

namespace gyradius {

/// The values that a parameter may take: those listed, or else every step of a range.
struct Variation {
    std::string name{};
    std::vector<double> listed{};
    double from = 0;
    double to = 0;
    double step = 1;

    /// Refuses an empty range, a step that is not positive, and a value listed twice.
    void check() const;
    std::uint64_t count() const;
    double at(std::uint64_t index) const;
    bool operator==(const Variation&) const = default;
};

/// A comparison of two formulas.
struct Comparison {
    Value left{};
    std::string sign{};  ///< One of < <= > >= = and !=.
    Value right{};

    /// Refuses text that is no comparison.
    static Comparison parse(std::string_view text);
    std::string text() const { return left.text() + " " + sign + " " + right.text(); }
    bool holds(const Scope& scope) const;
    bool operator==(const Comparison&) const = default;
};

/// What makes an exercise of the question. It is among the document's questions.
struct Exercise {
    static constexpr std::size_t longestStatement = 10'000;

    std::string statement{};
    double tolerance = 0.01;  ///< Relative.
    std::uint64_t seed = 1;
    std::vector<Comparison> require{};
    std::vector<Variation> vary{};
    /// Its conventions. Where they are set, they hold whatever the window's settings are.
    std::optional<Unit> unit{};             ///< Of the lengths in the answers.
    std::optional<bool> negativeProduct{};  ///< Ixy is -∫xy dA.

    double productSign() const { return negativeProduct.value_or(false) ? -1 : 1; }
    bool operator==(const Exercise&) const = default;
};

}  // namespace gyradius
