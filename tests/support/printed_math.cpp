
#include "tests/support/printed_math.h"

#include <array>
#include <cmath>
#include <cstdio>
#include <numbers>

#include "core/units/unit_table.h"
#include <utility>

namespace gyradius::test {
namespace {

using math::Item;
using ItemKind = math::Item::Kind;

struct Unreadable {};

double withFigures(double value, int figures) {
    std::array<char, 64> text{};
    std::snprintf(text.data(), text.size(), "%.*e", figures - 1, value * (1 + 4e-15));
    return std::strtod(text.data(), nullptr);
}

bool isSign(const Item& item, std::string_view markup) {
    return item.symbol != nullptr && item.symbol->markup == markup;
}

class Evaluation {
public:
    Evaluation(const Calculator& calculator, bool withUnits) : calculator_(calculator), withUnits_(withUnits) {}

    double sum(std::span<const Item> items) {
        double total = 0;
        if (items.empty()) throw Unreadable();
        while (!items.empty()) {
            double term = isSign(items[0], "-") ? -1 : 1;
            if (isSign(items[0], "-") || isSign(items[0], "+")) items = items.subspan(1);
            bool divides = false;
            while (!items.empty() && !isSign(items[0], "-") && !isSign(items[0], "+")) {
                const bool slash = items[0].kind == ItemKind::Character && items[0].text == "/";
                if (slash || isSign(items[0], "\\,") || isSign(items[0], "\\cdot")) {
                    divides = slash;
                    items = items.subspan(1);
                } else {
                    term *= std::pow(power(items), std::exchange(divides, false) ? -1 : 1);
                }
            }
            largestTerm = std::max(largestTerm, std::abs(term));
            total += term;
        }
        return total;
    }

    bool hasUnits = false;
    double largestTerm = 0;
    int numbers = 0;  ///< That are rounded for printing. The next two are of the last.
    double lastNumber = 0;
    double lastFigure = 0;

private:
    /// Takes one factor with its exponent.
    double power(std::span<const Item>& items) {
        std::size_t length = 1;
        while (length < items.size() && (items[length].kind == ItemKind::Subscript || isSign(items[length], "'")))
            ++length;
        const std::span<const Item> base = items.first(length);
        items = items.subspan(length);
        double exponent = 1;
        if (!items.empty() && items[0].kind == ItemKind::Superscript) {
            exponent = Evaluation(calculator_, false).sum(items[0].children);
            items = items.subspan(1);
        }
        if (const auto known = calculator_.symbols.find(spellingOf(base)); known != calculator_.symbols.end())
            return std::pow(known->second, exponent);
        if (length > 1) throw Unreadable();
        if (base[0].kind == ItemKind::Function) return std::pow(function(base[0].text, power(items)), exponent);
        if (base[0].kind != ItemKind::Upright) return std::pow(atom(base[0]), exponent);
        // In "N/mm" the exponent is the last unit's.
        double size = 1;
        const std::string& name = base[0].text;
        for (std::size_t at = 0; at < name.size();) {
            const std::size_t end = std::min(name.find('/', at), name.size());
            size *= std::pow(unit(name.substr(at, end - at)),
                             (at > 0 && name[at - 1] == '/' ? -1 : 1) * (end == name.size() ? exponent : 1));
            at = end + 1;
        }
        return size;
    }

    double unit(const std::string& name) {
        if (name == "rad" || name.empty()) return 1;
        const auto known = units::tableUnit(name);
        if (!known) throw Unreadable();
        hasUnits = true;
        return withUnits_ ? known->size.above / known->size.below : 1;
    }

    static double function(const std::string& name, double x) {
        const std::map<std::string, double> values{
            {"sin", std::sin(x)},     {"cos", std::cos(x)},     {"tan", std::tan(x)}, {"arcsin", std::asin(x)},
            {"arccos", std::acos(x)}, {"arctan", std::atan(x)}, {"ln", std::log(x)},  {"exp", std::exp(x)}};
        if (!values.contains(name)) throw Unreadable();
        return values.at(name);
    }

    double number(const Item& item) {
        const bool isShort = std::abs(withFigures(item.value, 7) - item.value) <= 1e-11 * std::abs(item.value);
        const int figures = item.figures(item.kind == ItemKind::Given && isShort ? 7 : calculator_.figures);
        const double size = std::abs(item.value);
        const bool isWhole = std::abs(size - std::round(size)) <= 1e-11 * size;
        const bool wholeDigits =
            size >= std::pow(10.0, figures) && size < (isWhole || item.kind == ItemKind::Fixed ? 1e6 : 1e5);
        const double printed = wholeDigits ? std::round(item.value) : withFigures(item.value, figures);
        ++numbers;
        lastNumber = printed;
        lastFigure = wholeDigits ? 1
                     : size > 0  ? std::pow(10.0, std::floor(std::log10(std::abs(printed)) + 1e-12) + 1 - figures)
                                 : 0;
        return printed;
    }

    double atom(const Item& item) {
        const std::span<const Item> inner = item.children;
        switch (item.kind) {
        case ItemKind::Digits: return std::stod(item.text);
        case ItemKind::Result:
        case ItemKind::Fixed:
        case ItemKind::Given: return number(item);
        case ItemKind::Group:
        case ItemKind::Boxed: return sum(inner);
        case ItemKind::Brackets: return item.text[0] == '|' ? std::abs(sum(inner)) : sum(inner);
        case ItemKind::Fraction: return sum(inner.first(1)) / sum(inner.last(1));
        case ItemKind::Root: return std::sqrt(sum(inner));
        default: break;
        }
        if (isSign(item, "\\pi")) return std::numbers::pi;
        if (isSign(item, "\\degree")) return std::numbers::pi / 180;
        if (isSign(item, "\\%")) return 0.01;
        throw Unreadable();
    }

    const Calculator& calculator_;
    bool withUnits_;
};

}  // namespace

std::optional<PrintedSide> Calculator::valueOf(std::span<const Item> items) const {
    try {
        Evaluation bare(*this, false);
        const double number = bare.sum(items);
        const auto isTimes = [&](double factor) {
            return std::abs(std::abs(number) - factor * std::abs(bare.lastNumber)) <= 1e-12 * std::abs(number);
        };
        const bool single = bare.numbers == 1 && number != 0 && (isTimes(1) || isTimes(std::numbers::pi / 180));
        return PrintedSide{number, Evaluation(*this, true).sum(items), bare.hasUnits, bare.largestTerm,
                           single ? bare.lastFigure * std::abs(number / bare.lastNumber) : 0};
    } catch (const Unreadable&) {
        return std::nullopt;
    }
}

std::string spellingOf(std::span<const Item> items) {
    std::string text;
    for (const Item& item : items) {
        if (item.kind == ItemKind::Bar) text += '^';
        if (item.kind == ItemKind::Subscript) text += '_';
        text += item.symbol != nullptr ? std::string(item.symbol->markup) : item.text;
        if (item.kind >= ItemKind::Result && item.kind <= ItemKind::Given) text += std::to_string(item.value);
        text += spellingOf(item.children);
    }
    return text;
}

}  // namespace gyradius::test
