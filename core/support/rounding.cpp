#include "core/support/rounding.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/support/number_text.h"

namespace gyradius {
namespace {

constexpr int mostWholeDigits = 6;

int wholeDigitsOf(double value) {
    int digits = 0;
    for (double power = 1; std::abs(value) >= power && digits <= mostWholeDigits; power *= 10) ++digits;
    return digits;
}

}  // namespace

double roundedByHand(double value, int figures) {
    constexpr double pastTheHalf = 1 + 4e-15;
    std::array<char, 64> text{};
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), value * pastTheHalf, std::chars_format::general, figures)
            .ptr;
    return readNumber({text.data(), end}).value_or(value);
}

bool isShortDecimal(double value, int figures) {
    constexpr double noise = 1e-11;
    return std::abs(roundedByHand(value, figures) - value) <= noise * std::abs(value);
}

int figuresShown(double value, int figures) {
    const int digits = wholeDigitsOf(value);
    if (digits <= figures) return figures;
    return digits < mostWholeDigits || (digits == mostWholeDigits && isShortDecimal(value, digits)) ? digits : figures;
}

bool needsPowerOfTen(double value, int figures) {
    constexpr double leastPlain = 1e-3;
    const int shown = figuresShown(value, figures);
    const double size = std::abs(roundedByHand(value, shown));
    const int digits = wholeDigitsOf(size);
    return (size > 0 && size < leastPlain) || digits > mostWholeDigits ||
           (digits == mostWholeDigits && wholeDigitsOf(value) == digits && shown < digits);
}

}  // namespace gyradius
