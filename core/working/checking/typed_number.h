#pragma once

#include "core/results/declaration.h"

namespace gyradius {

/// An answer without its symbol before it and its sense after it, and with plain blanks and minus signs.
struct AnswerText {
    std::string text{};
    bool isNegated = false;  ///< A word such as "compression" or "clockwise" says that it is negative.

    static AnswerText of(std::string_view typed, Sense sense);
};

/// A number as people write it: 80,8 or 34 245 227, and a power of ten as in 34.25e6, 34.25 × 10⁶ or 34.25(10^6).
struct TypedNumber {
    double value = 0;
    double rounding = 0;    ///< Half a unit in its last typed place.
    double lastFigure = 0;  ///< Likewise, but the zeros that end a whole number do not count beyond three figures.
    /// It looks like 15,691 in English or 15.691 in German, and so may be a thousand times as large.
    bool mayGroup = false;
    std::string_view rest{};  ///< What follows it.

    /// Of the one that the text starts with. `decimalMark` is that of the user's language.
    static std::optional<TypedNumber> at(std::string_view text, char decimalMark);
};

}  // namespace gyradius
