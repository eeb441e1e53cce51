#pragma once

#include "core/units/unit_text.h"

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace gyradius {

enum class Op {
    Number,
    Name,
    Variable,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Negate,
    Sqrt,
    Abs,
    Exp,
    Ln,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sind,
    Cosd,
    Tand
};

/// Empty for an operator.
std::string_view functionName(Op op);

/// A node of an expression tree. Operands stand before it in the list, and the root is last.
struct Node {
    Op op = Op::Number;
    int first = -1;
    int second = -1;
    double number = 0;
    int unit = -1;  ///< Of a number, among the formula's units.
    /// How the unit came to stand here. One that follows no number of its own is a node with the number 1.
    enum class Role : std::uint8_t {
        Written,
        Alone,
        AfterQuotient,  ///< Alone, and it may belong to the divisor or to the whole term.
        Conversion      ///< It is not in the text, but takes the value before it to other units.
    };
    Role role = Role::Written;
    std::size_t begin = 0;  ///< Where a number, a name or a unit stands in the text.
    std::size_t end = 0;

    bool hasUnit() const { return unit >= 0; }
};

/// What is known of the dimension of a formula, or of a part of it.
struct Measured {
    Units units{};  ///< Of the factors that have one.
    bool hasUnits = false;
    /// It has a factor that is a plain parameter or a variable, which takes whatever dimension is still wanted.
    bool isOpen = false;

    bool isFixed() const { return hasUnits && !isOpen; }
};

/// What names and plain numbers mean.
struct Scope {
    Unit unit = Unit::Millimetre;
    std::map<std::string, double, std::less<>> names{};
    ForceUnit force = ForceUnit::Newton;
    std::map<std::string, Measured, std::less<>> measured{};  ///< Of the names that are no plain numbers.

    units::System system() const { return {unit, force}; }
};

/// The units in which a place takes its value. Without any, as for a parameter, the value keeps its own dimension.
using Wanted = std::optional<Units>;
using Variables = std::array<std::string_view, 2>;

class Formula {
public:
    /// Refuses text that is not a formula.
    explicit Formula(std::string text);
    /// Reads a name that is not known, such as kx, as a product of names that are.
    /// With `unitsFirst`, a unit is not ended by a parameter that has a unit's name.
    Formula(std::string text, const Scope& scope, const Variables& variables, bool unitsFirst = false);
    /// The same text with another tree.
    Formula with(std::vector<Node> nodes, std::vector<units::WrittenUnit> units) const;

    const std::string& text() const { return text_; }
    const std::vector<Node>& nodes() const { return nodes_; }
    const std::vector<units::WrittenUnit>& units() const { return units_; }
    const units::WrittenUnit& unitOf(const Node& node) const { return units_[static_cast<std::size_t>(node.unit)]; }
    /// The unit that ends it and belongs to all of it, as in 15 kN or (a + b) in. Otherwise null.
    const units::WrittenUnit* finalUnit() const;
    std::string_view textOf(const Node& node) const {
        return std::string_view(text_).substr(node.begin, node.end - node.begin);
    }
    /// Its root is then the left side minus the right. It has no value.
    bool isEquation() const { return equation_; }
    /// Whether the second constructor might read it otherwise.
    bool dependsOnNames(const Scope& scope, const Variables& variables) const;
    /// The names it uses, other than pi, with repeats.
    std::vector<std::string_view> names() const;
    /// Refuses an unknown name, and a result that is not finite.
    double evaluate(const Scope& scope, const Wanted& wanted = {}) const;
    /// The text, with each number and name replaced by what `replace` returns for it. If that changes any, every
    /// product gets its sign.
    std::string rewritten(const std::function<std::string(const Node&)>& replace) const;

private:
    class Parser;

    std::string text_;
    std::vector<Node> nodes_;
    std::vector<units::WrittenUnit> units_;
    std::vector<std::size_t> joins_;  ///< Where a product has no sign.
    bool equation_ = false;
};

/// Turns decimal commas into points. In min and max, a comma between digits separates the arguments, unless a
/// semicolon or another comma does.
std::string withDecimalPoints(std::string_view typed);
bool isKnownName(std::string_view name, const Scope& scope, const Variables& variables);
bool isParameterName(std::string_view name);

/// A number, or a formula kept as it was typed.
class Value {
public:
    // NOLINTNEXTLINE(google-explicit-constructor): a number is a value.
    Value(double number = 0) : number_(number) {}
    /// Text that is only a number becomes that number.
    static Value parse(std::string_view text);

    const Formula* formula() const { return formula_.get(); }
    /// Zero for a formula.
    double number() const { return number_; }
    bool is(double number) const { return !formula_ && number_ == number; }
    bool isEquation() const { return formula_ && formula_->isEquation(); }
    bool uses(std::string_view name) const;
    /// Reads its names again, now that these are known.
    void resolve(const Scope& scope, const Variables& variables);
    std::string text() const;
    /// Most values are lengths.
    double in(const Scope& scope, const Wanted& wanted = units::length) const;
    /// This value times `factor` plus `offset`, as a formula if this is one.
    Value scaled(double factor, const Value& offset = {}) const;
    bool operator==(const Value& other) const;

private:
    double number_ = 0;
    std::shared_ptr<const Formula> formula_;
};

}  // namespace gyradius
