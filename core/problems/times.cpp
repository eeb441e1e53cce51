#include "core/problems/times.h"

#include "core/geometry/point.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <chrono>

namespace gyradius {
namespace {

/// Takes the offset from UTC off the end, as in "GMT+3", "GMT-5:30" or "+02:00". In seconds.
double takeZone(std::string& text) {
    const std::size_t clock = text.find(':');
    const std::size_t sign = clock == text.npos ? clock : text.find_first_of("+-", clock);
    if (sign == text.npos) return 0;
    std::string digits = text.substr(sign + 1);
    std::erase_if(digits, [](char c) { return c < '0' || c > '9'; });
    const int number = digits.empty() || digits.size() > 4 ? 0 : std::stoi(digits);
    const int minutes = digits.size() > 2 ? number / 100 * 60 + number % 100 : number * 60;
    const double offset = (text[sign] == '-' ? -60.0 : 60.0) * minutes;
    text.resize(sign);
    return offset;
}

std::vector<int> wholeNumbersIn(std::string_view text) {
    constexpr int largest = 99'999;
    std::vector<int> numbers;
    bool within = false;
    for (const char c : text) {
        const bool digit = c >= '0' && c <= '9';
        if (digit && !within) numbers.push_back(0);
        if (digit) numbers.back() = std::min(largest, 10 * numbers.back() + (c - '0'));
        within = digit;
    }
    return numbers;
}

/// From 1, where an English month is named. Otherwise zero.
int namedMonth(const std::string& text) {
    constexpr std::array months{"jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"};
    const auto* found = std::ranges::find_if(months, [&](const char* name) { return text.find(name) != text.npos; });
    return found == months.end() ? 0 : static_cast<int>(found - months.begin()) + 1;
}

std::optional<double> secondsOf(const std::string& cell, bool dayFirst) {
    constexpr double day = 86'400;
    // A spreadsheet's own count of days, from 1982 to 2119.
    if (const std::optional<double> serial = readNumber(cell)) {
        constexpr double daysBefore1970 = 25'569;
        return *serial > 30'000 && *serial < 80'000 ? std::optional((*serial - daysBefore1970) * day) : std::nullopt;
    }
    std::string text = foldedCase(cell);
    const double zone = takeZone(text);
    std::vector<int> n = wholeNumbersIn(text);
    if (const int month = namedMonth(text); month > 0 && n.size() >= 2) {
        n.insert(n.begin() + 1, month);
        dayFirst = true;
    }
    if (n.size() != 3 && (n.size() < 5 || n.size() > 7)) return std::nullopt;
    n.resize(6);
    if (n[0] < 1000) {
        if (!dayFirst) std::swap(n[0], n[1]);
        std::swap(n[0], n[2]);
        if (n[0] < 100) n[0] += 2000;
    }
    std::erase_if(text, [](char c) { return c == ' ' || c == '.'; });
    const auto says = [&](std::initializer_list<const char*> words) {
        return std::ranges::any_of(words, [&](const char* word) { return text.find(word) != text.npos; });
    };
    if (says({"pm", "nachm", "下午", "午後", "오후"})) n[3] = n[3] % 12 + 12;
    else if (n[3] == 12 && says({"am", "vorm", "上午", "午前", "오전"})) n[3] = 0;
    if (n[0] < 1990 || n[0] > 2200 || n[1] > 12 || n[2] > 31 || n[3] > 24 || n[4] > 59) return std::nullopt;
    const std::chrono::year_month_day date = std::chrono::year(n[0]) / n[1] / n[2];
    if (!date.ok()) return std::nullopt;
    return day * static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count()) + 3600.0 * n[3] +
           60.0 * n[4] + n[5] - zone;
}

}  // namespace

std::vector<std::optional<double>> readTimes(const std::vector<std::string>& cells) {
    std::vector<std::optional<double>> best;
    std::pair<std::ptrdiff_t, double> least;
    const bool dotted = !cells.empty() && cells[0].find('.') < 3;
    for (const bool dayFirst : {dotted, !dotted}) {
        std::vector<std::optional<double>> times;
        double earliest = infinity;
        double latest = -infinity;
        for (const std::string& cell : cells) {
            if (const std::optional<double> time = times.emplace_back(secondsOf(cell, dayFirst))) {
                earliest = std::min(earliest, *time);
                latest = std::max(latest, *time);
            }
        }
        const std::pair fault(std::ranges::count(times, false, &std::optional<double>::has_value), latest - earliest);
        if (best.empty() || fault < least) std::tie(best, least) = std::pair(std::move(times), fault);
    }
    return best;
}

}  // namespace gyradius
