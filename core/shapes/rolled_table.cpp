#include "core/shapes/rolled.h"

#include "core/shapes/rolled_rows.h"
#include "core/support/number_text.h"
#include "core/support/text.h"

#include <algorithm>

namespace gyradius {
namespace {

/// Gives the words of a row one after another.
struct RowReader {
    std::string_view rest;

    std::string word() {
        const std::string_view next = rest.substr(0, rest.find(' '));
        rest.remove_prefix(std::min(next.size() + 1, rest.size()));
        return std::string(next);
    }

    void read(std::initializer_list<double*> numbers, double factor = 1) {
        for (double* number : numbers) *number = tidy(readNumber(word()).value_or(0) * factor);
    }
};

/// A table gives the flange's thickness at `gauge` from its toe, and ours is halfway along the outstand.
void taper(RolledSize& size, double slope, double gauge) {
    size.slope = slope;
    size.tf = tidy(size.tf + slope * ((size.b - size.tw) / (size.shape == "channel" ? 2 : 4) - gauge));
}

RolledSize sizeOf(std::string_view line, Unit unit) {
    RowReader row{line};
    const bool metric = unit == Unit::Millimetre;
    RolledSize size{.name = row.word(), .otherName = metric ? "" : row.word(), .unit = unit};
    row.read({&size.d, &size.b, &size.tw, &size.tf, &size.r});
    if (metric) row.read({&size.r2});
    row.read({&size.area}, metric ? 1e2 : 1);
    row.read({&size.ix, &size.iy}, metric ? 1e4 : 1);
    row.read({&size.x, &size.y}, metric ? 10 : 1);
    const std::string family = size.family();
    if (metric) size.name.insert(family.size(), " ");
    if (family[0] == 'L') size.shape = "angle";
    if (family == "UPN" || family == "C") size.shape = "channel";
    if (family == "UPN") taper(size, size.d <= 300 ? 0.08 : 0.05, size.d <= 300 ? size.b / 2 : (size.b - size.tw) / 2);
    if (family == "IPN") taper(size, 0.14, size.b / 4);
    if (family == "S" || family == "C") size.slope = 1.0 / 6;
    return size;
}

void addRows(std::vector<RolledSize>& sizes, std::string_view rows, Unit unit) {
    while (!rows.empty()) {
        if (const std::string_view line = takeLine(rows); !line.empty()) sizes.push_back(sizeOf(line, unit));
    }
}

}  // namespace

const std::vector<RolledSize>& standardSizes() {
    static const std::vector<RolledSize> table = [] {
        std::vector<RolledSize> sizes;
        for (const std::string_view rows : europeanRows) addRows(sizes, rows, Unit::Millimetre);
        for (const std::string_view rows : americanRows) addRows(sizes, rows, Unit::Inch);
        return sizes;
    }();
    return table;
}

}  // namespace gyradius
