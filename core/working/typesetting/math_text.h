#pragma once

#include "core/working/graph/graph.h"

/// Writes formulas in the markup that math_tree.h describes.
namespace gyradius::math {

/// It is shown with at most `figures`, unless that is zero, and with at least `least`.
std::string num(double value, int figures = 0, int least = 0);
std::string given(double value, int least = 0);
/// Without a power of ten.
std::string fixed(double value, int least = 0);
std::string name(std::string_view text);
std::string bracketed(const std::string& inner);
/// The sides, joined by equals signs. Empty sides and repeats are left out.
std::string equation(const std::vector<std::string>& sides);

/// How some mathematics starts and ends, which decides the sign or the dot between it and its neighbour.
struct Ends {
    enum class Start { Other, Number, Minus, Fraction };
    Start start = Start::Other;
    std::string firstName{};     ///< The parameter that it starts with, if any.
    std::string lastName{};      ///< The last parameter anywhere in it.
    bool endsInCommand = false;  ///< In a command's argument or a group, not in a digit, letter, symbol or bracket.
};

/// Some mathematics, and how tightly it holds together.
struct Text {
    enum Binding { Sum, Signed, Product, Fraction, Power, Atom };
    std::string markup;
    Binding binding;
    bool inDegrees;  ///< It carries the sign already.
    bool scaled;     ///< A number with a power of ten.
    Ends ends;

    /// Of markup that was written elsewhere, such as a quantity's symbol. Its ends come from its tree.
    // NOLINTNEXTLINE(google-explicit-constructor): markup is a text.
    Text(std::string written = {}, Binding held = Atom, bool degrees = false, bool withPower = false);
    Text(Ends known, std::string written, Binding held, bool degrees = false);

    /// The same text, which needs no further degree sign.
    Text asAngle() const { return {ends, markup, binding, true}; }
    static Text ofNumber(double value, bool isGiven, int least = 0);
};

/// `leaf` sets each quantity.
Text typeset(const Expr& formula, const std::function<Text(std::size_t)>& leaf);
/// The same where `leaf` gives numbers. An angle that is a factor then stands in radians.
Text inNumbers(const Expr& formula, const std::function<Text(std::size_t)>& leaf);
/// Whether two texts differ only in the order of their factors and terms.
bool isReordering(const std::string& a, const std::string& b);

/// In symbols. `indexOf` may give a quantity another index than its own.
using IndexOf = std::function<std::string(const Quantity&)>;
Text inSymbols(const Expr& formula, const Graph& graph, const IndexOf& indexOf = {});
std::string typeset(const Expr& formula, const Graph& graph);
/// As it was typed.
std::string typeset(const Formula& formula);

}  // namespace gyradius::math
