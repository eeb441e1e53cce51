#pragma once

#include "core/working/graph/graph.h"

/// Writes formulas in the markup that math_tree.h describes.
namespace gyradius::math {

/// It is shown with at most `figures`, unless that is zero.
std::string num(double value, int figures = 0);
std::string given(double value);
std::string name(std::string_view text);
std::string bracketed(const std::string& inner);
/// The sides, joined by equals signs. Empty sides and repeats are left out.
std::string equation(const std::vector<std::string>& sides);

/// Some mathematics, and how tightly it holds together.
struct Text {
    enum Binding { Sum, Signed, Product, Fraction, Power, Atom };
    std::string markup{};
    Binding binding = Atom;
    bool inDegrees = false;  ///< It carries the sign already.
    bool scaled = false;     ///< A number with a power of ten.

    static Text ofNumber(double value, bool isGiven);
};

/// `leaf` sets each quantity.
Text typeset(const Expr& formula, const std::function<Text(std::size_t)>& leaf);
/// In symbols. `indexOf` may give a quantity another index than its own.
using IndexOf = std::function<std::string(const Quantity&)>;
Text inSymbols(const Expr& formula, const Graph& graph, const IndexOf& indexOf = {});
std::string typeset(const Expr& formula, const Graph& graph);
/// As it was typed.
std::string typeset(const Formula& formula);

}  // namespace gyradius::math
