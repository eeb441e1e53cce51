#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

/// Mathematics is written in a small part of TeX. This is its one parser: the page, plain text and LaTeX are each made
/// from the tree.
///
///     a 12 ( /                    letters, digits and other characters stand for themselves
///     x y z                       the letters of the axes, which the reader may have renamed
///     ;                           parts a list: a comma, unless that is the decimal mark
///     + = \alpha \cdot \,         the symbols in the table of math_tree.cpp
///     \sin                        any other command is the name of a function
///     {…}  _a  ^a                 a group, a subscript, a superscript; `a` is a group or one item
///     \frac ab  \sqrt a           a fraction, a root
///     \bar a  \boxed a            a bar above, a box around
///     \left( … \right)            brackets as tall as what they hold: ( ), [ ] or | |
///
/// These commands take plain text, up to the first closing brace:
///
///     \num{v}  \num{v;n}          a result, rounded as the reader likes, but to n figures at most
///     \fixed{v}                   a result without a power of ten
///     \given{v}                   a number as the user gave it
///     \num{v;n;m}                 any of the three, to m figures at least; n may be 0
///     \unit{n}                    the length unit to the power n
///     \name{t}  \mathrm{t}        a parameter's name in italics, upright text
///
/// A space only ends a command.
namespace gyradius::math {

struct Symbol {
    /// What decides the space around it.
    enum class Role { Letter, Prime, Sign, Operator, Dot, Relation, Integral, ClosedIntegral, ThinSpace, WideSpace };
    std::string_view markup;
    std::string_view character;  ///< UTF-8.
    Role role = Role::Letter;
    std::string_view latex = markup;
};

/// Null if there is none.
const Symbol* symbolWritten(std::string_view markup);

struct Item {
    enum class Kind {
        // With `text`.
        Character,
        Digits,
        AxisLetter,
        Separator,
        Function,
        Name,
        Upright,
        // With `symbol`.
        Symbol,
        // With `value`, which for the unit is its power.
        Result,
        Fixed,
        Given,
        LengthUnit,
        // With any number of `children`.
        Group,
        Brackets,
        // With one child for each argument. A script follows its base, as the next item.
        Subscript,
        Superscript,
        Fraction,
        Root,
        Bar,
        Boxed
    };

    Kind kind = Kind::Group;
    std::string text{};  ///< UTF-8. Of brackets, the opening and the closing one, where a dot stands for none.
    std::vector<Item> children{};
    const Symbol* symbol = nullptr;
    double value = 0;     ///< Of a number, NaN if the markup holds no finite one.
    int mostFigures = 0;  ///< Of a result. Zero for no limit.
    int leastFigures = 0;
    bool spaced = false;  ///< A space follows, which LaTeX needs after a command.

    bool isScript() const { return kind == Kind::Subscript || kind == Kind::Superscript; }
    /// The figures to show a result with, for a reader who wants `wanted`.
    int figures(int wanted) const {
        return std::min(std::max(wanted, leastFigures), mostFigures > 0 ? mostFigures : std::max(wanted, leastFigures));
    }
};

/// Never refuses. What is left open closes with what holds it, a missing argument is an empty group, and a brace that
/// closes nothing is dropped.
std::vector<Item> parse(std::string_view markup);

}  // namespace gyradius::math
