#include "core/working/graph/graph.h"

#include <utility>

#include "core/support/text.h"

namespace gyradius {
namespace {

/// \bar{I}_{x,#} with the index 2 is Ibar_x_2.
std::string identifierOf(std::string symbol) {
    for (std::size_t at = symbol.find("\\bar{"); at != std::string::npos; at = symbol.find("\\bar{"))
        symbol.replace(at, 7, symbol.substr(at + 5, 1) + "bar");
    for (const auto& [from, to] : {std::pair("\\mathrm", ""),
                                   {"\\name", ""},
                                   {"\\frac", ""},
                                   {"}{", "_per_"},
                                   {"'", "p"},
                                   {"*", "s"},
                                   {"+", "plus"},
                                   {"-", "minus"}})
        replaceAll(symbol, from, to);
    std::string name;
    for (const char c : symbol) {
        if ((c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z')) name += c;
        else if ((c == '_' || c == ',' || c == '.') && !name.ends_with('_')) name += '_';
    }
    while (name.ends_with('_')) name.pop_back();
    return name.empty() || name[0] <= '9' ? "i" + name : name;
}

/// Two symbols that print alike give the same text.
std::string appearanceOf(std::string symbol) {
    for (const char* markup : {"\\mathrm", "\\name", "{", "}", " "}) replaceAll(symbol, markup, "");
    return symbol;
}

}  // namespace

std::string Label::symbolWith(const std::string& number) const {
    std::string text = symbol;
    if (number.empty()) {
        for (const char* slot : {",#", "_{#}"}) replaceAll(text, slot, "");
    }
    replaceAll(text, "#", number == "i" ? number : "\\mathrm{" + number + "}");
    return text;
}

bool isOfRow(const Quantity& quantity, const Quantity& cell) {
    if (quantity.label.element) return quantity.label.element == cell.label.element;
    return quantity.label.variesByRow;
}

void Graph::reserve(const std::string& name) {
    names_.insert(name);
    symbols_.insert(name);
}

void Graph::distinguish(Quantity& quantity) {
    Label& label = quantity.label;
    const std::string stem = identifierOf(label.hasSymbol() ? quantity.symbol() : label.symbol + "_" + label.index);
    quantity.name = stem;
    for (int count = 2; !isParameterName(quantity.name) || !names_.insert(quantity.name).second; ++count)
        quantity.name = stem + "_" + std::to_string(count);
    while (label.hasSymbol() && !symbols_.insert(appearanceOf(quantity.symbol())).second) {
        if (label.plainSymbol.empty()) label.plainSymbol = label.symbol;
        label.symbol = "{" + label.symbol + "}^{*}";
    }
}

void Graph::setPrinted(std::size_t id, double value, int figures) {
    quantities_[id].asPrinted = value;
    quantities_[id].carriedFigures = figures;
}

void Graph::simplifySymbols(const std::vector<bool>& needed) {
    const auto plainOf = [](const Label& label) {
        return appearanceOf(Label{label.plainSymbol}.symbolWith(label.index));
    };
    std::map<std::string, int> claims;
    for (std::size_t id = 0; id < size(); ++id) {
        const Quantity& quantity = quantities_[id];
        if (!needed[id] && !quantity.isParameter) continue;
        ++claims[appearanceOf(quantity.symbol())];
        if (!quantity.label.plainSymbol.empty()) ++claims[plainOf(quantity.label)];
    }
    for (std::size_t id = 0; id < size(); ++id) {
        Label& label = quantities_[id].label;
        if (needed[id] && !label.plainSymbol.empty() && claims[plainOf(label)] == 1)
            label.symbol = std::exchange(label.plainSymbol, {});
    }
}

Expr Graph::add(Quantity quantity) {
    if (!quantity.isParameter) distinguish(quantity);
    if (!quantity.key.empty()) keys_.emplace(quantity.key, size());
    quantities_.push_back(std::move(quantity));
    return reference(size() - 1);
}

void Graph::setKey(std::size_t id, const std::string& key, const std::string& symbol) {
    Quantity& quantity = quantities_[id];
    quantity.key = key;
    quantity.label.symbol = symbol;
    quantity.label.plainSymbol.clear();
    distinguish(quantity);
    keys_.emplace(key, id);
}

Expr Graph::reference(std::size_t id) const {
    return Expr::quantity(id, quantities_[id].value(), quantities_[id].formula.nearby());
}

std::optional<Expr> Graph::result(std::string_view key) const {
    const auto found = keys_.find(key);
    return found == keys_.end() ? std::nullopt : std::optional(reference(found->second));
}

std::vector<bool> Graph::leadingTo(std::span<const std::size_t> ends) const {
    std::vector<bool> leads(size());
    for (const std::size_t id : ends) leads[id] = true;
    for (std::size_t id = size(); id-- > 0;) {
        const Quantity& quantity = quantities_[id];
        if (!leads[id]) continue;
        const auto mark = [&](std::size_t earlier) { leads[earlier] = true; };
        if (quantity.kind == Quantity::Kind::Worked) quantity.formula.forEachQuantity(mark);
        if (const auto& integral = quantity.integral) {
            for (const Expr& shown : {integral->integrand, integral->from, integral->to}) shown.forEachQuantity(mark);
        }
    }
    return leads;
}

Expr Graph::inParameters(const Expr& formula) const {
    return formula.replaced([this](const Expr& leaf) {
        if (!leaf.isQuantity()) return leaf;
        const Quantity& quantity = (*this)[leaf];
        if (quantity.kind == Quantity::Kind::Computed || quantity.isParameter) return leaf;
        if (quantity.kind == Quantity::Kind::Given) return quantity.formula;
        if (!expanded_.contains(leaf.id())) expanded_[leaf.id()] = inParameters(quantity.formula);
        constexpr double longest = 2000;
        return expanded_[leaf.id()].length() < longest ? expanded_[leaf.id()] : leaf;
    });
}

std::vector<double> Graph::valuesWith(const Overrides& overrides,
                                      const std::function<double(std::size_t, double)>& carry) const {
    std::vector<double> values(size());
    const std::function<double(const Expr&)> valueOf = [&](const Expr& leaf) {
        return leaf.isQuantity() ? values[leaf.id()] : leaf.value();
    };
    auto next = overrides.begin();
    for (std::size_t id = 0; id < size(); ++id) {
        const Quantity& quantity = quantities_[id];
        if (next != overrides.end() && next->first == id) values[id] = next++->second.evaluated(valueOf);
        else
            values[id] = quantity.kind == Quantity::Kind::Worked && (next != overrides.begin() || carry)
                             ? quantity.formula.evaluated(valueOf)
                             : quantity.value();
        if (carry && quantity.kind == Quantity::Kind::Worked) values[id] = carry(id, values[id]);
    }
    return values;
}

std::string Graph::written(const Expr& formula) const {
    return formula.written([this](std::size_t id) { return quantities_[id].name; });
}

}  // namespace gyradius
