#include "core/formula/formula.h"

#include <algorithm>

#include "core/diagnostics/diagnostic.h"
#include "core/formula/function.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

bool isSum(const Formula& formula) {
    const Op root = formula.nodes().back().op;
    return root == Op::Add || root == Op::Subtract;
}

/// A constant that ends the formula already is merged, so that nudging a part does not lengthen its formula.
Value plusConstant(const Formula& formula, double constant) {
    std::string_view text = formula.text();
    const Node& root = formula.nodes().back();
    if (isSum(formula)) {
        const Node& last = formula.nodes()[root.second];
        if (last.op == Op::Number && !last.hasUnit() && trimmed(text.substr(last.end)).empty()) {
            const std::string_view before = trimmed(text.substr(0, last.begin));
            if (before.ends_with(root.op == Op::Add ? " +" : " -")) {
                constant = tidy(constant + (root.op == Op::Add ? last.number : -last.number), last.number);
                text = trimmed(before.substr(0, before.size() - 1));
            }
        }
    }
    if (constant == 0) return Value::parse(text);
    return Value::parse(std::string(text) + (constant < 0 ? " - " : " + ") + numberText(std::abs(constant)));
}

}  // namespace

std::vector<std::string_view> Formula::names() const {
    std::vector<std::string_view> names;
    for (const Node& node : nodes_) {
        if (node.op == Op::Name && textOf(node) != "pi") names.push_back(textOf(node));
    }
    return names;
}

double Formula::evaluate(const Scope& scope, const Wanted& wanted) const {
    const double value = Function(*this, scope, {}, wanted)(0);
    if (!std::isfinite(value)) refuse(Code::NotFinite, {text_});
    return value;
}

bool isKnownName(std::string_view name, const Scope& scope, const Variables& variables) {
    return name == variables[0] || name == variables[1] || name == "pi" || name == "π" || scope.names.contains(name);
}

bool Formula::dependsOnNames(const Scope& scope, const Variables& variables) const {
    return !joins_.empty() || std::ranges::any_of(units_, &units::WrittenUnit::dependsOnNames) ||
           std::ranges::any_of(nodes_, [&](const Node& node) {
               return node.op == Op::Name && !isKnownName(textOf(node), scope, variables);
           });
}

Formula Formula::with(std::vector<Node> nodes, std::vector<units::WrittenUnit> units) const {
    Formula other = *this;
    other.nodes_ = std::move(nodes);
    other.units_ = std::move(units);
    return other;
}

const units::WrittenUnit* Formula::finalUnit() const {
    const Node* node = &nodes_.back();
    while (node->op == Op::Negate || (node->op == Op::Multiply && nodes_[node->second].role == Node::Role::Conversion))
        node = &nodes_[node->first];
    if (node->op == Op::Multiply) node = &nodes_[node->second];
    const bool alone = std::ranges::count_if(nodes_, [](const Node& each) {
                           return each.hasUnit() && each.role != Node::Role::Conversion;
                       }) == 1;
    return node->hasUnit() && alone ? &unitOf(*node) : nullptr;
}

std::string Formula::rewritten(const std::function<std::string(const Node&)>& replace) const {
    std::string result;
    std::size_t done = 0;
    bool changed = false;
    auto join = joins_.begin();
    const auto copyTo = [&](std::size_t end) {
        for (; join != joins_.end() && *join <= end; done = *join++) result += text_.substr(done, *join - done) + '*';
        result += text_.substr(done, end - done);
    };
    for (const Node& node : nodes_) {
        if (node.begin == node.end) continue;
        const std::string text = replace(node);
        changed |= text != textOf(node);
        copyTo(node.begin);
        result += text;
        done = node.end;
    }
    copyTo(text_.size());
    return changed ? result : text_;
}

void Value::resolve(const Scope& scope, const Variables& variables) {
    if (formula_ && formula_->dependsOnNames(scope, variables))
        formula_ = std::make_shared<Formula>(formula_->text(), scope, variables);
}

Value Value::parse(std::string_view text) {
    if (const std::optional<double> number = readNumber(trimmed(text))) return *number;
    Value value;
    value.formula_ = std::make_shared<Formula>(std::string(text));
    return value;
}

bool Value::uses(std::string_view name) const {
    if (!formula_) return false;
    const std::vector<std::string_view> names = formula_->names();
    return std::find(names.begin(), names.end(), name) != names.end();
}

std::string Value::text() const {
    return formula_ ? formula_->text() : numberText(number_);
}

double Value::in(const Scope& scope, const Wanted& wanted) const {
    const double value = formula_ ? formula_->evaluate(scope, wanted) : number_;
    if (!(std::abs(value) <= limits::largest)) refuse(Code::TooLarge, {numberText(limits::largest)});
    return value;
}

Value Value::scaled(double factor, const Value& offset) const {
    if (!formula_ && !offset.formula_) return tidy(number_ * factor + offset.number_, std::abs(offset.number_));
    if (is(0)) return offset;
    if (factor == 1 && offset.is(0)) return *this;
    const bool negative = formula_ ? factor < 0 : number_ * factor < 0;
    const double size = std::abs(factor);
    std::string term = numberText(tidy(std::abs(number_ * factor)));
    if (formula_) {
        term = factor != 1 && isSum(*formula_) ? "(" + text() + ")" : text();
        if (size == 0.5) term += "/2";
        else if (size != 1) term = numberText(size) + "*" + term;
    }
    if (offset.is(0)) return parse(negative ? "-" + term : term);
    if (formula_ && offset.formula_ == nullptr && !negative) return plusConstant(Formula(term), offset.number_);
    return parse(offset.text() + (negative ? " - " : " + ") + term);
}

bool Value::operator==(const Value& other) const {
    if (formula_ && other.formula_) return formula_->text() == other.formula_->text();
    return formula_ == other.formula_ && number_ == other.number_;
}

}  // namespace gyradius
