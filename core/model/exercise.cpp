#include "core/model/exercise.h"

#include "core/diagnostics/diagnostic.h"
#include "core/formula/reading.h"
#include "core/geometry/tolerances.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace gyradius {

void Variation::check() const {
    if (std::set(listed.begin(), listed.end()).size() < listed.size()) refuse(Code::DuplicateKey, {name});
    if (!listed.empty()) return;
    if (!(step > 0)) refuseKey("step", Code::MustBePositive);
    if (!(to >= from)) refuseKey("to", Code::MustBeAtLeast, {numberText(from)});
    const double least = tolerances::sameValue * std::max(std::abs(from), std::abs(to));
    if (step < least) refuseKey("step", Code::MustBeAtLeast, {numberText(least, 3)});
}

std::uint64_t Variation::count() const {
    // Of a step. The end of the range counts even if rounding leaves it just out of reach.
    constexpr double shortfall = 1e-6;
    return listed.empty() ? static_cast<std::uint64_t>((to - from) / step + shortfall) + 1 : listed.size();
}

double Variation::at(std::uint64_t index) const {
    if (!listed.empty()) return listed[index];
    // Twelve figures are the same with and without a fused multiply-add.
    const double value = from + static_cast<double>(index) * step;
    return std::abs(value) < tolerances::wholeNumber * step ? 0 : readNumber(numberText(value, 12)).value_or(value);
}

Comparison Comparison::parse(std::string_view text) {
    std::string plain(text);
    for (const auto& [from, to] : {std::pair("≤", "<="), {"≥", ">="}, {"≠", "!="}, {"<>", "!="}, {"==", "="}})
        replaceAll(plain, from, to);
    const std::size_t start = plain.find_first_of("<>=!");
    const std::size_t end = start + (start != std::string::npos && plain.substr(start + 1).starts_with('=') ? 2 : 1);
    if (start == std::string::npos || plain.find_first_of("<>=!", end) != std::string::npos ||
        plain.substr(start, end - start) == "!")
        refuse(Code::NotACondition, {excerpt(text)});
    return {Value::parse(trimmed(plain.substr(0, start))), plain.substr(start, end - start),
            Value::parse(trimmed(plain.substr(end)))};
}

bool Comparison::holds(const Scope& scope) const {
    const Wanted common = commonUnits(left, right, scope);
    const double a = left.in(scope, common);
    const double b = right.in(scope, common);
    if (std::abs(a - b) <= tolerances::sameValue * std::max(std::abs(a), std::abs(b)))
        return sign.ends_with('=') && sign != "!=";
    return sign == "!=" || sign[0] == (a < b ? '<' : '>');
}

}  // namespace gyradius
