#include "core/support/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <fast_float/fast_float.h>

namespace gyradius {

std::string numberText(double value) {
    std::array<char, 64> text{};
    const bool plain = value == 0 || (std::abs(value) >= 1e-5 && std::abs(value) < 1e15);
    const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value + 0.0, format).ptr};
}

std::string numberText(double value, int significantFigures) {
    std::array<char, 64> text{};
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, significantFigures)
            .ptr;
    return numberText(readNumber({text.data(), end}).value_or(value));
}

std::optional<double> readNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
    // Older releases of fast_float read a number that is too small as zero, and say nothing.
    if (value == 0 && text.substr(0, text.find_first_of("eE")).find_first_of("123456789") != text.npos)
        return std::nullopt;
    return value;
}

double tidy(double value, double scale) {
    scale = std::max(scale, std::abs(value));
    if (!(scale > 1e-100 && scale < 1e100)) return value;
    const int decimals = 10 - static_cast<int>(std::floor(std::log10(scale)));
    const double power = std::pow(10.0, std::abs(decimals));
    const double rounded = decimals >= 0 ? std::round(value * power) / power : std::round(value / power) * power;
    constexpr double noise = 4e-15;  // Some twenty roundings of a double.
    return std::abs(rounded - value) <= noise * scale ? rounded + 0.0 : value;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? std::string_view()
                                           : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

}  // namespace gyradius
