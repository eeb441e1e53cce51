#include "core/shapes/rolled.h"

#include "core/diagnostics/diagnostic.h"
#include "core/geometry/integrals.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace gyradius {
namespace {

constexpr double steelDensity = 7850;
/// Absolute. A sixteenth may be typed to three decimals, which is off by 0.0005.
constexpr double sameSizeNumber = 6e-4;
/// Added to each number of a name, so that a zero has a logarithm. It is far below any size.
constexpr double logarithmOffset = 1e-3;

/// A name, however it was spelt.
struct Designation {
    std::string letters{};
    std::vector<double> numbers{};

    static Designation of(std::string_view name);

    bool matches(const Designation& other) const {
        return letters == other.letters && std::ranges::equal(numbers, other.numbers, [](double a, double b) {
                   return std::abs(a - b) < sameSizeNumber;
               });
    }

    /// The depth counts most.
    double distanceTo(const Designation& other) const {
        double sum = letters == other.letters || letters.empty() ? 0
                     : other.letters.starts_with(letters)        ? 0.05
                     : letters[0] == other.letters[0]            ? 1
                                                                 : 10;
        for (std::size_t i = 0; i < std::min(numbers.size(), other.numbers.size()); ++i)
            sum += (i == 0 ? 3 : 1) *
                   std::abs(std::log((numbers[i] + logarithmOffset) / (other.numbers[i] + logarithmOffset)));
        return sum + (numbers.size() > other.numbers.size() ? 1 : 0);
    }
};

Designation Designation::of(std::string_view name) {
    std::string text = lowerCase(name.substr(0, 200));
    for (const auto& [from, to] : {std::pair("×", "x"),
                                   {"*", "x"},
                                   {",", "."},
                                   {"\u00A0", " "},
                                   {"½", " 1/2"},
                                   {"¼", " 1/4"},
                                   {"¾", " 3/4"},
                                   {"⅛", " 1/8"},
                                   {"⅜", " 3/8"},
                                   {"⅝", " 5/8"},
                                   {"⅞", " 7/8"},
                                   {"∟", "l"},
                                   {"–", "-"}})
        replaceAll(text, from, to);
    Designation read;
    bool joined = false;  // To the number before, as the fraction of 3-1/2 is.
    for (std::size_t i = 0; i < text.size();) {
        const auto number = [&] {
            const std::size_t start = std::exchange(i, std::min(text.find_first_not_of("0123456789.", i), text.size()));
            return readNumber(text.substr(start, i - start)).value_or(0);
        };
        if (const char c = text[i]; (c < '0' || c > '9') && c != '.') {
            if ((c >= 'a' && c <= 'z' && (c != 'x' || read.numbers.empty())) || (c & 0x80) != 0) read.letters += c;
            joined = joined && (c == ' ' || c == '-');
            ++i;
            continue;
        }
        double value = number();
        const bool fraction = i + 1 < text.size() && text[i] == '/' && ++i > 0;
        if (fraction) value /= std::max(number(), 1.0);
        if (fraction && joined) read.numbers.back() += value;
        else read.numbers.push_back(value);
        joined = !fraction;
    }
    static const std::map<std::string, std::string> others{
        {"ipb", "heb"}, {"ipbl", "hea"}, {"ipbv", "hem"}, {"unp", "upn"}, {"u", "upn"},
        {"inp", "ipn"}, {"i", "ipn"},    {"ea", "l"},     {"ua", "l"},    {"rsa", "l"}};
    if (others.contains(read.letters)) read.letters = others.at(read.letters);
    if (read.letters.empty() && read.numbers.size() == 3) read.letters = "l";
    if (read.letters == "l" && read.numbers.size() == 2)
        read.numbers.insert(read.numbers.begin(), double{read.numbers[0]});
    return read;
}

const RolledSize* findSize(const Designation& wanted, const std::vector<RolledSize>& table) {
    const auto found = std::ranges::find_if(table, [&](const RolledSize& size) {
        return wanted.matches(Designation::of(size.name)) ||
               (!size.otherName.empty() && wanted.matches(Designation::of(size.otherName)));
    });
    return found == table.end() ? nullptr : &*found;
}

/// With the sizes of its legs exchanged.
std::string turnedName(const std::string& name) {
    const std::size_t first = name.find_first_of("0123456789");
    const std::size_t second = name.find('x');
    const std::size_t third = name.find('x', second + 1);
    if (third == std::string::npos || first > second) return name;
    return name.substr(0, first) + name.substr(second + 1, third - second) + name.substr(first, second - first) +
           name.substr(third);
}

}  // namespace

