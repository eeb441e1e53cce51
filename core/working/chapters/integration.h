#pragma once

#include "core/working/chapters/worksheet.h"

namespace gyradius {

/// Two curves, as formulas of the strips' variable, and the point at which they are equal.
struct Crossing {
    std::array<Expr, 2> curves{};
    ExactPoint at{};
    bool ofEquations = false;  ///< One of them is an equation of a region.
};

/// Between two limits, the strips run from one curve to another.
struct Band {
    Expr variable{};  ///< Its sample lies within the band.
    Expr from{};
    Expr to{};
    Expr low{};
    Expr high{};
    Outline outline{};                  ///< A polygon that approximates it, for highlighting.
    std::vector<Crossing> crossings{};  ///< Those of curves that give its limits.
};

/// The bands of an area, in order along the axis. Nothing if a limit or a curve has no formula.
std::optional<std::vector<Band>> bandsOf(const Outline& outline, const Tracing& tracing, Axis axis);

/// A line with the integrand, the antiderivative, the limits and the value. The value is numerical if
/// there is no antiderivative.
Expr workIntegral(Worksheet& sheet, const Label& label, const std::string& definition, Integral integral);

/// ∫dA, ∫x dA, ∫y dA, ∫y² dA, ∫x² dA and ±∫xy dA.
using AreaIntegrals = std::array<Expr, 6>;

/// Adds an element for each band, names its curves, and gives its integrals. `like` gives the elements their part,
/// frame and sign.
std::vector<std::pair<std::size_t, AreaIntegrals>> workBands(Worksheet& sheet, const std::vector<Band>& bands,
                                                             Axis axis, const Element& like);
/// Of a round figure about its centre, by rings or sectors. Nothing for another figure.
std::optional<AreaIntegrals> workRound(Worksheet& sheet, std::size_t element, const ExactFigure& figure,
                                       const std::optional<Expr>& alpha);

/// The section's polar moment about a point, if every piece has been integrated by rings about that point.
std::optional<Expr> polarByRings(const Worksheet& sheet, const ExactPoint& point);

/// The bands that the whole section was worked by, with their elements.
struct SectionBands {
    Axis axis = Axis::X;
    std::vector<std::pair<std::size_t, Band>> bands{};
    std::vector<Note> crossings{};  ///< They solve for the limits.
};

}  // namespace gyradius