RolledSize RolledSize::in(Unit other) const {
    RolledSize size = *this;
    size.unit = other;
    const double factor = convertLength(1, unit, other);
    for (double* length : {&size.d, &size.b, &size.tf, &size.tw, &size.r, &size.r2, &size.x, &size.y})
        *length = tidy(*length * factor);
    size.area = tidy(area * factor * factor);
    for (double* moment : {&size.ix, &size.iy}) *moment = tidy(*moment * std::pow(factor, 4));
    return size;
}

Figure RolledSize::figureIn(Unit other) const {
    const RolledSize s = in(other);
    return shape == "angle" ? figureOf(shape, {s.d, s.b, s.tf, s.r, s.r2})
                            : figureOf(shape, {s.d, s.b, s.tf, s.tw, s.r, s.slope, s.r2});
}

std::string RolledSize::family() const {
    const std::string letters(trimmed(name.substr(0, name.find_first_of("0123456789"))));
    return letters == "L" && unit == Unit::Inch ? "L (US)" : letters;
}

double RolledSize::kilogramsPerMetre() const {
    return steelDensity *
           (area > 0 ? in(Unit::Metre).area : static_cast<double>(momentsOf(outlineOf(figureIn(Unit::Metre))).area));
}

std::vector<std::string> familiesOf(const std::vector<RolledSize>& sizes) {
    std::vector<std::string> families;
    for (const RolledSize& size : sizes) {
        if (std::ranges::count(families, size.family()) == 0) families.push_back(size.family());
    }
    return families;
}

bool isSameSizeName(std::string_view a, std::string_view b) {
    return Designation::of(a).matches(Designation::of(b));
}

std::vector<const RolledSize*> sizesNear(std::string_view name, const std::vector<RolledSize>& table,
                                         std::size_t count) {
    const Designation wanted = Designation::of(name);
    std::vector<std::pair<double, const RolledSize*>> ranked;
    for (const RolledSize& size : table) {
        const double other = size.otherName.empty() ? infinity : wanted.distanceTo(Designation::of(size.otherName));
        ranked.emplace_back(std::min(wanted.distanceTo(Designation::of(size.name)), other), &size);
    }
    std::sort(ranked.begin(), ranked.end());
    std::vector<const RolledSize*> near;
    for (std::size_t i = 0; i < std::min(count, ranked.size()); ++i) near.push_back(ranked[i].second);
    return near;
}

RolledSize sizeNamed(std::string_view name, const std::vector<RolledSize>& table) {
    Designation wanted = Designation::of(name);
    if (const RolledSize* found = findSize(wanted, table)) return *found;
    if (wanted.numbers.size() == 3) std::swap(wanted.numbers[0], wanted.numbers[1]);
    if (const RolledSize* found = findSize(wanted, table); found != nullptr && found->shape == "angle") {
        RolledSize size = *found;
        size.name = turnedName(size.name);
        size.otherName = turnedName(size.otherName);
        std::swap(size.d, size.b);
        std::swap(size.ix, size.iy);
        std::swap(size.x, size.y);
        return size;
    }
    std::string nearest;
    for (const RolledSize* size : sizesNear(name, table, 3))
        nearest +=
            (nearest.empty() ? "" : ", ") + size->name + (size->otherName.empty() ? "" : " (" + size->otherName + ")");
    refuse(Code::UnknownSize, {excerpt(name), nearest});
}

}  // namespace gyradius
